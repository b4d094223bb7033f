// Keeps the answer, and whatever the open Explore topic needs, in step with the document.

import { graphOf } from "../model/graph.js";
import { openTopic, usesSharedPhase } from "../model/view.js";
import { Timeline } from "../replay/timeline.js";
import { LiveQuery } from "./live-query.js";
import { questionBody } from "./server.js";

/**
 * @import { Problem } from "../model/document.js"
 * @import { Topic } from "../model/view.js"
 * @import { Query, Server } from "./server.js"
 * @import { State, Store } from "./store.js"
 * @typedef {(route: string, query?: Query, changes?: Partial<Problem>) => Promise<any>} Post
 */

const RANKS_A_PAGE = 10;

/** @param {Store} store @param {Server} server */
export function keepSolved(store, server) {
  const query = new LiveQuery((solved) => store.set({ solved }));
  store.watch(
    ({ doc, view }) => [graphOf(doc), doc.problem, usesSharedPhase(view, doc.problem)],
    ({ doc, view, solved }) => {
      const [graph, shared] = [graphOf(doc), usesSharedPhase(view, doc.problem)];
      if (!solved.value) query.reset();
      query.ask(async (signal) => {
        const answer = await server.json(
          "solve",
          { shared_phase: shared ? 1 : null },
          questionBody(graph, doc.problem),
          signal,
        );
        return new Timeline(graph, doc.problem, answer, shared);
      });
    },
  );
}

/** @param {Store} store @param {Server} server */
export function keepExplored(store, server) {
  /**
   * @param {Topic} topic @param {keyof State} field @param {(state: State) => unknown[]} dependsOn
   * @param {(post: Post, state: State) => Promise<unknown>} request
   */
  function follow(topic, field, dependsOn, request) {
    const query = new LiveQuery((result) => store.set({ [field]: result }));
    store.watch(
      (state) => (openTopic(state.view) === topic ? [graphOf(state.doc), ...dependsOn(state)] : []),
      (state) => {
        if (openTopic(state.view) !== topic) return query.reset();
        const [graph, { problem }] = [graphOf(state.doc), state.doc];
        query.ask((signal) =>
          request(
            (route, options = {}, changes = {}) =>
              server.json(route, { ...options, soft: 1 }, questionBody(graph, { ...problem, ...changes }), signal),
            state,
          ),
        );
      },
    );
  }

  /** Picking a root or a size must not ask again: the totals are the same. @param {State} state */
  const rootless = ({ doc: { problem } }) => [problem.objective, problem.reachable, problem.single_child];
  follow("roots", "byRoot", rootless, async (post) => (await post("every-root")).totals);
  follow("sizes", "bySize", rootless, async (post) => (await post("every-size")).totals);
  follow(
    "greedy",
    "greedy",
    ({ doc, view }) => [doc.problem, view.greedy],
    (post, { view }) => post("greedy", view.greedy === "forest" ? { directed: 0 } : { ties: view.greedy }),
  );

  /** One more than the pages seen so far, to know whether there is a next. @param {State} state */
  const ranksWanted = ({ view }) => (Math.floor(view.rank / RANKS_A_PAGE) + 1) * RANKS_A_PAGE + 1;
  follow(
    "ties",
    "ranking",
    (state) => [state.doc.problem, ranksWanted(state)],
    async (post, state) => {
      const { ranking } = await post("solve", { steps: 0, best: ranksWanted(state) });
      return { ranking, complete: ranking.length < ranksWanted(state) };
    },
  );
  follow(
    "shift",
    "bothModes",
    ({ doc }) => [doc.problem],
    async (post) => [
      await post(
        "solve",
        { steps: 0 },
        { mode: "branching", roots: [], size: null, reachable: false, single_child: false },
      ),
      await post("solve", { steps: 0 }, { mode: "arborescence", size: null }),
    ],
  );
}
