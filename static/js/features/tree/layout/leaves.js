// Wraps leaves into rows: with their weights if all of them fit that way, or else as many names as fit.

import { LEAF_GAP, largest, moreText, tagWidth } from "./measures.js";
/**
 * @import { Measures } from "./measures.js"
 * @typedef {{rows: number[][], weighted: boolean, hidden: number, tag: string}} LeafRows `tag` ends the last row
 */

/**
 * @param {Measures} measures
 * @param {number[]} leaves
 * @param {number} width
 * @param {number} maxRows Infinity once the user has asked for all leaves; the tag then offers "fewer"
 * @returns {LeafRows}
 */
export function wrapLeaves({ nameWidth, weightWidth }, leaves, width, maxRows) {
  /** @param {number} leaf */
  const bare = (leaf) => nameWidth[leaf] + LEAF_GAP;
  /** @param {number} leaf */
  const full = (leaf) => bare(leaf) + weightWidth[leaf];

  const weighted = fill(leaves, maxRows, width, full);
  if (!weighted.hidden) {
    const { rows, used } = weighted;
    if (maxRows < Number.POSITIVE_INFINITY || rows.length < 2) return { rows, weighted: true, hidden: 0, tag: "" };
    if (used + tagWidth(moreText(0)) > width) rows.push([]);
    return { rows, weighted: true, hidden: 0, tag: moreText(0) };
  }

  // Each row reserves space for one weight, that of the selected leaf.
  const shown = fill(leaves, maxRows, width, bare).rows.flat();
  const spare = largest(shown, (leaf) => weightWidth[leaf]);
  let { rows, hidden, used } = fill(leaves, maxRows, width - spare, bare);
  const last = rows[rows.length - 1];
  while (hidden && last.length > 1 && used + tagWidth(moreText(hidden)) > width - spare) {
    used -= bare(/** @type {number} */ (last.pop()));
    hidden++;
  }
  return { rows, weighted: false, hidden, tag: hidden ? moreText(hidden) : "" };
}

/**
 * Looks at no more leaves than it shows. Every row takes at least one.
 * @param {number[]} leaves
 * @param {number} maxRows
 * @param {number} width
 * @param {(leaf: number) => number} widthOf
 */
function fill(leaves, maxRows, width, widthOf) {
  const filled = { rows: /** @type {number[][]} */ ([]), hidden: leaves.length, used: 0 };
  for (const leaf of leaves) {
    if (!filled.rows.length || filled.used + widthOf(leaf) > width) {
      if (filled.rows.length >= maxRows) break;
      filled.rows.push([]);
      filled.used = 0;
    }
    filled.rows[filled.rows.length - 1].push(leaf);
    filled.used += widthOf(leaf);
    filled.hidden--;
  }
  return filled;
}
