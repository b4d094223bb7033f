// The marks of the Explore topics that draw something of their own.

import { pretty } from "../model/decimal.js";
import { answerMarks, problemMarks, solutionMarks } from "./answer.js";
import { withEdges } from "./marks.js";
/**
 * @import { Timeline } from "../replay/timeline.js"
 * @import { GreedyRun } from "../replay/types.js"
 * @import { Marks } from "./marks.js"
 */

/** @param {number[]} edges @param {number[]} others */
export function without(edges, others) {
  const gone = new Set(others);
  return edges.filter((edge) => !gone.has(edge));
}

/** @param {Timeline} timeline @param {Record<string, string | null>} totals @returns {Marks} */
export function everyRootMarks(timeline, totals) {
  const marks = answerMarks(timeline);
  /** @param {number} node */
  const badge = (node) => pretty(totals[timeline.graph.names[node]] ?? "none");
  return { ...marks, badge, legend: [...marks.legend, ["badge", "total as the root"]] };
}

/**
 * A runner-up, with what it changes.
 * @param {Timeline} timeline
 * @param {number[]} best
 * @param {number[]} edges
 * @returns {Marks}
 */
export function rankMarks(timeline, best, edges) {
  const added = without(edges, best);
  return {
    ...withEdges(solutionMarks(timeline, edges), [added, "added"], [without(best, edges), "dropped"]),
    glowing: new Set(added),
    legend: [
      ["answer", "as in the best"],
      ["added", "new"],
      ["dropped", "given up"],
    ],
  };
}

/**
 * @param {Timeline} timeline
 * @param {GreedyRun} run
 * @param {number} position
 * @param {boolean} forest
 * @returns {Marks}
 */
export function greedyMarks(timeline, run, position, forest) {
  const base = problemMarks(timeline);
  const taken = forest ? "joined" : "taken";
  if (position > run.steps.length) {
    const optimum = forest ? run.edges : timeline.answer.edges;
    const [astray, missed] = [without(run.edges, optimum), without(optimum, run.edges)];
    if (run.total === timeline.answer.total || !missed.length) {
      return {
        ...withEdges(base, [run.edges, taken]),
        legend: [[taken, forest ? "in the best forest" : "taken by greedy"]],
      };
    }
    return {
      ...withEdges(base, [run.edges, taken], [astray, "added"], [missed, "missed"]),
      glowing: new Set(astray),
      legend: [
        ["taken", "in both"],
        ["added", "greedy only"],
        ["missed", "optimum only"],
      ],
    };
  }
  const done = run.steps.slice(0, position);
  /** @param {string} kind */
  const edges = (kind) => done.filter((step) => step.kind === kind).map((step) => step.edge);
  const step = done.at(-1);
  const refused = step?.kind === "refuse" ? [step.edge] : [];
  return {
    ...withEdges(base, [edges("take"), taken], [edges("refuse"), "faint"], [refused, "dropped"]),
    glowing: new Set(step ? [step.edge, step.rival ?? step.edge] : []),
    legend: [
      [taken, "taken"],
      ["dropped", "refused"],
    ],
  };
}
