// A drawing in small, for a card.

import { boundsOf } from "../../geometry/plane.js";
import { plainMarks, withEdges } from "../../marks/marks.js";
import { Graph } from "../../model/graph.js";
import { paintSvg } from "../../render/painters/svg.js";
import { screenPalette } from "../../render/palette.js";
import { drawingOf } from "../../scene/drawing.js";
import { edgeLines } from "../../scene/edge-shapes.js";
import { baseGeometry } from "../../scene/graph-geometry.js";
import { wholeScene } from "../../scene/scene.js";
import { LAYER } from "../../scene/shapes.js";
import { h } from "../../ui/dom.js";

/**
 * @import { Drawing } from "../../scene/drawing.js"
 * @import { Shape } from "../../scene/shapes.js"
 * @import { Doc } from "../../model/document.js"
 */

/** In nodes and edges. */
const MAX = { drawn: 600, sketched: 3000 };
/** A sketch's dots and lines, as a fraction of its size. */
const [DOT, LINE] = [0.007, 0.006];

/** @param {Doc} doc @param {number[]} bold */
export function thumbnail(doc, bold) {
  const size = doc.nodes.length + doc.edges.length;
  if (size > MAX.sketched || !doc.nodes.length) return h("div.thumbnail");
  const { shapes, box } = (size > MAX.drawn ? sketched : drawn)(drawingOf(doc, { graph: new Graph(doc) }), doc, bold);
  return h("div.thumbnail", { "aria-hidden": true, svg: paintSvg(shapes, box, screenPalette(), doc.title) });
}

/** @param {Drawing} drawing @param {Doc} doc @param {number[]} bold */
function drawn(drawing, { problem }, bold) {
  const { shapes, box } = wholeScene(drawing, withEdges(plainMarks(drawing.graph, problem.roots), [bold, "answer"]));
  return { shapes: shapes.filter(({ key }) => !key.startsWith("weight")), box };
}

/** Only dots and the bold edges, which is quick and all that would show. @param {Drawing} drawing @param {Doc} doc @param {number[]} bold */
function sketched(drawing, { nodes }, bold) {
  const { left, top, right, bottom } = boundsOf(nodes);
  const extent = Math.max((right - left) / 2, bottom - top);
  /** @type {Shape[]} */
  const shapes = [
    edgeLines("answer", LAYER.edge, baseGeometry(drawing).routes, bold, "good", LINE * extent),
    { kind: "dots", key: "nodes", layer: LAYER.dot, centres: nodes, radius: DOT * extent, fill: "ink" },
  ];
  return { shapes, box: boundsOf(nodes, extent / 20) };
}
