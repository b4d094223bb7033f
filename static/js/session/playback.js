// Moving through a replay, by hand, by the clock or by answering practice questions.

import { clamp } from "../geometry/plane.js";
import { NO_SELECTION, toggled } from "../model/edits.js";
import { isChecking } from "../model/view.js";
import { afterMove, afterReply, positionAfter } from "../replay/score.js";
import { toggleInAttempt } from "./check-answer.js";
import { fresh, ownReplay, playhead, questionOf, questionsOf } from "./derived.js";
import { NEW_ATTEMPT, NEW_QUIZ } from "./store.js";

/**
 * @import { Question, Reply, Verdict } from "../replay/practice.js"
 * @import { Store } from "./store.js"
 */

/** Milliseconds at 1×. Steps with more to read stay longer. @type {Record<string, number>} */
const DWELL = { contract: 1500, expand: 1300, circuit: 900 };
const USUAL_DWELL = 750;
/** Counting the questions that a jump skips visits the whole graph at each step, and may make this many visits. */
const MAX_COUNTING = 2_000_000;

/** Steps of a graph with more nodes than this are too fast to be read if they come within so many milliseconds. */
const FAST_REPLAY = { nodes: 120, milliseconds: 110 };

/** Keeps `fastReplay` up to date. @param {Store} store */
function detectFastReplay(store) {
  let [recent, frame, timer] = [false, 0, 0];
  function endBurst() {
    recent = false;
    if (store.state.fastReplay) store.set({ fastReplay: false });
  }
  store.watchFirst(
    ({ view }) => [view.step],
    ({ doc, fastReplay }) => {
      if (doc.nodes.length <= FAST_REPLAY.nodes) return;
      if (recent && !fastReplay) store.set({ fastReplay: true });
      recent = true;
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      // The wait starts after the step is painted, or a slow machine would never count as fast.
      frame = requestAnimationFrame(() => {
        frame = requestAnimationFrame(() => {
          timer = setTimeout(endBurst, FAST_REPLAY.milliseconds);
        });
      });
    },
  );
}

export class Playback {
  /** The steps that were last moved through. @type {unknown} */
  #walked = null;

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    detectFastReplay(store);
    let timer = 0;
    store.watch(
      (state) => [state.playing, state.speed, state.view, state.solved, ownReplay(state)?.run(state), state.quiz],
      (state) => {
        clearTimeout(timer);
        if (!state.playing || questionOf(state)) return;
        const { steps, position, end } = playhead(state);
        if (position >= end) return store.set({ playing: false });
        const dwell = DWELL[steps[position - 1]?.kind] ?? USUAL_DWELL;
        timer = setTimeout(() => this.#show(position + 1), dwell / state.speed);
      },
    );
    // A link may name a step that its replay does not have.
    store.watch(
      (state) => [state.solved, state.view.step],
      ({ solved, view }) => {
        const timeline = fresh(solved);
        if (timeline?.steps.length && view.step !== null && view.step >= timeline.end)
          store.setView({ step: isChecking(view) ? 0 : null });
      },
    );
  }

