// The text for each position of the replay, with the user's node names and in either notation.

import { shortName } from "../geometry/text.js";
import { pretty } from "../model/decimal.js";
import { isFree, spans } from "../model/document.js";
import { capitalised, comparatives, count, listing, solutionNoun } from "../model/phrases.js";
import { answerTable, choiceTable, reweightTable, runningTotal } from "./step-tables.js";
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
    "Contract a circuit, reweight what enters",
    "Expand the circuits, last to first",
  ],
  reduced: [
    "Choose each node’s best entering edge, and subtract its weight from all that enter",
    "Contract a circuit of zeros",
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
  const proviso =
    notation === "paper" ? `, if its weight is ${gaining}` : ", unless leaving the node unentered is as good";
  const entersRoot = graph.heads.some((head) => prescribed.has(head));
  const parts = [
    `Node by node, choose the ${best} entering edge${isFree(problem) ? proviso : ""}.`,
    problem.size === null && !shared && "If the choices never close a circuit, they are the answer.",
    entersRoot && !shared && `Edges into ${roots} are set aside, because nothing enters a root.`,
    shared && `As in the paper, edges into ${roots} take part too: this first phase is the same for every root.`,
    problem.single_child && `Edges from ${roots} wait until nothing else enters, so that the root gets only one child.`,
    problem.size !== null && `The size, ${count(problem.size, "edge")}, matters only once all have chosen.`,
    graph.edges.some((edge) => edge.state === "banned") && "Banned edges are set aside.",
    graph.edges.some((edge) => edge.state === "required") &&
      "Other edges into the head of a required edge are set aside.",
    graph.edges.some((edge) => edge.source === edge.target) && "A loop is a circuit by itself, so it is never chosen.",
  ];
  return { title: "Start", sentence: parts.filter(Boolean).join(" "), line: 0 };
}

/** In reduced costs, explains the weight that an edge into a circuit must improve on. @param {Moment} moment */
export function noEdgeExplanation({ timeline: { graph, nest, low }, set }) {
  return `taking no edge counts as ${graph.text(-low[set])}, because ${nest.name(set)} would then hold a root, whose reductions (${graph.text(low[set])}) are taken back`;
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
    timeline.waits(edge) && `Only edges from the root enter ${name}, so they wait no longer.`,
    rivals.length < entering.length && "Edges from the root wait, even better ones.",
    graph.edges[edge].state === "required" && `${arrow} is required, so ${name} takes it, at ${weight}.`,
    rivals.length === 1 &&
      !graph.edges[edge].state &&
      `${arrow}, at ${weight}, is the only ${kind} that ${name} can take.`,
    rivals.length > 1 && `Of the ${rivals.length} edges that ${name} can take, ${arrow} is the ${best}, at ${weight}.`,
    ties.length > 0 && `It ties with ${listing(ties, (tie) => graph.arrow(tie))}; the earlier edge wins.`,
    moment.notation === "reduced" &&
      isFree(problem) &&
      nest.isCircuit(set) &&
      `That is worth taking: ${noEdgeExplanation(moment)}.`,
    moment.notation === "reduced" && `Subtract ${weight} from every edge into ${name}, which makes the chosen one 0.`,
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
    const outcome = nest.isCircuit(set) ? "from outside, so a root will lie inside it" : "so it will be a root";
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
    `The chosen edges run ${roundTrip(moment)}. No ${solutionNoun(problem)} has a circuit, so one of these ` +
    `${members.length} edges has to go. Which one depends on how the circuit is entered, and that is not known yet.`;
  return { title: "The choices close a circuit", sentence, line: 2 };
}

/** @param {Moment} moment @param {Contract} step @returns {Narration} */
function contraction(moment, step) {
  const { graph, nest, problem } = moment.timeline;
  const name = nest.name(moment.set);
  const title = `Contract ${roundTrip(moment)} into ${name}`;
  const nodes = listing(Array.from(nest.nodes(moment.set).slice().sort()), (node) => nest.name(node), 8);
  const merged = `${name} stands for ${nodes}.`;
  if (moment.notation === "reduced") {
    const sentence = `${merged} Every edge of the circuit weighs 0, so it makes no difference which of them an entering edge pushes out. No weight changes.`;
    return { title, sentence, line: 2 };
  }
  const free = step.members.some(({ edge }) => graph.edges[edge].state) ? " that may go" : "";
  const weakest = `${merged} If nothing enters it, it drops its ${comparatives(problem).worst} edge${free}, ${graph.arrow(step.weakest)} at ${pretty(step.weight)}.`;
  if (!moment.entering.length)
    return { title, sentence: `${weakest} No usable edge enters ${name}, so no weight changes.`, line: 2 };
  const sentence = `${weakest} An entering edge pushes out the circuit edge where it arrives instead. Its new weight is what it would add to the total, counting that exchange:`;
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
    ? `There is room for only ${count(problem.size, "edge")}. To stay, a choice must have weighed ${graph.text(bar)} or ${comparatives(problem).better} when it was made`
    : "There is no room for any edge";
  const tie =
    problem.size && edges.some((edge) => key[chooser[edge]] === bar)
      ? ", and ties at that weight are settled in node order"
      : "";
  return `${rule}${tie}. So ${named} ${edges.length > 1 ? "are" : "is"} dropped.`;
}

/** @param {Moment} moment @param {Keep} step @returns {Narration} */
function keeping({ timeline }, { kept, dropped }) {
  const { graph, nest, problem } = timeline;
  /** @param {number[]} edges */
  const arrows = (edges) => listing(edges, (edge) => graph.arrow(edge));
  const intoRoots = `${arrows(dropped)} ${dropped.length > 1 ? "are" : "is"} dropped, because nothing may enter a root.`;
  const parts = [
    "Every node has had its turn and no circuit is left.",
    kept.length > 0 && `${arrows(kept)} ${kept.length > 1 ? "join" : "joins"} the answer.`,
    dropped.length > 0 && (spans(problem) ? intoRoots : sizeLimitReason(timeline, dropped)),
    nest.circuits.length > 0 && "Now the contracted circuits expand, last to first.",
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
    return `${name} holds more than one root, and nothing may enter a root, so ${arrows} are dropped.`;
  }
  const member = nest.called(timeline.chooser[dropped[0]]);
  if (entering !== null) {
    return `${graph.arrow(entering)} enters ${name} at ${member}. Only one edge may enter ${member}, so the circuit’s own edge into it, ${arrows}, is dropped.`;
  }
  const root = [...timeline.prescribed].find((node) => nest.contains(timeline.chooser[dropped[0]], node));
  if (root !== undefined) {
    return `${name} holds the root ${nest.name(root)}. Nothing may enter a root, so the circuit’s edge into ${member}, ${arrows}, is dropped.`;
  }
  const low = graph.text(timeline.low[set]);
  const free = nest.members(set).some((each) => graph.edges[timeline.chosen[each]].state) ? " that may go" : "";
  const extreme = problem.objective === "max" ? "smallest" : "largest";
  return notation === "paper"
    ? `No edge of the answer enters ${name}, so a circuit edge has to go with nothing in its place. That is the ${comparatives(problem).worst}${free}, ${arrows} at ${low}.`
    : `No edge of the answer enters ${name}, so it holds a root. A root’s reductions are taken back at the end, so the root goes where they are ${extreme}${free && " and no required edge enters"}: ${low}, at ${member}. So ${arrows} is dropped.`;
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
    unreached.size > 0 && " over the nodes within reach",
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
