// The small bar on the drawing, and what an empty drawing says.

import { showsTree } from "../../session/tree-view.js";
import { button, icon, iconButton } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
import { openMenu } from "../../ui/popups.js";
import { foldButton, treeToolsNeeds, viewSwitch } from "../tree/tools.js";
import { arrange } from "./arrange.js";
import { openHelp } from "./help.js";

/**
 * @import { Stage } from "../../canvas/stage.js"
 * @import { Editor } from "../../session/editor.js"
 */

/** @param {Editor} editor @param {MouseEvent} event */
function offerLayouts(editor, { currentTarget }) {
  openMenu(/** @type {HTMLElement} */ (currentTarget), "Layouts", [
    { label: "Arrange in levels, by the answer", hint: "Shift+T", run: () => arrange(editor, "tree") },
  ]);
}

/** @param {Stage} stage @param {Editor} editor @param {{examples: () => void, open: () => void}} starts */
export function mountCanvasTools(stage, editor, starts) {
  const { store, history } = editor;
  store.watch(
    ({ doc }) => [
      history.past.length > 0,
      history.future.length > 0,
      doc.nodes.length > 0,
      doc.edges.length > 0,
      doc.nodes.length < 3,
      ...treeToolsNeeds(store.state),
    ],
    ({ doc }) => {
      const quiet = { class: "quiet", disabled: !doc.nodes.length };
      const drawingTools = [
        button("Tidy", () => arrange(editor, "tidy"), { ...quiet, key: "tidy", title: "Lay the graph out afresh" }),
        button(icon("down"), (event) => offerLayouts(editor, event), {
          ...quiet,
          class: "quiet square layouts",
          "aria-label": "More layouts",
          "aria-haspopup": "menu",
          title: "More layouts",
        }),
        button("Fit", () => stage.fit(true), { ...quiet, key: "fit", title: "Show the whole drawing" }),
      ];
      render(
        byId("tools"),
        viewSwitch(store),
        iconButton("undo", "Undo", () => editor.undo(), { class: "editing", disabled: !history.past.length }),
        iconButton("redo", "Redo", () => editor.redo(), { class: "editing", disabled: !history.future.length }),
        showsTree(store.state) ? foldButton(store) : drawingTools,
        iconButton("minus", "Zoom out", () => stage.zoomBy(0.8), { class: "wide" }),
        iconButton("plus", "Zoom in", () => stage.zoomBy(1.25), { class: "wide" }),
        button("?", openHelp, { class: "quiet square", "aria-label": "Help and keys", title: "Help and keys" }),
      );
      const touch = matchMedia("(pointer: coarse)").matches;
      const empty = h(
        "div.empty",
        null,
        h("h2", null, touch ? "Tap anywhere to add a node" : "Double-click anywhere to add a node"),
        h("p", null, "Then drag from its rim to draw an edge, and type the weight."),
        h("p.muted", null, `Or type edges in the Text tab${touch ? "" : ", or drop a file here"}.`),
      );
      const ways = h(
        "div.row.ways",
        null,
        button("Pick an example", starts.examples),
        button("Choose a file", starts.open),
      );
      const next = h("p.next", null, "Drag from a node’s rim to another node, or to empty space, to draw an edge.");
      render(byId("hint"), doc.nodes.length ? !doc.edges.length && next : [empty, ways]);
    },
  );
}
