import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { parseDecimal, shortNumber, subtract } from "../../static/js/model/decimal.js";
import { fromJson } from "../../static/js/model/document.js";
import { moveNodes, remove, renameNode, selectionOf, withProblem } from "../../static/js/model/edits.js";
import { graphOf } from "../../static/js/model/graph.js";
import { History } from "../../static/js/model/history.js";
import { decodeLink, encodeLink, LinkError } from "../../static/js/model/link.js";
import { DEFAULT_VIEW } from "../../static/js/model/view.js";
import { documentOf, seeded, solvedCases } from "./support.js";

const LIMITS = { unpacked_bytes: 1_000_000, nodes: 100, edges: 100, name_length: 50 };
const linkOf = (text) => `v1.${deflateSync(text).toString("base64url")}`;

test("typed decimals get one plain form", () => {
  const typed = ["+007", "−2.50", "1e-3", "1.5E2", ".5", "5.", "-0.0", " 2,5 ", "-0", "12345678901234567890.1"];
  const plain = ["7", "-2.5", "0.001", "150", "0.5", "5", "0", "2.5", "0", "12345678901234567890.1"];
  assert.deepEqual(typed.map(parseDecimal), plain);
  for (const bad of ["", ".", "e5", "1,000", "1.2.3", "Infinity", "0x10", "1e9999"])
    assert.equal(parseDecimal(bad), null);
});

test("arithmetic is exact, and a cut label says so", () => {
  assert.equal(subtract("0.3", "0.1"), "0.2");
  const shown = ["0.00000000000000000002", "−3000000000000000", "3.14159265358979", "123456789012345"];
  assert.deepEqual(shown.map(shortNumber), ["2e−20", "−3e15", "3.14159265…", "1.23456…e14"]);
});

test("moving keeps the graph, and renaming follows through edges and roots", () => {
  const doc = withProblem(documentOf(["ab", "ba"]), { roots: ["a"] });
  assert.equal(graphOf(doc), graphOf(moveNodes(doc, new Set("a"), 5, 5)));
  const { edges, problem } = renameNode(doc, "a", "z");
  assert.deepEqual([edges[0].source, edges[1].target, problem.roots], ["z", "z", ["z"]]);
});

test("an option switches off those that cannot go with it", () => {
  const rooted = withProblem(documentOf(["ab"]), { roots: ["a"], single_child: true, reachable: true });
  const { mode, roots, single_child, reachable } = withProblem(rooted, { size: 1 }).problem;
  assert.deepEqual([mode, roots, single_child, reachable], ["branching", [], false, false]);
  assert.equal(withProblem(rooted, { roots: ["a", "b"] }).problem.single_child, false);
});

test("a group of edits undoes as one, and an edit clears redo", () => {
  const history = new History();
  history.record(0, "drag");
  history.record(1, "drag");
  assert.deepEqual([history.undo(2), history.undo(0), history.redo(0)], [0, undefined, 2]);
  history.undo(2);
  history.record(0);
  assert.equal(history.redo(3), undefined);
});

test("a document of a later version is refused, not guessed at", () => {
  assert.throws(() => fromJson({ version: 2, graph: { edges: [] } }), /version 2/);
});

test("links keep every document and view", async () => {
  const view = { ...DEFAULT_VIEW, step: 0, practice: true, tab: "explore", topic: "ties", rank: 3 };
  for (const { doc } of solvedCases().slice(0, 200)) {
    assert.deepEqual(await decodeLink(`${await encodeLink(doc, view)}.`, LIMITS), { doc, view });
  }
});

test("a cut or changed link is refused or still the same, never another graph", async () => {
  const random = seeded(1);
  for (const { doc } of solvedCases().slice(0, 300)) {
    const link = await encodeLink(doc, DEFAULT_VIEW);
    const at = random(link.length);
    await assert.rejects(decodeLink(link.slice(0, at), LIMITS), LinkError);
    await decodeLink(link.slice(0, at) + "aZ9_%é"[random(6)] + link.slice(at + 1), LIMITS).then(
      (opened) => assert.deepEqual(opened.doc, doc),
      (error) => assert.ok(error instanceof LinkError),
    );
  }
});

test("a link with any payload opens as a sound document or is refused", async () => {
  const random = seeded(2);
  const junk = [
    null,
    7,
    -1,
    "x",
    "1 2",
    [],
    [0],
    [9],
    ["a", "a"],
    [null],
    ["__proto__"],
    {},
    { roots: "a" },
    { size: -1 },
  ];
  const good = { n: ["a", "b"], x: [0, 9], y: [0, 9], a: [0], b: [1], w: "1", ban: [], req: [], q: {}, v: {}, t: "" };
  for (let round = 0; round < 1000; round++) {
    const payload = { ...good, [Object.keys(good)[random(11)]]: junk[random(junk.length)] };
    const opened = await decodeLink(linkOf(JSON.stringify(payload)), LIMITS).catch((error) => error);
    if (opened instanceof LinkError) continue;
    const { tails, heads } = graphOf(opened.doc);
    assert.ok(
      [...tails, ...heads].every((node) => node >= 0),
      JSON.stringify(payload),
    );
  }
});

test("a link past a limit names it", async () => {
  await assert.rejects(decodeLink(linkOf(" ".repeat(50_000_000)), LIMITS), /1,000,000 bytes once unpacked/);
  await assert.rejects(decodeLink(linkOf(JSON.stringify({ n: Array(101).fill("a") })), LIMITS), /100 nodes/);
  await assert.rejects(decodeLink("v2.abc", LIMITS), /version 2/);
});

test("options that a switch suspends come back with it, and follow their nodes", () => {
  const edges = [{ source: "r", target: "a" }];
  const rooted = fromJson({ graph: { edges }, problem: { roots: ["r"], reachable: true, single_child: true } });
  const after = (doc, ...changes) => changes.reduce((changed, change) => withProblem(changed, change), doc);
  const [branching, arborescence] = [{ mode: "branching" }, { mode: "arborescence" }];
  const free = after(rooted, branching, { shift: "1" }, { shift: "0" });
  assert.deepEqual(free.problem, { ...rooted.problem, ...branching, roots: [], reachable: false, single_child: false });
  assert.deepEqual(after(free, arborescence), rooted);
  assert.deepEqual(after(rooted, { roots: [] }, { roots: ["r", "a"] }, { roots: ["r"] }), rooted);
  assert.deepEqual(after(free, { size: 1 }, arborescence).problem, rooted.problem);
  assert.equal(after(free, { size: 1 }, arborescence, branching).problem.size, 1);
  assert.deepEqual(after(rooted, { roots: [] }, branching, arborescence).problem.roots, []);
  assert.deepEqual(after(renameNode(free, "r", "hub"), arborescence).problem.roots, ["hub"]);
  assert.deepEqual(after(remove(free, selectionOf(["r"])), arborescence).problem.roots, []);
});
