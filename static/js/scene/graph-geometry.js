// The positions in a drawing: the bodies of nodes and collapsed circuits, and the routes of the edges between them.

import { bodyAt, distanceToRim, NODE_RADIUS, stretchFor } from "../geometry/bodies.js";
import { meanOf, minBy } from "../geometry/plane.js";
import { lanesOf, Routes } from "../geometry/routes.js";
import { SegmentGrid } from "../geometry/segment-grid.js";
import { memo } from "../model/memo.js";
import { isDense } from "./detail.js";
import { EVERY_EDGE } from "./edge-pairs.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Lanes } from "../geometry/routes.js"
 * @import { Node } from "../model/document.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { Drawing } from "./drawing.js"
 * @import { EdgePairs } from "./edge-pairs.js"
 */

const GROUP_RADIUS = 32;
const OFFSETS = [0, 30, 60, 100, 150].flatMap((reach) =>
  Array.from({ length: reach ? 8 : 1 }, (_, eighth) => ({
    x: reach * Math.cos((eighth * Math.PI) / 4),
    y: reach * Math.sin((eighth * Math.PI) / 4),
  })),
);

const stretchesOf = memo((/** @type {string[]} */ names) => names.map(stretchFor));
const bodiesOf = memo((/** @type {Node[]} */ nodes, /** @type {number[]} */ stretches) =>
  nodes.map((node, index) => bodyAt(node, stretches[index])),
);
const baseLanes = memo(lanesOf);
/** With nothing collapsed, a change of weights leaves the routes as they are. */
const baseRoutes = memo(
  (
    /** @type {Lanes} */ lanes,
    /** @type {Body[]} */ bodies,
    /** @type {boolean} */ dense,
    /** @type {Drawing["shaped"]} */ shaped,
  ) => new Routes(lanes, bodies, dense ? [] : bodies, shaped),
);

export class GraphGeometry {
  /** @type {Routes | null} */
  #routes = null;
  /** @type {Lanes | null} */
  #lanes = null;
  /** @type {SegmentGrid | null} */
  #setGrid = null;
  /** `edges` has the edge of each segment. @type {{grid: SegmentGrid, edges: number[]} | null} */
  #edgeGrid = null;

  /**
   * @param {Omit<Drawing, "nodes">} drawing
   * @param {Body[]} bodies by set. A set that is collapsed into another shares that one's body
   * @param {number[]} shown the sets that have a body of their own
   * @param {Int32Array | null} top
   * @param {EdgePairs} edgePairs
   * @param {GraphGeometry} [base] the same geometry with full-sized bodies and every edge. It holds the shared caches
   */
  constructor({ graph, shaped, colors }, bodies, shown, top, edgePairs = EVERY_EDGE, base = undefined) {
    this.graph = graph;
    this.shaped = shaped;
    this.colors = colors;
    this.dense = isDense(graph);
    this.bodies = bodies;
    this.shown = shown;
    this.top = top;
    this.edgePairs = edgePairs;
    /** @type {GraphGeometry} */
    this.base = base ?? this;
  }

  /** A copy with other bodies at the same places, or with fewer lines. @param {Body[]} bodies @param {EdgePairs} edgePairs */
  withBodies(bodies, edgePairs) {
    if (bodies === this.bodies && edgePairs === this.edgePairs) return this;
    return new GraphGeometry(this, bodies, this.shown, this.top, edgePairs, this.base);
  }

  /** Whether the edge lies inside a collapsed circuit. @param {number} edge */
  hides(edge) {
    const { top, graph } = this;
    return (
      top !== null && top[graph.tails[edge]] === top[graph.heads[edge]] && top[graph.heads[edge]] !== graph.heads[edge]
    );
  }

  /** Whether the edge has a line of its own. @param {number} edge */
  draws(edge) {
    return !this.hides(edge) && this.edgePairs.drawnAs(edge) === edge;
  }

