// Which colour each node has: by a column of its data, by its cluster in the answer, or as chosen by hand.
// Colours are names here, and render/palette.js says how they look.

import { valueIn } from "./appearance.js";
import { parseDecimal, placesOf, pretty, toUnits } from "./decimal.js";
import { memo, stableList } from "./memo.js";

/**
 * @import { AnswerTree } from "./answer-tree.js"
 * @import { Doc, Node, Problem } from "./document.js"
 * @typedef {object} NodeColors
 * @property {readonly (string | undefined)[]} colors by node
 * @property {string} title what the colours stand for; "" if they were chosen by hand
 * @property {[string, string][]} legend a colour and its text
 */

export const CATEGORY_COLORS = 9;
export const RAMP_COLORS = 6;
const MISSING = /^(|na|n\/a|nan|null|none|-|\?)$/i;

const collator = new Intl.Collator("en", { numeric: true });
const [stableValues, stableColors, stableRows] = [stableList(), stableList(), stableList()];

const columnsOf = memo((/** @type {readonly Node["data"][]} */ rows) => [
  ...new Set(rows.flatMap((row) => Object.keys(row ?? {}))),
]);

/** The columns of the nodes' data. The same array for as long as the data is the same. */
export const dataColumns = memo((/** @type {Node[]} */ nodes) => columnsOf(stableRows(nodes.map(({ data }) => data))));

/** The most frequent values get a colour each. @param {readonly (string | undefined)[]} values */
function byCategory(values) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const value of values) if (value?.trim()) counts.set(value, (counts.get(value) ?? 0) + 1);
  const frequent = [...counts].sort((one, other) => other[1] - one[1]).slice(0, CATEGORY_COLORS + 1);
  // One value alone is not hidden under "other": it takes that colour under its own name.
  if (counts.size > frequent.length) frequent.pop();
  const named = frequent.map(([value]) => value).sort(collator.compare);
  const colors = new Map(named.map((value, index) => [value, index < CATEGORY_COLORS ? `category${index}` : "other"]));
  /** @type {NodeColors["legend"]} */
  const legend = Array.from(colors, ([value, color]) => [color, value]);
  if (counts.size > named.length) legend.push(["other", "other"]);
  return { colors: values.map((value) => (value?.trim() ? (colors.get(value) ?? "other") : undefined)), legend };
}

/** Ranges of equal width, each named by the values that it really holds. @param {(string | null)[]} plain decimals */
function byRamp(plain) {
  const distinct = [...new Set(plain)]
    .filter((text) => text !== null)
    .sort((one, other) => Number(one) - Number(other));
  const [low, high] = [Number(distinct[0]), Number(distinct.at(-1))];
  /** @param {string} text @param {number} rank */
  const stepOf = (text, rank) =>
    distinct.length <= RAMP_COLORS
      ? Math.round((rank * (RAMP_COLORS - 1)) / (distinct.length - 1 || 1))
      : Math.min(Math.floor((RAMP_COLORS * (Number(text) - low)) / (high - low)) || 0, RAMP_COLORS - 1);
  const colors = new Map(distinct.map((text, rank) => [text, `ramp${stepOf(text, rank)}`]));
  /** @type {Map<string, string[]>} */
  const ranges = new Map();
  for (const [text, color] of colors)
    ranges.set(color, ranges.has(color) ? [ranges.get(color)?.[0] ?? "", text] : [text]);
  /** @type {NodeColors["legend"]} */
  const legend = Array.from(ranges, ([color, ends]) => [color, ends.map(pretty).join(" to ")]);
  return { colors: plain.map((text) => (text === null ? undefined : colors.get(text))), legend };
}

const byColumn = memo((/** @type {readonly (string | undefined)[]} */ values, /** @type {string} */ title) => {
  const plain = values.map((value) => parseDecimal(value ?? ""));
  const numeric = values.every((value, node) => plain[node] !== null || MISSING.test(value?.trim() ?? ""));
  const { colors, legend } = numeric && plain.some((text) => text !== null) ? byRamp(plain) : byCategory(values);
  if (colors.includes(undefined)) legend.push(["plain", "no value"]);
  return { title, colors, legend };
});

/**
 * Each node's cluster, from 1 for the largest: the trees that are left when the answer's edges worse than `weight` are
 * dropped. A node that is out of reach has 0. `Answer.clusters` in Python has the same order.
 */
export const clustersOf = memo(
  (/** @type {AnswerTree} */ tree, /** @type {Problem} */ problem, /** @type {string} */ weight) => {
    const { graph, entry, order } = tree;
    const places = Math.max(graph.places, placesOf(weight));
    const [limit, scale] = [toUnits(weight, places), 10n ** BigInt(places - graph.places)];
    const sign = problem.objective === "max" ? 1n : -1n;
    const top = new Int32Array(entry.length);
    for (const node of order) {
      const kept = entry[node] >= 0 && sign * (graph.weights[entry[node]] * scale - limit) >= 0n;
      const unreached = entry[node] < 0 && problem.reachable && !problem.roots.includes(graph.names[node]);
      top[node] = kept ? top[tree.parent(node)] : unreached ? -1 : node;
    }
    /** @type {Map<number, number>} */
    const sizes = new Map();
    for (const node of top) if (node >= 0) sizes.set(node, (sizes.get(node) ?? 0) + 1);
    const ranked = [...sizes].sort((one, other) => other[1] - one[1]);
    const numbers = new Map(ranked.map(([node], rank) => [node, rank + 1]));
    return { byNode: Array.from(top, (node) => numbers.get(node) ?? 0), sizes: ranked.map(([, size]) => size) };
  },
);

const byCluster = memo(
  (/** @type {ReturnType<typeof clustersOf>} */ { byNode, sizes }, /** @type {string} */ weight) => {
    /** @param {number} cluster */
    const colorOf = (cluster) =>
      (sizes[cluster - 1] ?? 1) === 1 ? undefined : cluster > CATEGORY_COLORS ? "other" : `category${cluster - 1}`;
    /** @type {NodeColors["legend"]} */
    const legend = sizes
      .slice(0, CATEGORY_COLORS)
      .flatMap((size, index) => (size > 1 ? [[`category${index}`, `${index + 1} (${size} nodes)`]] : []));
    if (sizes[CATEGORY_COLORS] > 1) legend.push(["other", "other"]);
    if (sizes.includes(1)) legend.push(["plain", "alone"]);
    return { title: `Clusters at ${pretty(weight)}`, colors: byNode.map(colorOf), legend };
  },
);

const byHand = memo((/** @type {readonly (string | undefined)[]} */ colors) => ({ title: "", colors, legend: [] }));

/**
 * The same object for as long as the colours are the same.
 * @type {(nodes: Node[], colorBy: string, clusterWeight: string, problem: Problem, tree: AnswerTree | null) => NodeColors}
 */
const colorsOf = memo((nodes, colorBy, clusterWeight, problem, tree) => {
  if (clusterWeight && tree) return byCluster(clustersOf(tree, problem, clusterWeight), clusterWeight);
  if (colorBy && !clusterWeight && dataColumns(nodes).includes(colorBy))
    return byColumn(stableValues(nodes.map((node) => valueIn(node, colorBy))), colorBy);
  return byHand(stableColors(nodes.map(({ color }) => color)));
});

/** @param {Doc} doc @param {AnswerTree | null} tree the answer, if it may be shown */
export function nodeColors({ nodes, colorBy, clusterWeight, problem }, tree) {
  return colorsOf(nodes, colorBy, clusterWeight, problem, tree);
}
