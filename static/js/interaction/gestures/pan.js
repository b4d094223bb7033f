import { panned } from "../../geometry/viewport.js";
/**
 * @import { Gesture } from "../pointer-input.js"
 * @import { Stage } from "../../render/stage.js"
 * @import { ScreenPoint } from "../../geometry/viewport.js"
 */

/** @param {Stage} stage @param {ScreenPoint} start @returns {Gesture} */
export function pan(stage, start) {
  const { viewport } = stage;
  stage.canvas.style.cursor = "grabbing";
  return {
    move: ({ screenX, screenY }) =>
      stage.setViewport(panned(viewport, screenX - start.screenX, screenY - start.screenY)),
    end: () => stage.canvas.style.removeProperty("cursor"),
  };
}
