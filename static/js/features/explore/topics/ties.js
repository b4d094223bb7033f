import { solutionMarks } from "../../../marks/answer.js";
import { withEdges, without } from "../../../marks/marks.js";
import { gapBetween, pretty } from "../../../model/decimal.js";
import { memo } from "../../../model/memo.js";
import { comparatives, count, listing, solutionNoun } from "../../../model/phrases.js";
import { fresh, latest } from "../../../session/derived.js";
import { ReactiveRequest } from "../../../session/reactive-request.js";
import { button, iconButton, requestStatusView } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Marks } from "../../../marks/marks.js"
 * @import { Timeline } from "../../../replay/timeline.js"
 * @import { Answer } from "../../../replay/types.js"
 * @import { State } from "../../../session/store.js"
 * @import { Topic } from "../explore.js"
 */

const PAGE = 10;

/** One more than the pages seen so far, to know whether there is a next. @param {State} state */
const ranksWanted = ({ view }) => (Math.floor(view.rank / PAGE) + 1) * PAGE + 1;

/** @type {ReactiveRequest<{ranking: NonNullable<Answer["ranking"]>, complete: boolean}>} */
const request = new ReactiveRequest(
  (state) => [state.doc.problem, ranksWanted(state)],
  async (post, state) => {
    const { ranking } = await post("solve", { steps: 0, best: ranksWanted(state) });
    return { ranking, complete: ranking.length < ranksWanted(state) };
  },
);
const marked = memo(rankMarks);

/** @type {Topic} */
export const ties = {
  id: "ties",
  label: "Ties",
  view: tiesView,
  request,
  marks(state, timeline) {
    const [{ rank }, ranking] = [state.view, fresh(request.result(state))?.ranking];
    return rank && ranking?.[rank] ? marked(timeline, ranking[0].edges, ranking[rank].edges) : null;
  },
};

/** @param {Commands} commands */
function tiesView({ store }) {
  const { state } = store;
  const result = request.result(state);
  const found = latest(result);
  if (!found)
    return [
      requestStatusView(result),
      state.view.rank > 0 && button("Back to the best", () => store.setView({ rank: 0 })),
    ];
  const { ranking, complete } = found;
  if (!ranking.length) return h("p.muted", null, "There is no solution, so there is nothing to rank.");
  const rank = Math.min(state.view.rank, ranking.length - 1);
  const [best, shown] = [ranking[0], ranking[rank]];
  const graph = fresh(result) && fresh(state.solved)?.graph;
  /** @param {number[]} edges */
  const arrows = (edges) => listing(edges, (edge) => `${graph?.arrow(edge)} (${graph?.weightText(edge)})`) || "nothing";
  const first = rank - (rank % PAGE);
  /** @param {number} to */
  const show = (to) => store.setView({ rank: to });
  const distance =
    shown.total === best.total
      ? "It ties with the best"
      : `It weighs ${gapBetween(shown.total, best.total)} ${comparatives(state.doc.problem).worse} than the best`;
  return [
    h(
      "h2",
      null,
      uniqueness(
        ranking.map(({ total }) => total),
        complete,
        solutionNoun(state.doc.problem),
      ),
    ),
    h(
      "div.row.spread",
      null,
      iconButton("previous", "Better solution", () => show(rank - 1), { disabled: rank === 0, class: "framed" }),
      h("strong", null, `No. ${rank + 1}${complete ? ` of ${ranking.length}` : ""} weighs ${pretty(shown.total)}`),
      iconButton("next", "Worse solution", () => show(rank + 1), {
        disabled: rank === ranking.length - 1,
        class: "framed",
      }),
    ),
    h(
      "div.chips",
      null,
      ranking
        .slice(first, first + PAGE)
        .map(({ total }, index) =>
          button(
            [h("span", null, `${first + index + 1}.`), " ", h("b", null, pretty(total))],
            () => show(first + index),
            { "aria-pressed": first + index === rank },
          ),
        ),
    ),
    h(
      "p",
      { "aria-live": "polite" },
      rank === 0
        ? "This is the answer. Use the arrows to see how the next best solutions differ."
        : graph &&
            `${distance}. It takes ${arrows(without(shown.edges, best.edges))} and drops ${arrows(without(best.edges, shown.edges))}.`,
    ),
    requestStatusView(result),
  ];
}

/** @param {string[]} totals @param {boolean} complete @param {string} noun */
function uniqueness(totals, complete, noun) {
  const optima = totals.filter((total) => total === totals[0]).length;
  if (totals.length === 1) return `The optimum is unique: there is no other ${noun}`;
  if (optima === 1) return "The optimum is unique";
  return `${optima === totals.length && !complete ? "At least" : "Exactly"} ${count(optima, "solution")} tie for the optimum`;
}

/**
 * A runner-up, with what it changes.
 * @param {Timeline} timeline
 * @param {number[]} best
 * @param {number[]} edges
 * @returns {Marks}
 */
function rankMarks(timeline, best, edges) {
  const added = without(edges, best);
  return {
    ...withEdges(solutionMarks(timeline, edges), [added, "added"], [without(best, edges), "dropped"]),
    glowing: new Set(added),
    legend: [
      ["answer", "as in the best"],
      ["added", "new"],
      ["dropped", "dropped"],
    ],
  };
}