  /** The shown sets whose centres are in the box, and some that are close. @param {Box} box */
  setsNear(box) {
    const { base, shown } = this;
    if (!base.#setGrid) {
      const centres = shown.map((set) => base.bodies[set]);
      base.#setGrid = new SegmentGrid(centres, centres);
    }
    return base.#setGrid.near(box).map((index) => shown[index]);
  }

  /** The edges whose polylines meet the box, and some that are close. @param {Box} box */
  edgesNear(box) {
    const { base, graph } = this;
    if (!base.#edgeGrid) {
      const [starts, ends, edges] = /** @type {[Point[], Point[], number[]]} */ ([[], [], []]);
      for (const edge of graph.edges.keys()) {
        const corners = base.routes.polyline(edge);
        for (let at = 1; at < corners.length; at++) {
          starts.push(corners[at - 1]);
          ends.push(corners[at]);
          edges.push(edge);
        }
      }
      base.#edgeGrid = { grid: new SegmentGrid(starts, ends), edges };
    }
    const { grid, edges } = base.#edgeGrid;
    return new Set(grid.near(box).map((segment) => edges[segment]));
  }

  get lanes() {
    const { base, graph, top } = this;
    if (!top) return baseLanes(graph.tails, graph.heads);
    const [tails, heads] = [graph.tails, graph.heads];
    base.#lanes ??= lanesOf(
      tails.map((node) => top[node]),
      heads.map((node) => top[node]),
    );
    return base.#lanes;
  }

  get routes() {
    const { top, bodies, dense, shaped } = this;
    if (this.#routes) return this.#routes;
    if (this === this.base && !top) this.#routes = baseRoutes(this.lanes, bodies, dense, shaped);
    else {
      const obstacles = dense ? [] : this.shown.map((set) => bodies[set]);
      const kept = new Map([...shaped].filter(([edge]) => this.hasOwnEnds(edge)));
      this.#routes = new Routes(this.lanes, bodies, obstacles, kept, this.edgePairs.drawnAs);
    }
    return this.#routes;
  }

  /** Whether neither end is inside a collapsed circuit. Only then does an edge keep its shape. @param {number} edge */
  hasOwnEnds(edge) {
    const { top, graph } = this;
    return !top || [graph.tails[edge], graph.heads[edge]].every((node) => top[node] === node);
  }

  /** The weight's place along an edge, if it was chosen by hand. @param {number} edge */
  labelPlace(edge) {
    return this.routes.shaped.get(edge)?.label_at;
  }
}

/** @param {Drawing} drawing @param {Nest | null} nest @param {Int32Array | null} top */
export function baseGeometry(drawing, nest = null, top = null) {
  const { graph, nodes } = drawing;
  const [own, every] = [bodiesOf(nodes, stretchesOf(graph.names)), nodes.map((_, node) => node)];
  const groups = new Set(nest && top ? every.map((node) => top[node]).filter((set) => nest.isCircuit(set)) : []);
  if (!nest || !top || !groups.size) return new GraphGeometry(drawing, own, every, null);

  const [bodies, shown] = [[...own], every.filter((node) => top[node] === node)];
  for (const set of groups) {
    const centre = meanOf(Array.from(nest.nodes(set), (node) => bodies[node]));
    const others = isDense(graph) ? [] : shown.map((other) => bodies[other]);
    bodies[set] = bodyAt(freePlaceNear(centre, others), 0, GROUP_RADIUS);
    shown.push(set);
  }
  for (let set = 0; set < nest.size; set++) if (top[set] !== set) bodies[set] = bodies[top[set]];
  return new GraphGeometry(drawing, bodies, shown, top);
}

/** @param {Point} centre @param {Body[]} others */
function freePlaceNear(centre, others) {
  if (!others.length) return centre;
  const wantedGap = GROUP_RADIUS + 4 * NODE_RADIUS;
  const places = OFFSETS.map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
  return minBy(places, ({ x, y }) =>
    others.reduce((crowding, other) => crowding + Math.max(wantedGap - distanceToRim(other, x, y), 0), 0),
  );
}
