// A node's details in the answer: its parent, the size of its subtree, the path from its root, and its data.

import { oneLine, shortName } from "../../geometry/text.js";
import { treeOf } from "../../model/answer-tree.js";
import { graphOf } from "../../model/graph.js";
import { count } from "../../model/phrases.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { clustersIn } from "./selection.js";

/**
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { State } from "../../session/store.js"
 */

/** A longer path keeps this many nodes at each end. */
const PATH_END = 4;

/** @param {Timeline} timeline @param {number} node @param {(name: string) => void} choose */
export function nodeDetails(timeline, node, choose) {
  return [
    h("p", null, h("b", null, oneLine(timeline.graph.names[node])), positionInTree(timeline, node)),
    pathView(timeline, node, choose),
  ];
}

/** @param {Timeline} timeline @param {number} node */
function positionInTree({ graph, answer, unreached, prescribed }, node) {
  if (unreached.has(node)) return [" cannot be reached: no path of usable edges leads to it from a root."];
  const tree = treeOf(graph, answer.edges);
  const below = tree.below[node] ? `${count(tree.below[node], "node")} below it.` : "No children.";
  if (tree.parent(node) >= 0)
    return [
      ". Parent: ",
      h("b", null, oneLine(graph.names[tree.parent(node)])),
      `. Weight: ${graph.weightText(tree.entry[node])}. ${below}`,
    ];
  if (!tree.below[node] && !prescribed.has(node))
    return [" is not connected: no edge of the answer enters or leaves it."];
  return [` is ${answer.roots.length > 1 ? "a" : "the"} root. ${below}`];
}

/** A node's cluster and its row of the data. @param {State} state @param {Timeline} timeline @param {number} node */
export function dataView(state, timeline, node) {
  const [{ doc }, cluster] = [state, clustersIn(state, timeline)?.[node]];
  const row = Object.entries(doc.nodes[graphOf(doc).number(timeline.graph.names[node])]?.data ?? {});
  const cells = cluster ? [["cluster", cluster], ...row] : row;
  const entries = cells.map(([column, value]) =>
    h("div", null, h("dt", null, column), h("dd", { dir: "auto" }, value)),
  );
  return cells.length > 0 && h("dl.node-data", { tabindex: 0 }, entries);
}

/** Nothing for a root. @param {Timeline} timeline @param {number} end @param {(name: string) => void} choose */
export function pathView({ graph, answer }, end, choose) {
  const path = treeOf(graph, answer.edges)
    .pathTo(end)
    .map((node) => graph.names[node]);
  if (path.length < 2) return null;
  /** @param {string} name */
  const stop = (name) => button(shortName(name), () => choose(name), { class: "link", title: name });
  const skipped = path.length - 2 * PATH_END;
  const stops =
    skipped > 2
      ? [
          ...path.slice(0, PATH_END).map(stop),
          h("span.muted", null, `… ${skipped.toLocaleString("en")} more …`),
          ...path.slice(-PATH_END).map(stop),
        ]
      : path.map(stop);
  return h(
    "p.path",
    { role: "group", "aria-label": "Path from the root" },
    stops.flatMap((part, index) => (index ? ["\u00a0→ ", part] : [part])),
  );
}
