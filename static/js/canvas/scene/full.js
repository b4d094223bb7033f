// The scene of a graph that is small enough to show everything, with every label in its best place.

import { LABEL_HEIGHT, LabelRoom } from "../../geometry/labels.js";
import { boxAround } from "../../geometry/plane.js";
import { brief } from "../../model/decimal.js";
import { sameItems } from "../../model/memo.js";
import { bodyShapes } from "./node-shapes.js";
import { edgeShapes, pillWidth, scaled, tagShapes, tagWidth, weightShapes } from "./parts.js";
import { ringShapes } from "./rings.js";

/**
 * @import { Curve } from "../../geometry/curves.js"
 * @import { Marks } from "../../marks/marks.js"
 * @import { Figure } from "./figure.js"
 * @import { Picture } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** @param {Figure} figure */
function emptyRoom(figure) {
  const edges = figure.graph.edges.map((_, edge) => edge).filter((edge) => figure.draws(edge));
  const room = new LabelRoom(
    figure.shown.map((set) => figure.bodies[set]),
    edges.map((edge) => figure.routes.curve(edge)),
  );
  return { edges, room };
}

/** @type {WeakMap<Figure["routes"], {widths: number[], places: Picture["labels"]}>} */
const placed = new WeakMap();

/** From the routes and the original weights alone, so that labels hold still from step to step. @param {Figure} figure */
function labelPlaces(figure) {
  const texts = figure.graph.edges.map((_, edge) => figure.graph.weightText(edge));
  const widths = texts.map((text) => pillWidth(text));
  const known = placed.get(figure.routes);
  if (known && sameItems(known.widths, widths)) return known.places;
  const { edges, room } = emptyRoom(figure);
  const places = new Map(
    edges.map((edge) => [
      edge,
      room.onCurve(figure.routes.curve(edge), widths[edge], pillWidth(texts[edge], texts[edge])),
    ]),
  );
  placed.set(figure.routes, { widths, places });
  return places;
}

/** @param {Shape[]} shapes @returns {Shape[]} */
const unseen = (shapes) => shapes.map((shape) => ({ ...shape, alpha: 0 }));

/** @param {Figure} figure @param {Marks} marks @returns {Picture} */
export function fullPicture(figure, marks) {
  const { graph, bodies, top } = figure;
  const labels = labelPlaces(figure);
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
    const parts = [...edgeShapes(figure, marks, edge, { curve }), ...weightShapes(figure, marks, edge, at)];
    shapes.push(...(labels.has(edge) ? parts : unseen(parts)));
  }

  const outlined = marks.nest && !marks.top && marks.rings.length > 0;
  if (marks.badge || outlined) {
    const { room } = emptyRoom(figure);
    for (const [edge, at] of labels) {
      const text = graph.weightText(edge);
      room.take(boxAround(at, pillWidth(text, marks.badge ? undefined : text), LABEL_HEIGHT));
    }
    shapes.push(...badgeShapes(figure, marks, figure.shown, room));
    if (outlined && marks.nest) shapes.push(...ringShapes(figure.plain, marks.nest, marks.rings, room));
  }
  return { shapes, labels, labelScale: 1, backdrop: null };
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
