// The view of a whole drawing. From afar names keep their size, and so reach farther out than their nodes.

import { boundsOf, cornersOf, grown } from "../geometry/plane.js";
import { fitted } from "../geometry/viewport.js";
import { bareMarks } from "../marks/marks.js";
import { plainFigure } from "./graph-geometry.js";
import { LEGIBLE_ZOOM, plateReaches, platesAndDots } from "./map-labels.js";
import { drawingBounds } from "./scene.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 */

/** Making room zooms out, which makes the names reach farther yet, but less each time. */
const ROUNDS = 4;
/** Of the view's width, at each side: a very long name must not shrink the drawing to nothing. */
const MOST_OVERHANG = 0.16;

/** @param {Graph} graph @param {Node[]} nodes @param {Box} clearing @param {number} margin for outlines */
export function wholeView(graph, nodes, clearing, margin) {
  const box = grown(drawingBounds(graph, nodes), margin);
  const most = MOST_OVERHANG * (clearing.right - clearing.left);
  let view = fitted(box, clearing);
  for (let round = 0; round < ROUNDS && view.zoom < LEGIBLE_ZOOM; round++) {
    const { zoom } = view;
    const ends = plateReaches(graph.names).flatMap((reach, node) => {
      const [{ x, y }, half] = [nodes[node], Math.min(reach, most) / zoom];
      return [x - half, x + half].filter((end) => end < box.left || end > box.right).map((end) => ({ x: end, y }));
    });
    if (!ends.length) break;
    view = fitted(boundsOf([...cornersOf(box), ...ends]), clearing);
  }
  return view;
}

/** How many nodes are only dots at a zoom. @param {Graph} graph @param {Node[]} nodes @param {number} zoom */
export function unnamedAt(graph, nodes, zoom) {
  if (zoom >= LEGIBLE_ZOOM) return 0;
  const lens = { zoom, box: boundsOf(nodes), moving: null };
  const bodies = platesAndDots(plainFigure(graph, nodes, null, null), bareMarks(graph, []), lens);
  return bodies.filter(({ lettering }) => lettering === 0).length;
}
