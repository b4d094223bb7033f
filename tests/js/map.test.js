import assert from "node:assert/strict";
import { test } from "node:test";
import { boxAround, intersectsSegment, overlap } from "../../static/js/geometry/plane.js";
import { SegmentGrid } from "../../static/js/geometry/segment-grid.js";
import { hitTest } from "../../static/js/interaction/hit-test.js";
import { plainMarks, withEdges } from "../../static/js/marks/marks.js";
import { AnswerTree } from "../../static/js/model/answer-tree.js";
import { Graph } from "../../static/js/model/graph.js";
import { nodesByPriority } from "../../static/js/scene/label-priority.js";
import { buildScene, wholeScene } from "../../static/js/scene/scene.js";
import { documentOf, plainDrawing, seeded } from "./support.js";

const EVERYTHING = boxAround({ x: 0, y: 0 }, 1e5, 1e5);

/** A random tree, which is the answer, and as many edges again; names of any length, scattered or piled up. */
function scattered(seed, count) {
  const chance = seeded(seed);
  const names = Array.from({ length: count }, (_, node) => `${"Wn".repeat(chance(7))}${node}`);
  const pairs = names.slice(1).map((name, before) => [names[chance(chance(before + 1) + 1)], name]);
  const doc = documentOf([...pairs, ...names.map((name) => [name, names[chance(count)]])]);
  const side = 130 * Math.sqrt(count);
  const nodes = doc.nodes.map(({ id }) => ({ id, x: chance(side), y: chance(side) }));
  const [graph, answer] = [new Graph(doc), [...pairs.keys()]];
  const [marks, tree] = [withEdges(plainMarks(graph, []), [answer, "answer"]), new AnswerTree(graph, answer)];
  const look = (zoom, more, shown = marks) =>
    buildScene(plainDrawing(graph, nodes), shown, { zoom, box: EVERYTHING, moving: null, tree, ...more });
  return { graph, nodes, marks, tree, look };
}

const namesIn = ({ shapes }) => shapes.filter(({ key }) => key.endsWith(" name"));
const namedIn = (scene) => new Set(namesIn(scene).map(({ key }) => Number(key.split(" ")[1])));

test("from afar names are legible, clickable, and clear of each other and of the weights", () => {
  for (const [seed, count] of [15, 30, 60, 300, 900].entries()) {
    const { look } = scattered(seed, count);
    for (const zoom of [0.01, 0.1, 0.3, 0.5, 0.72]) {
      const scene = look(zoom, { picked: [count - 1] });
      const boxes = scene.shapes.filter(({ key, kind }) => kind === "box" && count > 20 && /^weight \d+$/.test(key));
      for (const node of namedIn(scene)) boxes.push(scene.shapes.find(({ key }) => key === `node ${node}`));
      const extents = boxes.map((box) => boxAround(box, box.w, box.h));
      assert.ok(extents.every((one, index) => extents.slice(0, index).every((other) => !overlap(one, other))));
      for (const name of namesIn(scene)) {
        assert.ok(name.size * zoom >= 10.999);
        const { kind, index } = hitTest(scene, { x: name.x + name.w * 0.4, y: name.y }, zoom, false);
        assert.equal(`${kind} ${index} name`, name.key);
      }
    }
  }
});

test("zooming in shows more names, and panning changes none", () => {
  const { look, nodes } = scattered(1, 400);
  const counts = [0.05, 0.15, 0.4, 0.75].map((zoom) => namedIn(look(zoom)).size);
  assert.ok(counts.every((count, index) => count > (counts[index - 1] ?? 0)));
  assert.equal(counts[3], 400);
  const all = namedIn(look(0.3));
  for (const x of [500, 900, 1700]) {
    const part = namedIn(look(0.3, { box: boxAround({ x, y: 1300 }, 1000, 3000) }));
    assert.ok([...part].every((node) => all.has(node)));
    assert.ok([...all].every((node) => part.has(node) || Math.abs(nodes[node].x - x) > 500));
  }
});

