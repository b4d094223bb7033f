import { sampled } from "../../geometry/curves.js";
import { distanceToPath } from "../../geometry/plane.js";
import { toWorld } from "../../geometry/viewport.js";
import { EdgeShaper } from "../edge-shaping.js";
import { DragEdit } from "./drag-edit.js";

/**
 * @import { Commands } from "../commands.js"
 * @import { Gesture, Press } from "../pointer-input.js"
 */

/** Screen pixels: a weight only slides while it stays this near its edge, and an edge this nearly straight snaps. */
const [SLIDE_WIDTH, SNAP] = [16, 6];

/**
 * Bends an edge by its line or by its weight. The weight also slides along the edge, and so stays under the pointer.
 * @param {Commands} commands @param {number} edge @param {Press} press @returns {Gesture}
 */
export function bend(commands, edge, { point: start, target }) {
  const { stage } = commands;
  const [shaper, drag] = [new EdgeShaper(stage.scene, edge), new DragEdit(commands.editor)];
  const [byWeight, path] = [target?.part === "weight", sampled(shaper.curve, 32)];
  const grip = byWeight ? { x: shaper.weightAt.x - start.x, y: shaper.weightAt.y - start.y } : { x: 0, y: 0 };
  let bending = !byWeight;
  return {
    move(screen, snapping) {
      const [{ x, y }, pixel] = [toWorld(stage.viewport, screen), 1 / stage.viewport.zoom];
      const point = { x: x + grip.x, y: y + grip.y };
      bending ||= !snapping || distanceToPath(point, path) > SLIDE_WIDTH * pixel;
      const appearance =
        bending && !shaper.isLoop ? shaper.bendTo(point, byWeight, snapping ? SNAP * pixel : 0) : shaper.slideTo(point);
      drag.apply((doc) => commands.withShape(doc, edge, appearance));
    },
    cancel: () => drag.cancel(),
  };
}
