import { boxOf } from "../geometry/bodies.js";
import { boundsOf, cornersOf } from "../geometry/plane.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Point } from "../geometry/plane.js"
 */

const MARGIN = 30;

/**
 * Packs separately laid out components into rows, tallest first.
 * @param {Body[]} bodies
 * @param {number[][]} parts
 * @returns {Point[]}
 */
export function packed(bodies, parts) {
  const boxes = parts.map((nodes) => {
    const corners = nodes.flatMap((node) => cornersOf(boxOf(bodies[node])));
    const { left, top, right, bottom } = boundsOf(corners, MARGIN);
    return { nodes, left, top, width: right - left, height: bottom - top };
  });
  boxes.sort((one, other) => other.height - one.height);
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const rowWidth = boxes.reduce((most, { width }) => Math.max(most, width), Math.sqrt(area * 1.7));
  /** @type {Point[]} */
  const points = new Array(bodies.length);
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { nodes, left, top, width, height } of boxes) {
    if (x && x + width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight, 0];
    for (const node of nodes)
      points[node] = { x: Math.round(bodies[node].x - left + x), y: Math.round(bodies[node].y - top + y) };
    x += width;
    rowHeight = Math.max(rowHeight, height);
  }
  return points;
}
