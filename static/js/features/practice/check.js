// "Check my answer": the student picks the edges of a solution, and the server judges them.

import { graphOf } from "../../model/graph.js";
import { memo } from "../../model/memo.js";
import { count, taskText } from "../../model/phrases.js";
import { verdictLines } from "../../replay/verdict-text.js";
import { checkedOf, checkRequest, setAttempt } from "../../session/check-answer.js";
import { latest } from "../../session/derived.js";
import { NEW_ATTEMPT } from "../../session/store.js";
import { button, requestStatusView } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { edgePicker, verdictView } from "./controls.js";

/**
 * @import { Graph } from "../../model/graph.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

const MAX_LISTED = 30;

/** The edges into the nodes whose names begin with `start`, node by node. An exact match comes first. */
const edgesInto = memo((/** @type {Graph} */ graph, /** @type {string} */ start) => {
  const nodes = graph.names.flatMap((name, node) => (name.toLowerCase().startsWith(start.toLowerCase()) ? [node] : []));
  const exact = graph.numbers.has(start) ? [graph.number(start)] : [];
  return [...new Set([...exact, ...nodes])].flatMap((node) => graph.entering(node));
});

/** @param {Store} store @param {Playback} playback @param {(() => void) | null} newExercise */
export function checkView(store, playback, newExercise) {
  const { state } = store;
  const { picked, asked, earlier } = state.attempt;
  const [checked, timeline] = [checkedOf(state), latest(state.solved)];
  const shown = checked ?? earlier;
  const [verdict, ...details] = shown && timeline ? verdictLines(timeline, shown) : [];
  const optimal = checked?.status === "optimal";
  const next =
    checked?.status === "worse" && !checked.hint
      ? button("Hint", () => setAttempt(store, { asked: "hint" }), { class: "primary" })
      : button("Check", () => setAttempt(store, { asked: "verdict" }), { class: "primary" });
  function showProof() {
    playback.setPractice(false);
    store.setView({ step: null, tab: "proof" });
  }
  return [
    h("p.prompt", null, `${taskText(state.doc.problem)}.`),
    h("p.muted", null, "Pick its edges on the drawing, or below."),
    h(
      "div.row",
      null,
      optimal && newExercise ? button("New exercise", newExercise, { class: "primary" }) : next,
      optimal
        ? button("See the proof", showProof)
        : picked.length > 0 && button("Clear", () => store.set({ attempt: NEW_ATTEMPT })),
      !optimal &&
        h("span.muted", null, shown && !checked ? "Not checked yet" : `${count(picked.length, "edge")} picked`),
    ),
    shown &&
      h(
        "div.findings",
        { "data-outdated": !checked },
        verdictView({ right: shown.status === "optimal", message: verdict }),
        details.map((line) => h("p", null, line)),
      ),
    asked && requestStatusView(checkRequest.result(state)),
    edgeList(store, playback),
  ];
}

/** @param {Store} store @param {Playback} playback */
function edgeList(store, playback) {
  const { doc, attempt } = store.state;
  const edges = edgesInto(graphOf(doc), attempt.search);
  /** @param {Event} event */
  const oninput = (event) => setAttempt(store, { search: inputValue(event) });
  // Once a node is named, all the edges into it are listed, or some could never be picked.
  const graph = graphOf(doc);
  const most = Math.max(MAX_LISTED, graph.entering(graph.number(attempt.search))?.length ?? 0);
  return [
    doc.edges.length > MAX_LISTED &&
      h("label.inline", null, "Edges into", h("input", { type: "search", size: 12, value: attempt.search, oninput })),
    edgePicker(store, playback, edges.slice(0, most), attempt.picked),
    edges.length > most &&
      h("p.muted", null, `and ${(edges.length - most).toLocaleString("en")} more: type a node’s name`),
    !edges.length && h("p.muted", null, "There are no such edges."),
  ];
}
