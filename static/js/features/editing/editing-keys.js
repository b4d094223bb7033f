// The keyboard shortcuts for editing. With them, everything can be done without a pointer.

import { NODE_RADIUS } from "../../geometry/bodies.js";
import { pointAt } from "../../geometry/curves.js";
import { centreOf } from "../../geometry/plane.js";
import { toScreen } from "../../geometry/viewport.js";
import { EdgeShaper } from "../../interaction/edge-shaping.js";
import { withNewNodesPlaced } from "../../layout/place-new-nodes.js";
import { addEdge, addNode, freshName, isEmpty, NO_SELECTION, selectionOf } from "../../model/edits.js";
import { graphOf } from "../../model/graph.js";
import { edgeWithHandles } from "../../scene/handles.js";
import { downloadDocument } from "../../session/download.js";
import { ARROWS } from "../player/keyboard.js";
import { arrange } from "./arrange.js";
import { anchorAt, openContextMenu } from "./context-menu.js";
import { openHelp } from "./help.js";
import { openAlignMenu, openColorMenu } from "./selection-actions.js";

/**
 * @import { PointerInput } from "../../interaction/pointer-input.js"
 * @import { Commands } from "../../interaction/commands.js"
 * @import { Keys } from "../player/keyboard.js"
 */

const NUDGE = { small: 4, large: 24 };
const STARTS_A_NUMBER = [..."0123456789-.,"];

/** @param {number} index -1 for none @param {number} step @param {number} length */
const cycled = (index, step, length) => (index < 0 && step < 0 ? length - 1 : (index + step + length) % length);

