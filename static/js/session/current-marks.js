// Picks the marks for the state: which of replay, answer, proof and Explore the drawing shows.

import { answerMarks, carriedMarks, proofMarks } from "../marks/answer.js";
import { everyRootMarks, greedyMarks, rankMarks } from "../marks/explore.js";
import { bareMarks } from "../marks/marks.js";
import { replayMarks } from "../marks/replay.js";
import { graphOf } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { hidesAnswer, openTopic } from "../model/view.js";
import { fresh, latest, momentOf, playhead, proofOf, questionOf } from "./derived.js";

/**
 * @import { State } from "./store.js"
 * @import { Marks } from "../marks/marks.js"
 */

// The same marks come back as the same object, which is how the canvas knows that nothing has changed.
const [bare, carried, answer, proved] = [memo(bareMarks), memo(carriedMarks), memo(answerMarks), memo(proofMarks)];
const [replayed, rooted, ranked, greedy] = [
  memo(replayMarks),
  memo(everyRootMarks),
  memo(rankMarks),
  memo(greedyMarks),
];

/** @param {State} state @returns {Marks} */
export function marksOf(state) {
  const { doc, view, hover } = state;
  const [graph, timeline] = [graphOf(doc), latest(state.solved)];
  const stale = timeline?.graph !== graph;
  if (!timeline || (stale && hidesAnswer(view))) return bare(graph, doc.problem.roots);
  if (stale) return carried(graph, doc.problem.roots, timeline);

  if (view.tab === "proof" && !hidesAnswer(view)) {
    const proof = proofOf(state);
    return proof ? proved(timeline, proof, hover?.kind === "set" ? hover.index : -1) : answer(timeline);
  }
  const topic = openTopic(view);
  if (!topic) {
    const moment = momentOf(state);
    return moment && !moment.finished ? replayed(moment, view.collapse, questionOf(state)) : answer(timeline);
  }
  const [totals, run, ranking] = [fresh(state.byRoot), fresh(state.greedy), fresh(state.ranking)?.ranking];
  if (topic === "roots" && totals) return rooted(timeline, totals);
  if (topic === "greedy" && run) return greedy(timeline, run, playhead(state).position, view.greedy === "forest");
  if (topic === "ties" && view.rank && ranking?.[view.rank])
    return ranked(timeline, ranking[0].edges, ranking[view.rank].edges);
  return answer(timeline);
}
