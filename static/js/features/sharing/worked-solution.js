// A worked solution to print or save as PDF: each contraction and expansion as a figure with its sentence.

import { boundsOf, cornersOf } from "../../geometry/plane.js";
import { answerMarks } from "../../marks/answer.js";
import { replayMarks } from "../../marks/replay.js";
import { treeOf } from "../../model/answer-tree.js";
import { pretty } from "../../model/decimal.js";
import { problemName } from "../../model/phrases.js";
import { notationOf } from "../../model/view.js";
import { paintSvg } from "../../render/painters/svg.js";
import { LIGHT } from "../../render/palette.js";
import { Moment } from "../../replay/moment.js";
import { narrate } from "../../replay/narration.js";
import { drawingOf } from "../../scene/drawing.js";
import { wholeScene } from "../../scene/scene.js";
import { fresh } from "../../session/derived.js";
import { button, narrationView } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Store } from "../../session/store.js"
 */

export const MAX_WORKED = { circuits: 60, nodes: 120 };

/**
 * @param {Timeline} timeline @param {Doc} doc @param {View} view
 * @param {number} [zoom] roughly the scale of the figures in print; their text is enlarged to make up for it
 */
export function workedFigures(timeline, doc, view, palette = LIGHT, zoom) {
  const { graph, end, problem, answer } = timeline;
  const drawing = drawingOf(doc, { graph, tree: treeOf(graph, answer.edges) });
  const figures = [];
  let choices = [];
  for (let position = 0; position <= end; position++) {
    const moment = new Moment(timeline, position, notationOf(view, problem));
    const narration = narrate(moment);
    if (moment.step?.kind === "choose") choices.push(narration.sentence);
    if (moment.step?.kind === "choose" || moment.step?.kind === "circuit") continue;
    const marks = moment.finished ? answerMarks(timeline) : replayMarks(moment, view.collapse, null);
    figures.push({ narration, choices, ...wholeScene(drawing, marks, { zoom }) });
    choices = [];
  }
  // One bounding box for all figures, so that the nodes do not move from one to the next.
  const frame = boundsOf(figures.flatMap(({ box }) => cornersOf(box)));
  return figures.map(({ narration, choices: before, shapes }, index) =>
    h(
      "figure",
      null,
      h("div.picture", { svg: paintSvg(shapes, frame, palette, narration.title) }),
      h(
        "figcaption",
        null,
        h("h3", null, `${index + 1}. ${narration.title}`),
        before.length > 0 &&
          h(
            "ul",
            null,
            before.map((sentence) => h("li", null, sentence)),
          ),
        narrationView(narration).slice(1),
      ),
    ),
  );
}

/** @param {Store} store */
export function openWorkedSolution(store) {
  const { doc, view, solved } = store.state;
  const timeline = fresh(solved);
  if (!timeline) return;
  const { answer, problem } = timeline;
  openDialog("Worked solution", "worked").show(
    h(
      "div.row.on-screen",
      null,
      button("Print or save as PDF", () => print(), { class: "primary" }),
    ),
    h(
      "article",
      null,
      h(
        "h2.headline",
        null,
        `${doc.title ? `${doc.title}. ` : ""}${problemName(problem)}: ${pretty(answer.total ?? "")}`,
      ),
      workedFigures(timeline, doc, view),
    ),
  );
}
