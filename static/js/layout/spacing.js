// Keeping nodes apart.

import { bodyAt, boxOf, stretchFor } from "../geometry/bodies.js";
import { BoxGrid } from "../geometry/box-grid.js";
import { boundsOf, centreOf, distance, norm } from "../geometry/plane.js";
import { isPlaced } from "../model/document.js";
import { movedTo } from "../model/edits.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { Node } from "../model/document.js"
 */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The distance from rim to rim. @param {Body} one @param {Body} other */
export function gapBetween(one, other) {
  return (
    norm(Math.max(Math.abs(one.x - other.x) - one.stretch - other.stretch, 0), one.y - other.y) -
    one.radius -
    other.radius
  );
}

/**
 * Finds the first free position on a spiral around the body, and reserves it in the grid.
 * @param {BoxGrid} grid
 * @param {Body} body
 * @param {number} gap
 * @returns {Point}
 */
export function claimNear(grid, body, gap) {
  // The steps grow, so that the search stays fast when thousands of nodes start at one point.
  for (let turn = 0; ; turn += 1 + Math.floor(turn / 60)) {
    const reach = 14 * Math.sqrt(turn);
    const moved = {
      ...body,
      x: body.x + reach * Math.cos(turn * GOLDEN_ANGLE),
      y: body.y + reach * Math.sin(turn * GOLDEN_ANGLE),
    };
    if (grid.covered(boxOf(moved, gap / 2))) continue;
    grid.add(boxOf(moved, gap / 2));
    return { x: moved.x, y: moved.y };
  }
}

/** Moves bodies in place until their rims are `gap` apart. @param {Body[]} bodies @param {number} gap */
export function separate(bodies, gap) {
  // Pushing nodes apart evenly is slow but keeps symmetry, so it is done for small drawings only.
  for (let round = 0; round < (bodies.length <= 400 ? 60 : 0); round++) {
    let crowded = false;
    for (const [index, one] of bodies.entries()) {
      for (const other of bodies.slice(0, index)) {
        const lack = gap + 1 - gapBetween(one, other);
        if (lack <= 1) continue;
        crowded = true;
        const push = lack / 2 / (distance(one, other) || 1);
        const [dx, dy] = [(one.x - other.x || 0.1) * push, (one.y - other.y || 0.1) * push];
        Object.assign(one, { x: one.x + dx, y: one.y + dy });
        Object.assign(other, { x: other.x - dx, y: other.y - dy });
      }
    }
    if (!crowded) return;
  }
  const [grid, centre] = [new BoxGrid(), centreOf(boundsOf(bodies))];
  for (const body of [...bodies].sort((one, other) => distance(one, centre) - distance(other, centre))) {
    Object.assign(body, claimNear(grid, body, gap / 2));
  }
}

/**
 * A file's positions, in the same arrangement but at a scale that suits the nodes. Positions that are all the same
 * count as none.
 * @param {Node[]} nodes @param {boolean} ours whether they were made for this editor, so they are rescaled only if nodes overlap
 * @returns {Node[]}
 */
export function rescaled(nodes, ours) {
  const placed = nodes.filter(isPlaced);
  if (placed.length < 2) return nodes;
  const sample = placed.filter((_, index) => index % Math.ceil(placed.length / 200) === 0);
  const gaps = sample.map((node) =>
    placed.reduce((least, other) => Math.min(least, distance(node, other) || least), Number.POSITIVE_INFINITY),
  );
  const usual = gaps.sort((one, other) => one - other)[Math.floor(gaps.length / (placed.length > 20 ? 2 : 4))];
  if (!Number.isFinite(usual)) return nodes.map((node) => ({ ...node, x: Number.NaN, y: Number.NaN }));
  const wanted =
    (placed.length > 20 ? 85 : 115) + (2 * sample.reduce((sum, { id }) => sum + stretchFor(id), 0)) / sample.length;
  if (ours ? usual > 20 : usual > 0.55 * wanted && usual < 4 * wanted) return nodes;
  const { left, top, right, bottom } = boundsOf(placed);
  const scale = Math.min(wanted / usual, 1e6 / Math.max(right - left, bottom - top));
  return nodes.map((node) => movedTo(node, { x: (node.x - left) * scale, y: (node.y - top) * scale }));
}

/** @param {Node} node */
export function bodyOf(node) {
  return bodyAt(node, stretchFor(node.id));
}
