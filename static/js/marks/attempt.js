// The marks for a student's answer, and for the server's verdict on it. They reveal nothing of the solver's answer.

import { plainMarks, withEdges, without } from "./marks.js";
/**
 * @import { Graph } from "../model/graph.js"
 * @import { Checked } from "../replay/types.js"
 * @import { Marks } from "./marks.js"
 */

/**
 * @param {Graph} graph @param {readonly string[]} roots @param {number[]} picked @param {Checked | null} checked
 * @param {Checked | null} earlier the verdict before the last picks. The part of its hint that is not done yet stays marked
 * @returns {Marks}
 */
export function attemptMarks(graph, roots, picked, checked, earlier) {
  const plain = plainMarks(graph, roots);
  const own = checked?.status === "optimal" ? "answer" : "taken";
  const faults = checked?.faults ?? [];
  // A required edge that was left out must not look as if it had been picked.
  const faulty = faults.flatMap(({ kind, edges }) => (kind === "required" ? [] : edges));
  const nodes = new Set(faults.flatMap((fault) => fault.nodes.map((name) => graph.number(name))));
  const hint = (checked ?? earlier)?.hint;
  const added = without(hint?.added ?? [], picked);
  const removed = (hint?.removed ?? []).filter((edge) => picked.includes(edge));
  /** @type {Marks["legend"]} */
  const legend = [[own, "your answer"]];
  if (faulty.length) legend.push(["faulty", "wrong edge"]);
  if (nodes.size) legend.push(["lost", "node with a mistake"]);
  if (added.length) legend.push(["added", "add"]);
  if (removed.length) legend.push(["dropped", "drop"]);
  return {
    ...withEdges(plain, [picked, own], [faulty, "faulty"], [added, "added"], [removed, "dropped"]),
    node: (node) => (nodes.has(node) && plain.node(node) === "plain" ? "lost" : plain.node(node)),
    glowing: new Set([...faults.flatMap(({ edges }) => edges), ...added]),
    legend,
  };
}
