// Names when zoomed out, as on a map. A node is either a label that shows its name at a legible size, or a dot. Labels
// are chosen for the whole drawing, whatever part is in view, so that panning changes none.

import { boxOf, NAME_SIZE, NODE_RADIUS } from "../geometry/bodies.js";
import { BoxGrid } from "../geometry/box-grid.js";
import { clamp, contains, expanded, overlap } from "../geometry/plane.js";
import { shortName, textWidth } from "../geometry/text.js";
import { memo } from "../model/memo.js";
import { MAX_COUNT, MIN_FONT_SIZE } from "./detail.js";
import { nodesByPriority, prioritySets } from "./label-priority.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { GraphGeometry } from "./graph-geometry.js"
 * @import { RenderOptions } from "./scene.js"
 */

/** In screen pixels. A label with no other within `isolation` may cover dots. */
const LABEL = { fontSize: MIN_FONT_SIZE, radius: 8, padding: 5, gap: 2.5, isolation: 34 };
const DOT = { min: 1.3, max: 3.6 };

const emsOf = memo((/** @type {string[]} */ names) => names.map((name) => textWidth(shortName(name), 1)));

/** By node, how far its label would reach to each side, in screen pixels. */
export const labelHalfWidths = memo((/** @type {string[]} */ names) =>
  emsOf(names).map((ems) => (ems * LABEL.fontSize) / 2 + LABEL.padding),
);

/** The labels at one zoom, before anything is selected or played. */
class MapLabels {
  /** @type {Map<number, Body>} */
  #promoted = new Map();

  /** @param {GraphGeometry} geometry @param {Nest | null} nest of the collapsed circuits @param {AnswerTree | null} tree @param {number} zoom */
  constructor(geometry, nest, tree, zoom) {
    const { graph, bodies, shown, top } = geometry;
    this.geometry = geometry;
    this.nest = nest;
    this.tree = tree;
    this.zoom = zoom;
    this.ems = emsOf(graph.names);
    /** By set. @type {Body[]} */
    this.bodies = [];
    /** How far the widest label reaches from its node. */
    this.reach = 0;

    const circuits = nest ? shown.filter((set) => nest.isCircuit(set)) : [];
    if (nest) circuits.sort((one, other) => nest.count[other] - nest.count[one]);
    const order = nodesByPriority(graph.names, graph.tails, graph.heads, tree);
    const sets = top ? circuits.concat(order.filter((node) => top[node] === node)) : order;
    const taken = new BoxGrid(96 / zoom);
    for (const [rank, set] of sets.entries()) {
      const label = this.#label(set);
      const box = boxOf(label, LABEL.gap / 2 / zoom);
      // The edges of a covered dot seem to belong to the label, so only landmarks and isolated labels may cover one.
      const fits =
        !taken.intersects(box) &&
        (rank < MAX_COUNT.landmarks ||
          !taken.intersects(expanded(box, LABEL.isolation / zoom)) ||
          !geometry.setsNear(box).some((other) => other !== set && contains(box, bodies[other])));
      this.bodies[set] = fits ? label : this.#dot(set);
      if (!fits) continue;
      taken.add(box);
      this.reach = Math.max(this.reach, label.radius + label.stretch);
    }
  }

  /** @param {number} set @returns {Body} */
  #label(set) {
    const { zoom, geometry } = this;
    const { x, y, radius: own } = geometry.bodies[set];
    const fontSize = Math.max(LABEL.fontSize / zoom, NAME_SIZE);
    const radius = Math.max(LABEL.radius / zoom, geometry.dense ? own * 0.8 : own);
    const ems = this.ems[set] ?? textWidth(this.nest?.name(set) ?? "", 1);
    const stretch = Math.max((ems * fontSize) / 2 + LABEL.padding / zoom - radius, 0);
    // Leaves are lighter, so that the main branches stand out.
    return { x, y, radius, stretch, fontSize, minor: geometry.dense && this.tree?.below[set] === 0 };
  }

  /** @param {number} set @returns {Body} */
  #dot(set) {
    const { x, y } = this.geometry.bodies[set];
    const radius = clamp(NODE_RADIUS * 0.6 * this.zoom, DOT.min, DOT.max) / this.zoom;
    return { x, y, radius, stretch: 0, fontSize: 0 };
  }

  /** The bodies with these sets labelled first. Only the labels that they overlap become dots. @param {number[]} sets */
  withPriority(sets) {
    const { geometry, zoom } = this;
    const [bodies, taken, margin] = [[...this.bodies], new BoxGrid(96 / zoom), LABEL.gap / 2 / zoom];
    for (const set of new Set(sets.map((member) => geometry.top?.[member] ?? member))) {
      if (!bodies[set]) continue;
      const label = this.bodies[set].fontSize ? this.bodies[set] : (this.#promoted.get(set) ?? this.#label(set));
      this.#promoted.set(set, label);
      const box = boxOf(label, margin);
      if (taken.intersects(box)) continue;
      taken.add(box);
      for (const other of geometry.setsNear(expanded(box, this.reach + margin))) {
        if (bodies[other].fontSize && overlap(box, boxOf(bodies[other], margin))) bodies[other] = this.#dot(other);
      }
      bodies[set] = label;
    }
    for (const [set, top] of geometry.top?.entries() ?? []) bodies[set] = bodies[top];
    return bodies;
  }
}

const mapLabelsOf = memo((/** @type {ConstructorParameters<typeof MapLabels>} */ ...parts) => new MapLabels(...parts));

/** By set, a label or a dot. No two labels overlap. @param {GraphGeometry} geometry @param {Marks} marks @param {RenderOptions} options */
export function labelsAndDots(geometry, marks, options) {
  const { graph, top } = geometry;
  return mapLabelsOf(geometry, top && marks.nest, options.tree ?? null, options.zoom).withPriority(
    prioritySets(graph, marks, options),
  );
}
