// The text for each position of the replay, with the user's node names and in either notation.

import { shortName } from "../geometry/text.js";
import { pretty } from "../model/decimal.js";
import { isFree, spans } from "../model/document.js";
import { capitalised, comparatives, count, listing, solutionNoun } from "../model/phrases.js";
import { answerTable, bestEdges, choiceTable, reweightTable, runningTotal } from "./step-tables.js";
/**
 * @import { Notation } from "../model/view.js"
 * @import { Moment } from "./moment.js"
 * @import { Timeline } from "./timeline.js"
 * @import { Contract, Expand, Keep, Narration } from "./types.js"
 */

/** The algorithm, a line for each of (I1), (I2) and (I3). @type {Record<Notation, string[]>} */
export const LINES = {
  paper: [
    "Choose each node’s best entering edge",
    "Contract a circuit, and adjust the edges into it",
    "Expand the circuits, last to first",
  ],
  reduced: [
    "Choose each node’s best entering edge, and subtract its weight from all edges into the node",
    "Contract a circuit, whose edges now weigh 0",
    "Expand the circuits, last to first",
  ],
};

/**
 * @param {Moment} moment
 * @param {{inTree?: boolean, collapsed?: boolean}} shown no edge is bold in the Tree view, and Collapse hides nodes
 * @returns {Narration}
 */
export function narrate(moment, { inTree = false, collapsed = false } = {}) {
  const narration = moment.finished ? ending(moment, inTree ? "answer’s" : "bold") : narrateStep(moment);
  if (collapsed) narration.sentence += asDrawn(moment);
  return moment.notation === "reduced" && moment.position > 0
    ? { ...narration, runningTotal: runningTotal(moment) }
    : narration;
}

/** Says which arrow the step's edge is, if a collapsed circuit hides one of its ends. @param {Moment} moment */
function asDrawn({ step, top, timeline: { graph, nest } }) {
  const edge = step?.kind === "choose" ? step.edge : step?.kind === "expand" ? step.entering : null;
  if (edge === null) return "";
  const ends = [graph.tails[edge], graph.heads[edge]];
  if (ends.every((node) => top[node] === node)) return "";
  const [from, to] = ends.map((node) => nest.name(top[node]));
  return ` In the drawing, ${graph.arrow(edge)} is the highlighted arrow from ${from} to ${to}.`;
}

/** @param {Moment} moment @returns {Narration} */
function narrateStep(moment) {
  const { step } = moment;
  if (!step) return opening(moment);
  if (step.kind === "choose") return step.edge === null ? noChoice(moment) : choice(moment, step.edge);
  if (step.kind === "circuit") return circuit(moment);
  if (step.kind === "contract") return contraction(moment, step);
  return step.kind === "keep" ? keeping(moment, step) : expansion(moment, step);
}

/** @param {Moment} moment @returns {Narration} */
function opening({ timeline: { problem, shared, graph, prescribed }, notation }) {
  const { best, gaining } = comparatives(problem);
  const roots = listing(problem.roots, shortName);
  const proviso = notation === "paper" ? `, if its weight is ${gaining}` : ", unless taking no edge is just as good";
  const entersRoot = graph.heads.some((head) => prescribed.has(head));
  const parts = [
    `For each node in turn, we choose the ${best} edge that enters it${isFree(problem) ? proviso : ""}.`,
    problem.size === null && !shared && "If the chosen edges form no circuit (a directed cycle), they are the answer.",
    entersRoot && !shared && `Edges into ${roots} are ignored, because no edge may enter a root.`,
    shared && `As in the paper, edges into ${roots} are included too, so this first phase is the same for every root.`,
    problem.single_child &&
      `An edge from ${roots} is chosen only when there is no other edge, so that the root gets only one child.`,
    problem.size !== null && `The size, ${count(problem.size, "edge")}, matters only after every node has chosen.`,
    graph.edges.some((edge) => edge.state === "banned") && "Banned edges are ignored.",
    graph.edges.some((edge) => edge.state === "required") &&
      "If a required edge enters a node, the other edges into that node are ignored.",
    graph.edges.some((edge) => edge.source === edge.target) && "A loop is a circuit by itself, so it is never chosen.",
  ];
  return { title: "Start", sentence: parts.filter(Boolean).join(" "), line: 0 };
}

