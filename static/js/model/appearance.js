// How a drawing looks: bends, label places, colours and node data. They are stored on the document's nodes and edges,
// but are no part of its graph, so changing them never solves again. server/branchocracy/appearance.py has the same rules.

/**
 * @import { Doc, Edge } from "./document.js"
 * @typedef {object} EdgeAppearance
 * @property {number} [bend] how far the curve's middle lies to the left, as a fraction of the nodes' distance
 * @property {number} [label_at] the weight's place along the edge, from 0 to 1
 * @typedef {{color?: string, data?: Record<string, string>}} NodeAppearance
 */

export const COLORS = ["red", "orange", "yellow", "green", "blue", "purple", "pink", "grey"];
export const MAX_BEND = 10;

/** Other programs put such colours on nodes. Release 1.1 ignored them, so they must not become an error. */
const CSS_COLOR = /^(#[0-9a-f]{3,8}|(rgb|hsl)a?\(.*\))$/i;

/** @template {object} T @param {T} fields @returns {T} */
export function withoutUndefined(fields) {
  return /** @type {T} */ (Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)));
}

/** @param {string} name @param {unknown} value @param {number} low @param {number} high */
function readNumber(name, value, low, high) {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "number" && value >= low && value <= high) return value;
  throw new Error(`${name} must be a number from ${low} to ${high}, not “${String(value).slice(0, 40)}”.`);
}

/** Throws on a bad value. @param {any} edge @returns {EdgeAppearance | null} */
export function readEdgeAppearance({ bend, label_at }) {
  if (bend === undefined && label_at === undefined) return null;
  return withoutUndefined({
    bend: readNumber("bend", bend, -MAX_BEND, MAX_BEND),
    label_at: readNumber("label_at", label_at, 0, 1),
  });
}

/** @param {unknown} color */
function readColor(color) {
  if (color === undefined || color === null) return undefined;
  if (typeof color === "string" && CSS_COLOR.test(color)) return undefined;
  if (typeof color === "string" && COLORS.includes(color)) return color;
  throw new Error(`The color “${String(color).slice(0, 40)}” is unknown; use one of ${COLORS.join(", ")}.`);
}

/** @param {unknown} row */
function readRow(row) {
  if (row === undefined || row === null) return undefined;
  const cells = Object.entries(row).filter(([, value]) => value !== null);
  if (typeof row !== "object" || Array.isArray(row) || cells.some(([, value]) => typeof value === "object"))
    throw new Error("data must be an object of strings.");
  return cells.length ? Object.fromEntries(cells.map(([column, value]) => [column, String(value)])) : undefined;
}

/** Throws on a bad value. @param {any} node @returns {NodeAppearance | null} */
export function readNodeAppearance({ color, data }) {
  if (color === undefined && data === undefined) return null;
  return withoutUndefined({ color: readColor(color), data: readRow(data) });
}

/** @param {EdgeAppearance} edge */
export function isShaped({ bend, label_at }) {
  return bend !== undefined || label_at !== undefined;
}

/** @param {Edge} edge @param {EdgeAppearance} appearance a field that is undefined is removed @returns {Edge} */
export function withEdgeAppearance(edge, appearance) {
  return withoutUndefined({ ...edge, ...appearance });
}

/** @type {EdgeAppearance} */
export const AUTOMATIC = { bend: undefined, label_at: undefined };

/** @type {WeakMap<Edge, Edge>} */
const plainEdges = new WeakMap();

/** The same object for the same edge, since identity tells which edges an edit has left alone. @param {Edge} edge */
export function withoutAppearance(edge) {
  if (isShaped(edge) && !plainEdges.has(edge)) plainEdges.set(edge, withEdgeAppearance(edge, AUTOMATIC));
  return plainEdges.get(edge) ?? edge;
}

/** Three decimals are finer than a pixel, and keep links short. @param {number} fraction */
export const rounded = (fraction) => Math.round(fraction * 1000) / 1000 || 0;

/** The same curve and label place, for an edge that runs the other way. @param {EdgeAppearance} appearance */
export function mirrored({ bend, label_at }) {
  return { bend: bend && -bend, label_at: label_at === undefined ? undefined : Number((1 - label_at).toFixed(12)) };
}

/** A node's value in a column of the data. @param {NodeAppearance} node @param {string} column */
export function valueIn({ data }, column) {
  return data && Object.hasOwn(data, column) ? data[column] : undefined;
}

/** With only the data column that colours the nodes. Tables of node data are often private. @param {Doc} doc @returns {Doc} */
export function forSharing(doc) {
  const nodes = doc.nodes.map((node) => {
    const value = doc.colorBy ? valueIn(node, doc.colorBy) : undefined;
    return node.data
      ? withoutUndefined({ ...node, data: value === undefined ? value : { [doc.colorBy]: value } })
      : node;
  });
  return { ...doc, nodes };
}

/**
 * Gives edges that were typed as text the appearance that they had in the drawing. An edge is known by its ends, and
 * parallel edges by their order. An edge that takes another's line in the text is that edge, with an end retyped.
 * @param {Edge[]} typed @param {Edge[]} drawn
 * @param {Map<string, EdgeAppearance>} deleted of the edges that have left the text, which may be typed again. It is updated
 */
export function withAppearanceKept(typed, drawn, deleted) {
  if (!deleted.size && !drawn.some(isShaped)) return typed;
  const [typedKeys, drawnKeys] = [typed, drawn].map(keysOf);
  const [stillTyped, known] = [new Set(typedKeys), new Map(drawnKeys.map((key, edge) => [key, drawn[edge]]))];
  for (const [key, edge] of known) if (!stillTyped.has(key)) deleted.set(key, edge);
  return typed.map((edge, position) => {
    const replaces = typed.length === drawn.length && !stillTyped.has(drawnKeys[position]);
    const key = typedKeys[position];
    const earlier = known.get(key) ?? deleted.get(key) ?? (replaces ? drawn[position] : {});
    return isShaped(earlier) ? withEdgeAppearance(edge, { bend: earlier.bend, label_at: earlier.label_at }) : edge;
  });
}

/** @param {Edge[]} edges */
function keysOf(edges) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  return edges.map(({ source, target }) => {
    const ends = JSON.stringify([source, target]);
    seen.set(ends, (seen.get(ends) ?? 0) + 1);
    return ends + seen.get(ends);
  });
}
