import { isDense } from "../../../canvas/scene/figure.js";
import { pretty, subtract } from "../../../model/decimal.js";
import { graphOf } from "../../../model/graph.js";
import { memo } from "../../../model/memo.js";
import { count } from "../../../model/words.js";
import { latest } from "../../../session/derived.js";
import { button, standing } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";

/** @import { Commands } from "../../../canvas/commands.js" */

const MOST_SHOWN = 60;

const bestFirst = memo((/** @type {Record<string, string | null>} */ totals, /** @type {string} */ objective) => {
  const possible = Object.entries(totals).flatMap(([name, total]) => (total === null ? [] : [{ name, total }]));
  const sign = objective === "max" ? -1 : 1;
  return possible.sort(
    (one, other) => sign * (Number(one.total) - Number(other.total) || Number(subtract(one.total, other.total))),
  );
});

/** For the topics that are about roots other than the prescribed one. @param {Commands} commands */
export function untieFromRoot({ store, editor }) {
  const { reachable, single_child } = store.state.doc.problem;
  return (
    (reachable || single_child) &&
    button("Switch that option off", () => editor.setProblem({ reachable: false, single_child: false }))
  );
}

/** @param {Commands} commands */
export function rootsView(commands) {
  const { store, editor } = commands;
  const { doc, byRoot } = store.state;
  const { roots, objective } = doc.problem;
  const totals = latest(byRoot);
  const intro = h(
    "p",
    null,
    "Each node shows the total of the best spanning arborescence from it, all from one contraction. Pick a node to make it the root.",
    isDense(graphOf(doc)) && " Zoom in, or point at a node, to see the totals.",
  );
  if (!totals) return [intro, standing(byRoot), untieFromRoot(commands)];
  const ranked = bestFirst(totals, objective);
  const unable = Object.keys(totals).length - ranked.length;
  function replay() {
    store.setView({ shared: true, tab: "steps", step: 0 });
  }
  return [
    intro,
    h(
      "div.chips",
      null,
      ranked.slice(0, MOST_SHOWN).map(({ name, total }) =>
        button([h("span", null, name), " ", h("b", null, pretty(total))], () => commands.makeRoot(name), {
          "aria-pressed": roots.includes(name),
        }),
      ),
    ),
    ranked.length > MOST_SHOWN &&
      h("p.muted", null, `These are the best ${MOST_SHOWN} of ${ranked.length.toLocaleString("en")}.`),
    unable > 0 &&
      h(
        "p.muted",
        null,
        ranked.length
          ? `${count(unable, "node")} cannot be the root of a spanning arborescence.`
          : "No node can be the root of a spanning arborescence.",
      ),
    roots.length > 0 && [
      h("p.muted", null, "In the paper the first phase is the same whatever the root, and only the expansion differs."),
      h(
        "div.row",
        null,
        button("Watch it the paper’s way", replay, { class: "primary" }),
        button("Best root", () => editor.setProblem({ roots: [] })),
      ),
    ],
    standing(byRoot),
  ];
}
