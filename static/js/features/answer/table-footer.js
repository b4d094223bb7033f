// The table's footer: the number of rows, the CSV button, and the progress of the margins.

import { tableCsv } from "../../model/answer-table.js";
import { count } from "../../model/phrases.js";
import { fresh } from "../../session/derived.js";
import { button, progress, requestStatusView } from "../../ui/controls.js";
import { copyOrOffer } from "../../ui/copy.js";
import { h } from "../../ui/dom.js";
import { workOf } from "./margins.js";
import { clustersIn } from "./selection.js";

/**
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Margins } from "./margins.js"
 */

const MEANING = "An edge’s margin is how much worse the total becomes if that edge may not be used.";

/** @param {Timeline} timeline @param {Margins} margins @param {number[]} rows the edges, in the table's order
 * @param {(() => void) | false | undefined} arrange puts the drawing's nodes in the answer's levels */
export function tableFooter(timeline, margins, rows, arrange) {
  return h(
    "div.table-foot",
    null,
    margins.server && timeline === fresh(margins.store.state.solved) && columnStatus(timeline, margins),
    h(
      "div.row.spread",
      null,
      h("span.muted", null, count(rows.length, "row")),
      arrange &&
        button("Arrange in levels", arrange, {
          class: "link",
          title: "Move the nodes so that the answer runs downwards",
        }),
      button("Copy as CSV", () => copyTable(timeline, margins, rows), { class: "link" }),
    ),
  );
}

/** @param {Timeline} timeline @param {Margins} margins */
function columnStatus(timeline, margins) {
  const [{ column, limit }, all, left] = [margins, timeline.answer.edges.length, margins.missingEdges(timeline).length];
  if (!left) return null;
  if (workOf(timeline) > limit) {
    const [needed, allowed] = [workOf(timeline), limit].map((work) => work.toLocaleString("en"));
    const title = `They need ${needed}: the number of the answer’s edges, times the number of all nodes and edges.`;
    return h(
      "p.muted",
      { title },
      `Finding all margins would take more than the limit of ${allowed} edge visits. Select a row to see its margin.`,
    );
  }
  if (column?.status === "pending") return progress("Finding margins…", column.cancel, 1 - left / all);
  if (column && column.status !== "cancelled") return requestStatusView(column);
  const label = left < all && column ? `Find the other ${count(left, "margin")}` : "Find all margins";
  return button(label, () => margins.findColumn(timeline), { title: MEANING });
}

/** @param {Timeline} timeline @param {Margins} margins @param {number[]} rows */
function copyTable(timeline, margins, rows) {
  const known = margins.hasColumn(timeline) ? margins.of(timeline) : null;
  const blank = known ? margins.missingEdges(timeline).length : 0;
  const what = `${count(rows.length, "row")} as CSV${blank ? `, with ${count(blank, "margin")} not found yet` : ""}`;
  return copyOrOffer(
    margins.store,
    tableCsv(timeline.graph, rows, known, clustersIn(margins.store.state, timeline)),
    what,
    "-answer.csv",
  );
}
