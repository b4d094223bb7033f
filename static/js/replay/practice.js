// Practice: what to ask before a step is shown, and how to judge the reply. An edge that ties with the replay's is
// right.

import { parseDecimal, pretty } from "../model/decimal.js";
import { isFree } from "../model/document.js";
import { capitalised, comparatives, operand } from "../model/phrases.js";
import { circuitQuestions } from "./circuit-question.js";
import { Moment } from "./moment.js";
import { dropReason, noEdgeExplanation } from "./narration.js";
import { bestEdges, formulaOne } from "./step-tables.js";

/**
 * @import { Expand } from "./types.js"
 * @typedef {{right: boolean | null, message: string}} Verdict `right` is null for an answer that was shown
 * @typedef {number | number[] | string | null} Reply an edge, a circuit's edges, a typed weight, or null for no edge
 * @typedef {object} Question
 * @property {"edge" | "circuit" | "weight"} kind
 * @property {string} prompt
 * @property {number} set the set to look at
 * @property {number[]} options the edges to pick from, or the one whose weight is asked
 * @property {number} [chosen] an edge that the question takes as chosen already
 * @property {number} [leadsTo] the position after a right reply, if not the next
 * @property {boolean} [mayPass] whether "no edge" is offered
 * @property {(reply: Reply) => Verdict} judge
 * @property {() => string} tell the answer, for "Show me"
 */

const MAX_OPTIONS = 30;

/** The questions about the step after `now`, in order. @param {Moment} now @returns {Question[]} */
export function questionsAfter(now) {
  const next = new Moment(now.timeline, now.position + 1, now.notation);
  const { step, entering } = next;
  if (step?.kind === "expand") return step.dropped.length === 1 ? [dropQuestion(next, step)] : [];
  if (step?.kind === "circuit") return circuitQuestions(now, next.set);
  if (!entering.length) return [];
  if (step?.kind === "contract") return now.notation === "paper" ? weightQuestions(next) : [];
  return [choiceQuestion(now, next), ...(now.notation === "reduced" ? weightQuestions(next) : [])];
}

/** @param {string} message @returns {Verdict} */
const right = (message) => ({ right: true, message });
/** @param {string} message @returns {Verdict} */
const wrong = (message) => ({ right: false, message });

/** @param {Moment} now @param {Moment} next @returns {Question} */
function choiceQuestion(now, next) {
  const { timeline, set, entering } = next;
  const { graph, nest, problem, sign } = timeline;
  const [name, chosen, { best, better, gaining, improve }] = [
    nest.called(set),
    timeline.chosen[set],
    comparatives(problem),
  ];
  const mayPass = isFree(problem) && !graph.edges[chosen]?.state;
  const goesOn = `The replay continues with ${chosen < 0 ? "no edge" : graph.arrow(chosen)}.`;
  /** @param {number} edge */
  const weighs = (edge) => `${graph.arrow(edge)} weighs ${graph.text(now.weight(edge))}`;
  const passing =
    now.notation === "reduced" && nest.isCircuit(set)
      ? noEdgeExplanation(next)
      : `only a ${gaining} weight would ${improve} the total`;

  /** @type {Question["judge"]} */
  function judge(reply) {
    if (typeof reply !== "number") {
      return chosen < 0
        ? right(`Right: no edge into ${name} would ${improve} the total.`)
        : wrong(`An edge into ${name} is worth taking. Remember that ${passing}.`);
    }
    if (!entering.includes(reply)) {
      const enters = nest.contains(set, graph.heads[reply]) && !nest.contains(set, graph.tails[reply]);
      const outside = nest.contains(set, graph.heads[reply]) ? " from outside" : "";
      return wrong(
        `${graph.arrow(reply)} ${enters ? "cannot be used in this problem" : `does not enter ${name}${outside}`}. Look at the edges that point into ${name}.`,
      );
    }
    if (reply === chosen) return right(`Right: ${weighs(reply)}, the ${best} that ${name} can take.`);
    if (timeline.waits(reply) && !timeline.waits(chosen))
      return wrong("An edge from the root is chosen only when there is no other edge.");
    if (sign * timeline.weightInto(reply, set) >= sign * timeline.key[set])
      return right(`Right: that is a tie. ${goesOn}`);
    return wrong(
      chosen < 0
        ? `${weighs(reply)}, and ${passing}.`
        : `${weighs(reply)}, but another edge into ${name} weighs ${better}.`,
    );
  }
  const options = [...new Set([...bestEdges(next, entering, MAX_OPTIONS), ...(chosen < 0 ? [] : [chosen])])];
  return {
    kind: "edge",
    prompt: `Which edge does ${name} choose?`,
    set,
    options: options.sort((a, b) => a - b),
    mayPass,
    judge,
    tell: () =>
      chosen < 0
        ? `No edge into ${name} would ${improve} the total.`
        : `${weighs(chosen)}, the ${best} that ${name} can take.`,
  };
}

