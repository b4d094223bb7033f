// Puts the Tree view on the page, and keeps it in sync with the state.

import { clamp } from "../../geometry/plane.js";
import { marksOf } from "../../session/current-marks.js";
import { button, icon } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
import { describeItem, describeTree } from "./descriptions.js";
import { bindTreeKeys, foldOf } from "./keys.js";
import { bindPointer } from "./pointer.js";
import { DEFAULT_FOLDS, setTreeState } from "./state.js";
import { TreeView } from "./view.js";
import { showsTree } from "./visibility.js";

/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Item } from "./layout/tree-layout.js"
 */

const HELP =
  "The arrow keys move from node to node. Enter folds and unfolds, W selects the edge, and G shows the graph.";

/** @param {Stage} stage */
export function mountTree(stage) {
  const { store, canvas } = stage;
  const layer = document.createElement("div");
  canvas.after(layer);
  render(
    layer,
    h(
      "div",
      { id: "tree", role: "tree", tabindex: 0, "aria-describedby": "tree-help" },
      h("div", { id: "tree-spacer", role: "none" }),
    ),
    h("p.unseen", { id: "tree-help" }, HELP),
    h("p", { id: "tree-note", "aria-hidden": true, hidden: true }),
    button(["more", icon("down")], () => element.scrollBy(0, 0.8 * element.clientHeight), {
      id: "tree-more",
      tabindex: -1,
      "aria-label": "Scroll down",
    }),
  );
  layer.id = "tree-layer";
  const [element, tooltip] = [byId("tree"), byId("tree-note")];
  const view = new TreeView(stage, element, byId("tree-spacer"));

  /** @param {Item | null} item */
  function pointAt(item) {
    if (item === view.hover) return;
    const layout = view.current?.layout;
    view.hover = item;
    element.style.cursor = item ? "pointer" : "";
    tooltip.hidden = !item;
    if (item && layout) placeTooltip(tooltip, describeItem(layout, item), view.boxOf(item));
    if (stage.alternateView) stage.showInstead(view);
  }

  function showScrollHints() {
    const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = element;
    layer.classList.toggle("above", scrollTop > 4);
    layer.classList.toggle("below", scrollHeight - clientHeight - scrollTop > 8);
    layer.classList.toggle("beyond", scrollWidth - clientWidth - scrollLeft > 4);
  }

  function update() {
    if (!showsTree(store.state)) return;
    pointAt(null);
    view.refresh();
    updateAria(view);
    showScrollHints();
  }

  /** Kept here, because an element loses its scroll position when it is hidden. */
  let scrolled = { left: 0, top: 0 };
  store.watch(
    (state) => [showsTree(state)],
    (state) => {
      const [shown, focused] = [showsTree(state), document.activeElement];
      byId("stage").classList.toggle("as-tree", shown);
      canvas.inert = shown;
      if (focused === (shown ? canvas : element)) (shown ? element : canvas).focus();
      if (!shown) return stage.showInstead(null);
      view.measure(true);
      update();
      element.scrollTo(scrolled);
    },
  );
  store.watch(
    ({ solved }) => [solved.value === null && solved.status === "pending"],
    ({ solved }) => {
      if (solved.value || solved.status !== "pending") return;
      // Another drawing has been opened.
      scrolled = { left: 0, top: 0 };
      setTreeState(store, { folds: DEFAULT_FOLDS, zoom: null });
      view.measure(true);
    },
  );
  store.watch((state) => [state.solved, marksOf(state), state.selection, state.treeState], update);
  followSelection(view);
  new ResizeObserver(() => {
    view.measure(false);
    update();
  }).observe(element);
  element.addEventListener("scroll", () => {
    if (!stage.alternateView) return;
    scrolled = { left: element.scrollLeft, top: element.scrollTop };
    pointAt(null);
    stage.showInstead(view);
    showScrollHints();
  });
  element.addEventListener("focus", update);
  element.addEventListener("blur", update);
  bindPointer(view, pointAt);
  bindTreeKeys(view);
  element.addEventListener("keydown", () => updateAria(view));
  return view;
}

/**
 * Keeps the selection in view, however it was made. Scrolls to the top when the tree gets another root.
 * @param {TreeView} view
 */
function followSelection(view) {
  /** @type {string | undefined} */
  let root;
  view.store.watch(
    (state) => [view.current?.layout.measures.tree, state.selection],
    () => {
      const { current } = view;
      if (!current || current.stale) return;
      const { graph, roots } = current.layout.measures.tree;
      if (root !== graph.names[roots[0]]) view.element.scrollTo(0, 0);
      root = graph.names[roots[0]];
      if (current.selectedNode < 0) return;
      view.cursor = { kind: "node", node: current.selectedNode };
      view.revealNode(current.selectedNode);
      updateAria(view);
    },
  );
}

/** A screen reader is given one item of the tree: the one that the keyboard is on. @param {TreeView} view */
function updateAria(view) {
  const [{ element, spacer }, layout] = [view, view.current?.layout];
  const item = view.cursorItem ?? layout?.items.find(({ kind }) => kind !== "caption");
  element.setAttribute("aria-label", layout ? describeTree(layout) : "The answer as a tree");
  element.setAttribute("aria-busy", String(!layout));
  const id = item ? `tree-${item.kind}-${item.node}` : "";
  element.setAttribute("aria-activedescendant", id);
  if (!layout || !item) return render(spacer);
  const fold = item.kind === "node" ? foldOf(layout, item) : undefined;
  const level = item.node < 0 ? 1 : layout.measures.tree.pathTo(item.node).length + Number(item.kind === "more");
  const props = { id, key: id, role: "treeitem", "aria-level": level, "aria-expanded": fold && !fold.hidden };
  render(spacer, h("div.unseen", props, describeItem(layout, item)));
}

/**
 * Places the tooltip below an item, or above it near the bottom.
 * @param {HTMLElement} tooltip @param {string} text @param {{x: number, y: number}} at in the window
 */
function placeTooltip(tooltip, text, { x, y }) {
  tooltip.textContent = text;
  const { left, top, width, height } = byId("stage").getBoundingClientRect();
  const below = y - top + 18 + tooltip.offsetHeight < height;
  const across = clamp(x - left, 4, width - tooltip.offsetWidth - 4);
  tooltip.style.translate = `${across}px ${below ? y - top + 18 : y - top - 18 - tooltip.offsetHeight}px`;
}
