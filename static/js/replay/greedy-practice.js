// Practice while greedy replays: which edge does it take next?

import { comparatives } from "../model/phrases.js";
import { refusal } from "./greedy-narration.js";

/**
 * @import { Question } from "./practice.js"
 * @import { Timeline } from "./timeline.js"
 * @import { GreedyRun, GreedyStep } from "./types.js"
 */

const MAX_OPTIONS = 30;

/**
 * Why an edge cannot be added to the taken edges, as a step in the server's format; null if it can.
 * @param {Timeline} timeline @param {number[]} taken @param {number} edge @param {boolean} forest
 * @returns {GreedyStep | null}
 */
function whyRefused({ graph: { tails, heads }, prescribed, problem }, taken, edge, forest) {
  /** @param {string} reason @param {number} [rival] @returns {GreedyStep} */
  const refused = (reason, rival) => ({ kind: "refuse", edge, reason, rival });
  const rival = taken.find((other) => heads[other] === heads[edge]);
  const child = taken.find((other) => prescribed.has(tails[other]));
  if (!forest && prescribed.has(heads[edge])) return refused("root");
  if (!forest && rival !== undefined) return refused("entered", rival);
  if (problem.single_child && child !== undefined && prescribed.has(tails[edge])) return refused("second-child", child);

  /** Several roots count as one node. @type {Map<number, number>} */
  const above = new Map(Array.from(prescribed, (root) => [root, -1]));
  /** @param {number} node */
  function treeOf(node) {
    let top = node;
    for (let next = above.get(top); next !== undefined; next = above.get(top)) top = next;
    return top;
  }
  for (const other of taken) above.set(treeOf(heads[other]), treeOf(tails[other]));
  return treeOf(tails[edge]) === treeOf(heads[edge]) ? refused("circuit") : null;
}

/**
 * @param {Timeline} timeline @param {GreedyRun} run @param {number} position @param {boolean} forest
 * @returns {Question[]} one question, or none if greedy takes nothing more
 */
export function greedyQuestions(timeline, { steps }, position, forest) {
  const { graph, problem, unreached } = timeline;
  const at = steps.findIndex(({ kind }, index) => index >= position && kind === "take");
  if (at < 0) return [];
  const next = steps[at].edge;
  const taken = steps.slice(0, position).flatMap(({ kind, edge }) => (kind === "take" ? [edge] : []));

  /** @type {Question["judge"]} */
  function judge(reply) {
    const edge = Number(reply);
    const [named, { state }] = [`${graph.arrow(edge)} weighs ${graph.weightText(edge)}`, graph.edges[edge]];
    /** @param {string} why */
    const wrong = (why) => ({ right: false, message: `Not ${graph.arrow(edge)}. ${why}` });
    if (edge === next) return { right: true, message: `Right: ${named}, and it fits.` };
    if (taken.includes(edge)) return wrong("Greedy has taken it already.");
    if (state === "banned" || unreached.has(graph.tails[edge])) return wrong("It cannot be used in this problem.");
    const refused = whyRefused(timeline, taken, edge, forest);
    if (refused) return wrong(refusal(timeline, refused, forest));
    if (state !== graph.edges[next].state) return wrong("Required edges are taken first.");
    if (graph.weights[edge] !== graph.weights[next])
      return wrong(`It fits, but so does one that weighs ${comparatives(problem).better}.`);
    return { right: true, message: `Right: that is a tie. The replay continues with ${graph.arrow(next)}.` };
  }
  const near = steps.slice(position, position + MAX_OPTIONS).map(({ edge }) => edge);
  const options = [...new Set([...near, next])].sort((one, other) => one - other);
  const tell = () => `${graph.arrow(next)} weighs ${graph.weightText(next)}, and it fits.`;
  return [
    { kind: "edge", prompt: "Which edge does greedy take next?", set: -1, options, leadsTo: at + 1, judge, tell },
  ];
}