/** In reduced costs, explains the weight that an edge into a circuit must improve on. @param {Moment} moment */
export function noEdgeExplanation({ timeline: { graph, nest, low }, set }) {
  return `taking no edge counts as ${graph.text(-low[set])}, because a node of ${nest.name(set)} would then be a root, and the ${graph.text(low[set])} that was subtracted there would not count`;
}

/** @param {Moment} moment @param {number} edge @returns {Narration} */
function choice(moment, edge) {
  const { timeline, set, entering } = moment;
  const { graph, nest, problem } = timeline;
  const [name, arrow, { best }] = [nest.called(set), graph.arrow(edge), comparatives(problem)];
  const weight = graph.text(moment.weight(edge) - moment.change(edge));
  const rivals = entering.filter((other) => timeline.waits(other) === timeline.waits(edge));
  const ties = rivals.filter((other) => other !== edge && timeline.weightInto(other, set) === timeline.key[set]);
  const kind = rivals.length < entering.length ? "other edge" : "edge";
  const parts = [
    timeline.waits(edge) && `Only edges from the root enter ${name}, so one of them must be chosen.`,
    rivals.length < entering.length && "Edges from the root are not chosen yet, even if they are better.",
    graph.edges[edge].state === "required" && `${arrow} is required, so ${name} takes it. It weighs ${weight}.`,
    rivals.length === 1 &&
      !graph.edges[edge].state &&
      `${arrow} is the only ${kind} that ${name} can take. It weighs ${weight}.`,
    rivals.length > 1 &&
      `Of the ${rivals.length} edges that ${name} can take, ${arrow} is the ${best}. It weighs ${weight}.`,
    ties.length > 0 &&
      `It ties with ${listing(ties, (tie) => graph.arrow(tie))}. In a tie, we take the edge that is listed first.`,
    moment.notation === "reduced" &&
      isFree(problem) &&
      nest.isCircuit(set) &&
      `That is worth taking: ${noEdgeExplanation(moment)}.`,
    moment.notation === "reduced" &&
      `We subtract ${weight} from every edge into ${name}, so the chosen edge now weighs 0.`,
  ];
  return {
    title: `${capitalised(name)} chooses ${arrow}`,
    sentence: parts.filter(Boolean).join(" "),
    line: 1,
    table: choiceTable(moment),
  };
}

/** @param {Moment} moment @returns {Narration} */
function noChoice(moment) {
  const { timeline, set, entering } = moment;
  const { nest, problem } = timeline;
  const name = nest.called(set);
  if (timeline.prescribed.has(set) && !timeline.shared) {
    return {
      title: `${capitalised(name)} is a root`,
      sentence: `No edge may enter a root, so ${name} chooses nothing.`,
      line: 1,
    };
  }
  const title = `${capitalised(name)} chooses nothing`;
  if (!entering.length) {
    const outcome = nest.isCircuit(set) ? "from outside, so one of its nodes will be a root" : "so it will be a root";
    return { title, sentence: `No usable edge enters ${name}${nest.isCircuit(set) ? "" : ","} ${outcome}.`, line: 1 };
  }
  const { gaining, better, improve } = comparatives(problem);
  const sentence =
    moment.notation === "reduced" && nest.isCircuit(set)
      ? `${capitalised(noEdgeExplanation(moment))}. No edge into ${name} weighs ${better} than that.`
      : `No edge into ${name} has a ${gaining} weight, so taking one would not ${improve} the total.`;
  return { title, sentence, line: 1, table: choiceTable(moment) };
}

