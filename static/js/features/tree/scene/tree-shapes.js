// The Tree view as shapes, the same kinds as the graph's.

import { textWidth } from "../../../geometry/text.js";
import { inPaintOrder, LAYER } from "../../../scene/shapes.js";
import { edgeStyle } from "../../../scene/styles.js";
import { PILL_HEIGHT, RAISE, SIZE } from "../layout/measures.js";
import { arrivalShapes } from "./added-edges.js";
import { wireShapes } from "./connectors.js";

/**
 * @import { Item, Sheet, Wire } from "../layout/tree-layout.js"
 * @import { BoxShape, Paint, Shape, Text } from "../../../scene/shapes.js"
 * @import { Looks } from "./highlights.js"
 */

/**
 * @param {Sheet} sheet
 * @param {Looks} looks
 * @param {{items: Item[], wires: Wire[]}} part
 * @param {{top: number, bottom: number}} [screen] the part in view; without it this is a figure, which has no buttons
 * @returns {Shape[]}
 */
export function treeShapes(sheet, looks, { items, wires }, screen) {
  const shapes = [...wireShapes(wires, looks, screen), ...arrivalShapes(looks.arrivals, screen)];
  for (const item of items) {
    if (item.kind === "node" || item.kind === "leaf") shapes.push(...nameShapes(sheet, looks, item));
    else if (item.kind === "weight") shapes.push(...weightShapes(sheet, looks, item));
    else if (item.kind === "caption") shapes.push(words(item, SIZE.weight, "muted", true));
    else if (item.hidden || (screen && item.text)) shapes.push(...countShapes(looks, item));
    else if (screen) shapes.push(...knobShapes(item, false));
  }
  return inPaintOrder(shapes);
}

/** What the pointer and the keyboard are on. @param {Item | null} hover @param {Item | null} cursor @returns {Shape[]} */
export function pointerShapes(hover, cursor) {
  const shapes = cursor ? [pill(cursor, { stroke: "accent", width: 1.5 }, 2.5)] : [];
  if (!hover) return shapes;
  return [...shapes, ...(hover.text ? [pill(hover, { stroke: "accent", width: 1 })] : knobShapes(hover, true))];
}

/** @param {Item} item @param {Paint & {alpha?: number}} paint @returns {BoxShape} */
function pill({ kind, node, left, right, end = right, y, raised }, paint, margin = 0) {
  const [w, h] = [end - left + 2 * margin, (raised ? 13 : PILL_HEIGHT) + 2 * margin];
  const radius = kind === "leaf" || kind === "weight" ? 4 + margin : h / 2;
  return {
    kind: "box",
    key: `${kind} box ${node}`,
    layer: LAYER.node,
    x: (left + end) / 2,
    y: raised ? y - RAISE : y,
    w,
    h,
    radius,
    ...paint,
  };
}

/** @param {Item} item @param {number} size @param {string} fill @returns {Text} */
function words({ kind, node, text, left, right, y, raised }, size, fill, light = false) {
  const w = Math.min(textWidth(text, size) * (light ? 1 : 1.08), right - left);
  return {
    kind: "text",
    key: `${kind} ${node}`,
    layer: LAYER.label,
    x: (left + right) / 2,
    y: raised ? y - RAISE : y,
    text,
    size,
    fill,
    w,
    light,
  };
}

/** @param {Sheet} sheet @param {Looks} looks @param {Item} item @returns {Shape[]} */
function nameShapes({ measures: { tree } }, { marks, selection, marked }, item) {
  const { node } = item;
  const leaf = item.kind === "leaf";
  const [mark, highlighted] = [marked.get(node), marks.highlighted?.nodes.has(node)];
  const ink = marks.highlighted && !highlighted && !mark ? "muted" : "ink";
  /** @param {Paint & {alpha?: number}} paint @param {string} colour */
  const named = (paint, colour) => [pill(item, paint), words(item, leaf ? SIZE.leaf : SIZE.name, colour, leaf)];

  if (selection.nodes.has(tree.graph.names[node])) return named({ fill: "accent" }, "surface");
  if (marks.node(node) === "outside") return named({ stroke: "edge", width: 1, dash: [2, 2] }, "muted");
  if (tree.entry[node] < 0 && (!leaf || marks.node(node) === "prescribed")) return named({ fill: "ink" }, "surface");
  if (leaf && mark) return named({ fill: "surface", stroke: edgeStyle(mark).stroke, width: 1.4 }, ink);
  if (leaf) {
    // The tint behind the name is darker, so that a name made of digits does not run together with its weight.
    const fill = marks.highlighted || tree.entry[node] < 0 ? "edge" : "good";
    const behindName = { ...pill({ ...item, end: item.right }, { fill }), key: `leaf tint ${node}` };
    const behindWeight = item.end === item.right ? [] : [pill(item, { fill, alpha: 0.05 })];
    return [
      ...behindWeight,
      { ...behindName, alpha: behindWeight.length ? 0.09 : 0.14 },
      words(item, SIZE.leaf, ink, true),
    ];
  }
  return named(
    {
      fill: "surface",
      stroke: highlighted ? "accent" : ink === "ink" ? "ink" : "edge",
      width: highlighted ? 1.8 : 1.1,
    },
    ink,
  );
}

/** @param {Sheet} sheet @param {Looks} looks @param {Item} item @returns {Shape[]} */
function weightShapes({ measures: { tree } }, { selection, marked }, item) {
  const { node } = item;
  const [mark, ofLeaf] = [marked.get(node), !tree.children[node].length];
  const onAccent = ofLeaf && selection.nodes.has(tree.graph.names[node]);
  const style = mark && edgeStyle(mark);
  const text = words(item, SIZE.weight, onAccent ? "surface" : (style?.stroke ?? "muted"), true);
  const shown = { ...text, struck: style?.struck };
  if (!selection.edges.has(tree.entry[node]) || ofLeaf) return [shown];
  return [pill(item, { fill: "surface", stroke: style?.stroke, width: 1.4 }), shown];
}

/** How many nodes are folded away. @param {Looks} looks @param {Item} item @returns {Shape[]} */
function countShapes({ hidingDropped }, item) {
  const colour = hidingDropped.has(item.node) ? "bad" : "accent";
  const text = words(item, SIZE.weight, colour, item.kind === "more");
  return item.kind === "more" ? [text] : [pill(item, { fill: colour, alpha: 0.12 }), text];
}

/** The minus button that folds a subtree. @param {Item} item @param {boolean} pointedAt @returns {Shape[]} */
function knobShapes(item, pointedAt) {
  const side = pointedAt ? 13 : 9;
  const knob = pill(item, { fill: "surface", stroke: pointedAt ? "accent" : "edge", width: 1 });
  const bar = { key: `minus ${item.node}`, w: side - 4.5, h: 1, radius: 0, fill: knob.stroke, stroke: undefined };
  return [
    { ...knob, w: side, h: side, radius: side / 2 },
    { ...knob, ...bar },
  ];
}
