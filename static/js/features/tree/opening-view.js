// Whether a drawing that is being opened is better read as a tree.

import { drawingBounds } from "../../canvas/scene/scene.js";
import { fitted } from "../../canvas/viewport.js";
import { NAME_SIZE } from "../../geometry/bodies.js";
import { graphOf } from "../../model/graph.js";
import { DEFAULT_VIEW } from "../../model/view.js";

/**
 * @import { Box } from "../../geometry/plane.js"
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 */

const LEGIBLE = 11;
/** So few nodes are a drawing to look at and edit, even where a phone makes their names small. */
const MOST_NODES_ALWAYS_DRAWN = 30;

/** Tree, with the Answer tab, if names would be too small with the whole drawing in view. @param {Doc} doc @param {Box} clearing @returns {View} */
export function openingView(doc, clearing) {
  if (doc.nodes.length <= MOST_NODES_ALWAYS_DRAWN || !doc.edges.length) return DEFAULT_VIEW;
  const { zoom } = fitted(drawingBounds(graphOf(doc), doc.nodes), clearing);
  return zoom * NAME_SIZE >= LEGIBLE ? DEFAULT_VIEW : { ...DEFAULT_VIEW, tree: true, tab: "answer" };
}
