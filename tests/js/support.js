import { readFileSync } from "node:fs";
import { fromJson } from "../../static/js/model/document.js";
import { Graph } from "../../static/js/model/graph.js";
import { Timeline } from "../../static/js/replay/timeline.js";

/** Whole numbers below a bound, the same on every run. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return Math.floor((state / 2147483647) * bound);
  };
}

/** Random problems in every mode that have a solution, as the solver answered them. */
export function solvedCases() {
  return JSON.parse(readFileSync(process.env.SOLVED_CASES, "utf8"))
    .filter(({ answer }) => answer.status === "optimal")
    .map(({ seed, document, answer, shared, greedy, margins }) => {
      const doc = fromJson(document);
      return { seed, doc, greedy, margins, timeline: new Timeline(new Graph(doc), doc.problem, answer, shared) };
    });
}

export function documentOf(pairs) {
  return fromJson({
    graph: { edges: pairs.map(([source, target]) => ({ source: `${source}`, target: `${target}` })) },
  });
}

export const plainDrawing = (graph, nodes) => ({ graph, nodes, shaped: NOT_SHAPED, colors: NO_COLORS });
const [NOT_SHAPED, NO_COLORS] = [new Map(), []];
