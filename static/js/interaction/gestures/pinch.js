import { norm } from "../../geometry/plane.js";
import { panned, zoomed } from "../../geometry/viewport.js";
/**
 * @import { Gesture } from "../pointer-input.js"
 * @import { Stage } from "../../render/stage.js"
 * @import { ScreenPoint } from "../../geometry/viewport.js"
 */

/**
 * @param {Stage} stage
 * @param {ReadonlyMap<number, ScreenPoint>} fingers kept up to date by the caller
 * @returns {Gesture}
 */
export function pinch(stage, fingers) {
  function grip() {
    const [one, other] = fingers.values();
    const span = norm(one.screenX - other.screenX, one.screenY - other.screenY) || 1;
    return { screenX: (one.screenX + other.screenX) / 2, screenY: (one.screenY + other.screenY) / 2, span };
  }
  const [start, { viewport }] = [grip(), stage];
  return {
    move() {
      const now = grip();
      stage.setViewport(
        panned(
          zoomed(viewport, start, now.span / start.span),
          now.screenX - start.screenX,
          now.screenY - start.screenY,
        ),
      );
    },
  };
}
