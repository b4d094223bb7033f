import assert from "node:assert/strict";
import { test } from "node:test";
import { AnswerTree } from "../../static/js/model/answer-tree.js";
import { Graph } from "../../static/js/model/graph.js";
import { oppositesOf } from "../../static/js/model/pairs.js";
import { documentOf, solvedCases } from "./support.js";

const graphFrom = (pairs) => new Graph(documentOf(pairs.split(" ")));

test("every node descends from one root, and is counted below each node on its path", () => {
  for (const { timeline } of solvedCases()) {
    const tree = new AnswerTree(timeline.graph, timeline.answer.edges);
    const paths = tree.order.map((node) => tree.pathTo(node));
    assert.equal(paths.length, timeline.graph.names.length);
    assert.ok(paths.every(([root]) => tree.roots.includes(root)));
    for (const node of tree.order)
      assert.equal(tree.below[node] + 1, paths.filter((path) => path.includes(node)).length);
  }
});

test("edges pair up only if every one has an equal opposite", () => {
  assert.deepEqual([...oppositesOf(graphFrom("ab ab cc ba ba"))], [3, 4, 2, 0, 1]);
  assert.equal(oppositesOf(graphFrom("ab bc ca")), null);
  assert.equal(oppositesOf(graphFrom("ab ab ba")), null);
});
