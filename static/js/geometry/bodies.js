// A node's body is a circle, stretched sideways into a capsule when its name needs the room.

import { boxAround, norm } from "./plane.js";
import { shortName, textWidth } from "./text.js";
/**
 * @import { Point } from "./plane.js"
 * @typedef {{x: number, y: number, radius: number, stretch: number, fontSize?: number, minor?: boolean}} Body `stretch` is half the
 *   straight part. From afar a body has `fontSize`: the size of its name, or 0 for a dot that has none; a `minor` name is set more quietly
 */

export const NODE_RADIUS = 20;
export const NAME_SIZE = 15;

/** @param {string} name */
export function stretchFor(name) {
  const width = textWidth(shortName(name), NAME_SIZE);
  return width < 27 ? 0 : Math.ceil(width / 2 + 11 - NODE_RADIUS);
}

/** @param {Point} point @returns {Body} */
export function bodyAt({ x, y }, stretch = 0, radius = NODE_RADIUS) {
  return { x, y, radius, stretch };
}

/** Negative inside the body. @param {Body} body @param {number} x @param {number} y */
export function distanceToRim(body, x, y) {
  return norm(Math.max(Math.abs(x - body.x) - body.stretch, 0), y - body.y) - body.radius;
}

/** The point `margin` outside the rim, in a direction. @param {Body} body @param {number} angle @returns {Point} */
export function onRim(body, angle, margin = 0) {
  const [cos, sin, reach] = [Math.cos(angle), Math.sin(angle), body.radius + margin];
  const alongSide = Math.max(-1, Math.min(1, cos * 2)) * body.stretch;
  return { x: body.x + alongSide + cos * reach, y: body.y + sin * reach };
}

/** @param {Body} body */
export function boxOf(body, margin = 0) {
  return boxAround(body, 2 * (body.stretch + body.radius + margin), 2 * (body.radius + margin));
}
