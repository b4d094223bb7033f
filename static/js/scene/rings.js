// Outlines around sets. Where a set is too large to trace, each of its members gets a halo instead.

import { NODE_RADIUS } from "../geometry/bodies.js";
import { sampled } from "../geometry/curves.js";
import { outline } from "../geometry/outline.js";
import { distance, distanceToPath } from "../geometry/plane.js";
import { MAX_COUNT } from "./detail.js";
import { tagShapes, tagWidth } from "./label-shapes.js";
import { LAYER, scaled } from "./shapes.js";

/**
 * @import { LabelPlacer } from "../geometry/labels.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { Ring } from "../marks/marks.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { Shape } from "./shapes.js"
 */

const FIRST_MARGIN = 13;
const MARGIN_STEP = 9;

/**
 * Tracing is the slowest part of a scene, and most steps change no outline.
 * @type {WeakMap<GraphGeometry, WeakMap<Nest, Map<string, Point[][] | null>>>}
 */
const traces = new WeakMap();

/** @param {Ring} ring */
function colours({ hue, style }) {
  return style === "warning" ? { stroke: "bad", fill: "badTint" } : { stroke: `hue${hue}`, fill: `tint${hue}` };
}

/**
 * @param {GraphGeometry} geometry @param {Nest} nest @param {Ring[]} rings @param {LabelPlacer | null} placer null for halos only
 * @param {ReadonlySet<number> | null} [dragged] nodes that get no halo
 * @returns {Shape[]}
 */
export function ringShapes(geometry, nest, rings, placer, dragged) {
  /** @type {Shape[]} */
  const shapes = [];
  /** @type {[Ring, Point[]][]} */
  const traced = [];
  /** @type {Ring[]} */
  const untraced = [];
  for (const ring of rings) {
    const loops =
      placer && nest.count[ring.set] <= MAX_COUNT.outlinedMembers ? loopsOf(geometry, nest, rings, ring.set) : null;
    if (!loops?.length) {
      untraced.push(ring);
      continue;
    }
    const [key, { stroke, fill }] = [`ring ${ring.set}`, colours(ring)];
    const dash = ring.style === "opening" || ring.style === "warning" ? [6, 5] : undefined;
    if (ring.style !== "opening") shapes.push({ kind: "region", key: `${key} tint`, layer: LAYER.tint, loops, fill });
    shapes.push({
      kind: "region",
      key,
      layer: LAYER.ring,
      loops,
      stroke,
      width: ring.style === "focus" ? 2.3 : 1.2,
      dash,
    });
    for (const loop of loops) placer?.avoid([...loop, loop[0]], loop);
    traced.push([ring, loops[0]]);
  }
  for (const [ring, loop] of traced.reverse()) {
    if (!placer) break;
    const at = placer.onLoop(loop, tagWidth(ring.label) * placer.scale);
    const tag = tagShapes(`tag ${ring.set}`, at, ring.label, colours(ring).stroke, "surface");
    shapes.push(...scaled(tag, at, placer.scale));
  }
  return [...halos(geometry, nest, untraced, dragged), ...shapes];
}

/** @param {GraphGeometry} geometry @param {Nest} nest @param {Ring[]} rings @param {ReadonlySet<number> | null} [dragged] @returns {Shape[]} */
function halos({ bodies }, nest, rings, dragged) {
  /** @type {Map<string, Point[]>} */
  const byColour = new Map();
  const covered = new Uint8Array(nest.nodeCount);
  for (const ring of rings) {
    const nodes = nest.nodes(ring.set);
    if (covered[nodes[0]] || ring.style === "opening") continue;
    const centres = byColour.get(colours(ring).stroke) ?? [];
    byColour.set(colours(ring).stroke, centres);
    for (const node of nodes) {
      covered[node] = 1;
      if (!dragged?.has(node)) centres.push(bodies[node]);
    }
  }
  return Array.from(byColour, ([fill, centres]) => ({
    kind: "dots",
    key: `halo ${fill}`,
    layer: LAYER.tint,
    centres,
    radius: NODE_RADIUS + 11,
    fill,
    alpha: 0.35,
  }));
}

/** @param {GraphGeometry} geometry @param {Nest} nest @param {Ring[]} rings @param {number} set */
function loopsOf(geometry, nest, rings, set) {
  const others = rings.map((ring) => ring.set).filter((other) => other !== set);
  const inner = others.filter((other) => other < set && nest.contains(set, nest.nodes(other)[0]));
  const depth = others.filter((other) => other > set && nest.contains(other, nest.nodes(set)[0])).length;
  const byNest = traces.get(geometry) ?? new WeakMap();
  const known = byNest.get(nest) ?? new Map();
  traces.set(geometry, byNest.set(nest, known));
  const key = `${set} ${depth} ${inner}`;
  if (!known.has(key)) known.set(key, trace(geometry, nest, set, inner, depth));
  return known.get(key);
}

/**
 * @param {GraphGeometry} geometry
 * @param {Nest} nest
 * @param {number} set
 * @param {number[]} inner the rings inside it
 * @param {number} depth how many rings are around it
 */
function trace(geometry, nest, set, inner, depth) {
  const { bodies, graph } = geometry;
  const nodes = Array.from(nest.nodes(set));
  /** @param {number} node */
  const margin = (node) => FIRST_MARGIN + MARGIN_STEP * inner.filter((other) => nest.contains(other, node)).length;
  /** @param {number} from @param {number} to @param {Point[]} path */
  const band = (from, to, path) => ({ path, from: NODE_RADIUS + margin(from), to: NODE_RADIUS + margin(to) });
  const inside = geometry.dense
    ? []
    : nodes
        .flatMap((node) => graph.entering(node))
        .filter((edge) => graph.tails[edge] !== graph.heads[edge] && nest.contains(set, graph.tails[edge]));
  const bands = inside.map((edge) => {
    const path = sampled(geometry.routes.path(edge), 14);
    const ends = [path[0], path[14]];
    return band(graph.tails[edge], graph.heads[edge], distanceToPath(path[7], ends) < 1 ? ends : path);
  });
  if (geometry.dense) {
    // Edges would cover the whole drawing here, so each set's members are joined the shortest way.
    for (const joined of [set, ...inner]) {
      for (const [from, to] of shortestJoins(bodies, Array.from(nest.nodes(joined))))
        bands.push(band(from, to, [bodies[from], bodies[to]]));
    }
  }
  return outline(
    nodes.map((node) => ({ body: bodies[node], margin: margin(node) })),
    bands,
    bodies.flatMap((body, node) => (nest.contains(set, node) ? [] : [{ body, margin: 12 + 4 * depth }])),
  );
}

/** The pairs of a minimum spanning tree, by Prim's method. @param {Point[]} points @param {number[]} nodes */
function shortestJoins(points, [first, ...rest]) {
  const waiting = rest.map((node) => ({ node, from: first, gap: distance(points[node], points[first]) }));
  /** @type {[number, number][]} */
  const joins = [];
  while (waiting.length) {
    const nearest = waiting.reduce((best, entry, index) => (entry.gap < waiting[best].gap ? index : best), 0);
    const [{ node, from }] = waiting.splice(nearest, 1);
    joins.push([from, node]);
    for (const entry of waiting) {
      const gap = distance(points[entry.node], points[node]);
      if (gap < entry.gap) Object.assign(entry, { from: node, gap });
    }
  }
  return joins;
}
