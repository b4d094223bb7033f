// The marks of a moment in the replay.

import { bestEdges } from "../replay/step-tables.js";
import { problemMarks } from "./answer.js";
import { hueOf, outerCircuits, ringLegend } from "./marks.js";

/**
 * @import { Moment } from "../replay/moment.js"
 * @import { Question } from "../replay/practice.js"
 * @import { EdgeMark, Marks, Ring } from "./marks.js"
 */

/** Only this many of the best candidates are marked, so that the chosen edge stays easy to see. */
const MAX_CANDIDATES = 16;
const MAX_NAMED = 8;

/**
 * @param {Moment} moment @param {boolean} collapse @param {Question | null} question
 * @param {number[]} picked the edges picked so far for a circuit
 * @returns {Marks}
 */
export function replayMarks(moment, collapse, question, picked = []) {
  const { timeline, step, set, position } = moment;
  const { graph, nest, chooser, choseAt, keptAt, droppedAt, usable } = timeline;
  const base = problemMarks(timeline);
  const entering = new Set(moment.entering);
  const spotting = question?.kind === "circuit";
  const candidates = new Set(
    question
      ? spotting
        ? []
        : question.options
      : step?.kind === "choose"
        ? bestEdges(moment, moment.entering, MAX_CANDIDATES)
        : [],
  );
  const highlighted = step?.kind === "circuit" ? set : -1;

  /** @param {number} edge @returns {EdgeMark} */
  function edgeMark(edge) {
    if (spotting && picked.includes(edge)) return "taken";
    if (!usable[edge]) return base.edge(edge) === "banned" ? "banned" : "faint";
    if (keptAt[edge] <= position) return "answer";
    if (droppedAt[edge] <= position) return droppedAt[edge] === position ? "dropped" : "plain";
    if (chooser[edge] >= 0 && choseAt[chooser[edge]] <= position) {
      const circuit = nest.parent[chooser[edge]];
      return circuit >= 0 && (circuit === highlighted || moment.isContracted(circuit))
        ? `circuit${hueOf(nest, circuit)}`
        : "chosen";
    }
    if (edge === question?.chosen) return "chosen";
    if (candidates.has(edge)) return "candidate";
    return moment.isInside(edge) ? "faint" : "plain";
  }

  /** @type {Ring[]} */
  const rings = outerCircuits(
    nest,
    (circuit) => moment.isContracted(circuit) || (circuit === set && step?.kind === "expand"),
  ).map(({ set: circuit, depth }) => ({
    set: circuit,
    depth,
    label: nest.name(circuit),
    hue: hueOf(nest, circuit),
    style: !moment.isContracted(circuit) ? "opening" : circuit === (question?.set ?? set) ? "focus" : undefined,
  }));
  // A question about a circuit's own edges needs that circuit to be drawn uncollapsed.
  const opened = question && nest.isCircuit(question.set) && timeline.expandedAt[question.set] === position + 1;
  const collapsed = collapse && !opened;
  const legend = [...legendAt(moment), ...ringLegend(collapsed ? "group" : "ring", rings, "contracted circuit")];
  if (highlighted >= 0) legend.splice(2, 0, [`circuit${hueOf(nest, set)}`, "on the circuit"]);
  const glowing = question ? (question.kind === "weight" ? question.options : picked) : edgesOfStep(moment);
  const listed = question?.options ?? (collapsed ? bestEdges(moment, moment.entering, MAX_NAMED) : []);

  return {
    ...base,
    edge: edgeMark,
    label(edge) {
      const weight = moment.weight(edge);
      const change = entering.has(edge) ? moment.change(edge) : 0n;
      return { text: graph.text(weight), old: change ? graph.text(weight - change) : undefined };
    },
    glowing: new Set(glowing),
    named: collapsed ? [...new Set([...glowing, ...listed, ...edgesDecided(moment)])].slice(0, MAX_NAMED) : [],
    focus: question ? question.set : step?.kind === "choose" ? set : -1,
    nest,
    rings,
    top: collapsed ? moment.top : null,
    legend: spotting ? [["taken", "picked"], ...legend.slice(1)] : legend,
  };
}

/** The edges that a step is about. @param {Moment} moment */
function edgesOfStep({ step, set, timeline: { nest, chosen } }) {
  if (step?.kind === "choose" && step.edge !== null) return [step.edge];
  if (step?.kind === "circuit") return nest.members(set).map((member) => chosen[member]);
  return step?.kind === "expand" && step.entering !== null ? [step.entering] : [];
}

/** The edges that a step keeps or drops. @param {Moment} moment */
function edgesDecided({ step }) {
  return step?.kind === "keep" || step?.kind === "expand" ? [...step.dropped, ...step.kept] : [];
}

/** @param {Moment} moment @returns {Marks["legend"]} */
function legendAt({ step }) {
  const deciding = step?.kind === "keep" || step?.kind === "expand";
  return deciding
    ? [
        ["answer", "in the answer"],
        ["dropped", "dropped"],
      ]
    : [
        ["candidate", "candidate"],
        ["chosen", "chosen"],
      ];
}
