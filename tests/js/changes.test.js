import assert from "node:assert/strict";
import { test } from "node:test";
import { contains } from "../../static/js/geometry/plane.js";
import { Changes } from "../../static/js/render/changes.js";
import { seeded } from "./support.js";

const lines = (segments) => ({ kind: "lines", key: "lines", layer: 1, ends: segments.flat(), stroke: "ink", width: 0 });
const segment = (x, y) => [
  { x, y },
  { x: x + 5, y: y + 5 },
];

test("every line that comes or goes is inside a changed box", () => {
  for (let seed = 1; seed <= 200; seed++) {
    const [chance, changes] = [seeded(seed), new Changes()];
    const all = Array.from({ length: 60 }, () => segment(chance(1000), chance(1000)));
    const some = () => all.filter(() => chance(1 + (seed % 30)) > 0);
    const [before, after] = [some(), some()];
    changes.boxesTo([lines(before)]);
    const boxes = changes.boxesTo([lines(after)]);
    const differing = all.filter((one) => before.includes(one) !== after.includes(one));
    for (const end of differing.flat()) assert.ok(boxes.some((box) => contains(box, end)));
  }
});

test("what stays as it was is left out", () => {
  const changes = new Changes();
  const row = Array.from({ length: 50 }, (_, at) => segment(10 * at, 0));
  const name = (key, x, fill) => ({ kind: "text", key, layer: 2, x, y: 100, w: 10, size: 10, text: key, fill });
  changes.boxesTo([lines(row.toSpliced(20, 1)), name("a", 0, "ink"), name("b", 50, "ink"), name("c", 90, "ink")]);
  const now = [lines(row.toSpliced(23, 1)), name("a", 0, "ink"), name("b", 50, "accent")];
  assert.deepEqual(
    changes.boxesTo(now).map(({ left, right }) => [left, right]),
    [
      [200, 235],
      [40, 60],
      [40, 60],
      [80, 100],
    ],
  );
  assert.deepEqual(changes.boxesTo(structuredClone(now)), []);
});
