// Picks the marks for the state: those of the open tab, or else those of the replay or the answer.

import { answerMarks, pathMarks, pendingMarks } from "../marks/answer.js";
import { attemptMarks } from "../marks/attempt.js";
import { plainMarks } from "../marks/marks.js";
import { replayMarks } from "../marks/replay.js";
import { graphOf } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { hidesAnswer, isChecking } from "../model/view.js";
import { checkedOf } from "./check-answer.js";
import { latest, momentOf, questionOf, selectedNode } from "./derived.js";
import { openGuide } from "./guide.js";

/**
 * @import { State } from "./store.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Marks } from "../marks/marks.js"
 */

// Unchanged marks must be the same object, because the renderer compares them by identity.
const [plain, pending, answer, replayed] = [memo(plainMarks), memo(pendingMarks), memo(answerMarks), memo(replayMarks)];
const [path, attempted] = [memo(pathMarks), memo(attemptMarks)];

/** In a drawing this small, paths are easy to see and users select a node to edit it, so no path is highlighted. */
const MAX_NODES_AT_A_GLANCE = 40;

/** @param {State} state @returns {Marks} */
export function marksOf(state) {
  const { doc, view } = state;
  const [graph, timeline] = [graphOf(doc), latest(state.solved)];
  const { picked, earlier } = state.attempt;
  if (isChecking(view)) return attempted(graph, doc.problem.roots, picked, checkedOf(state), earlier);
  const stale = timeline?.graph !== graph;
  if (!timeline || (stale && hidesAnswer(view))) return plain(graph, doc.problem.roots);
  if (stale) return pending(graph, doc.problem.roots, timeline);

  const guide = openGuide(state);
  if (guide?.marks) return guide.marks(state, timeline) ?? finished(state, timeline);
  const moment = momentOf(state);
  if (!moment || moment.finished) return finished(state, timeline);
  return replayed(moment, view.collapse, questionOf(state), state.quiz.picked);
}

/** @param {State} state @param {Timeline} timeline */
function finished(state, timeline) {
  const reading = state.view.tree || timeline.graph.names.length > MAX_NODES_AT_A_GLANCE;
  const node = reading && timeline.answer.status === "optimal" ? selectedNode(state, timeline.graph) : -1;
  return node < 0 ? answer(timeline) : path(timeline, node);
}
