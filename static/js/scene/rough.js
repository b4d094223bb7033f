// The least that tells what lies around the view, for the moment until a gesture rests.

import { NODE_RADIUS } from "../geometry/bodies.js";
import { contains } from "../geometry/plane.js";
import { markedLines } from "./marked-edges.js";
import { LAYER } from "./shapes.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Shape } from "./shapes.js"
 */

/** @param {GraphGeometry} geometry @param {Marks} marks @param {Box} box @returns {Shape[]} */
export function roughShapes(geometry, marks, box) {
  const centres = geometry.shown.map((set) => geometry.bodies[set]).filter((body) => contains(box, body));
  const dots = { key: "rough", layer: LAYER.dot, centres, radius: NODE_RADIUS * 0.6, fill: "edge" };
  return [...markedLines(geometry, marks, box), { kind: "dots", ...dots }];
}
