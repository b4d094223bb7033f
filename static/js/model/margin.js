// The sentences that explain an edge's margin. docs/mathematics.md defines the margin.

import { shortName } from "../geometry/text.js";
import { treeOf } from "./answer-tree.js";
import { oppositesOf } from "./pairs.js";
import { listing } from "./phrases.js";

/**
 * @import { Problem } from "./document.js"
 * @import { Graph } from "./graph.js"
 * @typedef {{edge: number, margin: string | null, added: number[], removed: number[]}} Margin as /api/margins gives it
 * @typedef {{graph: Graph, problem: Problem, answer: {edges: number[]}, unreached: ReadonlySet<number>}} Solved
 */

const MAX_NAMED = 3;

/** @param {Solved} solved @param {number} edge */
export function isInAnswer({ graph, answer }, edge) {
  return treeOf(graph, answer.edges).entry[graph.heads[edge]] === edge;
}

/**
 * The edge itself or, for an undirected edge, the direction that the answer uses.
 * @param {Solved} solved @param {number} edge
 */
export function asUsed(solved, edge) {
  const opposite = oppositesOf(solved.graph)?.[edge] ?? edge;
  return isInAnswer(solved, opposite) ? opposite : edge;
}

/** "a → b (3)", or "a – b (3)" for an undirected edge. @param {Graph} graph @param {number} edge */
export function nameWithWeight(graph, edge) {
  const { source, target } = graph.edges[edge];
  const name = oppositesOf(graph) ? `${shortName(source)}\u00a0–\u00a0${shortName(target)}` : graph.arrow(edge);
  return `${name} (${graph.weightText(edge)})`;
}

/** @param {Solved} solved @param {Margin} found */
export function marginSentence(solved, { edge, margin, added, removed }) {
  const { graph, problem } = solved;
  const [inside, opposite] = [isInAnswer(solved, edge), oppositesOf(graph)?.[edge]];
  const noun = opposite === undefined ? "edge" : "undirected edge";
  if (margin === null) {
    const ways = [edge, opposite ?? edge];
    return inside
      ? `${whyAlwaysIn(solved, ways, noun)}, so it is in the answer whatever it weighs.`
      : `${whyNeverIn(solved, ways, noun)}, so it is not in the answer, whatever it weighs.`;
  }
  const [coming, going] = [added, removed].map((edges) =>
    edges.filter((other) => other !== edge && other !== opposite),
  );
  const itself = [`this ${noun}`];
  const change = inside
    ? exchange(named(graph, coming), itself.concat(named(graph, going)))
    : exchange(itself.concat(named(graph, coming)), named(graph, going));
  if (margin === "0") return `There is a tie. Another answer with the same total ${change}.`;

  const downwards = inside === (problem.objective === "max");
  const limit = graph.weights[edge] + (downwards ? -1n : 1n) * graph.units(margin);
  const unshifted = graph.shift === "0" ? "" : ` (${graph.text(limit - graph.units(graph.shift))} before the shift)`;
  const range = `${graph.text(limit)} or ${downwards ? "more" : "less"}${unshifted}`;
  return `This ${noun} stays ${inside ? "in" : "out of"} the answer if it weighs ${range}. If it weighs ${downwards ? "less" : "more"}, the answer ${change}.`;
}

/** @param {Graph} graph @param {number[]} edges */
const named = (graph, edges) => edges.map((edge) => nameWithWeight(graph, edge));

/** How an answer changes, as the end of a sentence about it. @param {string[]} added @param {string[]} dropped */
function exchange(added, dropped) {
  const [used, unused] = [added, dropped].map((edges) => listing(edges, String, MAX_NAMED));
  if (!added.length) return `does not use ${unused}`;
  return dropped.length ? `uses ${used} instead of ${unused}` : `also uses ${used}`;
}

/** @param {Solved} solved @param {number[]} ways the edge, and its opposite @param {string} noun */
function whyAlwaysIn({ graph, problem }, ways, noun) {
  if (ways.some((way) => graph.edges[way].state === "required")) return `The ${noun} is required`;
  return problem.reachable && problem.roots.length
    ? `No solution reaches the same nodes without this ${noun}`
    : `There is no solution without this ${noun}`;
}

/** @param {Solved} solved @param {number[]} ways the edge, and its opposite @param {string} noun */
function whyNeverIn({ graph, problem, unreached }, ways, noun) {
  const { edges, tails, heads } = graph;
  if (ways.every((way) => edges[way].state === "banned")) return `The ${noun} is banned`;
  if (tails[ways[0]] === heads[ways[0]]) return "A loop is a circuit by itself";
  if (ways.every((way) => problem.roots.includes(edges[way].target))) return "No edge may enter a root";
  if (ways.every((way) => unreached.has(tails[way]))) return `The ${noun} starts at a node that cannot be reached`;
  return `There is no solution with this ${noun}`;
}
