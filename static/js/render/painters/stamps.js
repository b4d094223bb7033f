// Rounded boxes are slow to draw and come in few looks, so each look is drawn once and then copied.

/**
 * @import { Palette } from "../palette.js"
 * @import { BoxShape } from "../../scene/shapes.js"
 */

const MAX_STAMPS = 400;
/** In device pixels. */
const MAX_AREA = 40_000;

/** @type {Map<string, HTMLCanvasElement>} */
const stamps = new Map();

/**
 * Paints a box on whole device pixels.
 * @param {CanvasRenderingContext2D} context @param {DOMMatrix} transform the context's
 * @param {BoxShape} box @param {Palette} palette
 * @returns {boolean} false if it is not one for a stamp
 */
export function stampBox(context, { a: scale, e: left, f: top }, box, palette) {
  const [w, h] = [Math.round(box.w * scale), Math.round(box.h * scale)];
  if (box.dash || w * h > MAX_AREA) return false;
  const [fill, stroke] = [box.fill && palette[box.fill], box.stroke && palette[box.stroke]];
  const [line, radius] = [Math.max(Math.round((box.width ?? 1) * scale * 4) / 4, 1), Math.round(box.radius * scale)];
  const key = `${w} ${h} ${radius} ${line} ${fill} ${stroke}`;
  let stamp = stamps.get(key);
  if (!stamp) {
    if (stamps.size >= MAX_STAMPS) stamps.clear();
    const margin = Math.ceil(line / 2);
    stamp = Object.assign(document.createElement("canvas"), { width: w + 2 * margin, height: h + 2 * margin });
    const pen = /** @type {CanvasRenderingContext2D} */ (stamp.getContext("2d"));
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: line });
    pen.roundRect(margin, margin, w, h, radius);
    if (fill) pen.fill();
    if (stroke) pen.stroke();
    stamps.set(key, stamp);
  }
  const { width, height } = stamp;
  const [x, y] = [Math.round(left + box.x * scale - width / 2), Math.round(top + box.y * scale - height / 2)];
  context.drawImage(stamp, (x - left) / scale, (y - top) / scale, width / scale, height / scale);
  return true;
}
