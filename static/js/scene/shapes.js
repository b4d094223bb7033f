// A scene is a plain list of these shapes. Colours are names in a palette.

import { lerpPoint, sampled } from "../geometry/curves.js";
import { boundsOf, boxAround, cornersOf } from "../geometry/plane.js";
import { textWidth } from "../geometry/text.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Curve } from "../geometry/curves.js"
 * @import { Point } from "../geometry/plane.js"
 * @typedef {{key: string, layer: number, alpha?: number}} Common `key` identifies a shape from one scene to the next
 * @typedef {{fill?: string, stroke?: string, width?: number, dash?: number[]}} Paint
 * @typedef {Common & Paint & {kind: "region", loops: Point[][]}} Region
 * @typedef {Common & Paint & {kind: "box", x: number, y: number, w: number, h: number, radius: number}} BoxShape x and
 *   y are its centre
 * @typedef {Common & {kind: "arrow", shaft: Curve, head: Point[], stroke: string, width: number, dash?: number[]}}
 *   Arrow
 * @typedef {Common & {kind: "text", x: number, y: number, text: string, size: number, fill: string, w: number, struck?:
 *   boolean, light?: boolean}} Text bold unless `light`
 * @typedef {Common & {kind: "lines", ends: Point[], stroke: string, width: number}} Lines segments; `ends` has their points in
 *   pairs
 * @typedef {Common & {kind: "dots", centres: Point[], radius: number, fill: string}} Dots
 * @typedef {Region | BoxShape | Arrow | Text | Lines | Dots} Shape
 */

export const LAYER = {
  tint: 0,
  ring: 1,
  glow: 2,
  edge: 3,
  markedEdge: 4,
  dot: 5,
  dimmedNode: 6,
  spotlight: 7,
  node: 8,
  label: 9,
  overlay: 10,
};

/** @param {Shape[]} shapes */
export function inPaintOrder(shapes) {
  return shapes.sort((one, other) => one.layer - other.layer);
}

/** Appends a value to its group. @template K, V @param {Map<K, V[]>} groups @param {K} key @param {V} value */
export function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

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

/** Shapes to export: in paint order, with the box around them. @param {Shape[]} shapes */
export function framed(shapes) {
  const seen = inPaintOrder(shapes.filter(({ alpha }) => alpha !== 0));
  const points = seen.flatMap((shape) => {
    if (shape.kind === "box") return cornersOf(boxAround(shape, shape.w, shape.h));
    if (shape.kind === "text") return cornersOf(boxAround(shape, shape.w, shape.size));
    if (shape.kind === "arrow") return sampled(shape.shaft, 4);
    if (shape.kind === "dots") return cornersOf(boundsOf(shape.centres, shape.radius));
    return shape.kind === "region" ? shape.loops.flat() : [];
  });
  return { shapes: seen, box: boundsOf(points, 16) };
}
