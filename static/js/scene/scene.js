// The one picture that canvas, SVG and TikZ all paint.

import { boxOf } from "../geometry/bodies.js";
import { pathOf } from "../geometry/curves.js";
import { boundsOf, boxAround, contains, cornersOf } from "../geometry/plane.js";
import { memo, sameItems } from "../model/memo.js";
import { edgePairsOf } from "./edge-pairs.js";
import { fullDetailPicture, labelScaleFor } from "./full-detail.js";
import { baseGeometry } from "./graph-geometry.js";
import { LEGIBLE_ZOOM, labelsAndDots } from "./map-labels.js";
import { reducedDetailPicture } from "./reduced-detail.js";
import { inPaintOrder } from "./shapes.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Lines, Shape } from "./shapes.js"
 *
 * @typedef {object} RenderOptions how the scene is looked at
 * @property {number} zoom
 * @property {Box} box the part in view
 * @property {ReadonlySet<string> | null} moving
 * @property {ReadonlySet<number> | null} [dragged] the nodes that are left out with their edges, to be drawn in the hand
 * @property {boolean} [unlimitedDetail] no limit on detail, as for an export
 * @property {boolean} [lowDetail] steps are rushing by, so only their subjects get arrows
 * @property {boolean} [answerOnly] leave the unused edges out
 * @property {boolean} [apart] draw equal opposites as two arrows
 * @property {number[]} [picked] the nodes of the selection, which are named first
 * @property {number[]} [roots] the prescribed ones
 * @property {AnswerTree | null} [tree] says which nodes are hubs
 * @typedef {{shapes: Shape[], labels: Map<number, Point>, labelScale: number, backdrop: Lines | null}} Picture
 * @typedef {Picture & {geometry: GraphGeometry, marks: Marks}} Scene
 */

/** A drawing of this few edges keeps all its weights down to this zoom, as on a phone. */
const SMALL = { edges: 40, zoom: 0.35 };
/** More nodes than this in view at a legible zoom lie on top of each other. */
const MAX_BODIES = 900;

const geometryOf = memo(baseGeometry);

/** @type {{parts: unknown[], geometry: GraphGeometry} | null} */
let lastRedrawn = null;

/** The figure as this lens shows it. @param {GraphGeometry} plain @param {Marks} marks @param {RenderOptions} options */
function seenThrough(plain, marks, options) {
  const { graph, dense, shown } = plain;
  const piled = () => shown.filter((set) => contains(options.box, plain.bodies[set])).length > MAX_BODIES;
  const far = !options.unlimitedDetail && (options.zoom < LEGIBLE_ZOOM || piled());
  const geometry = plain.withBodies(
    far ? labelsAndDots(plain, marks, options) : plain.bodies,
    edgePairsOf(graph, marks, options),
  );
  if (dense || geometry === plain) return geometry;
  // The same figure for as long as it looks the same, so that routes and labels are not planned anew.
  const { drawnAs, twin } = geometry.edgePairs;
  const parts = [plain, ...geometry.bodies, ...graph.edges.flatMap((_, edge) => [drawnAs(edge), twin(edge)])];
  if (!lastRedrawn || !sameItems(lastRedrawn.parts, parts)) lastRedrawn = { parts, geometry };
  return lastRedrawn.geometry;
}

const geometryIn = memo(seenThrough);

/** A full picture depends on no more of the lens than the scale of its labels. */
const sceneOf = memo(
  (
    /** @type {GraphGeometry} */ geometry,
    /** @type {Marks} */ marks,
    /** @type {RenderOptions | number} */ options,
  ) => {
    const picture =
      typeof options === "number"
        ? fullDetailPicture(geometry, marks, options)
        : reducedDetailPicture(geometry, marks, options);
    return { ...picture, shapes: inPaintOrder(picture.shapes), geometry, marks };
  },
);

/** @param {Graph} graph @param {Node[]} nodes @param {Marks} marks @param {RenderOptions} options @returns {Scene} */
export function buildScene(graph, nodes, marks, options) {
  const geometry = geometryIn(geometryOf(graph, nodes, marks.top && marks.nest, marks.top), marks, options);
  const small = graph.edges.length <= SMALL.edges;
  if (geometry.dense || options.zoom < (small ? SMALL.zoom : LEGIBLE_ZOOM)) return sceneOf(geometry, marks, options);
  return sceneOf(geometry, marks, small ? labelScaleFor(options.zoom) : 1);
}

/**
 * All of the drawing as one list of shapes, with the box around it.
 * @param {Graph} graph
 * @param {Node[]} nodes
 * @param {Marks} marks
 * @param {Partial<RenderOptions>} given with a `zoom` it is a map, which names only the nodes that have room
 */
export function wholeScene(graph, nodes, marks, { zoom, ...given } = {}) {
  const options = { ...given, zoom: zoom ?? 1, box: boundsOf(nodes, 200), moving: null, unlimitedDetail: !zoom };
  const { shapes, backdrop } = buildScene(graph, nodes, marks, options);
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
  const geometry = baseGeometry(graph, nodes, null, null);
  const points = geometry.bodies.flatMap((body) => cornersOf(boxOf(body)));
  return boundsOf(
    geometry.dense ? points : points.concat(graph.edges.flatMap((_, edge) => pathOf(geometry.routes.curve(edge), 4))),
  );
}
