// The faint edges of a dense graph. They take too long for one frame, so a new bitmap is drawn a part in each frame,
// while the previous one is shown, moved and scaled.

import { distance, intersectsSegment } from "../geometry/plane.js";
import { worldBox } from "../geometry/viewport.js";
import { applyViewport, Bitmap, screenOf } from "./bitmap.js";
import { paintLines } from "./painters/canvas.js";

/**
 * @import { Lines } from "../scene/shapes.js"
 * @import { Frame } from "./bitmap.js"
 */

/** In device pixels of line: what one frame may draw, and the fixed cost of each line. */
const LENGTH_PER_FRAME = 300_000;
const COST_PER_LINE = 40;
/** Enlarged more than this, the previous bitmap's thin lines would look jagged. */
const MAX_SCALE = 1.6;

/**
 * Draws as many of the lines in view as one frame has time for.
 * @param {CanvasRenderingContext2D} context @param {Frame} frame @param {Lines} lines @param {number} start
 * @returns {number} where the next part starts
 */
export function paintSomeLines(context, frame, lines, start) {
  const box = worldBox(frame.viewport, screenOf(frame));
  const ends = [];
  let stop = start;
  for (let length = 0; stop < lines.ends.length && length < LENGTH_PER_FRAME; stop += 2) {
    const from = lines.ends[stop];
    const to = lines.ends[stop + 1];
    if (!intersectsSegment(box, from, to)) continue;
    ends.push(from, to);
    length += COST_PER_LINE + Math.min(distance(from, to) * frame.viewport.zoom, frame.width);
  }
  applyViewport(context, frame.viewport);
  paintLines(context, { ...lines, ends }, frame.palette);
  return stop;
}

export class Backdrop {
  /** Goes up whenever there is something new to show: the first part, and then the whole. */
  version = 0;
  #finished = new Bitmap({ opaque: false });
  #next = new Bitmap({ opaque: false });
  /** Where the next part of `#next` starts. */
  #progress = 0;

  /** Draws this frame's part. @param {Lines | null} lines @param {Frame} frame @returns {boolean} whether more is left */
  advance(lines, frame) {
    if (!lines) this.#finished.frame = null;
    if (!lines || this.#finished.isUpToDate([lines], frame)) {
      if (this.#next.frame) this.version++;
      this.#next.frame = null;
      return false;
    }
    if (!this.#next.isUpToDate([lines], frame)) {
      this.#next.reset([lines], frame);
      this.#progress = 0;
      this.version++;
    }
    this.#progress = paintSomeLines(this.#next.context, frame, lines, this.#progress);
    if (this.#progress < lines.ends.length) return true;
    [this.#finished, this.#next] = [this.#next, this.#finished];
    this.#next.frame = null;
    this.version++;
    return false;
  }

  /** Browsers put off drawing until a bitmap is used, so one pixel of it is used now. @param {CanvasRenderingContext2D} context */
  flush(context) {
    if (this.#next.frame) context.drawImage(this.#next.context.canvas, 0, 0, 1, 1, -1, -1, 1, 1);
  }

  /** @param {CanvasRenderingContext2D} context untransformed @param {Frame} frame */
  copyTo(context, frame) {
    const finished = this.#finished;
    if (finished.frame?.palette === frame.palette && finished.scaleIn(frame) < MAX_SCALE)
      finished.copyTo(context, frame);
    if (this.#next.frame) this.#next.copyTo(context, frame);
  }
}
