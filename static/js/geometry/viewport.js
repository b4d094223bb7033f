// Which part of the document the canvas shows. A viewport is never changed in place.

import { centreOf, clamp, lerp } from "./plane.js";

/**
 * @import { Box, Point } from "./plane.js"
 * @typedef {{x: number, y: number, zoom: number}} Viewport x and y are where the document's origin is on screen
 * @typedef {{screenX: number, screenY: number}} ScreenPoint CSS pixels from the canvas's top left corner
 */

const MIN_ZOOM = 0.002;
const MAX_ZOOM = 5;
const MAX_FIT_ZOOM = 1.25;

/** @param {Viewport} viewport @param {ScreenPoint} point @returns {Point} */
export function toWorld({ x, y, zoom }, { screenX, screenY }) {
  return { x: (screenX - x) / zoom, y: (screenY - y) / zoom };
}

/** @param {Viewport} viewport @param {Point} point @returns {ScreenPoint} */
export function toScreen({ x, y, zoom }, point) {
  return { screenX: x + point.x * zoom, screenY: y + point.y * zoom };
}

/** @param {Viewport} viewport @param {Box} area @returns {Box} */
export function worldBox({ x, y, zoom }, { left, top, right, bottom }) {
  return { left: (left - x) / zoom, top: (top - y) / zoom, right: (right - x) / zoom, bottom: (bottom - y) / zoom };
}

/** @param {Viewport} viewport @param {Box} box @returns {Box} */
export function screenBox({ x, y, zoom }, { left, top, right, bottom }) {
  return { left: x + left * zoom, top: y + top * zoom, right: x + right * zoom, bottom: y + bottom * zoom };
}

/** @param {Viewport} viewport @param {number} dx @param {number} dy @returns {Viewport} */
export function panned({ x, y, zoom }, dx, dy) {
  return { x: x + dx, y: y + dy, zoom };
}

/**
 * Zooms so that the point `about` does not move on screen.
 * @param {Viewport} viewport
 * @param {ScreenPoint} about
 * @param {number} factor
 * @returns {Viewport}
 */
export function zoomed(viewport, about, factor) {
  const [anchor, zoom] = [toWorld(viewport, about), clamp(viewport.zoom * factor, MIN_ZOOM, MAX_ZOOM)];
  return { x: about.screenX - anchor.x * zoom, y: about.screenY - anchor.y * zoom, zoom };
}

/** @param {Box} box @param {Box} area @returns {Viewport} */
export function fitted(box, area) {
  const across = (area.right - area.left) / (box.right - box.left || 1);
  const down = (area.bottom - area.top) / (box.bottom - box.top || 1);
  const zoom = clamp(Math.min(across, down), MIN_ZOOM, MAX_FIT_ZOOM);
  const [centre, middle] = [centreOf(box), centreOf(area)];
  return { x: middle.x - centre.x * zoom, y: middle.y - centre.y * zoom, zoom };
}

/** @param {Viewport} from @param {Viewport} to @param {number} fraction @returns {Viewport} */
export function lerpViewport(from, to, fraction) {
  return { x: lerp(from.x, to.x, fraction), y: lerp(from.y, to.y, fraction), zoom: lerp(from.zoom, to.zoom, fraction) };
}
