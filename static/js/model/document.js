// The document, as the editor holds it. It is never changed in place, so identity tells what an edit touched.

import { readEdgeAppearance, readNodeAppearance } from "./appearance.js";
import { parseDecimal } from "./decimal.js";

/**
 * @import { EdgeAppearance, NodeAppearance } from "./appearance.js"
 * @typedef {{id: string, x: number, y: number} & NodeAppearance} Node x and y are NaN until a layout places the node
 * @typedef {"banned" | "required"} EdgeState
 * @typedef {{source: string, target: string, weight: string, state?: EdgeState} & EdgeAppearance} Edge
 * @typedef {object} Problem
 * @property {"branching" | "arborescence"} mode
 * @property {"max" | "min"} objective
 * @property {string[]} roots
 * @property {number | null} size
 * @property {boolean} reachable
 * @property {boolean} single_child
 * @property {string} shift
 * @typedef {Partial<Pick<Problem, "roots" | "size" | "reachable" | "single_child">>} SuspendedOptions options switched off by a
 *   conflicting option. They return when the conflict ends, and are neither saved nor shared
 * @typedef {{title: string, note: string, noteFor: string}} TitleAndNote note.js says what `noteFor` is
 * @typedef {{colorBy: string, clusterWeight: string}} Coloring the data column that colours the nodes, or the weight at
 *   which the answer is cut into coloured clusters; "" for none
 * @typedef {TitleAndNote & Coloring & {nodes: Node[], edges: Edge[], problem: Problem, suspended?: SuspendedOptions}} Doc
 */

export const VERSION = 1;

/** @returns {Doc} */
export function emptyDocument() {
  return {
    title: "",
    note: "",
    noteFor: "",
    colorBy: "",
    clusterWeight: "",
    nodes: [],
    edges: [],
    problem: readProblem({}),
  };
}

/**
 * Every stored document is read here, so migrations belong here too. Throws if any data would be lost.
 * @param {any} data
 * @returns {Doc}
 */
export function fromJson(data) {
  const version = data?.version ?? VERSION;
  if (version !== VERSION) throw new Error(`It has version ${version}, and this editor reads version ${VERSION}.`);
  if (!Array.isArray(data?.graph?.edges)) throw new Error("It contains no graph.");
  /** @type {Map<string, Node>} */
  const nodes = new Map();
  for (const node of readEach(data.graph.nodes ?? [], "graph.nodes", readNode)) {
    if (nodes.has(node.id)) throw new Error(`It lists the node “${node.id}” twice.`);
    nodes.set(node.id, node);
  }
  const edges = readEach(data.graph.edges, "graph.edges", readEdge);
  for (const { source, target } of edges) {
    for (const id of [source, target]) if (!nodes.has(id)) nodes.set(id, { id, x: Number.NaN, y: Number.NaN });
  }
  const problem = readProblem(data.problem ?? {});
  if (!problem.roots.every((root) => nodes.has(root))) throw new Error("One of its roots is not a node.");
  const [title, note, noteFor, colorBy] = [data.title, data.note, data.note_for, data.color_by].map((text) =>
    typeof text === "string" ? text : "",
  );
  const clusterWeight = (data.cluster_weight ?? null) === null ? "" : readWeight(data.cluster_weight);
  return { title, note, noteFor, colorBy, clusterWeight, nodes: [...nodes.values()], edges, problem };
}

/** @param {Doc} doc */
export function toJson({ title, note, noteFor, colorBy, clusterWeight, nodes, edges, problem }) {
  const texts = { ...(title && { title }), ...(note && { note }), ...(noteFor && { note_for: noteFor }) };
  const coloring = { ...(colorBy && { color_by: colorBy }), ...(clusterWeight && { cluster_weight: clusterWeight }) };
  return { version: VERSION, ...texts, graph: { nodes, edges }, problem: problemToJson(problem), ...coloring };
}

/** Mode, objective, and the options that are in use. @param {Problem} problem */
export function problemToJson({ mode, objective, roots, size, reachable, single_child, shift }) {
  return {
    mode,
    objective,
    ...(roots.length > 0 && { roots }),
    ...(size !== null && { size }),
    ...(reachable && { reachable }),
    ...(single_child && { single_child }),
    ...(shift !== "0" && { shift }),
  };
}

/** Whether every node but the roots must be entered. @param {Problem} problem */
export function spans(problem) {
  return problem.mode === "arborescence" || problem.roots.length > 0;
}

/**
 * Whether any number of edges is allowed, so that only edges that improve the total are taken.
 * @param {Problem} problem
 */
export function isFree(problem) {
  return !spans(problem) && problem.size === null;
}

/** @param {Node} node */
export function isPlaced(node) {
  return !Number.isNaN(node.x);
}

/** An error names its item. @template T @param {any[]} items @param {string} place @param {(item: any) => T} read */
function readEach(items, place, read) {
  return items.map((item, position) => {
    try {
      return read(item);
    } catch (error) {
      throw new Error(`${place}[${position}]: ${/** @type {Error} */ (error).message}`);
    }
  });
}

/** @param {unknown} name */
function readName(name) {
  if (typeof name !== "string") throw new Error("A node has no name.");
  return name;
}

/** @param {unknown} weight */
function readWeight(weight) {
  const plain = typeof weight === "string" || typeof weight === "number" ? parseDecimal(String(weight)) : null;
  if (plain === null) throw new Error("A weight is not a number.");
  return plain;
}

/** @param {any} node @returns {Node} */
function readNode(node) {
  const id = readName(node?.id);
  const placed = [node.x, node.y].every((value) => typeof value === "number" && Math.abs(value) <= 1e9);
  return { id, x: placed ? node.x : Number.NaN, y: placed ? node.y : Number.NaN, ...readNodeAppearance(node) };
}

/** @param {any} edge @returns {Edge} */
function readEdge(edge) {
  const [source, target, { state }] = [readName(edge?.source), readName(edge.target), edge];
  if (state && state !== "banned" && state !== "required") throw new Error("The edge's state is unknown.");
  return { source, target, weight: readWeight(edge.weight ?? 1), ...(state && { state }), ...readEdgeAppearance(edge) };
}

/** @param {any} given @returns {Problem} */
function readProblem(given) {
  const roots = given.roots ?? [];
  const size = given.size ?? null;
  const mode = given.mode ?? (roots.length ? "arborescence" : "branching");
  const objective = given.objective ?? (mode === "branching" ? "max" : "min");
  const known = ["branching", "arborescence"].includes(mode) && ["max", "min"].includes(objective);
  if (!known || !Array.isArray(roots) || !(size === null || (Number.isInteger(size) && size >= 0))) {
    throw new Error("Its problem is not one that this editor knows.");
  }
  const flags = { reachable: given.reachable === true, single_child: given.single_child === true };
  return {
    mode,
    objective,
    roots: [...new Set(roots)].map(readName),
    size,
    ...flags,
    shift: readWeight(given.shift ?? 0),
  };
}
