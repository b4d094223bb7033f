// Chooses Graph or Tree for a drawing that is being opened.

import { fitted } from "../../geometry/viewport.js";
import { DEFAULT_VIEW } from "../../model/view.js";
import { isCrowded, MIN_ZOOM_FOR } from "../../scene/detail.js";
import { drawingOf } from "../../scene/drawing.js";
import { unnamedAt } from "../../scene/fit.js";
import { drawingBounds } from "../../scene/scene.js";

/**
 * @import { Box } from "../../geometry/plane.js"
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 */

/** Graphs this small open in Graph: always, or if most of their nodes' names can be shown. */
const MAX_NODES_DRAWN = { always: 15, ifNamed: 30 };
const MAX_FRACTION_UNNAMED = 0.25;

/**
 * Tree, with the Answer tab, if names would be lost with the whole drawing in view.
 * @param {Doc} doc @param {Box} freeArea @returns {View}
 */
export function openingView(doc, freeArea) {
  const { nodes, edges } = doc;
  const view = isCrowded(doc) ? { ...DEFAULT_VIEW, answerOnly: true } : DEFAULT_VIEW;
  if (nodes.length <= MAX_NODES_DRAWN.always || !edges.length) return view;
  const { zoom } = fitted(drawingBounds(drawingOf(doc)), freeArea);
  const legible =
    nodes.length > MAX_NODES_DRAWN.ifNamed
      ? zoom >= MIN_ZOOM_FOR.nodeBodies
      : unnamedAt(drawingOf(doc), zoom) <= MAX_FRACTION_UNNAMED * nodes.length;
  return legible ? view : { ...view, tree: true, tab: "answer" };
}
