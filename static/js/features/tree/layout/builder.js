// Adds names, weights and connectors to a TreeLayout, from the top down. lay-out-tree.js decides what goes where.

import { wrapLeaves } from "./leaves.js";
import { FORK, foldText, LEAD, LEAF_GAP, PILL_HEIGHT, STEM, TWIG, tagWidth } from "./measures.js";
import { TreeLayout } from "./tree-layout.js";

/**
 * @import { Point } from "../../../geometry/plane.js"
 * @import { Measures } from "./measures.js"
 * @import { Item } from "./tree-layout.js"
 *
 * @typedef {object} Folds what is shown
 * @property {(node: number) => boolean} isOpen
 * @property {(parent: number) => number} rows how many rows its leaves may take
 * @property {number} [selectedLeaf] a leaf that shows its weight in any case
 *
 * @typedef {object} Trunk the line from a node that its children branch off
 * @property {Item} name
 * @property {number} x
 * @property {Point[]} start from the node to the top of the trunk
 * @property {number | null} drawnTo
 */

export const CORNER = 5;
const TOGGLE_WIDTH = 10;
/** The vertical steps of an edge that returns to the left: from the row to its line, to its weight, and to its head. */
const RETURN = { line: 15, weight: 9, child: 18 };

export class LayoutBuilder {
  /** The largest x that anything has reached since this was last reset. */
  reach = 0;

  /** @param {Measures} measures @param {Folds} folds @param {number} rowHeight */
  constructor(measures, folds, rowHeight) {
    this.measures = measures;
    this.folds = folds;
    this.rowHeight = rowHeight;
    this.layout = new TreeLayout(measures);
    /** The y of the middle of the current row. */
    this.y = rowHeight / 2;
  }

  /** @param {Item["kind"]} kind @param {number} node @param {string} text @param {number} left @param {number} width */
  put(kind, node, text, left, width) {
    /** @type {Item} */
    const item = { kind, node, text, left, right: left + width, y: this.y, hidden: 0, end: left + width };
    this.layout.items.push(item);
    this.extendTo(item.right);
    return item;
  }

  /** @param {number} x */
  extendTo(x) {
    this.reach = Math.max(this.reach, x);
    this.layout.width = Math.max(this.layout.width, x);
  }

  /**
   * Adds a node that has children, with the toggle that folds it or the count that unfolds it.
   * @param {number} node @param {number} left
   */
  node(node, left) {
    const { names, nameWidth, tree } = this.measures;
    const name = this.put("node", node, names[node], left, nameWidth[node]);
    if (this.folds.isOpen(node)) {
      this.put("fold", node, "", name.right + FORK - TOGGLE_WIDTH / 2, TOGGLE_WIDTH);
    } else {
      const text = foldText(tree.below[node]);
      this.put("fold", node, text, name.right + 3, tagWidth(text)).hidden = tree.below[node];
    }
    return name;
  }

  /** @param {Item} name @param {boolean} beneath or else beside it @returns {Trunk} */
  trunk(name, beneath) {
    const { left, right, y } = name;
    const x = beneath ? left + STEM : right + FORK;
    const start = beneath ? [{ x, y: y + PILL_HEIGHT / 2 }] : [right, x].map((x) => ({ x, y }));
    return { name, x, start, drawnTo: null };
  }

  /** Extends the trunk down to the current row. @param {Trunk} trunk */
  #descend(trunk) {
    const { x, start, drawnTo, name } = trunk;
    if (this.y === name.y) {
      trunk.drawnTo = name.y;
      return { shared: [], way: [start[0]] };
    }
    trunk.drawnTo = this.y - CORNER;
    const corner = { x, y: this.y };
    if (drawnTo === null) return { shared: [], way: [...start, corner] };
    return { shared: [...start, { x, y: drawnTo }], way: [{ x, y: drawnTo }, corner] };
  }

  /** The edge to a branch in this row. @param {Trunk} trunk @param {number} child @returns {number} where it ends */
  edge(trunk, child) {
    const [{ lead, weights, weightWidth }, { y }, parent] = [this.measures, this, trunk.name.node];
    const end = trunk.x + lead[parent];
    this.put("weight", child, weights[child], end - LEAD.after - weightWidth[child], weightWidth[child]).raised = true;
    const { shared, way } = this.#descend(trunk);
    this.layout.connectors.push({ parent, heads: [child], shared, points: [...way, { x: end, y }] });
    return end;
  }

  /**
   * Adds the edge that passes under all the rows so far, to a child at the start of a new row.
   * @param {Trunk} trunk
   * @param {number} child
   * @param {number} left where the child will be
   * @param {number | null} around the edge first goes this far right, or else straight down the trunk
   */
  returningEdge(trunk, child, left, around) {
    const [{ weights, weightWidth }, { name }, x] = [this.measures, trunk, left + STEM];
    this.y += RETURN.line;
    const { y } = this;
    const { shared, way } = around === null ? this.#descend(trunk) : { shared: [], way: wayAround(name, around, y) };
    this.y += RETURN.weight;
    this.put("weight", child, weights[child], x + 4, weightWidth[child]);
    this.y += RETURN.child;
    const entry = { x, y: this.y - PILL_HEIGHT / 2 };
    const points = way[way.length - 1].x === x ? [...way.slice(0, -1), entry] : [...way, { x, y }, entry];
    this.extendTo(around ?? trunk.x);
    this.layout.connectors.push({ parent: name.node, heads: [child], shared, points, returns: true });
  }

  /**
   * Rows of leaves, from this row on.
   * @param {number} parent @param {number[]} leaves @param {number} left @param {number} right @param {Trunk} [trunk]
   */
  leaves(parent, leaves, left, right, trunk) {
    const { names, weights, nameWidth, weightWidth } = this.measures;
    const start = trunk ? left + TWIG : left;
    const { rows, weighted, hidden, tag } = wrapLeaves(this.measures, leaves, right - start, this.folds.rows(parent));
    if (!weighted) this.layout.truncated.set(parent, hidden);
    let x = start;
    for (const [index, heads] of rows.entries()) {
      if (index) this.y += this.rowHeight;
      x = start;
      if (trunk && heads.length) {
        const { shared, way } = this.#descend(trunk);
        this.layout.connectors.push({ parent, heads, shared, points: [...way, { x, y: this.y }] });
      }
      for (const leaf of heads) {
        const name = this.put("leaf", leaf, names[leaf], x, nameWidth[leaf]);
        const weighs = trunk && (weighted || leaf === this.folds.selectedLeaf);
        name.end = weighs ? this.put("weight", leaf, weights[leaf], name.right, weightWidth[leaf]).right : name.right;
        x = name.end + LEAF_GAP;
      }
    }
    if (tag) this.put("more", parent, tag, x, tagWidth(tag)).hidden = hidden;
  }
}

/** The path out of a node's right end, and then down. @param {Item} name @param {number} x @param {number} bottom */
function wayAround({ right, y }, x, bottom) {
  return [
    { x: right, y },
    { x, y },
    { x, y: bottom },
  ];
}
