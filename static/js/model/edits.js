// Edits: each takes a document and returns a new one that shares whatever did not change.

import { mirrored, withEdgeAppearance, withoutUndefined } from "./appearance.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { EdgeAppearance } from "./appearance.js"
 * @import { Doc, Edge, EdgeState, Node, Problem } from "./document.js"
 * @typedef {{nodes: ReadonlySet<string>, edges: ReadonlySet<number>}} Selection
 */

/** @param {Iterable<string>} nodes @param {Iterable<number>} edges @returns {Selection} */
export function selectionOf(nodes = [], edges = []) {
  return { nodes: new Set(nodes), edges: new Set(edges) };
}

export const NO_SELECTION = selectionOf();

/** @param {Selection} selection */
export function isEmpty(selection) {
  return selection.nodes.size + selection.edges.size === 0;
}

/** The first unused name among a, b, … z, a2, b2, … @param {Doc} doc */
export function freshName(doc) {
  const taken = new Set(doc.nodes.map((node) => node.id));
  for (let index = 0; ; index++) {
    const name = String.fromCharCode(97 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26) + 1);
    if (!taken.has(name)) return name;
  }
}

/** The same node at another position, in whole units. @param {Node} node @param {Point} position @returns {Node} */
export function movedTo(node, { x, y }) {
  return { ...node, x: Math.round(x), y: Math.round(y) };
}

/** @param {Doc} doc @param {Node} node @returns {Doc} */
export function addNode(doc, node) {
  return { ...doc, nodes: [...doc.nodes, movedTo(node, node)] };
}

/** @param {Doc} doc @param {Edge} edge @returns {Doc} */
export function addEdge(doc, edge) {
  return { ...doc, edges: [...doc.edges, edge] };
}

/** @param {Doc} doc @param {ReadonlySet<string>} ids @param {number} dx @param {number} dy @returns {Doc} */
export function moveNodes(doc, ids, dx, dy) {
  return changeNodes(doc, ids, (node) => movedTo(node, { x: node.x + dx, y: node.y + dy }));
}

/** @param {Doc} doc @param {ReadonlySet<string>} ids @param {(node: Node) => Node} change @returns {Doc} */
export function changeNodes(doc, ids, change) {
  return { ...doc, nodes: doc.nodes.map((node) => (ids.has(node.id) ? change(node) : node)) };
}

/** @param {Doc} doc @param {ReadonlySet<string>} ids @param {string | undefined} color */
export function colorNodes(doc, ids, color) {
  return changeNodes(doc, ids, (node) => withoutUndefined({ ...node, color }));
}

/** @param {Doc} doc @param {string} from @param {string} to @returns {Doc} */
export function renameNode(doc, from, to) {
  /** @param {string} id */
  const renamed = (id) => (id === from ? to : id);
  return {
    ...doc,
    nodes: doc.nodes.map((node) => (node.id === from ? { ...node, id: to } : node)),
    edges: doc.edges.map((edge) =>
      edge.source === from || edge.target === from
        ? { ...edge, source: renamed(edge.source), target: renamed(edge.target) }
        : edge,
    ),
    problem: { ...doc.problem, roots: doc.problem.roots.map(renamed) },
    ...(doc.suspended?.roots && { suspended: { ...doc.suspended, roots: doc.suspended.roots.map(renamed) } }),
  };
}

/** @param {Doc} doc @param {Iterable<number>} positions @param {(edge: Edge) => Edge} change @returns {Doc} */
function changeEdges(doc, positions, change) {
  const edges = [...doc.edges];
  for (const position of positions) edges[position] = change(edges[position]);
  return { ...doc, edges };
}

/** @param {Doc} doc @param {Iterable<number>} positions @param {string} weight */
export function reweight(doc, positions, weight) {
  return changeEdges(doc, positions, (edge) => ({ ...edge, weight }));
}

/** @param {Doc} doc @param {number} position @param {Partial<Pick<Edge, "source" | "target">>} ends */
export function reconnect(doc, position, ends) {
  return changeEdges(doc, [position], (edge) => ({ ...edge, ...ends }));
}

/** @param {Doc} doc @param {Iterable<number>} positions @param {EdgeAppearance} appearance */
export function shapeEdges(doc, positions, appearance) {
  return changeEdges(doc, positions, (edge) => withEdgeAppearance(edge, appearance));
}

/** Each curve stays where it is. @param {Doc} doc @param {Iterable<number>} positions */
export function reverseEdges(doc, positions) {
  return changeEdges(doc, positions, (edge) =>
    withEdgeAppearance({ ...edge, source: edge.target, target: edge.source }, mirrored(edge)),
  );
}