/** @param {Moment} next @returns {Question[]} */
function weightQuestions(next) {
  const { timeline, set } = next;
  const { graph, nest, problem } = timeline;
  const paper = next.notation === "paper";
  const others = bestEdges(next, next.entering).filter((edge) => paper || edge !== timeline.chosen[set]);
  const edge = others.find((other) => next.change(other) !== 0n) ?? (paper ? others[0] : undefined);
  if (edge === undefined) return [];
  const [weight, change] = [next.weight(edge), next.change(edge)];
  const working = paper ? formulaOne(next, edge) : `${graph.text(weight - change)} − ${operand(graph.text(-change))}`;
  const holdsRequired = paper && nest.members(set).some((member) => graph.edges[timeline.chosen[member]].state);
  const weakest = `${comparatives(problem).worst} edge${holdsRequired ? " that is not required" : ""}`;
  const rule = paper
    ? `Add the weight of the circuit’s ${weakest}, and subtract the weight of the circuit edge that it would replace`
    : "Subtract the weight of the chosen edge";
  const event = paper
    ? `The circuit is contracted next. An entering edge’s new weight is its old weight, plus the weight of the circuit’s ${weakest}, minus the weight of the circuit edge that it would replace`
    : `${capitalised(nest.called(set))} chooses ${graph.arrow(timeline.chosen[set])}`;
  /** @type {Question["judge"]} */
  function judge(reply) {
    const typed = parseDecimal(String(reply));
    if (typed === null) return wrong("Type a number, such as 3 or −2.5.");
    if (pretty(typed) === graph.text(weight)) return right(`Right: ${working} = ${graph.text(weight)}.`);
    return wrong(`Not ${pretty(typed)}. ${rule}: ${working}.`);
  }
  return [
    {
      kind: "weight",
      prompt: `${event}. What does ${graph.arrow(edge)} weigh ${paper ? "then" : "after the subtraction"}?`,
      set,
      options: [edge],
      chosen: paper ? undefined : timeline.chosen[set],
      judge,
      tell: () => `${graph.arrow(edge)} now weighs ${working} = ${graph.text(weight)}.`,
    },
  ];
}

/** @param {Moment} next @param {Expand} step @returns {Question} */
function dropQuestion(next, step) {
  const { timeline, set } = next;
  const { graph, nest, chooser, key } = timeline;
  const [name, [dropped]] = [nest.name(set), step.dropped];
  const options = [...step.kept, dropped].sort((a, b) => a - b);
  const open = step.entering === null && !timeline.prescribed.size;
  /** @type {Question["judge"]} */
  function judge(reply) {
    if (reply === dropped) return right(`Right: ${graph.arrow(dropped)} is dropped.`);
    if (typeof reply !== "number" || !options.includes(reply))
      return wrong(`That edge is not on the circuit of ${name}.`);
    if (graph.edges[reply].state) return wrong(`${graph.arrow(reply)} is required, so it stays.`);
    if (open && key[chooser[reply]] === key[chooser[dropped]]) {
      return right(`Right: that is a tie. The replay drops ${graph.arrow(dropped)}.`);
    }
    return wrong(`${graph.arrow(reply)} stays. ${dropReason(next, step)}`);
  }
  const tell = () => `${graph.arrow(dropped)} is dropped.`;
  return { kind: "edge", prompt: `${name} expands. Which edge of its circuit is dropped?`, set, options, judge, tell };
}
