// What a screen reader gets in place of the canvas: the graph as a list, and a sentence for whatever just changed.

import { pretty } from "../../model/decimal.js";
import { graphOf } from "../../model/graph.js";
import { count, listing, problemName } from "../../model/phrases.js";
import { hidesAnswer, isChecking } from "../../model/view.js";
import { narrate } from "../../replay/narration.js";
import { verdictLines } from "../../replay/verdict-text.js";
import { checkedOf } from "../../session/check-answer.js";
import { fresh, momentOf, ownReplay, playhead, questionOf } from "../../session/derived.js";
import { byId, h, render } from "../../ui/dom.js";

/**
 * @import { State, Store } from "../../session/store.js"
 * @import { Children } from "../../ui/dom.js"
 */

const MAX_LISTED = 200;
/** Milliseconds. Text that is replaced faster than this would never be heard, and would only slow down the drawing. */
const DEBOUNCE_MS = 150;

/** @param {State} state */
function boldEdges({ solved, view }) {
  return new Set(hidesAnswer(view) ? [] : fresh(solved)?.answer.edges);
}

/** @param {State} state @param {number} edge @param {ReadonlySet<number>} bold */
function describeEdge({ doc }, edge, bold) {
  const { source, target, state } = doc.edges[edge];
  return [`${source} to ${target}`, `weight ${graphOf(doc).weightText(edge)}`, state, bold.has(edge) && "in the answer"]
    .filter(Boolean)
    .join(", ");
}

/** @param {State} state */
function describeSelection(state) {
  const { doc, selection, newEdge } = state;
  const graph = graphOf(doc);
  if (newEdge) return `New edge from ${graph.names[newEdge.from]} to ${graph.names[newEdge.target] ?? "a new node"}.`;
  const [[name], [edge]] = [selection.nodes, selection.edges];
  if (selection.nodes.size + selection.edges.size !== 1) {
    return name === undefined && edge === undefined
      ? ""
      : `${count(selection.nodes.size, "node")} and ${count(selection.edges.size, "edge")} selected.`;
  }
  if (name === undefined) return `Edge ${describeEdge(state, edge, boldEdges(state))}.`;
  const node = graph.number(name);
  const leaving = graph.tails.filter((tail) => tail === node).length;
  return `Node ${name}${doc.problem.roots.includes(name) ? ", root" : ""}: ${count(graph.entering(node).length, "edge")} in, ${leaving} out, at ${Math.round(doc.nodes[node].x)}, ${Math.round(doc.nodes[node].y)}.`;
}

/** @param {State} state */
function describeStep(state) {
  const timeline = fresh(state.solved);
  if (!timeline?.graph.names.length) return "";
  if (isChecking(state.view)) {
    const checked = checkedOf(state);
    return checked
      ? verdictLines(timeline, checked).join(" ")
      : `${count(state.attempt.picked.length, "edge")} picked.`;
  }
  const [moment, own, { answer, problem }] = [momentOf(state), ownReplay(state), timeline];
  const narration = own ? own.narration(state) : moment && !moment.finished && narrate(moment);
  const outcome =
    answer.total === null
      ? `No solution. ${answer.reason}`
      : `${problemName(problem)}: ${pretty(answer.total)}, from ${listing(answer.roots)}.`;
  const size = `${count(timeline.graph.names.length, "node")}, ${count(timeline.graph.edges.length, "edge")}.`;
  if (state.quiz.verdict?.right === false) return state.quiz.verdict.message;
  return [
    state.quiz.verdict?.message,
    narration ? `${narration.title}. ${narration.sentence}` : `${size} ${outcome}`,
    questionOf(state)?.prompt,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {State} state */
function describeGraph(state) {
  const [{ nodes, edges }, bold] = [state.doc, boldEdges(state)];
  const names = nodes.slice(0, MAX_LISTED).map(({ id }) => id);
  const cut =
    Math.max(nodes.length, edges.length) > MAX_LISTED
      ? ` The first ${MAX_LISTED} follow; the Text tab has them all.`
      : "";
  const size = `${count(nodes.length, "node")} and ${count(edges.length, "edge")}.`;
  const items = edges.slice(0, MAX_LISTED).map((_, edge) => h("li", null, describeEdge(state, edge, bold)));
  return [
    h("p", null, `${size}${cut} ${names.length ? `Nodes: ${names.join(", ")}.` : ""}`),
    items.length > 0 && h("ul", null, items),
  ];
}

/** @param {Store} store */
export function mountScreenReader(store) {
  /** @param {string} id @param {(state: State) => Children} text */
  function debounced(id, text) {
    let timer = 0;
    return () => {
      clearTimeout(timer);
      timer = setTimeout(() => render(byId(id), text(store.state)), DEBOUNCE_MS);
    };
  }
  store.watch(
    (state) => [graphOf(state.doc), fresh(state.solved), hidesAnswer(state.view)],
    debounced("graph-in-words", describeGraph),
  );
  store.watch(
    (state) => [
      fresh(state.solved),
      ownReplay(state)?.run(state),
      playhead(state).position,
      state.quiz.verdict,
      state.view.practice,
      state.view.check,
      state.attempt.picked,
      checkedOf(state),
    ],
    debounced("said-step", describeStep),
  );
  store.watch(
    (state) => [
      state.selection,
      state.newEdge?.target,
      graphOf(state.doc),
      fresh(state.solved),
      state.moving || state.doc.nodes,
    ],
    (state) => state.solved.status !== "pending" && render(byId("said-selection"), describeSelection(state)),
  );
}
