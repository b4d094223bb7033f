// A figure's legend, as shapes in rows below it.

import { textWidth } from "../../geometry/text.js";
import { LAYER } from "../../scene/shapes.js";
import { DIMMED, edgeStyle, NODES } from "../../scene/styles.js";

/**
 * @import { BoxShape, Paint, Shape } from "../../scene/shapes.js"
 * @import { Box, Point } from "../../geometry/plane.js"
 * @import { EdgeMark, Marks, NodeMark } from "../../marks/marks.js"
 */

/** In legend units, which are about one CSS pixel on paper. */
const [FONT_SIZE, GLYPH, GAP, ROW, FRAME] = [11, 34, 18, 20, 16];
/** The marks that the Tree view draws. */
const IN_TREE = ["answer", "root", "prescribed", "outside", "taken", "added", "dropped"];

/**
 * @param {Marks} marks @param {Shape[]} drawn @param {Box} box around those @param {number} scale @param {boolean} tree
 */
export function legendShapes({ legend, highlighted }, drawn, box, scale, tree) {
  const unit = Math.max(0.85 / scale, 1);
  const connector = tree ? drawn.find((shape) => shape.key.startsWith("wire ")) : undefined;
  /** @type {Shape[]} */
  const shapes = [];
  let [x, y] = [box.left + FRAME, box.bottom + (ROW / 2) * unit];
  for (const [name, text] of legend.filter(([name]) => !tree || IN_TREE.includes(name))) {
    const [size, start] = [FONT_SIZE * unit, (GLYPH + 6) * unit];
    const w = textWidth(text, size);
    if (shapes.length && x + start + w > box.right - FRAME) [x, y] = [box.left + FRAME, y + ROW * unit];
    const [common, centre] = [
      { key: `legend ${name}`, layer: LAYER.overlay },
      { x: x + (GLYPH / 2) * unit, y },
    ];
    const dimming = highlighted && !tree && name === "answer" ? { alpha: DIMMED } : {};
    shapes.push(...glyph(name, { ...common, ...dimming }, centre, unit, tree, connector));
    shapes.push({ ...common, kind: "text", x: x + start + w / 2, y, w, text, size, fill: "ink", light: true });
    x += start + w + GAP * unit;
  }
  return shapes;
}

/**
 * @param {string} name @param {{key: string, layer: number}} common @param {Point} centre @param {number} unit
 * @param {boolean} tree @param {Shape | undefined} connector one of the tree's plain edges
 * @returns {Shape[]}
 */
function glyph(name, common, { x, y }, unit, tree, connector) {
  /** @param {number} w @param {number} h @param {number} radius @param {Paint} paint @returns {BoxShape} */
  const box = (w, h, radius, { width = 1.2, dash, ...paint }) => ({
    ...{ ...common, ...paint, kind: "box", x, y },
    ...{ w: w * unit, h: h * unit, radius: radius * unit, width: width * unit, dash: dash && [2 * unit, 2 * unit] },
  });
  if (name in NODES) {
    const { fill, stroke, text, dash, double } = NODES[/** @type {NodeMark} */ (name)];
    if (tree) return [box(24, 13, 6.5, double ? { fill: "ink" } : { stroke, dash })];
    return [box(13, 13, 6.5, { fill, stroke, dash }), ...(double ? [box(8, 8, 4, { stroke: text, width: 1 })] : [])];
  }
  if (name === "ring" || name === "group")
    return [box(13, 13, 6.5, { fill: "tint0", stroke: "hue0", width: name === "group" ? 2.2 : 1.2 })];
  if (name === "badge") return [box(16, 12, 2, { fill: "surface", stroke: "accent" })];
  if (name === "required") return [box(16, 12, 2, { fill: "surface", stroke: "ink", width: 2.2 })];

  const { stroke, width, dash } =
    name === "answer" && connector?.kind === "arrow" ? connector : edgeStyle(/** @type {EdgeMark} */ (name));
  /** @param {number} fraction */
  const along = (fraction) => ({ x: x + fraction * GLYPH * unit, y });
  const thickness = (tree ? Math.min(width, 2.4) : 0.7 * width) * unit;
  const dashes = dash?.map((length) => Math.round(0.7 * length * unit));
  /** @type {Shape} */
  const line = {
    ...common,
    kind: "arrow",
    shaft: [along(-0.5), along(-0.2), along(0.2), along(0.5)],
    head: [],
    stroke,
    width: thickness,
    dash: dashes,
  };
  return name === "added" && !tree ? [{ ...line, layer: LAYER.glow, width: 10 * unit, alpha: 0.25 }, line] : [line];
}
