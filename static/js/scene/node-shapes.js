// The shapes of one node or collapsed circuit: a body with its name, or a dot.

import { NAME_SIZE } from "../geometry/bodies.js";
import { shortName, textWidth } from "../geometry/text.js";
import { addTo, capsule, LAYER, textShape } from "./shapes.js";
import { DIMMED, nodeStyle } from "./styles.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Shape } from "./shapes.js"
 * @import { NodeStyle } from "./styles.js"
 */

const CAPTION_SIZE = 10.5;

/** @param {GraphGeometry} geometry @param {Marks} marks @param {number} set @returns {Shape[]} */
export function nodeShapes({ bodies, graph, colors }, marks, set) {
  const [body, key, { nest, highlighted }] = [bodies[set], `node ${set}`, marks];
  const style = nodeStyle(marks, set, colors[set]);
  if (body.fontSize === 0) return [capsule(key, LAYER.dot, body, 0, { fill: dotColor(style, style.stroke) })];

  const { text: plainText, double, color, ...paint } = style;
  // A faded node shows its colour faintly, under its usual text.
  const faded = paint.fill === "paper";
  const text = color && !faded ? `${color}Text` : plainText;
  const { fontSize = NAME_SIZE } = body;
  const [circuit, scale] = [nest?.isCircuit(set), fontSize / NAME_SIZE];
  const light = body.minor && set !== marks.focus && !highlighted?.nodes.has(set) && paint.fill !== "ink";
  if (light && paint.stroke === "ink") paint.stroke = "edge";
  // A highlighted path is painted over the dimmed nodes, or they would seem to be part of it.
  const layer = highlighted && !highlighted.nodes.has(set) ? LAYER.dimmedNode : LAYER.node;
  const width = Math.max(circuit ? 3 : 1.8, (light ? 1.3 : 1.7) * scale);
  /** @type {Shape[]} */
  const shapes = [capsule(key, layer, body, 0, { ...paint, width })];
  const ringInside = double && body.radius >= 1.05 * fontSize;
  if (color) {
    // The inner ring of a root is white or black, so the colour stops at it.
    const inside = capsule(`${key} color`, layer, body, ringInside ? -3.6 : -width / 2, { fill: `${color}Fill` });
    shapes.push(faded ? { ...inside, alpha: DIMMED } : inside);
  }
  if (ringInside) {
    shapes.push(capsule(`${key} inner`, layer, body, -3.6, { stroke: plainText, width: 1.2 }));
  } else if (double) {
    // A map label has no room for a second ring inside it.
    const ring = { fill: "surface", stroke: paint.stroke, width: 1.3 * scale };
    shapes.push(capsule(`${key} outer`, LAYER.dot, body, 3.2 * scale, ring));
  }

  const captioned = nest && circuit && !body.fontSize;
  const [name, y] = [shortName(nest?.name(set) ?? graph.names[set]), body.y - (captioned ? 7 : 0)];
  shapes.push({ ...textShape(`${key} name`, layer, { x: body.x, y }, name, fontSize, text), light });
  if (captioned) {
    const caption = captionOf(nest, set, 1.7 * body.radius);
    shapes.push(textShape(`members ${set}`, layer, { x: body.x, y: body.y + 10 }, caption, CAPTION_SIZE, text));
  }
  if (set === marks.focus)
    shapes.push({ ...capsule(`focus ${set}`, LAYER.glow, body, 8 * scale, { fill: "accent" }), alpha: 0.28 });
  return shapes;
}

/** A dot has one colour, so a mark comes before the node's own colour. @param {NodeStyle} style @param {string} otherwise */
function dotColor({ color, stroke }, otherwise) {
  return color && stroke === "ink" ? `${color}Dot` : otherwise;
}

/** A circuit's members, or their number if they do not fit. @param {Nest} nest @param {number} set @param {number} width */
function captionOf(nest, set, width) {
  const members = Array.from(nest.nodes(set).slice(0, 12).sort(), (node) => nest.name(node)).join(" ");
  return nest.count[set] <= 12 && textWidth(members, CAPTION_SIZE) <= width ? members : `${nest.count[set]} nodes`;
}

/** The nodes that have no room for a name. @param {GraphGeometry} geometry @param {Marks} marks @param {number[]} sets @returns {Shape[]} */
export function dotShapes({ bodies, colors }, marks, sets) {
  /** @type {Map<string, Body[]>} */
  const byColour = new Map();
  for (const set of sets) {
    if (bodies[set].fontSize !== 0) continue;
    const style = nodeStyle(marks, set, colors[set]);
    addTo(byColour, dotColor(style, style.stroke === "ink" && !style.double ? "muted" : style.stroke), bodies[set]);
  }
  return Array.from(byColour, ([fill, centres]) => {
    const radius = centres[0].radius * (fill === "muted" || fill === "faint" ? 1 : 1.3);
    return { kind: "dots", key: `dots ${fill}`, layer: LAYER.dot, centres, radius, fill };
  });
}
