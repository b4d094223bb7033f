import assert from "node:assert/strict";
import { test } from "node:test";
import { chooseFolds } from "../../static/js/features/tree/layout/initial-folds.js";
import { layOutTree } from "../../static/js/features/tree/layout/lay-out-tree.js";
import { Measures, PILL_HEIGHT, RAISE } from "../../static/js/features/tree/layout/measures.js";
import { isName } from "../../static/js/features/tree/layout/tree-layout.js";
import { highlightsOf } from "../../static/js/features/tree/scene/highlights.js";
import { treeShapes } from "../../static/js/features/tree/scene/tree-shapes.js";
import { cutToWidth, textWidth } from "../../static/js/geometry/text.js";
import { plainMarks, withEdges } from "../../static/js/marks/marks.js";
import { AnswerTree } from "../../static/js/model/answer-tree.js";
import { fromJson } from "../../static/js/model/document.js";
import { NO_SELECTION } from "../../static/js/model/edits.js";
import { Graph } from "../../static/js/model/graph.js";
import { seeded } from "./support.js";

const ROW_HEIGHT = 21;
const ALL = { isOpen: () => true, rows: () => Number.POSITIVE_INFINITY };

/** `parents` has -1 for a root. Every fifth node with no edge is out of reach. */
function measured(parents, width, name = (node) => `n${node}`, weight = (node) => node % 97) {
  const nodes = parents.map((_, node) => ({ id: name(node) }));
  const edges = parents.flatMap((parent, node) =>
    parent < 0 ? [] : [{ source: nodes[parent].id, target: nodes[node].id, weight: `${weight(node)}` }],
  );
  const tree = new AnswerTree(new Graph(fromJson({ graph: { nodes, edges } })), [...edges.keys()]);
  const unreached = tree.roots.filter((node) => !tree.below[node] && node % 5 === 0);
  return new Measures(tree, new Set(unreached), true, width);
}

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const path = (length) => listOf(length, (node) => node - 1);
const hub = (length) => listOf(length, (node) => (node ? 0 : -1));

/** Wide, deep and hub-like trees and forests, at phone to desktop widths, with initial, no or random folds. */
function* randomLayouts() {
  for (let seed = 0; seed < 240; seed++) {
    const below = seeded(seed);
    const parentOf = [
      (node) => below(node),
      (node) => Math.max(node - 1 - below(4), 0),
      (node) => below(1 + below(1 + below(node))),
      (node) => (below(4) ? Math.max(node - 1 - below(9), 0) : -1),
      (node) => (below(9) ? node - 1 : below(node)),
    ][seed % 5];
    const parents = listOf(1 + below(130), (node) => (node ? parentOf(node) : -1));
    const name = (node) => node + ["", "x", "Wm", "東京", "é"][below(5)].repeat(below(seed % 7 ? 4 : 200));
    const measures = measured(parents, [340, 700, 1050][below(3)], name, () => below(10 ** below(7)) - 3);
    const open = parents.map(() => below(8) > 0);
    const atRandom = { isOpen: (node) => open[node], rows: (node) => 1 + (Math.abs(node) % 3) };
    const folds = [chooseFolds(measures, ROW_HEIGHT, 600), ALL, atRandom][below(3)];
    yield { seed, layout: layOutTree(measures, { ...folds, selectedLeaf: below(parents.length) }, ROW_HEIGHT) };
  }
}

function boxOf({ kind, left, right, y, raised, text }) {
  const [middle, half] = [raised ? y - RAISE : y, kind === "weight" || !text ? 5 : PILL_HEIGHT / 2];
  return { left, right, top: middle - half, bottom: middle + half };
}

function segmentsOf({ points }) {
  return points.slice(1).map((to, index) => {
    const from = points[index];
    assert.ok(from.x === to.x || from.y === to.y);
    assert.ok(from.y <= to.y);
    return { left: Math.min(from.x, to.x), right: Math.max(from.x, to.x), top: from.y, bottom: to.y };
  });
}

const meet = (one, other, slack = 0) =>
  one.left < other.right + slack &&
  other.left < one.right + slack &&
  one.top < other.bottom + slack &&
  other.top < one.bottom + slack;

