// The small toolbar on the drawing, and the hints on an empty drawing.

import { button, icon, iconButton } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
import { openMenu } from "../../ui/popups.js";
import { foldButton, treeToolsNeeds, viewSwitch } from "../tree/tools.js";
import { showsTree } from "../tree/visibility.js";
import { arrange } from "./arrange.js";
import { openHelp } from "./help.js";

/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Editor } from "../../session/editor.js"
 */

/** @param {Stage} stage @param {MouseEvent} event */
function openZoomMenu(stage, { currentTarget }) {
  const { state } = stage.store;
  openMenu(/** @type {HTMLElement} */ (currentTarget), "Zoom", [
    !showsTree(state) && { label: "Fit", hint: "F", disabled: !state.doc.nodes.length, run: () => stage.fit(true) },
    { label: "Zoom in", hint: "+", run: () => stage.zoomBy(1.25) },
    { label: "Zoom out", hint: "−", run: () => stage.zoomBy(0.8) },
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
      const tidy = { class: "quiet editing", disabled: !doc.nodes.length, title: "Lay the graph out automatically" };
      render(
        byId("tools"),
        viewSwitch(store),
        showsTree(store.state) ? foldButton(store) : button("Tidy", () => arrange(editor, "tidy"), tidy),
        button(["Zoom", icon("down")], (event) => openZoomMenu(stage, event), {
          class: "quiet editing zoom",
          "aria-haspopup": "menu",
          title: "Fit the drawing in the window, or zoom",
        }),
        button("?", openHelp, {
          class: "quiet square editing",
          "aria-label": "Help and keys",
          title: "Help and keys",
        }),
        // Last, so that no other button moves when these appear after the first edit.
        history.past.length + history.future.length > 0 && [
          iconButton("undo", "Undo", () => editor.undo(), { class: "editing history", disabled: !history.past.length }),
          iconButton("redo", "Redo", () => editor.redo(), {
            class: "editing history",
            disabled: !history.future.length,
          }),
        ],
      );
      const touch = matchMedia("(pointer: coarse)").matches;
      const empty = h(
        "div.empty",
        null,
        h("h2", null, touch ? "Tap anywhere to add a node" : "Double-click anywhere to add a node"),
        h("p", null, "Then drag from its border to draw an edge, and type the weight."),
        h("p.muted", null, `Or type edges in the Text tab${touch ? "" : ", or drop a file here"}.`),
      );
      const ways = h(
        "div.row.ways",
        null,
        button("Pick an example", starts.examples),
        button("Choose a file", starts.open),
      );
      const next = h("p.next", null, "Drag from a node’s border to another node, or to empty space, to draw an edge.");
      render(byId("hint"), doc.nodes.length ? !doc.edges.length && next : [empty, ways]);
    },
  );
}
