// A document's structure without its positions and appearance: numbered nodes and exact weights. Moving a node or bending
// an edge keeps the graph.

import { shortName } from "../geometry/text.js";
import { isShaped, withoutAppearance } from "./appearance.js";
import { fromUnits, placesOf, pretty, toUnits } from "./decimal.js";
import { sameItems } from "./memo.js";

/** @import { Doc, Edge } from "./document.js" */

/** @template T @param {T[]} list @param {T[] | undefined} earlier */
const reused = (list, earlier) => (earlier && sameItems(list, earlier) ? earlier : list);

export class Graph {
  /** @type {number[][] | null} */
  #entering = null;

  /**
   * @param {Doc} doc
   * @param {{names: string[], tails: number[], heads: number[]}} [earlier] its unchanged lists are reused, so that
   *   caches keyed on them stay valid
   */
  constructor({ nodes, edges, problem }, earlier) {
    this.edges = edges.some(isShaped) ? edges.map(withoutAppearance) : edges;
    this.shift = problem.shift;
    /** @type {string[]} */
    this.names = reused(
      nodes.map((node) => node.id),
      earlier?.names,
    );
    this.numbers = new Map(this.names.map((name, node) => [name, node]));
    /** @type {number[]} */
    this.tails = reused(
      edges.map((edge) => this.number(edge.source)),
      earlier?.tails,
    );
    /** @type {number[]} */
    this.heads = reused(
      edges.map((edge) => this.number(edge.target)),
      earlier?.heads,
    );
    this.places = edges.reduce((most, edge) => Math.max(most, placesOf(edge.weight)), placesOf(this.shift));
    const shift = this.units(this.shift);
    /** With the shift applied. */
    this.weights = edges.map((edge) => this.units(edge.weight) + shift);
  }

  /** @param {string} name */
  number(name) {
    return this.numbers.get(name) ?? -1;
  }

  /** @param {string} plain */
  units(plain) {
    return toUnits(plain, this.places);
  }

  /** @param {bigint} units */
  text(units) {
    return pretty(fromUnits(units, this.places));
  }

  /** @param {number} edge */
  weightText(edge) {
    return this.text(this.weights[edge]);
  }

  /** "a → b", with non-breaking spaces. Parallel edges are numbered. @param {number} edge */
  arrow(edge) {
    const { source, target } = this.edges[edge];
    const parallel = this.entering(this.heads[edge]).filter((other) => this.tails[other] === this.tails[edge]);
    const number = parallel.length > 1 ? `\u00a0#${parallel.indexOf(edge) + 1}` : "";
    return `${shortName(source)}\u00a0→\u00a0${shortName(target)}${number}`;
  }

  /** @param {number} node */
  entering(node) {
    if (!this.#entering) {
      this.#entering = this.names.map(() => []);
      for (const [edge, head] of this.heads.entries()) this.#entering[head].push(edge);
    }
    return this.#entering[node];
  }
}

/** @type {{doc: Doc, graph: Graph} | null} */
let latest = null;

/** The same object for as long as only positions, appearance, title or options other than the shift change. @param {Doc} doc */
export function graphOf(doc) {
  if (latest?.doc !== doc) {
    const graph = latest && describes(latest.graph, doc) ? latest.graph : new Graph(doc, latest?.graph);
    latest = { doc, graph };
  }
  return latest.graph;
}

/** @param {Graph} graph @param {Doc} doc */
export function describes(graph, { nodes, edges, problem }) {
  if (graph.shift !== problem.shift || graph.names.length !== nodes.length) return false;
  return sameEdges(graph.edges, edges) && nodes.every((node, index) => node.id === graph.names[index]);
}

/** Whether two documents have the same nodes and edges, however they look. @param {Doc} one @param {Doc} other */
export function sameStructure(one, other) {
  if (one.nodes.length !== other.nodes.length || !sameEdges(one.edges, other.edges)) return false;
  return one.nodes.every(({ id }, node) => id === other.nodes[node].id);
}

/** @param {Edge[]} edges @param {Edge[]} others */
function sameEdges(edges, others) {
  /** @param {Edge} edge @param {Edge} other */
  const same = (edge, other) =>
    edge === other ||
    (edge.source === other.source &&
      edge.target === other.target &&
      edge.weight === other.weight &&
      edge.state === other.state);
  return edges === others || (edges.length === others.length && edges.every((edge, at) => same(edge, others[at])));
}
