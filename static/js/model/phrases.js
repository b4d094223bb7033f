// Short phrases that sentences are built from.

import { oneLine } from "../geometry/text.js";
import { spans } from "./document.js";
/** @import { Problem } from "./document.js" */

/** @param {number} amount @param {string} noun */
export function count(amount, noun) {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * "a, b and c", or "a, b and 7 more". Only the items that are shown get formatted.
 * @template T
 * @param {readonly T[]} items @param {(item: T) => string} format
 */
export function listing(items, format = (item) => oneLine(String(item)), max = 5) {
  const texts = items.slice(0, items.length > max + 1 ? max : max + 1).map(format);
  if (texts.length < items.length) texts.push(`${(items.length - max).toLocaleString("en")} more`);
  return texts.length > 1 ? `${texts.slice(0, -1).join(", ")} and ${texts.at(-1)}` : texts.join("");
}

/** "3 + 4 − 2", with the middle of a long sum left out. @param {string[]} terms */
export function sumText(terms, max = 14) {
  const shown = terms.length > max ? [...terms.slice(0, 3), "…", ...terms.slice(4 - max)] : terms;
  return shown.join(" + ").replaceAll("+ −", "− ") || "0";
}

/** @param {string} text */
export function capitalised(text) {
  return text[0].toUpperCase() + text.slice(1);
}

/** A number to put after an operator: in brackets if it is negative. @param {string} shown */
export function operand(shown) {
  return shown.startsWith("−") ? `(${shown})` : shown;
}

/** The words that differ between a maximum and a minimum. @param {Problem} problem */
export function comparatives({ objective }) {
  return objective === "max"
    ? { best: "heaviest", worst: "lightest", better: "more", worse: "less", gaining: "positive", improve: "raise" }
    : { best: "lightest", worst: "heaviest", better: "less", worse: "more", gaining: "negative", improve: "lower" };
}

/** @param {Problem} problem */
export function solutionNoun(problem) {
  if (!spans(problem)) return "branching";
  return problem.roots.length > 1 ? "spanning branching" : "arborescence";
}

/** "Find the minimum arborescence from r". @param {Problem} problem */
export function taskText(problem) {
  const { roots, reachable, single_child, size } = problem;
  return [
    `Find the ${problemName(problem).toLowerCase()}`,
    roots.length > 0 && ` from ${listing(roots)}`,
    !roots.length && size === null && spans(problem) && " from any root",
    reachable && " over the reachable nodes",
    single_child && " with one child of the root",
  ]
    .filter(Boolean)
    .join("");
}

/** "Maximum branching". @param {Problem} problem */
export function problemName(problem) {
  return `${problem.objective === "max" ? "Maximum" : "Minimum"} ${solutionNoun(problem)}${problem.size === null ? "" : ` of ${count(problem.size, "edge")}`}`;
}
