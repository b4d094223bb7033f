import { panned } from "../viewport.js";
/**
 * @import { Gesture } from "../input.js"
 * @import { Stage } from "../stage.js"
 * @import { ScreenPoint } from "../viewport.js"
 */

/** @param {Stage} stage @param {ScreenPoint} start @returns {Gesture} */
export function pan(stage, start) {
  const { viewport } = stage;
  stage.canvas.style.cursor = "grabbing";
  return {
    move: ({ screenX, screenY }) => stage.look(panned(viewport, screenX - start.screenX, screenY - start.screenY)),
    end: () => stage.canvas.style.removeProperty("cursor"),
  };
}
