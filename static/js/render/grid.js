// The dotted paper under a small drawing.

/** @import { Viewport } from "../geometry/viewport.js" */

const GRID = 24;
const MIN_GAP = 18;

/** @param {CanvasRenderingContext2D} context @param {Viewport} viewport in device pixels @param {string} colour */
export function paintGrid(context, { x, y, zoom }, colour) {
  const { width, height } = context.canvas;
  const gap = GRID * zoom * 2 ** Math.max(Math.ceil(Math.log2((MIN_GAP * devicePixelRatio) / (GRID * zoom))), 0);
  const size = Math.round(1.4 * devicePixelRatio);
  context.fillStyle = colour;
  for (let top = y % gap; top < height; top += gap)
    for (let left = x % gap; left < width; left += gap) context.fillRect(Math.round(left), Math.round(top), size, size);
}