/** "c → d → g → c", in the direction of the edges. @param {Moment} moment */
function roundTrip({ timeline: { nest }, set }) {
  const members = nest.members(set);
  const names = [members[members.length - 1], ...members.slice(0, Math.min(members.length - 1, 5))].map((member) =>
    nest.name(member),
  );
  return [...names, ...(members.length > 6 ? ["…"] : []), names[0]].join(" → ");
}

/** @param {Moment} moment @returns {Narration} */
function circuit(moment) {
  const { nest, problem } = moment.timeline;
  const members = nest.members(moment.set);
  const sentence =
    `The chosen edges form a circuit (a directed cycle): ${roundTrip(moment)}. No ${solutionNoun(problem)} has one, so we must drop one of these ` +
    `${members.length} edges. Which one depends on where the answer enters the circuit, and we do not know that yet.`;
  return { title: "The chosen edges form a circuit", sentence, line: 2 };
}

/** @param {Moment} moment @param {Contract} step @returns {Narration} */
function contraction(moment, step) {
  const { graph, nest, problem } = moment.timeline;
  const name = nest.name(moment.set);
  const title = `Contract ${roundTrip(moment)} into ${name}`;
  const nodes = listing(Array.from(nest.nodes(moment.set).slice().sort()), (node) => nest.name(node), 8);
  const merged = `We merge ${nodes} into one node, ${name}.`;
  if (moment.notation === "reduced") {
    const sentence = `${merged} Wherever we enter the circuit, we must drop the circuit’s own edge into that node. All of those edges weigh 0, so no weight changes.`;
    return { title, sentence, line: 2 };
  }
  const free = step.members.some(({ edge }) => graph.edges[edge].state) ? " that is not required" : "";
  const weakest = `${merged} If no edge enters the circuit, we drop its ${comparatives(problem).worst} edge${free}, ${graph.arrow(step.weakest)} (${pretty(step.weight)}).`;
  if (!moment.entering.length)
    return { title, sentence: `${weakest} No usable edge enters ${name}, so no weight changes.`, line: 2 };
  const example = nest.name(
    moment.timeline.memberHolding(moment.set, graph.heads[bestEdges(moment, moment.entering, 1)[0]]),
  );
  const sentence = `${weakest} If we enter at ${example}, we must drop the circuit’s own edge into ${example} instead. So each entering edge gets a new weight, its real effect on the total:`;
  return { title, sentence, line: 2, table: reweightTable(moment) };
}

/**
 * With a fixed size: why chosen edges are dropped although no other edge replaces them.
 * @param {Timeline} timeline
 * @param {number[]} edges
 */
function sizeLimitReason({ graph, problem, answer, sign, key, chooser }, edges) {
  const bar = sign * graph.units(answer.certificate?.offset ?? "0");
  const named = listing(edges, (edge) => `${graph.arrow(edge)} (${graph.text(key[chooser[edge]])})`);
  const rule = problem.size
    ? `The answer may have only ${count(problem.size, "edge")}. We keep an edge only if it weighed ${graph.text(bar)} or ${comparatives(problem).better} when it was chosen`
    : "The answer may have no edges";
  const tie =
    problem.size && edges.some((edge) => key[chooser[edge]] === bar)
      ? ". In a tie, the order of the nodes decides"
      : "";
  return `${rule}${tie}. So ${named} ${edges.length > 1 ? "are" : "is"} dropped.`;
}

/** @param {Moment} moment @param {Keep} step @returns {Narration} */
function keeping({ timeline }, { kept, dropped }) {
  const { graph, nest, problem } = timeline;
  /** @param {number[]} edges */
  const arrows = (edges) => listing(edges, (edge) => graph.arrow(edge));
  const intoRoots = `${arrows(dropped)} ${dropped.length > 1 ? "are" : "is"} dropped, because no edge may enter a root.`;
  const parts = [
    "Every node has chosen, and no circuit is left.",
    kept.length > 0 && `${arrows(kept)} ${kept.length > 1 ? "join" : "joins"} the answer.`,
    dropped.length > 0 && (spans(problem) ? intoRoots : sizeLimitReason(timeline, dropped)),
    nest.circuits.length > 0 && "Now we expand the contracted circuits, starting with the last one.",
  ];
  const title = kept.length ? "Keep the chosen edges" : "Nothing is left to choose";
  return { title, sentence: parts.filter(Boolean).join(" "), line: 3 };
}

