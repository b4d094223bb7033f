// Finds room for weights, and for the tags on nodes and outlines.

import { boxOf, onRim } from "./bodies.js";
import { BoxGrid } from "./box-grid.js";
import { pointAt, sampled } from "./curves.js";
import { boundsOf, boxAround, distance, expanded, intersectsPath, minBy, overlap } from "./plane.js";
/**
 * @import { Body } from "./bodies.js"
 * @import { Curve } from "./curves.js"
 * @import { Box, Point } from "./plane.js"
 */

export const LABEL_HEIGHT = 22;
/** Of a label's box, this much at each side is blank. */
const PADDING = 3;
const PLACES_ON_CURVE = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.19];
const TAG_ANGLES = [-2, -6, 2, 6, -4, 0, 4, 8, -3, -5, -1, -7, 1, 3, 5, 7].map((part) => (part * Math.PI) / 8);

export class LabelPlacer {
  #taken;
  #reserved = new BoxGrid();
  #heads = new BoxGrid();
  /** Whether a label on a curve has had to cover a node, another label or an arrowhead. */
  crowded = false;
  /** @type {{path: Point[], box: Box, owner: unknown}[]} */
  #lines = [];

  /** @param {Body[]} bodies @param {Curve[]} curves lines that labels should keep off @param {number} scale of the labels */
  constructor(bodies, curves, scale = 1) {
    this.scale = scale;
    this.height = LABEL_HEIGHT * scale;
    this.#taken = new BoxGrid(96 * Math.max(scale, 1));
    for (const body of bodies) this.take(boxOf(body, 1));
    for (const curve of curves) {
      this.avoid(sampled(curve), curve);
      const head = boxAround(pointAt(curve, 0.97), 16, 16);
      this.#reserved.add(head);
      this.#heads.add(expanded(head, -PADDING));
    }
  }

  /** @param {Box} box */
  take(box) {
    this.#taken.add(box);
  }

  /** @param {Point[]} path @param {unknown} owner */
  avoid(path, owner) {
    this.#lines.push({ path, owner, box: boundsOf(path, 1) });
  }

  /** @param {Box} box @param {unknown} owner */
  #cost(box, owner) {
    let cost = 8 * this.#taken.covered(expanded(box, 1));
    for (const line of this.#lines) {
      if (line.owner === owner || !overlap(box, line.box)) continue;
      if (intersectsPath(box, line.path)) cost += 150;
    }
    return cost;
  }

  /**
   * The best place along a curve.
   * @param {Curve} curve @param {number} width @param {number} maxWidth the width it has while showing two weights
   */
  onCurve(curve, width, maxWidth) {
    let [point, lowest] = [curve[0], Number.POSITIVE_INFINITY];
    for (const fraction of PLACES_ON_CURVE) {
      const offCentre = Math.abs(fraction - 0.5) * 100;
      if (offCentre >= lowest) continue;
      const tried = pointAt(curve, fraction);
      const wide = boxAround(tried, maxWidth, this.height);
      const crowding = (this.#reserved.covered(wide) + this.#taken.covered(wide)) / 2;
      if (offCentre + crowding >= lowest) continue;
      const cost = this.#cost(boxAround(tried, width, this.height), curve) + crowding + offCentre;
      if (cost < lowest) [point, lowest] = [tried, cost];
    }
    this.#reserved.add(boxAround(point, maxWidth, this.height));
    const figures = expanded(boxAround(point, width, this.height), -PADDING * this.scale);
    this.crowded ||= this.#taken.intersects(figures) || this.#heads.intersects(figures);
    return this.claim(point, width);
  }

  /**
   * A clear place along a curve, or null.
   * @param {Curve} curve
   * @param {number} width
   * @param {number} scale
   * @param {Box} within
   * @param {number} [preferred] the fraction of the curve to try first
   */
  clearOnCurve(curve, width, scale, within, preferred = 0.5) {
    for (const fraction of new Set([preferred, ...PLACES_ON_CURVE, 0.86, 0.1])) {
      const point = pointAt(curve, fraction);
      const box = boxAround(point, (width + 4) * scale, (LABEL_HEIGHT + 4) * scale);
      if (!overlap(box, within) || this.#taken.intersects(box)) continue;
      this.take(box);
      return point;
    }
    return null;
  }

  /** The best of these places, or of those just beside them. @param {Point[]} places @param {number} width @param {number} height */
  leastCovered(places, width, height) {
    const beside = places.flatMap(({ x, y }) =>
      [-1, 1].flatMap((side) => [
        { x, y: y + side * height * 0.6 },
        { x: x + side * width * 0.6, y },
      ]),
    );
    const place = minBy([...places, ...beside], (point) => {
      const box = boxAround(point, width, height);
      return this.#taken.covered(box) + this.#heads.covered(expanded(box, PADDING));
    });
    this.take(boxAround(place, width, height));
    return place;
  }

  /** @param {Body} body @param {number} width */
  besideBody(body, width) {
    const places = [-3, 6].flatMap((gap) =>
      TAG_ANGLES.map((angle) => {
        const { x, y } = onRim(body, angle, gap + 5);
        return { x: x + (Math.cos(angle) * width) / 2, y: y + (Math.sin(angle) * this.height) / 2 };
      }),
    );
    const own = boxOf(body, 1);
    const place = minBy(places, (point) => {
      const box = boxAround(point, width, this.height);
      return Math.max(this.#cost(box, null) - 8 * overlap(expanded(box, 1), own), 0);
    });
    return this.claim(place, width);
  }

  /** On a closed curve, where it runs apart from the others. @param {Point[]} loop @param {number} width */
  onLoop(loop, width) {
    const places = loop.flatMap((corner, index) => {
      const next = loop[(index + 1) % loop.length];
      const pieces = Math.round(distance(corner, next) / (24 * this.scale)) || Number(index % 3 === 0);
      return Array.from({ length: pieces }, (_, piece) => ({
        x: corner.x + ((next.x - corner.x) * piece) / pieces,
        y: corner.y + ((next.y - corner.y) * piece) / pieces,
      }));
    });
    places.sort((one, other) => one.y - other.y);
    const place = minBy(places, (point) => this.#cost(boxAround(point, width + 8, this.height + 4), loop));
    return this.claim(place, width);
  }

  /** @param {Point} point @param {number} width */
  claim(point, width) {
    this.take(boxAround(point, width, this.height));
    return point;
  }
}
