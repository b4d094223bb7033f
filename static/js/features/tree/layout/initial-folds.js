// Chooses what to unfold so that a tree fills a height: the largest subtrees first, then further rows of leaves.

import { layOutTree } from "./lay-out-tree.js";

/**
 * @import { Measures } from "./measures.js"
 * @import { Folds } from "./builder.js"
 */

/** Limits the work, because each attempt to unfold runs a trial layout. */
const MAX_MISSES = 40;
/** If the top level alone overflows, this fraction of the height still goes to its largest subtrees. */
const OVERFLOW_FRACTION = 0.6;
const OVERFLOW_ROWS = 3;
/** In a forest that overflows, trees up to this size are unfolded, because a column of folded roots is not useful. */
const SMALL_TREE = 30;

/**
 * @param {Measures} measures
 * @param {number} rowHeight
 * @param {number} height
 * @param {number} [top] chooses folds for this node's subtree only
 * @returns {Folds & {opened: ReadonlySet<number>}}
 */
export function chooseFolds(measures, rowHeight, height, top) {
  const { branches, roots, tree } = measures;
  const tops = top === undefined ? roots : [top];
  const opened = new Set(tops.slice(0, 1));
  /** @type {Map<number, number>} */
  const rows = new Map();
  // A row of leaves is no taller than the count that would replace it.
  const folds = {
    opened,
    isOpen: (/** @type {number} */ node) => opened.has(node) || !branches[node].length,
    rows: (/** @type {number} */ parent) => rows.get(parent) ?? 1,
  };
  const trial = (maxHeight = Number.POSITIVE_INFINITY) => layOutTree(measures, folds, rowHeight, { top, maxHeight });

  if (trial(height).height > height) {
    // With more branches or trees than rows the view scrolls anyway, so the largest one gets its folds chosen
    // separately.
    const largest = tops.length > 1 ? tops[0] : branches[tops[0]]?.[0];
    const small = tops.length > 1 ? tops.filter((root) => tree.below[root] <= SMALL_TREE) : [];
    for (const node of small) {
      opened.add(node);
      small.push(...branches[node]);
    }
    if (largest === undefined || height < 4 * rowHeight) return folds;
    const part = chooseFolds(measures, rowHeight, OVERFLOW_FRACTION * height, largest);
    for (const node of part.opened) opened.add(node);
    return { ...folds, rows: (parent) => Math.max(part.rows(parent), OVERFLOW_ROWS) };
  }

  /** @param {number[]} nodes */
  const folded = (nodes) => nodes.filter((node) => !folds.isOpen(node));
  let waiting = folded(tops.length ? [...branches[tops[0]], ...tops.slice(1)] : []);
  // Batches grow while they fit, or a long path would take a trial for every node.
  for (let batch = 1, misses = 0; waiting.length && misses < MAX_MISSES; ) {
    const [left, taken] = [[...waiting], /** @type {number[]} */ ([])];
    while (left.length && taken.length < batch) {
      const [node] = left.sort((one, other) => tree.below[other] - tree.below[one]).splice(0, 1);
      taken.push(node);
      opened.add(node);
      left.push(...folded(branches[node]));
    }
    if (trial(height).height <= height) {
      [waiting, batch] = [left, 2 * batch];
      continue;
    }
    for (const node of taken) opened.delete(node);
    batch = Math.ceil(taken.length / 4);
    if (taken.length > 1) continue;
    waiting = waiting.filter((node) => node !== taken[0]);
    misses++;
  }

  for (let layout = trial(); layout.truncated.size && layout.height + rowHeight <= height; layout = trial()) {
    const [parent] = [...layout.truncated].reduce((most, other) => (other[1] > most[1] ? other : most));
    rows.set(parent, folds.rows(parent) + 1);
  }
  return folds;
}
