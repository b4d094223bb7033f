// The shapes of edges: an arrow each, or many as plain lines.

import { withHead } from "../geometry/curves.js";
import { LAYER } from "./shapes.js";
import { DIMMED, edgeStyle, isBackground, isDimmed, isUnused } from "./styles.js";

/**
 * @import { Routes } from "../geometry/routes.js"
 * @import { Curve } from "../geometry/curves.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Shape, Lines } from "./shapes.js"
 */

/** @param {string} key @param {Curve} curve @param {string} stroke @returns {Shape} */
export function glowShape(key, curve, stroke) {
  return { kind: "arrow", key, layer: LAYER.glow, shaft: curve, head: [], stroke, width: 14, alpha: 0.22 };
}

/**
 * @param {GraphGeometry} geometry @param {Marks} marks @param {number} edge
 * @param {{curve?: Curve, mark?: EdgeMark, thickness?: number}} overrides `thickness` is a factor
 * @returns {Shape[]}
 */
export function edgeShapes(geometry, marks, edge, overrides = {}) {
  const { curve = geometry.routes.curve(edge), mark = marks.edge(edge), thickness = 1 } = overrides;
  const { stroke, width, dash, headless } = edgeStyle(mark);
  const undirected = isUnused(marks.edge(edge)) && geometry.edgePairs.opposite(edge) >= 0;
  const head = headless || undirected ? 0 : 9.5 * Math.max(thickness, 1) + 1.5 * width * thickness;
  /** @type {Shape} */
  const arrow = {
    kind: "arrow",
    key: `edge ${edge}`,
    layer: marks.highlighted?.edges.has(edge) ? LAYER.spotlight : isBackground(mark) ? LAYER.edge : LAYER.markedEdge,
    ...withHead(curve, head),
    stroke,
    width: width * thickness,
    dash: thickness > 1 ? dash?.map((length) => length * thickness) : dash,
  };
  if (!overrides.mark && isDimmed(marks, edge)) arrow.alpha = DIMMED;
  return marks.glowing.has(edge) ? [glowShape(`glow ${edge}`, curve, stroke), arrow] : [arrow];
}

/**
 * Many edges as one shape, which is far quicker to paint than their arrows.
 * @param {string} key @param {number} layer @param {Routes} routes @param {Iterable<number>} edges
 * @param {string} stroke @param {number} width 0 for a hairline
 * @returns {Lines}
 */
export function edgeLines(key, layer, routes, edges, stroke, width) {
  /** @type {Point[]} */
  const ends = [];
  for (const edge of edges) {
    const corners = routes.polyline(edge);
    for (let at = 1; at < corners.length; at++) ends.push(corners[at - 1], corners[at]);
  }
  return { kind: "lines", key, layer, ends, stroke, width };
}
