// The unused edges of a dense graph: a faint backdrop of plain lines, and a few arrows when zoomed in.

import { contains, intersectsPath } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { MAX_COUNT, MIN_ZOOM_FOR } from "./detail.js";
import { edgeLines } from "./edge-shapes.js";
import { LAYER } from "./shapes.js";
import { isBackground } from "./styles.js";

/**
 * @import { Routes } from "../geometry/routes.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions } from "./scene.js"
 */

/** The same object for as long as it looks the same, so that its bitmap can be reused. */
const linesOf = memo((/** @type {Routes} */ routes, /** @type {RenderOptions["dragged"]} */ dragged) => {
  const { tails, heads, bundle } = routes.lanes;
  const edges = [...tails.keys()].filter(
    (edge) =>
      (bundle[edge][0] === edge || routes.isBent(edge)) && !dragged?.has(tails[edge]) && !dragged?.has(heads[edge]),
  );
  const stroke = edges.length > MAX_COUNT.darkBackdropLines ? "haze" : "faint";
  return edgeLines("backdrop", LAYER.tint, routes, edges, stroke, 0);
});

/** None where it would have to be drawn anew for every frame or step. @param {GraphGeometry} geometry @param {RenderOptions} options */
export function backdropOf({ graph, base, top }, { answerOnly, moving, dragged }) {
  const changing = top || (moving && !dragged);
  if (answerOnly || (changing && graph.edges.length > MAX_COUNT.changingBackdropLines)) return null;
  return linesOf(base.routes, dragged ?? null);
}

/**
 * The unused edges that are near enough and few enough to draw in full, and whether those are all in view.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {RenderOptions} options
 */
export function backgroundEdges(geometry, marks, { zoom, box, answerOnly, unlimitedDetail, lowDetail, dragged }) {
  const { graph, routes } = geometry;
  const { tails, heads } = graph;
  /** @param {number} edge */
  const wanted = (edge) =>
    isBackground(marks.edge(edge)) && geometry.draws(edge) && !dragged?.has(tails[edge]) && !dragged?.has(heads[edge]);
  if (!geometry.dense) return { edges: [...tails.keys()].filter(wanted), all: true };
  if (zoom < MIN_ZOOM_FOR.weights || answerOnly || unlimitedDetail || lowDetail) return { edges: [], all: false };

  const maxArrows = MAX_COUNT.unusedArrows;
  const near = zoom >= MIN_ZOOM_FOR.someUnusedArrows;
  const [visible, within] = /** @type {number[][]} */ ([[], []]);
  for (let edge = 0; edge < tails.length && (near ? within : visible).length <= maxArrows; edge++) {
    const corners = routes.polyline(edge);
    const inside = corners.every((corner) => contains(box, corner));
    if (!(inside || (visible.length <= maxArrows && intersectsPath(box, corners))) || !wanted(edge)) continue;
    visible.push(edge);
    if (inside) within.push(edge);
  }
  if (visible.length <= maxArrows && (near || visible.length < tails.length / 4)) return { edges: visible, all: true };
  return { edges: near && within.length <= maxArrows ? within : [], all: false };
}
