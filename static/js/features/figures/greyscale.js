// A figure without colour. Marks that differed only in hue get another lightness, other dashes or a ring.

import { LIGHT } from "../../render/palette.js";
import { LAYER } from "../../scene/shapes.js";

/**
 * @import { Palette } from "../../render/palette.js"
 * @import { Shape } from "../../scene/shapes.js"
 */

const SETS = [0, 1, 2, 3, 4].flatMap((set) => [
  [`hue${set}`, "#444444"],
  [`tint${set}`, set % 2 ? "#e0e0e0" : "#efefef"],
]);

/** The answer is a middle grey, between the unused edges and the path. @type {Palette} */
export const GREY = {
  ...LIGHT,
  paper: "#fafafa",
  grid: "#dcdcdc",
  ink: "#1f1f1f",
  muted: "#666666",
  edge: "#a0a0a0",
  faint: "#cfcfcf",
  haze: "#e2e2e2",
  line: "#d8d8d8",
  accent: "#000000",
  good: "#6a6a6a",
  bad: "#2e2e2e",
  badTint: "#f2f2f2",
  ...Object.fromEntries(SETS),
};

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
