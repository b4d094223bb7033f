// New positions for a few chosen nodes: in a row, in a column, evenly spread, or on a circle. None puts a node on another.

import { boundsOf, distance, meanOf } from "../geometry/plane.js";
import { bodyOf } from "./spacing.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Node } from "../model/document.js"
 * @typedef {(nodes: Node[]) => Point[]} Alignment gives each node's new position
 */

/** From rim to rim: room for an arrow and its weight. */
const MIN_GAP = 50;

/** The nodes' indices, in the order of a value. @param {Node[]} nodes @param {(node: Node) => number} value */
function orderBy(nodes, value) {
  return [...nodes.keys()].sort((one, other) => value(nodes[one]) - value(nodes[other]));
}

/** The least distance between the centres of two nodes along an axis. @param {Node} one @param {Node} other @param {"x" | "y"} axis */
function minDistance(one, other, axis) {
  const bodies = [one, other].map(bodyOf);
  return bodies.reduce((sum, { radius, stretch }) => sum + radius + (axis === "x" ? stretch : 0), MIN_GAP);
}

/** @param {"x" | "y"} along @returns {Alignment} */
function inLine(along) {
  const across = along === "x" ? "y" : "x";
  return (nodes) => {
    const order = orderBy(nodes, (node) => node[along] + node[across] / 1e6);
    const places = nodes.map(({ x, y }) => ({ x, y }));
    for (const [rank, node] of order.entries()) {
      const previous = order[rank - 1];
      if (rank)
        places[node][along] = Math.max(
          places[node][along],
          places[previous][along] + minDistance(nodes[node], nodes[previous], along),
        );
    }
    const [before, after] = [meanOf(nodes), meanOf(places)];
    return places.map((place) => ({ ...before, [along]: place[along] + before[along] - after[along] }));
  };
}

export const inRow = inLine("x");
export const inColumn = inLine("y");

/** Equal steps between the two outermost nodes, in the direction in which the nodes reach farthest. @type {Alignment} */
export function spreadEvenly(nodes) {
  const { left, top, right, bottom } = boundsOf(nodes);
  const [axis, start, length] =
    right - left >= bottom - top
      ? /** @type {const} */ (["x", left, right - left])
      : /** @type {const} */ (["y", top, bottom - top]);
  const places = nodes.map(({ x, y }) => ({ x, y }));
  for (const [rank, node] of orderBy(nodes, (each) => each[axis]).entries())
    places[node][axis] = start + (rank * length) / (nodes.length - 1);
  return places;
}

/** The nodes keep their order around their centre, and the highest one goes to the top. @type {Alignment} */
export function onCircle(nodes) {
  const centre = meanOf(nodes);
  const step = (2 * Math.PI) / nodes.length;
  const side = nodes.reduce((most, node) => Math.max(most, minDistance(node, node, "x")), 0);
  const meanRadius = nodes.reduce((sum, node) => sum + distance(node, centre), 0) / nodes.length;
  const radius = Math.max(meanRadius, side / (2 * Math.sin(step / 2)));
  const order = orderBy(nodes, ({ x, y }) => Math.atan2(y - centre.y, x - centre.x));
  const highest = order.indexOf(orderBy(nodes, ({ y }) => y)[0]);
  const places = nodes.map(() => centre);
  for (const [rank, node] of order.entries()) {
    const angle = (rank - highest) * step;
    places[node] = { x: centre.x + radius * Math.sin(angle), y: centre.y - radius * Math.cos(angle) };
  }
  return places;
}
