// The scene of a graph that is small enough to show everything, with every label in its best place.

import { pointAt } from "../geometry/curves.js";
import { LabelPlacer } from "../geometry/labels.js";
import { boxAround } from "../geometry/plane.js";
import { sameItems } from "../model/memo.js";
import { MIN_FONT_SIZE } from "./detail.js";
import { edgeShapes } from "./edge-shapes.js";
import { badgeShapes, hiddenEndShapes, LABEL_SIZE, labelWidth, weightShapes } from "./label-shapes.js";
import { nodeShapes } from "./node-shapes.js";
import { ringShapes } from "./rings.js";
import { scaled } from "./shapes.js";

/**
 * @import { Curve } from "../geometry/curves.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Picture } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** Weights grow in steps of this, to stay this many screen pixels high as the view zooms out. */
const GROWTH = { step: 1 / 8, pixels: MIN_FONT_SIZE };

/** How much larger than usual the weights should be. @param {number} zoom */
export const labelScaleFor = (zoom) =>
  Math.max(Math.ceil(GROWTH.pixels / (LABEL_SIZE * zoom) / GROWTH.step) * GROWTH.step, 1);

/** @param {GraphGeometry} geometry @param {number} scale */
function emptyPlacer(geometry, scale) {
  const edges = geometry.graph.edges.map((_, edge) => edge).filter((edge) => geometry.draws(edge));
  const placer = new LabelPlacer(
    geometry.shown.map((set) => geometry.bodies[set]),
    edges.map((edge) => geometry.routes.curve(edge)),
    scale,
  );
  return { edges, placer };
}

/** @typedef {Pick<Picture, "labels" | "labelScale">} Places */

/** At the largest scale, up to this one, that has room. @param {GraphGeometry} geometry @param {string[]} texts @param {number} scale @returns {Places} */
function placeLabels(geometry, texts, scale) {
  const { edges, placer } = emptyPlacer(geometry, scale);
  /** @type {Picture["labels"]} */
  const labels = new Map();
  for (const edge of edges) {
    const place = geometry.labelPlace(edge);
    if (place !== undefined)
      labels.set(edge, placer.claim(pointAt(geometry.routes.curve(edge), place), labelWidth(texts[edge]) * scale));
  }
  for (const edge of edges.filter((edge) => !labels.has(edge))) {
    const [width, widest] = [labelWidth(texts[edge]), labelWidth(texts[edge], texts[edge])];
    labels.set(edge, placer.onCurve(geometry.routes.curve(edge), width * scale, widest * scale));
    if (placer.crowded && scale > 1) return placeLabels(geometry, texts, scale - GROWTH.step);
  }
  return { labels, labelScale: scale };
}

/** @type {WeakMap<GraphGeometry["routes"], {of: number[], places: Places}>} */
const placed = new WeakMap();

/** From the routes and the original weights alone, so that labels do not move from step to step. @param {GraphGeometry} geometry @param {number} scale */
function labelPlaces(geometry, scale) {
  const texts = geometry.graph.edges.map((_, edge) => geometry.graph.weightText(edge));
  const of = [scale, ...texts.map((text) => labelWidth(text))];
  const known = placed.get(geometry.routes);
  if (known && sameItems(known.of, of)) return known.places;
  const places = placeLabels(geometry, texts, scale);
  placed.set(geometry.routes, { of, places });
  return places;
}

/** @param {Shape[]} shapes @returns {Shape[]} */
const invisible = (shapes) => shapes.map((shape) => ({ ...shape, alpha: 0 }));

/** @param {GraphGeometry} geometry @param {Marks} marks @param {number} wantedScale of the labels @returns {Picture} */
export function fullDetailPicture(geometry, marks, wantedScale) {
  const { graph, bodies, top } = geometry;
  const { labels, labelScale } = labelPlaces(geometry, wantedScale);
  /** @type {Shape[]} */
  const shapes = [];
  // What is collapsed stays in the scene, invisible, so that it can be animated.
  for (let set = 0; set < bodies.length || set < (top?.length ?? 0); set++) {
    if (bodies[set])
      shapes.push(
        ...(top && top[set] !== set ? invisible(nodeShapes(geometry, marks, set)) : nodeShapes(geometry, marks, set)),
      );
  }
  for (let edge = 0; edge < graph.edges.length; edge++) {
    const group = bodies[graph.heads[edge]];
    const at = labels.get(geometry.edgePairs.drawnAs(edge)) ?? group;
    const curve = !geometry.hides(edge)
      ? geometry.routes.curve(edge)
      : /** @type {Curve} */ ([group, group, group, group]);
    const weight = scaled(weightShapes(geometry, marks, edge, at), at, labelScale);
    const parts = [...edgeShapes(geometry, marks, edge, { curve }), ...weight];
    shapes.push(...(labels.has(edge) ? parts : invisible(parts)));
  }

  const outlined = marks.nest && !marks.top && marks.rings.length > 0;
  if (marks.badge || outlined || top) {
    const { placer } = emptyPlacer(geometry, labelScale);
    for (const [edge, at] of labels) {
      const text = graph.weightText(edge);
      placer.take(boxAround(at, labelWidth(text, marks.badge ? undefined : text) * labelScale, placer.height));
    }
    shapes.push(...badgeShapes(geometry, marks, geometry.shown, placer));
    shapes.push(...hiddenEndShapes(geometry, marks, placer));
    if (outlined && marks.nest) shapes.push(...ringShapes(geometry.base, marks.nest, marks.rings, placer));
  }
  return { shapes, labels, labelScale, backdrop: null };
}
