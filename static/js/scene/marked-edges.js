// The marked edges of a large graph: arrows as far as there is time for them, and plain lines for the rest.

import { withHead } from "../geometry/curves.js";
import { distance, holds, meetsSegment } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { addTo, LAYER, straight } from "./shapes.js";
import { DIMMED, edgeStyle, isDimmed, isQuiet } from "./styles.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../marks/marks.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Lens } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

const LEAST_ZOOM_FOR_ARROWS = 0.15;
const MOST = {
  arrows: 400,
  hurriedArrows: 24,
  hurriedInk: 5000,
  /** Screen pixels of hairline in one group: with more than this the view is a solid tangle. */
  hurriedHairline: 90_000,
  /** Screen pixels of thick stroke. */
  ink: 45_000,
  wideLines: 300,
  passing: 100,
  roughLines: 3000,
};

/** The edges that are not quiet, in groups that look alike. The lit and the rare come first: they are the subject. */
const groupsOf = memo((/** @type {Marks} */ marks, /** @type {number} */ count) => {
  /** @type {Map<EdgeMark, number[]>[]} */
  const [bright, dim] = [new Map(), new Map()];
  for (let edge = 0; edge < count; edge++) {
    const mark = marks.edge(edge);
    if (!isQuiet(mark)) addTo(isDimmed(marks, edge) ? dim : bright, mark, edge);
  }
  return [bright, dim].flatMap((groups) =>
    Array.from(groups, ([mark, edges]) => ({ mark, edges, dimmed: groups === dim })).sort(
      (one, other) => one.edges.length - other.edges.length,
    ),
  );
});

/** The edges that end in the view, those that leave it, and those that cross it. @param {Figure} figure @param {number[]} edges @param {Lens} lens */
function inView(figure, edges, { box, lifted, exhaustive }) {
  const { graph, bodies } = figure;
  const [ending, leaving, passing] = /** @type {number[][]} */ ([[], [], []]);
  for (const edge of edges) {
    const from = bodies[graph.tails[edge]];
    const to = bodies[graph.heads[edge]];
    if (!meetsSegment(box, from, to) || !figure.draws(edge)) continue;
    if (lifted?.has(graph.tails[edge]) || lifted?.has(graph.heads[edge])) continue;
    (holds(box, to) ? ending : holds(box, from) ? leaving : passing).push(edge);
  }
  // A crowd of edges that merely cross the view would bury those that belong to it. The backdrop still has them.
  return [ending, leaving, passing.length > MOST.passing && !exhaustive ? [] : passing];
}

/** Those to draw in full, and the lines for the rest. @param {Figure} figure @param {Marks} marks @param {Lens} lens */
export function markedEdges(figure, marks, lens) {
  const { graph, bodies } = figure;
  const { box, zoom, exhaustive, hurried } = lens;
  const unlimited = exhaustive || !figure.dense;
  const longest = (box.right - box.left) / 2;
  /** @param {number} edge */
  const inkOf = (edge) => zoom * Math.min(distance(bodies[graph.tails[edge]], bodies[graph.heads[edge]]), longest);
  /** @type {number[]} */
  let full = [];
  /** @type {Shape[]} */
  const lines = [];
  let inkLeft = hurried ? MOST.hurriedInk : MOST.ink;
  const mostArrows = hurried ? MOST.hurriedArrows : MOST.arrows;
  for (const { mark, edges: all, dimmed } of groupsOf(marks, graph.edges.length)) {
    const { stroke, width } = edgeStyle(mark);
    const arrows = zoom >= LEAST_ZOOM_FOR_ARROWS || (marks.lit && !dimmed) ? mostArrows : 0;
    const parts = inView(figure, all, lens);
    const inks = parts.map((edges) => edges.reduce((sum, edge) => sum + inkOf(edge), 0));
    const stride = hurried ? Math.ceil(inks.reduce((sum, ink) => sum + ink) / MOST.hurriedHairline) : 1;
    for (const [part, edges] of parts.entries()) {
      const affordable = inks[part] <= inkLeft;
      if (affordable) inkLeft -= inks[part];
      if (unlimited || (affordable && full.length + edges.length <= arrows)) full = full.concat(edges);
      else if (edges.length) {
        const wide = affordable && edges.length <= MOST.wideLines ? Math.max(width * 0.6, 1.5 / zoom) : 0;
        const some = stride > 1 ? edges.filter((edge) => edge % stride === 0) : edges;
        const shape = straight(`lines ${mark} ${part}`, LAYER.markedEdge, figure, some, stroke, wide);
        lines.push(dimmed ? { ...shape, key: `${shape.key} dimmed`, layer: LAYER.edge, alpha: DIMMED } : shape);
      }
    }
  }
  return { full, lines };
}

/** As hairlines, and no more of them than a frame has time for. @param {Figure} figure @param {Marks} marks @param {Box} box @returns {Shape[]} */
export function markedLines(figure, marks, box) {
  return groupsOf(marks, figure.graph.edges.length).map(({ mark, edges, dimmed }) => {
    const [ending] = inView(figure, edges, { box, zoom: 1, moving: null });
    const stride = Math.ceil(ending.length / MOST.roughLines);
    const some = ending.filter((_, index) => index % stride === 0);
    const lines = straight(`rough ${mark}`, LAYER.markedEdge, figure, some, edgeStyle(mark).stroke, 0);
    return { ...lines, alpha: (dimmed ? DIMMED : 1) / 2 };
  });
}

/**
 * What the step is about, at a size on screen that stands out however far off the view is.
 * @param {Figure} figure
 * @param {Marks} marks
 * @param {number} zoom
 */
export function spotlight(figure, marks, zoom) {
  const edges = [...marks.glowing].filter((edge) => !figure.hides(edge)).slice(0, MOST.wideLines);
  return edges.flatMap((edge) => {
    const { stroke } = edgeStyle(marks.edge(edge));
    const arrow = withHead(figure.routes.curve(edge), 13 / zoom);
    /** @type {Shape[]} */
    const shapes = [
      { kind: "arrow", key: `clearing ${edge}`, layer: LAYER.spotlight, ...arrow, stroke: "paper", width: 9 / zoom },
      { kind: "arrow", key: `spotlit ${edge}`, layer: LAYER.spotlight, ...arrow, stroke, width: 4 / zoom },
    ];
    return shapes;
  });
}
