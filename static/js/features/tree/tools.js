// The switch between Graph and Tree, and the tools that only the tree has. The editor and the viewer both show them.

import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { currentTree } from "./current.js";
import { ALL_UNFOLDED, DEFAULT_FOLDS, setTreeState, treeStateOf } from "./state.js";
import { showsTree, switchView, whyNoTree } from "./visibility.js";

/** @import { State, Store } from "../../session/store.js" */

/** @param {State} state @returns {"unfold" | "fold" | null} null if the whole tree is shown and needs no folding */
function foldingOffered(state) {
  const { layout, zoom = 1 } = currentTree(state) ?? {};
  if (layout?.hidesNodes) return "unfold";
  return layout && treeStateOf(state).folds !== DEFAULT_FOLDS && layout.height * zoom > treeStateOf(state).area.height
    ? "fold"
    : null;
}

/** What the tools below depend on, for a `watch`. @param {State} state */
export function treeToolsNeeds(state) {
  return [showsTree(state), whyNoTree(state), foldingOffered(state)];
}

/** @param {Store} store */
export function viewSwitch(store) {
  const [tree, obstacle] = [showsTree(store.state), whyNoTree(store.state)];
  return h(
    "div.segmented.view-switch",
    { role: "group", "aria-label": "Show as" },
    button("Graph", () => switchView(store, false), { "aria-pressed": !tree, title: "The drawing, with every edge" }),
    button("Tree", () => switchView(store, true), {
      "aria-pressed": tree,
      disabled: Boolean(obstacle),
      title: obstacle || "Only the answer, from left to right",
    }),
  );
}

/** @param {Store} store */
export function foldButton(store) {
  const offered = foldingOffered(store.state);
  if (!offered) return null;
  const more = { class: "quiet", key: "fold" };
  return offered === "unfold"
    ? button("Unfold all", () => setTreeState(store, { folds: ALL_UNFOLDED }), { ...more, title: "Show every node" })
    : button("Fold", () => setTreeState(store, { folds: DEFAULT_FOLDS }), {
        ...more,
        title: "Fold to what fits on the screen",
      });
}
