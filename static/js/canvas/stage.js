// The canvas: it paints a frame when the state or the viewport has changed, and nothing while idle.

import { NAME_SIZE } from "../geometry/bodies.js";
import { centreOf, grown, holds } from "../geometry/plane.js";
import { graphOf } from "../model/graph.js";
import { memo } from "../model/memo.js";
import { marksOf } from "../session/current-marks.js";
import { Backdrop } from "./backdrop.js";
import { ease, prefersStillness, tween } from "./motion.js";
import { paintCanvas } from "./painters/canvas.js";
import { DARK, LIGHT } from "./palette.js";
import { overlayShapes } from "./scene/overlay.js";
import { buildScene, drawingBounds } from "./scene/scene.js";
import { inPaintOrder } from "./scene/shapes.js";
import { fitted, panned, partWay, toScreen, worldBox, zoomed } from "./viewport.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Store } from "../session/store.js"
 * @import { Palette } from "./palette.js"
 * @import { Lens, Scene } from "./scene/scene.js"
 * @import { Shape } from "./scene/shapes.js"
 * @import { ScreenPoint, Viewport } from "./viewport.js"
 *
 * @typedef {object} Cover a picture in place of the drawing, such as the Tree view. It takes its own input, through an
 *   element above the canvas, and the drawing's viewport waits as it was left.
 * @property {(context: CanvasRenderingContext2D, palette: Palette) => void} paint on blank paper, in CSS pixels
 * @property {(factor: number) => void} zoomBy
 * @property {(node: number) => void} revealNode
 */

const DURATION = { step: 320, collapse: 620, fit: 400, settle: 120 };
const GRID = 24;
const LEGIBLE_ZOOM = 11 / NAME_SIZE;
const MOST_NODES_ANIMATED = 120;

export class Stage {
  /** @type {Viewport} */
  viewport = { x: 0, y: 0, zoom: 1 };
  /** Until the visitor pans, zooms or edits, the drawing follows the size of the window. */
  fitting = true;
  /** Whether a frame is due. */
  busy = false;
  /** @type {Cover | null} */
  cover = null;
  /**
   * `pending` if a sizeable drawing waits for its answer, which is then shown at once.
   * @type {{scene: Scene, shapes: Shape[], pending: boolean} | null}
   */
  #last = null;
  /** @type {{from: Shape[], started: number, duration: number} | null} */
  #transition = null;
  /** @type {{from: Viewport, to: Viewport, started: number} | null} */
  #flight = null;
  #movedAt = 0;
  #backdrop = new Backdrop();
  #dark = matchMedia("(prefers-color-scheme: dark)");
  #size = { width: 0, height: 0 };

