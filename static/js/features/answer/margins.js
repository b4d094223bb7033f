// The known margins of the current answer, and the requests for more: the selected edge's at once, and the whole column
// in batches. Margins are stored per answer, so that none is used after an edit.

import { sortedEdges } from "../../model/answer-table.js";
import { oppositesOf } from "../../model/pairs.js";
import { fresh } from "../../session/derived.js";
import { openGuide } from "../../session/guide.js";
import { LiveQuery } from "../../session/live-query.js";
import { ReactiveRequest } from "../../session/reactive-request.js";
import { pause, questionBody } from "../../session/server.js";
import { selectedInAnswer } from "./selection.js";

/**
 * @import { KnownMargins } from "../../model/answer-table.js"
 * @import { Margin } from "../../model/margin.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Boot } from "../../session/boot.js"
 * @import { Server } from "../../session/server.js"
 * @import { Result, State, Store } from "../../session/store.js"
 */

/** In edge visits: the most work that starts automatically (a few seconds), and the work in one request. */
const WORK = { automatic: 2_500_000, batch: 200_000 };
/** Each request makes the server read the graph again. */
const BATCH_EDGES = { min: 4, max: 400 };
/** The request is delayed on a large graph, so that moving over rows with an arrow key does not solve once per row. */
const VISITS_PER_MILLISECOND_OF_DELAY = 1500;
/** Milliseconds to wait after a new answer before automatic requests begin. */
export const DEBOUNCE_MS = 400;
/** @type {KnownMargins} */
export const NO_MARGINS = new Map();

/** What one more solve costs. @param {Timeline} timeline */
export const visitsOf = ({ graph }) => graph.names.length + graph.edges.length;
/** @param {Timeline} timeline */
export const workOf = (timeline) => timeline.answer.edges.length * visitsOf(timeline);
/**
 * With ties, the shared phase may give another answer, so the request says whether it is used.
 * @param {Timeline} timeline
 */
export const queryFor = ({ graph, shared }) => ({ pairs: oppositesOf(graph) && 1, shared_phase: shared ? 1 : null });
/** @param {State} state */
const shownAnswer = (state) => (state.view.tab === "answer" && openGuide(state) ? fresh(state.solved) : null);

export class Margins {
  /**
   * The status of the request for the current answer's column; null before it has begun.
   * @type {Result<void> | null}
   */
  column = null;
  /** @type {WeakMap<Timeline, KnownMargins>} */
  #known = new WeakMap();
  /** @type {KnownMargins} */
  #preloaded;
  #columnQuery = new LiveQuery((/** @type {Result<void>} */ result) => {
    this.column = result;
    this.store.set({});
  });
  single = new ReactiveRequest(
    (state) => [shownAnswer(state), this.#missing(state)],
    async (post, state, signal) => {
      const timeline = /** @type {Timeline} */ (shownAnswer(state));
      await pause(visitsOf(timeline) / VISITS_PER_MILLISECOND_OF_DELAY, signal);
      this.#addMargins(
        timeline,
        (await post("margins", queryFor(timeline), { edges: [this.#missing(state)] })).margins,
      );
    },
  );

  /**
   * @param {Store} store
   * @param {Server | null} server null in the offline file, which may include margins
   * @param {Boot} boot
   */
  constructor(store, server, boot) {
    this.store = store;
    this.server = server;
    this.limit = boot.limits?.margin_work ?? 0;
    this.#preloaded = new Map(boot.margins?.map((margin) => [margin.edge, margin]));
    if (!server) return;
    this.single.keep(store, server, (state) => this.#missing(state) >= 0);
    store.watchFirst(
      ({ solved }) => [fresh(solved)],
      () => {
        this.#columnQuery.stop();
        this.column = null;
      },
    );
    store.watchFirst(
      (state) => [shownAnswer(state)],
      (state) => {
        const timeline = shownAnswer(state);
        if (timeline && !this.column && this.loadsAutomatically(timeline)) this.findColumn(timeline, DEBOUNCE_MS);
      },
    );
  }

  /** The known margins; none unless the timeline is the current one. @param {Timeline} timeline */
  of(timeline) {
    if (timeline !== fresh(this.store.state.solved)) return NO_MARGINS;
    return this.#known.get(timeline) ?? this.#preloaded;
  }

  /** @param {Timeline} timeline */
  loadsAutomatically(timeline) {
    return workOf(timeline) <= Math.min(WORK.automatic, this.limit);
  }

  /** Whether the table has a column for margins. @param {Timeline} timeline */
  hasColumn(timeline) {
    return this.server ? this.loadsAutomatically(timeline) || this.column !== null : this.#preloaded.size > 0;
  }

  /** The answer's edges whose margins are not known. @param {Timeline} timeline */
  missingEdges(timeline) {
    const known = this.of(timeline);
    return timeline.answer.edges.filter((edge) => !known.has(edge));
  }

  /** Continues from where the last request stopped. @param {Timeline} timeline @param {number} delay */
  findColumn(timeline, delay = 0) {
    const { server } = this;
    if (!server) return;
    const affordable = Math.floor(WORK.batch / visitsOf(timeline));
    const size = Math.min(Math.max(affordable, BATCH_EDGES.min), BATCH_EDGES.max);
    this.#columnQuery.ask(async (signal) => {
      await pause(delay, signal);
      // In the table's own order, so that the rows at the top fill first.
      const [{ graph, answer, problem }, known] = [timeline, this.of(timeline)];
      const edges = sortedEdges(graph, answer.edges, null, known).filter((edge) => !known.has(edge));
      for (let first = 0; first < edges.length; first += size) {
        const [query, body] = [
          { ...queryFor(timeline), soft: 1 },
          questionBody(graph, problem, edges.slice(first, first + size)),
        ];
        this.#addMargins(timeline, (await server.json("margins", query, body, signal)).margins);
      }
    });
  }

  /** The selected edge if its margin is still to be found, or -1. @param {State} state */
  #missing(state) {
    const timeline = shownAnswer(state);
    const edge = timeline ? selectedInAnswer(state, timeline).edge : -1;
    return timeline && this.of(timeline).has(edge) ? -1 : edge;
  }

  /** @param {Timeline} timeline @param {Margin[]} margins */
  #addMargins(timeline, margins) {
    const known = new Map(this.#known.get(timeline));
    for (const margin of margins) known.set(margin.edge, margin);
    this.#known.set(timeline, known);
    this.store.set({});
  }
}
