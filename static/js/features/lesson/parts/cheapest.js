// Part 2: each node takes its cheapest entering edge, and these edges close a circuit.

import { without } from "../../../marks/marks.js";
import { listing } from "../../../model/phrases.js";
import { addedUp, paragraph, roundTrip, takeaway } from "../content.js";
import { flowThrough, waterMarks } from "../water.js";

/**
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 */

/** @param {SolvedMap} map @returns {Part<number[]>} */
export function cheapestWays(map) {
  const { graph, villages } = map;
  const cheapest = map.choices(villages);
  const names = (/** @type {number[]} */ nodes) => listing(nodes, (node) => graph.names[node]);
  const outcome = flowThrough(map, cheapest);

  /** @param {number[]} picked */
  function feedbackOn(picked) {
    const costlier = without(picked, cheapest).at(-1);
    if (costlier !== undefined)
      return `${graph.arrow(costlier)} costs ${graph.weightText(costlier)}. Node ${map.headName(costlier)} has a cheaper entering edge. Look at the arrows that point at it.`;
    const left = villages.filter((node) => !picked.some((edge) => graph.heads[edge] === node));
    if (left.length) return `Nodes that still need an edge: *${names(left)}*.`;
    return `That costs only ${addedUp(map, cheapest)}. But ${roundTrip(map, outcome.circuit)} is a *circuit*, and no water gets into it.`;
  }

  return {
    start: [],
    shown: cheapest,
    view(picked, set) {
      const mistaken = without(picked, cheapest).length > 0;
      /** A new edge takes the place of the node's earlier one. @param {number} edge */
      function pick(edge) {
        const others = without(picked, graph.entering(graph.heads[edge]));
        set(picked.includes(edge) ? others : [...others, edge]);
      }
      return {
        task: `For each of ${names(villages)}, click the cheapest edge that points at it.`,
        marks: waterMarks(map, picked, flowThrough(map, picked)),
        feedback: feedbackOn(picked),
        mistaken,
        done: !mistaken && picked.length === villages.length,
        picking: { edges: map.edges, pick, pressed: picked },
      };
    },
    why: [
      paragraph(
        "Sometimes this plan just works. If the chosen edges form no circuit, they are the best solution, because no node has a cheaper edge. This is what happens on the first map.",
      ),
      paragraph(
        `Here it fails. Nodes ${names(outcome.dry)} only get water from each other. One of them must drop its cheapest edge, and take a more expensive edge from outside. But which one?`,
      ),
      takeaway("Start with the cheapest edge into each node. The only thing that can go wrong is a circuit."),
    ],
  };
}
