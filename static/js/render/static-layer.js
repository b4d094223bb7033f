// The picture of a large graph, kept as a bitmap. Pointing paints over it, and a gesture moves and scales it, with a
// rough picture of the surroundings where it does not reach.

import { boundsOf, clamp, cornersOf, lerp, overlap } from "../geometry/plane.js";
import { worldBox } from "../geometry/viewport.js";
import { sameItems } from "../model/memo.js";
import { previewShapes } from "../scene/marked-edges.js";
import { LAYER } from "../scene/shapes.js";
import { Backdrop, paintShare } from "./backdrop.js";
import { applyViewport, Bitmap, clipTo, sameFrame, sameSizeAndColours } from "./bitmap.js";
import { Changes } from "./changes.js";
import { NameLayer } from "./name-layer.js";
import { paintCanvas } from "./painters/canvas.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Scene } from "../scene/scene.js"
 * @import { Shape } from "../scene/shapes.js"
 * @import { Frame } from "./bitmap.js"
 */

/** The rough picture takes in this many screens across. */
const SURROUNDINGS = 4;
/** A picture is worn out once it is scaled by more than this, or covers less than this share of the screen. */
const WORN = { scale: 2, share: 0.5 };
const DIMMED_BACKDROP = 0.5;

/** @param {Frame} frame @returns {Box} */
const screenOf = ({ width, height }) => ({ left: 0, top: 0, right: width, bottom: height });

/** @param {Bitmap} bitmap @param {Frame} frame */
const shareCovered = (bitmap, frame) =>
  overlap(bitmap.placeIn(frame.viewport), screenOf(frame)) / (frame.width * frame.height);

export class StaticLayer {
  #backdrop = new Backdrop();
  #names = new NameLayer();
  #changes = new Changes();
  /** What lay under the last passing picture. @type {unknown[]} */
  #ground = [];
  /** @type {Bitmap | null} */
  #bitmap = null;
  /** What the sheet shows. @type {unknown[]} */
  #of = [];
  /** @type {{bitmap: Bitmap, of: unknown[]} | null} */
  #rough = null;

  /** Whether a gesture has gone so far that a fresh picture is worth a slow frame. @param {Frame} frame */
  isWornOut(frame) {
    if (!this.#bitmap) return false;
    const scale = frame.viewport.zoom / this.#bitmap.frame.viewport.zoom;
    return (
      clamp(scale, 1 / WORN.scale, WORN.scale) !== scale ||
      shareCovered(this.#bitmap, frame) < WORN.share * Math.min(scale, 1) ** 2
    );
  }

  /**
   * @param {CanvasRenderingContext2D} context untransformed @param {Scene} scene @param {Shape[]} shapes
   * @param {Frame} frame @param {boolean} holding whether a picture from another viewport will do
   * @returns {boolean} whether another frame is needed
   */
  paint(context, scene, shapes, frame, holding) {
    const old = this.#bitmap;
    if (old && holding && this.#of[0] === shapes && sameSizeAndColours(old.frame, frame)) {
      if (shareCovered(old, frame) < 1) this.#paintAround(context, old, scene, frame);
      old.show(context, frame.viewport, true);
      return true;
    }
    const unfinished = this.#backdrop.advance(scene.backdrop, frame);
    const of = [shapes, this.#backdrop.edition];
    if (!old || !sameItems(this.#of, of) || !sameFrame(old.frame, frame)) {
      [this.#bitmap, this.#of] = [new Bitmap(frame, true, old), of];
      this.#paintSharp(this.#bitmap.context, scene, shapes, frame);
    }
    this.#backdrop.flush(context);
    this.#bitmap?.show(context, frame.viewport);
    return unfinished;
  }

  /**
   * A picture that the next step will replace is not worth keeping, and is painted only where it differs from the last.
   * @param {CanvasRenderingContext2D} context @param {Scene} scene @param {Shape[]} handlers painted on top
   * @param {Frame} frame @param {boolean} follows whether the last such picture is still on the canvas
   */
  paintInPassing(context, scene, handlers, frame, follows) {
    const unfinished = this.#backdrop.advance(scene.backdrop, frame);
    const ground = [this.#backdrop.edition, Boolean(scene.marks.highlighted)];
    const [below, names, above] = [-1, 0, 1].map((side) =>
      scene.shapes.filter(({ layer }) => Math.sign(layer - LAYER.node) === side),
    );
    const changed = [...this.#names.update(names, frame), ...this.#changes.boxesTo([...below, ...above, ...handlers])];
    const inPart = follows && !unfinished && sameItems(this.#ground, ground);
    this.#ground = ground;
    if (inPart && !changed.length) return;
    context.save();
    if (inPart) clipTo(context, boundsOf(changed.flatMap(cornersOf)), frame.viewport);
    this.#paintSharp(context, scene, below, frame);
    context.resetTransform();
    this.#names.show(context);
    applyViewport(context, frame.viewport);
    paintCanvas(context, above, frame.palette, true);
    paintCanvas(context, handlers, frame.palette);
    context.restore();
  }

  /** @param {CanvasRenderingContext2D} context @param {Scene} scene @param {Shape[]} shapes @param {Frame} frame */
  #paintSharp(context, { marks }, shapes, frame) {
    context.resetTransform();
    context.fillStyle = frame.palette.paper;
    context.fillRect(0, 0, frame.width, frame.height);
    context.globalAlpha = marks.highlighted ? DIMMED_BACKDROP : 1;
    this.#backdrop.show(context, frame);
    applyViewport(context, frame.viewport);
    paintCanvas(context, shapes, frame.palette, true);
  }

  /** @param {CanvasRenderingContext2D} context @param {Bitmap} bitmap @param {Scene} scene @param {Frame} frame */
  #paintAround(context, bitmap, scene, frame) {
    const { left, top, right, bottom } = bitmap.placeIn(frame.viewport);
    const rough = this.#roughSheet(scene, frame);
    context.save();
    context.beginPath();
    context.rect(0, 0, frame.width, frame.height);
    context.rect(left, top, right - left, bottom - top);
    context.clip("evenodd");
    context.fillStyle = frame.palette.paper;
    context.fillRect(0, 0, frame.width, frame.height);
    rough.show(context, frame.viewport, true);
    context.restore();
  }

  /** @param {Scene} scene @param {Frame} frame */
  #roughSheet(scene, frame) {
    const { geometry, marks, backdrop } = scene;
    const [known, of] = [this.#rough, [geometry.base, marks, backdrop, frame.palette]];
    if (known && sameItems(known.of, of) && known.bitmap.frame.viewport.zoom * 2 * SURROUNDINGS > frame.viewport.zoom) {
      if (shareCovered(known.bitmap, frame) === 1) return known.bitmap;
    }
    const [{ x, y, zoom }, share] = [frame.viewport, 1 / SURROUNDINGS];
    const viewport = {
      x: lerp(frame.width / 2, x, share),
      y: lerp(frame.height / 2, y, share),
      zoom: zoom * share,
    };
    const bitmap = new Bitmap({ ...frame, viewport }, true, known?.bitmap ?? null);
    // Its hairlines are enlarged with it, so they are drawn the fainter.
    bitmap.context.globalAlpha = 0.4;
    if (backdrop) paintShare(bitmap, backdrop, 0);
    applyViewport(bitmap.context, viewport);
    paintCanvas(bitmap.context, previewShapes(geometry, marks, worldBox(viewport, screenOf(frame))), frame.palette);
    this.#rough = { bitmap, of };
    return bitmap;
  }
}