function assertAccountedFor({ items, measures }, seed) {
  const shown = items.filter(isName).map(({ node }) => node);
  const counted = items.reduce((sum, { hidden }) => sum + hidden, 0);
  assert.equal(new Set(shown).size, shown.length, `seed ${seed}`);
  assert.equal(shown.length + counted, measures.names.length, `seed ${seed}`);
}

test("every node is shown or counted exactly once, and each that is shown has one connector from its parent", () => {
  for (const { seed, layout } of randomLayouts()) {
    assertAccountedFor(layout, seed);
    const { tree } = layout.measures;
    const entered = layout.items.filter((item) => isName(item) && tree.parent(item.node) >= 0).map(({ node }) => node);
    assert.deepEqual(layout.connectors.flatMap(({ heads }) => heads).sort(), entered.sort(), `seed ${seed}`);
    for (const { parent, heads, shared, points, returns } of layout.connectors) {
      const touches = ({ x, y }, node) =>
        meet({ left: x, right: x, top: y, bottom: y }, boxOf(layout.nameOf(node)), 0.1);
      assert.ok(heads.every((head) => tree.parent(head) === parent));
      assert.ok(touches(shared[0] ?? points[0], parent) && touches(points.at(-1), heads[0]), `seed ${seed}`);
      assert.ok(returns || layout.nameOf(heads[0]).left > layout.nameOf(parent).left, `seed ${seed}`);
    }
  }
});

test("nothing overlaps, no connector runs through a text, and connectors of different parents keep apart", () => {
  for (const { seed, layout } of randomLayouts()) {
    const boxes = layout.items.map(boxOf);
    const segments = layout.connectors.flatMap((connector) =>
      segmentsOf(connector).map((box) => ({ ...box, parent: connector.parent })),
    );
    for (const [index, box] of boxes.entries()) {
      const { kind, text } = layout.items[index];
      assert.ok(!boxes.slice(0, index).some((other) => meet(box, other)), `seed ${seed}: ${kind} ${text}`);
      assert.ok(!text || !segments.some((segment) => meet(box, segment)), `seed ${seed}: connector through ${text}`);
      assert.ok(box.left >= 0 && box.right <= layout.width && box.bottom <= layout.height, `seed ${seed}`);
    }
    for (const one of segments)
      assert.ok(!segments.some((other) => one.parent !== other.parent && meet(one, other, 3)), `seed ${seed}`);
  }
});

test("on a desktop no tree of short names is wider than the view, however deep", () => {
  for (let seed = 0; seed < 30; seed++) {
    const below = seeded(seed);
    const measures = measured(
      listOf(800, (node) => Math.max(node - 1 - below(2 + seed), node ? 0 : -1)),
      980,
    );
    assert.ok(layOutTree(measures, ALL, ROW_HEIGHT).width <= 980, `seed ${seed}`);
  }
});

test("a path 10,000 deep and a hub with 10,000 leaves open as one full screen, and unfold whole", () => {
  for (const parents of [path(10_001), hub(10_001)]) {
    const measures = measured(parents, 1000);
    const opened = layOutTree(measures, chooseFolds(measures, ROW_HEIGHT, 700), ROW_HEIGHT);
    assertAccountedFor(opened);
    assert.ok(opened.height <= 700 && opened.height > 640 && opened.items.filter(isName).length > 150);

    const whole = layOutTree(measures, ALL, ROW_HEIGHT);
    assert.equal(whole.items.filter(isName).length, 10_001);
    assert.ok(whole.width <= 1000);
    const highlights = highlightsOf(whole, plainMarks(measures.tree.graph, []), NO_SELECTION);
    const band = { top: whole.height / 2, bottom: whole.height / 2 + 700 };
    const shapes = treeShapes(whole, highlights, whole.between(band.top, band.bottom), band);
    const texts = new Set(shapes.map(({ text }) => text));
    const inView = whole.items.filter((item) => isName(item) && item.y > band.top && item.y < band.bottom);
    assert.ok(inView.length > 100 && inView.every(({ text }) => texts.has(text)));
    assert.ok(shapes.length < 3000);
    assert.ok(shapes.every(({ kind, size }) => kind !== "text" || size >= 11));
  }
});

