// The scene of a dense graph, kept as a bitmap. A gesture moves and scales the bitmap, and a quick preview fills the
// part of the screen that it does not cover.

import { lerp } from "../geometry/plane.js";
import { worldBox } from "../geometry/viewport.js";
import { previewShapes } from "../scene/marked-edges.js";
import { Backdrop, paintSomeLines } from "./backdrop.js";
import { applyViewport, Bitmap, paintBackground, screenOf } from "./bitmap.js";
import { paintCanvas } from "./painters/canvas.js";

/**
 * @import { Scene } from "../scene/scene.js"
 * @import { Shape } from "../scene/shapes.js"
 * @import { Frame } from "./bitmap.js"
 */

/** The preview is this many screens wide. */
const PREVIEW_SCREENS = 4;
/** Past these a gesture needs a new picture: how much the bitmap is scaled, and how much of the screen it covers. */
const [MAX_SCALE, MIN_COVERAGE] = [2, 0.5];
const DIMMED_BACKDROP = 0.5;

export class StaticLayer {
  #backdrop = new Backdrop();
  #picture = new Bitmap({ opaque: true });
  #preview = new Bitmap({ opaque: true });

  /** Whether a gesture has gone so far that a new picture is worth a slow frame. @param {Frame} frame */
  isStale(frame) {
    if (!this.#picture.frame) return false;
    const scale = this.#picture.scaleIn(frame);
    return (
      Math.max(scale, 1 / scale) > MAX_SCALE || this.#picture.coverageOf(frame) < MIN_COVERAGE * Math.min(scale, 1) ** 2
    );
  }

  /**
   * @param {CanvasRenderingContext2D} context untransformed @param {Scene} scene @param {Shape[]} shapes
   * @param {Frame} frame @param {boolean} inGesture whether a picture from another viewport will do
   * @returns {boolean} whether another frame is needed
   */
  paint(context, scene, shapes, frame, inGesture) {
    const [picture, backdrop] = [this.#picture, this.#backdrop];
    if (inGesture && picture.has([shapes, backdrop.version], frame)) {
      if (picture.coverageOf(frame) < 1) this.#paintAround(context, scene, frame);
      picture.copyTo(context, frame, true);
      return true;
    }
    const unfinished = backdrop.advance(scene.backdrop, frame);
    const key = [shapes, backdrop.version];
    if (!picture.isUpToDate(key, frame)) this.#paintScene(picture.reset(key, frame), scene, shapes, frame);
    backdrop.flush(context);
    picture.copyTo(context, frame);
    return unfinished;
  }

  /**
   * Paints straight to the screen, for a scene that the next step is about to replace.
   * @param {CanvasRenderingContext2D} context untransformed @param {Scene} scene @param {Frame} frame
   * @returns {boolean} whether another frame is needed
   */
  paintUncached(context, scene, frame) {
    const unfinished = this.#backdrop.advance(scene.backdrop, frame);
    paintBackground(context, frame);
    this.#paintScene(context, scene, scene.shapes, frame);
    return unfinished;
  }

  /** @param {CanvasRenderingContext2D} context @param {Scene} scene @param {Shape[]} shapes @param {Frame} frame */
  #paintScene(context, { marks }, shapes, frame) {
    context.globalAlpha = marks.highlighted ? DIMMED_BACKDROP : 1;
    this.#backdrop.copyTo(context, frame);
    applyViewport(context, frame.viewport);
    paintCanvas(context, shapes, frame.palette, true);
  }

  /** @param {CanvasRenderingContext2D} context @param {Scene} scene @param {Frame} frame */
  #paintAround(context, scene, frame) {
    const { left, top, right, bottom } = this.#picture.boxIn(frame);
    this.#updatePreview(scene, frame);
    context.save();
    context.beginPath();
    context.rect(0, 0, frame.width, frame.height);
    context.rect(left, top, right - left, bottom - top);
    context.clip("evenodd");
    paintBackground(context, frame);
    this.#preview.copyTo(context, frame, true);
    context.restore();
  }

  /** @param {Scene} scene @param {Frame} frame */
  #updatePreview({ geometry, marks, backdrop }, frame) {
    const [preview, key] = [this.#preview, [geometry.base, marks, backdrop]];
    if (preview.has(key, frame) && preview.scaleIn(frame) < 2 * PREVIEW_SCREENS && preview.coverageOf(frame) === 1)
      return;
    const [{ x, y, zoom }, scale] = [frame.viewport, 1 / PREVIEW_SCREENS];
    const viewport = { x: lerp(frame.width / 2, x, scale), y: lerp(frame.height / 2, y, scale), zoom: zoom * scale };
    const context = preview.reset(key, { ...frame, viewport });
    // Its thin lines are enlarged with it, so they are drawn paler.
    context.globalAlpha = 0.4;
    if (backdrop) paintSomeLines(context, { ...frame, viewport }, backdrop, 0);
    applyViewport(context, viewport);
    paintCanvas(context, previewShapes(geometry, marks, worldBox(viewport, screenOf(frame))), frame.palette);
  }
}
