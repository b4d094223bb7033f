// A mouse wheel and a trackpad pinch zoom; two fingers on a trackpad pan.

import { clamp } from "../../geometry/plane.js";
import { panned, zoomed } from "../../geometry/viewport.js";

/** @import { Stage } from "../../render/stage.js" */

const BURST_GAP = 200;
const NOTCH = 50;

/** @param {Stage} stage */
export function bindWheel(stage) {
  let [lastTime, notched] = [Number.NEGATIVE_INFINITY, false];
  /** @param {WheelEvent} event */
  function onWheel(event) {
    const pinched = event.ctrlKey || event.metaKey;
    // Inside someone's course page, the wheel belongs to that page.
    if (!pinched && window.top !== window) return;
    event.preventDefault();
    const scale = event.deltaMode ? 32 : 1;
    const [dx, dy] = [event.deltaX * scale, event.deltaY * scale];
    // A trackpad starts gently and a wheel with a whole notch, so the first event of a burst tells them apart.
    if (event.timeStamp - lastTime > BURST_GAP) notched = dx === 0 && Math.abs(dy) >= NOTCH;
    lastTime = event.timeStamp;
    if (pinched || (notched && !event.shiftKey)) {
      const factor = Math.exp(-clamp(dy * (notched ? 0.0018 : 0.01), -0.5, 0.5));
      stage.setViewport(zoomed(stage.viewport, stage.screenPoint(event), factor));
    } else {
      stage.setViewport(event.shiftKey && !dx ? panned(stage.viewport, -dy, 0) : panned(stage.viewport, -dx, -dy));
    }
  }
  stage.canvas.addEventListener("wheel", onWheel, { passive: false });
}
