// The shapes of one node, one edge or one label.

import { NAME_SIZE } from "../../geometry/bodies.js";
import { mix, withHead } from "../../geometry/curves.js";
import { LABEL_HEIGHT } from "../../geometry/labels.js";
import { shortName, textWidth } from "../../geometry/text.js";
import { hueOf } from "../../marks/marks.js";
import { brief } from "../../model/decimal.js";
import { LAYER } from "./shapes.js";
import { edgeStyle, isQuiet, NODES } from "./styles.js";

/**
 * @import { Body } from "../../geometry/bodies.js"
 * @import { Curve } from "../../geometry/curves.js"
 * @import { Point } from "../../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../../marks/marks.js"
 * @import { Figure } from "./figure.js"
 * @import { BoxShape, Paint, Shape, Text } from "./shapes.js"
 */

const LABEL_SIZE = 13.5;
const CAPTION_SIZE = 10.5;
const GAP = 6;

/**
 * @param {string} key
 * @param {number} layer
 * @param {Point} point
 * @param {string} text
 * @param {number} size
 * @param {string} fill
 * @returns {Text}
 */
function textShape(key, layer, { x, y }, text, size, fill) {
  return { kind: "text", key, layer, x, y, text, size, fill, w: textWidth(text, size) };
}

/**
 * @param {string} key
 * @param {number} layer
 * @param {Body} body
 * @param {number} margin
 * @param {Paint} paint
 * @returns {BoxShape}
 */
export function capsule(key, layer, { x, y, radius, stretch }, margin, paint) {
  const reach = radius + margin;
  return { kind: "box", key, layer, x, y, w: 2 * (reach + stretch), h: 2 * reach, radius: reach, ...paint };
}

/** A node or a collapsed circuit. @param {Figure} figure @param {Marks} marks @param {number} set @returns {Shape[]} */
export function bodyShapes({ bodies, graph }, marks, set, named = true) {
  const [body, key, { nest }] = [bodies[set], `node ${set}`, marks];
  const hue = nest?.isCircuit(set) ? hueOf(nest, set) : -1;
  const { text, double, ...paint } =
    hue < 0 ? NODES[marks.node(set)] : { fill: `tint${hue}`, stroke: `hue${hue}`, text: `hue${hue}`, double: false };
  /** @type {Shape[]} */
  const shapes = [capsule(key, LAYER.node, body, 0, { ...paint, width: hue < 0 ? 1.8 : 3 })];
  if (double) shapes.push(capsule(`${key} inner`, LAYER.node, body, -3.6, { stroke: text, width: 1.2 }));
  const name = shortName(nest?.name(set) ?? graph.names[set]);
  if (named)
    shapes.push(
      textShape(`${key} name`, LAYER.node, { x: body.x, y: body.y - (hue < 0 ? 0 : 7) }, name, NAME_SIZE, text),
    );
  if (named && nest && hue >= 0) {
    const members = Array.from(nest.nodes(set).slice(0, 12).sort(), (node) => shortName(graph.names[node])).join(" ");
    const fits = nest.count[set] <= 12 && textWidth(members, CAPTION_SIZE) <= 1.7 * body.radius;
    const caption = fits ? members : `${nest.count[set]} nodes`;
    shapes.push(textShape(`members ${set}`, LAYER.node, { x: body.x, y: body.y + 10 }, caption, CAPTION_SIZE, text));
  }
  if (set === marks.focus)
    shapes.push({ ...capsule(`focus ${set}`, LAYER.glow, body, 8, { fill: "accent" }), alpha: 0.28 });
  return shapes;
}

/** @param {string} key @param {Curve} curve @param {string} stroke @returns {Shape} */
export function glowShape(key, curve, stroke) {
  return { kind: "arrow", key, layer: LAYER.glow, shaft: curve, head: [], stroke, width: 14, alpha: 0.22 };
}

