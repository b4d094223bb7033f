// Tidy: each connected component gets a stress layout, is untangled if it is small, and is packed beside the others.

import { bodyAt } from "../geometry/bodies.js";
import { packed } from "./packing.js";
import { separate } from "./spacing.js";
import { stressLayout } from "./stress.js";
import { crossingCost, untangle } from "./untangle.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Job } from "./worker.js"
 */

const UNTANGLE_UP_TO = { nodes: 80, pairs: 170 };

/** The same numbers on every run, so that a graph always gets the same layout. */
function seededRandom() {
  let state = 20_240_607;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** @param {Job} job @param {(fraction: number) => void} progress @returns {Point[]} */
export function tidy(job, progress) {
  const { stretches } = job;
  const { neighbours, thinned } = skeleton(job);
  const random = seededRandom();
  const bodies = stretches.map((stretch) => bodyAt({ x: 0, y: 0 }, stretch));
  const meanStretch = stretches.reduce((sum, stretch) => sum + stretch, 0) / stretches.length;
  const length = (stretches.length > 120 ? 115 : stretches.length > 30 ? 150 : 180) + 1.3 * meanStretch;
  const parts = components(neighbours);
  let done = 0;
  for (const nodes of parts) {
    const local = new Map(nodes.map((node, index) => [node, index]));
    const adjacent = nodes.map((node) => neighbours[node].map((other) => local.get(other) ?? 0));
    const pairs = adjacent.flatMap((others, node) =>
      others.filter((other) => other > node).map((other) => [node, other]),
    );
    const small = nodes.length <= UNTANGLE_UP_TO.nodes && pairs.length <= UNTANGLE_UP_TO.pairs;
    /** @param {number} fraction */
    const report = (fraction) => nodes.length > 200 && progress((done + fraction * nodes.length) / stretches.length);

    const tries = Array.from({ length: small && nodes.length > 3 && parts.length < 50 ? 10 : 1 }, () => {
      const points = alignedHorizontally(stressLayout(adjacent, random, report));
      const spread = Math.max(
        length * (thinned ? 0.85 : pairs.length > 2 * nodes.length ? 1.2 : 1),
        crowdedScale(points, 92 + meanStretch),
      );
      const placed = points.map(({ x, y }, index) => bodyAt({ x: x * spread, y: y * spread }, stretches[nodes[index]]));
      separate(placed, small ? 56 : 22);
      return { placed, cost: small ? crossingCost(placed, pairs) : 0 };
    });
    const { placed } = tries.reduce((best, next) => (next.cost < best.cost ? next : best));
    if (small && parts.length < 50) untangle(placed, pairs, length, random);
    for (const [index, node] of nodes.entries()) bodies[node] = placed[index];
    done += nodes.length;
  }
  return packed(bodies, parts);
}

/**
 * Which nodes should be near each other. In a dense graph that would be all of them, so only each node's best entering
 * edges count, plus the best edges that keep the graph connected.
 * @param {Job} job
 */
function skeleton({ stretches, tails, heads, gains }) {
  const count = stretches.length;
  const pairs = new Set(tails.map((tail, edge) => Math.min(tail, heads[edge]) * count + Math.max(tail, heads[edge])));
  // A planar graph cannot have this many adjacent pairs.
  const thinned = pairs.size > Math.max(3 * count, 80);
  const order = tails.map((_, edge) => edge);
  if (thinned) order.sort((one, other) => gains[other] - gains[one] || 0);
  const sets = stretches.map(() => new Set());
  const [entered, leader] = [new Int32Array(count), Int32Array.from(stretches, (_, node) => node)];
  /** @param {number} node */
  function find(node) {
    let top = node;
    for (; leader[top] !== top; top = leader[top]) leader[top] = leader[leader[top]];
    return top;
  }
  for (const edge of order) {
    const [tail, head] = [tails[edge], heads[edge]];
    if (tail === head || (thinned && entered[head]++ >= 2 && find(tail) === find(head))) continue;
    leader[find(tail)] = find(head);
    sets[tail].add(head);
    sets[head].add(tail);
  }
  return { neighbours: /** @type {number[][]} */ (sets.map((set) => [...set])), thinned };
}

/** @param {number[][]} neighbours */
function components(neighbours) {
  const seen = new Uint8Array(neighbours.length);
  return neighbours.flatMap((_, start) => {
    if (seen[start]) return [];
    seen[start] = 1;
    const nodes = [start];
    for (const node of nodes) {
      for (const other of neighbours[node]) {
        if (!seen[other]) nodes.push(other);
        seen[other] = 1;
      }
    }
    return [nodes];
  });
}

/** The points centred, and rotated so that their long axis is horizontal. @param {Point[]} points */
function alignedHorizontally(points) {
  /** @param {(point: Point) => number} measure */
  const mean = (measure) => points.reduce((sum, point) => sum + measure(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const angle =
    Math.atan2(
      2 * mean(({ x, y }) => (x - cx) * (y - cy)),
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(({ x, y }) => ({ x: (x - cx) * cos + (y - cy) * sin, y: (y - cy) * cos - (x - cx) * sin }));
  // The first node, often the root, goes to the left and the top.
  const [flipX, flipY] = [turned[0].x > 0 ? -1 : 1, turned[0].y > 0 ? -1 : 1];
  return turned.map(({ x, y }) => ({ x: x * flipX, y: y * flipY }));
}

/**
 * The scale at which each of the inner half of the centred points has an area of `spacing` squared.
 * @param {Point[]} points
 * @param {number} spacing
 */
function crowdedScale(points, spacing) {
  const radii = Float64Array.from(points, ({ x, y }) => Math.hypot(x, y)).sort();
  return points.length < 8 ? 0 : (spacing * Math.sqrt(points.length / 2 / Math.PI)) / (radii[points.length >> 1] || 1);
}
