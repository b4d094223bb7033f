// The curves of edges: cubic Béziers, trimmed to the rims of their ends.

import { distanceToRim } from "./bodies.js";
import { clamp, contains, distance, fractionAlong, intersectsSegment, lerp, minBy } from "./plane.js";
/**
 * @import { Body } from "./bodies.js"
 * @import { Box, Point } from "./plane.js"
 * @typedef {[Point, Point, Point, Point]} Curve
 */

/** @param {Point} from @param {Point} to @param {number} fraction @returns {Point} */
export function lerpPoint(from, to, fraction) {
  return { x: lerp(from.x, to.x, fraction), y: lerp(from.y, to.y, fraction) };
}

/**
 * De Casteljau's scheme with its own fraction at each level.
 * @param {Curve} curve
 * @param {number} r
 * @param {number} s
 * @param {number} t
 */
function blossom([a, b, c, d], r, s, t) {
  const middle = lerpPoint(b, c, r);
  return lerpPoint(lerpPoint(lerpPoint(a, b, r), middle, s), lerpPoint(middle, lerpPoint(c, d, r), s), t);
}

/** @param {Curve} curve @param {number} t @returns {Point} */
export function pointAt([a, b, c, d], t) {
  const s = 1 - t;
  const [wa, wb, wc, wd] = [s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t];
  return { x: wa * a.x + wb * b.x + wc * c.x + wd * d.x, y: wa * a.y + wb * b.y + wc * c.y + wd * d.y };
}

/** @param {Curve} curve @param {number} from @param {number} to @returns {Curve} */
function partOf(curve, from, to) {
  return [pointAt(curve, from), blossom(curve, from, from, to), blossom(curve, from, to, to), pointAt(curve, to)];
}

/** @param {Curve} curve */
export function sampled(curve, pieces = 8) {
  return Array.from({ length: pieces + 1 }, (_, index) => pointAt(curve, index / pieces));
}

/**
 * Without the ends that lie well outside the box: dashing a long curve costs even where it is not seen.
 * @param {Curve} curve
 * @param {Box} box
 */
export function partIn(curve, box) {
  if (contains(box, curve[0]) && contains(box, curve[3])) return curve;
  const pieces = 32;
  const path = sampled(curve, pieces);
  const intersects = path.slice(1).map((point, piece) => intersectsSegment(box, path[piece], point));
  return intersects.includes(true)
    ? partOf(curve, intersects.indexOf(true) / pieces, (intersects.lastIndexOf(true) + 1) / pieces)
    : curve;
}

/**
 * From centre to centre, with its middle `bend` to the right of the way.
 * @param {Point} from
 * @param {Point} to
 * @param {number} bend
 * @returns {Curve}
 */
export function bentCurve(from, to, bend) {
  const push = ((4 / 3) * bend) / (distance(from, to) || 1);
  const [dx, dy] = [(from.y - to.y) * push, (to.x - from.x) * push];
  const [first, second] = [lerpPoint(from, to, 1 / 3), lerpPoint(from, to, 2 / 3)];
  return [from, { x: first.x + dx, y: first.y + dy }, { x: second.x + dx, y: second.y + dy }, to];
}

/** Near an end, the curve would have to bend without limit to reach a point beside it. */
const MIN_FRACTION_FROM_END = 0.15;

/** The `bend` with which `bentCurve` passes through a point. @param {Point} from @param {Point} to @param {Point} point */
export function bendThrough(from, to, { x, y }) {
  const t = clamp(fractionAlong(x, y, from, to), MIN_FRACTION_FROM_END, 1 - MIN_FRACTION_FROM_END);
  const toRight = ((y - from.y) * (to.x - from.x) - (x - from.x) * (to.y - from.y)) / (distance(from, to) || 1);
  return toRight / (4 * t * (1 - t));
}

/** The parameter of the curve's point that is nearest to a point. @param {Curve} curve @param {Point} point */
export function nearestParameter(curve, point, steps = 200) {
  const parameters = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  return minBy(parameters, (t) => distance(pointAt(curve, t), point));
}

/** @param {Body} body @param {number} angle @param {number} lane 0 for the innermost loop @returns {Curve} */
export function loopCurve(body, angle, lane) {
  const reach = 100 + 46 * lane + body.stretch * Math.abs(Math.cos(angle)) * 1.6;
  /** @param {number} turn */
  const control = (turn) => ({
    x: body.x + reach * Math.cos(angle + turn),
    y: body.y + reach * Math.sin(angle + turn),
  });
  return [body, control(-0.6), control(0.6), body];
}

/**
 * Where the curve is `margin` outside the body, searching from its `end` (0 or 1) to its middle.
 * @param {Curve} curve
 * @param {Body} body
 * @param {number} end
 * @param {number} margin
 */
function exitParameter(curve, body, end, margin) {
  let [inside, outside] = [end, 0.5];
  for (let round = 0; round < 11; round++) {
    const t = (inside + outside) / 2;
    const { x, y } = pointAt(curve, t);
    if (distanceToRim(body, x, y) < margin) inside = t;
    else outside = t;
  }
  return outside;
}

/** The part between the two rims. @param {Curve} curve @param {Body} from @param {Body} to */
export function trimmed(curve, from, to) {
  return partOf(curve, exitParameter(curve, from, 0, 0), exitParameter(curve, to, 1, 1.5));
}

/**
 * A shaft that stops inside the head, so that a thick stroke does not blunt the tip.
 * @param {Curve} curve
 * @param {number} size
 */
export function withHead(curve, size) {
  const tip = curve[3];
  const stop = size ? exitParameter(curve, { ...tip, radius: size * 0.85, stretch: 0 }, 1, 0) : 1;
  const shaft = partOf(curve, 0, stop);
  const scale = size / (distance(shaft[3], tip) || 1);
  const [dx, dy] = [(shaft[3].x - tip.x) * scale, (shaft[3].y - tip.y) * scale];
  /** @param {number} side */
  const barb = (side) => ({ x: tip.x + dx - dy * side, y: tip.y + dy + dx * side });
  return { shaft, head: size ? [tip, barb(0.42), barb(-0.42)] : [] };
}
