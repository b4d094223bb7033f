// What each tap and drag means. There are no tool modes: it depends on what is under the pointer.

import { isEmpty, NO_SELECTION, selectionOf, toggled } from "../model/edits.js";
import { openGuide } from "../session/guide.js";
import { bend } from "./gestures/bend.js";
import { boxSelect } from "./gestures/box-select.js";
import { connect } from "./gestures/connect.js";
import { move } from "./gestures/move.js";

/**
 * @import { Commands } from "./commands.js"
 * @import { Playback } from "../session/playback.js"
 * @import { PointerHandlers, Press } from "./pointer-input.js"
 * @import { Stage } from "../render/stage.js"
 */

/** Taps on edges while practice asks for some. Each returns whether it took the tap. @param {Playback} playback */
function practiceHandlers(playback) {
  /** What the last tap was asked for. @type {Playback["picking"]} */
  let picking = null;
  /** @param {Press} press */
  function tap({ target }) {
    picking = playback.picking;
    if (target?.kind !== "edge" || !picking) return false;
    playback.pick(target.index);
    return true;
  }
  /** Of several edges, each quick tap counts, as on checkboxes. A whole reply is not given twice. @param {Press} press */
  const tapAgain = (press) => picking === "several" && tap(press);
  return { tap, tapAgain };
}

/** Looking and practising only. @param {Stage} stage @param {Playback} playback @returns {PointerHandlers} */
export function viewingHandlers(stage, playback) {
  const practice = practiceHandlers(playback);
  return {
    doubleTap: practice.tapAgain,
    tap(press) {
      if (practice.tap(press)) return;
      stage.store.set({
        selection: press.target?.kind === "edge" ? selectionOf([], [press.target.index]) : NO_SELECTION,
      });
    },
    cursor: (target) => (target?.kind === "edge" ? "pointer" : "grab"),
  };
}

/**
 * @param {Stage} stage
 * @param {Playback} playback
 * @param {Commands} commands
 * @param {(press: Press) => void} openMenu
 * @returns {PointerHandlers}
 */
export function editingHandlers(stage, playback, commands, openMenu) {
  const { store } = stage;
  /** @type {Press | null} */
  let handledTap = null;
  const practice = practiceHandlers(playback);

  /** @param {Press} press */
  function selectionAt({ target }) {
    const { geometry, marks } = stage.scene;
    if (!target) return NO_SELECTION;
    if (target.kind === "edge") return selectionOf([], [target.index]);
    return selectionOf(
      Array.from(marks.nest?.nodes(target.index) ?? [target.index], (node) => geometry.graph.names[node]),
    );
  }

  /** Selects what is pressed, unless it is part of the selection already. @param {Press} press */
  function selectPressed(press) {
    const [{ nodes, edges }, { selection }] = [selectionAt(press), store.state];
    const within =
      [...nodes].every((name) => selection.nodes.has(name)) && [...edges].every((edge) => selection.edges.has(edge));
    if (!press.target || !within) store.set({ selection: { nodes, edges } });
  }

  return {
    tap(press) {
      const { selection, view } = store.state;
      const { target } = press;
      handledTap = press;
      if (practice.tap(press)) return;
      const pickNode = openGuide(store.state)?.pickNode;
      if (target?.kind === "node" && pickNode) {
        store.set({ selection: NO_SELECTION });
        return pickNode(commands.editor, stage.scene.geometry.graph.names[target.index]);
      }
      // One tap draws only on the visitor's own drawing: a stray one must not spoil a replay or a shared link.
      if (!target && press.touch && isEmpty(selection) && commands.editor.own && view.step === null && !view.practice) {
        return commands.addNode(press.point, false);
      }
      handledTap = null;
      const picked = selectionAt(press);
      store.set({
        selection: press.adding
          ? selectionOf(toggled(selection.nodes, picked.nodes), toggled(selection.edges, picked.edges))
          : picked,
      });
    },
    doubleTap(press, first) {
      const { target, point } = press;
      if (practice.tapAgain(press) || first === handledTap || !commands.editor.mayEdit()) return;
      if (!target) commands.addNode(point, true);
      else if (target.kind === "edge") commands.editWeight([target.index]);
      else if (target.kind !== "set") commands.editName(target.index);
    },
    menu(press) {
      selectPressed(press);
      openMenu(press);
    },
    drag(press) {
      const [{ target, touch, adding }, { view, selection }, { geometry }] = [press, store.state, stage.scene];
      if (target?.kind === "rim" && !view.practice) return connect(commands, { from: target.index });
      if (target && target.kind !== "edge") {
        selectPressed(press);
        return move(commands, store.state.selection.nodes, press);
      }
      if (target?.part === "source" || target?.part === "target")
        return connect(commands, commands.movingEnd(target.index, target.part));
      // Under a finger, and in a dense graph, some edge is almost everywhere. There only a selected edge bends.
      const meant = target && (selection.edges.has(target.index) || !(touch || geometry.dense));
      if (!meant || adding || view.practice || !geometry.hasOwnEnds(target.index))
        return touch ? null : boxSelect(stage, press);
      store.set({ selection: selectionAt(press) });
      return bend(commands, target.index, press);
    },
    cursor(target) {
      if (target?.kind === "node" && openGuide(store.state)?.pickNode) return "pointer";
      if (target?.part === "source" || target?.part === "target") return "grab";
      const rim = store.state.view.practice ? "move" : "crosshair";
      return target ? { rim, node: "move", set: "move", edge: "pointer" }[target.kind] : "default";
    },
  };
}
