// The one kind of cache that the canvas uses: a picture off screen, kept until what it shows changes.

import { overlap } from "../geometry/plane.js";
import { sameItems } from "../model/memo.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Viewport } from "../geometry/viewport.js"
 * @import { Palette } from "./palette.js"
 * @typedef {{viewport: Viewport, palette: Palette, width: number, height: number}} Frame in device pixels
 */

/** @param {Frame} frame @returns {Box} */
export const screenOf = ({ width, height }) => ({ left: 0, top: 0, right: width, bottom: height });

/** @param {CanvasRenderingContext2D} context @param {Viewport} viewport */
export function applyViewport(context, { x, y, zoom }) {
  context.setTransform(zoom, 0, 0, zoom, x, y);
}

/** @param {CanvasRenderingContext2D} context untransformed @param {Frame} frame */
export function paintBackground(context, { palette, width, height }) {
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, width, height);
}

export class Bitmap {
  /** Null while it is empty. @type {Frame | null} */
  frame = null;
  /** The objects that the picture was made from. @type {unknown[]} */
  #key = [];
  #opaque;

  /** @param {{opaque: boolean}} options an opaque bitmap has the paper's colour, and is quicker to copy */
  constructor({ opaque }) {
    this.#opaque = opaque;
    this.context = /** @type {CanvasRenderingContext2D} */ (
      document.createElement("canvas").getContext("2d", { alpha: !opaque })
    );
  }

  /** Whether it shows this, through any viewport. @param {unknown[]} key @param {Frame} frame */
  has(key, { palette, width, height }) {
    const own = this.frame;
    return own?.palette === palette && own.width === width && own.height === height && sameItems(this.#key, key);
  }

  /** Whether it shows this, through the frame's own viewport. @param {unknown[]} key @param {Frame} frame */
  isUpToDate(key, frame) {
    const [own, { x, y, zoom }] = [this.frame?.viewport, frame.viewport];
    return this.has(key, frame) && own?.x === x && own.y === y && own.zoom === zoom;
  }

  /** Empties it for a new picture. @param {unknown[]} key @param {Frame} frame @returns its context, untransformed */
  reset(key, frame) {
    const [{ context }, { width, height }] = [this, frame];
    [this.#key, this.frame] = [key, frame];
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.resetTransform();
    if (this.#opaque) paintBackground(context, frame);
    else context.clearRect(0, 0, width, height);
    return context;
  }

  /** How much it must be enlarged to fit a frame. @param {Frame} frame */
  scaleIn({ viewport }) {
    return viewport.zoom / (this.frame ?? { viewport }).viewport.zoom;
  }

  /** Where it lies on the screen of a frame. @param {Frame} frame @returns {Box} */
  boxIn(frame) {
    const [{ viewport, width, height }, scale] = [this.frame ?? frame, this.scaleIn(frame)];
    const left = Math.round(frame.viewport.x - viewport.x * scale);
    const top = Math.round(frame.viewport.y - viewport.y * scale);
    return { left, top, right: left + Math.round(width * scale), bottom: top + Math.round(height * scale) };
  }

  /** The fraction of a frame's screen that it covers. @param {Frame} frame */
  coverageOf(frame) {
    return overlap(this.boxIn(frame), screenOf(frame)) / (frame.width * frame.height);
  }

  /** @param {CanvasRenderingContext2D} context untransformed @param {Frame} frame */
  copyTo(context, frame, smooth = false) {
    const { left, top, right, bottom } = this.boxIn(frame);
    context.imageSmoothingEnabled = smooth;
    context.drawImage(this.context.canvas, left, top, right - left, bottom - top);
  }
}
