import { overlap } from "./plane.js";

/** @import { Box } from "./plane.js" */

/** A spatial index of placed boxes, to find quickly what a new box would overlap. */
export class BoxGrid {
  /** @type {Map<number, Box[]>} */
  #cells = new Map();

  /** @param {number} cell the size of a grid cell; a few times the height of a box works best */
  constructor(cell = 96) {
    this.cell = cell;
  }

  /** @param {Box} box */
  add(box) {
    for (const key of this.#keysOf(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** Zero if the box overlaps no other box, and larger the more it overlaps. @param {Box} box */
  covered(box) {
    let area = 0;
    for (const key of this.#keysOf(box)) for (const other of this.#cells.get(key) ?? []) area += overlap(box, other);
    return area;
  }

  /** @param {Box} box */
  intersects(box) {
    return this.#keysOf(box).some((key) => this.#cells.get(key)?.some((other) => overlap(box, other)));
  }

  /** @param {Box} box */
  #keysOf({ left, top, right, bottom }) {
    const [keys, { cell }] = [/** @type {number[]} */ ([]), this];
    for (let column = Math.floor(left / cell); column * cell <= right; column++) {
      for (let row = Math.floor(top / cell); row * cell <= bottom; row++) keys.push(column * 8191 + row);
    }
    return keys;
  }
}
