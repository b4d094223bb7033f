// Chooses Graph or Tree for a drawing that is being opened.

import { fitted } from "../../geometry/viewport.js";
import { graphOf } from "../../model/graph.js";
import { DEFAULT_VIEW } from "../../model/view.js";
import { MIN_ZOOM_FOR } from "../../scene/detail.js";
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
  if (nodes.length <= MAX_NODES_DRAWN.always || !edges.length) return DEFAULT_VIEW;
  const { zoom } = fitted(drawingBounds(graphOf(doc), nodes), freeArea);
  const legible =
    nodes.length > MAX_NODES_DRAWN.ifNamed
      ? zoom >= MIN_ZOOM_FOR.nodeBodies
      : unnamedAt(graphOf(doc), nodes, zoom) <= MAX_FRACTION_UNNAMED * nodes.length;
  return legible ? DEFAULT_VIEW : { ...DEFAULT_VIEW, tree: true, tab: "answer" };
}
