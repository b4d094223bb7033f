// The unused edges of a dense graph: a faint backdrop of straight lines, and a few in full from close up.

import { contains, intersectsSegment } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { LAYER, straight } from "./shapes.js";
import { isBackground } from "./styles.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions } from "./scene.js"
 */

const ZOOM_FOR = { few: 0.55, all: 1.3 };
const MAX = { arrows: 140, faint: 400, withBodies: 3000 };

/** The same object for as long as it looks the same, so that its bitmap can be reused. */
const linesOf = memo(
  (
    /** @type {GraphGeometry["bodies"]} */ bodies,
    /** @type {GraphGeometry["lanes"]} */ lanes,
    /** @type {RenderOptions["dragged"]} */ dragged,
  ) => {
    const { tails, heads, bundle } = lanes;
    const edges = [...tails.keys()].filter(
      (edge) => bundle[edge][0] === edge && !dragged?.has(tails[edge]) && !dragged?.has(heads[edge]),
    );
    const stroke = edges.length > MAX.faint ? "haze" : "faint";
    return straight("backdrop", LAYER.tint, { graph: lanes, bodies }, edges, stroke, 0);
  },
);

/** None where it would have to be drawn anew for every frame or step. @param {GraphGeometry} geometry @param {RenderOptions} options */
export function backdropOf({ graph, plain, top }, { answerOnly, moving, dragged }) {
  const restless = top || (moving && !dragged);
  if (answerOnly || (restless && graph.edges.length > MAX.withBodies)) return null;
  return linesOf(plain.bodies, plain.lanes, dragged ?? null);
}

/**
 * The quiet edges that are near enough and few enough to draw in full, and whether those are all in view.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {RenderOptions} options
 */
export function backgroundEdges(geometry, marks, { zoom, box, answerOnly, unlimitedDetail, lowDetail, dragged }) {
  const { graph, bodies } = geometry;
  const { tails, heads } = graph;
  /** @param {number} edge */
  const wanted = (edge) =>
    isBackground(marks.edge(edge)) && geometry.draws(edge) && !dragged?.has(tails[edge]) && !dragged?.has(heads[edge]);
  if (!geometry.dense) return { edges: [...tails.keys()].filter(wanted), all: true };
  if (zoom < ZOOM_FOR.few || answerOnly || unlimitedDetail || lowDetail) return { edges: [], all: false };

  const near = zoom >= ZOOM_FOR.all;
  const [passing, within] = /** @type {number[][]} */ ([[], []]);
  for (let edge = 0; edge < tails.length && (near ? within : passing).length <= MAX.arrows; edge++) {
    const from = bodies[tails[edge]];
    const to = bodies[heads[edge]];
    const inside = contains(box, from) && contains(box, to);
    if (!(inside || (passing.length <= MAX.arrows && intersectsSegment(box, from, to))) || !wanted(edge)) continue;
    passing.push(edge);
    if (inside) within.push(edge);
  }
  if (passing.length <= MAX.arrows && (near || passing.length < tails.length / 4)) return { edges: passing, all: true };
  return { edges: near && within.length <= MAX.arrows ? within : [], all: false };
}
