// The scene of a graph that is small enough to show everything, with every label in its best place.

import { LabelRoom } from "../geometry/labels.js";
import { boxAround } from "../geometry/plane.js";
import { brief } from "../model/decimal.js";
import { sameItems } from "../model/memo.js";
import { edgeShapes, LABEL_SIZE, pillWidth, scaled, tagShapes, tagWidth, weightShapes } from "./edge-shapes.js";
import { bodyShapes } from "./node-shapes.js";
import { ringShapes } from "./rings.js";

/**
 * @import { Curve } from "../geometry/curves.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Picture } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** Weights grow in steps of this, to stay this many screen pixels high as the view zooms out. */
const GROWTH = { step: 1 / 8, pixels: 11 };

/** How much larger than usual the weights should be. @param {number} zoom */
export const labelScaleFor = (zoom) =>
  Math.max(Math.ceil(GROWTH.pixels / (LABEL_SIZE * zoom) / GROWTH.step) * GROWTH.step, 1);

/** @param {Figure} figure @param {number} scale */
function emptyRoom(figure, scale) {
  const edges = figure.graph.edges.map((_, edge) => edge).filter((edge) => figure.draws(edge));
  const room = new LabelRoom(
    figure.shown.map((set) => figure.bodies[set]),
    edges.map((edge) => figure.routes.curve(edge)),
    scale,
  );
  return { edges, room };
}

/** @typedef {Pick<Picture, "labels" | "labelScale">} Places */

/** At the largest scale, up to this one, that has room. @param {Figure} figure @param {string[]} texts @param {number} scale @returns {Places} */
function roomyPlaces(figure, texts, scale) {
  const { edges, room } = emptyRoom(figure, scale);
  /** @type {Picture["labels"]} */
  const labels = new Map();
  for (const edge of edges) {
    const [width, wished] = [pillWidth(texts[edge]), pillWidth(texts[edge], texts[edge])];
    labels.set(edge, room.onCurve(figure.routes.curve(edge), width * scale, wished * scale));
    if (room.crowded && scale > 1) return roomyPlaces(figure, texts, scale - GROWTH.step);
  }
  return { labels, labelScale: scale };
}

/** @type {WeakMap<Figure["routes"], {of: number[], places: Places}>} */
const placed = new WeakMap();

/** From the routes and the original weights alone, so that labels hold still from step to step. @param {Figure} figure @param {number} scale */
function labelPlaces(figure, scale) {
  const texts = figure.graph.edges.map((_, edge) => figure.graph.weightText(edge));
  const of = [scale, ...texts.map((text) => pillWidth(text))];
  const known = placed.get(figure.routes);
  if (known && sameItems(known.of, of)) return known.places;
  const places = roomyPlaces(figure, texts, scale);
  placed.set(figure.routes, { of, places });
  return places;
}

/** @param {Shape[]} shapes @returns {Shape[]} */
const unseen = (shapes) => shapes.map((shape) => ({ ...shape, alpha: 0 }));

/** @param {Figure} figure @param {Marks} marks @param {number} wantedScale of the labels @returns {Picture} */
export function fullPicture(figure, marks, wantedScale) {
  const { graph, bodies, top } = figure;
  const { labels, labelScale } = labelPlaces(figure, wantedScale);
  /** @type {Shape[]} */
  const shapes = [];
  // What is collapsed stays in the scene unseen, at the place that it glides to and from.
  for (let set = 0; set < bodies.length || set < (top?.length ?? 0); set++) {
    if (bodies[set])
      shapes.push(
        ...(top && top[set] !== set ? unseen(bodyShapes(figure, marks, set)) : bodyShapes(figure, marks, set)),
      );
  }
  for (let edge = 0; edge < graph.edges.length; edge++) {
    const group = bodies[graph.heads[edge]];
    const at = labels.get(figure.links.standIn(edge)) ?? group;
    const curve = !figure.hides(edge) ? figure.routes.curve(edge) : /** @type {Curve} */ ([group, group, group, group]);
    const weight = scaled(weightShapes(figure, marks, edge, at), at, labelScale);
    const parts = [...edgeShapes(figure, marks, edge, { curve }), ...weight];
    shapes.push(...(labels.has(edge) ? parts : unseen(parts)));
  }

  const outlined = marks.nest && !marks.top && marks.rings.length > 0;
  if (marks.badge || outlined) {
    const { room } = emptyRoom(figure, labelScale);
    for (const [edge, at] of labels) {
      const text = graph.weightText(edge);
      room.take(boxAround(at, pillWidth(text, marks.badge ? undefined : text) * labelScale, room.height));
    }
    shapes.push(...badgeShapes(figure, marks, figure.shown, room));
    if (outlined && marks.nest) shapes.push(...ringShapes(figure.plain, marks.nest, marks.rings, room));
  }
  return { shapes, labels, labelScale, backdrop: null };
}

/** @param {Figure} figure @param {Marks} marks @param {number[]} nodes @param {LabelRoom} room */
export function badgeShapes({ bodies }, marks, nodes, room) {
  return nodes.flatMap((node) => {
    const text = brief(marks.badge?.(node) ?? "");
    if (!text) return [];
    const at = room.besideBody(bodies[node], tagWidth(text) * room.scale);
    return scaled(tagShapes(`badge ${node}`, at, text, "accent", "surface"), at, room.scale);
  });
}