/** @param {number} edge @param {Curve} curve @param {EdgeMark} mark @param {boolean} glowing @returns {Shape[]} */
export function edgeShapes(edge, curve, mark, glowing, thinning = 1) {
  const { stroke, width, dash, headless } = edgeStyle(mark);
  const layer = isQuiet(mark) ? LAYER.edge : LAYER.markedEdge;
  /** @type {Shape} */
  const arrow = {
    kind: "arrow",
    key: `edge ${edge}`,
    layer,
    ...withHead(curve, headless ? 0 : 9.5 + 1.5 * width * thinning),
    stroke,
    width: width * thinning,
    dash,
  };
  return glowing ? [glowShape(`glow ${edge}`, curve, stroke), arrow] : [arrow];
}

/** The width of a pill around these texts. @param {(string | undefined)[]} texts */
export function pillWidth(...texts) {
  const shown = texts.flatMap((text) => (text === undefined ? [] : [textWidth(brief(text), LABEL_SIZE) + GAP]));
  return Math.max(
    shown.reduce((sum, width) => sum + width, 13 - GAP),
    LABEL_HEIGHT + 2,
  );
}

/**
 * An edge's weight, after its old weight if the step has just changed it.
 * @param {Figure} figure
 * @param {Marks} marks
 * @param {number} edge
 * @param {Point} at
 * @returns {Shape[]}
 */
export function weightShapes({ graph }, marks, edge, { x, y }, layer = LAYER.label) {
  const [key, label, mark] = [`weight ${edge}`, marks.label(edge), marks.edge(edge)];
  const [style, required] = [edgeStyle(mark), graph.edges[edge].state === "required"];
  const stroke = label.old ? "hue1" : required ? "ink" : isQuiet(mark) ? "line" : style.stroke;
  const frame = { radius: required ? 2 : LABEL_HEIGHT / 2, fill: "surface", stroke, width: required ? 2.6 : 1.1 };
  const now = textShape(
    `${key} now`,
    layer,
    { x, y },
    brief(label.text),
    LABEL_SIZE,
    label.old ? "hue1" : (style.text ?? "ink"),
  );
  /** @type {Shape[]} */
  const shapes = [{ kind: "box", key, layer, x, y, w: pillWidth(label.text, label.old), h: LABEL_HEIGHT, ...frame }];
  if (!label.old) return [...shapes, { ...now, struck: style.struck }];
  const old = textShape(`${key} old`, layer, { x: x - (now.w + GAP) / 2, y }, brief(label.old), LABEL_SIZE, "muted");
  return [...shapes, { ...old, struck: true }, { ...now, x: x + (old.w + GAP) / 2 }];
}

/** @param {string} text */
export function tagWidth(text) {
  return Math.max(textWidth(text, LABEL_SIZE) + 12, LABEL_HEIGHT);
}

/**
 * A boxed word or number, on a node or an outline.
 * @param {string} key
 * @param {Point} at
 * @param {string} text
 * @param {string} colour
 * @param {string} fill
 * @returns {Shape[]}
 */
export function tagShapes(key, at, text, colour, fill, layer = LAYER.label) {
  const box = { x: at.x, y: at.y, w: tagWidth(text), h: LABEL_HEIGHT - 1, radius: 3, fill, stroke: colour, width: 1.2 };
  return [{ kind: "box", key, layer, ...box }, textShape(`${key} text`, layer, at, text, LABEL_SIZE, colour)];
}

/**
 * A label's shapes, larger or smaller about a point.
 * @param {Shape[]} shapes
 * @param {Point} about
 * @param {number} scale
 * @returns {Shape[]}
 */
export function scaled(shapes, about, scale) {
  return shapes.map((shape) => {
    if (shape.kind !== "box" && shape.kind !== "text") return shape;
    const moved = { ...mix(about, shape, scale), w: shape.w * scale };
    if (shape.kind === "text") return { ...shape, ...moved, size: shape.size * scale };
    return { ...shape, ...moved, h: shape.h * scale, radius: shape.radius * scale, width: (shape.width ?? 1) * scale };
  });
}
