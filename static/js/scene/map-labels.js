// Names from afar, as on a map. A node is either a plate, which holds its name at a legible size, or a dot. Plates are
// handed out over the whole drawing, whatever part is in view, so that panning changes none.

import { boxOf, NAME_SIZE, NODE_RADIUS } from "../geometry/bodies.js";
import { BoxGrid } from "../geometry/box-grid.js";
import { clamp, grown, holds, overlap } from "../geometry/plane.js";
import { shortName, textWidth } from "../geometry/text.js";
import { memo } from "../model/memo.js";
import { byImportance, urgentSets } from "./label-priority.js";

/**
 * @import { Body } from "../geometry/bodies.js"
 * @import { Marks } from "../marks/marks.js"
 * @import { AnswerTree } from "../model/answer-tree.js"
 * @import { Nest } from "../replay/nest.js"
 * @import { Figure } from "./graph-geometry.js"
 * @import { Lens } from "./scene.js"
 */

/** In screen pixels. `elbow` is the room around a plate that stands for a crowd. */
const PLATE = { lettering: 11, radius: 8, padding: 5, gap: 2.5, elbow: 34 };
const DOT = { least: 1.3, most: 3.6 };
/** This many of the most important names may cover other nodes' dots wherever they are. */
const LANDMARKS = 16;
/** From here on, a node's own body holds a legible name. */
export const LEGIBLE_ZOOM = PLATE.lettering / NAME_SIZE;

const emsOf = memo((/** @type {string[]} */ names) => names.map((name) => textWidth(shortName(name), 1)));

/** By node, how far its plate would reach to each side, in screen pixels. */
export const plateReaches = memo((/** @type {string[]} */ names) =>
  emsOf(names).map((ems) => (ems * PLATE.lettering) / 2 + PLATE.padding),
);

/** The plates at one zoom, before anything is selected or played. */
class Plates {
  /** @type {Map<number, Body>} */
  #promoted = new Map();

  /** @param {Figure} figure @param {Nest | null} nest of the collapsed circuits @param {AnswerTree | null} tree @param {number} zoom */
  constructor(figure, nest, tree, zoom) {
    const { graph, bodies, shown, top } = figure;
    this.figure = figure;
    this.nest = nest;
    this.tree = tree;
    this.zoom = zoom;
    this.ems = emsOf(graph.names);
    /** By set. @type {Body[]} */
    this.bodies = [];
    /** How far the widest plate reaches from its node. */
    this.reach = 0;

    const circuits = nest ? shown.filter((set) => nest.isCircuit(set)) : [];
    if (nest) circuits.sort((one, other) => nest.count[other] - nest.count[one]);
    const order = byImportance(graph.names, graph.tails, graph.heads, tree);
    const sets = top ? circuits.concat(order.filter((node) => top[node] === node)) : order;
    const taken = new BoxGrid(96 / zoom);
    for (const [rank, set] of sets.entries()) {
      const plate = this.#plate(set);
      const box = boxOf(plate, PLATE.gap / 2 / zoom);
      // A hidden dot makes its edges seem the plate's, which is worth it only where there would be no name for a way.
      const fits =
        !taken.meets(box) &&
        (rank < LANDMARKS ||
          !taken.meets(grown(box, PLATE.elbow / zoom)) ||
          !figure.setsNear(box).some((other) => other !== set && holds(box, bodies[other])));
      this.bodies[set] = fits ? plate : this.#dot(set);
      if (!fits) continue;
      taken.add(box);
      this.reach = Math.max(this.reach, plate.radius + plate.stretch);
    }
  }

  /** @param {number} set @returns {Body} */
  #plate(set) {
    const { zoom, figure } = this;
    const { x, y, radius: own } = figure.bodies[set];
    const lettering = Math.max(PLATE.lettering / zoom, NAME_SIZE);
    const radius = Math.max(PLATE.radius / zoom, figure.dense ? own * 0.8 : own);
    const ems = this.ems[set] ?? textWidth(this.nest?.name(set) ?? "", 1);
    const stretch = Math.max((ems * lettering) / 2 + PLATE.padding / zoom - radius, 0);
    // Leaves step back, so that the main branches can be told at a glance.
    return { x, y, radius, stretch, lettering, minor: figure.dense && this.tree?.below[set] === 0 };
  }

  /** @param {number} set @returns {Body} */
  #dot(set) {
    const { x, y } = this.figure.bodies[set];
    const radius = clamp(NODE_RADIUS * 0.6 * this.zoom, DOT.least, DOT.most) / this.zoom;
    return { x, y, radius, stretch: 0, lettering: 0 };
  }

  /** The bodies once these sets have had their pick. Only the plates in their way give way. @param {number[]} urgent */
  favouring(urgent) {
    const { figure, zoom } = this;
    const [bodies, taken, margin] = [[...this.bodies], new BoxGrid(96 / zoom), PLATE.gap / 2 / zoom];
    for (const set of new Set(urgent.map((member) => figure.top?.[member] ?? member))) {
      if (!bodies[set]) continue;
      const plate = this.bodies[set].lettering ? this.bodies[set] : (this.#promoted.get(set) ?? this.#plate(set));
      this.#promoted.set(set, plate);
      const box = boxOf(plate, margin);
      if (taken.meets(box)) continue;
      taken.add(box);
      for (const other of figure.setsNear(grown(box, this.reach + margin))) {
        if (bodies[other].lettering && overlap(box, boxOf(bodies[other], margin))) bodies[other] = this.#dot(other);
      }
      bodies[set] = plate;
    }
    for (const [set, top] of figure.top?.entries() ?? []) bodies[set] = bodies[top];
    return bodies;
  }
}

const platesOf = memo((/** @type {ConstructorParameters<typeof Plates>} */ ...parts) => new Plates(...parts));

/** By set, a plate or a dot. No two plates overlap. @param {Figure} figure @param {Marks} marks @param {Lens} lens */
export function platesAndDots(figure, marks, lens) {
  const { graph, top } = figure;
  return platesOf(figure, top && marks.nest, lens.tree ?? null, lens.zoom).favouring(urgentSets(graph, marks, lens));
}
