// The text for each step of the greedy replay.

import { gapBetween, pretty, sum } from "../model/decimal.js";
import { isFree } from "../model/document.js";
import { comparatives, count, listing } from "../model/phrases.js";
/**
 * @import { Timeline } from "./timeline.js"
 * @import { GreedyRun, GreedyStep, Narration } from "./types.js"
 */

/**
 * @param {Timeline} timeline
 * @param {GreedyRun} run
 * @param {number} position
 * @param {boolean} forest
 * @returns {Narration}
 */
export function narrateGreedy(timeline, run, position, forest) {
  const { graph, problem } = timeline;
  const { best, gaining } = comparatives(problem);
  if (position > run.steps.length) return forest ? forestEnding(timeline, run) : ending(timeline, run);
  if (position === 0) {
    const fits = forest ? "closes no circuit, whichever way the edges point" : "keeps the edges a branching";
    const enough = problem.size === null ? "" : ` Stop at ${count(problem.size, "edge")}.`;
    const stop = isFree(problem) ? ` Stop when no ${gaining} weight is left.` : enough;
    return {
      title: "Start",
      sentence: `Go through the edges, ${best} first, and take each one that ${fits}.${stop}`,
      line: 0,
    };
  }
  const step = run.steps[position - 1];
  const named = `${graph.arrow(step.edge)}, at ${graph.weightText(step.edge)}`;
  if (step.kind === "refuse") return { title: `Refuse ${named}`, sentence: refusal(timeline, step, forest), line: 0 };
  const taken = run.steps.slice(0, position).filter(({ kind }) => kind === "take");
  const why = graph.edges[step.edge].state ? "It is required" : `It is the ${best} edge left, and it fits`;
  const sentence = `${why}. Greedy now has ${count(taken.length, "edge")}, weighing ${graph.text(sum(taken.map(({ edge }) => graph.weights[edge])))}.`;
  return { title: `Take ${named}`, sentence, line: 0 };
}

/** @param {Timeline} timeline @param {GreedyStep} step @param {boolean} forest */
export function refusal({ graph, problem }, { edge, reason, rival = edge }, forest) {
  const { source, target } = graph.edges[edge];
  if (reason === "entered") return `${graph.arrow(rival)} already enters ${target}, and only one edge may.`;
  if (reason === "root") return `${target} is a root, so no edge may enter it.`;
  if (reason === "second-child") return `The root already has its one child, by ${graph.arrow(rival)}.`;
  if (reason === "no-gain")
    return `Its weight is not ${comparatives(problem).gaining}, and the same is true of all later edges, so greedy stops.`;
  return forest
    ? "Its ends are already joined by the edges taken."
    : source === target
      ? "It is a loop."
      : `The edges taken already lead from ${target} to ${source}, so it would close a circuit.`;
}

/** @param {Timeline} timeline @param {GreedyRun} run @returns {Narration} */
function ending({ graph, answer }, run) {
  const [total, optimum] = [pretty(run.total), pretty(answer.total ?? "0")];
  if (!run.complete) {
    const other =
      answer.total === null
        ? "This problem has no solution at all."
        : `But a solution exists: the optimum weighs ${optimum}.`;
    return {
      title: "Greedy gets stuck",
      sentence: `After ${count(run.edges.length, "edge")} no other edge can be added, and a solution needs more. ${other}`,
      line: 0,
    };
  }
  if (run.total === answer.total) {
    return {
      title: `Greedy reaches ${total} too`,
      sentence: "Here greedy happens to be optimal. On other graphs it is not.",
      line: 0,
    };
  }
  /** @param {number[]} edges @param {number[]} others */
  function only(edges, others) {
    const shared = new Set(others);
    const own = edges.filter((edge) => !shared.has(edge));
    const weight = graph.text(sum(own.map((edge) => graph.weights[edge])));
    return own.length ? `${listing(own, (edge) => graph.arrow(edge))} (${weight})` : "nothing more";
  }
  const loss = gapBetween(run.total, answer.total ?? "0");
  const sentence = `Greedy loses by ${loss}. It takes ${only(run.edges, answer.edges)}, where the optimum takes ${only(answer.edges, run.edges)}.`;
  return { title: `Greedy ${total}, optimum ${optimum}`, sentence, line: 0 };
}

/** @param {Timeline} timeline @param {GreedyRun} run @returns {Narration} */
function forestEnding({ answer }, run) {
  const against = answer.total === null ? "" : ` With direction, the optimum is ${pretty(answer.total)}.`;
  if (!run.complete)
    return {
      title: "No forest has enough edges",
      sentence: "Even when direction is ignored, too few edges fit together.",
      line: 0,
    };
  const sentence = `When direction is ignored, a node may be entered twice, and greedy is always optimal (Theorem 4).${against}`;
  return { title: `The best forest weighs ${pretty(run.total)}`, sentence, line: 0 };
}
