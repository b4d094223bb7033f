// The shapes of weights, and of the tags on nodes and outlines.

import { pointAt } from "../geometry/curves.js";
import { LABEL_HEIGHT } from "../geometry/labels.js";
import { distance } from "../geometry/plane.js";
import { textWidth } from "../geometry/text.js";
import { hueOf } from "../marks/marks.js";
import { shortNumber } from "../model/decimal.js";
import { LAYER, scaled, textShape } from "./shapes.js";
import { edgeStyle, isBackground, isDimmed, isUnused } from "./styles.js";

/**
 * @import { Shape } from "./shapes.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { LabelPlacer } from "../geometry/labels.js"
 */

export const LABEL_SIZE = 13.5;
const GAP = 6;

/** The width of a label that shows these texts. @param {(string | undefined)[]} texts */
export function labelWidth(...texts) {
  const shown = texts.flatMap((text) => (text === undefined ? [] : [textWidth(shortNumber(text), LABEL_SIZE) + GAP]));
  return Math.max(
    shown.reduce((sum, width) => sum + width, 13 - GAP),
    LABEL_HEIGHT + 2,
  );
}

/**
 * An edge's weight, after its old weight if the step has just changed it.
 * @param {GraphGeometry} geometry
 * @param {Marks} marks
 * @param {number} edge
 * @param {Point} at
 * @returns {Shape[]}
 */
export function weightShapes({ graph, bodies }, marks, edge, { x, y }, layer = LAYER.label) {
  const [key, label, mark] = [`weight ${edge}`, marks.label(edge), marks.edge(edge)];
  const [style, required] = [edgeStyle(mark), graph.edges[edge].state === "required"];
  const dimmed = isDimmed(marks, edge) && layer === LAYER.label;
  const colour = label.old ? "hue1" : dimmed ? "edge" : (style.text ?? (isBackground(mark) ? "ink" : style.stroke));
  const now = {
    ...textShape(`${key} now`, layer, { x, y }, shortNumber(label.text), LABEL_SIZE, colour),
    // When zoomed out, thin digits would be hard to read.
    light: isUnused(mark) && bodies[graph.heads[edge]].fontSize === undefined,
  };
  // Only nodes are round and outlined. A weight is only its digits, in a gap of its line.
  const frame = required ? { stroke: "ink", width: 2.2 } : label.old ? { stroke: "hue1", width: 1.1 } : null;
  const [w, h] = [labelWidth(label.text, label.old), LABEL_HEIGHT];
  const patch = frame
    ? { w, h, radius: 2, fill: "surface", ...frame }
    : { w: w - 7, h: h - 5, radius: 4, fill: "paper" };
  /** @type {Shape[]} */
  const shapes = [{ kind: "box", key, layer, x, y, ...patch }];
  if (!label.old) return [...shapes, { ...now, struck: style.struck }];
  const old = textShape(
    `${key} old`,
    layer,
    { x: x - (now.w + GAP) / 2, y },
    shortNumber(label.old),
    LABEL_SIZE,
    "muted",
  );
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

/** @param {GraphGeometry} geometry @param {Marks} marks @param {number[]} nodes @param {LabelPlacer} placer */
export function badgeShapes({ bodies }, marks, nodes, placer) {
  return nodes.flatMap((node) => {
    const text = shortNumber(marks.badge?.(node) ?? "");
    if (!text) return [];
    const at = placer.besideBody(bodies[node], tagWidth(text) * placer.scale);
    return scaled(tagShapes(`badge ${node}`, at, text, "accent", "surface"), at, placer.scale);
  });
}

/** How far from a collapsed circuit's rim the name of a hidden end may be, and how large it is beside a weight. */
const HIDDEN_END = { distances: [32, 42, 54, 68], scale: 0.82 };

/**
 * A step names an edge by its own ends. Where one is hidden in a collapsed circuit, its name is put on the edge.
 * @param {GraphGeometry} geometry @param {Marks} marks @param {LabelPlacer} placer @returns {Shape[]}
 */
export function hiddenEndShapes(geometry, { nest, named }, placer) {
  const { graph, top } = geometry;
  if (!top || !nest) return [];
  const scale = HIDDEN_END.scale * placer.scale;
  return named
    .filter((edge) => !geometry.hides(edge))
    .flatMap((edge) =>
      [graph.tails[edge], graph.heads[edge]].flatMap((node, end) => {
        if (top[node] === node) return [];
        const [curve, name, hue] = [geometry.routes.curve(edge), nest.name(node), hueOf(nest, top[node])];
        const fractions = HIDDEN_END.distances.map((gap) =>
          Math.min((gap * placer.scale) / distance(curve[0], curve[3]), 0.45),
        );
        const places = fractions.map((fraction) => pointAt(curve, end ? 1 - fraction : fraction));
        const at = placer.leastCovered(places, tagWidth(name) * scale, LABEL_HEIGHT * scale);
        return scaled(tagShapes(`end ${edge} ${end}`, at, name, `hue${hue}`, `tint${hue}`), at, scale);
      }),
    );
}
