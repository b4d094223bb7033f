// The selection as the Answer tab uses it: a selected node with the edge that enters it, or a selected edge.

import { treeOf } from "../../model/answer-tree.js";
import { clustersOf } from "../../model/coloring.js";
import { selectionOf } from "../../model/edits.js";
import { graphOf } from "../../model/graph.js";
import { asUsed } from "../../model/margin.js";
import { oppositesOf } from "../../model/pairs.js";
import { selectedNode } from "../../session/derived.js";
/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { State } from "../../session/store.js"
 */

/** Either is -1 where there is none. @param {State} state @param {Timeline} timeline */
export function selectedInAnswer(state, timeline) {
  const [{ graph, answer }, { nodes, edges }] = [timeline, state.selection];
  if (answer.status !== "optimal") return { node: -1, edge: -1 };
  const node = selectedNode(state, graph);
  if (node >= 0) return { node, edge: treeOf(graph, answer.edges).entry[node] };
  // Edges are selected by position, which may mean another edge in the graph of an earlier answer.
  if (nodes.size || edges.size > 2 || graph !== graphOf(state.doc)) return { node, edge: -1 };
  const [edge = -1, other = edge] = [...edges];
  const oneEdge = other === edge || oppositesOf(graph)?.[edge] === other;
  return { node, edge: edge >= 0 && oneEdge ? asUsed(timeline, edge) : -1 };
}

/** Each node's cluster, while the nodes are coloured by cluster. @param {State} state @param {Timeline} timeline */
export function clustersIn({ doc }, { graph, answer }) {
  return doc.clusterWeight ? clustersOf(treeOf(graph, answer.edges), doc.problem, doc.clusterWeight).byNode : null;
}

/** Selects a node and brings it into view. @param {Stage} stage @param {string} name */
export function chooseNode(stage, name) {
  const node = graphOf(stage.store.state.doc).number(name);
  if (node < 0) return;
  stage.store.set({ selection: selectionOf([name]) });
  stage.revealNode(node);
}
