// What a teacher prints or downloads: the exercise sheet, its answer key, and the practice links.

import { boundsOf } from "../../geometry/plane.js";
import { plainMarks } from "../../marks/marks.js";
import { pretty } from "../../model/decimal.js";
import { encodeLink } from "../../model/link.js";
import { count, problemName } from "../../model/phrases.js";
import { DEFAULT_VIEW } from "../../model/view.js";
import { paintSvg } from "../../render/painters/svg.js";
import { LIGHT } from "../../render/palette.js";
import { drawingOf } from "../../scene/drawing.js";
import { wholeScene } from "../../scene/scene.js";
import { h } from "../../ui/dom.js";
import { workedFigures } from "../sharing/worked-solution.js";

/**
 * @import { Doc, Problem } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @typedef {{count: number, problem: string, nodes: number, depth: number, seed: number}} SheetOptions
 * @typedef {{doc: Doc, timeline: Timeline}} Exercise
 * @typedef {{settings: SheetOptions, exercises: Exercise[]}} ExerciseSheet
 */

/** Thin grey lines fade in a photocopier. */
const SHEET_PALETTE = { ...LIGHT, edge: "#000000", ink: "#000000" };
/** Without colour, the answer has to be the darkest thing in the key. */
const KEY_PALETTE = { ...LIGHT, good: "#000000", edge: "#808080", faint: "#a0a0a0", muted: "#444444" };
const KEY_ZOOM = 0.55;
/** A drawing that is wider gets the whole width of the key's page. */
const MAX_WIDTH_BESIDE_CAPTION = 500;

/** @param {Problem} problem */
function task(problem) {
  const from = problem.roots.length ? ` from the root ${problem.roots[0]}` : "";
  return `Find the ${problemName(problem).toLowerCase()}${from} by Edmonds’ algorithm.`;
}

/**
 * The settings needed to make the exercise again. Printed on every exercise, because pages get separated.
 * @param {SheetOptions} settings
 */
function origin({ seed, nodes, depth }) {
  return h("span.origin", null, `Seed ${seed} · ${count(nodes, "node")} · depth ${depth}`);
}

/** @param {Doc} doc */
function isWide({ nodes }) {
  const { left, right } = boundsOf(nodes);
  return right - left > MAX_WIDTH_BESIDE_CAPTION;
}

/** @param {string} label */
const blank = (label) => h("span.blank", null, label);

/** @param {ExerciseSheet} sheet */
export function sheetView({ settings, exercises }) {
  return exercises.map(({ doc, timeline: { graph, problem } }, index) => {
    const { shapes, box } = wholeScene(drawingOf(doc, { graph }), plainMarks(graph, problem.roots), {
      separatePairs: true,
    });
    const description = doc.edges.map((_, edge) => `${graph.arrow(edge)} at ${graph.weightText(edge)}`).join(", ");
    return h(
      "section.sheet-page",
      null,
      h("p.blanks", null, blank("Name"), blank("Date")),
      h("div.sheet-head", null, h("h3", null, `Exercise ${index + 1}`), origin(settings)),
      h("p", null, `${task(problem)} Show each choice, contraction and expansion.`),
      h("div.sheet-graph", { svg: paintSvg(shapes, box, SHEET_PALETTE, description) }),
      h("div.room", null, "Working"),
      h("p.blanks", null, blank("Edges of the answer"), blank("Total")),
    );
  });
}

/** @param {ExerciseSheet} sheet @param {View} view gives the notation */
export function keyView({ settings, exercises }, view) {
  const rows = exercises.map(({ timeline: { answer, graph } }, index) =>
    h(
      "tr",
      null,
      h("td", null, index + 1),
      h("td", null, pretty(answer.total ?? "")),
      h("td", null, answer.edges.map((edge) => graph.arrow(edge).replaceAll(" ", "\u00a0")).join(", ")),
    ),
  );
  const head = ["Exercise", "Total", "Edges of the answer"].map((cell) => h("th", null, cell));
  const title = `Key: ${problemName(exercises[0].doc.problem).toLowerCase()}`;
  return [
    h(
      "section.key-part",
      null,
      h("div.sheet-head", null, h("h3", null, title), origin(settings)),
      h("table.key-answers", null, h("thead", null, h("tr", null, head)), h("tbody", null, rows)),
      h(
        "p",
        null,
        "No step has a tie. A student who takes the nodes in another order makes the same choices and meets the same circuits, perhaps in another order.",
      ),
    ),
    ...exercises.map(({ doc, timeline }, index) =>
      h(
        "section.key-part",
        { class: isWide(doc) && "stacked" },
        h("div.sheet-head", null, h("h3", null, `Key to exercise ${index + 1}`), origin(settings)),
        workedFigures(timeline, doc, view, KEY_PALETTE, KEY_ZOOM),
      ),
    ),
  ];
}

/**
 * It holds no answers, so it can go to the students. Every cell is a number, a fixed word or a quoted address, so a
 * spreadsheet finds no formula in it.
 * @param {ExerciseSheet} sheet @param {View} view gives the notation @param {string} editorAddress
 */
export async function linksCsv({ settings: { seed, problem }, exercises }, { notation }, editorAddress) {
  const view = { ...DEFAULT_VIEW, practice: true, step: 0, notation };
  const links = await Promise.all(exercises.map(({ doc }) => encodeLink(doc, view)));
  const rows = links.map((link, index) => `${index + 1},${seed},${problem},"${editorAddress}#${link}"`);
  return ["exercise,seed,problem,link", ...rows, ""].join("\r\n");
}