/** @param {Doc} doc @param {Iterable<number>} positions @param {EdgeState | null} state */
export function setEdgeState(doc, positions, state) {
  return changeEdges(doc, positions, (edge) => withoutUndefined({ ...edge, state: state ?? undefined }));
}

/** @param {Doc} doc @param {Selection} selection */
export function remove(doc, { nodes, edges }) {
  return withGraph(
    doc,
    doc.nodes.filter((node) => !nodes.has(node.id)),
    doc.edges.filter((edge, position) => !edges.has(position) && !nodes.has(edge.source) && !nodes.has(edge.target)),
  );
}

/**
 * Replaces the nodes and edges, and keeps the roots that still exist.
 * @param {Doc} doc
 * @param {Node[]} nodes
 * @param {Edge[]} edges
 */
export function withGraph(doc, nodes, edges) {
  const ids = new Set(nodes.map((node) => node.id));
  const roots = doc.problem.roots.filter((root) => ids.has(root));
  const changed = { ...doc, nodes, edges };
  if (doc.suspended?.roots)
    changed.suspended = { ...doc.suspended, roots: doc.suspended.roots.filter((root) => ids.has(root)) };
  return roots.length === doc.problem.roots.length ? changed : withProblem(changed, { roots });
}

const SWITCHED_OFF = /** @type {const} */ (["roots", "size", "reachable", "single_child"]);

/**
 * The changed options take priority. Options that conflict with them are suspended until the conflict ends.
 * @param {Doc} doc @param {Partial<Problem>} changes @returns {Doc}
 */
export function withProblem(doc, changes) {
  const { suspended: earlier, ...rest } = doc;
  const wanted = { ...doc.problem, ...earlier, ...changes };
  const problem = { ...wanted };
  if (changes.roots?.length) problem.mode = "arborescence";
  if (typeof changes.size === "number") problem.mode = "branching";
  if (problem.mode === "branching" && ("mode" in changes || "size" in changes || earlier?.roots)) problem.roots = [];
  if (problem.mode === "arborescence") problem.size = null;
  problem.reachable &&= problem.roots.length > 0;
  problem.single_child &&= problem.roots.length === 1;
  if (JSON.stringify(problem) === JSON.stringify(doc.problem)) return doc;
  const lost = SWITCHED_OFF.filter((option) => JSON.stringify(wanted[option]) !== JSON.stringify(problem[option]));
  const suspended = Object.fromEntries(lost.map((option) => [option, wanted[option]]));
  return { ...rest, problem, ...(lost.length > 0 && { suspended }) };
}

/**
 * The selected nodes with the edges among them, and the selected edges with their ends.
 * @param {Doc} doc
 * @param {Selection} selection
 */
export function extract(doc, selection) {
  const edges = doc.edges.filter(
    (edge, position) =>
      selection.edges.has(position) || (selection.nodes.has(edge.source) && selection.nodes.has(edge.target)),
  );
  const ids = new Set([...selection.nodes, ...edges.flatMap((edge) => [edge.source, edge.target])]);
  const nodes = doc.nodes.filter((node) => ids.has(node.id));
  return withGraph({ ...doc, title: "", note: "", noteFor: "" }, nodes, edges);
}

/**
 * Adds a copy of `part`, moved by (dx, dy). Names that are taken get a number.
 * @param {Doc} doc @param {Doc} part @param {number} dx @param {number} dy
 */
export function insert(doc, part, dx, dy) {
  const taken = new Set(doc.nodes.map((node) => node.id));
  /** @type {Map<string, string>} */
  const names = new Map();
  const nodes = part.nodes.map((node) => {
    const { id, x, y } = node;
    let name = id;
    for (let number = 2; taken.has(name); number++) name = `${id}_${number}`;
    taken.add(name);
    names.set(id, name);
    return movedTo({ ...node, id: name }, { x: x + dx, y: y + dy });
  });
  const edges = part.edges.map((edge) => ({
    ...edge,
    source: names.get(edge.source) ?? "",
    target: names.get(edge.target) ?? "",
  }));
  return {
    doc: { ...doc, nodes: doc.nodes.concat(nodes), edges: doc.edges.concat(edges) },
    selection: selectionOf(
      names.values(),
      edges.map((_, edge) => doc.edges.length + edge),
    ),
  };
}

/**
 * The items that are in exactly one of the two sets.
 * @template T @param {ReadonlySet<T>} selected @param {ReadonlySet<T>} picked
 */
export function toggled(selected, picked) {
  return [...selected, ...picked].filter((item) => selected.has(item) !== picked.has(item));
}
