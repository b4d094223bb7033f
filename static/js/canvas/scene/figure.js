// Where things are: the bodies of nodes and collapsed circuits, and the routes of the edges between them.

import { bodyAt, distanceToRim, NODE_RADIUS, stretchFor } from "../../geometry/bodies.js";
import { cheapest, meanOf } from "../../geometry/plane.js";
import { lanesOf, Routes } from "../../geometry/routes.js";
import { memo } from "../../model/memo.js";

/**
 * @import { Body } from "../../geometry/bodies.js"
 * @import { Point } from "../../geometry/plane.js"
 * @import { Lanes } from "../../geometry/routes.js"
 * @import { Node } from "../../model/document.js"
 * @import { Graph } from "../../model/graph.js"
 * @import { Nest } from "../../replay/nest.js"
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

export class Figure {
  /** @type {Routes | null} */
  #routes = null;

  /** @param {Graph} graph @param {Node[]} nodes @param {Nest | null} nest @param {Int32Array | null} top */
  constructor(graph, nodes, nest, top) {
    this.graph = graph;
    this.dense = isDense(graph);
    /** By set. A set that is collapsed into another shares that one's body. @type {Body[]} */
    this.bodies = bodiesOf(nodes, stretchesOf(graph.names));
    /** The sets that have a body of their own. */
    this.shown = nodes.map((_, node) => node);
    /** @type {Int32Array | null} */
    this.top = null;
    if (nest && top) this.#collapse(nest, top);
  }

  /** @param {Nest} nest @param {Int32Array} top */
  #collapse(nest, top) {
    const groups = new Set(this.shown.map((node) => top[node]).filter((set) => nest.isCircuit(set)));
    if (!groups.size) return;
    const bodies = [...this.bodies];
    this.bodies = bodies;
    this.top = top;
    this.shown = this.shown.filter((node) => top[node] === node);
    for (const set of groups) {
      const centre = meanOf(Array.from(nest.nodes(set), (node) => bodies[node]));
      const place = this.dense ? centre : this.#clearPlaceNear(centre);
      bodies[set] = bodyAt(place, 0, GROUP_RADIUS);
      this.shown.push(set);
    }
    for (let set = 0; set < nest.size; set++) if (top[set] !== set) bodies[set] = bodies[top[set]];
  }

  /** @param {Point} centre */
  #clearPlaceNear(centre) {
    const room = GROUP_RADIUS + 4 * NODE_RADIUS;
    const places = SIDESTEPS.map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
    return cheapest(places, ({ x, y }) =>
      this.shown.reduce((crowding, other) => crowding + Math.max(room - distanceToRim(this.bodies[other], x, y), 0), 0),
    );
  }

  /** Whether the edge lies inside a collapsed circuit. @param {number} edge */
  hides(edge) {
    const { top, graph } = this;
    return (
      top !== null && top[graph.tails[edge]] === top[graph.heads[edge]] && top[graph.heads[edge]] !== graph.heads[edge]
    );
  }

  get routes() {
    const { graph, top, bodies, dense } = this;
    if (!top) this.#routes ??= plainRoutes(plainLanes(graph.tails, graph.heads), bodies, dense);
    else if (!this.#routes) {
      const [tails, heads] = [graph.tails, graph.heads].map((ends) => ends.map((node) => top[node]));
      this.#routes = new Routes(lanesOf(tails, heads), bodies, dense ? [] : this.shown.map((set) => bodies[set]));
    }
    return this.#routes;
  }
}
