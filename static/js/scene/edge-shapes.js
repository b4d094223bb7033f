// The shapes of one edge or one label.

import { lerpPoint, withHead } from "../geometry/curves.js";
import { LABEL_HEIGHT } from "../geometry/labels.js";
import { textWidth } from "../geometry/text.js";
import { brief } from "../model/decimal.js";
import { LAYER } from "./shapes.js";
import { DIMMED, edgeStyle, isBackground, isDimmed, isUnused } from "./styles.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Curve } from "../geometry/curves.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { BoxShape, Paint, Shape, Text } from "./shapes.js"
 */

export const LABEL_SIZE = 13.5;
const GAP = 6;

/**
 * @param {string} key
 * @param {number} layer
 * @param {Point} point
 * @param {string} text
 * @param {number} size
 * @param {string} fill
 * @returns {Text}
 */
export function textShape(key, layer, { x, y }, text, size, fill) {
  return { kind: "text", key, layer, x, y, text, size, fill, w: textWidth(text, size) };
}

/**
 * @param {string} key
 * @param {number} layer
 * @param {Body} body
 * @param {number} margin
 * @param {Paint} paint
 * @returns {BoxShape}
 */
export function capsule(key, layer, { x, y, radius, stretch }, margin, paint) {
  const reach = radius + margin;
  return { kind: "box", key, layer, x, y, w: 2 * (reach + stretch), h: 2 * reach, radius: reach, ...paint };
}

/** @param {string} key @param {Curve} curve @param {string} stroke @returns {Shape} */
export function glowShape(key, curve, stroke) {
  return { kind: "arrow", key, layer: LAYER.glow, shaft: curve, head: [], stroke, width: 14, alpha: 0.22 };
}

/**
 * @param {GraphGeometry} geometry @param {Marks} marks @param {number} edge
 * @param {{curve?: Curve, mark?: EdgeMark, thickness?: number}} overrides in place of its own; thickness is a factor
 * @returns {Shape[]}
 */
export function edgeShapes(geometry, marks, edge, overrides = {}) {
  const { curve = geometry.routes.curve(edge), mark = marks.edge(edge), thickness = 1 } = overrides;
  const { stroke, width, dash, headless } = edgeStyle(mark);
  const unusedLink = isUnused(marks.edge(edge)) && geometry.edgePairs.twin(edge) >= 0;
  const head = headless || unusedLink ? 0 : 9.5 * Math.max(thickness, 1) + 1.5 * width * thickness;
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

/** The width of a pill around these texts. @param {(string | undefined)[]} texts */
export function pillWidth(...texts) {
  const shown = texts.flatMap((text) => (text === undefined ? [] : [textWidth(brief(text), LABEL_SIZE) + GAP]));
  return Math.max(
    shown.reduce((sum, width) => sum + width, 13 - GAP),
    LABEL_HEIGHT + 2,
  );
}

/**
 * An edge's weight, after its old weight if the step has just changed it.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {number} edge
 * @param {Point} at
 * @returns {Shape[]}
 */
export function weightShapes({ graph, bodies }, marks, edge, { x, y }, layer = LAYER.label) {
  const [key, label, mark] = [`weight ${edge}`, marks.label(edge), marks.edge(edge)];
  const [style, required] = [edgeStyle(mark), graph.edges[edge].state === "required"];
  const dimmed = isDimmed(marks, edge) && layer === LAYER.label;
  const colour = label.old ? "hue1" : dimmed ? "edge" : (style.text ?? (isBackground(mark) ? "ink" : style.stroke));
  const now = {
    ...textShape(`${key} now`, layer, { x, y }, brief(label.text), LABEL_SIZE, colour),
    // From afar, thin figures would be lost.
    light: isUnused(mark) && bodies[graph.heads[edge]].fontSize === undefined,
  };
  // Only nodes are round and outlined. A weight is bare figures in a gap of its line.
  const frame = required ? { stroke: "ink", width: 2.2 } : label.old ? { stroke: "hue1", width: 1.1 } : null;
  const [w, h] = [pillWidth(label.text, label.old), LABEL_HEIGHT];
  const patch = frame
    ? { w, h, radius: 2, fill: "surface", ...frame }
    : { w: w - 7, h: h - 5, radius: 4, fill: "paper" };
  /** @type {Shape[]} */
  const shapes = [{ kind: "box", key, layer, x, y, ...patch }];
  if (!label.old) return [...shapes, { ...now, struck: style.struck }];
  const old = textShape(`${key} old`, layer, { x: x - (now.w + GAP) / 2, y }, brief(label.old), LABEL_SIZE, "muted");
  return [...shapes, { ...old, struck: true }, { ...now, x: x + (old.w + GAP) / 2 }];
}

/** @param {string} text */
export function tagWidth(text) {
  return Math.max(textWidth(text, LABEL_SIZE) + 12, LABEL_HEIGHT);
}

/**
 * A boxed word or number, on a node or an outline.
 * @param {string} key
 * @param {Point} at
 * @param {string} text
 * @param {string} colour
 * @param {string} fill
 * @returns {Shape[]}
 */
export function tagShapes(key, at, text, colour, fill, layer = LAYER.label) {
  const box = { x: at.x, y: at.y, w: tagWidth(text), h: LABEL_HEIGHT - 1, radius: 3, fill, stroke: colour, width: 1.2 };
  return [{ kind: "box", key, layer, ...box }, textShape(`${key} text`, layer, at, text, LABEL_SIZE, colour)];
}

/**
 * A label's shapes, larger or smaller about a point.
 * @param {Shape[]} shapes
 * @param {Point} about
 * @param {number} scale
 * @returns {Shape[]}
 */
export function scaled(shapes, about, scale) {
  return shapes.map((shape) => {
    if (shape.kind !== "box" && shape.kind !== "text") return shape;
    const moved = { ...lerpPoint(about, shape, scale), w: shape.w * scale };
    if (shape.kind === "text") return { ...shape, ...moved, size: shape.size * scale };
    return { ...shape, ...moved, h: shape.h * scale, radius: shape.radius * scale, width: (shape.width ?? 1) * scale };
  });
}
