// Values derived from the state, computed once for both the canvas and the panels.

import { memo } from "../model/memo.js";
import { isChecking, notationOf } from "../model/view.js";
import { Moment } from "../replay/moment.js";
import { questionsAfter } from "../replay/practice.js";
import { Proof } from "../replay/proof.js";
import { openGuide } from "./guide.js";
/**
 * @import { Graph } from "../model/graph.js"
 * @import { Notation } from "../model/view.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Result, State } from "./store.js"
 */

/** The value, if it is the reply to the current request. @template T @param {Result<T>} result */
export function fresh(result) {
  return result.status === "ready" ? result.value : null;
}

/**
 * The value, or the previous one while the next is loading, so that panels do not flicker.
 * @template T
 * @param {Result<T>} result
 */
export function latest(result) {
  return result.status === "ready" || result.status === "pending" ? result.value : null;
}

const momentAt = memo(
  (/** @type {Timeline} */ timeline, /** @type {number} */ position, /** @type {Notation} */ notation) =>
    new Moment(timeline, position, notation),
);
const proofIn = memo((/** @type {Timeline} */ timeline, /** @type {Notation} */ notation) => {
  const { certificate, proved } = timeline.answer;
  return certificate && proved ? new Proof(timeline, certificate, notation) : null;
});
const questionsAt = memo(questionsAfter);
/** @type {{kind: string}[]} */
const NO_STEPS = [];

/** @param {State} state */
export function momentOf({ solved, view }) {
  const timeline = latest(solved);
  if (!timeline?.steps.length) return null;
  const position = isChecking(view) ? 0 : Math.min(view.step ?? timeline.end, timeline.end);
  return momentAt(timeline, position, notationOf(view, timeline.problem));
}

/** @param {State} state */
export function proofOf({ solved, view }) {
  const timeline = latest(solved);
  return timeline && proofIn(timeline, notationOf(view, timeline.problem));
}

/** The practice questions at the playhead. @param {State} state */
export function questionsOf(state) {
  if (!state.view.practice || state.view.check || !fresh(state.solved)) return [];
  const own = ownReplay(state);
  if (own) return own.questions(state) ?? [];
  const moment = momentOf(state);
  return moment ? questionsAt(moment) : [];
}

/** The practice question that waits for a reply, if any. @param {State} state */
export function questionOf(state) {
  return questionsOf(state).at(state.quiz.answered) ?? null;
}

/** What the open tab plays in place of the algorithm, if anything. @param {State} state */
export function ownReplay(state) {
  return openGuide(state)?.replay;
}

/** The player's steps and position. `end` is 0 when there is nothing to play. @param {State} state */
export function playhead(state) {
  const [{ view, solved }, own] = [state, ownReplay(state)];
  const steps = (!isChecking(view) && latest(own ? own.run(state) : solved)?.steps) || NO_STEPS;
  const end = steps.length && steps.length + 1;
  return { steps, end, position: Math.min((own ? view.greedyStep : view.step) ?? end, end) };
}

/** The node that is selected alone, or -1. @param {State} state @param {Graph} graph */
export function selectedNode({ selection: { nodes, edges } }, graph) {
  return nodes.size === 1 && !edges.size ? graph.number([...nodes][0]) : -1;
}

/** The server's refusal, if it is about a file other than the one that the drawing came from. @param {State} state */
export function refusedFile({ refusal, report }) {
  return refusal?.source.data === report?.source.data ? null : refusal;
}
