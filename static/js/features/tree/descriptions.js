// Text descriptions of the Tree view: for a screen reader, and for the tooltip.

import { count } from "../../model/phrases.js";
/** @import { Item, TreeLayout } from "./layout/tree-layout.js" */

/** With names and weights in full. @param {TreeLayout} layout @param {Item} item */
export function describeItem({ measures: { tree, unreached } }, { kind, node, hidden }) {
  const { graph, entry, below } = tree;
  const name = graph.names[node];
  if (kind === "fold") return `${hidden ? "Unfold" : "Fold"} the ${count(below[node], "node")} below ${name}`;
  if (kind === "more") return hidden ? `Show ${hidden.toLocaleString("en")} more` : "Show fewer";
  const subtree = below[node] ? `, ${count(below[node], "node")} below` : "";
  if (entry[node] < 0) return `${name}: ${unreached.includes(node) ? "not reachable" : "root"}${subtree}`;
  const [parent, weight] = [graph.names[tree.parent(node)], graph.weightText(entry[node])];
  return kind === "weight" ? `${parent} → ${name}: ${weight}` : `${name}: parent ${parent}, weight ${weight}${subtree}`;
}

/** @param {TreeLayout} layout */
export function describeTree({ measures: { tree, roots, lone } }) {
  const trees = roots.length + lone.length;
  const from = tree.graph.names[roots[0] ?? lone[0]];
  const shape = trees === 1 ? `a tree from ${from}` : `${count(trees, "tree")}, the largest from ${from}`;
  return `The answer as ${shape}`;
}
