import { answerMarks } from "../../../marks/answer.js";
import { pretty, subtract } from "../../../model/decimal.js";
import { graphOf } from "../../../model/graph.js";
import { memo } from "../../../model/memo.js";
import { comparatives, count } from "../../../model/phrases.js";
import { isDense } from "../../../scene/detail.js";
import { fresh, latest } from "../../../session/derived.js";
import { ReactiveRequest } from "../../../session/reactive-request.js";
import { button, requestStatusView } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Marks } from "../../../marks/marks.js"
 * @import { Timeline } from "../../../replay/timeline.js"
 * @import { State } from "../../../session/store.js"
 * @import { Topic } from "../explore.js"
 */

const MAX_SHOWN = 60;

/**
 * What the totals for every root and every size depend on. Picking a root or a size must not send a new request.
 * @param {State} state
 */
export function needsWithoutRoot({ doc: { problem } }) {
  return [problem.objective, problem.reachable, problem.single_child];
}

/** @param {Commands} commands */
export function clearRootOptionsButton({ store, editor }) {
  const { reachable, single_child } = store.state.doc.problem;
  return (
    (reachable || single_child) &&
    button("Switch that option off", () => editor.setProblem({ reachable: false, single_child: false }))
  );
}

const bestFirst = memo((/** @type {Record<string, string | null>} */ totals, /** @type {string} */ objective) => {
  const possible = Object.entries(totals).flatMap(([name, total]) => (total === null ? [] : [{ name, total }]));
  const sign = objective === "max" ? -1 : 1;
  return possible.sort(
    (one, other) => sign * (Number(one.total) - Number(other.total) || Number(subtract(one.total, other.total))),
  );
});

/** @type {ReactiveRequest<Record<string, string | null>>} */
const request = new ReactiveRequest(needsWithoutRoot, async (post) => (await post("every-root")).totals);
const marked = memo(everyRootMarks);

/** @type {Topic} */
export const roots = {
  id: "roots",
  label: "Every root",
  view: rootsView,
  request,
  marks(state, timeline) {
    const totals = fresh(request.result(state));
    return totals && marked(timeline, totals);
  },
  pickNode: (editor, name) => editor.setProblem({ roots: [name] }),
};

/** @param {Commands} commands */
function rootsView(commands) {
  const { store, editor } = commands;
  const [{ doc }, byRoot] = [store.state, request.result(store.state)];
  const { roots, objective } = doc.problem;
  const totals = latest(byRoot);
  const intro = h(
    "p",
    null,
    `Each node shows the total of the ${comparatives(doc.problem).best} arborescence that has this node as its root. One run of the algorithm finds them all. Pick a node to make it the root.`,
    isDense(graphOf(doc)) && " Zoom in, or point at a node, to see the totals.",
  );
  if (!totals) return [intro, requestStatusView(byRoot), clearRootOptionsButton(commands)];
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
      ranked.slice(0, MAX_SHOWN).map(({ name, total }) =>
        button([h("span", null, name), " ", h("b", null, pretty(total))], () => commands.makeRoot(name), {
          "aria-pressed": roots.includes(name),
        }),
      ),
    ),
    ranked.length > MAX_SHOWN &&
      h("p.muted", null, `These are the best ${MAX_SHOWN} of ${ranked.length.toLocaleString("en")}.`),
    unable > 0 &&
      h(
        "p.muted",
        null,
        ranked.length
          ? `${count(unable, "node")} cannot be the root of a spanning arborescence.`
          : "No node can be the root of a spanning arborescence.",
      ),
    roots.length > 0 && [
      h("p.muted", null, "In Edmonds’ paper, the first phase is the same for every root. Only the expansion differs."),
      h(
        "div.row",
        null,
        button("Replay it as in the paper", replay, { class: "primary" }),
        button("Best root", () => editor.setProblem({ roots: [] })),
      ),
    ],
    requestStatusView(byRoot),
  ];
}

/** @param {Timeline} timeline @param {Record<string, string | null>} totals @returns {Marks} */
function everyRootMarks(timeline, totals) {
  const marks = answerMarks(timeline);
  /** @param {number} node */
  const badge = (node) => pretty(totals[timeline.graph.names[node]] ?? "none");
  return { ...marks, badge, legend: [...marks.legend, ["badge", "total as the root"]] };
}
