// Turns a point, which the pointer or the keys have chosen, into an edge's bend and the place of its weight.

import { bendThrough, bentCurve, nearestParameter, pointAt, trimmed } from "../geometry/curves.js";
import { clamp, distance } from "../geometry/plane.js";
import { MAX_BEND, rounded } from "../model/appearance.js";

/**
 * @import { Curve } from "../geometry/curves.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { EdgeAppearance } from "../model/appearance.js"
 * @import { Scene } from "../scene/scene.js"
 */

/** A weight stays this fraction of the edge away from both ends, and so off the nodes. */
const END_MARGIN = 0.06;
/** What one press of a key does: how far it bends, in units, and how far it slides, as a fraction of the edge. */
const KEY_STEP = { bend: 16, slide: 0.08 };

/** An edge as a scene shows it. Its methods give changes to the edge's appearance. */
export class EdgeShaper {
  /** @param {Scene} scene @param {number} edge */
  constructor({ geometry, labels }, edge) {
    this.ends = geometry.routes.ends(edge);
    this.curve = geometry.routes.curve(edge);
    this.middle = pointAt(geometry.routes.path(edge), 0.5);
    this.weightAt =
      labels.get(geometry.edgePairs.drawnAs(edge)) ?? pointAt(this.curve, geometry.labelPlace(edge) ?? 0.5);
    this.isLoop = this.ends[0] === this.ends[1];
  }

  /** @param {number} offset to the right, in units */
  #bend(offset) {
    return rounded(clamp(-offset / (distance(...this.ends) || 1), -MAX_BEND, MAX_BEND));
  }

  /** The weight goes to the point of the curve that is nearest. @param {Point} point @param {Curve} curve @returns {EdgeAppearance} */
  slideTo(point, curve = this.curve) {
    return { label_at: rounded(clamp(nearestParameter(curve, point), END_MARGIN, 1 - END_MARGIN)) };
  }

  /**
   * The edge passes through the point. @param {Point} point @param {boolean} withWeight whether the weight goes there too
   * @param {number} snap a smaller bend, in units, becomes a straight line @returns {EdgeAppearance}
   */
  bendTo(point, withWeight, snap) {
    const wanted = bendThrough(...this.ends, point);
    const offset = Math.abs(wanted) < snap ? 0 : wanted;
    const curve = trimmed(bentCurve(...this.ends, offset), ...this.ends);
    return { bend: this.#bend(offset), ...(withWeight && this.slideTo(point, curve)) };
  }

  /** An arrow key that points along the edge slides the weight, and one that points across it bends it. @param {Point} direction @returns {EdgeAppearance} */
  nudge({ x, y }) {
    const [from, to] = this.isLoop ? [this.curve[1], this.curve[2]] : this.ends;
    const [along, toRight] = [x * (to.x - from.x) + y * (to.y - from.y), y * (to.x - from.x) - x * (to.y - from.y)];
    // On an exact diagonal, left and right slide.
    if (this.isLoop || Math.abs(along) + x * x > Math.abs(toRight) + 0.5) {
      const place = nearestParameter(this.curve, this.weightAt) + Math.sign(along) * KEY_STEP.slide;
      return this.slideTo(pointAt(this.curve, clamp(place, 0, 1)));
    }
    const offset = bendThrough(from, to, this.middle) + Math.sign(toRight) * KEY_STEP.bend;
    return { bend: this.#bend(Math.abs(offset) < 1 ? 0 : offset) };
  }
}
