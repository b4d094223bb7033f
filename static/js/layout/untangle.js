// Improves a small layout: tries other positions for each node, and keeps those with fewer crossings and less crowding.

import { crosses, distance, distanceToSegment } from "../geometry/plane.js";
import { gapBetween } from "./spacing.js";

/** @import { Body } from "../geometry/bodies.js" */

const TRIES_A_ROUND = 24;
const ROUNDS = 8;

/**
 * The cost of one node's crossings and near misses, where a crossing costs 1.
 * @param {Body[]} bodies
 * @param {number[][]} pairs
 * @param {number} node
 */
function costAt(bodies, pairs, node) {
  const body = bodies[node];
  /** @param {Body} passed @param {number} from @param {number} to */
  const grazing = (passed, from, to) =>
    Math.max(1 - distanceToSegment(passed, bodies[from], bodies[to]) / (44 + passed.stretch / 2), 0) * 3;
  let penalty = 0;
  for (const [from, to] of pairs) {
    if (from !== node && to !== node) {
      penalty += grazing(body, from, to);
      continue;
    }
    for (const [one, other] of pairs) penalty += Number(crosses(bodies[from], bodies[to], bodies[one], bodies[other]));
    for (let other = 0; other < bodies.length; other++)
      if (other !== from && other !== to) penalty += grazing(bodies[other], from, to);
  }
  return penalty;
}

/** @param {Body[]} bodies @param {number[][]} pairs */
export function crossingCost(bodies, pairs) {
  return bodies.reduce((sum, _, node) => sum + costAt(bodies, pairs, node), 0);
}

/**
 * Moves the bodies in place.
 * @param {Body[]} bodies
 * @param {number[][]} pairs
 * @param {number} length an edge's ideal length
 * @param {() => number} random
 */
export function untangle(bodies, pairs, length, random) {
  /** @param {number} node */
  const strain = (node) =>
    pairs.reduce(
      (sum, [from, to]) =>
        sum + (from === node || to === node ? 0.9 * (distance(bodies[from], bodies[to]) / length - 1) ** 2 : 0),
      0,
    );
  for (let round = 0; round < ROUNDS; round++) {
    for (let node = 0; node < bodies.length; node++) {
      const penalty = costAt(bodies, pairs, node);
      if (!penalty) continue;
      let [best, least] = [bodies[node], penalty + strain(node)];
      for (let attempt = 0; attempt < TRIES_A_ROUND; attempt++) {
        const [angle, reach] = [random() * 2 * Math.PI, length * 2 * random() ** 2];
        const tried = { ...best, x: best.x + reach * Math.cos(angle), y: best.y + reach * Math.sin(angle) };
        if (bodies.some((other, index) => index !== node && gapBetween(tried, other) < 56)) continue;
        bodies[node] = tried;
        const cost = costAt(bodies, pairs, node) + strain(node);
        if (cost < least) [best, least] = [tried, cost];
      }
      bodies[node] = best;
    }
  }
}
