// Where each edge runs. An edge that was bent by hand keeps its bend. The other edges between the same two bodies fan
// out, and in a small drawing they avoid other bodies.

import { distanceToRim } from "./bodies.js";
import { bentCurve, loopCurve, sampled, trimmed } from "./curves.js";
import { boundsOf, contains, distance, distanceToPath, minBy } from "./plane.js";

/**
 * @import { Body } from "./bodies.js"
 * @import { Curve } from "./curves.js"
 * @import { Point } from "./plane.js"
 * @typedef {{tails: number[], heads: number[], bundle: number[][]}} Lanes `bundle[edge]` lists the edges with its ends
 */

const LANE_WIDTH = 36;
const DENSE_LANE_WIDTH = 14;
const MAX_BUNDLE_WIDTH = 360;
const DETOURS = [0, 24, -24, 44, -44, 70, -70, 100, -100, 140, -140, 190, -190];
const CLEARANCE = 16;
const ARCH_GAP = 24;
const LOOP_ANGLES = [-2, -1, -3, 0, 4, 2, 1, 3].map((eighth) => (eighth * Math.PI) / 4);

/** @param {number[]} tails @param {number[]} heads @returns {Lanes} */
export function lanesOf(tails, heads) {
  /** @type {Map<number, number[]>} */
  const bundles = new Map();
  const bundle = tails.map((tail, edge) => {
    const key = Math.min(tail, heads[edge]) * 2 ** 20 + Math.max(tail, heads[edge]);
    const edges = bundles.get(key) ?? [];
    bundles.set(key, edges);
    edges.push(edge);
    return edges;
  });
  for (const edges of bundles.values()) if (edges.length > 1) edges.sort((one, other) => tails[other] - tails[one]);
  return { tails, heads, bundle };
}

/** The offset nearest to `wanted` that is at least `gap` from each one taken. @param {number[]} taken @param {number} wanted @param {number} gap */
function clearOf(taken, wanted, gap) {
  const offsets = [wanted, ...taken.flatMap((offset) => [offset - gap, offset + gap])];
  const clear = offsets.filter((offset) => taken.every((other) => Math.abs(offset - other) > gap - 0.01));
  return minBy(clear, (offset) => Math.abs(offset - wanted));
}

export class Routes {
  /** @type {Map<number, Curve>} */
  #curves = new Map();
  /** @type {Map<number[], number> | null} */
  #detours = null;
  /** @type {Map<number[], number[]>} */
  #drawn = new Map();

  /**
   * @param {Lanes} lanes
   * @param {Body[]} bodies
   * @param {Body[]} obstacles the bodies to steer around; none in a dense graph
   * @param {ReadonlyMap<number, {bend?: number, label_at?: number}>} shaped by edge
   * @param {(edge: number) => number} drawnAs the edge whose line this one shares, or -1 if it is not drawn
   */
  constructor(lanes, bodies, obstacles, shaped = new Map(), drawnAs = (edge) => edge) {
    this.shaped = shaped;
    this.drawnAs = drawnAs;
    this.lanes = lanes;
    this.bodies = bodies;
    this.obstacles = obstacles;
  }

  /** From rim to rim. @param {number} edge */
  curve(edge) {
    let curve = this.#curves.get(edge);
    if (!curve) {
      const [from, to] = this.ends(edge);
      curve = trimmed(this.path(edge), from, to);
      this.#curves.set(edge, curve);
    }
    return curve;
  }

  /** @param {number} edge @returns {[Body, Body]} */
  ends(edge) {
    return [this.bodies[this.lanes.tails[edge]], this.bodies[this.lanes.heads[edge]]];
  }

  /**
   * The corners of the cheap line that is drawn for an edge where there is no time for its curve.
   * @param {number} edge @returns {Point[]}
   */
  polyline(edge) {
    return this.isBent(edge) ? sampled(this.path(edge)) : this.ends(edge);
  }

  /** @param {number} edge */
  isBent(edge) {
    return this.shaped.size > 0 && this.shaped.get(edge)?.bend !== undefined;
  }

