// Moving through a replay, by hand, by the clock or by answering practice questions.

import { clamp } from "../geometry/plane.js";
import { NO_SELECTION } from "../model/edits.js";
import { fresh, ownReplay, playhead, questionOf } from "./derived.js";
import { NEW_QUIZ } from "./store.js";

/**
 * @import { Verdict } from "../replay/practice.js"
 * @import { Store } from "./store.js"
 */

/** Milliseconds at 1×. Steps with more to read stay longer. @type {Record<string, number>} */
const DWELL = { contract: 1500, expand: 1300, circuit: 900 };
const USUAL_DWELL = 750;

export class Playback {
  /** The steps that were last moved through. @type {unknown} */
  #walked = null;

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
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
        if (timeline?.steps.length && view.step !== null && view.step >= timeline.end) store.setView({ step: null });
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
    this.store.set({ selection: NO_SELECTION, quiz: { ...state.quiz, answered: 0, missed: false, verdict } });
    if (ownReplay(state)) this.store.setView({ greedyStep: step, tree: false });
    else this.store.setView({ step, tree: false, tab: state.view.tab === "text" ? "text" : "steps" });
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
    if (skipped && !state.quiz.missed) this.store.set({ quiz: { ...state.quiz, asked: state.quiz.asked + 1 } });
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
    this.store.set({ quiz: NEW_QUIZ, playing: false });
    if (practice) this.store.setView({ tree: false });
    if (ownReplay(state))
      this.store.setView({ practice, step: null, greedyStep: practice ? (greedyStep ?? 0) : greedyStep });
    else this.store.setView({ practice, tab: "steps", step: practice ? (step ?? 0) : step });
  }

  /**
   * Answers the practice question: an edge, a typed weight, or null for no edge.
   * @param {number | string | null} reply
   */
  reply(reply) {
    const question = questionOf(this.store.state);
    if (!question) return;
    const { quiz } = this.store.state;
    const verdict = question.judge(reply);
    const first = Number(!quiz.missed);
    const score = { asked: quiz.asked + first, right: quiz.right + (verdict.right ? first : 0) };
    this.store.set({
      quiz: { ...score, verdict, missed: !verdict.right, answered: quiz.answered + Number(verdict.right) },
    });
    if (!questionOf(this.store.state)) this.#show(question.leadsTo ?? playhead(this.store.state).position + 1, verdict);
  }
}
