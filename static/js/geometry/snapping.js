// Snaps a dragged node to the rows and columns of other nodes.

import { boundsOf, minBy } from "./plane.js";

/**
 * @import { Point } from "./plane.js"
 * @typedef {[Point, Point]} Guide the two ends of a line through nodes that are aligned
 */

/** How far a guide reaches past its outermost nodes. */
const OVERHANG = 48;

/**
 * @param {Point} point @param {Point[]} others @param {number} reach how near a row or column must be
 * @returns {{point: Point, guides: Guide[]}}
 */
export function snapped(point, others, reach) {
  /** @param {"x" | "y"} axis */
  function nearest(axis) {
    const best = minBy(others, (other) => Math.abs(other[axis] - point[axis]));
    return best && Math.abs(best[axis] - point[axis]) <= reach ? best[axis] : null;
  }
  const [column, row] = [nearest("x"), nearest("y")];
  const at = { x: column ?? point.x, y: row ?? point.y };
  /** @type {Guide[]} */
  const guides = [];
  if (column !== null) {
    const { top, bottom } = boundsOf([at, ...others.filter(({ x }) => x === column)], OVERHANG);
    guides.push([
      { x: column, y: top },
      { x: column, y: bottom },
    ]);
  }
  if (row !== null) {
    const { left, right } = boundsOf([at, ...others.filter(({ y }) => y === row)], OVERHANG);
    guides.push([
      { x: left, y: row },
      { x: right, y: row },
    ]);
  }
  return { point: at, guides };
}
