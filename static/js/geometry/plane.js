// Points, boxes and segments. Unless a name says "screen", coordinates are the document's.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 */

/** @param {number} value @param {number} min @param {number} max */
export function clamp(value, min, max) {
  return Math.max(min, Math.min(max, value));
}

/** @param {number} from @param {number} to @param {number} fraction */
export function lerp(from, to, fraction) {
  return from + (to - from) * fraction;
}

/**
 * Math.hypot without its guard against overflow, which makes it several times slower.
 * @param {number} dx
 * @param {number} dy
 */
export function norm(dx, dy) {
  return Math.sqrt(dx * dx + dy * dy);
}

/** @param {Point} one @param {Point} other */
export function distance(one, other) {
  return norm(one.x - other.x, one.y - other.y);
}

/**
 * How far along the segment its nearest point lies, from 0 to 1.
 * @param {number} x
 * @param {number} y
 * @param {Point} from
 * @param {Point} to
 */
export function fractionAlong(x, y, from, to) {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
}

/** @param {Point} point @param {Point} from @param {Point} to */
export function distanceToSegment({ x, y }, from, to) {
  const fraction = fractionAlong(x, y, from, to);
  return norm(x - lerp(from.x, to.x, fraction), y - lerp(from.y, to.y, fraction));
}

/** @param {Point} point @param {Point[]} path */
export function distanceToPath(point, path) {
  let min = Number.POSITIVE_INFINITY;
  for (let index = 1; index < path.length; index++) {
    min = Math.min(min, distanceToSegment(point, path[index - 1], path[index]));
  }
  return min;
}

/**
 * Whether segment ab properly crosses segment cd.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} c
 * @param {Point} d
 */
export function crosses(a, b, c, d) {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** @param {Point} a @param {Point} b @param {Point} c */
function turn(a, b, c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** @param {Point} point @param {Point[]} loop */
export function insideLoop({ x, y }, loop) {
  let inside = false;
  let previous = loop[loop.length - 1];
  for (const corner of loop) {
    const spansRow = corner.y > y !== previous.y > y;
    if (spansRow && x < lerp(corner.x, previous.x, (y - corner.y) / (previous.y - corner.y))) inside = !inside;
    previous = corner;
  }
  return inside;
}

/** @param {Iterable<Point>} points @returns {Box} */
export function boundsOf(points, margin = 0) {
  const far = Number.POSITIVE_INFINITY;
  const box = { left: far, top: far, right: -far, bottom: -far };
  for (const { x, y } of points) {
    if (x < box.left) box.left = x;
    if (x > box.right) box.right = x;
    if (y < box.top) box.top = y;
    if (y > box.bottom) box.bottom = y;
  }
  return expanded(box.left === far ? boxAround({ x: 0, y: 0 }, 0, 0) : box, margin);
}

/** Two opposite corners, which is all that `boundsOf` needs of a box. @param {Box} box @returns {Point[]} */
export function cornersOf({ left, top, right, bottom }) {
  return [
    { x: left, y: top },
    { x: right, y: bottom },
  ];
}

/** @param {Box} box @param {number} margin @returns {Box} */
export function expanded({ left, top, right, bottom }, margin) {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/** @param {Point} centre @param {number} width @param {number} height @returns {Box} */
export function boxAround({ x, y }, width, height) {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** @param {Box} box @returns {Point} */
export function centreOf({ left, top, right, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** @param {Point[]} points @returns {Point} */
export function meanOf(points) {
  const total = points.reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }), { x: 0, y: 0 });
  return { x: total.x / points.length, y: total.y / points.length };
}

/** @param {Box} box @param {Point} point */
export function contains(box, { x, y }) {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** The area that two boxes share. @param {Box} one @param {Box} other */
export function overlap(one, other) {
  const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
  const height = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return width > 0 && height > 0 ? width * height : 0;
}

/** Whether any of the segment lies in the box. @param {Box} box @param {Point} from @param {Point} to */
export function intersectsSegment({ left, top, right, bottom }, from, to) {
  if ((from.x < left && to.x < left) || (from.x > right && to.x > right)) return false;
  if ((from.y < top && to.y < top) || (from.y > bottom && to.y > bottom)) return false;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const offLine = Math.abs(dx * (top + bottom - 2 * from.y) - dy * (left + right - 2 * from.x));
  return offLine <= Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left);
}

/** Whether any of the line through these points lies in the box. @param {Box} box @param {Point[]} path */
export function intersectsPath(box, path) {
  for (let at = 1; at < path.length; at++) if (intersectsSegment(box, path[at - 1], path[at])) return true;
  return false;
}

/**
 * The candidate with the lowest cost; the earliest on a tie. Stops at the first candidate with cost 0.
 * @template T
 * @param {readonly T[]} candidates @param {(candidate: T) => number} cost
 */
export function minBy(candidates, cost) {
  let best = candidates[0];
  let min = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const price = cost(candidate);
    if (price < min) [best, min] = [candidate, price];
    if (price === 0) break;
  }
  return best;
}
