import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { bodyAt } from "../../static/js/geometry/bodies.js";
import { pointAt } from "../../static/js/geometry/curves.js";
import { distance } from "../../static/js/geometry/plane.js";
import { lanesOf, Routes } from "../../static/js/geometry/routes.js";
import { shortName, textRuns, withSubscripts } from "../../static/js/geometry/text.js";
import { inColumn, inRow, onCircle, spreadEvenly } from "../../static/js/layout/align.js";
import { tableCsv } from "../../static/js/model/answer-table.js";
import { AnswerTree } from "../../static/js/model/answer-tree.js";
import { forSharing, withAppearanceKept } from "../../static/js/model/appearance.js";
import { clustersOf, nodeColors } from "../../static/js/model/coloring.js";
import { fromJson, toJson } from "../../static/js/model/document.js";
import { colorNodes, shapeEdges } from "../../static/js/model/edits.js";
import { Graph, graphOf } from "../../static/js/model/graph.js";
import { decodeLink, encodeLink } from "../../static/js/model/link.js";
import { DEFAULT_VIEW } from "../../static/js/model/view.js";
import { DARK, GREY, LIGHT } from "../../static/js/render/palette.js";
import { questionBody } from "../../static/js/session/server.js";
import { documentOf, seeded } from "./support.js";

const LIMITS = { unpacked_bytes: 1e6, nodes: 100, edges: 100, name_length: 100, note_length: 100 };
const withValues = (values) =>
  fromJson({
    color_by: "v",
    graph: { nodes: values.map((v, node) => ({ id: `${node}`, data: { v, secret: "Private" } })), edges: [] },
  });

test("a change of appearance keeps the graph, and no request to solve carries it", () => {
  const doc = { ...documentOf([[0, 1]]), nodes: withValues(["a", "b"]).nodes };
  const [graph, changed] = [graphOf(doc), colorNodes(shapeEdges(doc, [0], { bend: 0.5 }), new Set(["0"]), "red")];
  assert.equal(graphOf(changed), graph);
  assert.doesNotMatch(questionBody(new Graph(changed), doc.problem), /bend|red|Private/);
});

test("a bend is to the left as seen from the source, and no other edge lies on it", () => {
  const bodies = [bodyAt({ x: 0, y: 0 }), bodyAt({ x: 200, y: 0 })];
  const middles = (bends) => {
    const routes = new Routes(
      lanesOf([0, 1, 0], [1, 0, 1]),
      bodies,
      bodies,
      new Map(bends.map((bend, edge) => [edge, { bend }])),
    );
    return [0, 1, 2].map((edge) => Math.round(pointAt(routes.path(edge), 0.5).y) + 0);
  };
  assert.deepEqual(middles([0.25, 0.5]), [-50, 100, 0]);
  for (const bends of [[0], [0.05], [0.2, -0.2], [0, 0, 0]]) {
    const [low, middle, high] = middles(bends).sort((one, other) => one - other);
    assert.ok(middle - low > 30 && high - middle > 30, `${bends}`);
  }
});

test("a bad value is refused with its place", () => {
  const edges = [
    { source: "a", target: "b" },
    { source: "a", target: "b", label_at: 2 },
  ];
  assert.throws(() => fromJson({ graph: { edges } }), /graph\.edges\[1\]: label_at must be a number from 0 to 1/);
  assert.throws(
    () => fromJson({ graph: { nodes: [{ id: "a", color: "teal" }], edges: [] } }),
    /graph\.nodes\[0\]: The color “teal”/,
  );
});

test("an edge keeps its shape while its line is retyped, moved, or deleted and typed again", () => {
  const edge = (source, target, more) => ({ source, target, weight: "1", ...more });
  const [drawn, deleted] = [[edge("a", "b"), edge("a", "b", { bend: 1 }), edge("b", "c", { bend: 2 })], new Map()];
  const bends = (typed, before = drawn) => withAppearanceKept(typed, before, deleted).map(({ bend }) => bend);
  assert.deepEqual(bends([edge("b", "c"), edge("a", "b"), edge("a", "b")]), [2, undefined, 1]);
  assert.deepEqual(bends([edge("a", "b"), edge("a", "b"), edge("b", "cc")]), [undefined, 1, 2]);
  assert.deepEqual(bends([edge("a", "b")]), [undefined]);
  assert.deepEqual(bends([edge("a", "b"), edge("b", "c")], [edge("a", "b")]), [undefined, 2]);
});

test("only one letter with a short subscript is shown as one", () => {
  const shown = (name) => textRuns(shortName(name)).slice(0, 2);
  assert.deepEqual(["v_1", "x_{12}", "v_b", "α_ij", "u_{n+1}"].map(shown), [
    ["v", "1"],
    ["x", "12"],
    ["v", "b"],
    ["α", "ij"],
    ["u", "n+1"],
  ]);
  for (const name of ["sample_12", "R_BOS", "v_", "_1", "v_1_2", "v_2024", "x_{"])
    assert.deepEqual(shown(name), [name]);
  assert.deepEqual(textRuns(withSubscripts("From v_1: sample_2 and x_{3}.")), [
    "From v",
    "1",
    ": sample_2 and x",
    "3",
    ".",
  ]);
});

