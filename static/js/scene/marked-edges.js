// The marked edges of a large graph: arrows as far as there is time for them, and plain lines for the rest.

import { withHead } from "../geometry/curves.js";
import { contains, distance, intersectsSegment } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { addTo, LAYER, straight } from "./shapes.js";
import { DIMMED, edgeStyle, isBackground, isDimmed } from "./styles.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

const MIN_ZOOM_FOR_ARROWS = 0.15;
const MAX = {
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
    if (!isBackground(mark)) addTo(isDimmed(marks, edge) ? dim : bright, mark, edge);
  }
  return [bright, dim].flatMap((groups) =>
    Array.from(groups, ([mark, edges]) => ({ mark, edges, dimmed: groups === dim })).sort(
      (one, other) => one.edges.length - other.edges.length,
    ),
  );
});

/** The edges that end in the view, those that leave it, and those that cross it. @param {GraphGeometry} geometry @param {number[]} edges @param {RenderOptions} options */
function inView(geometry, edges, { box, dragged, unlimitedDetail }) {
  const { graph, bodies } = geometry;
  const [ending, leaving, passing] = /** @type {number[][]} */ ([[], [], []]);
  for (const edge of edges) {
    const from = bodies[graph.tails[edge]];
    const to = bodies[graph.heads[edge]];
    if (!intersectsSegment(box, from, to) || !geometry.draws(edge)) continue;
    if (dragged?.has(graph.tails[edge]) || dragged?.has(graph.heads[edge])) continue;
    (contains(box, to) ? ending : contains(box, from) ? leaving : passing).push(edge);
  }
  // A crowd of edges that merely cross the view would bury those that belong to it. The backdrop still has them.
  return [ending, leaving, passing.length > MAX.passing && !unlimitedDetail ? [] : passing];
}

/** Those to draw in full, and the lines for the rest. @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} options */
export function markedEdges(geometry, marks, options) {
  const { graph, bodies } = geometry;
  const { box, zoom, unlimitedDetail, lowDetail } = options;
  const unlimited = unlimitedDetail || !geometry.dense;
  const longest = (box.right - box.left) / 2;
  /** @param {number} edge */
  const inkOf = (edge) => zoom * Math.min(distance(bodies[graph.tails[edge]], bodies[graph.heads[edge]]), longest);
  /** @type {number[]} */
  let full = [];
  /** @type {Shape[]} */
  const lines = [];
  let inkLeft = lowDetail ? MAX.hurriedInk : MAX.ink;
  const mostArrows = lowDetail ? MAX.hurriedArrows : MAX.arrows;
  for (const { mark, edges: all, dimmed } of groupsOf(marks, graph.edges.length)) {
    const { stroke, width } = edgeStyle(mark);
    const arrows = zoom >= MIN_ZOOM_FOR_ARROWS || (marks.highlighted && !dimmed) ? mostArrows : 0;
    const parts = inView(geometry, all, options);
    const inks = parts.map((edges) => edges.reduce((sum, edge) => sum + inkOf(edge), 0));
    const stride = lowDetail ? Math.ceil(inks.reduce((sum, ink) => sum + ink) / MAX.hurriedHairline) : 1;
    for (const [part, edges] of parts.entries()) {
      const affordable = inks[part] <= inkLeft;
      if (affordable) inkLeft -= inks[part];
      if (unlimited || (affordable && full.length + edges.length <= arrows)) full = full.concat(edges);
      else if (edges.length) {
        const wide = affordable && edges.length <= MAX.wideLines ? Math.max(width * 0.6, 1.5 / zoom) : 0;
        const some = stride > 1 ? edges.filter((edge) => edge % stride === 0) : edges;
        const shape = straight(`lines ${mark} ${part}`, LAYER.markedEdge, geometry, some, stroke, wide);
        lines.push(dimmed ? { ...shape, key: `${shape.key} dimmed`, layer: LAYER.edge, alpha: DIMMED } : shape);
      }
    }
  }
  return { full, lines };
}

/** As hairlines, and no more of them than a frame has time for. @param {GraphGeometry} geometry @param {Marks} marks @param {Box} box @returns {Shape[]} */
export function markedLines(geometry, marks, box) {
  return groupsOf(marks, geometry.graph.edges.length).map(({ mark, edges, dimmed }) => {
    const [ending] = inView(geometry, edges, { box, zoom: 1, moving: null });
    const stride = Math.ceil(ending.length / MAX.roughLines);
    const some = ending.filter((_, index) => index % stride === 0);
    const lines = straight(`rough ${mark}`, LAYER.markedEdge, geometry, some, edgeStyle(mark).stroke, 0);
    return { ...lines, alpha: (dimmed ? DIMMED : 1) / 2 };
  });
}

/**
 * What the step is about, at a size on screen that stands out however far off the view is.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {number} zoom
 */
export function spotlight(geometry, marks, zoom) {
  const edges = [...marks.glowing].filter((edge) => !geometry.hides(edge)).slice(0, MAX.wideLines);
  return edges.flatMap((edge) => {
    const { stroke } = edgeStyle(marks.edge(edge));
    const arrow = withHead(geometry.routes.curve(edge), 13 / zoom);
    /** @type {Shape[]} */
    const shapes = [
      { kind: "arrow", key: `clearing ${edge}`, layer: LAYER.spotlight, ...arrow, stroke: "paper", width: 9 / zoom },
      { kind: "arrow", key: `spotlit ${edge}`, layer: LAYER.spotlight, ...arrow, stroke, width: 4 / zoom },
    ];
    return shapes;
  });
}
