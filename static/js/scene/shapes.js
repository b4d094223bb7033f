// A scene is a plain list of these shapes. Colours are names in a palette.

/**
 * @import { Curve } from "../geometry/curves.js"
 * @import { Point } from "../geometry/plane.js"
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

/**
 * Edges as lines from centre to centre.
 * @param {string} key
 * @param {number} layer
 * @param {{graph: {tails: number[], heads: number[]}, bodies: Point[]}} geometry
 * @param {number[]} edges
 * @param {string} stroke
 * @param {number} width 0 for a hairline
 * @returns {Lines}
 */
export function straight(key, layer, { graph, bodies }, edges, stroke, width) {
  /** @type {Point[]} */
  const ends = [];
  for (const edge of edges) ends.push(bodies[graph.tails[edge]], bodies[graph.heads[edge]]);
  return { kind: "lines", key, layer, ends, stroke, width };
}

/** For gathering what one shape can draw. @template K, V @param {Map<K, V[]>} groups @param {K} key @param {V} value */
export function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
