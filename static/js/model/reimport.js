// The problem that a file opens with, and what a drawing keeps when its file is read another way.

import { fromJson } from "./document.js";
import { withProblem } from "./edits.js";
import { Graph } from "./graph.js";
import { sameItems } from "./memo.js";
import { withNodeData } from "./node-data.js";

/**
 * @import { Doc, Node, Problem } from "./document.js"
 * @import { ReadResult, Report } from "./import-report.js"
 */

/** With positive costs the minimum branching is empty, so costs default to an arborescence. @type {Partial<Problem>} */
const CHEAPEST_TREE = { objective: "min", mode: "arborescence" };

/** @param {ReadResult} result */
export function documentOfResult({ document, weights_are }) {
  const doc = fromJson(document);
  return weights_are === "costs" && !document.problem ? withProblem(doc, CHEAPEST_TREE) : doc;
}

/**
 * The change that "costs" or "scores" makes to the problem. A root, a size and the file's own mode stay.
 * @param {Problem["objective"]} objective @param {Problem} problem @param {Report["stated"]} stated
 * @returns {Partial<Problem>}
 */
export function changesToFind(objective, problem, stated) {
  if (problem.size !== null || problem.roots.length) return { objective };
  if (objective === "min") return CHEAPEST_TREE;
  return problem.objective === "max" ? {} : { objective, mode: stated.mode ?? "branching" };
}

/**
 * The drawing's nodes that are also in the newly read graph, keyed by their names in that graph.
 * @param {Doc} drawn @param {Doc} read @returns {Map<string, Node>}
 */
function counterparts(drawn, read) {
  const [before, after] = [new Graph(drawn), new Graph(read)];
  const shared = drawn.nodes.filter(({ id }) => after.numbers.has(id));
  // The edges are the same and only the names differ, as when ids replace labels.
  const renamed =
    shared.length < read.nodes.length &&
    drawn.nodes.length === read.nodes.length &&
    sameItems(before.tails, after.tails) &&
    sameItems(before.heads, after.heads);
  return new Map(
    renamed ? drawn.nodes.map((node, at) => [after.names[at], node]) : shared.map((node) => [node.id, node]),
  );
}

/**
 * The newly read graph with the drawing's positions, or null if some node has no position there.
 * @param {Doc} read @param {Doc} drawn
 */
export function withPositionsOf(read, drawn) {
  const known = counterparts(drawn, read);
  if (known.size < read.nodes.length) return null;
  return { ...read, nodes: read.nodes.map((node) => ({ ...node, ...known.get(node.id), id: node.id })) };
}

/** The newly read graph with the drawing's node data and colouring. @param {Doc} read @param {Doc} drawn @returns {Doc} */
export function withDataOf(read, drawn) {
  const rows = [...counterparts(drawn, read)].flatMap(([name, { data }]) => (data ? [[name, data]] : []));
  return rows.length ? withNodeData(read, Object.fromEntries(rows), drawn.colorBy) : read;
}

/**
 * What the visitor has changed in the problem since the file was first read, as far as it fits the new reading.
 * @param {Report} report @param {Doc} drawn @param {Doc} read @returns {Partial<Problem>}
 */
export function chosenProblem({ opened, chosen }, drawn, read) {
  /** @type {Record<string, unknown>} */
  const before = opened?.problem ?? {};
  const changed = Object.entries(drawn.problem).filter(
    ([option, value]) => JSON.stringify(value) !== JSON.stringify(before[option]),
  );
  /** @type {Partial<Problem>} */
  const { roots, ...others } = { ...chosen, ...Object.fromEntries(changed) };
  if (!roots) return others;
  const remaining = [...counterparts(drawn, read)].filter(([, node]) => roots.includes(node.id)).map(([name]) => name);
  return roots.length && !remaining.length ? others : { ...others, roots: remaining };
}
