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
  const noun = opposite === undefined ? "edge" : "link";
  if (margin === null) {
    const ways = [edge, opposite ?? edge];
    return inside
      ? `${whyAlwaysIn(solved, ways, noun)}, so it stays at any weight.`
      : `${whyNeverIn(solved, ways, noun)}, so it stays out at any weight.`;
  }
  const [coming, going] = [added, removed].map((edges) =>
    edges.filter((other) => other !== edge && other !== opposite),
  );
  const change = inside ? leaving(graph, coming, going) : entering(graph, coming, going);
  if (margin === "0") return `The ${noun} is tied. In an answer that is just as good, ${change}.`;

  const downwards = inside === (problem.objective === "max");
  const limit = graph.weights[edge] + (downwards ? -1n : 1n) * graph.units(margin);
  const unshifted = graph.shift === "0" ? "" : ` (${graph.text(limit - graph.units(graph.shift))} before the shift)`;
  const range = `${graph.text(limit)} or ${downwards ? "more" : "less"}${unshifted}`;
  return `The ${noun} stays${inside ? "" : " out"} while it weighs ${range}. ${downwards ? "Below" : "Above"} that, ${change}.`;
}

/** @param {Graph} graph @param {number[]} edges */
const named = (graph, edges) => listing(edges, (edge) => nameWithWeight(graph, edge), MAX_NAMED);

/**
 * What happens when an edge leaves the answer.
 * @param {Graph} graph @param {number[]} coming @param {number[]} going
 */
function leaving(graph, coming, going) {
  const also = going.length ? `, and ${named(graph, going)} ${going.length > 1 ? "go" : "goes"} too` : "";
  if (!coming.length) return `it goes with nothing in its place${also}`;
  return `${named(graph, coming)} ${coming.length > 1 ? "take" : "takes"} over${also}`;
}

/**
 * What happens when an edge enters the answer.
 * @param {Graph} graph @param {number[]} coming @param {number[]} going
 */
function entering(graph, coming, going) {
  const comes = coming.length ? `it comes in with ${named(graph, coming)}` : "it comes in";
  return `${comes}, and ${going.length ? named(graph, going) : "nothing"} ${going.length > 1 ? "go" : "goes"}`;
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
  if (ways.every((way) => problem.roots.includes(edges[way].target))) return "Nothing may enter a root";
  if (ways.every((way) => unreached.has(tails[way]))) return `The ${noun} starts out of reach`;
  return `There is no solution with this ${noun}`;
}
