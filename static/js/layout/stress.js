// Places a connected graph so that distances in the plane match distances in the graph, an edge being 1 long.
// Pairs are moved towards their distance in random order, in ever smaller steps (Zheng, Pawar and Goodman). In a large
// graph, a few pivot nodes represent all the distant nodes.

import { norm } from "../geometry/plane.js";

/** @import { Point } from "../geometry/plane.js" */

const ALL_PAIRS_UP_TO = 450;
const MAX_TERMS = 600_000;

/** @param {number[][]} neighbours @param {number} start */
function distancesFrom(neighbours, start) {
  const distances = new Int32Array(neighbours.length).fill(-1);
  distances[start] = 0;
  const queue = [start];
  for (const node of queue) {
    for (const other of neighbours[node]) {
      if (distances[other] >= 0) continue;
      distances[other] = distances[node] + 1;
      queue.push(other);
    }
  }
  return distances;
}

/**
 * Four numbers per term: two nodes, their distance, and how many nodes the second represents (0: both nodes move).
 * @param {number[][]} neighbours
 */
function termsOf(neighbours) {
  const count = neighbours.length;
  /** @type {number[]} */
  const terms = [];
  if (count <= ALL_PAIRS_UP_TO) {
    for (let node = 1; node < count; node++) {
      const distances = distancesFrom(neighbours, node);
      for (let other = 0; other < node; other++) terms.push(node, other, distances[other], 0);
    }
    return Int32Array.from(terms);
  }
  const pivots = Math.max(12, Math.min(100, Math.floor(MAX_TERMS / count)));
  const nearest = new Int32Array(count).fill(count);
  for (let round = 0, pivot = 0; round < pivots; round++) {
    const [from, distances] = [pivot, distancesFrom(neighbours, pivot)];
    for (let node = 0; node < count; node++) {
      if (distances[node] > 1) terms.push(node, from, distances[node], Math.ceil(count / pivots / 2));
      nearest[node] = Math.min(nearest[node], distances[node]);
    }
    pivot = nearest.reduce((far, distance, node) => (distance > nearest[far] ? node : far), 0);
  }
  for (const [node, others] of neighbours.entries())
    for (const other of others) if (other < node) terms.push(node, other, 1, 0);
  return Int32Array.from(terms);
}

/**
 * @param {number[][]} neighbours
 * @param {() => number} random
 * @param {(fraction: number) => void} progress
 * @returns {Point[]}
 */
export function stressLayout(neighbours, random, progress) {
  const terms = termsOf(neighbours);
  const order = Int32Array.from({ length: terms.length / 4 }, (_, term) => 4 * term);
  const [x, y] = [Float64Array.from(neighbours, random), Float64Array.from(neighbours, random)];
  const longest = order.reduce((most, term) => Math.max(most, terms[term + 2]), 1);
  const rounds = neighbours.length > ALL_PAIRS_UP_TO ? 24 : 40;
  for (let round = 0; round < rounds; round++) {
    const stepSize = longest ** 2 * (0.03 / longest ** 2) ** (round / (rounds - 1));
    for (let index = order.length - 1; index >= 0; index--) {
      const pick = Math.floor(random() * (index + 1));
      const term = order[pick];
      order[pick] = order[index];
      order[index] = term;
      const one = terms[term];
      const other = terms[term + 1];
      const wanted = terms[term + 2];
      const represents = terms[term + 3];
      const dx = x[one] - x[other];
      const dy = y[one] - y[other];
      const length = norm(dx, dy) || 1e-9;
      const pull = (Math.min((stepSize * (represents || 1)) / (wanted * wanted), 1) * (length - wanted)) / length / 2;
      x[one] -= dx * pull;
      y[one] -= dy * pull;
      if (represents) continue;
      x[other] += dx * pull;
      y[other] += dy * pull;
    }
    progress(round / rounds);
  }
  return Array.from(x, (value, node) => ({ x: value, y: y[node] }));
}