  /** @param {number} position @param {Verdict | null} verdict */
  #show(position, verdict = null) {
    const { state } = this.store;
    const { end, steps } = playhead(state);
    if (!end) return;
    this.#walked = steps;
    const step = position >= end ? null : clamp(position, 0, end);
    // The arrow keys nudge a selection, and someone who is stepping wants them to go on stepping.
    this.store.set({ selection: NO_SELECTION, quiz: { ...this.#quizAt(clamp(position, 0, end)), verdict } });
    if (ownReplay(state)) this.store.setView({ greedyStep: step, tree: false });
    else this.store.setView({ step, tree: false, tab: state.view.tab === "text" ? "text" : "steps" });
  }

  /** The algorithm and each kind of greedy ask different questions, so a score never carries over. */
  get #quiz() {
    const { state } = this.store;
    const replay = ownReplay(state) ? state.view.greedy : "";
    return state.quiz.replay === replay ? state.quiz : { ...NEW_QUIZ, replay };
  }

  /** The quiz once the playhead has moved here, by whatever means. @param {number} position */
  #quizAt(position) {
    const [{ state }, { score, replay }] = [this.store, this.#quiz];
    if (!state.view.practice) return NEW_QUIZ;
    const field = ownReplay(state) ? "greedyStep" : "step";
    /** @param {number} at */
    const questionsAt = (at) => questionsOf({ ...state, view: { ...state.view, [field]: at } });
    const most = Math.max(MAX_COUNTING / (state.doc.nodes.length + state.doc.edges.length), 10);
    return { ...NEW_QUIZ, replay, score: afterMove(score, playhead(state).position, position, questionsAt, most) };
  }

  /** @param {number} position */
  goTo(position) {
    this.store.set({ playing: false });
    this.#show(position);
  }

  /** Forward from an answer that has not been replayed yet begins the replay. @param {number} by */
  move(by) {
    const { state } = this.store;
    const { position, end, steps } = playhead(state);
    const skipped = by > 0 ? questionOf(state) : null;
    this.goTo(by > 0 && position >= end && this.#walked !== steps ? 0 : (skipped?.leadsTo ?? position + by));
  }

  toggle() {
    const { position, end } = playhead(this.store.state);
    if (position >= end) this.#show(0);
    this.store.set({ playing: end > 0 && !this.store.state.playing });
  }

  /** @param {boolean} practice */
  setPractice(practice) {
    const { state } = this.store;
    const { step, greedyStep } = state.view;
    this.store.set({ quiz: NEW_QUIZ, attempt: NEW_ATTEMPT, playing: false });
    this.store.dismiss("practice");
    if (practice) this.store.setView({ tree: false });
    this.store.setView({ check: false });
    if (ownReplay(state))
      this.store.setView({ practice, step: null, greedyStep: practice ? (greedyStep ?? 0) : greedyStep });
    else this.store.setView({ practice, tab: "steps", step: practice ? (step ?? 0) : step });
  }

  /** Changes the way of practising. Each keeps what was done in it. @param {boolean} check */
  setChecking(check) {
    if (check === this.store.state.view.check) return;
    this.store.set({ playing: false, selection: NO_SELECTION });
    this.store.setView({ check, tree: false, step: this.store.state.view.step ?? 0 });
  }

  /** How a picked edge counts just now: as the reply, as one of several, or not at all. */
  get picking() {
    const kind = questionOf(this.store.state)?.kind;
    if (isChecking(this.store.state.view) || kind === "circuit") return "several";
    return kind === "edge" ? "one" : null;
  }

  /** @param {number} edge */
  pick(edge) {
    const { view, quiz } = this.store.state;
    if (isChecking(view)) return toggleInAttempt(this.store, edge);
    if (this.picking === "one") return this.reply(edge);
    this.store.set({ quiz: { ...quiz, picked: toggled(new Set(quiz.picked), new Set([edge])) } });
  }

  /** Answers the practice question. @param {Reply} reply */
  reply(reply) {
    const question = questionOf(this.store.state);
    if (question) this.#settle(question, question.judge(reply));
  }

  /** Gives away the answer to this question, and to no other. */
  showAnswer() {
    const question = questionOf(this.store.state);
    if (question) this.#settle(question, { right: null, message: question.tell() });
  }

  /** @param {Question} question @param {Verdict} verdict */
  #settle(question, verdict) {
    const [quiz, { position }] = [this.#quiz, playhead(this.store.state)];
    const score = afterReply(quiz.score, question, position, quiz.answered, verdict.right);
    this.store.set({ quiz: { ...quiz, score, verdict, answered: quiz.answered + Number(verdict.right !== false) } });
    if (!questionOf(this.store.state)) this.#show(positionAfter(question, position), verdict);
  }
}
