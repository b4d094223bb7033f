// Where things are: the bodies of nodes and collapsed circuits, and the routes of the edges between them.

import { bodyAt, distanceToRim, NODE_RADIUS, stretchFor } from "../geometry/bodies.js";
import { meanOf, minBy } from "../geometry/plane.js";
import { lanesOf, Routes } from "../geometry/routes.js";
import { SegmentGrid } from "../geometry/segment-grid.js";
import { memo } from "../model/memo.js";
import { EVERY_EDGE } from "./edge-pairs.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Lanes } from "../geometry/routes.js"
 * @import { Node } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { EdgePairs } from "./edge-pairs.js"
 */

const GROUP_RADIUS = 32;
const SIDESTEPS = [0, 30, 60, 100, 150].flatMap((reach) =>
  Array.from({ length: reach ? 8 : 1 }, (_, eighth) => ({
    x: reach * Math.cos((eighth * Math.PI) / 4),
    y: reach * Math.sin((eighth * Math.PI) / 4),
  })),
);

const stretchesOf = memo((/** @type {string[]} */ names) => names.map(stretchFor));
const bodiesOf = memo((/** @type {Node[]} */ nodes, /** @type {number[]} */ stretches) =>
  nodes.map((node, index) => bodyAt(node, stretches[index])),
);
const plainLanes = memo(lanesOf);
/** With nothing collapsed, a change of weights leaves the routes as they are. */
const plainRoutes = memo(
  (/** @type {Lanes} */ lanes, /** @type {Body[]} */ bodies, /** @type {boolean} */ dense) =>
    new Routes(lanes, bodies, dense ? [] : bodies),
);

/** Too much to draw and label in full: the answer goes in front, and the other edges behind it. @param {Graph} graph */
export function isDense({ names, edges }) {
  return names.length > 120 || edges.length > 160 || (edges.length > 60 && edges.length > 2.4 * names.length);
}

export class GraphGeometry {
  /** @type {Routes | null} */
  #routes = null;
  /** @type {Lanes | null} */
  #lanes = null;
  /** @type {SegmentGrid | null} */
  #setGrid = null;
  /** @type {SegmentGrid | null} */
  #edgeGrid = null;

  /**
   * @param {Graph} graph
   * @param {Body[]} bodies by set. A set that is collapsed into another shares that one's body
   * @param {number[]} shown the sets that have a body of their own
   * @param {Int32Array | null} top
   * @param {EdgePairs} edgePairs
   * @param {GraphGeometry} [plain] the same figure with full-sized bodies and every edge, which keeps what they share
   */
  constructor(graph, bodies, shown, top, edgePairs = EVERY_EDGE, plain = undefined) {
    this.graph = graph;
    this.dense = isDense(graph);
    this.bodies = bodies;
    this.shown = shown;
    this.top = top;
    this.edgePairs = edgePairs;
    /** @type {GraphGeometry} */
    this.plain = plain ?? this;
  }

  /** With other bodies in the same places, and fewer lines. @param {Body[]} bodies @param {EdgePairs} edgePairs */
  withBodies(bodies, edgePairs) {
    if (bodies === this.bodies && edgePairs === this.edgePairs) return this;
    return new GraphGeometry(this.graph, bodies, this.shown, this.top, edgePairs, this.plain);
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
    const { plain, shown } = this;
    if (!plain.#setGrid) {
      const centres = shown.map((set) => plain.bodies[set]);
      plain.#setGrid = new SegmentGrid(centres, centres);
    }
    return plain.#setGrid.near(box).map((index) => shown[index]);
  }

  /** The edges whose straight lines meet the box, and some that are close. @param {Box} box */
  edgesNear(box) {
    const { plain, graph } = this;
    /** @param {number[]} nodes */
    const places = (nodes) => nodes.map((node) => plain.bodies[node]);
    plain.#edgeGrid ??= new SegmentGrid(places(graph.tails), places(graph.heads));
    return new Set(plain.#edgeGrid.near(box));
  }

  get lanes() {
    const { plain, graph, top } = this;
    if (!top) return plainLanes(graph.tails, graph.heads);
    const [tails, heads] = [graph.tails, graph.heads];
    plain.#lanes ??= lanesOf(
      tails.map((node) => top[node]),
      heads.map((node) => top[node]),
    );
    return plain.#lanes;
  }

  get routes() {
    const { top, bodies, dense } = this;
    this.#routes ??=
      this === this.plain && !top
        ? plainRoutes(this.lanes, bodies, dense)
        : new Routes(this.lanes, bodies, dense ? [] : this.shown.map((set) => bodies[set]), this.edgePairs.drawnAs);
    return this.#routes;
  }
}

/** @param {Graph} graph @param {Node[]} nodes @param {Nest | null} nest @param {Int32Array | null} top */
export function baseGeometry(graph, nodes, nest, top) {
  const [own, every] = [bodiesOf(nodes, stretchesOf(graph.names)), nodes.map((_, node) => node)];
  const groups = new Set(nest && top ? every.map((node) => top[node]).filter((set) => nest.isCircuit(set)) : []);
  if (!nest || !top || !groups.size) return new GraphGeometry(graph, own, every, null);

  const [bodies, shown] = [[...own], every.filter((node) => top[node] === node)];
  for (const set of groups) {
    const centre = meanOf(Array.from(nest.nodes(set), (node) => bodies[node]));
    const others = isDense(graph) ? [] : shown.map((other) => bodies[other]);
    bodies[set] = bodyAt(clearPlaceNear(centre, others), 0, GROUP_RADIUS);
    shown.push(set);
  }
  for (let set = 0; set < nest.size; set++) if (top[set] !== set) bodies[set] = bodies[top[set]];
  return new GraphGeometry(graph, bodies, shown, top);
}

/** @param {Point} centre @param {Body[]} others */
function clearPlaceNear(centre, others) {
  if (!others.length) return centre;
  const room = GROUP_RADIUS + 4 * NODE_RADIUS;
  const places = SIDESTEPS.map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
  return minBy(places, ({ x, y }) =>
    others.reduce((crowding, other) => crowding + Math.max(room - distanceToRim(other, x, y), 0), 0),
  );
}
