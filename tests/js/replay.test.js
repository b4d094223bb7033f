import assert from "node:assert/strict";
import { test } from "node:test";
import { replayMarks } from "../../static/js/marks/replay.js";
import { pretty, sum } from "../../static/js/model/decimal.js";
import { narrateGreedy, refusal } from "../../static/js/replay/greedy-narration.js";
import { greedyQuestions } from "../../static/js/replay/greedy-practice.js";
import { Moment } from "../../static/js/replay/moment.js";
import { narrate } from "../../static/js/replay/narration.js";
import { questionsAfter } from "../../static/js/replay/practice.js";
import { Proof } from "../../static/js/replay/proof.js";
import { wholeScene } from "../../static/js/scene/scene.js";
import { plainDrawing, solvedCases } from "./support.js";

const cases = solvedCases();
const NOTATIONS = ["paper", "reduced"];
const BROKEN = /undefined|NaN|null|false|\[object| {2}| \.|Infinity/;

function* moments(timeline) {
  for (const notation of NOTATIONS) {
    for (let position = 0; position <= timeline.end; position++) yield new Moment(timeline, position, notation);
  }
}

test("every step of every mode has a whole sentence", () => {
  for (const { seed, timeline, greedy } of cases) {
    const tellings = Array.from(moments(timeline), narrate);
    for (let position = 0; position <= greedy.steps.length + 1; position++) {
      tellings.push(narrateGreedy(timeline, greedy, position, false));
    }
    for (const { title, sentence, runningTotal = "", table } of tellings) {
      assert.doesNotMatch(
        [title, sentence, runningTotal, ...(table?.rows.flatMap((row) => row.cells) ?? [])].join("|"),
        BROKEN,
        `${seed}`,
      );
      assert.match(sentence, /[.:]$/);
    }
  }
});

test("in reduced costs a chosen edge weighs 0, and the reductions come to the total", () => {
  for (const { seed, timeline } of cases) {
    for (const moment of moments(timeline)) {
      if (moment.notation === "paper") continue;
      if (moment.step?.kind === "choose" && moment.step.edge !== null)
        assert.equal(moment.weight(moment.step.edge), 0n);
      if (moment.finished)
        assert.equal(narrate(moment).runningTotal.split(" ").at(-1), pretty(timeline.answer.total), `${seed}`);
    }
  }
});

test("in both notations the proof's sums meet the total, no edge is short, and the answer's are tight", () => {
  for (const { seed, timeline } of cases) {
    const { answer, graph } = timeline;
    for (const notation of NOTATIONS) {
      const proof = new Proof(timeline, answer.certificate, notation);
      assert.equal(
        sum(proof.terms().map(({ value }) => value)),
        proof.weightSign * graph.units(answer.total),
        `${seed}`,
      );
      for (const edge of graph.edges.keys())
        assert.ok(!proof.usable[edge] || proof.inequality(edge).slack >= 0n, `${seed}`);
      for (const edge of answer.edges) assert.equal(proof.inequality(edge).verdict, "tight", `${seed}`);
    }
  }
});

test("practice accepts the replay's own move and exactly those that are as good", () => {
  let ties = 0;
  for (const { seed, timeline } of cases) {
    for (const now of moments(timeline)) {
      const next = new Moment(timeline, now.position + 1, now.notation);
      for (const { kind, options, judge } of questionsAfter(now)) {
        if (kind === "circuit") continue;
        if (kind === "weight") {
          const weight = next.weight(options[0]);
          assert.deepEqual(
            [weight, weight + 1n].map((reply) => judge(timeline.graph.text(reply)).right),
            [true, false],
          );
          continue;
        }
        const { step } = next;
        const own = step.kind === "choose" ? step.edge : step.dropped[0];
        assert.ok(judge(own).right, `${seed}`);
        const paper = new Moment(timeline, step.kind === "choose" ? now.position : next.position, "paper");
        const worth = (edge) => (edge === null ? 0n : paper.weight(edge));
        const forced = step.kind === "expand" && (step.entering !== null || timeline.prescribed.size > 0);
        for (const edge of options.filter((option) => option !== own)) {
          const allowed = !forced && !timeline.graph.edges[edge].state && timeline.waits(edge) === timeline.waits(own);
          assert.equal(judge(edge).right, allowed && worth(edge) === worth(own), `${seed}`);
          assert.doesNotMatch(judge(edge).message, BROKEN);
          ties += Number(judge(edge).right);
        }
      }
    }
  }
  assert.ok(ties > 100);
});

test("every step draws, in both views", () => {
  for (const { seed, doc, timeline } of cases.filter(({ timeline }) => timeline.nest.circuits.length).slice(0, 40)) {
    for (let position = 0; position < timeline.end; position++) {
      for (const collapse of [false, true]) {
        const marks = replayMarks(new Moment(timeline, position, "paper"), collapse, null);
        const { shapes } = wholeScene(plainDrawing(timeline.graph, doc.nodes), marks);
        assert.doesNotMatch(JSON.stringify(shapes), /null/, `${seed}`);
        assert.equal(new Set(shapes.map(({ key }) => key)).size, shapes.length, `${seed}`);
      }
    }
  }
});

test("greedy's practice agrees with the server on what fits, and accepts only edges as good as the next", () => {
  for (const { seed, timeline, greedy } of cases) {
    for (const [position, step] of greedy.steps.entries()) {
      for (const { judge, leadsTo, options } of greedyQuestions(timeline, greedy, position, false)) {
        const next = greedy.steps[leadsTo - 1].edge;
        assert.equal(judge(step.edge).right, step.kind === "take", `${seed}`);
        if (step.kind === "refuse")
          assert.ok(judge(step.edge).message.endsWith(refusal(timeline, step, false)), `${seed}`);
        const { weights } = timeline.graph;
        assert.ok(
          options.every((edge) => !judge(edge).right || weights[edge] === weights[next]),
          `${seed}`,
        );
      }
    }
  }
});

test("a contraction names a closed circuit, and only the graph has bold edges", () => {
  for (const { timeline } of cases) {
    for (const moment of moments(timeline)) {
      if (moment.step?.kind === "contract") assert.match(narrate(moment).title, /^Contract (.+) → .+ → \1 into /);
      if (moment.finished) assert.doesNotMatch(narrate(moment, { inTree: true }).sentence, /bold/);
    }
  }
});
