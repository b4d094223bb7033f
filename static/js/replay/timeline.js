// The server's steps, indexed by when each thing happens. A position is the number of steps taken.

import { Nest } from "./nest.js";

/**
 * @import { Problem } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @import { Answer, Named } from "./types.js"
 */

const NEVER = 2 ** 31 - 1;

export class Timeline {
  /** @param {Graph} graph @param {Problem} problem @param {Answer} answer @param {boolean} shared */
  constructor(graph, problem, answer, shared) {
    this.graph = graph;
    this.problem = problem;
    this.answer = answer;
    this.shared = shared;
    this.steps = answer.steps;
    /** The last position shows the answer. */
    this.end = this.steps.length + 1;
    this.sign = problem.objective === "max" ? 1n : -1n;
    this.prescribed = new Set(problem.roots.map((root) => graph.number(root)));
    this.unreached = new Set(answer.unreached?.map((name) => graph.number(name)));
    this.usable = usableEdges(graph, shared ? new Set() : this.prescribed, this.unreached);

    const contractions = this.steps.filter((step) => step.kind === "contract");
    const circuits = contractions.map((step) => step.members.map((member) => this.setOf(member)));
    this.nest = new Nest(graph.names, circuits);
    const { size, parent } = this.nest;
    this.chosen = new Int32Array(size).fill(-1);
    this.choseAt = new Int32Array(size).fill(NEVER);
    this.contractedAt = this.choseAt.slice();
    this.expandedAt = this.choseAt.slice();
    /** The set that chose each edge, or -1. */
    this.chooser = new Int32Array(graph.edges.length).fill(-1);
    this.keptAt = new Int32Array(graph.edges.length).fill(NEVER);
    this.droppedAt = this.keptAt.slice();
    /** The weight of each set's choice at the time. @type {bigint[]} */
    this.key = new Array(size).fill(0n);
    /** The weight of the edge that each circuit drops if nothing enters it; 0 for a node. */
    this.low = this.key.slice();
    /** All that later contractions add to an edge that enters each set. */
    this.laterShift = this.key.slice();
    for (const [index, step] of this.steps.entries()) this.#note(step, index + 1);
    for (let set = size - 1; set >= 0; set--) {
      if (parent[set] >= 0) this.laterShift[set] += this.laterShift[parent[set]];
    }
  }

  /** @param {import("./types.js").Step} step @param {number} position */
  #note(step, position) {
    const set = this.setOf(step);
    if (step.kind === "choose") {
      this.choseAt[set] = position;
      if (step.edge === null || step.weight === null) return;
      this.chosen[set] = step.edge;
      this.chooser[step.edge] = set;
      this.key[set] = this.graph.units(step.weight);
    } else if (step.kind === "contract") {
      this.contractedAt[set] = position;
      this.low[set] = this.graph.units(step.weight);
      for (const member of step.members) this.laterShift[this.setOf(member)] = this.graph.units(member.shift);
    } else if (step.kind !== "circuit") {
      if (step.kind === "expand") this.expandedAt[set] = position;
      for (const edge of step.kept) this.keptAt[edge] = position;
      for (const edge of step.dropped) this.droppedAt[edge] = position;
    }
  }

  /** -1 if the step is not about a single set. @param {Named} named */
  setOf({ node, set }) {
    if (set !== undefined) return this.graph.names.length + set;
    return node === undefined ? -1 : this.graph.number(node);
  }

  /** By formula (1), once `set` has been contracted around the edge's head. @param {number} edge @param {number} set */
  weightInto(edge, set) {
    return this.graph.weights[edge] + this.laterShift[this.graph.heads[edge]] - this.laterShift[set];
  }

  /** In reduced costs, the amount that a set's choice subtracts from each edge that enters it. @param {number} set */
  reduction(set) {
    return this.chosen[set] < 0 ? 0n : this.key[set] - this.low[set];
  }

  /** The usable edges into a set from outside it. @param {number} set */
  entering(set) {
    const edges = [];
    for (const node of this.nest.nodes(set)) {
      for (const edge of this.graph.entering(node)) {
        if (this.usable[edge] && !this.nest.contains(set, this.graph.tails[edge])) edges.push(edge);
      }
    }
    return edges;
  }

  /** The member of a circuit that holds a node. @param {number} circuit @param {number} node */
  memberHolding(circuit, node) {
    return this.nest.members(circuit).find((member) => this.nest.contains(member, node)) ?? node;
  }

  /** With a single child, an edge from the root is chosen only when no other edge enters. @param {number} edge */
  waits(edge) {
    return this.problem.single_child && this.prescribed.has(this.graph.tails[edge]);
  }
}

/**
 * Which edges the problem lets a solution use.
 * @param {Graph} graph @param {ReadonlySet<number>} roots @param {ReadonlySet<number>} unreached
 */
export function usableEdges({ edges, tails, heads }, roots, unreached) {
  const taken = new Set(heads.filter((_, edge) => edges[edge].state === "required"));
  return edges.map(({ state }, edge) => {
    if (state) return state === "required";
    return (
      tails[edge] !== heads[edge] && !roots.has(heads[edge]) && !taken.has(heads[edge]) && !unreached.has(tails[edge])
    );
  });
}
