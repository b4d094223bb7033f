// The nodes that are being dragged in a large graph, and their edges. They are drawn over a picture of the rest.

import { memo } from "../model/memo.js";
import { MAX_COUNT } from "./detail.js";
import { edgeLines, edgeShapes } from "./edge-shapes.js";
import { nodeShapes } from "./node-shapes.js";
import { thicknessAt } from "./reduced-detail.js";
import { addTo, LAYER } from "./shapes.js";
import { edgeStyle, isBackground } from "./styles.js";

/**
 * @import { Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @import { Scene } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

const edgesAt = memo((/** @type {Graph} */ { tails, heads }, /** @type {ReadonlySet<number>} */ nodes) =>
  [...tails.keys()].filter((edge) => nodes.has(tails[edge]) || nodes.has(heads[edge])),
);

/**
 * @param {Scene} scene built without the dragged nodes @param {ReadonlySet<number>} dragged
 * @param {Node[]} nodes where they are now @param {number} zoom
 * @returns {{scene: Scene, shapes: Shape[]}} the scene with its geometry brought up to date, and the missing shapes
 */
export function draggedShapes(scene, dragged, nodes, zoom) {
  const { marks } = scene;
  const bodies = [...scene.geometry.bodies];
  for (const node of dragged) bodies[node] = { ...bodies[node], x: nodes[node].x, y: nodes[node].y };
  const geometry = scene.geometry.withBodies(bodies, scene.geometry.edgePairs);

  const shapes = [...dragged].flatMap((node) => nodeShapes(geometry, marks, node));
  /** @type {Map<string, number[]>} */
  const lines = new Map();
  let arrows = 0;
  for (const edge of edgesAt(geometry.graph, dragged)) {
    if (!geometry.draws(edge)) continue;
    const mark = marks.edge(edge);
    if (isBackground(mark)) addTo(lines, "faint", edge);
    else if (arrows++ >= MAX_COUNT.draggedArrows) addTo(lines, edgeStyle(mark).stroke, edge);
    else shapes.push(...edgeShapes(geometry, marks, edge, { thickness: thicknessAt(zoom) }));
  }
  for (const [stroke, edges] of lines)
    shapes.push(edgeLines(`dragged ${stroke}`, LAYER.edge, geometry.routes, edges, stroke, 0));
  return { scene: { ...scene, geometry }, shapes };
}
