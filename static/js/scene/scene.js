// The one picture that canvas, SVG and TikZ all paint.

import { boxOf } from "../geometry/bodies.js";
import { pathOf } from "../geometry/curves.js";
import { boundsOf, boxAround, cornersOf, holds } from "../geometry/plane.js";
import { memo, sameItems } from "../model/memo.js";
import { linksOf } from "./edge-pairs.js";
import { fullPicture, labelScaleFor } from "./full-detail.js";
import { plainFigure } from "./graph-geometry.js";
import { LEGIBLE_ZOOM, platesAndDots } from "./map-labels.js";
import { densePicture } from "./reduced-detail.js";
import { inPaintOrder } from "./shapes.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Lines, Shape } from "./shapes.js"
 *
 * @typedef {object} Lens how the scene is looked at
 * @property {number} zoom
 * @property {Box} box the part in view
 * @property {ReadonlySet<string> | null} moving
 * @property {ReadonlySet<number> | null} [lifted] the nodes that are left out with their edges, to be drawn in the hand
 * @property {boolean} [exhaustive] no limit on detail, as for an export
 * @property {boolean} [hurried] steps are rushing by, so only their subjects get arrows
 * @property {boolean} [answerOnly] leave the unused edges out
 * @property {boolean} [apart] draw equal opposites as two arrows
 * @property {number[]} [picked] the nodes of the selection, which are named first
 * @property {number[]} [roots] the prescribed ones
 * @property {AnswerTree | null} [tree] says which nodes are hubs
 * @typedef {{shapes: Shape[], labels: Map<number, Point>, labelScale: number, backdrop: Lines | null}} Picture
 * @typedef {Picture & {figure: Figure, marks: Marks}} Scene
 */

/** A drawing of this few edges keeps all its weights down to this zoom, as on a phone. */
const SMALL = { edges: 40, zoom: 0.35 };
/** More nodes than this in view at a legible zoom lie on top of each other. */
const MOST_BODIES = 900;

const figureOf = memo(plainFigure);

/** @type {{parts: unknown[], figure: Figure} | null} */
let lastRedrawn = null;

/** The figure as this lens shows it. @param {Figure} plain @param {Marks} marks @param {Lens} lens */
function seenThrough(plain, marks, lens) {
  const { graph, dense, shown } = plain;
  const piled = () => shown.filter((set) => holds(lens.box, plain.bodies[set])).length > MOST_BODIES;
  const far = !lens.exhaustive && (lens.zoom < LEGIBLE_ZOOM || piled());
  const figure = plain.redrawn(far ? platesAndDots(plain, marks, lens) : plain.bodies, linksOf(graph, marks, lens));
  if (dense || figure === plain) return figure;
  // The same figure for as long as it looks the same, so that routes and labels are not planned anew.
  const { standIn, twin } = figure.links;
  const parts = [plain, ...figure.bodies, ...graph.edges.flatMap((_, edge) => [standIn(edge), twin(edge)])];
  if (!lastRedrawn || !sameItems(lastRedrawn.parts, parts)) lastRedrawn = { parts, figure };
  return lastRedrawn.figure;
}

const figureIn = memo(seenThrough);

/** A full picture depends on no more of the lens than the scale of its labels. */
const sceneOf = memo((/** @type {Figure} */ figure, /** @type {Marks} */ marks, /** @type {Lens | number} */ lens) => {
  const picture = typeof lens === "number" ? fullPicture(figure, marks, lens) : densePicture(figure, marks, lens);
  return { ...picture, shapes: inPaintOrder(picture.shapes), figure, marks };
});

/** @param {Graph} graph @param {Node[]} nodes @param {Marks} marks @param {Lens} lens @returns {Scene} */
export function buildScene(graph, nodes, marks, lens) {
  const figure = figureIn(figureOf(graph, nodes, marks.top && marks.nest, marks.top), marks, lens);
  const small = graph.edges.length <= SMALL.edges;
  if (figure.dense || lens.zoom < (small ? SMALL.zoom : LEGIBLE_ZOOM)) return sceneOf(figure, marks, lens);
  return sceneOf(figure, marks, small ? labelScaleFor(lens.zoom) : 1);
}

/**
 * All of the drawing as one list of shapes, with the box around it.
 * @param {Graph} graph
 * @param {Node[]} nodes
 * @param {Marks} marks
 * @param {Partial<Lens>} options with a `zoom` it is a map, which names only the nodes that have room
 */
export function wholeScene(graph, nodes, marks, { zoom, ...options } = {}) {
  const lens = { ...options, zoom: zoom ?? 1, box: boundsOf(nodes, 200), moving: null, exhaustive: !zoom };
  const { shapes, backdrop } = buildScene(graph, nodes, marks, lens);
  return framed([...(backdrop ? [backdrop] : []), ...shapes]);
}

/** Any shapes as a figure to export: in paint order, with the box around them. @param {Shape[]} shapes */
export function framed(shapes) {
  const seen = inPaintOrder(shapes.filter(({ alpha }) => alpha !== 0));
  const points = seen.flatMap((shape) => {
    if (shape.kind === "box") return cornersOf(boxAround(shape, shape.w, shape.h));
    if (shape.kind === "text") return cornersOf(boxAround(shape, shape.w, shape.size));
    if (shape.kind === "arrow") return pathOf(shape.shaft, 4);
    if (shape.kind === "dots") return cornersOf(boundsOf(shape.centres, shape.radius));
    return shape.kind === "region" ? shape.loops.flat() : [];
  });
  return { shapes: seen, box: boundsOf(points, 16) };
}

/**
 * The box around the nodes and, in a small drawing, around what bulges out from them.
 * @param {Graph} graph
 * @param {Node[]} nodes
 */
export function drawingBounds(graph, nodes) {
  const figure = plainFigure(graph, nodes, null, null);
  const points = figure.bodies.flatMap((body) => cornersOf(boxOf(body)));
  return boundsOf(
    figure.dense ? points : points.concat(graph.edges.flatMap((_, edge) => pathOf(figure.routes.curve(edge), 4))),
  );
}