  /** The edge's way from centre to centre. Every view, export and hit test gets it from here. @param {number} edge */
  path(edge) {
    const bundle = this.lanes.bundle[edge];
    const [from, to] = this.ends(edge);
    if (from === to) return loopCurve(from, this.#loopAngle(this.lanes.tails[edge]), Math.min(bundle.indexOf(edge), 8));
    if (this.isBent(edge)) return this.#lane(edge, 0);
    this.#detours ??= this.#planDetours();
    return this.#lane(edge, this.#detours.get(bundle) ?? 0);
  }

  /** Short bundles first, so that longer ones arch over them or take the other side. */
  #planDetours() {
    /** @type {Map<number[], number>} */
    const detours = new Map();
    /** @param {number[]} bundle */
    const length = (bundle) => distance(...this.ends(bundle[0]));
    const bundles = this.obstacles.length ? [...new Set(this.lanes.bundle)] : [];
    const blocked = bundles.filter((bundle) => length(bundle) > 0 && this.#intrusion(bundle, 0) > 0);
    /** @type {Point[][]} */
    const arches = [];
    for (const bundle of blocked.sort((one, other) => length(one) - length(other))) {
      /** @param {number} detour */
      const paths = (detour) => this.#routed(bundle).map((edge) => sampled(this.#lane(edge, detour)).slice(1, -1));
      /** @param {number} detour */
      const crowding = (detour) =>
        paths(detour)
          .flat()
          .filter((point) => arches.some((arch) => distanceToPath(point, arch) < ARCH_GAP)).length;
      const possible = DETOURS.filter((detour) => Math.abs(detour) <= length(bundle) * 0.4);
      const detour = minBy(
        possible,
        (tried) => this.#intrusion(bundle, tried) + Math.abs(tried) / 25 + 2 * crowding(tried),
      );
      detours.set(bundle, detour);
      arches.push(...paths(detour));
    }
    return detours;
  }

  /** @param {number} edge @param {number} detour */
  #lane(edge, detour) {
    const drawn = this.#drawnOf(this.lanes.bundle[edge]);
    const width = Math.min(this.obstacles.length ? LANE_WIDTH : DENSE_LANE_WIDTH, MAX_BUNDLE_WIDTH / drawn.length);
    /** Edges with the same bend, or with none, fan out side by side. @param {number} one */
    const fanOf = (one) => {
      const bend = this.#bendOffset(one);
      const fan = this.shaped.size ? drawn.filter((other) => this.#bendOffset(other) === bend) : drawn;
      const place = fan.length && Math.max(fan.indexOf(this.drawnAs(one)), 0) - (fan.length - 1) / 2;
      return { offset: (bend ?? 0) + place * width, size: fan.length };
    };
    const { offset, size } = fanOf(edge);
    const bent = size === drawn.length || this.isBent(edge) ? [] : drawn.filter((other) => this.isBent(other));
    const shift = bent.length
      ? clearOf(
          bent.map((other) => fanOf(other).offset),
          detour,
          ((size + 0.9) * width) / 2,
        )
      : detour;
    return bentCurve(...this.ends(edge), this.#side(edge) * (offset + shift));
  }

  /** Offsets in a bundle are measured to the right of the way from its lower node to its higher one. @param {number} edge */
  #side(edge) {
    return this.lanes.tails[edge] < this.lanes.heads[edge] ? 1 : -1;
  }

  /** The offset of a bent edge's middle, or null. @param {number} edge */
  #bendOffset(edge) {
    const bend = this.shaped.get(edge)?.bend;
    return bend === undefined ? null : -bend * this.#side(edge) * distance(...this.ends(edge));
  }

  /** @param {number[]} bundle */
  #routed(bundle) {
    return bundle.filter((edge) => !this.isBent(edge));
  }

  /** The edges that have a lane of their own. @param {number[]} bundle */
  #drawnOf(bundle) {
    const drawn = this.#drawn.get(bundle) ?? bundle.filter((edge) => this.drawnAs(edge) === edge);
    this.#drawn.set(bundle, drawn);
    return drawn;
  }

  /** How far the bundle would cut into other bodies. @param {number[]} bundle @param {number} detour */
  #intrusion(bundle, detour) {
    const [from, to] = this.ends(bundle[0]);
    const length = distance(from, to);
    let total = 0;
    for (const edge of this.#routed(bundle)) {
      const path = sampled(this.#lane(edge, detour), Math.min(Math.ceil(length / 16) + 1, 60));
      const near = boundsOf(path, 120);
      for (const body of this.obstacles) {
        if (body === from || body === to || !contains(near, body)) continue;
        total += path.reduce((worst, { x, y }) => Math.max(worst, CLEARANCE - distanceToRim(body, x, y)), 0);
      }
    }
    return total;
  }

  /** Away from the node's other edges. @param {number} node */
  #loopAngle(node) {
    if (!this.obstacles.length) return LOOP_ANGLES[0];
    const { tails, heads } = this.lanes;
    const { x, y } = this.bodies[node];
    const others = tails.flatMap((tail, edge) =>
      (tail === node) !== (heads[edge] === node) ? [tail + heads[edge] - node] : [],
    );
    const taken = others.map((other) => Math.atan2(this.bodies[other].y - y, this.bodies[other].x - x));
    return minBy(LOOP_ANGLES, (angle) =>
      taken.reduce((sum, used) => sum + Math.max(Math.cos(angle - used) - 0.3, 0), 0),
    );
  }
}
