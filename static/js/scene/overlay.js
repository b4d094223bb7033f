// The interactive layer: the selection, the hover, the edge being drawn, the selection box. None of it is exported.

import { bodyAt } from "../geometry/bodies.js";
import { bentCurve, pointAt, trimmed, withHead } from "../geometry/curves.js";
import { LABEL_HEIGHT, LabelPlacer } from "../geometry/labels.js";
import { boxAround, centreOf, clamp, contains, minBy, overlap } from "../geometry/plane.js";
import { shortName } from "../geometry/text.js";
import { hidesAnswer } from "../model/view.js";
import { proofOf } from "../session/derived.js";
import { MAX_COUNT, MIN_ZOOM_FOR } from "./detail.js";
import { edgeShapes, glowShape } from "./edge-shapes.js";
import { edgeHandleShapes, edgeWithHandles, nodeHandleShapes, showsHandles } from "./handles.js";
import { labelWidth, tagShapes, tagWidth, weightShapes } from "./label-shapes.js";
import { capsule, LAYER, scaled } from "./shapes.js";
import { isBackground } from "./styles.js";

/**
 * @import { NewEdge, State } from "../session/store.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions, Scene } from "./scene.js"
 * @import { Shape } from "./shapes.js"
 */

/** @param {State} state @param {Scene} scene @param {RenderOptions} options @param {boolean} editable @returns {Shape[]} */
export function overlayShapes(state, scene, options, editable) {
  const { hover, newEdge, marquee, selection } = state;
  const { bodies, graph } = scene.geometry;
  const [pixel, withHandles] = [1 / options.zoom, showsHandles(state, editable, options.zoom)];
  const nodes = Array.from(selection.nodes, (name) => graph.number(name));
  const shapes = selectionShapes(scene, options, nodes, [...selection.edges]);

  const hovered = hover?.kind === "node" || hover?.kind === "rim" ? hover.index : nodes.length === 1 ? nodes[0] : -1;
  if (hover?.kind === "edge" && graph.edges[hover.index])
    shapes.push(...hoveredEdge(state, scene, options, hover.index));
  if (graph.names[hovered] !== undefined && !state.moving && !newEdge) {
    // A selected node shows only its path. Its other entering edges appear on hover.
    const showsEntering =
      scene.geometry.dense && !options.answerOnly && (!scene.marks.highlighted || hover?.index === hovered);
    if (showsEntering)
      shapes.push(...bestEntering(scene, options, hovered, state.doc.problem.objective === "max" ? 1 : -1));
    shapes.push(...nameTag(scene, options, hovered));
    if (withHandles && (scene.geometry.top?.[hovered] ?? hovered) === hovered) {
      const angle = hover?.index === hovered ? (hover.angle ?? 0) : 0;
      shapes.push(...nodeHandleShapes(bodies[hovered], angle, hover?.kind === "rim", pixel));
    }
  }
  const handled = withHandles && !newEdge ? edgeWithHandles(state, scene.geometry) : -1;
  if (handled >= 0) shapes.push(...edgeHandleShapes(scene, handled, options.zoom));
  if (newEdge) shapes.push(...newEdgeShapes(scene.geometry, newEdge));
  for (const [index, [from, to]] of state.guides.entries()) {
    const line = { stroke: "guide", width: pixel, dash: [5 * pixel, 4 * pixel] };
    shapes.push({
      kind: "arrow",
      key: `guide ${index}`,
      layer: LAYER.glow,
      shaft: bentCurve(from, to, 0),
      head: [],
      ...line,
    });
  }
  if (marquee) {
    const box = { ...centreOf(marquee), w: marquee.right - marquee.left, h: marquee.bottom - marquee.top, radius: 0 };
    shapes.push({ kind: "box", key: "marquee fill", layer: LAYER.overlay, ...box, fill: "accent", alpha: 0.08 });
    shapes.push({ kind: "box", key: "marquee", layer: LAYER.overlay, ...box, stroke: "accent", width: pixel });
  }
  return shapes;
}

/** @param {Scene} scene @param {RenderOptions} options @param {number[]} nodes @param {number[]} edges @returns {Shape[]} */
function selectionShapes(scene, options, nodes, edges) {
  const { geometry } = scene;
  const inView = [...new Set(nodes.map((node) => geometry.bodies[node]))].filter(
    (body) => body && contains(options.box, body),
  );
  /** @type {Shape[]} */
  const shapes =
    inView.length > MAX_COUNT.selectionOutlines
      ? [
          {
            kind: "dots",
            key: "selected",
            layer: LAYER.overlay,
            centres: inView,
            radius: Math.max(14, 1.5 / options.zoom),
            fill: "accent",
          },
        ]
      : inView.map((body, index) =>
          capsule(`selected ${index}`, LAYER.node, body, Math.max(4.5, 3 / options.zoom), {
            stroke: "accent",
            width: Math.max(2.2, 1.8 / options.zoom),
          }),
        );
  for (const edge of edges.length > MAX_COUNT.selectionOutlines ? [] : edges) {
    if (!geometry.hides(edge))
      shapes.push({ ...glowShape(`selected edge ${edge}`, geometry.routes.curve(edge), "accent"), alpha: 0.35 });
  }
  return edges.length === 1 ? [...shapes, ...broughtToFront(scene, options, edges)] : shapes;
}

