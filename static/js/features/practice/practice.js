// The card that asks for the next step, and says how the last reply went.

import { graphOf } from "../../model/graph.js";
import { problemName } from "../../model/words.js";
import { playhead, questionOf } from "../../session/derived.js";
import { button, icon, pointsAt } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
/**
 * @import { Question } from "../../replay/practice.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

/** @param {Store} store @param {Playback} playback @param {(() => void) | null} newExercise */
export function practiceView(store, playback, newExercise) {
  const { state } = store;
  const { verdict, right, asked } = state.quiz;
  const { position, end } = playhead(state);
  const [question, finished] = [questionOf(state), position >= end];
  const { title, problem } = state.doc;
  const task = `${title && `${title}. `}Find the ${problemName(problem).toLowerCase()} by predicting the algorithm’s steps: the edges it chooses, the new weights, and the edges it drops.`;
  const score = asked > 0 && `${right} of ${asked} right at the first try`;
  return h(
    "div.practice",
    { role: "group", "aria-label": "Practice" },
    verdict &&
      h(
        "p.verdict",
        { "data-right": String(verdict.right) },
        icon(verdict.right ? "check" : "close"),
        h("span", null, verdict.message),
      ),
    question && [
      h("p.prompt", null, question.prompt),
      question.kind === "edge" ? edgeChoices(store, playback, question) : weightField(store, playback),
    ],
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
            button(question ? "Show me" : "Continue", () => playback.move(1), {
              class: question ? "quiet" : "primary",
            }),
            !position && newExercise && button("New exercise", newExercise),
            score && h("span.muted", null, score),
          ],
    ),
  );
}

/** @param {Store} store @param {Playback} playback @param {Question} question */
function edgeChoices(store, playback, { options, mayPass }) {
  const graph = graphOf(store.state.doc);
  return [
    h("p.muted", null, "Pick it on the drawing, or here:"),
    h(
      "div.row.choices",
      null,
      options.map((edge) =>
        button(graph.arrow(edge), () => playback.reply(edge), pointsAt(store, { kind: "edge", index: edge })),
      ),
      mayPass && button("No edge", () => playback.reply(null)),
    ),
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
  return h("form.row", { onsubmit, key: state.view.step }, field, h("button.primary", null, "Check"));
}

/** @param {Store} store @param {Playback} playback */
export function practiceSwitch({ state: { view } }, playback) {
  return button("Practice", () => playback.setPractice(!view.practice), {
    "aria-pressed": view.practice,
    title: "Predict each step yourself",
  });
}
