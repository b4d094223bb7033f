// Controls that both ways to practise share: edges as buttons, for the keyboard and screen readers, and the verdict.

import { graphOf } from "../../model/graph.js";
import { marksOf } from "../../session/current-marks.js";
import { button, highlightsOnHover, icon } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

/**
 * @param {Store} store @param {Playback} playback @param {number[]} edges
 * @param {number[]} [picked] the edges picked so far, if several can be picked
 */
export function edgeButtons(store, playback, edges, picked) {
  const [graph, { label }] = [graphOf(store.state.doc), marksOf(store.state)];
  return edges.map((edge) =>
    button(graph.arrow(edge), () => playback.pick(edge), {
      key: edge,
      // The current weight, which is otherwise shown only on the drawing.
      title: `weight ${label(edge).text}`,
      "aria-pressed": picked?.includes(edge),
      ...highlightsOnHover(store, { kind: "edge", index: edge }),
    }),
  );
}

/** @param {Store} store @param {Playback} playback @param {number[]} edges @param {number[]} picked */
export function edgePicker(store, playback, edges, picked) {
  return h("div.row.picks", { role: "group", "aria-label": "Edges" }, edgeButtons(store, playback, edges, picked));
}

/** @param {import("../../replay/practice.js").Verdict} verdict */
export function verdictView({ right, message }) {
  const symbol = right !== null && icon(right ? "check" : "close");
  return h("p.verdict", { "data-right": String(right) }, symbol, h("span", null, message));
}
