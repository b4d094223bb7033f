// Prepares a certificate for display, in either notation. The server has checked it; this only does the sums.
//
// Paper: y covers the weights to be maximised, so a minimum negates them.
// Reduced costs: the same numbers as prices for entering a node or a set, in the user's own sign.

import { sum } from "../model/decimal.js";
import { isFree } from "../model/document.js";
import { comparatives, count, operand, sumText } from "../model/phrases.js";
import { Nest } from "./nest.js";
import { usableEdges } from "./timeline.js";
/**
 * @import { Notation } from "../model/view.js"
 * @import { Timeline } from "./timeline.js"
 * @import { Certificate } from "./types.js"
 * @typedef {{name: string, working: string, value: bigint}} Term
 */

export class Proof {
  /** @param {Timeline} timeline @param {Certificate} certificate @param {Notation} notation */
  constructor({ graph, problem, answer, sign, shared, prescribed, unreached }, certificate, notation) {
    this.graph = graph;
    this.problem = problem;
    this.answer = answer;
    this.paper = notation === "paper";
    this.shared = shared;
    this.prescribed = prescribed;
    /** Nothing can enter these, so they need no price. */
    this.closed = new Set([...prescribed, ...unreached]);
    this.usable = usableEdges(graph, prescribed, unreached);
    const members = certificate.sets.map(({ nodes, sets }) => [
      ...nodes.map((name) => graph.number(name)),
      ...sets.map((set) => graph.names.length + set),
    ]);
    // The shared first phase contracts other circuits than the proof's, so the proof's get another letter.
    this.nest = new Nest(graph.names, members, shared ? "STU" : "QCS");
    const { size, parent, nodeCount } = this.nest;
    this.y = [...graph.names.map((name) => certificate.nodes[name]), ...certificate.sets.map(({ value }) => value)].map(
      (text) => graph.units(text),
    );
    this.offset = graph.units(certificate.offset);
    this.charge = graph.units(certificate.root_charge ?? "0");
    /** What a weight is multiplied by before it is compared. */
    this.weightSign = this.paper ? sign : 1n;
    this.priceSign = this.paper ? 1n : sign;

    /** The sum of y over the circuits around each set. @type {bigint[]} */
    const around = new Array(size).fill(0n);
    for (let set = size - 1; set >= 0; set--)
      if (parent[set] >= 0) around[set] = around[parent[set]] + this.y[parent[set]];
    /** The number drawn on each node and set. */
    this.values = this.paper
      ? this.y
      : this.y.map((y, set) => sign * (set < nodeCount ? y + around[set] + this.offset : -y));
    /** The circuits whose number is not 0. */
    this.sets = members.map((_, index) => nodeCount + index).filter((set) => this.y[set] !== 0n);
  }

  /** @param {number} node */
  hasValue(node) {
    return this.paper || !this.closed.has(node);
  }

  /** The sets whose numbers count for an edge: those around it, or those that it enters. @param {number} edge */
  setsFor(edge) {
    const { tails, heads } = this.graph;
    return this.nest
      .around(heads[edge])
      .filter((set) => this.y[set] && this.nest.contains(set, tails[edge]) === this.paper);
  }

  /** @param {number} edge */
  inequality(edge) {
    const { graph } = this;
    const terms = [graph.heads[edge], ...this.setsFor(edge)].map((set) => ({
      name: this.nest.name(set),
      value: this.values[set],
    }));
    if (this.paper && this.offset) terms.push({ name: "λ", value: this.offset });
    if (this.charge && this.prescribed.has(graph.tails[edge]))
      terms.push({ name: "μ", value: this.priceSign * this.charge });
    const [covered, weight] = [sum(terms.map(({ value }) => value)), this.weightSign * graph.weights[edge]];
    const slack = this.priceSign * (covered - weight);
    const relation = slack ? (this.priceSign > 0n ? ">" : "<") : "=";
    const added = sumText(terms.map(({ value }) => graph.text(value)));
    return {
      names: sumText(terms.map(({ name }) => name)),
      numbers: `${added}${slack && terms.length > 1 ? ` = ${graph.text(covered)}` : ""} ${relation} ${graph.text(weight)}`,
      verdict: slack ? `slack ${graph.text(slack)}` : "tight",
      slack,
    };
  }

