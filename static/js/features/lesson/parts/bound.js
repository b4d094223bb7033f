// Part 6: the subtracted amounts add up to a lower bound, which equals the answer's total.

import { withEdges } from "../../../marks/marks.js";
import { sum } from "../../../model/decimal.js";
import { listing } from "../../../model/phrases.js";
import { Proof } from "../../../replay/proof.js";
import { h } from "../../../ui/dom.js";
import { equation, lowered, paragraph, slider, takeaway } from "../content.js";

/**
 * @import { Certificate } from "../../../replay/types.js"
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 * @typedef {{amounts: bigint[], moved: number | null}} State the amounts are by set
 */

/** @param {SolvedMap} map @param {bigint[]} values @param {string} proofLink */
function explanation({ nest, villages, circuit, best }, values, proofLink) {
  const name = nest.name(circuit);
  const amounts = listing(villages, (node) => `${values[node]} at ${nest.name(node)}`);
  return [
    paragraph(
      `Think of any solution. It enters each node except the root once, so it pays each node’s amount. It must enter ${name} at least once, so it pays that amount too. It also pays the remaining weights of its edges, which are never below 0.`,
    ),
    paragraph(
      `So no solution costs less than the sum of the amounts, ${best}. Ours costs exactly ${best}: it enters ${name} only once, and the remaining weights of its edges are 0. That is a proof, and we did not have to look at any other solution.`,
    ),
    paragraph(
      `You do not have to search for the amounts. They are the weights of the edges that the method chooses: ${amounts}, then ${values[circuit]} at ${name}.`,
    ),
    takeaway("The amounts subtracted add up to the answer’s total, so no solution is cheaper."),
    h(
      "p.aside",
      null,
      h("a", { href: proofLink, target: "_blank", rel: "noopener" }, "The editor’s Proof tab (opens a new tab)"),
      ` shows these same amounts under “Reduced costs”: one beside each node, and one on each circuit, which it calls a set. There, an edge’s remaining weight is called its “slack”, and an edge with no slack is “tight”. “Edmonds’ formula” gives the same proof as his paper does, with other numbers.`,
    ),
  ];
}

/** @param {SolvedMap} map @param {string} proofLink @returns {Part<State>} */
export function bound(map, proofLink) {
  const { graph, timeline, nest, circuit, best } = map;
  const { values } = new Proof(timeline, /** @type {Certificate} */ (map.answer.certificate), "reduced");
  const sets = [...map.villages, circuit];
  // One step longer than needed, so that the reader sees the slider stop before its end.
  const longest = BigInt(Math.max(...values.map(Number)) + 1);

  /** @param {bigint[]} amounts @param {number} edge */
  const takenOff = (amounts, edge) =>
    sum(sets.filter((set) => timeline.entering(set).includes(edge)).map((set) => amounts[set]));

  /** The edge into a set with the smallest remaining weight. @param {bigint[]} amounts @param {number} set */
  function tightest(amounts, set) {
    const edges = timeline.entering(set).map((edge) => ({ edge, left: graph.weights[edge] - takenOff(amounts, edge) }));
    return edges.reduce((one, other) => (other.left < one.left ? other : one));
  }

  /** @param {State} state @param {bigint} total */
  function feedbackOn({ amounts, moved }, total) {
    const taken = `Subtracted: *${equation(sets.map((set) => amounts[set]))}*.`;
    if (total === best) return `${taken} No solution costs less, and ours costs ${best}. *It is the best.*`;
    if (sets.every((set) => !tightest(amounts, set).left))
      return `${taken} No slider can go further, and the sum is below ${best}. Move the slider of ${nest.name(circuit)} back, and start with the nodes.`;
    const stop = moved === null ? null : tightest(amounts, moved);
    const stuck = stop && !stop.left ? ` Edge ${graph.arrow(stop.edge)} is at 0, so this slider stops.` : "";
    return `${taken} Every solution costs at least that. Ours costs ${best}.${stuck}`;
  }

  return {
    start: { amounts: values.map(() => 0n), moved: null },
    shown: { amounts: values, moved: null },
    view(state, change) {
      const { amounts } = state;
      const total = sum(sets.map((set) => amounts[set]));
      const sliders = sets.map((set) => {
        const move = (/** @type {bigint} */ value) =>
          change({ amounts: amounts.map((amount, other) => (other === set ? value : amount)), moved: set });
        return slider(
          `Subtract at ${nest.name(set)}`,
          amounts[set],
          longest,
          move,
          amounts[set] + tightest(amounts, set).left,
        );
      });
      return {
        task: `Subtract as much as you can. No weight may go below 0. Can you reach ${best}?`,
        marks: {
          ...withEdges(map.plain, [map.answer.edges, "answer"]),
          label: lowered(map, (edge) => takenOff(amounts, edge)),
          badge: (node) => (node === map.root ? null : `${amounts[node]}`),
          nest,
          rings: [{ set: circuit, label: `${nest.name(circuit)}: ${amounts[circuit]}`, hue: 0 }],
        },
        feedback: feedbackOn(state, total),
        done: total === best,
        controls: sliders,
      };
    },
    why: explanation(map, values, proofLink),
  };
}
