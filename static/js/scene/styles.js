// How each mark looks. Marks that appear together differ in weight or dashes as well as in colour.

import { hueOf } from "../marks/marks.js";

/**
 * @import { EdgeMark, Marks, NodeMark } from "../marks/marks.js"
 * @typedef {{stroke: string, width: number, dash?: number[], text?: string, struck?: boolean, headless?: boolean}}
 *   EdgeStyle
 * @typedef {{fill: string, stroke: string, text: string, dash?: number[], double?: boolean, color?: string}} NodeStyle
 *   `color` is the node's own, which lies inside its outline
 */

const DASHED = [8, 5];
const DOTTED = [2, 4];

/** @type {Record<string, EdgeStyle>} */
const EDGES = {
  plain: { stroke: "edge", width: 1.4 },
  faint: { stroke: "faint", width: 1.2, text: "muted" },
  banned: { stroke: "edge", width: 1.4, dash: DOTTED, text: "muted", struck: true },
  candidate: { stroke: "ink", width: 2.2 },
  chosen: { stroke: "accent", width: 2.8, dash: DASHED },
  answer: { stroke: "good", width: 4.4 },
  taken: { stroke: "accent", width: 4 },
  joined: { stroke: "accent", width: 4, headless: true },
  added: { stroke: "hue1", width: 4.4 },
  missed: { stroke: "good", width: 2.8, dash: DASHED },
  faulty: { stroke: "bad", width: 4.4, dash: [12, 4], text: "bad" },
  dropped: { stroke: "bad", width: 2.4, dash: DOTTED, text: "bad", struck: true },
};

/** @param {EdgeMark} mark @returns {EdgeStyle} */
export function edgeStyle(mark) {
  return EDGES[mark] ?? { stroke: mark.replace("circuit", "hue"), width: 2.8, dash: DASHED };
}

/** Whether an edge with this mark belongs in the background of a dense graph. @param {EdgeMark} mark */
export function isBackground(mark) {
  return mark === "plain" || mark === "faint";
}

/** @param {EdgeMark} mark */
export function isUnused(mark) {
  return isBackground(mark) || mark === "banned";
}

/** The opacity of what is not highlighted. */
export const DIMMED = 0.3;

/** @param {Marks} marks @param {number} edge */
export function isDimmed({ highlighted }, edge) {
  return highlighted !== null && !highlighted.edges.has(edge);
}

/** @type {Record<NodeMark, NodeStyle>} */
export const NODES = {
  plain: { fill: "surface", stroke: "ink", text: "ink" },
  root: { fill: "surface", stroke: "ink", text: "ink", double: true },
  prescribed: { fill: "ink", stroke: "ink", text: "surface", double: true },
  lost: { fill: "surface", stroke: "bad", text: "bad", dash: [5, 3] },
  outside: { fill: "paper", stroke: "edge", text: "muted", dash: DOTTED },
};

/**
 * The look of a node or a collapsed circuit, as a body, a map label or a dot. The outline shows the mark and the inside
 * shows the node's colour, so neither hides the other.
 * @param {Marks} marks @param {number} set @param {string} [color] @returns {NodeStyle}
 */
export function nodeStyle(marks, set, color) {
  const { nest, highlighted } = marks;
  if (nest?.isCircuit(set)) {
    const hue = hueOf(nest, set);
    return { fill: `tint${hue}`, stroke: `hue${hue}`, text: `hue${hue}` };
  }
  const style = color ? { ...NODES[marks.node(set)], color } : NODES[marks.node(set)];
  if (!highlighted) return style;
  // A dimmed node stays opaque, so that its name can still be read.
  if (!highlighted.nodes.has(set)) return { ...style, fill: "paper", stroke: "faint", text: "muted" };
  return style.stroke === "ink" && style.fill === "surface" ? { ...style, stroke: "accent" } : style;
}
