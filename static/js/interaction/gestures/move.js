import { distanceToRim } from "../../geometry/bodies.js";
import { toWorld } from "../../geometry/viewport.js";
import { bodyOf } from "../../layout/spacing.js";
import { moveNodes } from "../../model/edits.js";
/**
 * @import { Point } from "../../geometry/plane.js"
 * @import { Commands } from "../commands.js"
 * @import { Gesture } from "../pointer-input.js"
 * @import { Stage } from "../../render/stage.js"
 */

/**
 * Moves nodes. One node dropped squarely on another would hide it, and is taken to mean an edge between them.
 * @param {Stage} stage
 * @param {Commands} commands
 * @param {ReadonlySet<string>} names
 * @param {Point} start
 * @returns {Gesture}
 */
export function move(stage, commands, names, start) {
  const { editor, store } = commands;
  const [before, moving] = [editor.doc, new Set(names)];
  let latest = before;
  store.set({ moving });

  function cancel() {
    if (latest !== before && editor.doc === latest) editor.retract();
    store.set({ moving: null });
  }
  return {
    move(screen) {
      // A key may have edited the document in mid-drag.
      if (editor.doc !== latest) return;
      const { x, y } = toWorld(stage.viewport, screen);
      latest = moveNodes(before, moving, x - start.x, y - start.y);
      editor.edit(latest, { undoGroup: moving });
    },
    end() {
      store.set({ moving: null });
      // In mid-replay an edge would cost the place, which a drag never does.
      if (moving.size > 1 || editor.doc !== latest || store.state.view.step !== null) return;
      const from = latest.nodes.findIndex(({ id }) => moving.has(id));
      const to = latest.nodes[from];
      const target = latest.nodes.findIndex((node) => node !== to && distanceToRim(bodyOf(node), to.x, to.y) < 0);
      if (target < 0) return;
      cancel();
      store.set({ newEdge: { from, to, target } });
      commands.finishNewEdge();
    },
    cancel,
  };
}
