// The least that tells what lies around the view, for the moment until a gesture rests.

import { NODE_RADIUS } from "../geometry/bodies.js";
import { holds } from "../geometry/plane.js";
import { markedLines } from "./marked-edges.js";
import { LAYER } from "./shapes.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Shape } from "./shapes.js"
 */

/** @param {Figure} figure @param {Marks} marks @param {Box} box @returns {Shape[]} */
export function roughShapes(figure, marks, box) {
  const centres = figure.shown.map((set) => figure.bodies[set]).filter((body) => holds(box, body));
  const dots = { key: "rough", layer: LAYER.dot, centres, radius: NODE_RADIUS * 0.6, fill: "edge" };
  return [...markedLines(figure, marks, box), { kind: "dots", ...dots }];
}
