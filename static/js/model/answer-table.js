// The answer's edges as rows: their order, and their CSV.

import { treeOf } from "./answer-tree.js";
import { fromUnits } from "./decimal.js";
import { memo } from "./memo.js";

/**
 * @import { Graph } from "./graph.js"
 * @import { Margin } from "./margin.js"
 * @typedef {{column: "edge" | "weight" | "margin" | "cluster", descending: boolean}} Sorting
 * @typedef {ReadonlyMap<number, Margin>} KnownMargins by edge
 */

/** @param {bigint | number} one @param {bigint | number} other */
const compare = (one, other) => Number(one > other) - Number(one < other);

/** Each node's position in alphabetical order, where "n2" comes before "n10". */
const nameRanks = memo((/** @type {readonly string[]} */ names) => {
  const collator = new Intl.Collator("en", { numeric: true });
  const ranks = new Int32Array(names.length);
  const sorted = [...names.keys()].sort((one, other) => collator.compare(names[one], names[other]));
  for (const [rank, node] of sorted.entries()) ranks[node] = rank;
  return ranks;
});

/**
 * What an edge is sorted by; undefined while that is unknown.
 * @param {Graph} graph
 * @param {Sorting["column"]} column
 * @param {KnownMargins} margins
 * @param {readonly number[] | null} clusters
 * @returns {(edge: number) => bigint | number | undefined}
 */
function sortKey(graph, column, margins, clusters) {
  if (column === "cluster") return (edge) => clusters?.[graph.heads[edge]];
  if (column === "weight") return (edge) => graph.weights[edge];
  if (column === "edge") {
    const ranks = nameRanks(graph.names);
    return (edge) => ranks[graph.tails[edge]] * ranks.length + ranks[graph.heads[edge]];
  }
  return (edge) => {
    const margin = margins.get(edge)?.margin;
    if (margin === null) return Number.POSITIVE_INFINITY;
    return margin === undefined ? undefined : graph.units(margin);
  };
}

/**
 * Without a sorting, and among equal keys, edges go from the roots downwards. Unknown margins always come last.
 * @param {Graph} graph @param {readonly number[]} edges @param {Sorting | null} sorting @param {KnownMargins} margins
 * @param {readonly number[] | null} clusters by node
 */
export function sortedEdges(graph, edges, sorting, margins, clusters = null) {
  const { order, entry } = treeOf(graph, edges);
  const downwards = order.map((node) => entry[node]).filter((edge) => edge >= 0);
  if (!sorting) return downwards;
  const [keyOf, sign] = [sortKey(graph, sorting.column, margins, clusters), sorting.descending ? -1 : 1];
  return downwards
    .map((edge) => ({ edge, key: keyOf(edge) }))
    .sort(({ key: one }, { key: other }) =>
      one === undefined || other === undefined
        ? Number(one === undefined) - Number(other === undefined)
        : sign * compare(one, other),
    )
    .map(({ edge }) => edge);
}

const LIKE_A_FORMULA = /^'*[-=+@＝＋－＠]/;
const LIKE_A_COMMENT_OR_QUOTED = /^(["#%]|\/\/)/;
const UNSEEN = /[\p{Cc}\ufeff]/u;

/**
 * Escapes a name so that a spreadsheet does not run it as a formula and it reads back unchanged, as in
 * formats/cells/cell_names.py.
 * @param {string} name
 */
function nameCell(name) {
  const fragile = !name || name !== name.trim() || LIKE_A_COMMENT_OR_QUOTED.test(name) || UNSEEN.test(name);
  const cell = fragile ? JSON.stringify(name) : name.replace(LIKE_A_FORMULA, "'$&");
  // Where semicolons separate cells, a spreadsheet would start a new one inside an unquoted name.
  return /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/**
 * A margin is "none" where there is no solution without the edge, and empty while unknown.
 * @param {Graph} graph @param {readonly number[]} edges @param {KnownMargins | null} margins
 * @param {readonly number[] | null} clusters by node
 */
export function tableCsv(graph, edges, margins, clusters = null) {
  const head = [
    "source",
    "target",
    "weight",
    ...(margins ? ["margin"] : []),
    ...(clusters ? ["source_cluster", "target_cluster"] : []),
  ];
  const rows = edges.map((edge) => {
    const { source, target } = graph.edges[edge];
    const found = margins?.get(edge);
    return [
      nameCell(source),
      nameCell(target),
      fromUnits(graph.weights[edge], graph.places),
      ...(margins ? [found ? (found.margin ?? "none") : ""] : []),
      ...(clusters ? [clusters[graph.tails[edge]], clusters[graph.heads[edge]]] : []),
    ];
  });
  return [head, ...rows].map((row) => `${row.join(",")}\n`).join("");
}
