// What a slide says and shows at each position of the replay. The screen and the printed slides share it.

import { boundsOf, cornersOf } from "../../geometry/plane.js";
import { answerMarks } from "../../marks/answer.js";
import { replayMarks } from "../../marks/replay.js";
import { treeOf } from "../../model/answer-tree.js";
import { pretty } from "../../model/decimal.js";
import { problemName, taskText } from "../../model/phrases.js";
import { notationOf } from "../../model/view.js";
import { Moment } from "../../replay/moment.js";
import { narrate } from "../../replay/narration.js";
import { drawingOf } from "../../scene/drawing.js";
import { wholeScene } from "../../scene/scene.js";
import { spacedFor } from "./spacing.js";

/**
 * @import { Doc, Node } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Narration } from "../../replay/types.js"
 * @import { Size } from "./spacing.js"
 */

const MAX_ROWS = 6;
/** The outermost circuits have the largest outlines. Only the last few are measured, because outlines are slow. */
const LAST_CONTRACTIONS = 6;

/**
 * The running sum of the reductions would reveal the total, so it is shown only at the end.
 * @param {Moment} moment @param {boolean} collapsed @returns {Narration}
 */
function narrationOf(moment, collapsed) {
  const { runningTotal, table, ...narration } = narrate(moment, { collapsed });
  const { problem, answer } = moment.timeline;
  if (moment.finished)
    return { ...narration, runningTotal, title: `${problemName(problem)}: ${pretty(answer.total ?? "0")}` };
  if (!moment.step) return { ...narration, title: taskText(problem) };
  if (!table) return narration;
  const rows = table.rows.filter(({ strong }, place) => strong || place < MAX_ROWS);
  return { ...narration, table: { ...table, rows, more: table.more + table.rows.length - rows.length } };
}

/**
 * @param {Timeline} timeline @param {Doc} doc @param {View} view @param {Size} available for the figure
 * @returns the slide at a position
 */
export function slidesOf(timeline, doc, view, available) {
  const [{ nodes, title }, { graph, answer }] = [doc, timeline];
  const drawing = drawingOf(doc, { graph, tree: treeOf(graph, answer.edges) });
  /** @param {number} position */
  const momentAt = (position) => new Moment(timeline, position, notationOf(view, timeline.problem));
  /** @param {Node[]} placed @param {Moment} moment */
  function sceneOf(placed, moment) {
    const marks = moment.finished ? answerMarks(timeline) : replayMarks(moment, view.collapse, null);
    return wholeScene({ ...drawing, nodes: placed }, marks);
  }
  const outermost = [...timeline.nest.parent.keys()].filter(
    (set) => timeline.nest.isCircuit(set) && timeline.nest.parent[set] < 0,
  );
  const contractions = outermost.map((set) => timeline.contractedAt[set]);
  const widest = [0, ...contractions.slice(-LAST_CONTRACTIONS)].map(momentAt);
  /** One bounding box for all steps, so that the nodes do not move. @param {Node[]} placed */
  const frameOf = (placed) => boundsOf(widest.flatMap((moment) => cornersOf(sceneOf(placed, moment).box)));
  const placed = spacedFor(nodes, available, frameOf);
  const frame = cornersOf(frameOf(placed));

  return (/** @type {number} */ position) => {
    const moment = momentAt(position);
    const { shapes, box } = sceneOf(placed, moment);
    const place = moment.step ? `Step ${position} of ${timeline.steps.length}` : moment.finished ? "" : title;
    return {
      shapes,
      box: boundsOf([...frame, ...cornersOf(box)]),
      narration: narrationOf(moment, view.collapse),
      place,
    };
  };
}
