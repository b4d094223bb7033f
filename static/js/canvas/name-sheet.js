// The nodes and their names as a bitmap of their own. A step changes few of them, and only those are painted again.

import { boxAround, grown, overlap } from "../geometry/plane.js";
import { paintCanvas } from "./painters/canvas.js";
import { lookThrough, Sheet, sameFrame } from "./sheet.js";

/**
 * @import { BoxShape, Shape, Text } from "./scene/shapes.js"
 * @import { Frame } from "./sheet.js"
 * @typedef {BoxShape | Text} Part
 */

const MOST_PATCHES = 40;

/** @param {Part} one @param {Part} other */
function looksSame(one, other) {
  if (one.x !== other.x || one.y !== other.y || one.w !== other.w || one.fill !== other.fill) return false;
  if (one.kind === "text") return other.kind === "text" && one.text === other.text && one.light === other.light;
  return other.kind === "box" && one.stroke === other.stroke && one.width === other.width && one.dash === other.dash;
}

/** @param {Part} part */
const extentOf = (part) => boxAround(part, part.w, part.kind === "box" ? part.h : part.size);

export class NameSheet {
  /** @type {Sheet | null} */
  #sheet = null;
  /** @type {Map<string, Part>} */
  #painted = new Map();

  /** @param {CanvasRenderingContext2D} context untransformed @param {Shape[]} shapes @param {Frame} frame */
  show(context, shapes, frame) {
    const parts = shapes.filter((shape) => shape.kind === "box" || shape.kind === "text");
    const changed = this.#changesTo(parts);
    if (this.#sheet && sameFrame(this.#sheet.frame, frame) && changed.length <= MOST_PATCHES) {
      for (const part of changed) patch(this.#sheet, part, parts);
    } else {
      this.#sheet = new Sheet(frame, false, this.#sheet);
      lookThrough(this.#sheet.context, frame.viewport);
      paintCanvas(this.#sheet.context, parts, frame.palette, true);
    }
    this.#sheet.show(context, frame.viewport);
  }

  /** What has come and what has gone since the last time. @param {Part[]} parts */
  #changesTo(parts) {
    const gone = this.#painted;
    this.#painted = new Map();
    const come = parts.filter((part) => {
      const old = gone.get(part.key);
      this.#painted.set(part.key, part);
      return !(old && looksSame(old, part) && gone.delete(part.key));
    });
    return [...come, ...gone.values()];
  }
}

/** Paints afresh the whole pixels around one part. @param {Sheet} sheet @param {Part} around @param {Part[]} parts */
function patch({ context, frame: { viewport, palette } }, around, parts) {
  const { x, y, zoom } = viewport;
  const margin = 3 + (3 * devicePixelRatio) / zoom;
  const box = grown(extentOf(around), margin);
  const [left, top] = [Math.floor(x + box.left * zoom), Math.floor(y + box.top * zoom)];
  const [width, height] = [Math.ceil((box.right - box.left) * zoom), Math.ceil((box.bottom - box.top) * zoom)];
  context.save();
  context.resetTransform();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  context.clearRect(left, top, width, height);
  lookThrough(context, viewport);
  const reach = grown(box, margin);
  const near = parts.filter((part) => overlap(reach, extentOf(part)));
  paintCanvas(context, near, palette, true);
  context.restore();
}
