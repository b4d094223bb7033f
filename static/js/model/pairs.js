// If every edge has an opposite edge of equal weight, the graph is undirected, and each pair is one undirected edge.
// server/branchocracy/solver/margins.py pairs the edges up in the same way.

import { memo } from "./memo.js";
/** @import { Graph } from "./graph.js" */

/**
 * Each edge's opposite edge of equal weight, paired in order; a loop pairs with itself. Null unless all edges pair up.
 */
export const oppositesOf = memo((/** @type {Graph} */ { tails, heads, weights }) => {
  // Most graphs already fail this check of degrees, which is faster than building a map of all edges.
  /** @type {Map<number, number>} */
  const balance = new Map();
  for (const [edge, tail] of tails.entries()) {
    balance.set(tail, (balance.get(tail) ?? 0) + 1);
    balance.set(heads[edge], (balance.get(heads[edge]) ?? 0) - 1);
  }
  if (!tails.length || [...balance.values()].some(Boolean)) return null;

  const opposites = Int32Array.from(tails.keys());
  /** @type {Map<string, number[]>} */
  const waiting = new Map();
  let lone = 0;
  for (const [edge, tail] of tails.entries()) {
    if (tail === heads[edge]) continue;
    const opposite = waiting.get(`${heads[edge]} ${tail} ${weights[edge]}`)?.shift();
    lone += opposite === undefined ? 1 : -1;
    if (opposite !== undefined) {
      [opposites[edge], opposites[opposite]] = [opposite, edge];
      continue;
    }
    const key = `${tail} ${heads[edge]} ${weights[edge]}`;
    if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
  }
  return lone ? null : opposites;
});
