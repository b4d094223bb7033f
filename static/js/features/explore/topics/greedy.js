import { problemMarks } from "../../../marks/answer.js";
import { withEdges, without } from "../../../marks/marks.js";
import { memo } from "../../../model/memo.js";
import { comparatives } from "../../../model/phrases.js";
import { narrateGreedy } from "../../../replay/greedy-narration.js";
import { greedyQuestions } from "../../../replay/greedy-practice.js";
import { fresh, playhead } from "../../../session/derived.js";
import { ReactiveRequest } from "../../../session/reactive-request.js";
import { narrationView, requestStatusView, segmented } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";
import { practiceSwitch, practiceView } from "../../practice/practice.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Marks } from "../../../marks/marks.js"
 * @import { Timeline } from "../../../replay/timeline.js"
 * @import { GreedyRun } from "../../../replay/types.js"
 * @import { Playback } from "../../../session/playback.js"
 * @import { State } from "../../../session/store.js"
 * @import { Topic } from "../explore.js"
 */

/** @type {ReactiveRequest<GreedyRun>} */
const request = new ReactiveRequest(
  ({ doc, view }) => [doc.problem, view.greedy],
  (post, { view }) => post("greedy", view.greedy === "forest" ? { directed: 0 } : { ties: view.greedy }),
);
const [marked, questionsAt] = [memo(greedyMarks), memo(greedyQuestions)];

/** @type {Topic} */
export const greedy = {
  id: "greedy",
  label: "Greedy",
  view: greedyView,
  request,
  marks(state, timeline) {
    const run = fresh(request.result(state));
    return run && marked(timeline, run, playhead(state).position, state.view.greedy === "forest");
  },
  replay: {
    run: (state) => request.result(state),
    narration: greedyNarration,
    questions(state) {
      const [timeline, run] = [fresh(state.solved), fresh(request.result(state))];
      return timeline && run && questionsAt(timeline, run, playhead(state).position, state.view.greedy === "forest");
    },
  },
};

/** @param {State} state */
function greedyNarration(state) {
  const [timeline, run] = [fresh(state.solved), fresh(request.result(state))];
  const { position, end } = playhead(state);
  return timeline && run && narrateGreedy(timeline, run, end ? position : 1, state.view.greedy === "forest");
}

/** @param {Commands} commands @param {Playback} playback */
function greedyView({ store }, playback) {
  const { state } = store;
  const narration = greedyNarration(state);
  return [
    h(
      "p",
      null,
      `Greedy takes the ${comparatives(state.doc.problem).best} edge that keeps the edges a branching, and never undoes a choice. Press Play to watch it.`,
    ),
    segmented(
      "Kind of greedy",
      [
        ["earlier", "Earlier first", "On a tie, take the edge that is listed earlier"],
        ["later", "Later first", "On a tie, take the edge that is listed later"],
        ["forest", "No direction", "Ignore direction, and build a forest"],
      ],
      state.view.greedy,
      (greedy) => store.setView({ greedy, greedyStep: null }),
    ),
    h(
      "p.muted",
      null,
      state.view.greedy === "forest"
        ? "Edges count in both directions."
        : `Of two equal edges, the one listed ${state.view.greedy} is taken first.`,
    ),
    narration && state.view.practice && practiceView(store, playback, null),
    narration && h("div.narration", null, narrationView(narration)),
    narration && h("div.row", null, practiceSwitch(store, playback)),
    requestStatusView(request.result(state)),
  ];
}

/**
 * @param {Timeline} timeline
 * @param {GreedyRun} run
 * @param {number} position
 * @param {boolean} forest
 * @returns {Marks}
 */
function greedyMarks(timeline, run, position, forest) {
  const base = problemMarks(timeline);
  const taken = forest ? "joined" : "taken";
  if (position > run.steps.length) {
    const optimum = forest ? run.edges : timeline.answer.edges;
    const [astray, missed] = [without(run.edges, optimum), without(optimum, run.edges)];
    if (run.total === timeline.answer.total || !missed.length) {
      return {
        ...withEdges(base, [run.edges, taken]),
        legend: [[taken, forest ? "in the best forest" : "taken by greedy"]],
      };
    }
    return {
      ...withEdges(base, [run.edges, taken], [astray, "added"], [missed, "missed"]),
      glowing: new Set(astray),
      legend: [
        ["taken", "in both"],
        ["added", "greedy only"],
        ["missed", "optimum only"],
      ],
    };
  }
  const done = run.steps.slice(0, position);
  /** @param {string} kind */
  const edges = (kind) => done.filter((step) => step.kind === kind).map((step) => step.edge);
  const step = done.at(-1);
  const refused = step?.kind === "refuse" ? [step.edge] : [];
  return {
    ...withEdges(base, [edges("take"), taken], [edges("refuse"), "faint"], [refused, "dropped"]),
    glowing: new Set(step ? [step.edge, step.rival ?? step.edge] : []),
    legend: [
      [taken, "taken"],
      ["dropped", "refused"],
    ],
  };
}
