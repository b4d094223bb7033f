// The marks for a finished answer, for a problem with no solution, and for the proof.

import { treeOf } from "../model/answer-tree.js";
import { Nest } from "../replay/nest.js";
import { hueOf, outerCircuits, plainMarks, ringLegend, withEdges } from "./marks.js";
/**
 * @import { Graph } from "../model/graph.js"
 * @import { Proof } from "../replay/proof.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Marks } from "./marks.js"
 */

/** Fades the unreachable nodes and their edges. @param {Timeline} timeline @returns {Marks} */
export function problemMarks({ graph, problem, unreached }) {
  const plain = plainMarks(graph, problem.roots);
  if (!unreached.size) return plain;
  return {
    ...plain,
    edge: (edge) => (unreached.has(graph.tails[edge]) ? "faint" : plain.edge(edge)),
    node: (node) => (unreached.has(node) ? "outside" : plain.node(node)),
  };
}

/** Any solution in bold, with its roots. @param {Timeline} timeline @param {number[]} edges @returns {Marks} */
export function solutionMarks(timeline, edges) {
  const marks = withEdges(problemMarks(timeline), [edges, "answer"]);
  const entered = new Set(edges.map((edge) => timeline.graph.heads[edge]));
  /** @type {Marks["legend"]} */
  const legend = [
    ["answer", "in the answer"],
    [timeline.prescribed.size ? "prescribed" : "root", "root"],
  ];
  if (timeline.unreached.size) legend.push(["outside", "not reachable"]);
  if (timeline.graph.edges.some(({ state }) => state === "banned")) legend.push(["banned", "banned"]);
  if (timeline.graph.edges.some(({ state }) => state === "required")) legend.push(["required", "required"]);
  return {
    ...marks,
    legend,
    node: (node) => (marks.node(node) === "plain" && !entered.has(node) ? "root" : marks.node(node)),
  };
}

/** @param {Timeline} timeline @returns {Marks} */
export function answerMarks(timeline) {
  const { graph, answer, problem } = timeline;
  if (answer.status === "optimal") return solutionMarks(timeline, answer.edges);
  const plain = plainMarks(graph, problem.roots);
  const lost = new Set(answer.witness?.map((name) => graph.number(name)));
  const nest = new Nest(
    graph.names,
    (answer.groups ?? []).map((group) => group.map((name) => graph.number(name))),
  );
  const label = answer.suggestion?.single_child === false ? "only the root enters" : "nothing enters";
  return {
    ...plain,
    nest,
    node: (node) => (lost.has(node) ? "lost" : plain.node(node)),
    rings: outerCircuits(nest, () => true).map(({ set }) => ({ set, label, hue: 0, style: "warning" })),
    legend: [
      ["lost", answer.suggestion?.reachable && problem.roots.length ? "cannot be reached" : "why there is no solution"],
    ],
  };
}

/**
 * While the next answer is loading, the edges that an edit did not change stay bold, so that nothing flickers.
 * @param {Graph} graph @param {readonly string[]} roots @param {Timeline} earlier
 */
export function pendingMarks(graph, roots, earlier) {
  const bold = new Set(earlier.answer.edges.map((edge) => earlier.graph.edges[edge]));
  const edges = graph.edges.flatMap((edge, position) => (bold.has(edge) ? [position] : []));
  return { ...withEdges(plainMarks(graph, roots), [edges, "answer"]), legend: answerMarks(earlier).legend };
}

/** The paper's Figure F. @param {Timeline} timeline @param {Proof} proof @param {number} pointedSet @returns {Marks} */
export function proofMarks(timeline, proof, pointedSet) {
  const { graph, nest, values } = proof;
  const marks = solutionMarks(timeline, timeline.answer.edges);
  const drawn = new Set(proof.sets);
  const sets = outerCircuits(nest, (set) => drawn.has(set));
  if (drawn.has(pointedSet) && !sets.some(({ set }) => set === pointedSet)) sets.push({ set: pointedSet, depth: 1 });
  /** @type {Marks["rings"]} */
  const rings = sets.map(({ set, depth }) => ({
    set,
    depth,
    label: `${nest.name(set)}: ${graph.text(values[set])}`,
    hue: hueOf(nest, set),
    style: set === pointedSet ? "focus" : undefined,
  }));
  return {
    ...marks,
    nest,
    label: (edge) => ({ text: graph.text(proof.weightSign * graph.weights[edge]) }),
    badge: (node) => (proof.hasValue(node) ? graph.text(values[node]) : null),
    rings,
    legend: [marks.legend[0], ["badge", "node’s number"], ...ringLegend("ring", rings, "set")],
  };
}

/**
 * The answer, with the path from a node's root to the node highlighted.
 * @param {Timeline} timeline @param {number} node @returns {Marks}
 */
export function pathMarks(timeline, node) {
  const tree = treeOf(timeline.graph, timeline.answer.edges);
  const nodes = tree.pathTo(node);
  const edges = nodes.slice(1).map((below) => tree.entry[below]);
  const marks = withEdges(answerMarks(timeline), [edges, "taken"]);
  return {
    ...marks,
    highlighted: { nodes: new Set(nodes), edges: new Set(edges) },
    legend: edges.length ? [...marks.legend, ["taken", "path"]] : marks.legend,
  };
}
