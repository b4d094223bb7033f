// The handles that the pointer can drag: one beside a node, which draws an edge, and one at each end of the selected edge.

import { bodyAt, onRim } from "../geometry/bodies.js";
import { pointAt } from "../geometry/curves.js";
import { LABEL_HEIGHT } from "../geometry/labels.js";
import { distance } from "../geometry/plane.js";
import { MIN_ZOOM_FOR } from "./detail.js";
import { labelWidth } from "./label-shapes.js";
import { capsule, LAYER } from "./shapes.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { State } from "../session/store.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Scene } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** Screen pixels from the rim to the middle of the handle that draws an edge. */
export const HANDLE_GAP = 9;
/** Screen pixels from the rim to an end's handle. It leaves the rim free for drawing another edge. */
const END_GAP = 24;

/** @param {State} state @param {boolean} editable @param {number} zoom */
export function showsHandles({ reading, view }, editable, zoom) {
  return editable && !reading && !view.practice && zoom >= MIN_ZOOM_FOR.handles;
}

/** The edge that is selected alone and can be reshaped, or -1. @param {State} state @param {GraphGeometry} geometry */
export function edgeWithHandles({ selection: { nodes, edges } }, geometry) {
  const [edge] = edges;
  return !nodes.size && edges.size === 1 && geometry.graph.edges[edge] && geometry.hasOwnEnds(edge) ? edge : -1;
}

/** @param {GraphGeometry} geometry @param {number} edge @param {number} zoom */
export function endHandles({ routes }, edge, zoom) {
  const curve = routes.curve(edge);
  const middle = pointAt(curve, 0.5);
  const length = zoom * (distance(curve[0], middle) + distance(middle, curve[3])) || 1;
  const fraction = Math.min(END_GAP / length, 0.25);
  return { source: pointAt(curve, fraction), target: pointAt(curve, 1 - fraction) };
}

/** The handles at the ends, and a frame that shows that the weight can be dragged too. @param {Scene} scene @param {number} edge @param {number} zoom */
export function edgeHandleShapes({ geometry, marks, labels, labelScale }, edge, zoom) {
  const paint = { stroke: "accent", width: 1.6 / zoom };
  /** @type {Shape[]} */
  const shapes = Object.entries(endHandles(geometry, edge, zoom)).map(([end, at]) =>
    capsule(`handle ${end}`, LAYER.overlay, bodyAt(at, 0, 5.5 / zoom), 0, { ...paint, fill: "surface" }),
  );
  const [at, { text, old }] = [labels.get(geometry.edgePairs.drawnAs(edge)), marks.label(edge)];
  const size = { w: (labelWidth(text, old) - 3) * labelScale, h: (LABEL_HEIGHT - 2) * labelScale, radius: 5 };
  if (at) shapes.push({ kind: "box", key: "handle weight", layer: LAYER.overlay, x: at.x, y: at.y, ...size, ...paint });
  return shapes;
}

/** @param {Body} body @param {number} angle @param {boolean} active @param {number} pixel @returns {Shape[]} */
export function nodeHandleShapes(body, angle, active, pixel) {
  const { x, y } = onRim(body, angle, HANDLE_GAP * pixel);
  const arm = 3.2 * pixel;
  const ends = [
    { x: x - arm, y },
    { x: x + arm, y },
    { x, y: y - arm },
    { x, y: y + arm },
  ];
  return [
    capsule("handle", LAYER.overlay, bodyAt({ x, y }, 0, (active ? 8 : 7) * pixel), 0, {
      fill: "accent",
      stroke: "surface",
      width: 1.5 * pixel,
    }),
    { kind: "lines", key: "handle plus", layer: LAYER.overlay, ends, stroke: "surface", width: 1.6 * pixel },
  ];
}
