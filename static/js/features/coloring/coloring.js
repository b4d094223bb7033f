// "Colour by": the choice of a data column or of clusters, and the legend of those colours.

import { shortName } from "../../geometry/text.js";
import { dataColumns } from "../../model/coloring.js";
import { fromUnits, parseDecimal } from "../../model/decimal.js";
import { colorsIn, treeFor } from "../../scene/scene-cache.js";
import { dropdown } from "../../ui/controls.js";
import { byId, h, inputValue, render } from "../../ui/dom.js";
import { glyphView } from "../../ui/glyph.js";

/**
 * @import { Choice } from "../../ui/controls.js"
 * @import { AnswerTree } from "../../model/answer-tree.js"
 * @import { Doc } from "../../model/document.js"
 * @import { State, Store } from "../../session/store.js"
 * @typedef {(doc: Doc, undoGroup?: unknown) => void} Edit
 */

/** The last weight before the widest gap between the answer's weights, where clusters are clearest. @param {AnswerTree} tree @param {boolean} maximum */
function naturalCut({ graph, entry }, maximum) {
  const sign = maximum ? -1n : 1n;
  const costs = [...entry].filter((edge) => edge >= 0).map((edge) => sign * graph.weights[edge]);
  costs.sort((one, other) => Number(one - other));
  let [cut, widest] = [costs[0] ?? 0n, 1n];
  for (let at = 1; at < costs.length; at++)
    if (costs[at] - costs[at - 1] >= widest) [cut, widest] = [costs[at - 1], costs[at] - costs[at - 1]];
  return fromUnits(sign * cut, graph.places);
}

/** A drawing with no data has the control only on the Answer tab, for its clusters. @param {State} state */
function isOffered(state) {
  const { doc, view } = state;
  if (view.practice) return false;
  return (
    dataColumns(doc.nodes).length > 0 || doc.clusterWeight !== "" || (view.tab === "answer" && doc.edges.length > 0)
  );
}

/** @param {Store} store @param {Edit} edit */
function choiceView(store, edit) {
  const { nodes, colorBy, clusterWeight } = store.state.doc;
  const columns = dataColumns(nodes);
  /** @param {string} choice */
  function pick(choice) {
    const [{ doc }, tree] = [store.state, treeFor(store.state)];
    const cut = choice === "clusters" && (tree ? naturalCut(tree, doc.problem.objective === "max") : "0");
    edit({ ...doc, colorBy: columns[Number(choice)] ?? "", clusterWeight: cut || "" });
  }
  const value = clusterWeight ? "clusters" : columns.includes(colorBy) ? columns.indexOf(colorBy) : "none";
  /** @type {Choice[]} */
  const named = columns.map((column, index) => [index, column || "(no name)"]);
  const field = dropdown([["none", "Nothing"], ...named, ["clusters", "Clusters"]], value, pick, {
    "aria-label": "Colour by",
  });
  return h("label.inline", null, "Colour by", field);
}

/** @param {Store} store @param {Edit} edit */
function cutView(store, edit) {
  const { clusterWeight, problem } = store.state.doc;
  /** @param {Event} event */
  function oninput(event) {
    const weight = parseDecimal(inputValue(event));
    if (weight !== null) edit({ ...store.state.doc, clusterWeight: weight }, "cluster weight");
  }
  // The field keeps what is being typed, such as "2.", for as long as it means the same weight.
  const typed = /** @type {HTMLInputElement | null} */ (document.getElementById("cluster-weight"))?.value ?? "";
  const value = parseDecimal(typed) === clusterWeight ? undefined : clusterWeight;
  return h(
    "label.inline",
    null,
    problem.objective === "max" ? "Cut edges below" : "Cut edges above",
    h("input", { id: "cluster-weight", type: "number", step: "any", value, oninput }),
  );
}

/** @param {Store} store @param {Edit} edit */
export function mountColoring(store, edit) {
  const section = Object.assign(document.createElement("section"), {
    id: "coloring",
    ariaLabel: "Colours",
    hidden: true,
  });
  byId("tabs").before(section);
  const dark = matchMedia("(prefers-color-scheme: dark)");
  store.watch(
    (state) => {
      const { nodes, colorBy, clusterWeight, problem } = state.doc;
      return [isOffered(state), colorsIn(state), dataColumns(nodes), colorBy, clusterWeight, problem, dark.matches];
    },
    (state) => {
      const { legend } = colorsIn(state);
      section.hidden = !isOffered(state);
      const entries = legend.map(([color, text]) => h("li", { title: text }, glyphView(color), shortName(text)));
      render(
        section,
        !section.hidden && [
          h("div.row", null, choiceView(store, edit), state.doc.clusterWeight && cutView(store, edit)),
          entries.length > 0 && h("ul", { "aria-label": "Legend of the colours", tabindex: 0 }, entries),
        ],
      );
    },
  );
}
