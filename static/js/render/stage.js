// The canvas: it paints a frame when the state or the viewport has changed, and nothing while idle.
// The canvas element gets the events "viewportchange" and, after each frame of the drawing, "painted".

import { contains, expanded } from "../geometry/plane.js";
import { lerpViewport, panned, toScreen, worldBox, zoomed } from "../geometry/viewport.js";
import { graphOf } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { wholeView } from "../scene/fit.js";
import { drawingIn, SceneCache } from "../scene/scene-cache.js";
import { marksOf } from "../session/current-marks.js";
import { ease, prefersReducedMotion } from "./animation.js";
import { DARK, LIGHT } from "./palette.js";
import { Renderer } from "./renderer.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Store } from "../session/store.js"
 * @import { Palette } from "./palette.js"
 * @import { ScreenPoint, Viewport } from "../geometry/viewport.js"
 *
 * @typedef {object} AlternateView a picture in place of the drawing, such as the Tree view. It takes its own input, through an
 *   element above the canvas, and the drawing's viewport stays unchanged.
 * @property {(context: CanvasRenderingContext2D, palette: Palette) => void} paint on an empty canvas, in CSS pixels
 * @property {(factor: number) => void} zoomBy
 * @property {(node: number) => void} revealNode
 */

const DURATION = { fit: 400, settle: 120, answer: 45 };
const MAX_EDGES_PAINTED_TWICE = 40;
/** During a gesture, a repaint is followed by this many times its duration without one. */
const GESTURE_TIME_PER_REPAINT = 10;

export class Stage {
  /** @type {Viewport} */
  viewport = { x: 0, y: 0, zoom: 1 };
  /** Until the visitor pans, zooms or edits, the drawing follows the size of the window. */
  fitting = true;
  /** Whether a frame is due. */
  busy = false;
  /** @type {AlternateView | null} */
  alternateView = null;
  /** @type {{from: Viewport, to: Viewport, started: number} | null} */
  #fitAnimation = null;
  #movedAt = 0;
  /** Since when an edit has waited for its answer. @type {number | null} */
  #editedAt = null;
  /** Whether the viewport is being moved, so that the scene and its picture are left as they are. */
  #inGesture = false;
  #refreshAt = 0;
  #sceneCache = new SceneCache();
  #renderer;
  #dark = matchMedia("(prefers-color-scheme: dark)");
  #size = { width: 0, height: 0 };

