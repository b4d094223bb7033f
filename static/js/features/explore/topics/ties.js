import { without } from "../../../marks/explore.js";
import { gapBetween, pretty } from "../../../model/decimal.js";
import { count, listing, solutionNoun } from "../../../model/words.js";
import { fresh, latest } from "../../../session/derived.js";
import { button, iconButton, standing } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";

/** @import { Commands } from "../../../canvas/commands.js" */

const PAGE = 10;

/** @param {Commands} commands */
export function tiesView({ store }) {
  const { state } = store;
  const found = latest(state.ranking);
  if (!found)
    return [
      standing(state.ranking),
      state.view.rank > 0 && button("Back to the best", () => store.setView({ rank: 0 })),
    ];
  const { ranking, complete } = found;
  if (!ranking.length) return h("p.muted", null, "There is no solution, so there is nothing to rank.");
  const rank = Math.min(state.view.rank, ranking.length - 1);
  const [best, shown] = [ranking[0], ranking[rank]];
  const graph = fresh(state.ranking) && fresh(state.solved)?.graph;
  /** @param {number[]} edges */
  const arrows = (edges) => listing(edges, (edge) => `${graph?.arrow(edge)} (${graph?.weightText(edge)})`) || "nothing";
  const first = rank - (rank % PAGE);
  /** @param {number} to */
  const show = (to) => store.setView({ rank: to });
  const distance =
    shown.total === best.total ? "It ties with the best" : `It is ${gapBetween(shown.total, best.total)} off the best`;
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
        ? "This is the answer. Page on to see what each runner-up changes."
        : graph &&
            `${distance}. It takes ${arrows(without(shown.edges, best.edges))} and gives up ${arrows(without(best.edges, shown.edges))}.`,
    ),
    standing(state.ranking),
  ];
}

/** @param {string[]} totals @param {boolean} complete @param {string} noun */
function uniqueness(totals, complete, noun) {
  const optima = totals.filter((total) => total === totals[0]).length;
  if (totals.length === 1) return `The optimum is unique: there is no other ${noun}`;
  if (optima === 1) return "The optimum is unique";
  return `${optima === totals.length && !complete ? "At least" : "Exactly"} ${count(optima, "solution")} tie for the optimum`;
}
