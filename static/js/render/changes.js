// Where one scene differs from the one before, so that only that much is painted again.

import { boundsOf, boxAround } from "../geometry/plane.js";

/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Shape } from "../scene/shapes.js"
 */

/** How many newcomers in a row are told from a departure. A mistake only makes the box larger. */
const LOOK_AHEAD = 12;

/** @param {Shape} shape @returns {Point[]} */
function pointsOf(shape) {
  if (shape.kind === "lines") return shape.ends;
  if (shape.kind === "dots") return shape.centres;
  if (shape.kind === "arrow") return [...shape.shaft, ...shape.head];
  return shape.kind === "region" ? shape.loops.flat() : [];
}

/** Around all of a shape, or around some of its points. @param {Shape} shape @returns {Box} */
export function extentOf(shape, points = pointsOf(shape)) {
  if (shape.kind === "text") return boxAround(shape, shape.w + shape.size, 1.5 * shape.size);
  if (shape.kind === "box") return boxAround(shape, shape.w + (shape.width ?? 1), shape.h + (shape.width ?? 1));
  return boundsOf(points, shape.kind === "dots" ? shape.radius : (shape.width ?? 1));
}

/** In all but their points. @param {Record<string, unknown>} one @param {Record<string, unknown>} other */
function looksSame(one, other) {
  if (one.x !== other.x || one.y !== other.y || one.w !== other.w || one.h !== other.h) return false;
  if (one.text !== other.text || one.size !== other.size || one.light !== other.light) return false;
  if (one.fill !== other.fill || one.stroke !== other.stroke || one.alpha !== other.alpha) return false;
  if (one.width !== other.width || one.radius !== other.radius || one.layer !== other.layer) return false;
  return one.struck === other.struck && (one.dash === other.dash || String(one.dash) === String(other.dash));
}

/** The points of the items that only one list has. @param {Point[]} old @param {Point[]} now @param {number} size points to an item */
function unmatched(old, now, size) {
  /** @param {number} from @param {number} to */
  function match(from, to) {
    for (let at = 0; at < size; at++) {
      if (old[from + at].x !== now[to + at]?.x || old[from + at].y !== now[to + at].y) return false;
    }
    return true;
  }
  /** @type {Point[]} */
  const points = [];
  let to = 0;
  for (let from = 0; from < old.length; from += size) {
    let skipped = 0;
    while (skipped < LOOK_AHEAD && !match(from, to + skipped * size)) skipped++;
    if (skipped === LOOK_AHEAD) points.push(...old.slice(from, from + size));
    else {
      if (skipped) points.push(...now.slice(to, to + skipped * size));
      to += (skipped + 1) * size;
    }
  }
  return points.concat(now.slice(to));
}

/** @param {Shape} old @param {Shape} now @returns {Box[]} */
function differences(old, now) {
  if (!looksSame(old, now)) return [extentOf(old), extentOf(now)];
  if (now.kind === "box" || now.kind === "text") return [];
  const [before, after] = [pointsOf(old), pointsOf(now)];
  const size = now.kind === "lines" ? 2 : now.kind === "dots" ? 1 : Math.max(before.length, 1);
  const points = unmatched(before, after, size);
  if (!points.length) return [];
  return now.kind === "lines" || now.kind === "dots" ? [extentOf(now, points)] : [extentOf(old), extentOf(now)];
}

export class Changes {
  /** @type {Map<string, Shape>} */
  #last = new Map();

  /** Boxes around all that has come, gone or changed since the last call. @param {Shape[]} shapes */
  boxesTo(shapes) {
    const gone = this.#last;
    this.#last = new Map();
    /** @type {Box[]} */
    const boxes = [];
    for (const shape of shapes) {
      const old = gone.get(shape.key);
      gone.delete(shape.key);
      this.#last.set(shape.key, shape);
      if (old !== shape) boxes.push(...(old ? differences(old, shape) : [extentOf(shape)]));
    }
    for (const shape of gone.values()) boxes.push(extentOf(shape));
    return boxes;
  }
}
