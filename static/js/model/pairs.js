// A graph in which every edge has an equal opposite is really undirected, and each such pair is one link.
// server/branchocracy/solver/margins.py pairs the edges up in the same way.

import { memo } from "./memo.js";
/** @import { Graph } from "./graph.js" */

/** Each edge's equal opposite, the first with the first; a loop is its own. Null unless every edge has one. */
export const twinsOf = memo((/** @type {Graph} */ { tails, heads, weights }) => {
  // Most graphs fail on their degrees, which costs no map of all the edges.
  /** @type {Map<number, number>} */
  const balance = new Map();
  for (const [edge, tail] of tails.entries()) {
    balance.set(tail, (balance.get(tail) ?? 0) + 1);
    balance.set(heads[edge], (balance.get(heads[edge]) ?? 0) - 1);
  }
  if (!tails.length || [...balance.values()].some(Boolean)) return null;

  const twins = Int32Array.from(tails.keys());
  /** @type {Map<string, number[]>} */
  const waiting = new Map();
  let lone = 0;
  for (const [edge, tail] of tails.entries()) {
    if (tail === heads[edge]) continue;
    const opposite = waiting.get(`${heads[edge]} ${tail} ${weights[edge]}`)?.shift();
    lone += opposite === undefined ? 1 : -1;
    if (opposite !== undefined) {
      [twins[edge], twins[opposite]] = [opposite, edge];
      continue;
    }
    const key = `${tail} ${heads[edge]} ${weights[edge]}`;
    if (!waiting.get(key)?.push(edge)) waiting.set(key, [edge]);
  }
  return lone ? null : twins;
});
