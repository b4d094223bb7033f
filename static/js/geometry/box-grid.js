import { overlap } from "./plane.js";

/** @import { Box } from "./plane.js" */

const CELL = 96;

/** Boxes that have been placed, for asking quickly what a new one would cover. */
export class BoxGrid {
  /** @type {Map<number, Box[]>} */
  #cells = new Map();

  /** @param {Box} box */
  add(box) {
    for (const key of keysOf(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** Zero if the box is clear of all the others, and larger the more it covers. @param {Box} box */
  covered(box) {
    let area = 0;
    for (const key of keysOf(box)) for (const other of this.#cells.get(key) ?? []) area += overlap(box, other);
    return area;
  }
}

/** @param {Box} box */
function keysOf({ left, top, right, bottom }) {
  const keys = [];
  for (let column = Math.floor(left / CELL); column * CELL <= right; column++) {
    for (let row = Math.floor(top / CELL); row * CELL <= bottom; row++) keys.push(column * 8191 + row);
  }
  return keys;
}
