import assert from "node:assert/strict";
import { test } from "node:test";
import { Solver } from "../../static/js/session/site/solver.js";

function setUp() {
  const workers = [];
  const solver = new Solver(() => {
    const worker = {
      asked: [],
      postMessage: ({ route }) => worker.asked.push(route),
      terminate: () => Object.assign(worker, { ended: true }),
      say: (data) => worker.onmessage({ data }),
      reply: (text) => worker.say({ kind: "reply", status: 200, type: "text/plain", body: text }),
    };
    workers.push(worker);
    return worker;
  });
  function ask(route) {
    const [controller, progress] = [new AbortController(), []];
    controller.signal.addEventListener("progress", ({ detail }) => progress.push(detail.fraction ?? detail.message));
    const outcome = solver.ask({ route, query: {}, body: null }, controller.signal).then(
      (response) => response.text(),
      (error) => error.name,
    );
    return { outcome, progress, cancel: () => controller.abort() };
  }
  return { workers, ask };
}

test("requests wait for Python with its progress, and a cancelled one is never sent", async () => {
  const { workers, ask } = setUp();
  const [first, second, third] = ["a", "b", "c"].map(ask);
  for (const fraction of [0.5, 1]) workers[0].say({ kind: "progress", fraction });
  second.cancel();
  workers[0].say({ kind: "ready" });
  assert.deepEqual(workers[0].asked, ["a"]);
  workers[0].reply("A");
  workers[0].reply("C");
  assert.deepEqual(await Promise.all([first.outcome, second.outcome, third.outcome]), ["A", "AbortError", "C"]);
  assert.deepEqual(third.progress, [0, 0.5, "Starting the solver…", undefined]);
  assert.deepEqual(workers[0].asked, ["a", "c"]);
});

test("cancelled work ends the worker only if it outlasts a restart", async (context) => {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const { workers, ask } = setUp();
  const short = ask("short");
  workers[0].say({ kind: "ready" });
  short.cancel();
  const long = ask("long");
  workers[0].reply("late");
  context.mock.timers.tick(60_000);
  assert.equal(workers.length, 1);
  long.cancel();
  const next = ask("next");
  context.mock.timers.tick(60_000);
  assert.equal(workers[0].ended, true);
  workers[1].say({ kind: "ready" });
  workers[1].reply("N");
  assert.deepEqual(await Promise.all([short.outcome, long.outcome, next.outcome]), ["AbortError", "AbortError", "N"]);
});

test("a failed start fails all requests, and a crash only the one that caused it", async () => {
  const { workers, ask } = setUp();
  const early = ["a", "b"].map(ask);
  workers[0].say({ kind: "unreachable" });
  assert.deepEqual(await Promise.all(early.map(({ outcome }) => outcome)), ["Error", "Error"]);
  const [crashing, next] = ["c", "d"].map(ask);
  workers[1].say({ kind: "ready" });
  workers[1].say({ kind: "broken", message: "Out of stack" });
  workers[2].say({ kind: "ready" });
  workers[2].reply("D");
  assert.match(await crashing.outcome, /Out of stack/);
  assert.equal(await next.outcome, "D");
});
