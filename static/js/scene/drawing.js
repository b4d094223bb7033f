// What a scene is built from: the graph, where its nodes are, and how it looks.

import { isShaped } from "../model/appearance.js";
import { nodeColors } from "../model/coloring.js";
import { graphOf } from "../model/graph.js";
import { memo, stableList } from "../model/memo.js";

/**
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { EdgeAppearance } from "../model/appearance.js"
 * @import { Doc, Edge, Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @typedef {object} Drawing
 * @property {Graph} graph
 * @property {Node[]} nodes
 * @property {ReadonlyMap<number, EdgeAppearance>} shaped the edges that have a bend or a label place, by position
 * @property {readonly (string | undefined)[]} colors by node
 */

const stableFields = stableList();

const shapedFrom = memo((/** @type {readonly (number | undefined)[]} */ fields) => {
  /** @type {Map<number, EdgeAppearance>} */
  const shaped = new Map();
  for (let at = 0; at < fields.length; at += 3)
    shaped.set(Number(fields[at]), { bend: fields[at + 1], label_at: fields[at + 2] });
  return shaped;
});

/** The same map while no shape changes, so that a new weight does not plan all routes again. */
const shapedIn = memo((/** @type {Edge[]} */ edges) =>
  shapedFrom(stableFields(edges.flatMap((edge, at) => (isShaped(edge) ? [at, edge.bend, edge.label_at] : [])))),
);

/** @param {Doc} doc @param {{graph?: Graph, tree?: AnswerTree | null}} known clusters need the answer's `tree` @returns {Drawing} */
export function drawingOf(doc, { graph = graphOf(doc), tree = null } = {}) {
  return { graph, nodes: doc.nodes, shaped: shapedIn(doc.edges), colors: nodeColors(doc, tree).colors };
}
