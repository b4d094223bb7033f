// Part 7: the whole method, step by step, on a circuit inside a circuit.

import { answerMarks } from "../../../marks/answer.js";
import { replayMarks } from "../../../marks/replay.js";
import { capitalised, listing } from "../../../model/phrases.js";
import { Moment } from "../../../replay/moment.js";
import { button } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";
import { addedUp, equation, paragraph, takeaway } from "../content.js";

/**
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 * @typedef {{task: string, edge: number, hint: (picked: number) => string}} Question
 */

/** Describes the step that was just taken. @param {SolvedMap} map @param {Moment} moment */
function describeStep(map, { step, set, finished }) {
  const { graph, nest, timeline, answer } = map;
  if (finished) {
    const inTurn = [...timeline.key.keys()].sort((one, other) => timeline.choseAt[one] - timeline.choseAt[other]);
    const amounts = inTurn.map((each) => timeline.reduction(each)).filter(Boolean);
    return `The original weights give *${addedUp(map, answer.edges)}*. The amounts subtracted give the same total: ${equation(amounts)}.`;
  }
  if (!step) return "Nothing is chosen yet. The root needs no entering edge.";
  if (step.kind === "keep")
    return "Every node has an entering edge, so we return to the original weights. Now expand the circuits, the newest first.";
  const name = nest.name(set);
  if (step.kind === "choose")
    return `${capitalised(nest.called(set))} takes ${graph.arrow(timeline.chosen[set])}, and we subtract *${timeline.reduction(set)}* from every edge that enters it.`;
  const members = listing([...nest.members(set)].sort(), (member) => nest.name(member));
  if (step.kind === "circuit") {
    const nested = nest.members(set).some((member) => nest.isCircuit(member));
    const remark = nested ? "*It has a circuit inside it.*" : "Two nodes are enough for a circuit.";
    return `The chosen edges form a circuit through ${members}. ${remark}`;
  }
  if (step.kind === "contract")
    return `Contract ${members} into ${name}. The outline counts as one node: only edges from outside enter it.`;
  const [entering, [dropped]] = [step.entering ?? -1, step.dropped];
  const entryNode = nest.called(timeline.memberHolding(set, graph.heads[entering]));
  return `${graph.arrow(entering)} enters ${name} at ${entryNode}. So we drop ${graph.arrow(dropped)}, the circuit’s own edge into ${entryNode}.`;
}

/**
 * What the reader may work out before the next step shows it.
 * @param {SolvedMap} map @param {Moment} next @returns {Question | null}
 */
function questionBefore({ graph, nest, timeline }, { step, set }) {
  if (step?.kind === "choose") {
    return {
      task: `Click the cheapest edge into ${nest.called(set)}.`,
      edge: timeline.chosen[set],
      hint: (picked) =>
        timeline.entering(set).includes(picked)
          ? `${graph.arrow(picked)} enters ${nest.called(set)}, but another edge costs less now.`
          : `${graph.arrow(picked)} does not enter ${nest.called(set)}${nest.isCircuit(set) ? " from outside" : ""}.`,
    };
  }
  if (step?.kind !== "expand") return null;
  const entering = step.entering ?? -1;
  const entryNode = nest.called(timeline.memberHolding(set, graph.heads[entering]));
  return {
    task: `Expand ${nest.name(set)}: click the edge to drop.`,
    edge: step.dropped[0],
    hint: () =>
      `Not that one. ${graph.arrow(entering)} brings the water to ${entryNode}. Which other chosen edge enters ${entryNode}?`,
  };
}

/** @param {SolvedMap} map @returns {Part<{stop: number, slip: number | null}>} */
export function nesting(map) {
  const { timeline, nest } = map;
  const moments = Array.from({ length: timeline.end + 1 }, (_, position) => new Moment(timeline, position, "reduced"));
  const stops = moments.filter(({ step }) => step?.kind !== "choose" || step.edge !== null);
  const last = stops.length - 1;
  const [inner, outer] = [nest.name(map.circuit), nest.name(nest.parent[map.circuit])];

  return {
    start: { stop: 0, slip: null },
    shown: { stop: last, slip: null },
    view({ stop, slip }, set) {
      const [moment, next] = [stops[stop], stops[stop + 1]];
      const question = next ? questionBefore(map, next) : null;
      const go = (/** @type {number} */ to) => set({ stop: Math.min(Math.max(to, 0), last), slip: null });
      const pick = (/** @type {number} */ edge) => (edge === question?.edge ? go(stop + 1) : set({ stop, slip: edge }));
      const expands = moment.step?.kind === "keep" || moment.step?.kind === "expand";
      const marks = next ? replayMarks(moment, false, null) : answerMarks(timeline);
      return {
        task: question?.task ?? (next ? "Press “Next step”." : "That is the whole method."),
        marks: { ...marks, label: expands ? map.plain.label : marks.label, focus: question ? next.set : -1 },
        feedback: question && slip !== null ? question.hint(slip) : describeStep(map, moment),
        mistaken: slip !== null,
        done: !next,
        picking: question ? { edges: map.edges, pick } : undefined,
        controls: h(
          "div.row",
          null,
          button("Back", () => go(stop - 1), { key: "back", "aria-disabled": stop === 0 }),
          button("Next step", () => go(stop + 1), { class: "primary", "aria-disabled": !next }),
          h("span.muted", null, `${stop} of ${last}`),
        ),
      };
    },
    why: [
      paragraph(
        `Nothing new was needed. ${inner} chose an entering edge like any node, and that formed a second circuit, ${outer}. Each contraction leaves fewer nodes, so the method must come to an end.`,
      ),
      paragraph(
        `Expand the outer circuit first. Expanding ${outer} decides which edge enters ${inner}, and it may not be the edge that ${inner} chose at first. Only then do you know which edge of ${inner} to drop.`,
      ),
      takeaway("Contract until no circuit is left. Then expand in the opposite order."),
    ],
  };
}
