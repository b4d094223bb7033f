// The tables and sums that are shown with a step.

import { sum } from "../model/decimal.js";
import { comparatives, operand, sumText } from "../model/phrases.js";

/**
 * @import { Moment } from "./moment.js"
 * @import { Table } from "./types.js"
 */

const MAX_ROWS = 40;

/**
 * The best few of many edges, best first, without sorting them all.
 * @param {Moment} moment @param {number[]} edges @param {number} most
 */
export function bestEdges({ timeline, set }, edges, most = MAX_ROWS) {
  /** @type {{edge: number, gain: bigint}[]} */
  const best = [];
  for (const edge of edges) {
    const gain = timeline.sign * timeline.weightInto(edge, set);
    let place = best.length;
    while (place > 0 && (gain > best[place - 1].gain || (gain === best[place - 1].gain && edge < best[place - 1].edge)))
      place--;
    if (place < most) best.splice(place, 0, { edge, gain });
    if (best.length > most) best.pop();
  }
  return best.map(({ edge }) => edge);
}

/** @param {Moment} moment @param {string[]} head @param {(edge: number) => string[]} cells @returns {Table} */
function enteringTable(moment, head, cells) {
  const { graph, chosen } = moment.timeline;
  const rows = bestEdges(moment, moment.entering).map((edge) => ({
    edge,
    cells: [graph.arrow(edge), ...cells(edge)],
    strong: moment.step?.kind === "choose" && edge === chosen[moment.set],
  }));
  return { head: ["edge", ...head], rows, more: moment.entering.length - rows.length };
}

/** @param {Moment} moment */
export function choiceTable(moment) {
  const { graph, chosen } = moment.timeline;
  /** @param {number} edge */
  const waits = (edge) => moment.timeline.waits(edge) && !moment.timeline.waits(chosen[moment.set]);
  if (moment.notation === "paper" || chosen[moment.set] < 0) {
    return enteringTable(moment, ["", "weight"], (edge) => {
      const remark = edge === chosen[moment.set] ? "chosen" : waits(edge) ? "not yet" : "";
      return [remark, graph.text(moment.weight(edge))];
    });
  }
  return enteringTable(moment, ["old − chosen", "new"], (edge) => {
    const [weight, change] = [moment.weight(edge), moment.change(edge)];
    return [`${graph.text(weight - change)} − ${operand(graph.text(-change))}`, graph.text(weight)];
  });
}

/** Formula (1) for one edge into the circuit just contracted. @param {Moment} moment @param {number} edge */
export function formulaOne(moment, edge) {
  const { graph, low } = moment.timeline;
  const change = moment.change(edge);
  const [old, weakest, pushedOut] = [moment.weight(edge) - change, low[moment.set], low[moment.set] - change];
  return `${graph.text(old)} + ${operand(graph.text(weakest))} − ${operand(graph.text(pushedOut))}`;
}

/** @param {Moment} moment */
export function reweightTable(moment) {
  const { graph, problem } = moment.timeline;
  const head = [`old + ${comparatives(problem).worst} − dropped`, "new"];
  return enteringTable(moment, head, (edge) => {
    const pushedOut = moment.timeline.chosen[moment.timeline.memberHolding(moment.set, graph.heads[edge])];
    return [`${formulaOne(moment, edge)}; drops ${graph.arrow(pushedOut)}`, graph.text(moment.weight(edge))];
  });
}

/** @param {Moment} moment @returns {Table} */
export function answerTable({ timeline: { graph, answer } }) {
  const rows = answer.edges
    .slice(0, MAX_ROWS)
    .map((edge) => ({ edge, cells: [graph.arrow(edge), "", graph.weightText(edge)] }));
  return { head: ["edge", "", "weight"], rows, more: answer.edges.length - rows.length };
}

/**
 * The sum of the reductions so far. At the end, those of the sets around a root are subtracted, which gives the total.
 * @param {Moment} moment
 */
export function runningTotal({ timeline, position, finished }) {
  const { graph, nest, steps, answer } = timeline;
  const sets = steps
    .slice(0, position)
    .flatMap((step) => (step.kind === "choose" && step.edge !== null ? [timeline.setOf(step)] : []));
  const amounts = sets.map((set) => timeline.reduction(set));
  const total = sum(amounts);
  const terms = sumText(
    amounts.map((amount, index) => (index < 3 || index >= amounts.length - 14 ? graph.text(amount) : "")),
  );
  const added = amounts.length > 1 ? `${terms} = ${graph.text(total)}` : terms;
  if (!finished) return `Sum of the amounts subtracted so far: ${added}`;

  /** @type {Set<number>} */
  const unentered = new Set();
  for (const root of answer.roots) {
    for (let set = graph.number(root); set >= 0 && !unentered.has(set); set = nest.parent[set]) unentered.add(set);
  }
  const refund = sum([...unentered].map((set) => timeline.reduction(set)));
  if (!refund) return `The amounts subtracted add up to the total: ${added}`;
  const rest = `${graph.text(total)} − ${operand(graph.text(refund))} = ${graph.text(total - refund)}`;
  return `Sum of the amounts subtracted: ${added}. No edge enters a root or a circuit around it, so their amounts do not count: ${rest}`;
}
