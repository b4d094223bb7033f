// The Answer region: the total, and what to do when there is none or it is empty.

import { shortName, withSubscripts } from "../../geometry/text.js";
import { pretty } from "../../model/decimal.js";
import { isFree } from "../../model/document.js";
import { comparatives, count, listing, problemName } from "../../model/phrases.js";
import { hidesTotal } from "../../session/check-answer.js";
import { latest, refusedFile } from "../../session/derived.js";
import { button, icon, requestStatusView } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
/**
 * @import { Problem } from "../../model/document.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { State, Store } from "../../session/store.js"
 * @import { Child } from "../../ui/dom.js"
 * @import { Tie } from "./tie.js"
 * @typedef {((changes: Partial<Problem>) => void) | null} SetProblem null where the document cannot be edited
 */

/** @param {Store} store @param {Tie} tie @param {SetProblem} setProblem @param {() => void} [showDoubts] */
export function mountAnswer(store, tie, setProblem, showDoubts) {
  const region = byId("answer");
  store.watch(
    (state) => [state.solved, hidesTotal(state), state.doc.problem, doubtsOf(state), tie.reply(state)],
    (state) => {
      const { solved, doc } = state;
      const timeline = latest(solved);
      const warning = doubtsOf(state) && showDoubts ? doubtButton(doubtsOf(state), showDoubts) : null;
      region.ariaBusy = String(solved.status === "pending");
      render(
        region,
        h("div.question", null, h("p.problem", null, problemName(timeline?.problem ?? doc.problem)), tie.view(state)),
        timeline
          ? outcome(timeline, solved.status === "ready", hidesTotal(state), setProblem, warning)
          : h("p.result", null, h("span.total.muted", null, "–"), warning),
        requestStatusView(solved),
      );
    },
  );
}

/**
 * "1 doubt", or "" for none. While another file's error is shown, it also names the file that the doubts are about.
 * @param {State} state
 */
function doubtsOf(state) {
  const { report, card } = state;
  if (!report?.doubts.length) return "";
  const whose =
    refusedFile(state) && card !== "closed" ? ` in ${shortName(report.source.name || "the pasted text")}` : "";
  return count(report.doubts.length, "doubt") + whose;
}

/** @param {string} label @param {() => void} show */
function doubtButton(label, show) {
  return button([icon("doubt"), label], show, {
    class: "doubted",
    "aria-label": `${label} about how the file was read`,
    title: "The file could be read in another way, as a different graph. Click to see why.",
  });
}

/**
 * @param {Timeline} timeline @param {boolean} current @param {boolean} hidden @param {SetProblem} setProblem
 * @param {Child} warning shown if the file could be read another way, which the proof does not cover
 */
function outcome(timeline, current, hidden, setProblem, warning) {
  const { answer, graph, problem } = timeline;
  // Nothing is claimed of a drawing that has just been started.
  if (!graph.edges.length && (setProblem || answer.total !== null))
    return [
      h("p.result", null, h("span.total.muted", null, "–"), warning),
      h("p.facts", null, "There are no edges yet."),
    ];
  if (answer.total === null) {
    const { suggestion } = answer;
    const fix =
      suggestion &&
      setProblem &&
      button(suggestionLabel(suggestion), () => setProblem(suggestion), { class: "primary" });
    return [
      h("p.result", null, h("span.total.none", null, "No solution"), warning),
      h("div.callout", null, h("p", null, withSubscripts(answer.reason ?? "")), fix),
    ];
  }
  if (hidden)
    return [
      h("p.result", null, h("span.total.muted", null, "?"), warning),
      h("p.facts", null, "Hidden while you work it out."),
    ];
  const total = pretty(answer.total);
  const proved = current && answer.proved;
  return [
    h(
      "p.result",
      null,
      h("span.total", { class: total.length > 11 && "long" }, total),
      " ",
      warning,
      proved &&
        h(
          "span.proved",
          {
            title: `An independent checker has verified the certificate.${answer.certificate ? " See the Proof tab." : ""}`,
          },
          warning ? "proved optimal as read" : [icon("check"), "proved optimal"],
        ),
    ),
    h("p.facts", null, facts(timeline)),
    answer.what_if?.cost &&
      h(
        "p.facts",
        null,
        `With no edge ${[...new Set(graph.edges.flatMap(({ state }) => state ?? []))].join(" or ")}, the total would be ${pretty(answer.what_if.free_total ?? "")}.`,
      ),
    isFree(problem) &&
      !answer.edges.length &&
      graph.tails.some((tail, edge) => tail !== graph.heads[edge]) &&
      emptyBranching(problem, setProblem),
  ];
}

/** @param {Partial<Problem>} suggestion */
function suggestionLabel({ roots, size, reachable }) {
  if (roots) return `Use only the nodes that ${shortName(roots[0])} reaches`;
  if (typeof size === "number") return `Ask for ${count(size, "edge")}`;
  return reachable ? "Use only the reachable nodes" : "Allow the root more children";
}

/** @param {Timeline} timeline */
function facts({ answer, graph, nest, unreached }) {
  const { roots } = answer;
  return [
    `${answer.edges.length.toLocaleString("en")} of ${count(graph.edges.length, "edge")} used`,
    roots.length > 3 ? count(roots.length, "root") : `root${roots.length > 1 ? "s" : ""} ${listing(roots)}`,
    nest.circuits.length > 0 && `${count(nest.circuits.length, "circuit")} contracted`,
    unreached.size > 0 && `${count(unreached.size, "node")} not reachable`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Problem} problem @param {SetProblem} setProblem */
function emptyBranching(problem, setProblem) {
  return h(
    "div.callout",
    null,
    h(
      "p",
      null,
      `The best branching is empty. This is not a mistake: a branching does not have to connect the nodes, and no usable edge has a ${comparatives(problem).gaining} weight.`,
    ),
    setProblem &&
      button("Connect every node: arborescence", () => setProblem({ mode: "arborescence" }), { class: "primary" }),
  );
}