/** Why an expansion drops what it drops. @param {Moment} moment @param {Expand} step */
export function dropReason({ timeline, set, notation }, { entering, dropped }) {
  const { graph, nest, problem } = timeline;
  const name = nest.name(set);
  const arrows = listing(dropped, (edge) => graph.arrow(edge));
  if (dropped.length > 1 && problem.size !== null) return sizeLimitReason(timeline, dropped);
  if (dropped.length > 1) {
    return `${name} contains more than one root, and no edge may enter a root, so ${arrows} are dropped.`;
  }
  const member = nest.called(timeline.chooser[dropped[0]]);
  if (entering !== null) {
    return `${graph.arrow(entering)} enters ${name} at ${member}. Only one edge may enter ${member}, so the circuit’s own edge into it, ${arrows}, is dropped.`;
  }
  const root = [...timeline.prescribed].find((node) => nest.contains(timeline.chooser[dropped[0]], node));
  if (root !== undefined) {
    return `${name} contains the root ${nest.name(root)}. No edge may enter a root, so the circuit’s edge into ${member}, ${arrows}, is dropped.`;
  }
  const low = graph.text(timeline.low[set]);
  const free = nest.members(set).some((each) => graph.edges[timeline.chosen[each]].state)
    ? " that is not required"
    : "";
  const extreme = problem.objective === "max" ? "smallest" : "largest";
  return notation === "paper"
    ? `No edge of the answer enters ${name}, but we must still break the circuit. We drop its ${comparatives(problem).worst} edge${free}, ${arrows} (${low}).`
    : `No edge of the answer enters ${name}, so one of its nodes is a root. What we subtracted at a root does not count, so we pick the node where that amount is ${extreme}${free && " and no required edge enters"}: ${low}, at ${member}. So ${arrows} is dropped.`;
}

/** @param {Moment} moment @param {Expand} step @returns {Narration} */
function expansion(moment, step) {
  const { graph, nest } = moment.timeline;
  const joining = `${listing(step.kept, (edge) => graph.arrow(edge))} ${step.kept.length > 1 ? "join" : "joins"} the answer.`;
  return {
    title: `Expand ${nest.name(moment.set)}`,
    sentence: `${dropReason(moment, step)} ${step.kept.length ? joining : ""}`.trim(),
    line: 3,
  };
}

/** " from r with one child", and so on. @param {Timeline} timeline */
function conditions({ problem: { roots, size, single_child }, graph, unreached }) {
  return [
    roots.length > 0 && ` from ${listing(roots, shortName)}`,
    unreached.size > 0 && " over the reachable nodes",
    size !== null && ` of ${count(size, "edge")}`,
    single_child && " with one child of the root",
    graph.edges.some((edge) => edge.state) && " that respects the banned and required edges",
  ]
    .filter(Boolean)
    .join("");
}

/** @param {Moment} moment @param {string} which edges are meant @returns {Narration} */
function ending(moment, which) {
  const { answer, problem } = moment.timeline;
  const total = pretty(answer.total ?? "0");
  const sentence = answer.edges.length
    ? `The ${which} ${answer.edges.length > 1 ? "edges weigh" : "edge weighs"} ${total}, and no other ${solutionNoun(problem)}${conditions(moment.timeline)} weighs ${comparatives(problem).better}.`
    : "The answer has no edges, and weighs 0.";
  return { title: "The answer", sentence, line: 0, table: answer.edges.length ? answerTable(moment) : undefined };
}
