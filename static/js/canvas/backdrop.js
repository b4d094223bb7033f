// The faint edges of a large graph, kept as a bitmap. A new bitmap is drawn a little each frame, while the old
// one stands in for it, moved and scaled.

import { meetsSegment, norm } from "../geometry/plane.js";
import { paintLines } from "./painters/canvas.js";
import { worldBox } from "./viewport.js";

/**
 * @import { Palette } from "./palette.js"
 * @import { Lines } from "./scene/shapes.js"
 * @import { Viewport } from "./viewport.js"
 * @typedef {{lines: Lines, viewport: Viewport, palette: Palette, width: number, height: number}} Subject in device
 *   pixels
 * @typedef {Subject & {context: CanvasRenderingContext2D, inView: Lines, done: number}} Sheet
 */

/** Device pixels of line to draw in one frame. */
const INK_A_FRAME = 400_000;
const INK_A_LINE = 40;

export class Backdrop {
  /** @type {Sheet | null} */
  #shown = null;
  /** @type {Sheet | null} */
  #drawing = null;
  /** @type {CanvasRenderingContext2D | null} */
  #spare = null;

  /** For when the old bitmap shows another drawing. */
  clear() {
    this.#shown = this.#drawing = null;
  }

  /**
   * @param {CanvasRenderingContext2D} context untransformed @param {Subject} subject
   * @param {boolean} steady whether the viewport has come to rest
   * @returns {boolean} whether another frame is needed
   */
  paint(context, subject, steady) {
    if (!matches(this.#shown, subject) && (steady || !this.#shown || subject.lines.ends.length < 1200)) {
      if (!this.#drawing || !matches(this.#drawing, subject)) this.#drawing = this.#begin(subject);
      if (advance(this.#drawing)) {
        this.#spare = this.#shown?.context ?? null;
        [this.#shown, this.#drawing] = [this.#drawing, null];
      }
    }
    // Painting the unfinished sheet, if only a pixel of it, makes the browser do this frame's share now.
    if (this.#drawing && this.#shown) context.drawImage(this.#drawing.context.canvas, 0, 0, 1, 1, -1, -1, 1, 1);
    const sheet = this.#shown ?? this.#drawing;
    if (sheet) {
      const [then, now] = [sheet.viewport, subject.viewport];
      const scale = now.zoom / then.zoom;
      const [x, y] = [Math.round(now.x - then.x * scale), Math.round(now.y - then.y * scale)];
      context.imageSmoothingEnabled = false;
      context.drawImage(sheet.context.canvas, x, y, sheet.width * scale, sheet.height * scale);
    }
    return !matches(this.#shown, subject);
  }

  /** @param {Subject} subject @returns {Sheet} */
  #begin(subject) {
    const { lines, viewport, width, height } = subject;
    const context =
      this.#drawing?.context ??
      this.#spare ??
      /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
    this.#spare = null;
    Object.assign(context.canvas, { width, height });
    context.setTransform(viewport.zoom, 0, 0, viewport.zoom, viewport.x, viewport.y);
    const box = worldBox(viewport, { left: 0, top: 0, right: width, bottom: height });
    const ends = [];
    for (let index = 0; index < lines.ends.length; index += 2) {
      if (meetsSegment(box, lines.ends[index], lines.ends[index + 1]))
        ends.push(lines.ends[index], lines.ends[index + 1]);
    }
    return { ...subject, context, inView: { ...lines, ends }, done: 0 };
  }
}

/** @param {Sheet | null} sheet @param {Subject} subject */
function matches(sheet, { lines, viewport, palette, width, height }) {
  if (sheet?.lines !== lines || sheet.palette !== palette || sheet.width !== width || sheet.height !== height)
    return false;
  return sheet.viewport.x === viewport.x && sheet.viewport.y === viewport.y && sheet.viewport.zoom === viewport.zoom;
}

/** Draws one frame's share. @param {Sheet} sheet @returns {boolean} whether the sheet is finished */
function advance(sheet) {
  const { ends } = sheet.inView;
  let stop = sheet.done;
  for (let ink = 0; stop < ends.length && ink < INK_A_FRAME; stop += 2) {
    const length = norm(ends[stop].x - ends[stop + 1].x, ends[stop].y - ends[stop + 1].y) * sheet.viewport.zoom;
    ink += INK_A_LINE + Math.min(length, sheet.width);
  }
  paintLines(sheet.context, sheet.inView, sheet.palette, sheet.done, stop);
  sheet.done = stop;
  return stop >= ends.length;
}
