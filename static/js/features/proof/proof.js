// The Proof tab: why the numbers on the drawing prove the answer, and the sums to check.

import { proofMarks } from "../../marks/answer.js";
import { sum } from "../../model/decimal.js";
import { memo } from "../../model/memo.js";
import { listing } from "../../model/phrases.js";
import { isDense } from "../../scene/detail.js";
import { latest, proofOf } from "../../session/derived.js";
import { button, highlightsOnHover, icon } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { notationSwitch } from "../player/steps.js";

/**
 * @import { Proof } from "../../replay/proof.js"
 * @import { Store } from "../../session/store.js"
 * @import { Tab } from "../../ui/side.js"
 */

const MAX_ROWS = 60;

/** Hovering redraws the tab, and these lists are the slow part, so they are cached. */
const lists = memo((/** @type {Store} */ store, /** @type {Proof} */ proof) => [
  proof.sets.length > 0 &&
    h("details", { key: "sets" }, h("summary", null, "The nodes of each set"), setList(store, proof)),
  h("details", { key: "edges" }, h("summary", null, "Each edge’s inequality"), edgeList(store, proof)),
]);

const marked = memo(proofMarks);

/**
 * @param {Store} store @param {((forest: boolean) => void) | null} exportLp
 * @param {string | null} lesson its address, where there is a server
 * @returns {Tab}
 */
export function proofTab(store, exportLp, lesson) {
  return {
    id: "proof",
    onGraph: true,
    label: "Proof",
    revealsAnswer: true,
    view: () => proofView(store, exportLp, lesson),
    needs: ({ hover, selection }) => [hover, selection],
    marks(state, timeline) {
      const [proof, { hover }] = [proofOf(state), state];
      return proof && marked(timeline, proof, hover?.kind === "set" ? hover.index : -1);
    },
  };
}

/** @param {Store} store @param {((forest: boolean) => void) | null} exportLp @param {string | null} lesson */
function proofView(store, exportLp, lesson) {
  const { state } = store;
  const proof = proofOf(state);
  if (!proof?.graph.names.length) {
    const answer = latest(state.solved)?.answer;
    const unchecked = answer?.status === "optimal" && !answer.proved;
    return h(
      "p.muted",
      null,
      unchecked
        ? "The checker did not accept this answer’s certificate, so it is not proved."
        : "A proof appears here once there is an answer.",
    );
  }
  const { hover, selection } = state;
  const edge = hover?.kind === "edge" ? hover.index : selection.edges.size === 1 ? [...selection.edges][0] : -1;
  return [
    h("h2", null, "Why nothing is better"),
    h("p.sentence", null, proof.argument()),
    isDense(proof.graph) && h("p.muted", null, "Zoom in, or point at a node, to see the numbers."),
    totals(proof),
    proof.extras() && h("p.muted", null, proof.extras()),
    h(
      "div.inequality",
      { "aria-live": "polite" },
      proof.graph.edges[edge] ? inequality(proof, edge) : h("p.muted", null, rule(proof)),
    ),
    h(
      "p.muted.origin",
      null,
      proof.origin(),
      lesson && [" ", h("a", { href: lesson, target: "_blank", rel: "noopener" }, "The lesson shows why.")],
    ),
    h("div.row.settings", null, notationSwitch(store)),
    lists(store, proof),
    exportLp &&
      h(
        "details",
        null,
        h("summary", null, "Check it with an LP solver"),
        h(
          "p.muted",
          null,
          "The paper’s inequalities (L1) to (L4) as a CPLEX LP file, for up to 12 nodes. No variable is required to be an integer, but the optimum has only integer values.",
        ),
        h(
          "div.row",
          null,
          button("This problem", () => exportLp(false)),
          button("Forests, without (L2)", () => exportLp(true)),
        ),
      ),
  ];
}

const totals = memo((/** @type {Proof} */ proof) => {
  const { graph, answer, weightSign } = proof;
  const terms = proof.terms();
  const [dual, total] = [sum(terms.map(({ value }) => value)), weightSign * graph.units(answer.total ?? "0")];
  return h(
    "table.sums.totals",
    null,
    h(
      "tbody",
      null,
      terms.map(({ name, working, value }) =>
        h("tr", null, h("th", { scope: "row" }, name, h("small", null, working)), h("td", null, graph.text(value))),
      ),
      h("tr.strong", null, h("th", { scope: "row" }, "Their total"), h("td", null, graph.text(dual))),
      h(
        "tr.strong.meets",
        null,
        h("th", { scope: "row" }, weightSign < 0n ? "The answer, negated" : "The answer"),
        h("td", null, dual === total && icon("check"), graph.text(total)),
      ),
    ),
  );
});

/** @param {Proof} proof */
function rule({ paper, offset, charge, weightSign, problem }) {
  const sides = paper
    ? `its target’s number, plus those of the sets around both its ends${offset ? ", plus λ" : ""}, is at least its ${weightSign < 0n ? "negated " : ""}weight`
    : `the numbers of its target and of the sets it enters add up to at ${problem.objective === "min" ? "most" : "least"} its weight`;
  return `Point at an edge to check it: ${sides}.${charge ? " An edge from the root also counts μ." : ""}`;
}

/** @param {Proof} proof @param {number} edge */
function inequality(proof, edge) {
  const name = h("strong", null, proof.graph.arrow(edge));
  if (!proof.usable[edge])
    return h("p", null, name, " cannot be in any solution of this problem, so it needs no check.");
  const { names, numbers, verdict, slack } = proof.inequality(edge);
  const remark = proof.answer.edges.includes(edge) ? " This is so for every edge of the answer." : "";
  const weight = `${proof.weightSign < 0n ? "negated " : ""}weight`;
  return [
    h(
      "p",
      null,
      name,
      slack ? ` has ${verdict}: the two sides differ by that much.` : ` is tight: the two sides are equal.${remark}`,
    ),
    h("p.numbers", null, numbers),
    h("p.muted", null, `The left side adds the numbers of ${names}. The right side is the edge’s ${weight}.`),
  ];
}

/** @param {number} total */
const rest = (total) =>
  total > MAX_ROWS &&
  h("p.muted", null, `and ${(total - MAX_ROWS).toLocaleString("en")} more. Point at the drawing to see them.`);

/** @param {Store} store @param {Proof} proof */
function setList(store, { nest, sets, graph, values }) {
  const rows = sets.slice(-MAX_ROWS).map((set) =>
    h(
      "tr",
      { tabindex: 0, ...highlightsOnHover(store, { kind: "set", index: set }) },
      h("td", null, nest.name(set)),
      h(
        "td",
        null,
        listing(
          Array.from(nest.nodes(set)).sort((one, other) => one - other),
          (node) => nest.name(node),
          9,
        ),
      ),
      h("td", null, graph.text(values[set])),
    ),
  );
  return [h("table.sums", null, h("tbody", null, rows)), rest(sets.length)];
}

/** @param {Store} store @param {Proof} proof */
function edgeList(store, proof) {
  const edges = proof.usable.flatMap((usable, edge) => (usable ? [edge] : []));
  const rows = edges.slice(0, MAX_ROWS).map((edge) => {
    const { numbers, verdict } = proof.inequality(edge);
    return h(
      "tr",
      { tabindex: 0, ...highlightsOnHover(store, { kind: "edge", index: edge }) },
      [proof.graph.arrow(edge), numbers, verdict].map((cell) => h("td", null, cell)),
    );
  });
  return [h("table.sums.small", null, h("tbody", null, rows)), rest(edges.length)];
}
