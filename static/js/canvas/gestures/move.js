import { moveNodes } from "../../model/edits.js";
import { toWorld } from "../viewport.js";
/**
 * @import { Point } from "../../geometry/plane.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Gesture } from "../input.js"
 * @import { Stage } from "../stage.js"
 */

/** @param {Stage} stage @param {Editor} editor @param {ReadonlySet<string>} names @param {Point} start @returns {Gesture} */
export function move(stage, editor, names, start) {
  const [before, moving] = [editor.doc, new Set(names)];
  let latest = before;
  const end = () => editor.store.set({ moving: null });
  editor.store.set({ moving });
  return {
    move(screen) {
      // A key may have edited the document in mid-drag.
      if (editor.doc !== latest) return;
      const { x, y } = toWorld(stage.viewport, screen);
      latest = moveNodes(before, moving, x - start.x, y - start.y);
      editor.edit(latest, { run: moving });
    },
    end,
    cancel() {
      if (latest !== before && editor.doc === latest) editor.undo();
      end();
    },
  };
}
