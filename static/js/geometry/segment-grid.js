import { boundsOf, clamp, distance } from "./plane.js";

/** @import { Box, Point } from "./plane.js" */

const MAX_CELLS_ACROSS = 256;
/** Long segments get larger cells, so that no more than about this many entries are filed. */
const MAX_ENTRIES = 1_000_000;

/** Segments filed under the cells that they cross, for finding those near a place. A point is a segment too. */
export class SegmentGrid {
  /** @param {readonly Point[]} starts @param {readonly Point[]} ends */
  constructor(starts, ends) {
    this.bounds = boundsOf(starts.concat(ends), 1);
    const { left, top, right, bottom } = this.bounds;
    const extent = Math.max(right - left, bottom - top);
    const length = starts.reduce((sum, start, index) => sum + distance(start, ends[index]), 0);
    this.cell = Math.max(extent / clamp(Math.sqrt(starts.length), 1, MAX_CELLS_ACROSS), length / MAX_ENTRIES);
    this.across = Math.ceil(extent / this.cell);
    /** @type {number[][]} */
    this.cells = Array.from({ length: this.across ** 2 }, () => []);
    for (const [index, start] of starts.entries()) this.#file(index, start, ends[index]);
  }

  /** In steps of at most a cell, so any point of the segment is within half a cell of one. @param {number} index @param {Point} from @param {Point} to */
  #file(index, from, to) {
    const steps = Math.ceil(distance(from, to) / this.cell);
    for (let step = 0; step <= steps; step++) {
      const fraction = step / (steps || 1);
      const column = this.#line(from.x + (to.x - from.x) * fraction - this.bounds.left);
      const row = this.#line(from.y + (to.y - from.y) * fraction - this.bounds.top);
      this.cells[row * this.across + column].push(index);
    }
  }

  /** @param {number} offset */
  #line(offset) {
    return clamp(Math.floor(offset / this.cell) || 0, 0, this.across - 1);
  }

  /** Every segment that meets the box, among others that come close; some more than once. @param {Box} box */
  near({ left, top, right, bottom }) {
    const [slack, { bounds }] = [this.cell / 2, this];
    const [first, last] = [this.#line(left - slack - bounds.left), this.#line(right + slack - bounds.left)];
    const lastRow = this.#line(bottom + slack - bounds.top);
    const found = [];
    for (let row = this.#line(top - slack - bounds.top); row <= lastRow; row++) {
      for (let column = first; column <= last; column++)
        for (const index of this.cells[row * this.across + column]) found.push(index);
    }
    return found;
  }
}
