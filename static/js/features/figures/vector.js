// A figure as SVG or TikZ, and how large those are.

import { paintSvg } from "../../render/painters/svg.js";
import { paintTikz } from "../../render/painters/tikz.js";

/**
 * @import { Shape } from "../../scene/shapes.js"
 * @import { Figure } from "./figure.js"
 */

/** pdfLaTeX runs out of memory on a picture of many more paths. */
const MAX_TIKZ_PARTS = 12_000;
/** With more parts than this, the file's size is estimated from a sample of this many. */
const MAX_PARTS_WEIGHED = 12_000;
const TEX_POINTS_PER_PIXEL = 72.27 / 96;
const HAIRLINE = 0.4;

/** @param {Shape} shape */
const partsIn = (shape) =>
  shape.kind === "lines" ? shape.ends.length / 2 : shape.kind === "dots" ? shape.centres.length : 1;
/** @param {Figure} figure */
const partsOf = ({ shapes }) => shapes.reduce((total, shape) => total + partsIn(shape), 0);

/** A hairline must not shrink with the drawing. @param {Figure} figure */
function printable({ shapes, scale }) {
  const width = Math.max(HAIRLINE / scale, 2 * HAIRLINE);
  return shapes.map((shape) => (shape.kind === "lines" && !shape.width ? { ...shape, width } : shape));
}

/** @param {Figure} figure @param {string} title */
export function svgOf(figure, title) {
  return paintSvg(printable(figure), figure.box, figure.palette, title, figure.scale);
}

/** Null if it has more parts than TeX has memory for. @param {Figure} figure */
export function tikzOf(figure) {
  if (partsOf(figure) > MAX_TIKZ_PARTS) return null;
  return paintTikz(printable(figure), figure.box, figure.palette, figure.scale * TEX_POINTS_PER_PIXEL);
}

/** @param {Figure} figure @param {string} title */
export function svgSize(figure, title) {
  const stride = Math.ceil(partsOf(figure) / MAX_PARTS_WEIGHED) || 1;
  const shapes = stride === 1 ? figure.shapes : figure.shapes.flatMap((shape, index) => sampled(shape, index, stride));
  return { bytes: stride * new Blob([svgOf({ ...figure, shapes }, title)]).size, exact: stride === 1 };
}

/** One part in `stride`. @param {Shape} shape @param {number} index @param {number} stride @returns {Shape[]} */
function sampled(shape, index, stride) {
  if (shape.kind === "lines") return [{ ...shape, ends: shape.ends.filter((_, end) => (end >> 1) % stride === 0) }];
  if (shape.kind === "dots") return [{ ...shape, centres: shape.centres.filter((_, dot) => dot % stride === 0) }];
  // Shapes come in repeating patterns, so taking every nth could be biased. Sampling by the golden ratio is not.
  return ((index * 0.618_034) % 1) * stride < 1 ? [shape] : [];
}
