// The marked edges of a large graph: arrows as far as there is time for them, and plain lines for the rest.

import { NODE_RADIUS } from "../geometry/bodies.js";
import { withHead } from "../geometry/curves.js";
import { contains, distance, intersectsPath } from "../geometry/plane.js";
import { memo } from "../model/memo.js";
import { LOW_DETAIL, MAX_COUNT, MAX_STROKE_LENGTH, MIN_ZOOM_FOR } from "./detail.js";
import { edgeLines } from "./edge-shapes.js";
import { addTo, LAYER } from "./shapes.js";
import { DIMMED, edgeStyle, isBackground, isDimmed } from "./styles.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** The marked edges, in groups that look alike. Highlighted and small groups come first, since they matter most. */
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
  const { graph, routes } = geometry;
  const [ending, leaving, crossing] = /** @type {number[][]} */ ([[], [], []]);
  for (const edge of edges) {
    const corners = routes.polyline(edge);
    if (!intersectsPath(box, corners) || !geometry.draws(edge)) continue;
    if (dragged?.has(graph.tails[edge]) || dragged?.has(graph.heads[edge])) continue;
    (contains(box, corners[corners.length - 1]) ? ending : contains(box, corners[0]) ? leaving : crossing).push(edge);
  }
  // Many edges that only cross the view would hide those that end in it. The backdrop still shows them.
  return [ending, leaving, crossing.length > MAX_COUNT.crossingEdges && !unlimitedDetail ? [] : crossing];
}

/** Those to draw in full, and the lines for the rest. @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} options */
export function markedEdges(geometry, marks, options) {
  const { graph, bodies } = geometry;
  const { box, zoom, unlimitedDetail, lowDetail } = options;
  const unlimited = unlimitedDetail || !geometry.dense;
  const longest = (box.right - box.left) / 2;
  /** @param {number} edge */
  const lengthOf = (edge) => zoom * Math.min(distance(bodies[graph.tails[edge]], bodies[graph.heads[edge]]), longest);
  /** @type {number[]} */
  let full = [];
  /** @type {Shape[]} */
  const lines = [];
  let lengthLeft = lowDetail ? LOW_DETAIL.strokeLength : MAX_STROKE_LENGTH;
  const maxArrows = lowDetail ? LOW_DETAIL.markedArrows : MAX_COUNT.markedArrows;
  for (const { mark, edges: all, dimmed } of groupsOf(marks, graph.edges.length)) {
    const { stroke, width } = edgeStyle(mark);
    const arrows = zoom >= MIN_ZOOM_FOR.arrows || (marks.highlighted && !dimmed) ? maxArrows : 0;
    const parts = inView(geometry, all, options);
    const lengths = parts.map((edges) => edges.reduce((sum, edge) => sum + lengthOf(edge), 0));
    const stride = lowDetail ? Math.ceil(lengths.reduce((sum, length) => sum + length) / LOW_DETAIL.hairlineLength) : 1;
    for (const [part, edges] of parts.entries()) {
      const affordable = lengths[part] <= lengthLeft;
      if (affordable) lengthLeft -= lengths[part];
      if (unlimited || (affordable && full.length + edges.length <= arrows)) full = full.concat(edges);
      else if (edges.length) {
        const wide = affordable && edges.length <= MAX_COUNT.wideLines ? Math.max(width * 0.6, 1.5 / zoom) : 0;
        const some = stride > 1 ? edges.filter((edge) => edge % stride === 0) : edges;
        const shape = edgeLines(`lines ${mark} ${part}`, LAYER.markedEdge, geometry.routes, some, stroke, wide);
        lines.push(dimmed ? { ...shape, key: `${shape.key} dimmed`, layer: LAYER.edge, alpha: DIMMED } : shape);
      }
    }
  }
  return { full, lines };
}

/**
 * What the step is about, at a size on screen that stands out at any zoom.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {number} zoom
 */
export function spotlight(geometry, marks, zoom) {
  const edges = [...marks.glowing].filter((edge) => !geometry.hides(edge)).slice(0, MAX_COUNT.wideLines);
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

/**
 * A quick sketch of what lies around the view, shown only while a gesture moves it.
 * @param {GraphGeometry} geometry @param {Marks} marks @param {Box} box @returns {Shape[]}
 */
export function previewShapes(geometry, marks, box) {
  const lines = groupsOf(marks, geometry.graph.edges.length).map(({ mark, edges, dimmed }) => {
    const [ending] = inView(geometry, edges, { box, zoom: 1, moving: null });
    const stride = Math.ceil(ending.length / MAX_COUNT.previewLines);
    const some = ending.filter((_, index) => index % stride === 0);
    const shape = edgeLines(`preview ${mark}`, LAYER.markedEdge, geometry.routes, some, edgeStyle(mark).stroke, 0);
    return { ...shape, alpha: (dimmed ? DIMMED : 1) / 2 };
  });
  const centres = geometry.shown.map((set) => geometry.bodies[set]).filter((body) => contains(box, body));
  return [
    ...lines,
    { kind: "dots", key: "preview", layer: LAYER.dot, centres, radius: NODE_RADIUS * 0.6, fill: "edge" },
  ];
}
