// What the marks and the selection highlight in a tree layout. Visits every node once, so that each frame need not.

import { memo } from "../../../model/memo.js";
import { oppositesOf } from "../../../model/pairs.js";
import { LONE } from "../layout/tree-layout.js";

/**
 * @import { TreeLayout, Connector } from "../layout/tree-layout.js"
 * @import { EdgeMark, Marks } from "../../../marks/marks.js"
 * @import { Selection } from "../../../model/edits.js"
 * @import { AddedEdge } from "./added-edges.js"
 * @typedef {ReturnType<typeof highlightsOf>} Highlights
 */

/**
 * The marks that highlight an edge of the answer. On a shared connector, the later mark in this list is used.
 * @type {EdgeMark[]}
 */
const HIGHLIGHT_MARKS = ["taken", "added", "dropped"];

export const highlightsOf = memo(
  (
    /** @type {TreeLayout} */ layout,
    /** @type {Marks} */ marks,
    /** @type {Selection} */ selection,
    /** @type {readonly (string | undefined)[]} */ colors = [],
  ) => {
    const { tree } = layout.measures;
    /** By head. @type {Map<number, EdgeMark>} */
    const marked = new Map();
    /** The nodes whose folded subtree or further leaves hide a dropped edge. @type {Set<number>} */
    const hidingDropped = new Set();
    /** For each node, itself if it is shown, or else the nearest shown node above it. */
    const shownAs = new Int32Array(tree.entry.length);
    for (const node of tree.order) {
      const edge = tree.entry[node];
      shownAs[node] = edge < 0 || layout.nameOf(node) ? node : shownAs[tree.parent(node)];
      if (edge < 0) continue;
      const mark = marks.edge(edge);
      if (HIGHLIGHT_MARKS.includes(mark)) marked.set(node, mark);
      else if (selection.edges.has(edge) || marks.highlighted?.edges.has(edge)) marked.set(node, "taken");
      if (mark === "dropped" && shownAs[node] !== node) hidingDropped.add(shownAs[node]);
    }

    /** By parent. @type {Map<number, {connector: Connector, mark: EdgeMark}[]>} */
    const markedConnectors = new Map();
    for (const connector of marked.size ? layout.connectors : []) {
      const mark = HIGHLIGHT_MARKS.findLast((mark) => connector.heads.some((head) => marked.get(head) === mark));
      if (mark)
        markedConnectors.set(connector.parent, [
          ...(markedConnectors.get(connector.parent) ?? []),
          { connector, mark },
        ]);
    }
    return {
      marks,
      selection,
      colors,
      hasColors: colors.some(Boolean),
      marked,
      markedConnectors,
      hidingDropped,
      addedEdges: addedEdgesOf(layout, marks, shownAs),
    };
  },
);

/** @param {TreeLayout} layout @param {Marks} marks @param {Int32Array} shownAs @returns {AddedEdge[]} */
function addedEdgesOf(layout, marks, shownAs) {
  const { graph, entry } = layout.measures.tree;
  const edges = [...marks.glowing].filter((edge) => marks.edge(edge) === "added" && entry[graph.heads[edge]] !== edge);
  if (!edges.length) return [];
  const counts = new Map(layout.items.filter(({ hidden }) => hidden).map((item) => [item.node, item]));
  // An undirected edge has no direction until it is in the answer.
  const directed = !oppositesOf(graph);
  /** @param {number} node */
  const itemFor = (node) => layout.nameOf(node) ?? counts.get(entry[node] < 0 ? LONE : shownAs[node]);
  return edges.flatMap((edge) => {
    const [from, to] = [itemFor(graph.tails[edge]), itemFor(graph.heads[edge])];
    return from && to && from !== to ? [{ edge, from, to, directed }] : [];
  });
}
