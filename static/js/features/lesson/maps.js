// The lesson's three graphs, and the server's answers for them. Each is narrow enough for a phone.

import { plainMarks } from "../../marks/marks.js";
import { sum } from "../../model/decimal.js";
import { fromJson } from "../../model/document.js";
import { Graph } from "../../model/graph.js";
import { Timeline } from "../../replay/timeline.js";
import { questionBody } from "../../session/server.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { Answer } from "../../replay/types.js"
 * @import { Server } from "../../session/server.js"
 * @typedef {{title: string, places: Record<string, number[]>, weights: Record<string, number>}} MapDefinition an edge is named
 *   by the letters of its ends
 */

/** More than any map has, so that the server lists every solution. */
const MAX_SOLUTIONS = 20;

/** The cheapest entering edges close no circuit, though other edges can. @type {MapDefinition} */
const HILLS = {
  title: "The hills",
  places: { r: [140, 0], a: [0, 115], b: [280, 115], c: [20, 290], d: [260, 290] },
  weights: { ra: 3, rb: 9, ab: 4, ac: 7, bd: 2, da: 5, dc: 6 },
};

/**
 * One circuit. Its best entering edge is not the one that looks cheapest, and the dropped edge is not its most
 * expensive.
 * No two solutions tie.
 * @type {MapDefinition}
 */
const VALLEY = {
  title: "The valley",
  places: { r: [0, 0], a: [0, 290], b: [140, 150], c: [280, 290], d: [280, 0] },
  weights: { rb: 7, ra: 8, rd: 4, ab: 2, bc: 6, ca: 5, dc: 15 },
};

/**
 * A circuit in a circuit, which the answer enters at another node than the inner one first chose.
 * @type {MapDefinition}
 */
const MARSH = {
  title: "The marsh",
  places: { r: [140, 0], a: [10, 160], b: [270, 160], c: [70, 345], d: [280, 345] },
  weights: { ra: 11, rb: 12, ab: 5, ba: 1, bc: 2, ca: 4, bd: 9, cd: 6 },
};

export class SolvedMap {
  /** @param {Doc} doc @param {Graph} graph @param {Answer} answer */
  constructor(doc, graph, answer) {
    this.doc = doc;
    this.graph = graph;
    this.answer = answer;
    this.timeline = new Timeline(graph, doc.problem, answer, false);
    this.nest = this.timeline.nest;
    this.plain = plainMarks(graph, doc.problem.roots);
    this.root = graph.number(doc.problem.roots[0]);
    this.villages = [...graph.names.keys()].filter((node) => node !== this.root);
    this.edges = [...graph.edges.keys()];
    /** The first circuit that the server contracted, as a set of `nest`. */
    this.circuit = graph.names.length;
    this.best = this.total(answer.edges);
  }

  /** @param {number[]} edges */
  total(edges) {
    return sum(edges.map((edge) => this.graph.weights[edge]));
  }

  /** The edges that the server chose for these nodes or circuits. @param {number[]} sets */
  choices(sets) {
    return sets.map((set) => this.timeline.chosen[set]);
  }

  /** @param {number} edge */
  headName(edge) {
    return this.graph.edges[edge].target;
  }
}

/** @param {Server} server @param {MapDefinition} definition */
async function solved(server, { title, places, weights }) {
  const nodes = Object.entries(places).map(([id, [x, y]]) => ({ id, x, y }));
  const edges = Object.entries(weights).map(([[source, target], weight]) => ({ source, target, weight }));
  const doc = fromJson({ title, graph: { nodes, edges }, problem: { roots: ["r"] } });
  // Not `graphOf`, which remembers one graph only.
  const graph = new Graph(doc);
  const answer = await server.json("solve", { best: MAX_SOLUTIONS }, questionBody(graph, doc.problem));
  return new SolvedMap(doc, graph, answer);
}

/** @param {Server} server */
export async function loadMaps(server) {
  const [hills, valley, marsh] = await Promise.all(
    [HILLS, VALLEY, MARSH].map((definition) => solved(server, definition)),
  );
  return { hills, valley, marsh };
}
