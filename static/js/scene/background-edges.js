// The unused edges of a dense graph: a faint backdrop of straight lines, and a few in full from close up.

import { holds, meetsSegment } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { LAYER, straight } from "./shapes.js";
import { isQuiet } from "./styles.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Lens } from "./scene.js"
 */

const ZOOM_FOR = { few: 0.55, all: 1.3 };
const MOST = { arrows: 140, faint: 400, redrawn: 3000 };

/** The same object for as long as it looks the same, so that its bitmap can be reused. */
const linesOf = memo(
  (
    /** @type {Figure["bodies"]} */ bodies,
    /** @type {Figure["lanes"]} */ lanes,
    /** @type {Lens["lifted"]} */ lifted,
  ) => {
    const { tails, heads, bundle } = lanes;
    const edges = [...tails.keys()].filter(
      (edge) => bundle[edge][0] === edge && !lifted?.has(tails[edge]) && !lifted?.has(heads[edge]),
    );
    const stroke = edges.length > MOST.faint ? "haze" : "faint";
    return straight("backdrop", LAYER.tint, { graph: lanes, bodies }, edges, stroke, 0);
  },
);

/** None where it would have to be drawn anew for every frame or step. @param {Figure} figure @param {Lens} lens */
export function backdropOf({ graph, plain, top }, { answerOnly, moving, lifted }) {
  const restless = top || (moving && !lifted);
  if (answerOnly || (restless && graph.edges.length > MOST.redrawn)) return null;
  return linesOf(plain.bodies, plain.lanes, lifted ?? null);
}

/**
 * The quiet edges that are near enough and few enough to draw in full, and whether those are all in view.
 * @param {Figure} figure
 * @param {Marks} marks
 * @param {Lens} lens
 */
export function closeUp(figure, marks, { zoom, box, answerOnly, exhaustive, hurried, lifted }) {
  const { graph, bodies } = figure;
  const { tails, heads } = graph;
  /** @param {number} edge */
  const wanted = (edge) =>
    isQuiet(marks.edge(edge)) && figure.draws(edge) && !lifted?.has(tails[edge]) && !lifted?.has(heads[edge]);
  if (!figure.dense) return { edges: [...tails.keys()].filter(wanted), all: true };
  if (zoom < ZOOM_FOR.few || answerOnly || exhaustive || hurried) return { edges: [], all: false };

  const near = zoom >= ZOOM_FOR.all;
  const [passing, within] = /** @type {number[][]} */ ([[], []]);
  for (let edge = 0; edge < tails.length && (near ? within : passing).length <= MOST.arrows; edge++) {
    const from = bodies[tails[edge]];
    const to = bodies[heads[edge]];
    const inside = holds(box, from) && holds(box, to);
    if (!(inside || (passing.length <= MOST.arrows && meetsSegment(box, from, to))) || !wanted(edge)) continue;
    passing.push(edge);
    if (inside) within.push(edge);
  }
  if (passing.length <= MOST.arrows && (near || passing.length < tails.length / 4))
    return { edges: passing, all: true };
  return { edges: near && within.length <= MOST.arrows ? within : [], all: false };
}
