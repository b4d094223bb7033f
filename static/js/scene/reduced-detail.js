// The scene of a graph that is too dense or too far off to show everything: marked edges in front, the rest behind,
// and only as much detail as the part in view has room and time for.

import { boxOf, NODE_RADIUS } from "../geometry/bodies.js";
import { partIn } from "../geometry/curves.js";
import { LabelPlacer } from "../geometry/labels.js";
import { contains, distance, expanded, overlap } from "../geometry/plane.js";
import { backdropOf, backgroundEdges } from "./background-edges.js";
import { edgeShapes, pillWidth, scaled, weightShapes } from "./edge-shapes.js";
import { badgeShapes } from "./full-detail.js";
import { markedEdges, spotlight } from "./marked-edges.js";
import { bodyShapes, bodyStyle } from "./node-shapes.js";
import { ringShapes } from "./rings.js";
import { addTo, LAYER } from "./shapes.js";
import { isDimmed } from "./styles.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions, Picture } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

const ZOOM_FOR = { outlines: 0.25, fewWeights: 0.35, weights: 0.55 };
const MAX = { outlines: 12, labelledFromAfar: 100 };
/** Screen pixels of edge, beyond its weight's width, that must stay in sight for its direction to show. */
const MIN_LINE = 16;

/** A graph that is not dense is drawn whole, so that a gesture can move its shapes. */
const EVERYWHERE = { left: -1e12, top: -1e12, right: 1e12, bottom: 1e12 };

/** How much thicker than in a small drawing an edge is, so that it is still a line from afar. @param {number} zoom */
export const thicknessAt = (zoom) => Math.max(0.75, 0.38 / zoom);

/** @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} whole @returns {Picture} */
export function reducedDetailPicture(geometry, marks, whole) {
  const { bodies } = geometry;
  const { zoom, unlimitedDetail, dragged } = whole;
  const options = { ...whole, box: geometry.dense ? expanded(whole.box, 2 * NODE_RADIUS) : EVERYWHERE };
  const around = expanded(options.box, 150 / Math.min(zoom, 0.7));
  const sets = geometry.shown.filter(
    (set) => contains(around, bodies[set]) && overlap(options.box, boxOf(bodies[set])) && !dragged?.has(set),
  );
  const named = sets.filter((set) => bodies[set].fontSize !== 0);
  // A change of font is dear.
  named.sort((one, other) => Number(bodies[one].minor ?? 0) - Number(bodies[other].minor ?? 0));
  const [quiet, marked] = [backgroundEdges(geometry, marks, options), markedEdges(geometry, marks, options)];
  const drawn = [...marked.full, ...quiet.edges];
  const [far, reach, thickness] = [zoom < ZOOM_FOR.weights, expanded(options.box, 60), thicknessAt(zoom)];

  /** @type {Shape[][]} */
  const parts = [marked.lines, far && !dragged ? spotlight(geometry, marks, zoom) : [], dots(geometry, marks, sets)];
  for (const set of named) parts.push(bodyShapes(geometry, marks, set));
  for (const edge of drawn) {
    const [curve, highlighted] = [partIn(geometry.routes.curve(edge), reach), marks.highlighted?.edges.has(edge)];
    parts.push(
      edgeShapes(geometry, marks, edge, { curve, thickness: highlighted ? Math.max(1, 0.8 / zoom) : thickness }),
    );
  }

  // Weights and tags keep their size on screen, so that zooming in makes room for more of them.
  const labelScale = unlimitedDetail ? 1 : 0.88 / zoom;
  const roomy = !far || (zoom >= ZOOM_FOR.fewWeights && sets.length <= MAX.labelledFromAfar);
  const obstacles = (roomy ? sets : named).map((set) => bodies[set]);
  const placer = new LabelPlacer(obstacles, [], labelScale);
  if (roomy) parts.push(badgeShapes(geometry, marks, named, placer));
  /** @type {Picture["labels"]} */
  const labels = new Map();
  for (const edge of drawn) {
    const subject = marks.glowing.has(edge) || marks.highlighted?.edges.has(edge) || marks.edge(edge) === "candidate";
    if (!subject && (!roomy || (far && isDimmed(marks, edge)))) continue;
    const [{ text, old }, curve] = [marks.label(edge), geometry.routes.curve(edge)];
    const width = pillWidth(text, old);
    if (far && distance(curve[0], curve[3]) < width * labelScale + MIN_LINE / zoom) continue;
    const at = placer.clearOnCurve(curve, width, labelScale, options.box);
    if (!at) continue;
    labels.set(edge, at);
    parts.push(scaled(weightShapes(geometry, marks, edge, at), at, labelScale));
  }
  parts.push(outlines(geometry, marks, options, placer));
  return { shapes: parts.flat(), labels, labelScale, backdrop: quiet.all ? null : backdropOf(geometry, options) };
}

/** @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} options @param {LabelPlacer} placer */
function outlines({ plain }, { nest, top, rings }, { zoom, box, moving, dragged, unlimitedDetail }, placer) {
  if (!nest || top) return [];
  // Of a deep nest only the outermost sets: among this many nodes, more would read as contour lines.
  const outer = rings.filter(({ depth = 1, look }) => depth <= 2 || look);
  if (zoom < ZOOM_FOR.outlines || moving) return ringShapes(plain, nest, outer, null, dragged);
  const seen = outer.filter(({ set }) => nest.nodes(set).some((node) => contains(box, plain.bodies[node])));
  return ringShapes(plain, nest, seen, seen.length <= MAX.outlines || unlimitedDetail ? placer : null);
}

/** The nodes that have no room for a name. @param {GraphGeometry} geometry @param {Marks} marks @param {number[]} sets @returns {Shape[]} */
function dots({ bodies }, marks, sets) {
  /** @type {Map<string, Body[]>} */
  const byColour = new Map();
  for (const set of sets) {
    if (bodies[set].fontSize !== 0) continue;
    const { stroke, double } = bodyStyle(marks, set);
    addTo(byColour, stroke === "ink" && !double ? "muted" : stroke, bodies[set]);
  }
  return Array.from(byColour, ([fill, centres]) => {
    const radius = centres[0].radius * (fill === "muted" || fill === "faint" ? 1 : 1.3);
    return { kind: "dots", key: `dots ${fill}`, layer: LAYER.dot, centres, radius, fill };
  });
}
