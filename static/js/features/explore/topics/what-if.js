import { pretty } from "../../../model/decimal.js";
import { graphOf } from "../../../model/graph.js";
import { latest } from "../../../session/derived.js";
import { button, highlightsOnHover, iconButton } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Answer } from "../../../replay/types.js"
 * @import { Topic } from "../explore.js"
 */

const MAX_SHOWN = 50;

/** @type {Topic} */
export const whatIf = { id: "what-if", label: "What if", view: whatIfView };

/** @param {Commands} commands */
function whatIfView(commands) {
  const { store } = commands;
  const { doc, selection, solved } = store.state;
  const graph = graphOf(doc);
  const marked = doc.edges.flatMap(({ state }, edge) => (state ? [edge] : []));
  const picked = [...selection.edges];
  /** @param {string} state */
  const already = (state) => picked.every((edge) => doc.edges[edge].state === state);
  const edgeName = picked.length === 1 ? graph.arrow(picked[0]) : "";
  return [
    h("p", null, "Ban an edge or require one, and see how the total changes. Select the edge, and use these buttons:"),
    h(
      "div.row",
      null,
      button(`Ban ${edgeName}`, () => commands.setEdgeState(picked, "banned"), { disabled: already("banned") }),
      button(`Require ${edgeName}`, () => commands.setEdgeState(picked, "required"), { disabled: already("required") }),
    ),
    marked.length > 0 && [
      h("h2", null, cost(latest(solved)?.answer)),
      h(
        "ul.listed",
        null,
        marked.slice(0, MAX_SHOWN).map((edge) =>
          h(
            "li",
            highlightsOnHover(store, { kind: "edge", index: edge }),
            h("span", null, `${graph.arrow(edge)} is ${doc.edges[edge].state}`),
            iconButton("close", `Free ${graph.arrow(edge)}`, () => commands.setEdgeState([edge], null)),
          ),
        ),
      ),
      marked.length > 1 && button("Free them all", () => commands.setEdgeState(marked, null)),
    ],
  ];
}

/** @param {Answer | undefined} answer */
function cost(answer) {
  if (!answer?.what_if) return "…";
  const { cost, free_total } = answer.what_if;
  if (free_total === null) return "There is no solution, even with every edge free";
  if (cost === null) return `This leaves no solution; with every edge free the best is ${pretty(free_total)}`;
  return cost === "0"
    ? `This costs nothing: the best is still ${pretty(free_total)}`
    : `This costs ${cost}: ${pretty(answer.total ?? "")} instead of ${pretty(free_total)}`;
}
