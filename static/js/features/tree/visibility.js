// When the Tree view is shown. `view.tree` is the user's preference, which is kept while there is no solution.

import { hidesAnswer } from "../../model/view.js";
import { latest } from "../../session/derived.js";
/** @import { State, Store } from "../../session/store.js" */

/** Why the tree cannot be shown now, or "". @param {State} state */
export function whyNoTree({ doc, view, solved }) {
  if (hidesAnswer(view)) return "The tree would show the answer";
  if (!doc.nodes.length) return "There are no nodes yet";
  const timeline = latest(solved);
  if (!timeline) return solved.status === "pending" ? "" : "There is no answer to show as a tree";
  return timeline.answer.status === "optimal" ? "" : "There is no solution to show as a tree";
}

/** @param {State} state */
function tabNeedsGraph({ tabs, view }) {
  return tabs.some(({ id, onGraph }) => onGraph && id === view.tab);
}

/** @param {State} state */
export function showsTree(state) {
  return state.view.tree && state.view.step === null && !tabNeedsGraph(state) && !whyNoTree(state);
}

/** @param {Store} store @param {boolean} tree */
export function switchView(store, tree) {
  if (!tree) return store.setView({ tree });
  if (whyNoTree(store.state)) return;
  store.set({ playing: false, newEdge: null, hover: null });
  store.setView({ tree, step: null, ...(tabNeedsGraph(store.state) && { tab: "answer" }) });
}
