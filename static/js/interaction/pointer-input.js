// Turns pointer events into taps, double taps, long presses and drags, the same for mouse, pen and finger.

import { contains, norm } from "../geometry/plane.js";
import { toWorld } from "../geometry/viewport.js";
import { edgeWithHandles, showsHandles } from "../scene/handles.js";
import { pan } from "./gestures/pan.js";
import { pinch } from "./gestures/pinch.js";
import { bindWheel } from "./gestures/wheel.js";
import { hitTest } from "./hit-test.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Target } from "../session/store.js"
 * @import { Stage } from "../render/stage.js"
 * @import { ScreenPoint } from "../geometry/viewport.js"
 * @typedef {{screen: ScreenPoint, point: Point, target: Target | null, touch: boolean, adding: boolean}} Press
 * @typedef {{move: (screen: ScreenPoint, snapping: boolean) => void, end?: () => void, cancel?: () => void}} Gesture
 *   `snapping` is false while Alt, Ctrl or ⌘ is held
 * @typedef {object} PointerHandlers what the page does with each kind of input
 * @property {(press: Press) => void} tap
 * @property {(press: Press, first: Press) => void} [doubleTap]
 * @property {(press: Press) => void} [menu]
 * @property {(press: Press) => Gesture | null} [drag] null pans
 * @property {(target: Target | null) => string} cursor
 */

const SLOP = { mouse: 4, touch: 9 };
const DOUBLE_TAP = 450;
const LONG_PRESS = 520;

/** @param {ScreenPoint} one @param {ScreenPoint} other */
const apart = (one, other) => norm(one.screenX - other.screenX, one.screenY - other.screenY);

export class PointerInput {
  /**
   * While Space is held, dragging pans. "used" tells the keyboard not to play when it is let go.
   * @type {"up" | "held" | "used"}
   */
  space = "up";
  /** Where the mouse is, if it is over the canvas. @type {Point | null} */
  pointer = null;
  /** @type {Map<number, ScreenPoint>} */
  #down = new Map();
  /** The press that may yet become a tap or a drag. @type {(Press & {button: number}) | null} */
  #press = null;
  /** @type {Gesture | null} */
  #gesture = null;
  /** @type {{press: Press, time: number} | null} */
  #lastTap = null;
  #timer = 0;

  /** @param {Stage} stage @param {PointerHandlers} handlers */
  constructor(stage, handlers) {
    this.stage = stage;
    this.handlers = handlers;
    const { canvas } = stage;
    canvas.addEventListener("pointerdown", (event) => this.#onDown(event));
    canvas.addEventListener("pointermove", (event) => this.#onMove(event));
    canvas.addEventListener("pointerup", (event) => this.#onUp(event));
    canvas.addEventListener("pointercancel", (event) => {
      this.#down.delete(event.pointerId);
      this.cancel();
    });
    canvas.addEventListener("pointerleave", () => {
      this.pointer = null;
      if (stage.store.state.hover) stage.store.set({ hover: null });
    });
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    // On Linux the middle button pastes when it is let go.
    canvas.addEventListener("mouseup", (event) => event.button === 1 && event.preventDefault());
    // The mouse events that follow a touch would take the focus from a field that the touch has just opened.
    // After a quick drag, the browser would take the next tap as one that stops a scroll.
    for (const type of ["touchend", "touchmove"])
      canvas.addEventListener(type, (event) => event.cancelable && event.preventDefault(), { passive: false });
    bindWheel(stage);
  }

  /** @returns {boolean} whether a drag was under way */
  cancel() {
    const gesture = this.#gesture;
    this.#release();
    gesture?.cancel?.();
    return gesture !== null;
  }

  #release() {
    clearTimeout(this.#timer);
    if (this.#gesture) this.stage.store.set({ dragging: false });
    this.#gesture = this.#press = null;
  }

  /** @param {PointerEvent} event @returns {Press} */
  #pressOf(event) {
    const { stage } = this;
    const [screen, touch] = [stage.screenPoint(event), event.pointerType === "touch"];
    const [point, { scene, viewport, store }] = [toWorld(stage.viewport, screen), stage];
    const withHandles = showsHandles(store.state, stage.editable, viewport.zoom);
    return {
      screen,
      point,
      touch,
      target: hitTest(
        scene,
        point,
        viewport.zoom,
        touch,
        withHandles ? edgeWithHandles(store.state, scene.geometry) : -1,
      ),
      adding: event.shiftKey || event.metaKey,
    };
  }

  /** @param {PointerEvent} event */
  #onDown(event) {
    const { canvas } = this.stage;
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    if (event.isPrimary) this.#down.clear();
    this.#down.set(event.pointerId, this.stage.screenPoint(event));
    this.cancel();
    if (this.#down.size > 1) {
      this.#gesture = pinch(this.stage, this.#down);
      return;
    }
    const asksForMenu = event.button === 2 || (event.ctrlKey && /Mac/.test(navigator.platform));
    const press = { ...this.#pressOf(event), button: asksForMenu ? 2 : event.button };
    this.#press = press;
    if (!press.touch) return;
    this.#timer = setTimeout(() => {
      this.#press = this.#lastTap = null;
      this.handlers.menu?.(press);
    }, LONG_PRESS);
  }

  /** @param {PointerEvent} event */
  #onMove(event) {
    const { stage } = this;
    const screen = stage.screenPoint(event);
    if (event.pointerType !== "touch") this.pointer = toWorld(stage.viewport, screen);
    if (!this.#down.has(event.pointerId)) return this.#hover(event);
    this.#down.set(event.pointerId, screen);
    const press = this.#press;
    if (press && apart(press.screen, screen) > (press.touch ? SLOP.touch : SLOP.mouse)) {
      clearTimeout(this.#timer);
      this.#press = this.#lastTap = null;
      const pans = press.button !== 0 || this.space !== "up";
      if (this.space === "held") this.space = "used";
      this.#gesture = (!pans && this.handlers.drag?.(press)) || pan(stage, press.screen);
      stage.store.set({ hover: null, dragging: true });
    }
    this.#gesture?.move(screen, !(event.altKey || event.ctrlKey || event.metaKey));
  }

  /** @param {PointerEvent} event */
  #onUp(event) {
    const [press, gesture] = [this.#press, this.#gesture];
    this.#down.delete(event.pointerId);
    this.#release();
    gesture?.end?.();
    if (press?.button === 2) this.handlers.menu?.(press);
    if (press?.button !== 0) return;
    const last = this.#lastTap;
    const twice =
      last &&
      event.timeStamp - last.time < DOUBLE_TAP &&
      apart(last.press.screen, press.screen) < (press.touch ? 28 : 8);
    this.#lastTap = twice ? null : { press, time: event.timeStamp };
    if (twice) this.handlers.doubleTap?.(press, last.press);
    else this.handlers.tap(press);
  }

  /** @param {PointerEvent} event */
  #hover(event) {
    const { store, canvas, visibleArea } = this.stage;
    const { target, point, touch } = this.#pressOf(event);
    if (touch || !contains(visibleArea.box, point)) return;
    canvas.style.cursor = this.space === "up" ? this.handlers.cursor(target) : "grab";
    if (JSON.stringify(target) !== JSON.stringify(store.state.hover)) store.set({ hover: target });
  }
}