test("a forest that overflows shows its small trees whole, and its second tree on the first screen", () => {
  const below = seeded(8);
  const large = listOf(2000, (node) => (node < 2 ? -1 : node - 2 - 2 * below(Math.min(node >> 1, 20))));
  const small = listOf(400, (node) => (node % 10 ? 2000 + node - 1 - below(node % 10) : -1));
  const measures = measured([...large, ...small], 1000);
  const layout = layOutTree(measures, chooseFolds(measures, ROW_HEIGHT, 700), ROW_HEIGHT);
  assertAccountedFor(layout);
  assert.ok(layout.nameOf(measures.roots[1]).y < 600);
  assert.ok(small.every((_, node) => layout.nameOf(2000 + node)));
});

test("folding a node moves neither it nor anything in the rows above", () => {
  const below = seeded(3);
  const measures = measured(
    listOf(200, (node) => Math.max(node - 1 - below(9), node ? 0 : -1)),
    800,
  );
  const whole = layOutTree(measures, ALL, ROW_HEIGHT);
  for (const name of whole.items.filter(({ kind }) => kind === "node")) {
    const folded = layOutTree(measures, { ...ALL, isOpen: (node) => node !== name.node }, ROW_HEIGHT);
    const above = ({ items }) => items.filter((item) => item.kind === "node" && item.y < name.y);
    assert.deepEqual(folded.nameOf(name.node), name);
    assert.deepEqual(above(folded), above(whole));
  }
});

test("a dropped edge shows on its connector, or on the count that hides it", () => {
  const measures = measured(path(5), 1000);
  const marks = withEdges(plainMarks(measures.tree.graph, []), [[1], "dropped"]);
  function inRed(isOpen) {
    const layout = layOutTree(measures, { ...ALL, isOpen }, ROW_HEIGHT);
    const shapes = treeShapes(layout, highlightsOf(layout, marks, NO_SELECTION), layout);
    return shapes.filter(({ fill, stroke }) => (stroke ?? fill) === "bad").map(({ key }) => key);
  }
  assert.deepEqual(
    inRed(() => true),
    ["dropped 2 0", "weight 2"],
  );
  assert.deepEqual(
    inRed((node) => node !== 1),
    ["fold box 1", "fold 1"],
  );
});

test("a long name keeps both its ends, and its letters whole", () => {
  const cut = cutToWidth(`sample-${"x".repeat(480)}-17`, 12, 200);
  assert.ok(cut.startsWith("sample-") && cut.endsWith("-17") && textWidth(cut, 12) <= 200);
  assert.match(cutToWidth("🇳🇴a".repeat(90), 12, 200), /^(🇳🇴|a)+…(🇳🇴|a)+$/u);
  assert.equal(cutToWidth("two\nlines", 12, 200), "two lines");
});

test("an edge that would be added runs from its tail to its head, or to the count that hides one", () => {
  // Nodes 1 and 3 are branches of the root, with leaves 2 and 4; node 5 has no edge in the answer.
  const ends = ["01", "12", "03", "34", "24", "42", "31", "54", "43"];
  const nodes = listOf(6, (node) => ({ id: `${node}` }));
  const edges = ends.map(([source, target]) => ({ source, target, weight: "1" }));
  const graph = new Graph(fromJson({ graph: { nodes, edges } }));
  const measures = new Measures(new AnswerTree(graph, [0, 1, 2, 3]), new Set(), true, 700);
  const added = [4, 5, 6, 7, 8];
  const marks = { ...withEdges(plainMarks(graph, []), [added, "added"]), glowing: new Set(added) };

  function drawn(isOpen, band) {
    const layout = layOutTree(measures, { ...ALL, isOpen }, ROW_HEIGHT);
    const touched = ({ x, y }) =>
      layout.items.find((item) => item.left < x && x < item.right && Math.abs(item.y - y) === PILL_HEIGHT / 2).text;
    return treeShapes(layout, highlightsOf(layout, marks, NO_SELECTION), layout, band)
      .filter(({ key }) => key.startsWith("added-edge"))
      .map(({ shaft, head }) => `${touched(shaft[0])} ${touched(head[0])}`);
  }
  assert.deepEqual(drawn(ALL.isOpen), ["2 4", "4 2", "3 1", "5 4", "4 3"]);
  assert.deepEqual(
    drawn((node) => node !== 3),
    ["2 +1", "+1 2", "3 1", "5 +1", "+1 3"],
  );
  assert.deepEqual(
    drawn((node) => node !== 0),
    ["5 +4"],
  );
  assert.deepEqual(drawn(ALL.isOpen, { top: 500, bottom: 900 }), []);
});
