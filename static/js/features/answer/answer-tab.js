// The Answer tab: a search for nodes, details and the margin of the selection, and a table of all the answer's edges.

import { marginMarks } from "../../marks/margin.js";
import { dataColumns } from "../../model/coloring.js";
import { isInAnswer, marginSentence, nameWithWeight } from "../../model/margin.js";
import { memo } from "../../model/memo.js";
import { noteOf } from "../../model/note.js";
import { latest } from "../../session/derived.js";
import { requestStatusView } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { noteView } from "../notes/about.js";
import { dataView, nodeDetails, pathView } from "./node-details.js";
import { NodeSearch } from "./node-search.js";
import { chooseNode, selectedInAnswer } from "./selection.js";
import { EdgeTable } from "./table.js";
import { tableFooter } from "./table-footer.js";

/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Tab } from "../../ui/side.js"
 * @import { Margins } from "./margins.js"
 */

const marked = memo(marginMarks);

/** @param {Stage} stage @param {Margins} margins @param {() => void} [arrangeInLevels] @returns {Tab} */
export function answerTab(stage, margins, arrangeInLevels) {
  const { store } = stage;
  /** @param {string} name */
  const choose = (name) => chooseNode(stage, name);
  const [nodeSearch, table] = [new NodeSearch(store, choose), new EdgeTable(store, choose)];

  /** @param {Timeline} timeline */
  function answerView(timeline) {
    if (timeline.answer.status !== "optimal")
      return [h("p.muted", null, "There is no solution, so there are no edges to list.")];
    const { node, edge } = selectedInAnswer(store.state, timeline);
    const details = node >= 0 ? nodeDetails(timeline, node, choose) : edge >= 0 && edgeDetails(timeline, edge, choose);
    // A large example opens on this tab, where its note says what to try.
    const note = !details && store.state.view.tree && noteOf(store.state.doc);
    return [
      note && h("div.example-note", null, noteView(note)),
      details &&
        h(
          "div.selection-details",
          { role: "status" },
          details,
          edge >= 0 && marginView(timeline, edge, margins),
          node >= 0 && dataView(store.state, timeline, node),
        ),
      ...(timeline.answer.edges.length
        ? [
            table.view(timeline, margins.hasColumn(timeline) ? margins.of(timeline) : null, edge),
            tableFooter(
              timeline,
              margins,
              table.rows,
              !store.state.view.tree && !store.state.reading && arrangeInLevels,
            ),
          ]
        : [h("p.muted", null, "The answer has no edges.")]),
    ];
  }
  return {
    id: "answer",
    label: "Answer",
    revealsAnswer: true,
    view() {
      const timeline = latest(store.state.solved);
      return [nodeSearch.view(), timeline && answerView(timeline)];
    },
    needs({ selection, solved, doc }) {
      const timeline = latest(solved);
      return [
        selection,
        doc.clusterWeight,
        dataColumns(doc.nodes),
        nodeSearch.search,
        table.sorting,
        table.first,
        margins.column,
        timeline && margins.of(timeline),
      ];
    },
    marks(state, timeline) {
      const { node, edge } = selectedInAnswer(state, timeline);
      return node >= 0 || edge >= 0 ? marked(timeline, node, edge, margins.of(timeline).get(edge)) : null;
    },
  };
}

/** @param {Timeline} timeline @param {number} edge @param {(name: string) => void} choose */
function edgeDetails(timeline, edge, choose) {
  const [{ graph }, inside] = [timeline, isInAnswer(timeline, edge)];
  return [
    h("p", null, h("b", null, nameWithWeight(graph, edge)), inside ? " is in the answer." : " is not in the answer."),
    inside && pathView(timeline, graph.heads[edge], choose),
  ];
}

/** @param {Timeline} timeline @param {number} edge @param {Margins} margins */
function marginView(timeline, edge, margins) {
  const found = margins.of(timeline).get(edge);
  if (found) return h("p.margin", null, marginSentence(timeline, found));
  if (!margins.server) return null;
  const result = margins.single.result(margins.store.state);
  return result.status === "pending" ? h("p.margin.muted", null, "Finding its margin…") : requestStatusView(result);
}
