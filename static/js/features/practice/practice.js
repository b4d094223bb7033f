// The practice card: it asks for the next step and shows the verdict on the last reply, or checks a whole answer.

import { taskText } from "../../model/phrases.js";
import { isChecking } from "../../model/view.js";
import { scoreText } from "../../replay/score.js";
import { ownReplay, playhead, questionOf } from "../../session/derived.js";
import { button, segmented } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { checkView } from "./check.js";
import { edgeButtons, edgePicker, verdictView } from "./controls.js";
/**
 * @import { Question } from "../../replay/practice.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

/** @param {Store} store @param {Playback} playback @param {(() => void) | null} newExercise */
export function practiceView(store, playback, newExercise) {
  const { state } = store;
  const checking = isChecking(state.view);
  return h(
    "div.practice",
    { role: "group", "aria-label": "Practice" },
    state.canCheck &&
      !ownReplay(state) &&
      segmented(
        "Way to practise",
        [
          [false, "Step by step", "Predict each step of the algorithm"],
          [true, "Check my answer", "Pick the edges that you got on paper"],
        ],
        checking,
        (check) => playback.setChecking(check),
      ),
    ...(checking ? checkView : stepByStep)(store, playback, newExercise),
  );
}

/** @param {Store} store @param {Playback} playback @param {(() => void) | null} newExercise */
function stepByStep(store, playback, newExercise) {
  const { state } = store;
  const { position, end } = playhead(state);
  const [question, finished] = [questionOf(state), position >= end];
  const { title, problem } = state.doc;
  const task = `${title && `${title}. `}${taskText(problem)} by predicting the algorithm’s steps: the edges it chooses, the circuits, the new weights, and the edges it drops.`;
  const score = scoreText(state.quiz.score);
  return [
    state.quiz.verdict && verdictView(state.quiz.verdict),
    question && [h("p.prompt", null, question.prompt), ...REPLIES[question.kind](store, playback, question)],
    !question && !finished && h("p.muted", null, position ? "The next step needs no prediction." : task),
    finished && h("p.prompt", null, score ? `Finished: ${score}.` : "This is the end of the replay."),
    h(
      "div.row",
      null,
      finished
        ? [
            newExercise && button("New exercise", newExercise, { class: "primary" }),
            button("Start over", () => playback.setPractice(true)),
          ]
        : [
            question
              ? button("Show me", () => playback.showAnswer(), { class: "quiet" })
              : button("Continue", () => playback.move(1), { class: "primary" }),
            !position && newExercise && button("New exercise", newExercise),
            score && h("span.muted", null, score),
          ],
    ),
  ];
}

const REPLIES = { edge: edgeChoices, circuit: circuitChoices, weight: weightField };

/** @param {Store} store @param {Playback} playback @param {Question} question */
function edgeChoices(store, playback, { options, mayPass }) {
  return [
    h("p.muted", null, "Pick it on the drawing, or here:"),
    h(
      "div.row.choices",
      null,
      edgeButtons(store, playback, options),
      mayPass && button("No edge", () => playback.reply(null)),
    ),
  ];
}

/** @param {Store} store @param {Playback} playback @param {Question} question */
function circuitChoices(store, playback, { options }) {
  const { picked } = store.state.quiz;
  const listed = [...options, ...picked.filter((edge) => !options.includes(edge))];
  return [
    // Before the list, which on a phone extends below the screen.
    h(
      "div.row.submit",
      null,
      button("Check", () => playback.reply(picked), { class: "primary", disabled: !picked.length }),
      h("span.muted", null, "Pick on the drawing, or below."),
    ),
    edgePicker(store, playback, listed, picked),
  ];
}

/** @param {Store} store @param {Playback} playback */
function weightField({ state }, playback) {
  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    playback.reply(String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("weight")));
  }
  const field = h("input", {
    name: "weight",
    "aria-label": "New weight",
    autocomplete: "off",
    size: 8,
    "data-takes-focus": true,
  });
  return [h("form.row", { onsubmit, key: state.view.step }, field, h("button.primary", null, "Check"))];
}

/** @param {Store} store @param {Playback} playback */
export function practiceSwitch({ state: { view } }, playback) {
  return button("Practice", () => playback.setPractice(!view.practice), {
    "aria-pressed": view.practice,
    title: "Predict each step yourself, or check an answer of your own",
  });
}
