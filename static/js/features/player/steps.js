// The Steps tab: what the step did, its sums, and its line of the algorithm.

import { isChecking, notationOf } from "../../model/view.js";
import { LINES, narrate } from "../../replay/narration.js";
import { marksOf } from "../../session/current-marks.js";
import { latest, momentOf, questionOf } from "../../session/derived.js";
import { button, checkbox, narrationView, segmented } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { aboutView } from "../notes/about.js";
import { practiceSwitch, practiceView } from "../practice/practice.js";
import { showsTree } from "../tree/visibility.js";
/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 * @import { Tab } from "../../ui/side.js"
 * @typedef {{newExercise: () => void, editNote: () => void, lesson: () => string | null}} InEditor what only the editor
 *   offers. `lesson` is its address, or null on the visitor's own drawing
 */

/** @param {Store} store */
export function notationSwitch(store) {
  const { view, doc } = store.state;
  return segmented(
    "Notation",
    [
      [
        "paper",
        "Edmonds’ formula",
        "Change weights only when a circuit is contracted, by formula (1) of Edmonds’ paper",
      ],
      ["reduced", "Reduced costs", "Subtract each chosen weight from the edges into its node, as most courses do"],
    ],
    notationOf(view, doc.problem),
    (notation) => {
      store.setView({ notation });
      store.set({ quiz: { ...store.state.quiz, answered: 0, picked: [], verdict: null } });
    },
  );
}

/** @param {Store} store @param {Playback} playback @param {InEditor | null} inEditor */
function stepsView(store, playback, inEditor) {
  const { state } = store;
  const { view, doc } = state;
  const moment = momentOf(state);
  const newExercise = inEditor?.newExercise ?? null;
  /** @param {string} [place] */
  const about = (place) => aboutView(state, inEditor?.editNote, place);
  if (!moment || !doc.edges.length) {
    const answer = latest(state.solved)?.answer;
    const why =
      answer?.status === "infeasible" && doc.edges.length
        ? "There is nothing to replay until the problem has a solution."
        : "Draw a graph, and the algorithm replays on it here.";
    return [
      about(),
      answer && h("p.muted", null, why),
      view.practice && practiceSwitch(store, playback),
      !doc.nodes.length && newExercise && button("New exercise", newExercise),
    ];
  }
  if (isChecking(view))
    return [
      practiceView(store, playback, newExercise),
      about("below"),
      h("div.row.settings", null, practiceSwitch(store, playback)),
    ];
  const narration = narrate(moment, { inTree: showsTree(state), collapsed: marksOf(state).top !== null });
  const question = questionOf(state);
  const settings = h("div.row.settings", null, practiceSwitch(store, playback));
  return [
    moment.finished &&
      !view.practice &&
      !state.reading &&
      inEditor?.lesson() &&
      h("p", null, h("a.link", { href: inEditor.lesson() }, "New to this? Take the ten-minute lesson")),
    moment.finished && about(),
    moment.timeline.shared &&
      newExercise &&
      (moment.finished || !moment.position) &&
      checkbox("Include edges into the root", true, () => store.setView({ shared: false }), {
        hint: "As in Edmonds’ paper, where the first phase is the same for every root.",
      }),
    view.practice && practiceView(store, playback, newExercise),
    h(
      "div.narration",
      { class: question && "earlier" },
      narrationView(moment.finished ? { ...narration, table: undefined } : narration, store),
    ),
    moment.finished &&
      !view.practice &&
      h(
        "p.muted",
        null,
        "Press Play, or go step by step, to see how the answer is found.",
        view.notation === null &&
          moment.notation === "reduced" &&
          " For a minimum, the steps use reduced costs. You can change that under Replay options.",
        doc.noteFor && inEditor && !state.reading && " You can also edit the drawing.",
      ),
    !moment.finished && about(moment.position ? "below midway" : "below"),
    !moment.finished &&
      h(
        "ol.algorithm",
        { "aria-label": "The algorithm" },
        LINES[moment.notation].map((line, index) =>
          h("li", { "aria-current": narration.line === index + 1 ? "step" : undefined }, line),
        ),
      ),
    settings,
  ];
}

/** @param {Store} store @param {Playback} playback @param {InEditor | null} inEditor @returns {Tab} */
export function stepsTab(store, playback, inEditor) {
  return {
    id: "steps",
    label: "Steps",
    view: () => stepsView(store, playback, inEditor),
    needs: ({ quiz, attempt, reading }) => [quiz, attempt, reading, inEditor?.lesson()],
  };
}
