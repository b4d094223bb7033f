// Legends as shapes: the glyph of each entry, and a figure's rows of entries.

import { shortName, textWidth } from "../geometry/text.js";
import { COLORS } from "../model/appearance.js";
import { LAYER } from "./shapes.js";
import { DIMMED, edgeStyle, NODES } from "./styles.js";

/**
 * @import { BoxShape, Paint, Shape } from "./shapes.js"
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { EdgeMark, Marks, NodeMark } from "../marks/marks.js"
 * @import { NodeColors } from "../model/coloring.js"
 */

/** In legend units, which are about one CSS pixel on paper. */
const [FONT_SIZE, GLYPH, GAP, ROW, FRAME] = [11, 34, 18, 20, 16];
/** The marks that the Tree view draws. */
const IN_TREE = ["answer", "root", "prescribed", "outside", "taken", "added", "dropped"];

/**
 * The colours' entries, and then on a new row those of the marks.
 * @param {Marks} marks @param {NodeColors} colors @param {Shape[]} drawn @param {Box} box around those
 * @param {number} scale @param {boolean} tree
 */
export function legendShapes({ legend, highlighted }, colors, drawn, box, scale, tree) {
  const unit = Math.max(0.85 / scale, 1);
  const [size, left] = [FONT_SIZE * unit, box.left + FRAME];
  const connector = tree ? drawn.find((shape) => shape.key.startsWith("connector ")) : undefined;
  // In the Tree view, a root that has a colour has a thick outline in place of a dark fill.
  const outlined = tree && !drawn.some((shape) => shape.kind === "box" && shape.fill === "ink");
  const ofMarks = legend
    .filter(([name]) => !tree || IN_TREE.includes(name))
    .map(([name, text]) => [outlined && (name === "root" || name === "prescribed") ? "outlined" : name, text]);
  /** @type {Shape[]} */
  const shapes = [];
  let y = box.bottom - (ROW / 2) * unit;
  for (const entries of [colors.legend.length ? [["", colors.title], ...colors.legend] : [], ofMarks]) {
    let x = Number.POSITIVE_INFINITY;
    for (const [name, label] of entries) {
      const width = (entries === ofMarks ? GLYPH : tree ? 24 : 13) * unit;
      const text = entries === ofMarks ? label : shortName(label);
      const [start, w] = [name ? width + 6 * unit : 0, textWidth(text, size)];
      if (x + start + w > box.right - FRAME) [x, y] = [left, y + ROW * unit];
      const common = { key: `legend ${name}`, layer: LAYER.overlay };
      const dimming = highlighted && !tree && name === "answer" ? { alpha: DIMMED } : {};
      if (name) shapes.push(...glyph(name, { ...common, ...dimming }, { x: x + width / 2, y }, unit, tree, connector));
      shapes.push({
        ...common,
        kind: "text",
        x: x + start + w / 2,
        y,
        w,
        text,
        size,
        fill: "ink",
        light: Boolean(name),
      });
      x += start + w + (entries === ofMarks ? GAP : GAP / 2) * unit;
    }
  }
  return shapes;
}

/** One glyph alone, for the page's legends. @param {string} name a mark, a node colour or another glyph */
export function glyphShapes(name) {
  return glyph(name, { key: name, layer: LAYER.overlay }, { x: 0, y: 0 }, 1, false, undefined);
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
  const [, kind, hue] = /^(ring|group)(\d)$/.exec(name) ?? [];
  if (kind) return [box(13, 13, 6.5, { fill: `tint${hue}`, stroke: `hue${hue}`, width: kind === "group" ? 2.2 : 1.2 })];
  if (/^(category|ramp|other)/.test(name) || COLORS.includes(name))
    return [box(tree ? 24 : 13, 13, 6.5, { fill: `${name}Fill`, stroke: "edge", width: 0.8 })];
  if (name === "outlined") return [box(24, 13, 6.5, { stroke: "ink", width: 2.6 })];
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
