// Which nodes the water reaches through the edges that the reader picked, and what is wrong with those edges.

import { withEdges } from "../../marks/marks.js";
import { Nest } from "../../replay/nest.js";

/**
 * @import { Marks } from "../../marks/marks.js"
 * @import { SolvedMap } from "./maps.js"
 * @typedef {{dry: number[], twice: number[], circuit: number[]}} Flow `circuit` lists edges, and the others nodes
 */

/** The edges of some circuit among `picked`, or none. @param {SolvedMap} map @param {number[]} picked */
function circuitAmong({ graph: { tails, heads } }, picked) {
  const paths = picked.map((edge) => [edge]);
  for (const path of paths) {
    const end = heads[path[path.length - 1]];
    if (end === tails[path[0]]) return path;
    for (const edge of picked) if (tails[edge] === end && !path.includes(edge)) paths.push([...path, edge]);
  }
  return [];
}

/** @param {SolvedMap} map @param {number[]} picked @returns {Flow} */
export function flowThrough(map, picked) {
  const { tails, heads } = map.graph;
  const wet = new Set([map.root]);
  for (const node of wet) for (const edge of picked) if (tails[edge] === node) wet.add(heads[edge]);
  return {
    dry: map.villages.filter((node) => !wet.has(node)),
    twice: map.villages.filter((node) => picked.filter((edge) => heads[edge] === node).length > 1),
    circuit: circuitAmong(map, picked),
  };
}

/**
 * Edges that carry water are solid, and dry ones dashed.
 * @param {SolvedMap} map @param {number[]} picked @param {Flow} flow @returns {Marks}
 */
export function waterMarks({ graph, plain }, picked, { dry, twice, circuit }) {
  const flowing = picked.filter((edge) => !dry.includes(graph.tails[edge]));
  return {
    ...withEdges(plain, [picked, "chosen"], [flowing, "taken"]),
    node: (node) => (twice.includes(node) ? "lost" : dry.includes(node) ? "outside" : plain.node(node)),
    nest: circuit.length ? new Nest(graph.names, [circuit.map((edge) => graph.heads[edge])]) : null,
    rings: circuit.length ? [{ set: graph.names.length, label: "circuit", hue: 0, style: "warning" }] : [],
  };
}
