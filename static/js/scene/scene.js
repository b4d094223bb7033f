// The one picture that canvas, SVG and TikZ all paint.

import { boxOf } from "../geometry/bodies.js";
import { sampled } from "../geometry/curves.js";
import { boundsOf, contains, cornersOf } from "../geometry/plane.js";
import { memo, sameItems } from "../model/memo.js";
import { MAX_COUNT, MIN_ZOOM_FOR } from "./detail.js";
import { edgePairsOf } from "./edge-pairs.js";
import { fullDetailPicture, labelScaleFor } from "./full-detail.js";
import { baseGeometry } from "./graph-geometry.js";
import { labelsAndDots } from "./map-labels.js";
import { reducedDetailPicture } from "./reduced-detail.js";
import { framed, inPaintOrder } from "./shapes.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Drawing } from "./drawing.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Lines, Shape } from "./shapes.js"
 *
 * @typedef {object} RenderOptions what to show, and in how much detail
 * @property {number} zoom
 * @property {Box} box the part in view
 * @property {ReadonlySet<string> | null} moving
 * @property {ReadonlySet<number> | null} [dragged] the nodes that are left out with their edges, to be drawn on top
 * @property {boolean} [unlimitedDetail] no limit on detail, as for an export
 * @property {boolean} [lowDetail] steps come too fast to be read, so few edges get arrows
 * @property {boolean} [answerOnly] leave the unused edges out
 * @property {boolean} [separatePairs] draw an undirected edge as two arrows
 * @property {number[]} [picked] the nodes of the selection, which are named first
 * @property {number[]} [roots] the prescribed ones
 * @property {AnswerTree | null} [tree] says which nodes are hubs
 * @typedef {{shapes: Shape[], labels: Map<number, Point>, labelScale: number, backdrop: Lines | null}} Picture
 * @typedef {Picture & {geometry: GraphGeometry, marks: Marks}} Scene
 */

/** @type {(graph: Drawing["graph"], nodes: Drawing["nodes"], shaped: Drawing["shaped"], colors: Drawing["colors"], nest: Marks["nest"], top: Marks["top"]) => GraphGeometry} */
const geometryOf = memo((graph, nodes, shaped, colors, nest, top) =>
  baseGeometry({ graph, nodes, shaped, colors }, nest, top),
);

/** @type {{parts: unknown[], geometry: GraphGeometry} | null} */
let lastAdapted = null;

/** The geometry with the bodies and lines that these options call for. @param {GraphGeometry} base @param {Marks} marks @param {RenderOptions} options */
function adapt(base, marks, options) {
  const { graph, dense, shown } = base;
  const crowded = () => shown.filter((set) => contains(options.box, base.bodies[set])).length > MAX_COUNT.nodeBodies;
  const far = !options.unlimitedDetail && (options.zoom < MIN_ZOOM_FOR.nodeBodies || crowded());
  const geometry = base.withBodies(
    far ? labelsAndDots(base, marks, options) : base.bodies,
    edgePairsOf(graph, marks, options),
  );
  if (dense || geometry === base) return geometry;
  // The same object for as long as it looks the same, so that routes and labels are not planned anew.
  const { drawnAs, opposite } = geometry.edgePairs;
  const parts = [base, ...geometry.bodies, ...graph.edges.flatMap((_, edge) => [drawnAs(edge), opposite(edge)])];
  if (!lastAdapted || !sameItems(lastAdapted.parts, parts)) lastAdapted = { parts, geometry };
  return lastAdapted.geometry;
}

const adapted = memo(adapt);

/** A full-detail picture depends on the options only through the scale of its labels. */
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

/** @param {Drawing} drawing @param {Marks} marks @param {RenderOptions} options @returns {Scene} */
export function buildScene({ graph, nodes, shaped, colors }, marks, options) {
  const geometry = adapted(
    geometryOf(graph, nodes, shaped, colors, marks.top && marks.nest, marks.top),
    marks,
    options,
  );
  const small = graph.edges.length <= MAX_COUNT.smallDrawingEdges;
  if (geometry.dense || options.zoom < (small ? MIN_ZOOM_FOR.fewWeights : MIN_ZOOM_FOR.nodeBodies))
    return sceneOf(geometry, marks, options);
  return sceneOf(geometry, marks, small ? labelScaleFor(options.zoom) : 1);
}

/**
 * All of the drawing as one list of shapes, with the box around it.
 * @param {Drawing} drawing
 * @param {Marks} marks
 * @param {Partial<RenderOptions>} given with a `zoom` it is a map, which names only the nodes that have room
 */
export function wholeScene(drawing, marks, { zoom, ...given } = {}) {
  const { graph, nodes } = drawing;
  const options = { ...given, zoom: zoom ?? 1, box: boundsOf(nodes, 200), moving: null, unlimitedDetail: !zoom };
  const { shapes, backdrop, geometry, labels } = buildScene(drawing, marks, options);
  const omitsWeights = graph.edges.some((_, edge) => geometry.draws(edge) && !labels.has(edge));
  return { ...framed([...(backdrop ? [backdrop] : []), ...shapes]), omitsWeights };
}

/**
 * The box around the nodes and, in a small drawing, around what bulges out from them.
 * @param {Drawing} drawing
 */
export function drawingBounds(drawing) {
  const geometry = baseGeometry(drawing);
  const points = geometry.bodies.flatMap((body) => cornersOf(boxOf(body)));
  const curved = [...(geometry.dense ? drawing.shaped : drawing.graph.edges).keys()];
  return boundsOf(points.concat(curved.flatMap((edge) => sampled(geometry.routes.curve(edge), 4))));
}
