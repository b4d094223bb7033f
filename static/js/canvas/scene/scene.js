// The one picture that canvas, SVG and TikZ all paint.

import { boxOf } from "../../geometry/bodies.js";
import { pathOf } from "../../geometry/curves.js";
import { boundsOf, boxAround, cornersOf } from "../../geometry/plane.js";
import { memo } from "../../model/memo.js";
import { densePicture } from "./dense.js";
import { Figure } from "./figure.js";
import { fullPicture } from "./full.js";
import { inPaintOrder } from "./shapes.js";

/**
 * @import { Box, Point } from "../../geometry/plane.js"
 * @import { Marks } from "../../marks/marks.js"
 * @import { Node } from "../../model/document.js"
 * @import { Graph } from "../../model/graph.js"
 * @import { Lines, Shape } from "./shapes.js"
 *
 * @typedef {object} Lens how the scene is looked at; only a dense graph's scene depends on it
 * @property {number} zoom
 * @property {Box} box the part in view
 * @property {ReadonlySet<string> | null} moving
 * @property {boolean} [exhaustive] no limit on detail, as for an export
 * @typedef {{shapes: Shape[], labels: Map<number, Point>, labelScale: number, backdrop: Lines | null}} Picture
 * @typedef {Picture & {figure: Figure, marks: Marks}} Scene
 */

const figureOf = memo((/** @type {ConstructorParameters<typeof Figure>} */ ...parts) => new Figure(...parts));

const sceneOf = memo((/** @type {Figure} */ figure, /** @type {Marks} */ marks, /** @type {Lens | null} */ lens) => {
  const picture = lens ? densePicture(figure, marks, lens) : fullPicture(figure, marks);
  return { ...picture, shapes: inPaintOrder(picture.shapes), figure, marks };
});

/** @param {Graph} graph @param {Node[]} nodes @param {Marks} marks @param {Lens} lens @returns {Scene} */
export function buildScene(graph, nodes, marks, lens) {
  const figure = figureOf(graph, nodes, marks.top && marks.nest, marks.top);
  return sceneOf(figure, marks, figure.dense ? lens : null);
}

/**
 * All of the drawing as one list of shapes, with the box around it.
 * @param {Graph} graph
 * @param {Node[]} nodes
 * @param {Marks} marks
 */
export function wholeScene(graph, nodes, marks) {
  const { shapes, backdrop } = buildScene(graph, nodes, marks, {
    zoom: 1,
    box: boundsOf(nodes, 200),
    moving: null,
    exhaustive: true,
  });
  return framed([...(backdrop ? [backdrop] : []), ...shapes]);
}

/** Any shapes as a figure to export: in paint order, with the box around them. @param {Shape[]} shapes */
export function framed(shapes) {
  const seen = inPaintOrder(shapes.filter(({ alpha }) => alpha !== 0));
  const points = seen.flatMap((shape) => {
    if (shape.kind === "box") return cornersOf(boxAround(shape, shape.w, shape.h));
    if (shape.kind === "text") return cornersOf(boxAround(shape, shape.w, shape.size));
    if (shape.kind === "arrow") return pathOf(shape.shaft, 4);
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
  const figure = new Figure(graph, nodes, null, null);
  const points = figure.bodies.flatMap((body) => cornersOf(boxOf(body)));
  return boundsOf(
    figure.dense ? points : points.concat(graph.edges.flatMap((_, edge) => pathOf(figure.routes.curve(edge), 4))),
  );
}
