// A laid-out tree: the items that can be read and picked, and the connectors between them, indexed by their y.

/**
 * @import { Point } from "../../../geometry/plane.js"
 * @import { Measures } from "./measures.js"
 *
 * @typedef {object} Item
 * @property {"node" | "leaf" | "weight" | "fold" | "more" | "caption"} kind a "fold" represents a node's subtree, and a
 *   "more" for the rest of its leaves
 * @property {number} node for a weight, the edge's head; for a "more" or a caption, the leaves' parent, LONE or UNREACHED
 * @property {string} text
 * @property {number} left
 * @property {number} right
 * @property {number} y its middle
 * @property {number} [hidden] how many nodes a "fold" or a "more" hides
 * @property {boolean} [raised] a weight drawn on top of its connector, above the middle of the row
 * @property {number} [end] where a leaf ends together with its weight
 *
 * @typedef {object} Connector the edge to a branch, or the edges to a row of leaves
 * @property {number} parent
 * @property {number[]} heads
 * @property {Point[]} shared the path from the parent that earlier connectors have already drawn
 * @property {Point[]} points the rest
 * @property {boolean} [returns] it goes back to the left, and enters its head from above
 */

/** Placeholder parents: for the nodes with no edge of the answer, and for the unreachable nodes. */
export const LONE = -1;
export const UNREACHED = -2;
const BAND = 128;
/** No item reaches farther from the middle of its row. */
const OVERHANG = 19;

export class TreeLayout {
  /** @type {Item[]} */
  items = [];
  /** @type {Connector[]} */
  connectors = [];
  /**
   * The parents whose leaves or weights did not all fit in their rows, and how many leaves are hidden.
   * @type {Map<number, number>}
   */
  truncated = new Map();
  /** Whether any node is hidden behind a count. */
  hidesNodes = false;
  width = 0;
  height = 0;
  /** @type {{items: Item[], connectors: Connector[]}[] | null} */
  #bands = null;
  /** @type {Map<number, Item> | null} */
  #names = null;
  /** @type {Map<number, Item> | null} */
  #mores = null;

  /** @param {Measures} measures */
  constructor(measures) {
    this.measures = measures;
  }

  /** Where a node's name is, unless it is folded away. @param {number} node */
  nameOf(node) {
    this.#names ??= new Map(this.items.filter(isName).map((item) => [item.node, item]));
    return this.#names.get(node);
  }

  /** The "more" item at the end of a parent's rows of leaves, if any. @param {number} parent */
  moreOf(parent) {
    this.#mores ??= new Map(this.items.filter(({ kind }) => kind === "more").map((item) => [item.node, item]));
    return this.#mores.get(parent);
  }

  /** The items and connectors between two y values, and a little beyond. @param {number} top @param {number} bottom */
  between(top, bottom) {
    this.#bands ??= this.#sortIntoBands();
    const [from, to] = [top - OVERHANG, bottom + OVERHANG];
    const bands = this.#bands.slice(bandOf(from), bandOf(to) + 1);
    const items = bands.flatMap(({ items }) => items.filter(({ y }) => y >= from && y <= to));
    const connectors = bands.flatMap(({ connectors }) =>
      connectors.filter(({ points }) => points[0].y <= to && points[points.length - 1].y >= from),
    );
    return { items, connectors: [...new Set(connectors)] };
  }

  #sortIntoBands() {
    /** @type {{items: Item[], connectors: Connector[]}[]} */
    const bands = Array.from({ length: bandOf(this.height) + 1 }, () => ({ items: [], connectors: [] }));
    for (const item of this.items) bands[bandOf(item.y)].items.push(item);
    for (const connector of this.connectors) {
      // Connectors only ever go down.
      const { points } = connector;
      for (let band = bandOf(points[0].y); band <= bandOf(points[points.length - 1].y); band++)
        bands[band].connectors.push(connector);
    }
    return bands;
  }
}

/** @param {number} y */
const bandOf = (y) => Math.max(Math.floor(y / BAND), 0);

/** @param {Item} item */
export function isName({ kind }) {
  return kind === "node" || kind === "leaf";
}
