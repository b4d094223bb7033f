import assert from "node:assert/strict";
import { test } from "node:test";
import { Playback } from "../../static/js/session/playback.js";
import { Store } from "../../static/js/session/store.js";
import { documentOf } from "./support.js";

test("steps in successive frames are a fast replay, however slow the frames", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  let nextFrame = null;
  globalThis.requestAnimationFrame = (callback) => {
    nextFrame = callback;
  };
  globalThis.cancelAnimationFrame = () => requestAnimationFrame(null);

  /** Each frame is the step that it shows and the milliseconds since the frame before. */
  async function isFastAfter(nodes, ...frames) {
    const store = new Store();
    new Playback(store);
    store.set({ doc: documentOf(Array.from({ length: nodes - 1 }, (_, node) => [node, node + 1])) });
    for (const [step, wait] of frames) {
      context.mock.timers.tick(wait);
      store.setView({ step });
      await null;
      const callback = nextFrame;
      nextFrame = null;
      callback?.();
    }
    return store.state.fastReplay;
  }
  assert.equal(await isFastAfter(130, [1, 0], [2, 300]), true);
  assert.equal(await isFastAfter(130, [1, 0], [1, 16], [2, 300]), false);
  assert.equal(await isFastAfter(130, [1, 0], [1, 16], [2, 34], [2, 16]), true);
  assert.equal(await isFastAfter(130, [1, 0], [2, 16], [2, 16], [2, 300]), false);
  assert.equal(await isFastAfter(100, [1, 0], [2, 16]), false);
});
