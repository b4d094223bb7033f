// Marks say what each node and edge means right now. The scene turns meaning into shapes.

/**
 * @import { Graph } from "../model/graph.js"
 * @import { Nest } from "../replay/nest.js"
 * @typedef {"plain" | "faint" | "banned" | "candidate" | "chosen" | "answer" | "dropped" | "added" | "missed" | "taken"
 *   | "joined" | "faulty" | `circuit${number}`} EdgeMark
 * @typedef {"plain" | "root" | "prescribed" | "lost" | "outside"} NodeMark
 * @typedef {{set: number, label: string, hue: number, depth?: number, style?: "focus" | "opening" | "warning"}} Ring a
 *   closed curve around a set
 *
 * @typedef {object} Marks
 * @property {(edge: number) => EdgeMark} edge
 * @property {(edge: number) => {text: string, old?: string}} label
 * @property {ReadonlySet<number>} glowing edges that the step is about
 * @property {number[]} named edges that the step's sentence or table names
 * @property {(node: number) => NodeMark} node
 * @property {((node: number) => string | null) | null} badge
 * @property {number} focus the node or set that the step is about, or -1
 * @property {{nodes: ReadonlySet<number>, edges: ReadonlySet<number>} | null} highlighted the rest is dimmed
 * @property {Nest | null} nest
 * @property {Ring[]} rings outer before inner
 * @property {Int32Array | null} top when collapsed: the set that is drawn in place of each set
 * @property {[string, string][]} legend a mark or glyph, and its text
 */

export const HUES = 5;
const MAX_RING_DEPTH = 6;

/** The marks for a drawing with no answer. @param {Graph} graph @param {readonly string[]} roots @returns {Marks} */
export function plainMarks(graph, roots) {
  const prescribed = new Set(roots.map((root) => graph.number(root)));
  return {
    edge: (edge) => (graph.edges[edge].state === "banned" ? "banned" : "plain"),
    label: (edge) => ({ text: graph.weightText(edge) }),
    glowing: new Set(),
    named: [],
    node: (node) => (prescribed.has(node) ? "prescribed" : "plain"),
    badge: null,
    focus: -1,
    highlighted: null,
    nest: null,
    rings: [],
    top: null,
    legend: [],
  };
}

/**
 * A copy of the marks, with other marks for some edges.
 * @param {Marks} marks
 * @param {[Iterable<number>, EdgeMark][]} groups later groups override earlier ones
 * @returns {Marks}
 */
export function withEdges(marks, ...groups) {
  /** @type {Map<number, EdgeMark>} */
  const marked = new Map();
  for (const [edges, mark] of groups) for (const edge of edges) marked.set(edge, mark);
  return { ...marks, edge: (edge) => marked.get(edge) ?? marks.edge(edge) };
}

/** @param {Nest} nest @param {number} set */
export function hueOf(nest, set) {
  return (set - nest.nodeCount) % HUES;
}

/**
 * The circuits that are `shown`, outer first, down to the deepest nesting that can be drawn.
 * @param {Nest} nest
 * @param {(set: number) => boolean} shown
 */
export function outerCircuits(nest, shown) {
  const depth = new Int32Array(nest.size + 1);
  const sets = [];
  for (let set = nest.size - 1; set >= nest.nodeCount; set--) {
    depth[set + 1] = depth[nest.parent[set] + 1] + Number(shown(set));
    if (shown(set) && depth[set + 1] <= MAX_RING_DEPTH) sets.push({ set, depth: depth[set + 1] });
  }
  return sets;
}

/**
 * The legend's entry for outlines or collapsed circuits, in the colour of the first one. Without any it has no entry.
 * @param {"ring" | "group"} glyph @param {Ring[]} rings @param {string} text @returns {Marks["legend"]}
 */
export function ringLegend(glyph, rings, text) {
  const shown = rings.find(({ style }) => style !== "opening");
  return shown ? [[`${glyph}${shown.hue}`, text]] : [];
}

/** @param {number[]} edges @param {number[]} others */
export function without(edges, others) {
  const gone = new Set(others);
  return edges.filter((edge) => !gone.has(edge));
}
