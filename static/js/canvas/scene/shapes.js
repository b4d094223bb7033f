// A scene is a plain list of these shapes. Colours are names in a palette.

/**
 * @import { Curve } from "../../geometry/curves.js"
 * @import { Point } from "../../geometry/plane.js"
 * @typedef {{key: string, layer: number, alpha?: number}} Common `key` pairs shapes up from one scene to the next
 * @typedef {{fill?: string, stroke?: string, width?: number, dash?: number[]}} Paint
 * @typedef {Common & Paint & {kind: "region", loops: Point[][]}} Region
 * @typedef {Common & Paint & {kind: "box", x: number, y: number, w: number, h: number, radius: number}} BoxShape x and
 *   y are its centre
 * @typedef {Common & {kind: "arrow", shaft: Curve, head: Point[], stroke: string, width: number, dash?: number[]}}
 *   Arrow
 * @typedef {Common & {kind: "text", x: number, y: number, text: string, size: number, fill: string, w: number, struck?:
 *   boolean, light?: boolean}} Text bold unless `light`
 * @typedef {Common & {kind: "lines", ends: Point[], stroke: string, width: number}} Lines straight edges; ends come in
 *   pairs
 * @typedef {Common & {kind: "dots", centres: Point[], radius: number, fill: string}} Dots
 * @typedef {Region | BoxShape | Arrow | Text | Lines | Dots} Shape
 */

export const LAYER = { tint: 0, ring: 1, glow: 2, edge: 3, markedEdge: 4, node: 5, label: 6, overlay: 7 };

/** @param {Shape[]} shapes */
export function inPaintOrder(shapes) {
  return shapes.sort((one, other) => one.layer - other.layer);
}
