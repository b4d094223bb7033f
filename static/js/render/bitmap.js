// A bitmap of the drawing as one viewport showed it, which can stand in for it in another.

import { expanded } from "../geometry/plane.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Palette } from "./palette.js"
 * @import { Viewport } from "../geometry/viewport.js"
 * @typedef {{viewport: Viewport, palette: Palette, width: number, height: number}} Frame in device pixels
 */

/** @param {Frame} one @param {Frame} other */
export function sameSizeAndColours(one, other) {
  return one.palette === other.palette && one.width === other.width && one.height === other.height;
}

/** @param {Frame} one @param {Frame} other */
export function sameFrame(one, other) {
  const [first, second] = [one.viewport, other.viewport];
  return sameSizeAndColours(one, other) && first.x === second.x && first.y === second.y && first.zoom === second.zoom;
}

/** @param {CanvasRenderingContext2D} context @param {Viewport} viewport */
export function applyViewport(context, { x, y, zoom }) {
  context.setTransform(zoom, 0, 0, zoom, x, y);
}

/** Device pixels by which a shape's ink may pass its box: stamps move to whole pixels, and edges are smoothed. */
const BLEED = 3;

/**
 * Confines painting to the whole pixels around a box of the drawing, and leaves the context untransformed.
 * @param {CanvasRenderingContext2D} context @param {Box} box @param {Viewport} viewport
 * @returns {Box} the part of the drawing whose shapes can show there
 */
export function clipTo(context, box, { x, y, zoom }) {
  const [left, top] = [Math.floor(x + box.left * zoom) - BLEED, Math.floor(y + box.top * zoom) - BLEED];
  const [right, bottom] = [Math.ceil(x + box.right * zoom) + BLEED, Math.ceil(y + box.bottom * zoom) + BLEED];
  context.resetTransform();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  return expanded(box, (2 * BLEED + 1) / zoom);
}

export class Bitmap {
  /** @param {Frame} frame @param {boolean} opaque @param {Bitmap | null} spare one that is done with, for its memory */
  constructor(frame, opaque, spare) {
    const { width, height, palette } = frame;
    this.frame = frame;
    const context =
      spare?.context ??
      /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d", { alpha: !opaque }));
    this.context = context;
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.resetTransform();
    context.fillStyle = palette.paper;
    if (opaque) context.fillRect(0, 0, width, height);
    else context.clearRect(0, 0, width, height);
  }

  /** Where it lies on the screen now. @param {Viewport} now @returns {Box} */
  placeIn(now) {
    const { viewport: then, width, height } = this.frame;
    const scale = now.zoom / then.zoom;
    const [left, top] = [Math.round(now.x - then.x * scale), Math.round(now.y - then.y * scale)];
    return { left, top, right: left + Math.round(width * scale), bottom: top + Math.round(height * scale) };
  }

  /** @param {CanvasRenderingContext2D} context untransformed @param {Viewport} now @param {boolean} smooth */
  show(context, now, smooth = false) {
    const { left, top, right, bottom } = this.placeIn(now);
    context.imageSmoothingEnabled = smooth;
    context.drawImage(this.context.canvas, left, top, right - left, bottom - top);
  }
}
