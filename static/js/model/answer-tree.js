// An answer's edges as trees of parents and children. Nothing here recurses, because a tree may be very deep.

import { memo } from "./memo.js";
/** @import { Graph } from "./graph.js" */

export class AnswerTree {
  /** @param {Graph} graph @param {readonly number[]} edges */
  constructor(graph, edges) {
    const count = graph.names.length;
    this.graph = graph;
    /** By node: the edge of the answer that enters it, or -1. */
    this.entry = new Int32Array(count).fill(-1);
    /** By node, the largest subtree first. @type {number[][]} */
    this.children = Array.from({ length: count }, () => []);
    for (const edge of edges) {
      this.entry[graph.heads[edge]] = edge;
      this.children[graph.tails[edge]].push(graph.heads[edge]);
    }
    /** The nodes with no entering edge, including unreachable ones; the largest tree first. */
    this.roots = graph.names.flatMap((_, node) => (this.entry[node] < 0 ? [node] : []));
    /** Every node, each after its parent. */
    this.order = [...this.roots];
    for (const node of this.order) for (const child of this.children[node]) this.order.push(child);
    /** By node: how many nodes are below it. */
    this.below = new Int32Array(count);
    for (const node of this.order.toReversed())
      if (this.entry[node] >= 0) this.below[this.parent(node)] += this.below[node] + 1;
    for (const nodes of [this.roots, ...this.children]) nodes.sort((one, other) => this.below[other] - this.below[one]);
  }

  /** @param {number} node @returns {number} -1 for a root */
  parent(node) {
    return this.entry[node] < 0 ? -1 : this.graph.tails[this.entry[node]];
  }

  /** The nodes from its root down to this one. @param {number} node */
  pathTo(node) {
    const path = [];
    for (let at = node; at >= 0; at = this.parent(at)) path.push(at);
    return path.reverse();
  }
}

export const treeOf = memo(
  (/** @type {Graph} */ graph, /** @type {readonly number[]} */ edges) => new AnswerTree(graph, edges),
);
