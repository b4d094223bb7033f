// Part 1: the problem, and its terms.

import { without } from "../../../marks/marks.js";
import { listing } from "../../../model/phrases.js";
import { addedUp, paragraph, roundTrip, takeaway } from "../content.js";
import { flowThrough, waterMarks } from "../water.js";

/**
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 * @import { Flow } from "../water.js"
 */

/** @param {SolvedMap} map @param {number[]} picked @param {Flow} flow */
function feedbackOn(map, picked, { dry, twice, circuit }) {
  const { graph } = map;
  if (circuit.length)
    return `${roundTrip(map, circuit)} is a *circuit* (a directed cycle). Water never needs to return to a village, so remove one pipe.`;
  if (twice.length) {
    const pipes = graph.entering(twice[0]).filter((edge) => picked.includes(edge));
    return `Village ${graph.names[twice[0]]} is entered twice, by ${listing(pipes, (edge) => graph.arrow(edge))}. One pipe is enough, so remove one.`;
  }
  if (!picked.length) return "Every village is dry. Start at the spring, r.";
  if (dry.length) {
    const empty = picked.findLast((edge) => dry.includes(graph.tails[edge]));
    const remark = empty === undefined ? "" : ` Pipe ${graph.arrow(empty)} is empty until water reaches its start.`;
    return `Cost so far: ${map.total(picked)}. Not reached yet: *${listing(dry, (node) => graph.names[node])}*.${remark}`;
  }
  const verdict =
    map.total(picked) === map.best ? "*No network is cheaper.*" : "It can be done for less. Can you see how?";
  return `Every village has water, for ${addedUp(map, picked)}. ${verdict}`;
}

/** @param {SolvedMap} map @returns {Part<number[]>} */
export function buildingPipes(map) {
  return {
    start: [],
    shown: map.answer.edges,
    view(picked, set) {
      const flow = flowThrough(map, picked);
      const mistaken = flow.circuit.length > 0 || flow.twice.length > 0;
      const pick = (/** @type {number} */ edge) =>
        set(picked.includes(edge) ? without(picked, [edge]) : [...picked, edge]);
      return {
        task: "Bring water to every village, as cheaply as you can. Click a pipe to build it, and click it again to remove it.",
        marks: waterMarks(map, picked, flow),
        feedback: feedbackOn(map, picked, flow),
        mistaken,
        done: !mistaken && !flow.dry.length,
        picking: { edges: map.edges, pick, pressed: picked },
      };
    },
    why: [
      paragraph(
        "A map like this is a *graph*. Its places are *nodes*, its arrows are *edges*, and an edge’s cost is its *weight*. The spring is the *root*.",
      ),
      paragraph(
        "Your network follows two rules. No node has two entering edges. And there is no *circuit*, which many textbooks call a directed cycle. Any set of edges that follows both rules is a *branching*, even a half-built one.",
      ),
      paragraph(
        "A branching that reaches every node from one root is an *arborescence*: a tree whose edges all point away from the root. We will call it a *solution* for short, and we want the cheapest.",
      ),
      takeaway("A solution has exactly one edge into each node except the root, and no circuit."),
    ],
  };
}
