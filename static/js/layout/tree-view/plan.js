// Chooses what to unfold so that a tree fills a height: the largest subtrees first, then further rows of leaves.

import { layOutTree } from "./layout.js";

/**
 * @import { Measures } from "./measures.js"
 * @import { Folds } from "./pen.js"
 */

/** Bounds the work: a plan is many small layouts. */
const MOST_MISSES = 40;
/** Where the top level alone overflows, this share of the height still goes to its largest subtrees. */
const OVERFLOW_SHARE = 0.6;
const OVERFLOW_ROWS = 3;
/** In a forest that overflows, so few nodes are shown: a column of folded roots would say nothing. */
const SMALL_TREE = 30;

/**
 * @param {Measures} measures
 * @param {number} pitch
 * @param {number} height
 * @param {number} [top] plans only this node's subtree
 * @returns {Folds & {opened: ReadonlySet<number>}}
 */
export function planFolds(measures, pitch, height, top) {
  const { branches, roots, tree } = measures;
  const tops = top === undefined ? roots : [top];
  const opened = new Set(tops.slice(0, 1));
  /** @type {Map<number, number>} */
  const rows = new Map();
  // A row of leaves takes no more height than the count that would stand for it.
  const folds = {
    opened,
    isOpen: (/** @type {number} */ node) => opened.has(node) || !branches[node].length,
    rows: (/** @type {number} */ parent) => rows.get(parent) ?? 1,
  };
  const trial = (mostHeight = Number.POSITIVE_INFINITY) => layOutTree(measures, folds, pitch, { top, mostHeight });

  if (trial(height).height > height) {
    // With more branches or trees than rows the view scrolls in any case, and the largest is planned by itself.
    const largest = tops.length > 1 ? tops[0] : branches[tops[0]]?.[0];
    const small = (/** @type {number} */ node) => tops.length > 1 && tree.below[node] <= SMALL_TREE;
    if (largest === undefined || height < 4 * pitch) return folds;
    const part = planFolds(measures, pitch, OVERFLOW_SHARE * height, largest);
    for (const node of part.opened) opened.add(node);
    return {
      opened,
      isOpen: (node) => folds.isOpen(node) || small(node),
      rows: (parent) => Math.max(part.rows(parent), OVERFLOW_ROWS),
    };
  }

  let waiting = tops.length ? [...branches[tops[0]], ...tops.slice(1)] : [];
  for (let misses = 0; misses < MOST_MISSES; ) {
    waiting = waiting.filter((node) => !folds.isOpen(node)).sort((one, other) => tree.below[one] - tree.below[other]);
    const node = waiting.pop();
    if (node === undefined) break;
    opened.add(node);
    if (trial(height).height <= height) {
      waiting.push(...branches[node]);
    } else {
      opened.delete(node);
      misses++;
    }
  }

  for (let sheet = trial(); sheet.cramped.size && sheet.height + pitch <= height; sheet = trial()) {
    const [parent] = [...sheet.cramped].reduce((most, other) => (other[1] > most[1] ? other : most));
    rows.set(parent, folds.rows(parent) + 1);
  }
  return folds;
}
