// Which edges get a line of their own. Two opposite edges of equal weight share one line, as an undirected edge,
// while their marks allow it. Unused edges may be left out.

import { oppositesOf } from "../model/pairs.js";
import { isUnused } from "./styles.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { Graph } from "../model/graph.js"
 * @typedef {object} EdgePairs
 * @property {(edge: number) => number} drawnAs the edge that is drawn for this one: itself, its opposite, or -1 for none
 * @property {(edge: number) => number} opposite the opposite edge that shares its line, or -1 if it is an arrow of its own
 */

/** @type {EdgePairs} */
export const EVERY_EDGE = { drawnAs: (edge) => edge, opposite: () => -1 };

/** A single pair is a circuit of two nodes that someone is drawing, not an undirected graph. @param {Graph} graph */
function pairsIn(graph) {
  const opposites = oppositesOf(graph);
  return opposites && opposites.filter((opposite, edge) => opposite > edge).length > 1 ? opposites : null;
}

/** @type {WeakMap<Graph, Int32Array | null>} */
const knownPairs = new WeakMap();

/** @param {Graph} graph @param {Marks} marks @param {{answerOnly?: boolean, separatePairs?: boolean}} options @returns {EdgePairs} */
export function edgePairsOf(graph, marks, { answerOnly, separatePairs }) {
  if (!knownPairs.has(graph)) knownPairs.set(graph, pairsIn(graph));
  const opposites = separatePairs ? null : knownPairs.get(graph);
  if (!opposites && !answerOnly) return EVERY_EDGE;

  /** @param {number} edge */
  const unused = (edge) => isUnused(marks.edge(edge));

  /** @param {number} edge */
  function opposite(edge) {
    const other = opposites?.[edge] ?? edge;
    if (other === edge || graph.edges[edge].state !== graph.edges[other].state) return -1;
    if (!unused(edge) && !unused(other)) return -1;
    const [one, two] = [marks.label(edge), marks.label(other)];
    return one.text === two.text && one.old === two.old ? other : -1;
  }

  /** @param {number} edge */
  function drawnAs(edge) {
    if (!unused(edge)) return edge;
    const other = opposite(edge);
    if (other >= 0 && !unused(other)) return other;
    if (answerOnly) return -1;
    return other < 0 ? edge : Math.min(edge, other);
  }
  return { drawnAs, opposite };
}
