// Part 3: subtracting the same amount from every edge into a node changes every solution's total equally.

import { withEdges } from "../../../marks/marks.js";
import { listing } from "../../../model/phrases.js";
import { button } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";
import { lowered, paragraph, slider, takeaway } from "../content.js";

/**
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 */

/** @param {SolvedMap} map @returns {Part<{amount: bigint, rank: number | null}>} */
export function discount(map) {
  const { graph, timeline } = map;
  const [node] = map.villages;
  const [name, most] = [graph.names[node], timeline.reduction(node)];
  const solutions = (map.answer.ranking ?? []).map(({ edges }) => edges);
  const maxTotal = Number(map.total(solutions[solutions.length - 1]));
  const arrows = (/** @type {number[]} */ edges) => listing(edges, (edge) => graph.arrow(edge));

  /** @param {bigint} amount @param {number | null} shown @param {(rank: number) => void} pick */
  function chart(amount, shown, pick) {
    const height = (/** @type {bigint} */ units) => ({ "--fraction": String(Number(units) / maxTotal) });
    const bars = solutions.map((edges, rank) => {
      const total = map.total(edges) - amount;
      const segments = [h("span.gone", { style: height(amount) }), h("span.bar", { style: height(total) }, `${total}`)];
      const label = `Solution ${rank + 1}, total ${total}`;
      return button(segments, () => pick(rank), { key: rank, "aria-label": label, "aria-pressed": rank === shown });
    });
    return h("div.chart", { role: "group", "aria-label": "The total of every solution" }, bars);
  }

  /** @param {bigint} amount @param {number | null} rank */
  function feedbackOn(amount, rank) {
    if (rank !== null) {
      const [edges, total] = [solutions[rank], map.total(solutions[rank])];
      const entering = edges.filter((edge) => graph.heads[edge] === node);
      return `This solution enters node ${name} once, by ${arrows(entering)}. It costs ${amount ? `${total} − ${amount} = ` : ""}${total - amount}.`;
    }
    if (!amount)
      return `This map has ${solutions.length} solutions. Each bar is the total of one. Click a bar to see it.`;
    const next = amount === most ? `The cheapest edge into node ${name} now costs 0.` : "Keep going.";
    return `All ${solutions.length} totals are down by *${amount}*, and their order is the same. ${next}`;
  }

  return {
    start: { amount: 0n, rank: null },
    shown: { amount: most, rank: null },
    view: ({ amount, rank }, set) => ({
      task: `Drag the slider all the way. It subtracts the same amount from every edge into node ${name}. Watch the bars.`,
      marks: {
        ...withEdges(map.plain, [graph.entering(node), "candidate"], [rank === null ? [] : solutions[rank], "taken"]),
        label: lowered(map, (edge) => (graph.heads[edge] === node ? amount : 0n)),
        focus: node,
      },
      feedback: feedbackOn(amount, rank),
      done: amount === most,
      controls: [
        slider(`Subtract at ${name}`, amount, most, (value) => set({ amount: value, rank: null })),
        chart(amount, rank, (picked) => set({ amount, rank: picked === rank ? null : picked })),
      ],
    }),
    why: [
      paragraph(
        `Every solution uses exactly one edge into node ${name}. So every solution gets the discount exactly once. The totals change, but the cheapest solution stays the cheapest.`,
      ),
      paragraph(
        `Think of it as paying in advance. Node ${name} will cost at least ${most} whatever we do, so we pay ${most} now. An edge’s remaining weight is the *extra* cost of using that edge.`,
      ),
      takeaway(
        "At any node, subtract the cheapest entering weight from all its entering edges. The best solution stays the same.",
      ),
    ],
  };
}
