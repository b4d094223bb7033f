// Which edges get a line of their own. Two opposite edges of equal weight share one line, as an undirected edge,
// while their marks allow it. Unused edges may be left out.

import { twinsOf } from "../model/pairs.js";
import { isUnused } from "./styles.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { Graph } from "../model/graph.js"
 * @typedef {object} EdgePairs
 * @property {(edge: number) => number} drawnAs the edge that is drawn for this one: itself, its twin, or -1 for none
 * @property {(edge: number) => number} twin the opposite edge that shares its line, or -1 if it is an arrow of its own
 */

/** @type {EdgePairs} */
export const EVERY_EDGE = { drawnAs: (edge) => edge, twin: () => -1 };

/** A single pair is a circuit of two nodes that someone is drawing, not an undirected graph. @param {Graph} graph */
function pairsIn(graph) {
  const twins = twinsOf(graph);
  return twins && twins.filter((twin, edge) => twin > edge).length > 1 ? twins : null;
}

/** @type {WeakMap<Graph, Int32Array | null>} */
const knownPairs = new WeakMap();

/** @param {Graph} graph @param {Marks} marks @param {{answerOnly?: boolean, separatePairs?: boolean}} options @returns {EdgePairs} */
export function edgePairsOf(graph, marks, { answerOnly, separatePairs }) {
  if (!knownPairs.has(graph)) knownPairs.set(graph, pairsIn(graph));
  const twins = separatePairs ? null : knownPairs.get(graph);
  if (!twins && !answerOnly) return EVERY_EDGE;

  /** @param {number} edge */
  const idle = (edge) => isUnused(marks.edge(edge));

  /** @param {number} edge */
  function twin(edge) {
    const other = twins?.[edge] ?? edge;
    if (other === edge || graph.edges[edge].state !== graph.edges[other].state) return -1;
    if (!idle(edge) && !idle(other)) return -1;
    const [one, two] = [marks.label(edge), marks.label(other)];
    return one.text === two.text && one.old === two.old ? other : -1;
  }

  /** @param {number} edge */
  function drawnAs(edge) {
    if (!idle(edge)) return edge;
    const other = twin(edge);
    if (other >= 0 && !idle(other)) return other;
    if (answerOnly) return -1;
    return other < 0 ? edge : Math.min(edge, other);
  }
  return { drawnAs, twin };
}
