// Whose names come first when there is no room for all.

import { memo } from "../model/memo.js";
import { MAX_COUNT } from "./detail.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Graph } from "../model/graph.js"
 * @import { RenderOptions } from "./scene.js"
 */

/**
 * The nodes by priority: the roots of trees, then by the size of the subtree, then by degree. It is the
 * same at every step, so that names do not move in a replay.
 */
export const nodesByPriority = memo(
  (
    /** @type {Graph["names"]} */ names,
    /** @type {Graph["tails"]} */ tails,
    /** @type {Graph["heads"]} */ heads,
    /** @type {AnswerTree | null} */ tree,
  ) => {
    const degree = new Int32Array(names.length);
    for (const ends of [tails, heads]) for (const node of ends) degree[node]++;
    // In a forest of many small trees, a root of two nodes must not push out a hub of hundreds.
    const size = names.map((_, node) => (tree ? tree.below[node] * (tree.entry[node] < 0 ? 4 : 1) : 0));
    return [...names.keys()].sort((one, other) => size[other] - size[one] || degree[other] - degree[one]);
  },
);

/**
 * The sets that are named ahead of that order: the selection, what the step is about, and the way to them from the root.
 * @param {Graph} graph @param {Marks} marks @param {RenderOptions} options
 */
export function prioritySets(graph, marks, { picked = [], roots = [], tree }) {
  /** @param {Iterable<number>} edges */
  const endsOf = (edges) =>
    [...edges].slice(0, MAX_COUNT.priorityNames).flatMap((edge) => [graph.heads[edge], graph.tails[edge]]);
  const path = tree && picked.length === 1 ? tree.pathTo(picked[0]) : [];
  const sets = [
    ...picked,
    ...(marks.focus < 0 ? [] : [marks.focus]),
    ...endsOf(marks.glowing),
    ...path.slice(0, 1),
    ...path.slice(-MAX_COUNT.priorityNames).reverse(),
    ...[...(marks.highlighted?.nodes ?? [])].slice(-MAX_COUNT.priorityNames),
    ...roots.slice(0, MAX_COUNT.priorityNames),
  ];
  return [...new Set(sets)];
}
