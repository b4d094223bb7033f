import assert from "node:assert/strict";
import { test } from "node:test";
import { marginMarks } from "../../static/js/marks/margin.js";
import { sortedEdges, tableCsv } from "../../static/js/model/answer-table.js";
import { parseDecimal, sum } from "../../static/js/model/decimal.js";
import { fromJson } from "../../static/js/model/document.js";
import { NO_SELECTION, selectionOf } from "../../static/js/model/edits.js";
import { Graph } from "../../static/js/model/graph.js";
import { decodeLink, encodeLink } from "../../static/js/model/link.js";
import { asUsed, marginSentence } from "../../static/js/model/margin.js";
import { findNodes } from "../../static/js/model/name-search.js";
import { oppositesOf } from "../../static/js/model/pairs.js";
import { DEFAULT_VIEW, selectionIn, viewFromJson, viewToJson, withSelection } from "../../static/js/model/view.js";
import { solvedCases } from "./support.js";

/** Edges as "a b 3 banned", with the positions of those in the answer. */
function solvedOf(lines, edges, problem = {}) {
  const listed = lines.map((line) => {
    const [source, target, weight, state] = line.split(" ");
    return { source, target, weight, state };
  });
  const doc = fromJson({ graph: { edges: listed }, problem });
  return { doc, graph: new Graph(doc), problem: doc.problem, answer: { edges }, unreached: new Set() };
}
const say = (solved, edge, margin, added = [], removed = []) =>
  marginSentence(solved, { edge, margin, added, removed }).replaceAll("\u00a0", " ");

test("names are found by any part, whatever the case and accents, the closest first", () => {
  const names = ["Bellesao", "Porto São", "São Paulo", "SAO", "sao", "Łódź", "Straße", "a.*b", "İzmir"];
  const found = (typed) => findNodes(names, typed).map((node) => names[node]);
  assert.deepEqual(found("sao"), ["sao", "SAO", "São Paulo", "Porto São", "Bellesao"]);
  assert.deepEqual(["lodz", "STRASSE", ".*", "izm", " "].map(found), [["Łódź"], ["Straße"], ["a.*b"], ["İzmir"], []]);
});

test("at the weight that a sentence names the two answers tie, and past it the other wins", () => {
  let checked = 0;
  for (const { timeline, margins } of solvedCases().filter(({ timeline }) => !oppositesOf(timeline.graph))) {
    for (const found of margins.filter(({ margin }) => margin !== null && margin !== "0")) {
      const { graph, sign } = timeline;
      const [, limit, side] = /weighs (\S+) or .*\. If it weighs (less|more),/.exec(marginSentence(timeline, found));
      function gain(weight) {
        const total = (edges) => sum(edges.map((edge) => (edge === found.edge ? weight : graph.weights[edge])));
        return sign * (total(found.added) - total(found.removed));
      }
      const units = graph.units(parseDecimal(limit));
      assert.deepEqual([gain(units), gain(units + (side === "less" ? -1n : 1n))], [0n, 1n]);
      checked++;
    }
  }
  assert.ok(checked > 200);
});

test("a margin is worded for a shift, a tie and an undirected edge", () => {
  const shifted = solvedOf(["r a 2", "b a 3.5", "r b 1"], [0, 2], { objective: "min", shift: "-10" });
  assert.equal(
    say(shifted, 0, "1.5", [1], [0]),
    "This edge stays in the answer if it weighs −6.5 or less (3.5 before the shift). If it weighs more, the answer uses b → a (−6.5) instead of this edge.",
  );
  assert.equal(
    say(solvedOf(["r a 0"], []), 0, "0", [0]),
    "There is a tie. Another answer with the same total also uses this edge.",
  );
  const edgePairs = solvedOf(["a b 5", "b a 5", "b c 4", "c b 4", "a c 1", "c a 1"], [0, 2]);
  assert.deepEqual([asUsed(edgePairs, 1), asUsed(edgePairs, 5)], [0, 5]);
  assert.equal(
    say(edgePairs, 5, "3", [4], [2]),
    "This undirected edge stays out of the answer if it weighs 4 or less. If it weighs more, the answer uses this undirected edge instead of b – c (4).",
  );
});

test("where no weight changes anything, the sentence says why", () => {
  const lines = ["r a 1 required", "a b 1", "r b 9 banned", "b b 1", "b r 1", "b a 1"];
  const solved = solvedOf(lines, [0, 1], { mode: "arborescence", roots: ["r"] });
  assert.deepEqual(
    lines.map((_, edge) => say(solved, edge, null)),
    [
      "The edge is required, so it is in the answer whatever it weighs.",
      "There is no solution without this edge, so it is in the answer whatever it weighs.",
      "The edge is banned, so it is not in the answer, whatever it weighs.",
      "A loop is a circuit by itself, so it is not in the answer, whatever it weighs.",
      "No edge may enter a root, so it is not in the answer, whatever it weighs.",
      "There is no solution with this edge, so it is not in the answer, whatever it weighs.",
    ],
  );
});

test("the drawing highlights all edges that would be added and removed", () => {
  for (const { timeline, margins } of solvedCases()) {
    for (const found of margins) {
      const marks = marginMarks(timeline, -1, found.edge, found);
      const marked = (mark) => [...timeline.graph.edges.keys()].filter((edge) => marks.edge(edge) === mark);
      assert.deepEqual(new Set(marked("added")), new Set(found.added));
      assert.deepEqual(new Set(marked("dropped")), new Set(found.removed));
      assert.ok([found.edge, ...found.added, ...found.removed].every((edge) => marks.highlighted.edges.has(edge)));
    }
  }
});

test("rows sort by exact decimals, with unknown margins last either way", () => {
  const { graph, answer } = solvedOf(
    ["r n10 1.00000000000000000002", "r n2 1.00000000000000000001", "r n1 -9", "r x 10"],
    [0, 1, 2, 3],
  );
  const margins = new Map([
    [0, { margin: null }],
    [2, { margin: "10" }],
    [3, { margin: "9" }],
  ]);
  const order = (column, descending) => sortedEdges(graph, answer.edges, { column, descending }, margins);
  assert.deepEqual(order("weight", false), [2, 1, 0, 3]);
  assert.deepEqual(order("edge", false), [2, 1, 0, 3]);
  assert.deepEqual(order("margin", false), [3, 2, 0, 1]);
  assert.deepEqual(order("margin", true), [0, 2, 3, 1]);
  assert.equal(
    tableCsv(graph, [2, 1], margins),
    "source,target,weight,margin\nr,n1,-9,10\nr,n2,1.00000000000000000001,\n",
  );
});

test("one node or one edge is stored in a link, and what the document lacks is ignored", async () => {
  const { doc } = solvedOf([" a 1", "a b 2"], []);
  const limits = { unpacked_bytes: 1e6, nodes: 9, edges: 9, name_length: 9 };
  for (const selection of [selectionOf(["a"]), selectionOf([""]), selectionOf([], [0]), NO_SELECTION]) {
    const { view } = await decodeLink(await encodeLink(doc, withSelection(DEFAULT_VIEW, selection)), limits);
    assert.deepEqual(selectionIn(view, doc), selection);
  }
  assert.deepEqual(viewToJson(withSelection(DEFAULT_VIEW, selectionOf(["a", "b"]))), {});
  for (const view of [{ node: "z" }, { node: 1 }, { edge: 2 }, { edge: -1 }])
    assert.deepEqual(selectionIn(viewFromJson(view), doc), NO_SELECTION);
});
