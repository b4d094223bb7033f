// The Tree view as shapes, the same kinds as the graph's.

import { textWidth } from "../../../geometry/text.js";
import { inPaintOrder, LAYER } from "../../../scene/shapes.js";
import { edgeStyle } from "../../../scene/styles.js";
import { PILL_HEIGHT, RAISE, SIZE } from "../layout/measures.js";
import { addedEdgeShapes } from "./added-edges.js";
import { connectorShapes } from "./connectors.js";

/**
 * @import { Item, TreeLayout, Connector } from "../layout/tree-layout.js"
 * @import { BoxShape, Paint, Shape, Text } from "../../../scene/shapes.js"
 * @import { Highlights } from "./highlights.js"
 */

/**
 * @param {TreeLayout} layout
 * @param {Highlights} highlights
 * @param {{items: Item[], connectors: Connector[]}} part
 * @param {{top: number, bottom: number}} [screen] the part in view; without it this is a figure, which has no buttons
 * @returns {Shape[]}
 */
export function treeShapes(layout, highlights, { items, connectors }, screen) {
  const shapes = [
    ...connectorShapes(connectors, highlights, screen),
    ...addedEdgeShapes(highlights.addedEdges, screen),
  ];
  for (const item of items) {
    if (item.kind === "node" || item.kind === "leaf") shapes.push(...nameShapes(layout, highlights, item));
    else if (item.kind === "weight") shapes.push(...weightShapes(layout, highlights, item));
    else if (item.kind === "caption") shapes.push(textShape(item, SIZE.weight, "muted", true));
    else if (item.hidden || (screen && item.text)) shapes.push(...countShapes(highlights, item));
    else if (screen) shapes.push(...toggleShapes(item, false));
  }
  return inPaintOrder(shapes);
}

/**
 * What the pointer and the keyboard are on.
 * @param {Item | null} hover @param {Item | null} cursor @returns {Shape[]}
 */
export function pointerShapes(hover, cursor) {
  const shapes = cursor ? [pill(cursor, { stroke: "accent", width: 1.5 }, 2.5)] : [];
  if (!hover) return shapes;
  return [...shapes, ...(hover.text ? [pill(hover, { stroke: "accent", width: 1 })] : toggleShapes(hover, true))];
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
function textShape({ kind, node, text, left, right, y, raised }, size, fill, light = false) {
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

/** @param {TreeLayout} layout @param {Highlights} highlights @param {Item} item @returns {Shape[]} */
function nameShapes({ measures: { tree } }, { marks, selection, marked, colors, hasColors }, item) {
  const { node } = item;
  const leaf = item.kind === "leaf";
  const [mark, highlighted] = [marked.get(node), marks.highlighted?.nodes.has(node)];
  const ink = marks.highlighted && !highlighted && !mark ? "muted" : "ink";
  /** @param {Paint & {alpha?: number}} paint @param {string} colour */
  const named = (paint, colour) => [pill(item, paint), textShape(item, leaf ? SIZE.leaf : SIZE.name, colour, leaf)];

  const selected = selection.nodes.has(tree.graph.names[node]);
  if (selected && !hasColors) return named({ fill: "accent" }, "surface");
  if (!selected && marks.node(node) === "outside") return named({ stroke: "edge", width: 1, dash: [2, 2] }, "muted");
  const isRoot = tree.entry[node] < 0 && (!leaf || marks.node(node) === "prescribed");
  if (hasColors) {
    // The fill shows only the node's colour, so the outline says everything else.
    const [fill, text] = colors[node] ? [`${colors[node]}Fill`, `${colors[node]}Text`] : ["surface", "ink"];
    const ofLeaf = mark ? edgeStyle(mark).stroke : colors[node] ? undefined : "edge";
    const stroke = isRoot ? "ink" : leaf ? ofLeaf : highlighted ? "accent" : "ink";
    const [name, width] = [{ ...item, end: item.right }, isRoot ? 3 : highlighted || mark ? 1.8 : 0.8];
    const ring = selected ? [{ ...pill(name, { stroke: "accent", width: 2.5 }, 2), key: `selected ${node}` }] : [];
    return [pill(name, { fill, stroke, width }), ...ring, textShape(item, leaf ? SIZE.leaf : SIZE.name, text, leaf)];
  }
  if (isRoot) return named({ fill: "ink" }, "surface");
  if (leaf && mark) return named({ fill: "surface", stroke: edgeStyle(mark).stroke, width: 1.4 }, ink);
  if (leaf) {
    // The tint behind the name is darker, so that a name made of digits does not run together with its weight.
    const fill = marks.highlighted || tree.entry[node] < 0 ? "edge" : "good";
    const behindName = { ...pill({ ...item, end: item.right }, { fill }), key: `leaf tint ${node}` };
    const behindWeight = item.end === item.right ? [] : [pill(item, { fill, alpha: 0.05 })];
    return [
      ...behindWeight,
      { ...behindName, alpha: behindWeight.length ? 0.09 : 0.14 },
      textShape(item, SIZE.leaf, ink, true),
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

/** @param {TreeLayout} layout @param {Highlights} highlights @param {Item} item @returns {Shape[]} */
function weightShapes({ measures: { tree } }, { selection, marked, hasColors }, item) {
  const { node } = item;
  const [mark, ofLeaf] = [marked.get(node), !tree.children[node].length];
  const onAccent = ofLeaf && !hasColors && selection.nodes.has(tree.graph.names[node]);
  const style = mark && edgeStyle(mark);
  const text = textShape(item, SIZE.weight, onAccent ? "surface" : (style?.stroke ?? "muted"), true);
  const shown = { ...text, struck: style?.struck };
  if (!selection.edges.has(tree.entry[node]) || ofLeaf) return [shown];
  return [pill(item, { fill: "surface", stroke: style?.stroke, width: 1.4 }), shown];
}

/** How many nodes are folded away. @param {Highlights} highlights @param {Item} item @returns {Shape[]} */
function countShapes({ hidingDropped }, item) {
  const colour = hidingDropped.has(item.node) ? "bad" : "accent";
  const text = textShape(item, SIZE.weight, colour, item.kind === "more");
  return item.kind === "more" ? [text] : [pill(item, { fill: colour, alpha: 0.12 }), text];
}

/** The minus button that folds a subtree. @param {Item} item @param {boolean} pointedAt @returns {Shape[]} */
function toggleShapes(item, pointedAt) {
  const side = pointedAt ? 13 : 9;
  const toggle = pill(item, { fill: "surface", stroke: pointedAt ? "accent" : "edge", width: 1 });
  const bar = { key: `minus ${item.node}`, w: side - 4.5, h: 1, radius: 0, fill: toggle.stroke, stroke: undefined };
  return [
    { ...toggle, w: side, h: side, radius: side / 2 },
    { ...toggle, ...bar },
  ];
}
