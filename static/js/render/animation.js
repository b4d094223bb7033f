// Animation: the scene part of the way from one list of shapes to the next.

import { lerpPoint } from "../geometry/curves.js";
import { lerp } from "../geometry/plane.js";
import { inPaintOrder } from "../scene/shapes.js";
/**
 * @import { Curve } from "../geometry/curves.js"
 * @import { Shape } from "../scene/shapes.js"
 */

export function prefersReducedMotion() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** @param {number} share */
export function ease(share) {
  return share * share * (3 - 2 * share);
}

/**
 * Shapes with the same key glide; the others fade in or out.
 * @param {Shape[]} from
 * @param {Shape[]} to
 * @param {number} share
 */
export function tween(from, to, share) {
  const leaving = new Map(from.map((shape) => [shape.key, shape]));
  const shapes = to.map((shape) => {
    const earlier = leaving.get(shape.key);
    leaving.delete(shape.key);
    const alpha = lerp(earlier ? (earlier.alpha ?? 1) : 0, shape.alpha ?? 1, share);
    return { ...(earlier ? glided(earlier, shape, share) : shape), alpha };
  });
  const fading = Array.from(leaving.values(), (shape) => ({
    ...shape,
    alpha: (shape.alpha ?? 1) * Math.max(1 - 1.5 * share, 0),
  }));
  return inPaintOrder([...fading.filter(({ alpha }) => alpha > 0), ...shapes]);
}

/** @param {Shape} from @param {Shape} to @param {number} share @returns {Shape} */
function glided(from, to, share) {
  if (from.kind === "text" && to.kind === "text") return { ...to, ...lerpPoint(from, to, share) };
  if (from.kind === "box" && to.kind === "box") {
    const size = {
      w: lerp(from.w, to.w, share),
      h: lerp(from.h, to.h, share),
      radius: lerp(from.radius, to.radius, share),
    };
    return { ...to, ...lerpPoint(from, to, share), ...size };
  }
  if (from.kind === "arrow" && to.kind === "arrow") {
    const shaft = /** @type {Curve} */ (to.shaft.map((point, index) => lerpPoint(from.shaft[index], point, share)));
    const head = to.head.map((point, index) => lerpPoint(from.head[index] ?? point, point, share));
    return { ...to, shaft, head, width: lerp(from.width, to.width, share) };
  }
  return to;
}