/** @param {Commands} commands @param {PointerInput} input @param {() => void} chooseFile @returns {Keys} */
export function editingKeys(commands, input, chooseFile) {
  const { editor, store, stage } = commands;
  const selectedNode = () =>
    commands.selection.nodes.size === 1 ? graphOf(editor.doc).number([...commands.selection.nodes][0]) : -1;
  const selectedEdge = () => (store.state.view.practice ? -1 : edgeWithHandles(store.state, stage.scene.geometry));

  /** Where the selection is, or else the middle of the view. */
  function focusPoint() {
    const [{ geometry }, [edge], [name]] = [stage.scene, commands.selection.edges, commands.selection.nodes];
    if (name !== undefined) return geometry.bodies[geometry.graph.number(name)];
    return edge === undefined ? centreOf(stage.visibleArea.box) : pointAt(geometry.routes.curve(edge), 0.5);
  }

  /**
   * Steps through the nodes: the selection or, while an edge is being drawn, its far end. From an edge it steps to an end.
   * @param {number} step
   */
  function walkNodes(step) {
    const [{ nodes }, { newEdge }] = [editor.doc, store.state];
    if (!nodes.length) return;
    stage.canvas.focus();
    const [{ tails, heads }, edge] = [graphOf(editor.doc), newEdge ? -1 : selectedEdge()];
    let node = cycled(newEdge ? newEdge.target : selectedNode(), step, nodes.length);
    if (edge >= 0) node = (step > 0 ? heads : tails)[edge];
    if (node === newEdge?.from) node = cycled(node, step, nodes.length);
    store.set(newEdge ? { newEdge: { ...newEdge, target: node } } : { selection: selectionOf([nodes[node].id]) });
    stage.reveal(nodes[node]);
  }

  /** Steps through the edges, from the selected node's first. @param {number} step */
  function walkEdges(step) {
    const { tails, heads } = graphOf(editor.doc);
    if (!tails.length) return;
    stage.canvas.focus();
    const node = selectedNode();
    const ofNode = tails.findIndex((tail, edge) => tail === node || heads[edge] === node);
    store.set({
      selection: selectionOf(
        [],
        [ofNode >= 0 ? ofNode : cycled([...commands.selection.edges][0] ?? -1, step, tails.length)],
      ),
    });
    stage.reveal(focusPoint());
  }

  /** @param {number} from */
  function aimAtNewNode(from) {
    const { doc } = editor;
    const id = freshName(doc);
    const joined = addEdge(addNode(doc, { id, x: Number.NaN, y: Number.NaN }), {
      source: doc.nodes[from].id,
      target: id,
      weight: "1",
    });
    store.set({ newEdge: { from, to: withNewNodesPlaced(joined)[doc.nodes.length], target: -1 } });
  }

  /** @param {"source" | "target"} end */
  function moveEnd(end) {
    const edge = selectedEdge();
    if (edge < 0) return false;
    stage.canvas.focus();
    const target = graphOf(editor.doc).number(editor.doc.edges[edge][end]);
    store.set({ newEdge: { ...commands.movingEnd(edge, end), to: editor.doc.nodes[target], target } });
    return store.notify({ topic: "edit", text: `Press J or K to pick the edge’s new ${end}. Then press Enter.` });
  }

  function startEdge() {
    const from = selectedNode();
    if (selectedEdge() >= 0) return moveEnd("target");
    if (from < 0)
      return store.notify({ topic: "edit", text: "Select the edge’s first node with J or K, then press E." });
    stage.canvas.focus();
    aimAtNewNode(from);
    store.notify({ topic: "edit", text: "Press J or K to pick the other end, or N for a new node. Then press Enter." });
  }

  function rootOrReverse() {
    if (commands.selection.nodes.size) commands.toggleRoots();
    else commands.reverse(commands.selection.edges);
  }

  /** With edges selected, a number replaces their weight. @param {string} typed its first character */
  function startWeight(typed) {
    const { nodes, edges } = commands.selection;
    if (nodes.size || !edges.size || store.state.view.practice || store.state.newEdge) return false;
    return commands.editWeight([...edges], { typed });
  }

  /** @param {number} x @param {number} y @param {boolean} far */
  function arrow(x, y, far) {
    if (store.state.newEdge) return walkNodes(x + y);
    const edge = far ? selectedEdge() : -1;
    if (edge >= 0) {
      const doc = commands.withShape(editor.doc, edge, new EdgeShaper(stage.scene, edge).nudge({ x, y }));
      return editor.edit(doc, { undoGroup: commands.selection });
    }
    // In mid-replay the plain arrows keep stepping, even just after a node was dragged.
    if (!commands.selection.nodes.size || (!far && store.state.view.step !== null)) return false;
    return commands.nudge(x * NUDGE[far ? "large" : "small"], y * NUDGE[far ? "large" : "small"]);
  }

  function enter() {
    // In practice Enter picks the selected edge, which is a key of the replay.
    if (store.state.view.practice && !store.state.newEdge) return false;
    if (!store.state.newEdge) return !isEmpty(commands.selection) && commands.editSelected();
    store.dismiss("edit");
    return commands.finishNewEdge();
  }

  function backOut() {
    store.dismiss("edit");
    if (!input.cancel()) store.set(store.state.newEdge ? { newEdge: null } : { selection: NO_SELECTION });
  }

  const menu = () => openContextMenu(commands, toScreen(stage.viewport, focusPoint()), null);
  /** Below the selection, so that the menu does not cover it. */
  const anchor = () =>
    anchorAt(commands, toScreen(stage.viewport, { x: focusPoint().x, y: focusPoint().y + 1.5 * NODE_RADIUS }));
  const arrows = Object.entries(ARROWS).flatMap(([key, [x, y]]) => [
    [key, () => arrow(x, y, false)],
    [`Shift+${key}`, () => arrow(x, y, true)],
  ]);
  return {
    ...Object.fromEntries(arrows),
    ...Object.fromEntries(STARTS_A_NUMBER.map((key) => [key, () => startWeight(key)])),
    n() {
      const { newEdge } = store.state;
      stage.canvas.focus();
      if (newEdge?.moved) return false;
      return newEdge ? aimAtNewNode(newEdge.from) : commands.addNode(null, true);
    },
    e: startEdge,
    "Shift+e": () => moveEnd("source"),
    s: () => commands.straighten(),
    c: () => commands.selection.nodes.size > 0 && openColorMenu(commands, anchor()),
    a: () => commands.selection.nodes.size > 1 && openAlignMenu(commands, anchor()),
    j: () => walkNodes(1),
    k: () => walkNodes(-1),
    "Shift+j": () => walkEdges(1),
    "Shift+k": () => walkEdges(-1),
    r: rootOrReverse,
    "Shift+r": () => commands.reverse(),
    t: () => arrange(editor, "tidy"),
    "Shift+t": () => arrange(editor, "tree"),
    m: menu,
    ContextMenu: menu,
    "Shift+F10": menu,
    Enter: enter,
    F2: enter,
    Delete: () => commands.deleteSelected(),
    Backspace: () => commands.deleteSelected(),
    Escape: backOut,
    "Ctrl+z": () => editor.undo(),
    "Ctrl+Shift+z": () => editor.redo(),
    "Ctrl+y": () => editor.redo(),
    "Ctrl+a": () => commands.selectAll(),
    "Ctrl+d": () => commands.duplicate(),
    "Ctrl+o": chooseFile,
    "Ctrl+s": () => downloadDocument(editor.doc),
    "?": openHelp,
  };
}