test("the root comes first, then larger subtrees, then higher degrees", () => {
  const graph = new Graph(documentOf(["xy", "rh", "ha", "hb", "hx", "ab", "yb"]));
  const order = (tree) => nodesByPriority(graph.names, graph.tails, graph.heads, tree).map((node) => graph.names[node]);
  assert.equal(order(new AnswerTree(graph, [0, 1, 2, 3, 4])).join(""), "rhxbya");
  assert.equal(order(null).join(""), "hbxyar");
});

test("with room for one name it is the selection's, or else the step's, or else the root's", () => {
  const { look, marks, tree } = scattered(2, 200);
  const step = { ...marks, focus: 77 };
  assert.deepEqual([...namedIn(look(0.002))], [tree.roots[0]]);
  assert.deepEqual([...namedIn(look(0.002, {}, step))], [77]);
  assert.deepEqual([...namedIn(look(0.002, { picked: [150] }, step))], [150]);
});

test("what is not lit is dimmed, and unused edges can be left out of a figure", () => {
  for (const count of [12, 200]) {
    const { graph, nodes, marks } = scattered(3, count);
    const edges = ({ shapes }) => shapes.filter(({ key }) => key.startsWith("edge ") || key === "backdrop");
    const highlighted = { ...marks, highlighted: { nodes: new Set([0, 1]), edges: new Set([0]) } };
    const only = edges(wholeScene(plainDrawing(graph, nodes), highlighted, { answerOnly: true }));
    assert.equal(only.length, count - 1);
    assert.ok(edges(wholeScene(plainDrawing(graph, nodes), marks)).length > only.length);
    assert.deepEqual(
      only.filter(({ alpha = 1 }) => alpha === 1).map(({ key }) => key),
      ["edge 0"],
    );
  }
});

/** The lines of a symmetric drawing, as "0" for a link and "0>" for an arrow. */
function linesOf(pairs, change = (marks) => marks, options = {}) {
  const doc = documentOf(pairs);
  const [graph, nodes] = [new Graph(doc), doc.nodes.map(({ id }, node) => ({ id, x: 200 * node, y: 0 }))];
  const { shapes } = wholeScene(plainDrawing(graph, nodes), change(plainMarks(graph, [])), options);
  const lines = shapes.filter(({ key }) => key.startsWith("edge "));
  assert.equal(shapes.filter(({ key }) => key.endsWith(" now")).length, lines.length);
  return lines.map(({ key, head }) => key.slice(5) + (head.length ? ">" : "")).sort();
}

test("equal opposites are one link until something tells them apart", () => {
  const path = ["ab", "ba", "bc", "cb"];
  const choosing = (edges) => (marks) => withEdges(marks, [edges, "chosen"]);
  const reduced = (marks) => ({ ...marks, label: (edge) => ({ text: edge === 3 ? "0" : "1" }) });
  assert.deepEqual(linesOf(path), ["0", "2"]);
  assert.deepEqual(linesOf(path, choosing([1])), ["1>", "2"]);
  assert.deepEqual(linesOf(path, choosing([0, 1])), ["0>", "1>", "2"]);
  assert.deepEqual(linesOf(path, reduced), ["0", "2>", "3>"]);
  assert.deepEqual(linesOf(path, undefined, { separatePairs: true }), ["0>", "1>", "2>", "3>"]);
  assert.deepEqual(linesOf(["ab", "ba"]), ["0>", "1>"]);
  assert.deepEqual(linesOf(["ab", "ba", "bc"]), ["0>", "1>", "2>"]);
});

test("the grid finds every segment that meets a box, and leaves out most others", () => {
  const chance = seeded(4);
  const point = () => ({ x: chance(4000) - 900, y: chance(2500) });
  const [starts, ends] = [Array.from({ length: 900 }, point), Array.from({ length: 900 }, point)];
  const grid = new SegmentGrid(starts, ends);
  for (let round = 0; round < 200; round++) {
    const box = boxAround(point(), chance(60), chance(60));
    const near = new Set(grid.near(box));
    assert.ok(starts.every((start, index) => near.has(index) || !intersectsSegment(box, start, ends[index])));
    assert.ok(near.size < 300);
  }
});
