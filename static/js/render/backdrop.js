// The faint edges of a large graph, kept as a bitmap. A new bitmap is drawn a little each frame, while the old
// one stands in for it, moved and scaled.

import { distance, intersectsSegment } from "../geometry/plane.js";
import { worldBox } from "../geometry/viewport.js";
import { applyViewport, Bitmap, sameFrame } from "./bitmap.js";
import { paintLines } from "./painters/canvas.js";

/**
 * @import { Lines } from "../scene/shapes.js"
 * @import { Frame } from "./bitmap.js"
 * @typedef {{bitmap: Bitmap, lines: Lines, done: number}} Work
 */

/** Device pixels of line to draw in one frame. */
const INK_A_FRAME = 300_000;
const INK_A_LINE = 40;

/**
 * Draws one frame's share of the lines that are in view.
 * @param {Bitmap} bitmap @param {Lines} lines @param {number} start
 * @returns {number} where the next share starts
 */
export function paintShare({ context, frame }, lines, start) {
  const { viewport, width, height, palette } = frame;
  const box = worldBox(viewport, { left: 0, top: 0, right: width, bottom: height });
  const ends = [];
  let stop = start;
  for (let ink = 0; stop < lines.ends.length && ink < INK_A_FRAME; stop += 2) {
    const from = lines.ends[stop];
    const to = lines.ends[stop + 1];
    if (!intersectsSegment(box, from, to)) continue;
    ends.push(from, to);
    ink += INK_A_LINE + Math.min(distance(from, to) * viewport.zoom, width);
  }
  applyViewport(context, viewport);
  paintLines(context, { ...lines, ends }, palette);
  return stop;
}

/** @param {Work | null} work @param {Lines} lines @param {Frame} frame */
const isFor = (work, lines, frame) => work?.lines === lines && sameFrame(work.bitmap.frame, frame);

export class Backdrop {
  /** @type {Work | null} */
  #finished = null;
  /** @type {Work | null} */
  #drawing = null;
  /** @type {Bitmap | null} */
  #spare = null;

  /** Another object whenever there is something new to show: the first share, and then the whole. */
  get edition() {
    return this.#drawing ? this.#drawing.bitmap : this.#finished;
  }

  /** @param {Lines | null} lines @param {Frame} frame @returns {boolean} whether there is more to draw */
  advance(lines, frame) {
    if (!lines) this.#finished = null;
    if (!lines || isFor(this.#finished, lines, frame)) {
      this.#drawing = null;
      return false;
    }
    if (!this.#drawing || !isFor(this.#drawing, lines, frame)) {
      this.#drawing = { bitmap: new Bitmap(frame, false, this.#drawing?.bitmap ?? this.#spare), lines, done: 0 };
      this.#spare = null;
    }
    const work = this.#drawing;
    work.done = paintShare(work.bitmap, lines, work.done);
    if (work.done < lines.ends.length) return true;
    [this.#spare, this.#finished, this.#drawing] = [this.#finished?.bitmap ?? null, work, null];
    return false;
  }

  /** Using a pixel of the unfinished sheet makes the browser draw this frame's share now. @param {CanvasRenderingContext2D} context */
  flush(context) {
    if (this.#drawing) context.drawImage(this.#drawing.bitmap.context.canvas, 0, 0, 1, 1, -1, -1, 1, 1);
  }

  /** @param {CanvasRenderingContext2D} context untransformed @param {Frame} frame */
  show(context, { viewport, palette }) {
    const old = this.#finished?.bitmap;
    // Enlarged much, its hairlines would be stairs.
    if (old?.frame.palette === palette && viewport.zoom < 1.6 * old.frame.viewport.zoom) old.show(context, viewport);
    this.#drawing?.bitmap.show(context, viewport);
  }
}
