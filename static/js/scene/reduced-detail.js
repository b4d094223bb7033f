// The scene of a graph that is too dense or zoomed too far out to show everything: marked edges in front, the rest behind,
// and only as much detail as fits in the view and can be painted in time.

import { boxOf, NODE_RADIUS } from "../geometry/bodies.js";
import { partIn } from "../geometry/curves.js";
import { LabelPlacer } from "../geometry/labels.js";
import { contains, distance, expanded, overlap } from "../geometry/plane.js";
import { backdropOf, backgroundEdges } from "./background-edges.js";
import { MAX_COUNT, MIN_ZOOM_FOR } from "./detail.js";
import { edgeShapes } from "./edge-shapes.js";
import { badgeShapes, hiddenEndShapes, labelWidth, weightShapes } from "./label-shapes.js";
import { markedEdges, spotlight } from "./marked-edges.js";
import { dotShapes, nodeShapes } from "./node-shapes.js";
import { ringShapes } from "./rings.js";
import { scaled } from "./shapes.js";
import { isDimmed } from "./styles.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions, Picture } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** Screen pixels of edge, beyond its weight's width, that must stay in sight for its direction to show. */
const MIN_LINE = 16;

/** A graph that is not dense is drawn whole, so that a gesture can move its shapes. */
const EVERYWHERE = { left: -1e12, top: -1e12, right: 1e12, bottom: 1e12 };

/** How much thicker than in a small drawing an edge is, so that it stays visible when zoomed out. @param {number} zoom */
export const thicknessAt = (zoom) => Math.max(0.75, 0.38 / zoom);

/** @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} given @returns {Picture} */
export function reducedDetailPicture(geometry, marks, given) {
  const { bodies } = geometry;
  const { zoom, unlimitedDetail, dragged } = given;
  const options = { ...given, box: geometry.dense ? expanded(given.box, 2 * NODE_RADIUS) : EVERYWHERE };
  const around = expanded(options.box, 150 / Math.min(zoom, 0.7));
  const sets = geometry.shown.filter(
    (set) => contains(around, bodies[set]) && overlap(options.box, boxOf(bodies[set])) && !dragged?.has(set),
  );
  const named = sets.filter((set) => bodies[set].fontSize !== 0);
  // Setting the canvas font is slow, so names in the same font go together.
  named.sort((one, other) => Number(bodies[one].minor ?? 0) - Number(bodies[other].minor ?? 0));
  const [unused, marked] = [backgroundEdges(geometry, marks, options), markedEdges(geometry, marks, options)];
  const drawn = [...marked.full, ...unused.edges];
  const [far, reach, thickness] = [zoom < MIN_ZOOM_FOR.weights, expanded(options.box, 60), thicknessAt(zoom)];

  /** @type {Shape[][]} */
  const parts = [
    marked.lines,
    far && !dragged ? spotlight(geometry, marks, zoom) : [],
    dotShapes(geometry, marks, sets),
  ];
  for (const set of named) parts.push(nodeShapes(geometry, marks, set));
  for (const edge of drawn) {
    const [curve, highlighted] = [partIn(geometry.routes.curve(edge), reach), marks.highlighted?.edges.has(edge)];
    parts.push(
      edgeShapes(geometry, marks, edge, { curve, thickness: highlighted ? Math.max(1, 0.8 / zoom) : thickness }),
    );
  }

  // Weights and tags keep their size on screen, so that zooming in makes room for more of them.
  const labelScale = unlimitedDetail ? 1 : 0.88 / zoom;
  const hasSpace = !far || (zoom >= MIN_ZOOM_FOR.fewWeights && sets.length <= MAX_COUNT.nodesWithFewWeights);
  const obstacles = (hasSpace ? sets : named).map((set) => bodies[set]);
  const placer = new LabelPlacer(obstacles, [], labelScale);
  if (hasSpace) parts.push(badgeShapes(geometry, marks, named, placer));
  /** @type {Picture["labels"]} */
  const labels = new Map();
  for (const edge of drawn) {
    const subject = marks.glowing.has(edge) || marks.highlighted?.edges.has(edge) || marks.edge(edge) === "candidate";
    if (!subject && (!hasSpace || (far && isDimmed(marks, edge)))) continue;
    const [{ text, old }, curve] = [marks.label(edge), geometry.routes.curve(edge)];
    const width = labelWidth(text, old);
    if (far && distance(curve[0], curve[3]) < width * labelScale + MIN_LINE / zoom) continue;
    const at = placer.clearOnCurve(curve, width, labelScale, options.box, geometry.labelPlace(edge));
    if (!at) continue;
    labels.set(edge, at);
    parts.push(scaled(weightShapes(geometry, marks, edge, at), at, labelScale));
  }
  parts.push(hiddenEndShapes(geometry, marks, placer), outlines(geometry, marks, options, placer));
  return { shapes: parts.flat(), labels, labelScale, backdrop: unused.all ? null : backdropOf(geometry, options) };
}

/** @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} options @param {LabelPlacer} placer */
function outlines({ base }, { nest, top, rings }, { zoom, box, moving, dragged, unlimitedDetail }, placer) {
  if (!nest || top) return [];
  // Only the two outermost levels: among this many nodes, more outlines would be clutter.
  const outer = rings.filter(({ depth = 1, style }) => depth <= 2 || style);
  if (zoom < MIN_ZOOM_FOR.outlines || moving) return ringShapes(base, nest, outer, null, dragged);
  const seen = outer.filter(({ set }) => nest.nodes(set).some((node) => contains(box, base.bodies[node])));
  return ringShapes(base, nest, seen, seen.length <= MAX_COUNT.outlines || unlimitedDetail ? placer : null);
}
