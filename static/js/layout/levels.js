// Arranges an answer as trees: from the root down or, when that would be too wide to read, from the root outwards.

import { bodyAt, NODE_RADIUS } from "../geometry/bodies.js";
import { packed } from "./packing.js";
import { separate } from "./spacing.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Job } from "./worker.js"
 */

const LEVEL = 125;
const MAX_WIDTH = 3200;

/** @param {Job} job @param {number[]} edges @returns {Point[]} */
export function levelLayout({ stretches, tails, heads }, edges) {
  const children = stretches.map(() => /** @type {number[]} */ ([]));
  const entered = new Set(edges.map((edge) => heads[edge]));
  for (const edge of edges) children[tails[edge]].push(heads[edge]);
  const bodies = stretches.map((stretch) => bodyAt({ x: 0, y: 0 }, stretch));
  const gap = stretches.length > 40 ? 30 : 130;
  const widths = stretches.map((stretch) => 2 * (stretch + NODE_RADIUS) + gap);

  const trees = stretches.flatMap((_, root) => {
    if (entered.has(root)) return [];
    const nodes = [root];
    for (const node of nodes) for (const child of children[node]) nodes.push(child);
    /** @param {number} node */
    const below = (node) => children[node].reduce((sum, child) => sum + widths[child], 0);
    for (const node of [...nodes].reverse()) widths[node] = Math.max(widths[node], below(node));
    for (const node of nodes) {
      let left = bodies[node].x - below(node) / 2;
      for (const child of children[node]) {
        Object.assign(bodies[child], { x: left + widths[child] / 2, y: bodies[node].y + LEVEL });
        left += widths[child];
      }
    }
    const [width, height] = [widths[root], bodies[nodes[nodes.length - 1]].y];
    if (width > MAX_WIDTH && width > 3 * height) {
      const stretch = Math.max(1, width / (2 * Math.PI) / height);
      for (const node of nodes) {
        const [angle, radius] = [(2 * Math.PI * bodies[node].x) / width, Math.sqrt(bodies[node].y * height) * stretch];
        Object.assign(bodies[node], { x: radius * Math.sin(angle), y: radius * Math.cos(angle) });
      }
      separate(
        nodes.map((node) => bodies[node]),
        16,
      );
    }
    return [nodes];
  });
  return packed(bodies, trees);
}