  /** The parts of the dual total. @returns {Term[]} */
  terms() {
    const { graph, nest, values, paper, answer } = this;
    const nodes = values.filter((_, set) => set < nest.nodeCount && this.hasValue(set));
    const terms = [{ name: "Nodes", working: sumText(nodes.map((value) => graph.text(value))), value: sum(nodes) }];
    /** @param {number} times @param {bigint} value */
    const product = (times, value) => `${times}×${operand(graph.text(value))}`;
    if (this.sets.length) {
      /** @param {number} set */
      const times = (set) => (paper ? nest.count[set] - 1 : 1);
      terms.push({
        name: paper ? "Sets: number × (nodes − 1)" : "Sets",
        working: sumText(
          this.sets.map((set) => (paper ? `${graph.text(values[set])}×${times(set)}` : graph.text(values[set]))),
        ),
        value: sum(this.sets.map((set) => BigInt(times(set)) * values[set])),
      });
    }
    if (this.offset && paper) {
      const edges = answer.edges.length;
      terms.push({
        name: `λ for each of ${count(edges, "edge")}`,
        working: product(edges, this.offset),
        value: BigInt(edges) * this.offset,
      });
    } else if (this.offset && !this.prescribed.size) {
      const [roots, back] = [answer.roots.length, -this.priceSign * this.offset];
      terms.push({
        name: `Not counted for ${count(roots, "root")}`,
        working: product(roots, back),
        value: BigInt(roots) * back,
      });
    }
    if (this.charge)
      terms.push({ name: "μ for the root’s one edge", working: "", value: this.priceSign * this.charge });
    return terms;
  }

  /** Why the numbers prove the answer. */
  argument() {
    const minimum = this.problem.objective === "min";
    if (this.paper) {
      const negated = minimum
        ? "To prove a minimum, we negate every weight and prove a maximum. The drawing now shows the negated weights. "
        : "";
      return `${negated}Each node and each set (a contracted circuit) has a number. No edge weighs more than its target’s number plus the numbers of the sets that contain it. A solution enters each node at most once, and inside a set it has fewer edges than nodes. So no solution weighs more than the total below, and this answer reaches that total.`;
    }
    const [better, others] = [minimum ? "less" : "more", this.prescribed.size ? " except a root" : ""];
    return `Each node and each set (a contracted circuit) has a number. No edge weighs ${better} than the sum of the numbers of the node and the sets that it enters. A solution enters every node${others} once, and every set at least once. So no solution weighs ${better} than the total below, and this answer reaches that total.`;
  }

  /** Where the numbers come from. */
  origin() {
    const { paper, offset, charge, shared, prescribed, problem } = this;
    const source = `The numbers come from the steps${shared ? ", run with no edge into a root" : ""}`;
    const rule = paper
      ? `each node starts with the weight that it chose${offset ? ", minus λ" : ""}. A circuit’s number is the weight of its lightest edge, minus the weight that the circuit chose. That number is subtracted from every node in the circuit`
      : `each is the amount that was subtracted from the edges into that node or circuit when it chose the ${comparatives(problem).best} of them`;
    const floor = this.graph.text(this.priceSign * offset);
    const unless = this.graph.edges.some(({ state }) => state === "required") ? " that is not required" : "";
    const none = `Choosing nothing${isFree(problem) ? "" : `, or an edge worse than ${floor}${unless},`} counts as choosing a weight of ${floor}.`;
    return [
      `${source}: ${rule}.`,
      !prescribed.size && none,
      charge && "An edge from the root counts as its weight minus μ.",
    ]
      .filter(Boolean)
      .join(" ");
  }

  /** Explains the numbers that are not on the drawing. */
  extras() {
    const { graph, paper, offset, charge, priceSign } = this;
    return [
      offset &&
        paper &&
        `The number of edges is fixed, so we may count the same amount for every edge: λ = ${graph.text(offset)}.`,
      !paper &&
        !this.prescribed.size &&
        `A root counts as entered from outside, by an edge of weight ${graph.text(priceSign * offset)}.`,
      charge &&
        `Exactly one edge leaves the root, so we may count an extra amount for the edges from the root: μ = ${graph.text(priceSign * charge)}.`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}
