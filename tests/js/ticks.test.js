import assert from "node:assert/strict";
import { test } from "node:test";
import { placeTicks } from "../../static/js/features/player/ticks.js";

const repeated = (times, ...kinds) => Array.from({ length: times }, () => kinds.map((kind) => ({ kind }))).flat();

test("at any width and length, ticks keep apart and every contraction and expansion is under one", () => {
  for (const circuits of [1, 2, 5, 30, 5000]) {
    const steps = [...repeated(circuits, "choose", "circuit", "contract", "choose"), { kind: "keep" }];
    steps.push(...repeated(circuits, "expand"));
    for (let width = 42; width < 2000; width += 37) {
      const { ticks, crowded } = placeTicks(steps, width);
      for (const [index, { from }] of ticks.slice(1).entries())
        assert.ok(from - ticks[index].to >= (crowded ? 7 : 13) - 1e-9);
      assert.ok(ticks.at(-1).to <= width + 7);
      for (const [index, { kind }] of steps.entries()) {
        const at = (width * (index + 1)) / (steps.length + 1);
        const covers = (tick) => tick.kind === kind && tick.from - 7 <= at && at <= tick.to + 1e-9;
        assert.equal(ticks.some(covers), kind === "contract" || kind === "expand");
      }
    }
  }
});
