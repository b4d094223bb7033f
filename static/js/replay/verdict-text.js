// The text for the server's verdict on a student's answer.

import { pretty } from "../model/decimal.js";
import { comparatives, count, listing, solutionNoun } from "../model/phrases.js";

/**
 * @import { Timeline } from "./timeline.js"
 * @import { Checked } from "./types.js"
 */

const MAX_FAULTS = 4;

/** The verdict, then a sentence for each fault or for the hint. @param {Timeline} timeline @param {Checked} checked */
export function verdictLines(timeline, { status, total, faults, gap, hint }) {
  const { problem } = timeline;
  const [noun, { better }] = [solutionNoun(problem), comparatives(problem)];
  if (status === "invalid") {
    const more = faults.length > MAX_FAULTS ? [`And ${count(faults.length - MAX_FAULTS, "more mistake")}.`] : [];
    return ["Not a solution.", ...faults.slice(0, MAX_FAULTS).map(({ message }) => message), ...more];
  }
  if (status === "optimal") return [`Optimal. Your ${noun} weighs ${pretty(total)}, and no solution weighs ${better}.`];
  const verdict = `This is a solution, but it is worse than the best by ${gap}. Your ${noun} weighs ${pretty(total)}.`;
  return hint ? [verdict, hintText(timeline, hint, gap)] : [verdict];
}

/** @param {Timeline} timeline @param {NonNullable<Checked["hint"]>} hint @param {string | null} gap */
function hintText({ graph }, { added, removed, gain }, gap) {
  /** @param {number[]} edges */
  const named = (edges) => listing(edges, (edge) => `${graph.arrow(edge)} (${graph.weightText(edge)})`);
  const exchange = `Take ${named(added)}${removed.length ? ` in place of ${named(removed)}` : " as well"}`;
  const outcome = gain === gap ? "which makes it optimal" : "but it is still not optimal";
  return `${added.length ? exchange : `Leave out ${named(removed)}`}. That is better by ${gain}, ${outcome}.`;
}
