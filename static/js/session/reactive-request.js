// A feature's request about the graph, sent again whenever the graph or the request's other dependencies change.

import { graphOf } from "../model/graph.js";
import { LiveQuery } from "./live-query.js";
import { questionBody } from "./server.js";
import { NO_RESULT } from "./store.js";

/**
 * @import { Problem } from "../model/document.js"
 * @import { Query, Server } from "./server.js"
 * @import { Result, State, Store } from "./store.js"
 * @typedef {(route: string, query?: Query, more?: Partial<Problem> & {edges?: number[]}) => Promise<any>} Post sends the
 *   graph, the problem with these changes, and any edges that are asked about
 */

/**
 * Its result lives in the store, so one request can serve several stores.
 * @template T
 */
export class ReactiveRequest {
  /**
   * @param {(state: State) => unknown[]} needs what the reply depends on, besides the graph
   * @param {(post: Post, state: State, signal: AbortSignal) => Promise<T>} ask
   */
  constructor(needs, ask) {
    this.needs = needs;
    this.ask = ask;
  }

  /** @param {State} state @returns {Result<T>} */
  result(state) {
    return state.replies.get(this) ?? NO_RESULT;
  }

  /**
   * Keeps the result up to date while it is `wanted`, and drops it otherwise.
   * @param {Store} store @param {Server} server @param {(state: State) => boolean} wanted
   */
  keep(store, server, wanted) {
    const query = new LiveQuery((result) => store.set({ replies: new Map(store.state.replies).set(this, result) }));
    store.watchFirst(
      (state) => (wanted(state) ? [graphOf(state.doc), ...this.needs(state)] : []),
      (state) => {
        if (!wanted(state)) return query.reset();
        const [graph, { problem }] = [graphOf(state.doc), state.doc];
        query.ask((signal) =>
          this.ask(
            (route, options = {}, { edges, ...changes } = {}) =>
              server.json(
                route,
                { ...options, soft: 1 },
                questionBody(graph, { ...problem, ...changes }, edges),
                signal,
              ),
            state,
            signal,
          ),
        );
      },
    );
  }
}
