// The viewport that shows a whole drawing. When zoomed out, names keep their size and reach beyond their nodes.

import { boundsOf, cornersOf, expanded } from "../geometry/plane.js";
import { fitted } from "../geometry/viewport.js";
import { plainMarks } from "../marks/marks.js";
import { MIN_ZOOM_FOR } from "./detail.js";
import { baseGeometry } from "./graph-geometry.js";
import { labelHalfWidths, labelsAndDots } from "./map-labels.js";
import { drawingBounds } from "./scene.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Drawing } from "./drawing.js"
 */

/** Making room zooms out, which makes the names reach farther yet, but less each time. */
const ROUNDS = 4;
/** Of the view's width, at each side: a very long name must not shrink the drawing to nothing. */
const MAX_OVERHANG = 0.16;

/** @param {Drawing} drawing @param {Box} freeArea @param {number} margin for outlines */
export function wholeView(drawing, freeArea, margin) {
  const { graph, nodes } = drawing;
  const box = expanded(drawingBounds(drawing), margin);
  const maxOverhang = MAX_OVERHANG * (freeArea.right - freeArea.left);
  let view = fitted(box, freeArea);
  for (let round = 0; round < ROUNDS && view.zoom < MIN_ZOOM_FOR.nodeBodies; round++) {
    const { zoom } = view;
    const ends = labelHalfWidths(graph.names).flatMap((reach, node) => {
      const [{ x, y }, half] = [nodes[node], Math.min(reach, maxOverhang) / zoom];
      return [x - half, x + half].filter((end) => end < box.left || end > box.right).map((end) => ({ x: end, y }));
    });
    if (!ends.length) break;
    view = fitted(boundsOf([...cornersOf(box), ...ends]), freeArea);
  }
  return view;
}

/** How many nodes are only dots at a zoom. @param {Drawing} drawing @param {number} zoom */
export function unnamedAt(drawing, zoom) {
  if (zoom >= MIN_ZOOM_FOR.nodeBodies) return 0;
  const options = { zoom, box: boundsOf(drawing.nodes), moving: null };
  const bodies = labelsAndDots(baseGeometry(drawing), plainMarks(drawing.graph, []), options);
  return bodies.filter(({ fontSize }) => fontSize === 0).length;
}
