import assert from "node:assert/strict";
import { test } from "node:test";
import { replayMarks } from "../../static/js/marks/replay.js";
import { DEFAULT_VIEW, hidesAnswer, viewFromJson, viewToJson } from "../../static/js/model/view.js";
import { Moment } from "../../static/js/replay/moment.js";
import { narrate } from "../../static/js/replay/narration.js";
import { questionsAfter } from "../../static/js/replay/practice.js";
import { Proof } from "../../static/js/replay/proof.js";
import { afterMove, NO_SCORE, scoreText } from "../../static/js/replay/score.js";
import { playhead, questionOf } from "../../static/js/session/derived.js";
import { Playback } from "../../static/js/session/playback.js";
import { Store } from "../../static/js/session/store.js";
import { seeded, solvedCases } from "./support.js";

const cases = solvedCases();
const withCircuits = cases.filter(({ timeline }) => timeline.nest.circuits.length);
const NOTATIONS = ["paper", "reduced"];

test("each circuit is asked for before anything shows it, and only its own edges are right", () => {
  let nested = 0;
  for (const { seed, timeline } of withCircuits) {
    for (const [index, step] of timeline.steps.entries()) {
      if (step.kind !== "contract") continue;
      const own = step.members.map(({ edge }) => edge);
      nested += Number(step.members.some(({ set }) => set !== undefined));
      for (const notation of NOTATIONS) {
        const now = new Moment(timeline, index - 1, notation);
        const [question] = questionsAfter(now);
        assert.ok(question.judge(own).right && !question.judge(own.slice(1)).right, `${seed}`);
        assert.ok(own.every((edge) => question.options.includes(edge)));
        for (const edge of timeline.graph.edges.keys())
          assert.equal(question.judge([...own, edge]).right, own.includes(edge), `${seed}`);
        const marks = replayMarks(now, false, question);
        assert.deepEqual([...new Set(own.map(marks.edge)), marks.glowing.size, marks.focus], ["chosen", 0, -1]);
        assert.ok(marks.rings.every(({ set }) => set !== timeline.setOf(step)));
        assert.doesNotMatch(narrate(now).title + narrate(now).sentence, /circuit/);
      }
    }
  }
  assert.ok(nested > 20);
});

test("however the replay is walked, each question has counted once by the end", () => {
  for (const { seed, doc, timeline } of withCircuits.slice(0, 150)) {
    const [below, notation, store] = [seeded(seed), NOTATIONS[seed % 2], new Store()];
    const playback = new Playback(store);
    const view = { ...DEFAULT_VIEW, practice: true, step: 0, notation };
    store.set({ doc, view, solved: { status: "ready", value: timeline } });
    const moves = [
      () => playback.move(1),
      () => playback.move(-1),
      () => playback.showAnswer(),
      () => playback.goTo(below(timeline.end)),
      () => playback.reply(questionOf(store.state)?.options[0]),
      () => playback.reply(questionOf(store.state)?.options.at(-1)),
    ];
    for (let turn = 0; turn < 12; turn++) moves[below(moves.length)]();
    playback.goTo(playhead(store.state).end);
    let questions = 0;
    for (let at = 0; at < timeline.end; at++) questions += questionsAfter(new Moment(timeline, at, notation)).length;
    const { right, wrong, skipped } = store.state.quiz.score;
    assert.equal(right + wrong + skipped, questions, `${seed}`);
  }
});

test("a jump too long to count still says that the rest was skipped", () => {
  const score = afterMove({ ...NO_SCORE, right: 1 }, 0, 5000, assert.fail, 10);
  assert.equal(scoreText(score), "1 right at the first try, 0 wrong, and the rest skipped");
});

test("a link that checks an answer hides the total, with or without a step", () => {
  const view = viewFromJson({ practice: true, check: true });
  assert.ok(hidesAnswer(view));
  assert.deepEqual(viewToJson(view), { practice: true, check: true, step: 0 });
  assert.equal(viewFromJson({ check: true }).check, false);
});

test("no sentence speaks as if the objective were the other one", () => {
  const backwards = { min: /\b(loss|gain|raise|heaviest entering)/, max: /\b(cost|lower|lightest entering)/ };
  for (const { seed, timeline } of cases) {
    for (const notation of NOTATIONS) {
      for (let position = 0; position <= timeline.end; position++) {
        const moment = new Moment(timeline, position, notation);
        const asked = questionsAfter(moment).flatMap(({ prompt, options, judge }) => [
          prompt,
          ...[null, ...options].map((reply) => judge(reply).message),
        ]);
        assert.doesNotMatch(
          [narrate(moment).sentence, ...asked].join(),
          backwards[timeline.problem.objective],
          `${seed}`,
        );
      }
    }
  }
});

test("the proof's numbers come from where it says", () => {
  for (const { seed, timeline } of cases) {
    const { answer, problem, nest, chosen, key, low, sign, shared, graph } = timeline;
    if (shared) continue;
    const [paper, reduced] = NOTATIONS.map((notation) => new Proof(timeline, answer.certificate, notation));
    if (paper.charge) continue;
    const capped = !problem.roots.length;
    const poor = (set) => capped && !graph.edges[chosen[set]].state && sign * key[set] < paper.offset;
    const choice = (set) => (chosen[set] < 0 || poor(set) ? sign * paper.offset : key[set]);
    const weakest = (set) => (sign * low[set] < paper.offset && capped ? sign * paper.offset : low[set]);
    for (let set = 0; set < nest.size; set++) {
      if (!reduced.hasValue(set)) continue;
      assert.equal(reduced.values[set], choice(set) - (nest.isCircuit(set) ? weakest(set) : 0n), `${seed}`);
      const around = nest.around(set).reduce((total, circuit) => total + paper.values[circuit], 0n);
      const told =
        set < graph.names.length ? sign * choice(set) - paper.offset - around : sign * (weakest(set) - choice(set));
      assert.equal(paper.values[set], told, `${seed}`);
    }
  }
});
