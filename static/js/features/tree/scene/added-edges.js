// The edges that would be added to the answer. The layout reserves no space for them, so they curve across it.

import { clamp } from "../../../geometry/plane.js";
import { LAYER } from "../../../scene/shapes.js";
import { edgeStyle } from "../../../scene/styles.js";
import { PILL_HEIGHT } from "../layout/measures.js";

/**
 * @import { Item } from "../layout/tree-layout.js"
 * @import { Shape } from "../../../scene/shapes.js"
 * @typedef {{edge: number, from: Item, to: Item, directed: boolean}} AddedEdge an end is a name, or the count that hides it
 */

const HEAD = { length: 7, halfWidth: 4 };
/** How far a curve keeps its direction at an end: within one row, and at most. */
const SWING = { level: 12, most: 70 };

/** @param {AddedEdge[]} addedEdges @param {{top: number, bottom: number}} [band] in view @returns {Shape[]} */
export function addedEdgeShapes(addedEdges, band) {
  /** @param {AddedEdge} addedEdge */
  function inView({ from, to }) {
    const reach = PILL_HEIGHT + SWING.level;
    return !band || (Math.max(from.y, to.y) + reach >= band.top && Math.min(from.y, to.y) - reach <= band.bottom);
  }
  return addedEdges.filter(inView).map(arrow);
}

/**
 * Between the sides that face each other, or under the row that both ends are in.
 * @param {AddedEdge} addedEdge @returns {Shape}
 */
function arrow({ edge, from, to, directed }) {
  const drop = to.y - from.y;
  const [leaving, entering] = [drop < 0 ? -1 : 1, drop > 0 ? -1 : 1];
  const swing = clamp(Math.abs(drop) / 2 - PILL_HEIGHT, drop ? 0 : SWING.level, SWING.most);
  /**
   * A little off the middle, so that edges in and out of one name stay apart.
   * @param {Item} item @param {Item} other
   */
  const facing = ({ left, right }, other) => (left + right) / 2 + 4 * Math.sign(other.left - left);
  const start = { x: facing(from, to), y: from.y + (leaving * PILL_HEIGHT) / 2 };
  const tip = { x: facing(to, from), y: to.y + (entering * PILL_HEIGHT) / 2 };
  const neck = { x: tip.x, y: tip.y + (directed ? entering * HEAD.length : 0) };
  return {
    kind: "arrow",
    key: `added-edge ${edge}`,
    // Drawn over the nodes that it passes, or they would look like its ends.
    layer: LAYER.label,
    shaft: [start, { x: start.x, y: start.y + leaving * swing }, { x: neck.x, y: neck.y + entering * swing }, neck],
    head: directed ? [tip, { x: neck.x - HEAD.halfWidth, y: neck.y }, { x: neck.x + HEAD.halfWidth, y: neck.y }] : [],
    stroke: edgeStyle("added").stroke,
    width: 2,
  };
}
