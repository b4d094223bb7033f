import assert from "node:assert/strict";
import { test } from "node:test";
import { withProblem } from "../../static/js/model/edits.js";
import { doubtsFromJson, doubtsToJson, reportOf, withDoubtSettled } from "../../static/js/model/import-report.js";
import { chosenProblem, documentOfResult, withPositionsOf } from "../../static/js/model/reimport.js";
import { documentOf } from "./support.js";

const graph = { edges: [{ source: "a", target: "b" }] };
const source = { name: "f.csv", data: null, choices: {} };
const doubt = { message: "Odd. For the other reading, set pick=2.", line: 3, option: "pick", value: 2 };
const reading = { document: { graph }, notices: ["Plain.", doubt.message], doubts: [doubt], options: {} };

test("only costs with no problem of their own ask for the minimum arborescence", () => {
  const asked = (weights_are, problem) => {
    const { objective, mode } = documentOfResult({ document: { graph, problem }, weights_are }).problem;
    return `${objective} ${mode}`;
  };
  assert.equal(asked("costs"), "min arborescence");
  assert.equal(asked("costs", { objective: "max" }), "max branching");
  assert.equal(asked("scores"), "max branching");
  assert.equal(asked(null), "max branching");
});

test("a doubt is no note until it is settled, and is saved until then", () => {
  const report = reportOf(source, reading, null);
  assert.deepEqual([report.notes, report.doubts[0].message], [["Plain."], "Odd."]);
  assert.equal(doubtsFromJson(doubtsToJson(report)).doubts[0].message, "Odd.");
  const again = reportOf(source, reading, null, withDoubtSettled(report, report.doubts[0]));
  assert.deepEqual([again.notes, again.doubts, doubtsToJson(again)], [["Plain.", "Odd."], [], undefined]);
  for (const damaged of [undefined, 7, {}, { file: "f", messages: "x" }]) assert.equal(doubtsFromJson(damaged), null);
});

test("a root is kept by name, follows a renaming, and goes with its node", () => {
  const opened = documentOf(["ab", "bc"]);
  const drawn = withProblem(opened, { roots: ["b"] });
  const roots = (pairs) => chosenProblem({ opened, chosen: {} }, drawn, documentOf(pairs)).roots;
  assert.deepEqual(roots(["ba", "ac"]), ["b"]);
  assert.deepEqual(roots(["12", "23"]), ["2"]);
  assert.equal(roots(["ac"]), undefined);
});

test("positions are kept unless there are new nodes", () => {
  const drawn = { ...documentOf(["ab", "bc"]), nodes: [..."abc"].map((id, x) => ({ id, x, y: 0 })) };
  const across = (pairs) => withPositionsOf(documentOf(pairs), drawn)?.nodes.map(({ x }) => x);
  assert.deepEqual(across(["ca"]), [2, 0]);
  assert.equal(across(["ab", "bc", "cd"]), undefined);
});
