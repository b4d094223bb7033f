// A figure without colour. Marks that differed only in hue get another lightness, other dashes or a ring.

import { LAYER } from "../../scene/shapes.js";

/** @import { Shape } from "../../scene/shapes.js" */

/** In line widths. Both are unlike the dashes of a chosen edge and the dots of a dropped one. */
const DASHES = { circuit: [6, 1.2], added: [1.2, 0.4] };

/** @param {Shape} shape @returns {Shape[]} */
export function withoutColour(shape) {
  if (shape.kind === "arrow" && shape.stroke.startsWith("hue") && shape.layer !== LAYER.glow)
    return [
      { ...shape, dash: DASHES[shape.dash ? "circuit" : "added"].map((length) => Math.ceil(length * shape.width)) },
    ];
  // The selected node of a tree would look like its root.
  if (shape.kind === "box" && shape.fill === "accent" && shape.alpha === undefined) {
    const { w, h, radius } = shape;
    return [{ ...shape, w: w + 5, h: h + 5, radius: radius + 2.5, fill: "surface", stroke: "accent", width: 1 }, shape];
  }
  return [shape];
}
