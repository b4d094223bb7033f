import assert from "node:assert/strict";
import { test } from "node:test";
import { bodyAt, distanceToRim, onRim } from "../../static/js/geometry/bodies.js";
import { pointAt, sampled } from "../../static/js/geometry/curves.js";
import { crosses, distance, insideLoop } from "../../static/js/geometry/plane.js";
import { lanesOf, Routes } from "../../static/js/geometry/routes.js";
import { levelLayout } from "../../static/js/layout/levels.js";
import { withNewNodesPlaced } from "../../static/js/layout/place-new-nodes.js";
import { bodyOf, gapBetween } from "../../static/js/layout/spacing.js";
import { tidy } from "../../static/js/layout/tidy.js";
import { plainMarks } from "../../static/js/marks/marks.js";
import { Graph } from "../../static/js/model/graph.js";
import { Nest } from "../../static/js/replay/nest.js";
import { wholeScene } from "../../static/js/scene/scene.js";
import { documentOf, plainDrawing, seeded } from "./support.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const pairsOf = (items) => items.flatMap((one, index) => items.slice(0, index).map((other) => [one, other]));
const leastGap = (bodies) => pairsOf(bodies).reduce((least, pair) => Math.min(least, gapBetween(...pair)), 1e9);

function jobOf(count, pairs, stretch = () => 0) {
  const [tails, heads] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
  return { stretches: range(count).map(stretch), tails, heads, gains: pairs.map((_, edge) => edge % 7), tree: null };
}

test("an outline holds all of each member and nothing of any other node", () => {
  for (const seed of range(60)) {
    const random = seeded(seed);
    const doc = documentOf([
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
      [4, 0],
      ...range(9).map((node) => [node + 5, random(5)]),
    ]);
    const nodes = [];
    while (nodes.length < doc.nodes.length) {
      const node = { id: doc.nodes[nodes.length].id, x: random(420), y: random(420) };
      if (nodes.every((other) => distance(node, other) > 54)) nodes.push(node);
    }
    const graph = new Graph(doc);
    const nest = new Nest(graph.names, [
      [0, 1, 2],
      [14, 3, 4],
    ]);
    const rings = [15, 14].map((set) => ({ set, label: "Q", hue: 0 }));
    const { shapes } = wholeScene(plainDrawing(graph, nodes), { ...plainMarks(graph, []), nest, rings });
    for (const { set } of rings) {
      const { loops } = shapes.find(({ key }) => key === `ring ${set}`);
      for (const [node, place] of nodes.entries()) {
        for (const point of [place, ...range(8).map((angle) => onRim(bodyOf(place), angle))]) {
          const inside = loops.filter((loop) => insideLoop(point, loop)).length % 2 === 1;
          assert.equal(inside, nest.contains(set, node), `seed ${seed}, set ${set}, node ${node}`);
        }
      }
    }
  }
});

test("edges along a row of nodes go around them, and keep apart", () => {
  const bodies = range(5).map((node) => bodyAt({ x: 160 * node, y: 0 }));
  const [tails, heads] = [
    [0, 2, 4, 1, 3, 0],
    [2, 4, 0, 3, 1, 4],
  ];
  const routes = new Routes(lanesOf(tails, heads), bodies, bodies);
  const curves = tails.map((_, edge) => routes.curve(edge));
  for (const { x, y } of curves.flatMap((curve) => sampled(curve, 40)))
    assert.ok(bodies.every((body) => distanceToRim(body, x, y) >= 0));
  for (const pair of pairsOf(curves.map((curve) => pointAt(curve, 0.5)))) assert.ok(distance(...pair) > 25);
});

test("tidy and tree leave no two nodes overlapping", () => {
  for (const [count, edges] of [
    [1, 0],
    [2, 1],
    [12, 0],
    [30, 45],
    [60, 2000],
    [700, 1500],
  ]) {
    const random = seeded(count);
    const job = jobOf(
      count,
      range(edges).map(() => [random(count), random(count)]),
      () => random(50),
    );
    const tree = jobOf(
      count,
      range(count - 1).map((node) => [random(node + 1), node + 1]),
      (node) => job.stretches[node],
    );
    for (const points of [tidy(job, () => {}), levelLayout(tree, range(count - 1))]) {
      assert.ok(leastGap(points.map((point, node) => bodyAt(point, job.stretches[node]))) > 4, `${count} nodes`);
    }
  }
});

test("tidy draws a grid, a ring and a wheel without crossings", () => {
  const grid = range(25).flatMap((node) => [
    ...(node % 5 ? [[node, node - 1]] : []),
    ...(node > 4 ? [[node, node - 5]] : []),
  ]);
  const ring = range(12).map((node) => [node, (node + 1) % 12]);
  for (const [count, pairs] of [
    [25, grid],
    [12, ring],
    [13, [...ring, ...range(12).map((node) => [12, node])]],
  ]) {
    const points = tidy(jobOf(count, pairs), () => {});
    assert.equal(pairsOf(pairs).filter((edges) => crosses(...edges.flat().map((node) => points[node]))).length, 0);
  }
});

test("new nodes get positions of their own, and the others stay", () => {
  for (const count of [6, 500]) {
    const doc = documentOf(range(count).map((node) => [node >> 2, node + 1]));
    doc.nodes[0] = { id: "0", x: 33, y: 44 };
    const nodes = withNewNodesPlaced(doc);
    assert.deepEqual(nodes[0], doc.nodes[0]);
    assert.ok(leastGap(nodes.map(bodyOf)) > 40);
  }
});
