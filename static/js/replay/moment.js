// The state at one position. It depends on the position alone, so going back restores it exactly.

/**
 * @import { Notation } from "../model/view.js"
 * @import { Timeline } from "./timeline.js"
 * @import { Step } from "./types.js"
 */

export class Moment {
  /** @param {Timeline} timeline @param {number} position @param {Notation} notation */
  constructor(timeline, position, notation) {
    this.timeline = timeline;
    this.position = position;
    this.notation = notation;
    this.finished = position >= timeline.end;
    /** The step just taken. @type {Step | undefined} */
    this.step = timeline.steps[position - 1];
    /** The set that the step is about, or -1. */
    this.set = this.step ? timeline.setOf(this.step) : -1;
    /** The usable edges into that set. */
    this.entering = this.step?.kind === "choose" || this.step?.kind === "contract" ? timeline.entering(this.set) : [];

    const { size, parent } = timeline.nest;
    /** The outermost contracted set around each set, or the set itself. */
    this.top = new Int32Array(size);
    for (let set = size - 1; set >= 0; set--) {
      this.top[set] = parent[set] >= 0 && this.isContracted(parent[set]) ? this.top[parent[set]] : set;
    }
  }

  /** @param {number} set */
  isContracted(set) {
    return this.timeline.contractedAt[set] <= this.position && this.position < this.timeline.expandedAt[set];
  }

  /** Whether both ends lie in one contracted circuit. @param {number} edge */
  isInside(edge) {
    const { tails, heads } = this.timeline.graph;
    return this.top[tails[edge]] === this.top[heads[edge]] && this.top[heads[edge]] !== heads[edge];
  }

  /** What the edge weighs now. Inside a circuit it keeps the last weight that it had. @param {number} edge */
  weight(edge) {
    const { timeline } = this;
    const { tails, heads, weights } = timeline.graph;
    if (this.finished || !timeline.usable[edge]) return weights[edge];
    const set = this.isInside(edge) ? timeline.nest.lastEntered(tails[edge], heads[edge]) : this.top[heads[edge]];
    const weight = timeline.weightInto(edge, set);
    if (this.notation === "paper") return weight;
    return weight - timeline.low[set] - (timeline.choseAt[set] <= this.position ? timeline.reduction(set) : 0n);
  }

  /** What the step just added to an edge of `entering`. @param {number} edge */
  change(edge) {
    const { timeline, set } = this;
    if (this.step?.kind === "choose") return this.notation === "reduced" ? -timeline.reduction(set) : 0n;
    if (this.notation === "reduced") return 0n;
    return timeline.low[set] - timeline.key[timeline.memberHolding(set, timeline.graph.heads[edge])];
  }
}
