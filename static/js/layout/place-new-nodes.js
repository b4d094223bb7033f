// Finds positions for new nodes without moving the other nodes.

import { boxOf } from "../geometry/bodies.js";
import { BoxGrid } from "../geometry/box-grid.js";
import { boundsOf, centreOf, crosses, distance, distanceToSegment, meanOf, minBy } from "../geometry/plane.js";
import { isPlaced } from "../model/document.js";
import { movedTo } from "../model/edits.js";
import { Graph } from "../model/graph.js";
import { bodyOf, claimNear } from "./spacing.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Doc, Node } from "../model/document.js"
 */

const LENGTH = 160;
const GAP = 50;
const CAREFUL_UP_TO = 400;
const AROUND = [1, 1.5, 0.5, 2.2].flatMap((reach) =>
  Array.from({ length: 12 }, (_, hour) => ({
    x: reach * LENGTH * Math.cos((hour * Math.PI) / 6),
    y: reach * LENGTH * Math.sin((hour * Math.PI) / 6),
  })),
);

/** @param {Doc} doc @returns {Node[]} */
export function withNewNodesPlaced(doc) {
  const nodes = [...doc.nodes];
  const { tails, heads } = new Graph(doc);
  const neighbours = nodes.map(() => /** @type {number[]} */ ([]));
  for (const [edge, tail] of tails.entries()) {
    neighbours[tail].push(heads[edge]);
    neighbours[heads[edge]].push(tail);
  }
  const grid = new BoxGrid();
  for (const node of nodes.filter(isPlaced)) grid.add(boxOf(bodyOf(node), GAP / 2));
  const middle = centreOf(boundsOf(nodes.filter(isPlaced)));
  const careful = nodes.length + tails.length <= CAREFUL_UP_TO;

  /** @param {Point} spot @param {Point[]} joined */
  function placementCost(spot, joined) {
    let cost =
      distance(spot, middle) / LENGTH / 8 +
      joined.reduce((sum, other) => sum + (distance(spot, other) / LENGTH - 1) ** 2, 0);
    for (const other of nodes.filter(isPlaced)) {
      cost += 12 * Math.max(1 - distance(spot, other) / (0.85 * LENGTH), 0);
      for (const end of joined) cost += end !== other && distanceToSegment(other, spot, end) < 45 ? 2 : 0;
    }
    for (const [edge, tail] of tails.entries()) {
      const [from, to] = [nodes[tail], nodes[heads[edge]]];
      cost +=
        (distanceToSegment(spot, from, to) < 55 ? 3 : 0) + joined.filter((end) => crosses(spot, end, from, to)).length;
    }
    return cost;
  }

  // Works outwards from the placed nodes, so that a new chain starts beside the node it is attached to.
  const queue = nodes.flatMap((node, index) => (isPlaced(node) ? neighbours[index] : []));
  for (let next = 0, unanchored = 0; unanchored < nodes.length; ) {
    const index = next < queue.length ? queue[next++] : unanchored++;
    if (isPlaced(nodes[index])) continue;
    const joined = neighbours[index].map((other) => nodes[other]).filter(isPlaced);
    const anchor = joined.length ? meanOf(joined) : middle;
    const spots = [anchor, ...AROUND.map(({ x, y }) => ({ x: anchor.x + x, y: anchor.y + y }))];
    const spot = careful ? minBy(spots, (tried) => placementCost(tried, joined)) : spots[1 + (index % 12)];
    nodes[index] = movedTo(nodes[index], claimNear(grid, bodyOf({ ...nodes[index], ...spot }), GAP));
    for (const other of neighbours[index]) queue.push(other);
  }
  return nodes;
}
