// Mouse and touch input in the Tree view. The browser itself handles scrolling by the wheel and by one finger.

import { clamp, norm } from "../../geometry/plane.js";
import { NO_SELECTION } from "../../model/edits.js";
import { selectItem, toggleFold } from "./folding.js";

/**
 * @import { Item } from "./layout/tree-layout.js"
 * @import { TreeView } from "./view.js"
 */

const DRAG_THRESHOLD = 4;
const REACH = { mouse: 3, touch: 14 };

/** @param {TreeView} view @param {(item: Item | null) => void} pointAt */
export function bindPointer(view, pointAt) {
  const { element, store } = view;
  /** @type {{x: number, y: number, left: number, top: number} | null} */
  let dragStart = null;
  let [dragged, touched] = [false, false];

  element.addEventListener("pointerdown", (event) => {
    [dragged, touched] = [false, event.pointerType === "touch"];
    const onScrollbar = event.offsetX >= element.clientWidth || event.offsetY >= element.clientHeight;
    if (touched || event.button === 2 || onScrollbar) return;
    dragStart = { x: event.clientX, y: event.clientY, left: element.scrollLeft, top: element.scrollTop };
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (event.pointerType === "touch") return;
    if (!dragStart) return pointAt(view.itemAt(event, REACH.mouse));
    const [dx, dy] = [event.clientX - dragStart.x, event.clientY - dragStart.y];
    dragged ||= norm(dx, dy) > DRAG_THRESHOLD;
    if (dragged) element.scrollTo(dragStart.left - dx, dragStart.top - dy);
  });
  element.addEventListener("lostpointercapture", () => {
    dragStart = null;
  });
  element.addEventListener("pointerleave", () => pointAt(null));
  element.addEventListener("click", (event) => {
    if (dragged) return;
    const item = view.itemAt(event, touched ? REACH.touch : REACH.mouse);
    if (!item) store.set({ selection: NO_SELECTION });
    else if (item.kind === "fold" || item.kind === "more") toggleFold(store, item);
    else selectItem(store, item);
  });
  bindZooming(view);
}

/** @param {TreeView} view */
function bindZooming(view) {
  /** @param {WheelEvent} event */
  function onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    view.zoomBy(Math.exp(-clamp(event.deltaY * 0.01, -0.2, 0.2)), true);
  }
  let span = 0;
  /** @param {TouchEvent} event */
  function onTouch({ type, touches }) {
    const [one, other] = touches;
    const now = other ? norm(one.clientX - other.clientX, one.clientY - other.clientY) : 0;
    if (type === "touchmove" && span && now) view.zoomBy(now / span, true);
    span = now;
  }
  view.element.addEventListener("wheel", onWheel, { passive: false });
  view.element.addEventListener("touchstart", onTouch, { passive: true });
  view.element.addEventListener("touchmove", onTouch, { passive: true });
}
