// The edits that the Tree view makes: to the folds and the selection, never to the document.

import { selectionOf } from "../../model/edits.js";
import { currentTree } from "./current.js";
import { chooseFolds } from "./layout/initial-folds.js";
import { LONE, UNREACHED } from "./layout/tree-layout.js";
import { setTreeState, treeStateOf, withLeaves, withSubtrees } from "./state.js";

/**
 * @import { Item } from "./layout/tree-layout.js"
 * @import { Store } from "../../session/store.js"
 */

/** Unfolding opens as much of a subtree as fills this fraction of the view. */
const UNFOLDING_FRACTION = 0.7;

/** Folds or unfolds the nodes of a "fold" or "more" item. @param {Store} store @param {Item} item */
export function toggleFold(store, { kind, node, hidden }) {
  const { folds, area } = treeStateOf(store.state);
  const measures = currentTree(store.state)?.layout.measures;
  if (!measures) return;
  const { names } = measures.tree.graph;
  if (kind === "more") return setTreeState(store, { folds: withLeaves(folds, names[node] ?? node, Boolean(hidden)) });
  if (!hidden) return setTreeState(store, { folds: withSubtrees(folds, [names[node]], false) });
  const { opened } = chooseFolds(measures, area.rowHeight, UNFOLDING_FRACTION * area.height, node);
  const undecided = Array.from(opened, (below) => names[below]).filter((name) => !folds.subtrees.has(name));
  setTreeState(store, { folds: withSubtrees(folds, [names[node], ...undecided], true) });
}

/** Unfolds what hides a node. @param {Store} store @param {number} node @returns {Item | undefined} its name */
export function unfoldTo(store, node) {
  const shown = () => currentTree(store.state)?.layout.nameOf(node);
  const measures = currentTree(store.state)?.layout.measures;
  if (!measures || shown()) return shown();
  const { tree, unreached } = measures;
  const above = tree
    .pathTo(node)
    .slice(0, -1)
    .map((ancestor) => tree.graph.names[ancestor]);
  setTreeState(store, { folds: withSubtrees(treeStateOf(store.state).folds, above, true) });
  const parent = above.at(-1) ?? (unreached.includes(node) ? UNREACHED : LONE);
  if (!shown()) setTreeState(store, { folds: withLeaves(treeStateOf(store.state).folds, parent, true) });
  return shown();
}

/**
 * Selects a name's node or a weight's edge, and opens the tab with its details.
 * @param {Store} store @param {Item} item
 */
export function selectItem(store, { kind, node }) {
  const current = currentTree(store.state);
  if (!current || current.stale) return;
  const { graph, entry } = current.layout.measures.tree;
  store.set({ selection: kind === "weight" ? selectionOf([], [entry[node]]) : selectionOf([graph.names[node]]) });
  if (!["text", "answer"].includes(store.state.view.tab)) store.setView({ tab: "answer" });
}
