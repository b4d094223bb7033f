// The settings for viewing a document. Links store them together with the document.

import { selectionOf } from "./edits.js";
/**
 * @import { Doc, Problem } from "./document.js"
 * @import { Selection } from "./edits.js"
 * @typedef {"paper" | "reduced"} Notation
 * @typedef {object} View
 * @property {string} tab
 * @property {boolean} tree show the answer as a tree, in place of the drawing
 * @property {boolean} answerOnly hide the edges that the answer does not use
 * @property {number | null} step steps taken; null shows the answer
 * @property {boolean} collapse
 * @property {Notation | null} notation null follows the objective
 * @property {boolean} practice
 * @property {boolean} check practise by having a whole answer checked, not step by step
 * @property {boolean} shared replay a prescribed root with the first phase that all roots share
 * @property {string} topic of the Explore tab
 * @property {number} rank which of the K best is shown, from 0
 * @property {"earlier" | "later" | "forest"} greedy
 * @property {number | null} greedyStep steps taken in a tab's own replay, such as greedy's
 * @property {string | null} node the selected node's name, set only inside a link or a file
 * @property {number | null} edge the selected edge's position, likewise
 */

/** @type {View} */
export const DEFAULT_VIEW = {
  tab: "steps",
  tree: false,
  answerOnly: false,
  step: null,
  collapse: false,
  notation: null,
  practice: false,
  check: false,
  shared: false,
  topic: "roots",
  rank: 0,
  greedy: "earlier",
  greedyStep: null,
  node: null,
  edge: null,
};

/** @param {unknown} value */
const isCount = (value) => Number.isInteger(value) && Number(value) >= 0;
/**
 * Features define their own tab and topic ids, so any id is accepted. An unknown id opens the first tab or topic.
 * @param {unknown} value
 */
const isName = (value) => typeof value === "string" && /^[a-z-]{1,32}$/.test(value);
/** @param {unknown[]} choices @returns {(value: unknown) => boolean} */
const oneOf =
  (...choices) =>
  (value) =>
    choices.includes(value);

/** @type {Record<keyof View, (value: unknown) => boolean>} */
const ACCEPTS = {
  tab: (value) => isName(value) && value !== DEFAULT_VIEW.tab,
  tree: oneOf(true),
  answerOnly: oneOf(true),
  step: isCount,
  collapse: oneOf(true),
  notation: oneOf("paper", "reduced"),
  practice: oneOf(true),
  check: oneOf(true),
  shared: oneOf(true),
  topic: (value) => isName(value) && value !== DEFAULT_VIEW.topic,
  rank: (value) => isCount(value) && value !== 0,
  greedy: oneOf("later", "forest"),
  greedyStep: isCount,
  node: (value) => typeof value === "string",
  edge: isCount,
};

/** The settings that are known and differ from the defaults. @param {any} view @returns {Partial<View>} */
export function viewToJson(view) {
  return Object.fromEntries(
    Object.entries(ACCEPTS).flatMap(([name, accepts]) => (accepts(view?.[name]) ? [[name, view[name]]] : [])),
  );
}

/** @param {unknown} data @returns {View} */
export function viewFromJson(data) {
  const view = { ...DEFAULT_VIEW, ...viewToJson(data) };
  // Without a step the answer would show.
  return isChecking(view) ? { ...view, step: view.step ?? 0 } : { ...view, check: false };
}

/**
 * The view to send: it names the selection, if that is one node or one edge.
 * @param {View} view @param {Selection} selection @returns {View}
 */
export function withSelection(view, { nodes, edges }) {
  if (nodes.size + edges.size > 1) return { ...view, node: null, edge: null };
  return { ...view, node: [...nodes][0] ?? null, edge: [...edges][0] ?? null };
}

/**
 * The selection stored in a view. A node or edge that the document does not have is ignored.
 * @param {View} view @param {Doc} doc
 */
export function selectionIn({ node, edge }, { nodes, edges }) {
  if (node !== null && nodes.some(({ id }) => id === node)) return selectionOf([node]);
  return selectionOf([], edge !== null && edge < edges.length ? [edge] : []);
}

/** @param {View} view @param {Problem} problem @returns {Notation} */
export function notationOf(view, problem) {
  return view.notation ?? (problem.objective === "min" ? "reduced" : "paper");
}

/** @param {View} view @param {Problem} problem */
export function usesSharedPhase(view, problem) {
  return view.shared && problem.roots.length > 0 && !problem.single_child;
}

/** @param {View} view */
export function isChecking(view) {
  return view.practice && view.check;
}

/** @param {View} view */
export function hidesAnswer(view) {
  return view.practice && (view.step !== null || view.check);
}
