// What the Export dialog says about a figure.

import { count } from "../../model/phrases.js";
import { texText } from "../../render/painters/tex-text.js";
import { MAX_POINTS } from "../../render/painters/tikz.js";
import { fontSizesOf, PIXELS_PER_CM, sizeOf } from "./figure.js";

/**
 * @import { Figure } from "./figure.js"
 * @import { Png } from "./png.js"
 * @typedef {{text: string, warns?: boolean}} Remark
 */

const POINTS_PER_PIXEL = 0.75;
const LEGIBLE = { points: 6, pixels: 8 };

/** @param {number} bytes */
export function inBytes(bytes) {
  return bytes < 999_500 ? `${Math.max(Math.round(bytes / 1000), 1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** @param {number} value */
const oneDecimal = (value) => value.toLocaleString("en", { maximumFractionDigits: 1 });

/** @param {Figure} figure @param {number} nodes in all; 0 if some are collapsed @param {boolean} tree @returns {Remark[]} */
export function remarksOn(figure, nodes, tree) {
  const [{ width, height }, { named, name, text }] = [sizeOf(figure), fontSizesOf(figure)];
  const [names, least] = [name, text].map((size) => Math.round(10 * size * figure.scale * POINTS_PER_PIXEL) / 10);
  const size = `${oneDecimal(width / PIXELS_PER_CM)} × ${oneDecimal(height / PIXELS_PER_CM)} cm`;
  /** @type {Remark[]} */
  const remarks = [{ text: named ? `${size}, with names in ${oneDecimal(names)} pt.` : `${size}.` }];
  if (named < nodes) {
    const why = tree ? "The others are folded away." : "A wider figure has room for more.";
    remarks.push({ text: `It names ${oneDecimal(named)} of ${count(nodes, "node")}. ${why}` });
  }
  if (least < LEGIBLE.points) {
    const what = names < LEGIBLE.points ? "Names" : `Weights, at ${oneDecimal(least)} pt,`;
    remarks.push({ text: `${what} will be too small to read at this width.`, warns: true });
  } else if (figure.omitsWeights) remarks.push({ text: "Weights are left out where they have no room." });
  return remarks;
}

/** @param {Figure} figure @param {Png} png */
export function pngCaveat(figure, { density }) {
  return fontSizesOf(figure).name * figure.scale * density < LEGIBLE.pixels ? "Too few pixels to read the names." : "";
}

/** @param {Figure} figure */
export function tikzCaveat(figure) {
  const { width, height } = sizeOf(figure);
  const shrinking = MAX_POINTS / (Math.max(width, height) * POINTS_PER_PIXEL);
  const points = fontSizesOf(figure).name * figure.scale * POINTS_PER_PIXEL * shrinking;
  if (shrinking < 1)
    return `Shrunk to TeX’s largest page${points < LEGIBLE.points ? ", too small to read the names" : ""}.`;
  return "";
}

/** @param {Figure} figure */
export function foreignLetters({ shapes }) {
  const foreign = shapes.find((shape) => shape.kind === "text" && texText(shape.text).includes("\\glyph"));
  if (foreign?.kind !== "text") return "";
  return `pdfLaTeX has no letters for “${foreign.text}” and prints code points. Use LuaLaTeX or XeLaTeX with a font that has them, or export SVG.`;
}
