// Lays an answer out in rows of a given width, left to right and without crossings.
//
// A node's main child, the one with the largest subtree, continues in the same row, and the other children follow in
// the rows below. When a chain of main children reaches the right side it wraps like text: the edge passes under
// everything below the row, back to where the chain began. So depth costs height, not width. Only the smaller subtrees
// are handled by recursion, and each is at most half the size of its parent's, so a tree of any depth is safe.

import { count } from "../../../model/phrases.js";
import { LayoutBuilder } from "./builder.js";
import { FORK, LANE, tagWidth } from "./measures.js";
import { LONE, UNREACHED } from "./tree-layout.js";

/**
 * @import { Measures } from "./measures.js"
 * @import { Folds, Trunk } from "./builder.js"
 * @import { Item } from "./tree-layout.js"
 */

/** Extra height for a row whose weights may have names right above them. */
const HEADROOM = 3;
const MAX_SQUEEZED = 20;
const BETWEEN_TREES = { down: 6, across: 26 };

/**
 * @param {Measures} measures
 * @param {Folds} folds
 * @param {number} rowHeight
 * @param {{top?: number, maxHeight?: number}} [trial] to test folds: lays out only one subtree, and stops past a height
 */
export function layOutTree(measures, folds, rowHeight, { top, maxHeight = Number.POSITIVE_INFINITY } = {}) {
  const builder = new LayoutBuilder(measures, folds, rowHeight);
  const { branches, leaves, lead, minWidth, preferredWidth, stackedWidth, span, isSingleRow, width } = measures;

  /**
   * Adds a chain of main children and all their other descendants.
   * @param {number} first @param {number} left @param {number} right
   */
  function line(first, left, right) {
    for (let node = first; node >= 0 && builder.y <= maxHeight; ) {
      const { passed, last } = row(node, left, right);
      const mainChild = folds.isOpen(last.node) ? (branches[last.node][0] ?? -1) : -1;
      const wraps = mainChild >= 0 && !fitsBeneath(last, left, right);
      const blocked = wraps && passed.some(({ name }) => measures.tree.children[name.node].length > 1);
      const inner = blocked ? right - LANE : right;
      const beneath = (mainChild >= 0 && !wraps) || last.left + minWidth[last.node] > right;
      const trunk = builder.trunk(last, beneath);
      const outerReach = builder.reach;
      builder.reach = last.right + FORK;
      if (blocked && !beneath) trunk.drawnTo = last.y;
      if (folds.isOpen(last.node)) children(trunk, wraps ? 1 : 0, inner, !beneath && !blocked);
      for (const earlier of passed.toReversed()) children(earlier, 1, inner, false);
      if (wraps) builder.returningEdge(trunk, mainChild, left, blocked ? builder.reach + LANE : null);
      builder.extendTo(outerReach);
      node = wraps ? mainChild : -1;
    }
  }

  /**
   * Whether a main child that does not fit in the row can go beneath its parent. A large subtree needs the whole width.
   * @param {Item} parent @param {number} left where a wrapped main child would start @param {number} right
   */
  function fitsBeneath(parent, left, right) {
    const squeezed = measures.tree.below[parent.node] > MAX_SQUEEZED && parent.left - left > width / 3;
    return !squeezed && parent.left + stackedWidth[parent.node] <= right;
  }

  /**
   * Adds as many main children as fit side by side.
   * @param {number} first @param {number} left @param {number} right
   */
  function row(first, left, right) {
    /** @type {Trunk[]} */
    const passed = [];
    let last = builder.node(first, left);
    while (folds.isOpen(last.node) && branches[last.node].length) {
      const [mainChild] = branches[last.node];
      if (last.right + FORK + lead[last.node] + preferredWidth[mainChild] > right) break;
      const beside = builder.trunk(last, false);
      passed.push(last.left + minWidth[last.node] > right ? builder.trunk(last, true) : beside);
      last = builder.node(mainChild, builder.edge(beside, mainChild));
    }
    return { passed, last };
  }

  /** @param {Trunk} trunk @param {number} firstBranch @param {number} right @param {boolean} rowIsFree */
  function children(trunk, firstBranch, right, rowIsFree) {
    const { node } = trunk.name;
    let step = rowIsFree ? 0 : rowHeight;
    for (let index = firstBranch; index < branches[node].length && builder.y <= maxHeight; index++) {
      const child = branches[node][index];
      const crowded = branches[child].length > 0 || (builder.y === trunk.name.y && trunk.x < trunk.name.right);
      builder.y += step && crowded ? step + HEADROOM : step;
      step = rowHeight;
      line(child, builder.edge(trunk, child), right);
    }
    if (!leaves[node].length) return;
    builder.y += step;
    builder.leaves(node, leaves[node], trunk.x, right, trunk);
  }

  function newBlock() {
    if (builder.layout.items.length) builder.y += rowHeight + BETWEEN_TREES.down;
  }

  /** Trees that take a single row can share that row. @param {number[]} roots */
  function forest(roots) {
    let free = width;
    for (const root of roots) {
      if (builder.y > maxHeight) break;
      const shares = isSingleRow[root] && free + span[root] <= width;
      if (!shares) newBlock();
      const left = shares ? free : 0;
      line(root, left, width);
      free = isSingleRow[root] ? left + span[root] + BETWEEN_TREES.across : width;
    }
  }

  /** @param {number} group @param {number[]} nodes @param {string} label */
  function addGroup(group, nodes, label) {
    if (!nodes.length) return;
    newBlock();
    const text = `${count(nodes.length, "node")} ${label}`;
    const { right } = builder.put("caption", group, text, 0, tagWidth(text));
    const beside = right < 0.3 * width || (nodes.length === 1 && right + measures.nameWidth[nodes[0]] < width);
    if (!beside) builder.y += rowHeight;
    builder.leaves(group, nodes, beside ? right : 0, width);
  }

  forest(top === undefined ? measures.roots : [top]);
  if (top === undefined) {
    addGroup(LONE, measures.lone, "not connected");
    addGroup(UNREACHED, measures.unreached, "not reachable");
  }
  builder.layout.height = builder.y + rowHeight / 2;
  builder.layout.hidesNodes = builder.layout.items.some(({ hidden }) => hidden);
  return builder.layout;
}
