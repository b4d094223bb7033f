// The view that is shown, as a figure of a given width.

import { NAME_SIZE } from "../../geometry/bodies.js";
import { expanded } from "../../geometry/plane.js";
import { graphOf } from "../../model/graph.js";
import { GREY, LIGHT } from "../../render/palette.js";
import { legendShapes } from "../../scene/legend.js";
import { drawingBounds, wholeScene } from "../../scene/scene.js";
import { colorsIn, drawingIn, edgeOptions, showsSolution, treeFor } from "../../scene/scene-cache.js";
import { framed } from "../../scene/shapes.js";
import { marksOf } from "../../session/current-marks.js";
import { currentTree, wholeTree } from "../tree/current.js";
import { SIZE } from "../tree/layout/measures.js";
import { ALL_UNFOLDED, treeStateOf, withTreeState } from "../tree/state.js";
import { withoutColour } from "./greyscale.js";

/**
 * @import { Palette } from "../../render/palette.js"
 * @import { Shape } from "../../scene/shapes.js"
 * @import { Box } from "../../geometry/plane.js"
 * @import { State } from "../../session/store.js"
 *
 * @typedef {object} FigureOptions
 * @property {boolean} answerOnly in Graph
 * @property {boolean} unfolded in Tree
 * @property {boolean} grey
 * @property {boolean} legend
 * @property {number | null} width in centimetres; null is full size, with a CSS pixel for each unit of the scene
 * @typedef {{shapes: Shape[], box: Box, palette: Palette, scale: number, omitsWeights: boolean}} Figure `scale` is
 *   CSS pixels per unit
 */

export const PIXELS_PER_CM = 96 / 2.54;
/** In CSS pixels: the smallest size of names on paper (about 7 points), and their size in a map on the screen. */
const FONT_SIZE = { paper: 9.2, map: 11 };
/** In CSS pixels, for the names that extend beyond a map's nodes. */
const OVERHANG = 50;
/**
 * A scene's padding on both sides together, in units; and the padding added when that is scaled too small, in CSS
 * pixels.
 */
const [FRAME, MARGIN] = [32, 3];
/** Labelling more nodes than this blocks the page. */
const MAX_NAMED_AT_ONCE = 2500;

/** The width of Graph at full size, in CSS pixels. @param {State} state */
export function drawingWidth(state) {
  const { left, right } = drawingBounds(drawingIn(state));
  return right - left + FRAME;
}

/**
 * The zoom at which Graph is drawn as a map, or undefined if every name fits.
 * @param {State} state @param {FigureOptions} options
 */
function mapZoom(state, { width }) {
  if (width === null) return undefined;
  const [pixels, units] = [width * PIXELS_PER_CM, drawingWidth(state)];
  if ((pixels / units) * NAME_SIZE >= FONT_SIZE.paper) return undefined;
  return ((pixels - OVERHANG) / units) * (FONT_SIZE.map / FONT_SIZE.paper);
}

/** Whether a reader could not guess what the figure's colours mean. @param {State} state */
export function needsLegend(state) {
  return (
    colorsIn(state).legend.length > 0 ||
    (!currentTree(state) && marksOf(state).legend.some(([name]) => name === "added"))
  );
}

/** Whether making the figure would block the page. @param {State} state @param {FigureOptions} options */
export function isSlow(state, options) {
  if (state.doc.nodes.length <= MAX_NAMED_AT_ONCE) return false;
  return currentTree(state) ? options.unfolded || treeStateOf(state).folds.all : mapZoom(state, options) === undefined;
}

/** @param {State} state @param {FigureOptions} options */
function graphScene(state, options) {
  const { doc, selection } = state;
  const graph = graphOf(doc);
  /** @param {Iterable<string>} names */
  const numbers = (names) => Array.from(names, (name) => graph.number(name));
  return wholeScene(drawingIn(state), marksOf(state), {
    ...edgeOptions(state),
    answerOnly: options.answerOnly && showsSolution(state),
    zoom: mapZoom(state, options),
    tree: treeFor(state),
    roots: numbers(doc.problem.roots),
    picked: selection.nodes.size === 1 ? numbers(selection.nodes) : [],
  });
}

/**
 * A tree that is too wide for readable names is wrapped again, as it is when zooming in.
 * @param {State} state @param {FigureOptions} options
 */
function treeScene(state, { width, unfolded }) {
  const shown = unfolded ? withTreeState(state, { folds: ALL_UNFOLDED }) : state;
  const scene = wholeTree(shown);
  if (!scene || width === null) return scene;
  const units = (width * PIXELS_PER_CM * SIZE.leaf) / FONT_SIZE.paper;
  if (scene.box.right - scene.box.left <= units) return scene;
  // A tree that is fully shown on screen stays fully shown, although it now takes more rows.
  const folds = currentTree(state)?.layout.hidesNodes ? treeStateOf(shown).folds : ALL_UNFOLDED;
  return wholeTree(withTreeState(state, { folds, wrapZoom: treeStateOf(state).area.width / (units - FRAME) }));
}

/** @param {State} given @param {FigureOptions} options @returns {Figure} */
export function figureOf(given, options) {
  // The Answer tab's marks add the edges of the selection's margin, which are not in the answer.
  const withoutMargin = given.view.tab === "answer" && (options.answerOnly || currentTree(given));
  const state = { ...given, hover: null, view: withoutMargin ? { ...given.view, tab: "steps" } : given.view };
  const tree = treeScene(state, options);
  const scene = tree ? { ...tree, omitsWeights: false } : graphScene(state, options);
  let { shapes, box } = scene;
  /** @param {Box} box */
  const scaleOf = ({ left, right }) => (options.width === null ? 1 : (options.width * PIXELS_PER_CM) / (right - left));
  if (options.legend) {
    const key = framed(legendShapes(marksOf(state), colorsIn(state), shapes, box, scaleOf(box), Boolean(tree)));
    if (key.shapes.length) box = { ...box, right: Math.max(box.right, key.box.right), bottom: key.box.bottom };
    shapes = shapes.concat(key.shapes);
  }
  if (scaleOf(box) < 1 / 2) box = expanded(box, MARGIN / scaleOf(box));
  const style = options.grey ? { shapes: shapes.flatMap(withoutColour), palette: GREY } : { shapes, palette: LIGHT };
  return { ...style, box, scale: scaleOf(box), omitsWeights: scene.omitsWeights };
}

/** In CSS pixels. @param {Figure} figure */
export function sizeOf({ box, scale }) {
  return { width: (box.right - box.left) * scale, height: (box.bottom - box.top) * scale };
}

/**
 * How many nodes are named, and the size of the smallest name and of any text, in the scene's units.
 * @param {Figure} figure
 */
export function fontSizesOf({ shapes }) {
  const found = { named: 0, name: Number.POSITIVE_INFINITY, text: Number.POSITIVE_INFINITY };
  for (const shape of shapes) {
    if (shape.kind !== "text") continue;
    found.text = Math.min(found.text, shape.size);
    if (!shape.key.startsWith("node ") && !shape.key.startsWith("leaf ")) continue;
    found.named++;
    found.name = Math.min(found.name, shape.size);
  }
  return found;
}