/** @param {GraphGeometry} geometry @param {NewEdge} newEdge @returns {Shape[]} */
function newEdgeShapes({ bodies, routes }, { from, to, target, moved }) {
  const [fixed, free] = [bodies[from], bodies[target] ?? bodyAt(to, 0, 0)];
  const [tail, head] = moved?.end === "source" ? [free, fixed] : [fixed, free];
  const paint = { stroke: "accent", width: 1.6 };
  /** @type {Shape[]} */
  const shapes = [];
  // An edge whose end is being moved fades, but stays in sight, since it may go back.
  if (moved)
    shapes.push({ ...glowShape("moved edge", routes.curve(moved.edge), "paper"), layer: LAYER.spotlight, alpha: 0.75 });
  if (tail !== head) {
    const arrow = withHead(trimmed(bentCurve(tail, head, 0), tail, head), 13);
    shapes.push({ kind: "arrow", key: "new edge", layer: LAYER.overlay, ...arrow, stroke: "accent", width: 2.2 });
  }
  if (target >= 0) shapes.push(capsule("new edge end", LAYER.overlay, free, 4, paint));
  else if (!moved) shapes.push(capsule("new edge end", LAYER.overlay, bodyAt(to), 0, { ...paint, dash: [4, 4] }));
  return shapes;
}

/** How much to enlarge a label for it to be legible, however far out the view is. @param {number} zoom */
const legibleAt = (zoom) => Math.max(1, 0.9 / zoom);

/**
 * Edges of a dense graph brought to the front, with their weights.
 * @param {Scene} scene
 * @param {RenderOptions} options
 * @param {number[]} edges
 */
function broughtToFront({ geometry, marks, labels, labelScale, shapes }, { zoom, box }, edges) {
  const unlabelled = edges.filter((edge) => !labels.has(geometry.edgePairs.drawnAs(edge)) && !geometry.hides(edge));
  const [placer, alone] = [new LabelPlacer([], [], labelScale), edges.length === 1];
  for (const shape of unlabelled.length ? shapes : [])
    if (shape.kind === "box") placer.take(boxAround(shape, shape.w, shape.h));
  const scale = alone ? 0.9 / zoom : labelScale;
  return unlabelled.flatMap((edge) => {
    const [curve, drawnAs] = [geometry.routes.curve(edge), geometry.edgePairs.drawnAs(edge)];
    const arrow =
      drawnAs < 0 || isBackground(marks.edge(drawnAs))
        ? edgeShapes(geometry, marks, edge, {
            mark: alone ? "candidate" : "plain",
            thickness: Math.max(0.75, 0.6 / zoom),
          })
        : [];
    if (!alone && zoom < MIN_ZOOM_FOR.handles) return arrow;
    const [width, place] = [labelWidth(marks.label(edge).text), geometry.labelPlace(edge) ?? 0.5];
    const clear = zoom < MIN_ZOOM_FOR.handles ? null : placer.clearOnCurve(curve, width, scale, box, place);
    const at = clear ?? (alone ? pointAt(curve, place) : null);
    return at ? [...arrow, ...scaled(weightShapes(geometry, marks, edge, at, LAYER.overlay), at, scale)] : arrow;
  });
}

/** @param {State} state @param {Scene} scene @param {RenderOptions} options @param {number} edge @returns {Shape[]} */
function hoveredEdge(state, scene, options, edge) {
  const { geometry, labels } = scene;
  if (geometry.hides(edge)) return [];
  const curve = geometry.routes.curve(edge);
  const shapes = [glowShape("hovered", curve, "muted"), ...broughtToFront(scene, options, [edge])];
  const proof = state.view.tab === "proof" && !hidesAnswer(state.view) && proofOf(state);
  if (!proof || proof.graph !== geometry.graph || !proof.usable[edge]) return shapes;
  const { numbers, verdict } = proof.inequality(edge);
  const label = labels.get(edge) ?? pointAt(curve, 0.5);
  const text = numbers.length > 48 ? verdict : `${numbers}, ${verdict}`;
  const scale = legibleAt(options.zoom);
  const width = tagWidth(text) * scale;
  const places = [-27, 27, -50, 50].flatMap((dy) =>
    [0, 0.35, -0.35].map((side) => ({
      x: clamp(label.x + side * width, options.box.left + width / 2, options.box.right - width / 2),
      y: label.y + dy * scale,
    })),
  );
  const boxes = scene.shapes.flatMap((shape) => (shape.kind === "box" ? [boxAround(shape, shape.w, shape.h)] : []));
  const at = minBy(places, (place) =>
    boxes.reduce((area, box) => area + overlap(box, boxAround(place, width, LABEL_HEIGHT * scale)), 0),
  );
  return [
    ...shapes,
    ...scaled(tagShapes("inequality", at, text, "surface", "ink", LAYER.overlay), at, legibleAt(options.zoom)),
  ];
}

/**
 * In a dense graph, a node's best entering edges.
 * @param {Scene} scene
 * @param {RenderOptions} options
 * @param {number} node
 * @param {number} sign
 */
function bestEntering(scene, options, node, sign) {
  const { graph } = scene.geometry;
  const best = [...graph.entering(node)].sort((one, other) => sign * Number(graph.weights[other] - graph.weights[one]));
  return broughtToFront(scene, options, best.slice(0, MAX_COUNT.enteringEdges));
}

/** A node's name and number, where the drawing has no room for them. @param {Scene} scene @param {RenderOptions} options @param {number} node */
function nameTag(scene, options, node) {
  const { graph, bodies } = scene.geometry;
  const lacksBadge = scene.marks.badge?.(node) && !scene.shapes.some(({ key }) => key === `badge ${node}`);
  if (bodies[node].fontSize !== 0 && !lacksBadge) return [];
  const at = { x: bodies[node].x, y: bodies[node].y - bodies[node].radius - 18 / options.zoom };
  const text = [shortName(graph.names[node]), scene.marks.badge?.(node)].filter(Boolean).join(": ");
  return scaled(tagShapes("name", at, text, "surface", "ink", LAYER.overlay), at, legibleAt(options.zoom));
}
