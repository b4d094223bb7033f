// The dotted paper under a small drawing. One row of dots is drawn, and stamped down the canvas.

/** @import { Viewport } from "../geometry/viewport.js" */

const GRID = 24;
const MIN_GAP = 18;

/** @type {CanvasRenderingContext2D | null} */
let row = null;
let rowShows = "";

/** @param {CanvasRenderingContext2D} context @param {Viewport} viewport in device pixels @param {string} colour */
export function paintGrid(context, { x, y, zoom }, colour) {
  const { width, height } = context.canvas;
  const gap = GRID * zoom * 2 ** Math.max(Math.ceil(Math.log2((MIN_GAP * devicePixelRatio) / (GRID * zoom))), 0);
  const size = Math.round(1.4 * devicePixelRatio);
  row ??= /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  const wanted = [gap, size, width, colour].join();
  if (rowShows !== wanted) {
    rowShows = wanted;
    Object.assign(row.canvas, { width: Math.ceil(width + 2 * gap), height: size });
    row.fillStyle = colour;
    for (let left = 0; left < row.canvas.width; left += gap) row.fillRect(Math.round(left), 0, size, size);
  }
  for (let top = y % gap; top < height; top += gap)
    context.drawImage(row.canvas, Math.round((x % gap) - gap), Math.round(top));
}