  #visibleAreaFor = memo((/** @type {Viewport} */ viewport, /** @type {{width: number, height: number}} */ size) => ({
    zoom: viewport.zoom,
    box: worldBox(viewport, { left: 0, top: 0, right: size.width, bottom: size.height }),
  }));

  /** @param {HTMLCanvasElement} canvas @param {Store} store @param {boolean} editable */
  constructor(canvas, store, editable) {
    this.canvas = canvas;
    this.store = store;
    this.editable = editable;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    this.#renderer = new Renderer(this.context, editable);
    store.watch(
      (state) => [
        state.doc,
        marksOf(state),
        state.view,
        state.selection,
        state.hover,
        state.newEdge,
        state.marquee,
        state.guides,
        state.moving,
        state.animatedNodes,
        state.fastReplay,
      ],
      () => this.requestFrame(),
    );
    this.#dark.addEventListener("change", () => this.requestFrame());
    this.#watchPixelDensity();
    this.#measure();
    new ResizeObserver(() => {
      const { width, height } = this.#size;
      this.#measure();
      if (this.fitting) this.fit();
      else this.setViewport(panned(this.viewport, (this.#size.width - width) / 2, (this.#size.height - height) / 2));
      this.#inGesture = false;
      this.#paint(performance.now());
    }).observe(canvas);
  }

  #measure() {
    this.#size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
  }

  /** Moving the window to another screen can change the pixel density without changing its size. */
  #watchPixelDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => this.#watchPixelDensity(), {
      once: true,
    });
    this.requestFrame();
  }

  get visibleArea() {
    return this.#visibleAreaFor(this.viewport, this.#size);
  }

  get scene() {
    return this.#sceneCache.of(this.store.state, this.visibleArea, this.#inGesture).scene;
  }

  /** The part of the canvas that the floating controls leave free. @returns {Box} */
  get freeArea() {
    const { width, height } = this.#size;
    if (width > 600 && height > 450) return { left: 16, top: 56, right: width - 16, bottom: height - 76 };
    // On a low canvas the drawing may reach up between the controls in its corners.
    if (height <= 360) return { left: 4, top: width > 640 ? 0 : 48, right: width - 4, bottom: height - 50 };
    // The row above the player holds the legend or, in an editor, the taller selection bar.
    return { left: 4, top: 50, right: width - 4, bottom: height - (this.editable ? 102 : 80) };
  }

  /** @param {{clientX: number, clientY: number}} event @returns {ScreenPoint} */
  screenPoint({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { screenX: clientX - left, screenY: clientY - top };
  }

  /** @param {Viewport} viewport */
  setViewport(viewport) {
    this.viewport = viewport;
    this.fitting = false;
    this.#fitAnimation = null;
    this.#movedAt = performance.now();
    this.#inGesture = true;
    this.canvas.dispatchEvent(new Event("viewportchange"));
    this.requestFrame();
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (this.alternateView) return this.alternateView.zoomBy(factor);
    this.setViewport(zoomed(this.viewport, { screenX: this.#size.width / 2, screenY: this.#size.height / 2 }, factor));
  }

  /** Shows the whole drawing, with room for outlines. */
  fit(animated = false) {
    const { doc } = this.store.state;
    const to = doc.nodes.length
      ? wholeView(drawingIn(this.store.state), this.freeArea, this.#size.width <= 600 ? 30 : 46)
      : { x: 0, y: 0, zoom: Math.min(1, this.#size.width / 480) || 1 };
    const from = this.viewport;
    const animates = animated && !prefersReducedMotion();
    this.setViewport(animates ? from : to);
    if (animates) this.#fitAnimation = { from, to, started: performance.now() };
    this.#inGesture = animates;
    this.fitting = true;
  }

  /** Starts again, for another drawing. */
  reset() {
    this.#renderer = new Renderer(this.context, this.editable);
    this.fit();
  }

  /** Pans just enough to bring a point into the free area. @param {Point} point */
  reveal(point) {
    const { screenX, screenY } = toScreen(this.viewport, point);
    const box = expanded(this.freeArea, -24);
    if (contains(box, { x: screenX, y: screenY })) return;
    const dx = Math.max(box.left - screenX, 0) + Math.min(box.right - screenX, 0);
    this.setViewport(panned(this.viewport, dx, Math.max(box.top - screenY, 0) + Math.min(box.bottom - screenY, 0)));
  }

  /** For whoever selects a node from outside. A selected node is named at any zoom. @param {number} node */
  revealNode(node) {
    if (this.alternateView) return this.alternateView.revealNode(node);
    this.reveal(this.store.state.doc.nodes[node]);
  }

  /** Paints this in place of the drawing; call it again whenever it has changed. @param {AlternateView | null} alternateView */
  showInstead(alternateView) {
    this.alternateView = alternateView;
    this.#renderer.skipTransition();
    this.requestFrame();
  }

  requestFrame() {
    if (this.busy) return;
    this.busy = true;
    requestAnimationFrame(() => {
      this.busy = false;
      const now = performance.now();
      if (this.#awaitsAnswer(now)) this.requestFrame();
      else this.#paint(now);
    });
  }

  /** Painting an edit of a sizeable drawing would hold up its answer, which is mostly a moment behind. @param {number} now */
  #awaitsAnswer(now) {
    const { doc, solved } = this.store.state;
    const edited = solved.status === "pending" && solved.value !== null && solved.value.graph !== graphOf(doc);
    this.#editedAt = edited ? (this.#editedAt ?? now) : null;
    return (
      this.#editedAt !== null && doc.edges.length > MAX_EDGES_PAINTED_TWICE && now - this.#editedAt < DURATION.answer
    );
  }

  /** @param {number} now */
  #paint(now) {
    if (this.#fitAnimation) {
      const progress = Math.min((now - this.#fitAnimation.started) / DURATION.fit, 1);
      this.viewport = lerpViewport(this.#fitAnimation.from, this.#fitAnimation.to, ease(progress));
      this.#movedAt = now;
      if (progress === 1) this.#fitAnimation = null;
    }
    const { canvas, context } = this;
    const [width, height] = [
      Math.round(this.#size.width * devicePixelRatio),
      Math.round(this.#size.height * devicePixelRatio),
    ];
    if (!width || !height) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const palette = this.#dark.matches ? DARK : LIGHT;
    if (this.alternateView) {
      context.fillStyle = palette.paper;
      context.fillRect(0, 0, width, height);
      context.scale(devicePixelRatio, devicePixelRatio);
      this.alternateView.paint(context, palette);
      return context.resetTransform();
    }
    const { x, y, zoom } = this.viewport;
    const viewport = { x: x * devicePixelRatio, y: y * devicePixelRatio, zoom: zoom * devicePixelRatio };
    const [frame, { state }] = [{ viewport, palette, width, height }, this.store];

    if (now - this.#movedAt > DURATION.settle) this.#inGesture = false;
    const inGesture = this.#inGesture && !(now > this.#refreshAt && this.#renderer.staticLayer.isStale(frame));
    const unfinished = this.#renderer.paint(
      state,
      this.#sceneCache.of(state, this.visibleArea, inGesture),
      frame,
      inGesture,
    );
    if (!inGesture) this.#refreshAt = now + GESTURE_TIME_PER_REPAINT * (performance.now() - now);
    canvas.dispatchEvent(new Event("painted"));
    if (unfinished || this.#inGesture || this.#fitAnimation) this.requestFrame();
  }
}
