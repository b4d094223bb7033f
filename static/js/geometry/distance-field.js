// A signed distance sampled on a grid, negative inside a region, and the loops where it is zero (marching squares).

import { distanceToSegment, lerp } from "./plane.js";

/** @import { Box, Point } from "./plane.js" */

const FAR = 24;

export class DistanceField {
  /** @param {Box} box @param {number} cell */
  constructor(box, cell) {
    this.cell = cell;
    this.left = box.left;
    this.top = box.top;
    this.columns = Math.ceil((box.right - box.left) / cell) + 1;
    this.rows = Math.ceil((box.bottom - box.top) / cell) + 1;
    this.values = new Float32Array(this.columns * this.rows).fill(FAR);
  }

  /**
   * Adds a shape to the region.
   * @param {Box} box around the shape
   * @param {(x: number, y: number) => number} distance
   */
  add(box, distance) {
    this.#combine(box, (value, x, y) => Math.min(value, distance(x, y)));
  }

  /** Cuts a shape out of the region. @param {Box} box @param {(x: number, y: number) => number} distance */
  cut(box, distance) {
    this.#combine(box, (value, x, y) => Math.max(value, -distance(x, y)));
  }

  /** @param {Box} box @param {(value: number, x: number, y: number) => number} update */
  #combine(box, update) {
    const { cell, left, top, columns, rows, values } = this;
    // The outermost samples stay outside, so that every loop closes.
    const lastRow = Math.min(rows - 2, (box.bottom + FAR - top) / cell);
    const lastColumn = Math.min(columns - 2, (box.right + FAR - left) / cell);
    const firstColumn = Math.max(1, Math.floor((box.left - FAR - left) / cell));
    for (let row = Math.max(1, Math.floor((box.top - FAR - top) / cell)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const index = row * columns + column;
        values[index] = update(values[index], left + column * cell, top + row * cell);
      }
    }
  }

  /** Rounds off corners. @param {number} passes */
  soften(passes) {
    const { columns, rows, values } = this;
    for (let pass = 0; pass < 2 * passes; pass++) {
      const [before, step] = [values.slice(), pass % 2 ? columns : 1];
      for (let row = 1; row < rows - 1; row++) {
        for (let index = row * columns + 1; index < (row + 1) * columns - 1; index++) {
          values[index] = (before[index - step] + before[index] + before[index + step]) / 3;
        }
      }
    }
  }

  /** Outer boundaries and holes run in opposite directions. @returns {Point[][]} */
  loops() {
    const { columns, rows, values } = this;
    // A crossing is named 2i if it lies between sample i and its right neighbour, 2i + 1 if between i and the one
    // below.
    /** @type {Map<number, number>} */
    const next = new Map();
    for (let row = 0; row < rows - 1; row++) {
      for (let index = row * columns; index < (row + 1) * columns - 1; index++) {
        const first = values[index] < 0;
        const below = index + columns;
        if (first === values[index + 1] < 0 && first === values[below] < 0 && first === values[below + 1] < 0) continue;
        const inside = [index, index + 1, below + 1, below].map((corner) => values[corner] < 0);
        const sides = [2 * index, 2 * index + 3, 2 * below, 2 * index + 1];
        for (let side = 0; side < 4; side++) {
          if (!inside[side] || inside[(side + 1) % 4]) continue;
          let other = side;
          while (inside[other]) other = (other + 3) % 4;
          next.set(sides[side], sides[other]);
        }
      }
    }
    const loops = [];
    for (const start of next.keys()) {
      const loop = [];
      for (let crossing = start, following = next.get(start); following !== undefined; following = next.get(crossing)) {
        loop.push(this.#pointOf(crossing));
        next.delete(crossing);
        crossing = following;
      }
      loops.push(simplified(loop));
    }
    return loops.filter((loop) => loop.length > 2);
  }

  /** @param {number} crossing @returns {Point} */
  #pointOf(crossing) {
    const [index, down] = [crossing >> 1, crossing & 1];
    const fraction = this.values[index] / (this.values[index] - this.values[index + (down ? this.columns : 1)]);
    const [x, y] = [
      this.left + (index % this.columns) * this.cell,
      this.top + Math.floor(index / this.columns) * this.cell,
    ];
    return down ? { x, y: lerp(y, y + this.cell, fraction) } : { x: lerp(x, x + this.cell, fraction), y };
  }
}

/** The loop without the points that lie on a straight line. @param {Point[]} loop */
function simplified(loop) {
  const kept = [loop[0]];
  let from = 0;
  for (let index = 1; index < loop.length; index++) {
    const to = loop[(index + 1) % loop.length];
    const deviates = [index, (from + index + 1) >> 1].some((at) => distanceToSegment(loop[at], loop[from], to) > 0.08);
    if (!deviates) continue;
    kept.push(loop[index]);
    from = index;
  }
  return kept;
}

/** Positive for an outer boundary, negative for a hole. @param {Point[]} loop */
export function areaOf(loop) {
  return loop.reduce((sum, { x, y }, index) => {
    const next = loop[(index + 1) % loop.length];
    return sum + (x * next.y - next.x * y) / 2;
  }, 0);
}