  #lensFor = memo(
    (
      /** @type {Viewport} */ viewport,
      /** @type {{width: number, height: number}} */ size,
      /** @type {Lens["moving"]} */ moving,
    ) => ({
      zoom: viewport.zoom,
      box: worldBox(viewport, { left: 0, top: 0, right: size.width, bottom: size.height }),
      moving,
    }),
  );

  /** @param {HTMLCanvasElement} canvas @param {Store} store @param {boolean} editable */
  constructor(canvas, store, editable) {
    this.canvas = canvas;
    this.store = store;
    this.editable = editable;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    store.watch(
      (state) => [
        state.doc,
        marksOf(state),
        state.selection,
        state.hover,
        state.draft,
        state.marquee,
        state.moving,
        state.gliding,
      ],
      () => this.#request(),
    );
    this.#dark.addEventListener("change", () => this.#request());
    this.#followDensity();
    this.#measure();
    new ResizeObserver(() => {
      const { width, height } = this.#size;
      this.#measure();
      if (this.fitting) this.fit();
      else this.look(panned(this.viewport, (this.#size.width - width) / 2, (this.#size.height - height) / 2));
      this.#paint(performance.now());
    }).observe(canvas);
  }

  #measure() {
    this.#size = { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
  }

  /** Moving the window to another screen can change the pixel density without changing its size. */
  #followDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => this.#followDensity(), {
      once: true,
    });
    this.#request();
  }

  get lens() {
    return this.#lensFor(this.viewport, this.#size, this.store.state.moving);
  }

  get scene() {
    const { state } = this.store;
    return buildScene(graphOf(state.doc), state.gliding ?? state.doc.nodes, marksOf(state), this.lens);
  }

  /** The part of the canvas that the floating controls leave free. @returns {Box} */
  get clearing() {
    const { width, height } = this.#size;
    if (width > 600 && height > 450) return { left: 16, top: 56, right: width - 16, bottom: height - 76 };
    // On a low canvas the drawing may reach up between the controls in its corners.
    if (height <= 360) return { left: 4, top: width > 520 ? 0 : 40, right: width - 4, bottom: height - 50 };
    return { left: 4, top: 50, right: width - 4, bottom: height - 80 };
  }

  /** @param {{clientX: number, clientY: number}} event @returns {ScreenPoint} */
  screenPoint({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { screenX: clientX - left, screenY: clientY - top };
  }

  /** @param {Viewport} viewport */
  look(viewport) {
    this.viewport = viewport;
    this.fitting = false;
    this.#flight = null;
    this.#movedAt = performance.now();
    this.canvas.dispatchEvent(new Event("look"));
    this.#request();
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (this.cover) return this.cover.zoomBy(factor);
    this.look(zoomed(this.viewport, { screenX: this.#size.width / 2, screenY: this.#size.height / 2 }, factor));
  }

  /** Shows the whole drawing, with room for outlines. */
  fit(animated = false) {
    const { doc } = this.store.state;
    const box = grown(drawingBounds(graphOf(doc), doc.nodes), this.#size.width <= 600 ? 30 : 46);
    const to = doc.nodes.length
      ? fitted(box, this.clearing)
      : { x: 0, y: 0, zoom: Math.min(1, this.#size.width / 480) || 1 };
    const from = this.viewport;
    const flies = animated && !prefersStillness();
    this.look(flies ? from : to);
    if (flies) this.#flight = { from, to, started: performance.now() };
    this.fitting = true;
  }

  /** Starts afresh on another drawing. */
  reset() {
    this.#last = this.#transition = null;
    this.#backdrop.clear();
    this.fit();
  }

  /** Pans just enough to bring a point into the clear. @param {Point} point */
  reveal(point) {
    const { screenX, screenY } = toScreen(this.viewport, point);
    const box = grown(this.clearing, -24);
    if (holds(box, { x: screenX, y: screenY })) return;
    const dx = Math.max(box.left - screenX, 0) + Math.min(box.right - screenX, 0);
    this.look(panned(this.viewport, dx, Math.max(box.top - screenY, 0) + Math.min(box.bottom - screenY, 0)));
  }

  /** Brings a node into view with its name legible, for whoever selects it from outside. @param {number} node */
  revealNode(node) {
    if (this.cover) return this.cover.revealNode(node);
    const place = this.store.state.doc.nodes[node];
    if (this.viewport.zoom >= LEGIBLE_ZOOM) return this.reveal(place);
    const { x, y } = centreOf(this.clearing);
    this.look({ x: x - place.x * LEGIBLE_ZOOM, y: y - place.y * LEGIBLE_ZOOM, zoom: LEGIBLE_ZOOM });
  }

  /** Paints this in place of the drawing; call it again whenever it has changed. @param {Cover | null} cover */
  coverWith(cover) {
    this.cover = cover;
    this.#last = this.#transition = null;
    this.#request();
  }

  #request() {
    if (this.busy) return;
    this.busy = true;
    requestAnimationFrame(() => {
      this.busy = false;
      this.#paint(performance.now());
    });
  }

  /** The scene's shapes, on their way there if only the marks have changed. @param {Scene} scene @param {number} now */
  #animated(scene, now) {
    const last = this.#last;
    if (last && last.scene !== scene) {
      const { figure, marks } = last.scene;
      const glides =
        marks !== scene.marks &&
        figure.graph === scene.figure.graph &&
        scene.figure.graph.names.length <= MOST_NODES_ANIMATED &&
        !last.pending &&
        !prefersStillness();
      const duration =
        (figure === scene.figure ? DURATION.step : DURATION.collapse) / Math.max(this.store.state.speed, 1);
      this.#transition = glides ? { from: last.shapes, started: now, duration } : null;
    }
    const share = this.#transition ? (now - this.#transition.started) / this.#transition.duration : 1;
    if (share >= 1) this.#transition = null;
    const shapes = this.#transition ? tween(this.#transition.from, scene.shapes, ease(share)) : scene.shapes;
    this.#last = { scene, shapes, pending: this.store.state.solved.status === "pending" && scene.shapes.length > 200 };
    return shapes;
  }

  /** @param {number} now */
  #paint(now) {
    if (this.#flight) {
      const share = Math.min((now - this.#flight.started) / DURATION.fit, 1);
      this.viewport = partWay(this.#flight.from, this.#flight.to, ease(share));
      this.#movedAt = now;
      if (share === 1) this.#flight = null;
    }
    const { canvas, context } = this;
    const [width, height] = [
      Math.round(this.#size.width * devicePixelRatio),
      Math.round(this.#size.height * devicePixelRatio),
    ];
    if (!width || !height) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const palette = this.#dark.matches ? DARK : LIGHT;
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, width, height);
    if (this.cover) {
      context.scale(devicePixelRatio, devicePixelRatio);
      this.cover.paint(context, palette);
      return context.resetTransform();
    }
    const { scene } = this;
    const { x, y, zoom } = this.viewport;
    const viewport = { x: x * devicePixelRatio, y: y * devicePixelRatio, zoom: zoom * devicePixelRatio };
    const shapes = inPaintOrder([
      ...this.#animated(scene, now),
      ...overlayShapes(this.store.state, scene, this.lens, this.editable),
    ]);

    if (!scene.figure.dense) this.#paintGrid(viewport, palette.grid);
    const steady = now - this.#movedAt > DURATION.settle;
    const unfinished =
      scene.backdrop &&
      this.#backdrop.paint(context, { lines: scene.backdrop, viewport, palette, width, height }, steady);
    if (!scene.backdrop) this.#backdrop.clear();
    context.setTransform(viewport.zoom, 0, 0, viewport.zoom, viewport.x, viewport.y);
    paintCanvas(context, shapes, palette);
    context.resetTransform();
    if (unfinished || this.#transition || this.#flight) this.#request();
  }

  /** @param {Viewport} viewport in device pixels @param {string} colour */
  #paintGrid({ x, y, zoom }, colour) {
    const { context, canvas } = this;
    const gap = GRID * zoom * 2 ** Math.max(Math.ceil(Math.log2((18 * devicePixelRatio) / (GRID * zoom))), 0);
    const size = Math.round(1.4 * devicePixelRatio);
    context.fillStyle = colour;
    for (let left = x % gap; left < canvas.width; left += gap) {
      for (let top = y % gap; top < canvas.height; top += gap)
        context.fillRect(Math.round(left), Math.round(top), size, size);
    }
  }
}