test("no alignment puts a node on another, and each does what it says", () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed);
    const nodes = Array.from({ length: 3 + random(6) }, (_, node) => ({
      id: `${node}`,
      x: 100 * random(3),
      y: 60 * node,
    }));
    for (const places of [inRow, inColumn, onCircle, spreadEvenly].map((align) => align(nodes)))
      assert.ok(
        places.every((one, at) => places.slice(0, at).every((other) => distance(one, other) >= 40)),
        `${seed}`,
      );
    assert.equal(new Set(inRow(nodes).map(({ y }) => y)).size, 1);
    assert.equal(new Set(inColumn(nodes).map(({ x }) => x)).size, 1);
  }
  const uneven = [0, 300, 50, 100].map((x) => ({ id: "a", x, y: 0 }));
  assert.deepEqual(
    spreadEvenly(uneven).map(({ x }) => x),
    [0, 300, 100, 200],
  );
});

test("categories past ten become other, and numbers get a ramp", () => {
  const many = nodeColors(withValues([..."abcdefghijk", ..."cdefghijk", ""]), null);
  assert.deepEqual(
    many.legend.map(([, text]) => text),
    [..."cdefghijk", "other", "no value"],
  );
  assert.deepEqual([many.colors[0], many.colors[2], many.colors.at(-1)], ["other", "category0", undefined]);
  const ages = nodeColors(withValues(["0", "5", "12", "25", "38", "41", "60", "NA"]), null);
  assert.deepEqual(
    ages.legend.map(([, text]) => text),
    ["0 to 5", "12", "25", "38", "41", "60", "no value"],
  );
  assert.deepEqual(ages.colors, ["ramp0", "ramp0", "ramp1", "ramp2", "ramp3", "ramp4", "ramp5", undefined]);
  assert.equal(nodeColors({ ...withValues(["a"]), colorBy: "constructor" }, null).title, "");
});

test("clusters keep the edges that weigh as much as the cut, and are numbered from the largest", () => {
  const edges = [
    ["a", "b", 9],
    ["b", "c", 2.5],
    ["c", "d", 1],
  ].map(([source, target, weight]) => ({ source, target, weight }));
  const doc = fromJson({ graph: { nodes: [{ id: "lost" }], edges }, problem: { roots: ["a"], reachable: true } });
  const tree = new AnswerTree(new Graph(doc), [0, 1, 2]);
  assert.deepEqual(clustersOf(tree, doc.problem, "2.5").byNode, [0, 2, 1, 1, 1]);
  assert.deepEqual(clustersOf(tree, doc.problem, "2.499").byNode, [0, 2, 3, 1, 1]);
  assert.deepEqual(clustersOf(tree, { ...doc.problem, objective: "max" }, "2.5").byNode, [0, 1, 1, 1, 2]);
  assert.equal(
    tableCsv(tree.graph, [0], null, [0, 2, 1, 1, 1]),
    "source,target,weight,source_cluster,target_cluster\na,b,9,2,1\n",
  );
});

test("a link and a shared file carry only the column in use", async () => {
  const doc = withValues(["East", "West"]);
  const { doc: opened } = await decodeLink(await encodeLink(doc, DEFAULT_VIEW), LIMITS);
  assert.deepEqual(
    opened.nodes.map(({ data }) => data),
    [{ v: "East" }, { v: "West" }],
  );
  assert.deepEqual(toJson(opened), toJson(forSharing(doc)));
  assert.doesNotMatch(JSON.stringify(forSharing({ ...doc, colorBy: "" })), /data/);
});

test("a name can be read on every node colour, in every palette", () => {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminance = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce(
      (sum, weight, at) => sum + weight * linear(Number.parseInt(colour.substr(1 + 2 * at, 2), 16) / 255),
      0.05,
    );
  for (const palette of [LIGHT, DARK, GREY]) {
    for (const name of Object.keys(palette).filter((key) => key.endsWith("Fill"))) {
      const ratio = luminance(palette[name]) / luminance(palette[name.replace("Fill", "Text")]);
      assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${name} ${palette[name]}`);
    }
  }
});

test("the frozen file, autosave and links keep their appearance and their doubt", async () => {
  const frozen = (name) => readFileSync(new URL(`../frozen/v1-${name}`, import.meta.url), "utf8").trim();
  const file = JSON.parse(frozen("appearance-file.json"));
  const doc = fromJson(file);
  assert.deepEqual(toJson(doc), file);
  assert.deepEqual(
    [doc.edges[1].bend, doc.nodes[2].color, doc.colorBy, doc.clusterWeight],
    [-0.4, "pink", "ward", "2.5"],
  );
  assert.deepEqual(fromJson(JSON.parse(frozen("appearance-autosave.json")).document), doc);
  assert.deepEqual((await decodeLink(frozen("appearance-link.txt"), LIMITS)).doc, forSharing(doc));
  const { report } = await decodeLink(frozen("doubt-link.txt"), LIMITS);
  assert.deepEqual([report.source.name, report.doubts.length], ["twins.csv", 1]);
});
