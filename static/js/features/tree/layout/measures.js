// The text and the widths of each node in the Tree view. They do not depend on what is folded, so a node does not move
// when it is folded or unfolded.

import { cutToWidth, textWidth } from "../../../geometry/text.js";
import { shortNumber } from "../../../model/decimal.js";
/** @import { AnswerTree } from "../../../model/answer-tree.js" */

export const SIZE = { name: 12, leaf: 11.5, weight: 11 };
export const PILL_HEIGHT = 17;
/** From a node's left end to a line that leaves or enters it vertically. */
export const STEM = 10;
/** From a node's right end to the fork of its edges. */
export const FORK = 8;
/** From a fork to a row of leaves. */
export const TWIG = 12;
export const LEAF_GAP = 2;
/** How far a weight is above its connector. */
export const RAISE = 7.5;
/** The space before and after a weight. */
export const LEAD = { before: 5, after: 2 };
/** The lane that an edge takes around the right of a block. */
export const LANE = 10;
const BOLD = 1.08;
/** The shortest row of leaves that is useful. */
const USEFUL_ROW = 190;
/** The largest fraction of the view's width for a name, for a side branch, and for a row of leaves. */
const MAX_FRACTION = { name: 0.36, branch: 0.3, leaves: 0.55 };

const grouped = new Intl.NumberFormat("en");
/** Every node is measured for its count, and formatting is slow. @param {number} hidden */
export const foldText = (hidden) => `+${hidden < 1000 ? hidden : grouped.format(hidden)}`;
/** @param {number} hidden */
export const moreText = (hidden) => (hidden ? `${foldText(hidden)} more` : "fewer");
/** @param {string} text */
export const tagWidth = (text) => Math.ceil(textWidth(text, SIZE.weight) * BOLD) + 8;

export class Measures {
  /**
   * @param {AnswerTree} tree
   * @param {ReadonlySet<number>} unreached
   * @param {boolean} heaviestFirst the order of leaves
   * @param {number} width of the view
   */
  constructor(tree, unreached, heaviestFirst, width) {
    const { graph, entry, children, roots } = tree;
    this.tree = tree;
    this.width = width;
    const longest = Math.min(Math.max(MAX_FRACTION.name * width, 110), 250);
    this.names = graph.names.map((name) => cutToWidth(name, SIZE.name, longest));
    this.weights = Array.from(entry, (edge) => (edge < 0 ? "" : shortNumber(graph.weightText(edge))));
    this.nameWidth = this.names.map((name, node) =>
      children[node].length
        ? Math.max(Math.ceil(textWidth(name, SIZE.name) * BOLD) + 13, 2 * STEM + 4)
        : Math.ceil(textWidth(name, SIZE.leaf)) + 8,
    );
    this.weightWidth = this.weights.map((text) => (text ? Math.ceil(textWidth(text, SIZE.weight)) + 5 : 0));

    /** @param {number} one @param {number} other */
    function bestFirst(one, other) {
      const [first, second] = [graph.weights[entry[one]], graph.weights[entry[other]]];
      return first === second ? 0 : first > second === heaviestFirst ? -1 : 1;
    }
    /** @param {number} node */
    const isLeaf = (node) => !children[node].length;
    /** By node: the children that have children, the largest subtree first. The first is the node's main child. */
    this.branches = children.map((nodes) => nodes.filter((node) => !isLeaf(node)));
    this.leaves = children.map((nodes) => nodes.filter(isLeaf).sort(bestFirst));
    this.roots = roots.filter((node) => !isLeaf(node));
    this.lone = roots.filter((node) => isLeaf(node) && !unreached.has(node));
    this.unreached = roots.filter((node) => isLeaf(node) && unreached.has(node));

    const byNode = () => new Float64Array(entry.length);
    /** The distance from a node's fork to its branches, with space for their weights. */
    this.lead = byNode();
    /** The subtree's width, if nothing wraps. */
    this.span = byNode();
    /** The subtree's width, if every child is placed beneath its parent. */
    this.stackedWidth = byNode();
    /** The width needed for a node and all its children except the main child. */
    this.minWidth = byNode();
    /** The same, with a long row for many leaves. A main child that cannot get this width leaves its parent's row. */
    this.preferredWidth = byNode();
    /** The largest `minWidth` of the node and the main children after it, because any of them may start a row. */
    this.chainMinWidth = byNode();
    /** 1 where the subtree can be a single row. */
    this.isSingleRow = byNode();
    for (const node of tree.order.toReversed()) if (!isLeaf(node)) this.#measure(node);
  }

  /** @param {number} node after its children */
  #measure(node) {
    const { nameWidth, weightWidth, span, stackedWidth, minWidth, chainMinWidth } = this;
    const [branches, leaves] = [this.branches[node], this.leaves[node]];
    const lead = LEAD.before + largest(branches, (child) => weightWidth[child]) + LEAD.after;
    /** @param {number} leaf */
    const leafWidth = (leaf) => nameWidth[leaf] + weightWidth[leaf] + LEAF_GAP;
    const wholeRow = leaves.reduce((sum, leaf) => sum + leafWidth(leaf), TWIG);
    const leastRow = Math.min(
      wholeRow,
      Math.max(TWIG + largest(leaves, leafWidth) + tagWidth(moreText(leaves.length)), USEFUL_ROW),
    );
    const namesRow = leaves.reduce((sum, leaf) => sum + nameWidth[leaf] + LEAF_GAP, TWIG);
    const [toFork, folded] = [nameWidth[node] + FORK, tagWidth(foldText(this.tree.below[node]))];
    /** @param {number} child */
    const comfortable = (child) =>
      lead + Math.max(chainMinWidth[child], Math.min(span[child], MAX_FRACTION.branch * this.width));
    this.lead[node] = lead;
    span[node] =
      toFork +
      Math.max(
        folded,
        wholeRow,
        largest(branches, (child) => lead + span[child]),
      );
    stackedWidth[node] = Math.max(
      toFork + folded,
      STEM +
        Math.max(
          leastRow,
          largest(branches, (child) => lead + stackedWidth[child]),
        ),
    );
    minWidth[node] = toFork + Math.max(folded, leastRow, largest(branches.slice(1), comfortable)) + LANE;
    this.preferredWidth[node] = Math.max(minWidth[node], toFork + Math.min(namesRow, MAX_FRACTION.leaves * this.width));
    chainMinWidth[node] = Math.max(minWidth[node], chainMinWidth[branches[0]] ?? 0);
    this.isSingleRow[node] = branches.length
      ? Number(branches.length === 1 && !leaves.length) * this.isSingleRow[branches[0]]
      : 1;
  }
}

/** @param {number[]} nodes @param {(node: number) => number} size */
export function largest(nodes, size) {
  return nodes.reduce((most, node) => Math.max(most, size(node)), 0);
}
