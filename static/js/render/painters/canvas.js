import { SUBSCRIPT_STYLE, textRuns } from "../../geometry/text.js";
import { stampBox } from "./stamps.js";

/**
 * @import { Palette } from "../palette.js"
 * @import { Dots, Lines, Paint, Shape, Text } from "../../scene/shapes.js"
 * @typedef {CanvasRenderingContext2D} Context
 */

export const FONT = "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif";
/** From the middle of a digit down to its baseline, in ems. */
export const BASELINE = 0.36;

/**
 * @param {Context} context already transformed to the document's coordinates
 * @param {Shape[]} shapes
 * @param {Palette} palette
 * @param {boolean} stamping whether boxes may move by up to half a pixel, which makes a crowd of them much quicker
 */
export function paintCanvas(context, shapes, palette, stamping = false) {
  const transform = context.getTransform();
  const pixel = 1 / transform.a;
  if (stamping) context.imageSmoothingEnabled = false;
  context.textAlign = "center";
  context.lineJoin = "round";
  /** @type {{size: number, light?: boolean}} */
  let font = { size: 0 };
  let dashed = false;

  /** @param {Paint} paint */
  function finish({ fill, stroke, width = 1, dash }) {
    if (fill) {
      context.fillStyle = palette[fill];
      context.fill("evenodd");
    }
    if (!stroke) return;
    if (dash || dashed) context.setLineDash(dash ?? []);
    dashed = Boolean(dash);
    context.strokeStyle = palette[stroke];
    context.lineWidth = Math.max(width, pixel);
    context.stroke();
  }

  for (const shape of shapes) {
    if (shape.alpha === 0) continue;
    context.globalAlpha = shape.alpha ?? 1;
    if (stamping && shape.kind === "box" && stampBox(context, transform, shape, palette)) continue;
    context.beginPath();
    if (shape.kind === "region") {
      for (const loop of shape.loops) polygon(context, loop);
      finish(shape);
    } else if (shape.kind === "box") {
      context.roundRect(shape.x - shape.w / 2, shape.y - shape.h / 2, shape.w, shape.h, shape.radius);
      finish(shape);
    } else if (shape.kind === "arrow") {
      const [from, first, second, to] = shape.shaft;
      context.moveTo(from.x, from.y);
      context.bezierCurveTo(first.x, first.y, second.x, second.y, to.x, to.y);
      finish(shape);
      context.beginPath();
      polygon(context, shape.head);
      finish({ fill: shape.stroke });
    } else if (shape.kind === "text") {
      if (shape.size < 3.5 * pixel) continue;
      if (shape.size !== font.size || !shape.light !== !font.light) {
        context.font = `${shape.light ? 400 : 600} ${shape.size}px ${FONT}`;
        font = shape;
      }
      context.fillStyle = palette[shape.fill];
      paintText(context, shape);
      if (shape.struck) context.fillRect(shape.x - shape.w / 2 - 1, shape.y, shape.w + 2, shape.size / 16);
    } else if (shape.kind === "lines") {
      if (dashed) context.setLineDash([]);
      dashed = false;
      paintLines(context, shape, palette);
    } else {
      paintDots(context, shape, palette, pixel);
    }
  }
  context.globalAlpha = 1;
  context.setLineDash([]);
}

/** @param {Context} context with the text's font and colour @param {Text} shape */
function paintText(context, { text, x, y, size, w }) {
  const [runs, baseline] = [textRuns(text), y + BASELINE * size];
  if (runs.length === 1) return context.fillText(text, x, baseline, w + size * 0.55);
  const scales = runs.map((_, index) => (index % 2 ? SUBSCRIPT_STYLE.scale : 1));
  const widths = runs.map((run, index) => context.measureText(run).width * scales[index]);
  let left = x - widths.reduce((sum, width) => sum + width) / 2;
  for (const [index, run] of runs.entries()) {
    context.save();
    context.translate(left + widths[index] / 2, baseline + (index % 2) * SUBSCRIPT_STYLE.drop * size);
    context.scale(scales[index], scales[index]);
    context.fillText(run, 0, 0);
    context.restore();
    left += widths[index];
  }
}

/** @param {Context} context @param {{x: number, y: number}[]} corners */
function polygon(context, corners) {
  for (const [index, { x, y }] of corners.entries()) {
    if (index) context.lineTo(x, y);
    else context.moveTo(x, y);
  }
  context.closePath();
}

/** @param {Context} context @param {Lines} lines @param {Palette} palette */
export function paintLines(context, { ends, stroke, width }, palette) {
  context.strokeStyle = palette[stroke];
  // Browsers draw lines of at most one device pixel on a much faster path; wider ones go best one by one.
  context.lineWidth = width || 0.99 / context.getTransform().a;
  const batch = width ? 2 : 512;
  for (let first = 0; first < ends.length; first += batch) {
    context.beginPath();
    for (let index = first; index < first + batch && index < ends.length; index += 2) {
      context.moveTo(ends[index].x, ends[index].y);
      context.lineTo(ends[index + 1].x, ends[index + 1].y);
    }
    context.stroke();
  }
}

/** @param {Context} context @param {Dots} dots @param {Palette} palette @param {number} pixel */
function paintDots(context, { centres, radius, fill }, palette, pixel) {
  context.fillStyle = palette[fill];
  const tiny = radius < 3 * pixel || (centres.length > 1500 && radius < 6 * pixel);
  const side = radius * 1.7;
  for (const { x, y } of centres) {
    if (tiny) {
      context.fillRect(x - side / 2, y - side / 2, side, side);
      continue;
    }
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }
}
