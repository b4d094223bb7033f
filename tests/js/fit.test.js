import assert from "node:assert/strict";
import { test } from "node:test";
import { openingView } from "../../static/js/features/tree/opening-view.js";
import { worldBox } from "../../static/js/geometry/viewport.js";
import { plainMarks } from "../../static/js/marks/marks.js";
import { fromJson } from "../../static/js/model/document.js";
import { graphOf } from "../../static/js/model/graph.js";
import { wholeView } from "../../static/js/scene/fit.js";
import { buildScene } from "../../static/js/scene/scene.js";
import { plainDrawing } from "./support.js";

const PHONE = { left: 0, top: 0, right: 390, bottom: 260 };
const DESKTOP = { left: 0, top: 0, right: 1000, bottom: 560 };

/** A path through a grid that is six nodes wide. */
function grid(length, prefix, across) {
  const nodes = Array.from({ length }, (_, at) => ({
    id: prefix + at,
    x: (at % 6) * across,
    y: Math.floor(at / 6) * 90,
  }));
  const edges = nodes.slice(1).map(({ id }, at) => ({ source: nodes[at].id, target: id, weight: "1" }));
  return fromJson({ graph: { nodes, edges } });
}

test("the whole view cuts no name at its sides", () => {
  for (const across of [300, 900, 5000]) {
    const doc = grid(6, "Bialystok ", across);
    const graph = graphOf(doc);
    const view = wholeView(plainDrawing(graph, doc.nodes), PHONE, 30);
    const box = worldBox(view, PHONE);
    const { shapes } = buildScene(plainDrawing(graph, doc.nodes), plainMarks(graph, []), {
      zoom: view.zoom,
      box,
      moving: null,
    });
    const names = shapes.filter(({ text }) => text?.startsWith("Bialystok"));
    assert.ok(names.some(({ text }) => text === "Bialystok 0" || text === "Bialystok 5"));
    for (const { x, w } of names) assert.ok(box.left <= x - w / 2 && x + w / 2 <= box.right);
  }
});

test("a middling drawing opens as a tree only where many names would be lost", () => {
  const opensAsTree = (length, prefix, freeArea) => openingView(grid(length, prefix, 200), freeArea).tree;
  assert.equal(opensAsTree(24, "Jacques Bourgeois ", PHONE), true);
  assert.equal(opensAsTree(24, "Jacques Bourgeois ", DESKTOP), false);
  assert.equal(opensAsTree(24, "", PHONE), false);
  assert.equal(opensAsTree(12, "Jacques Bourgeois ", PHONE), false);
});

test("a small drawing's weights stay legible on a phone, as far as they have room", () => {
  const weights = (across, zoom) => {
    const doc = grid(6, "", across);
    const graph = graphOf(doc);
    const { shapes } = buildScene(plainDrawing(graph, doc.nodes), plainMarks(graph, []), {
      zoom,
      box: PHONE,
      moving: null,
    });
    return new Set(shapes.filter(({ key }) => key.endsWith(" now")).map(({ size }) => size));
  };
  assert.deepEqual(weights(200, 1), new Set([13.5]));
  const [size, ...others] = weights(200, 0.5);
  assert.ok(size * 0.5 >= 11 && size * 0.5 < 12 && !others.length);
  assert.deepEqual(weights(55, 0.5), new Set([13.5]));
});
