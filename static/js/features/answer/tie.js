// Finds out whether another answer is equally good, and offers to show it in the summary.

import { selectionOf } from "../../model/edits.js";
import { hidesAnswer } from "../../model/view.js";
import { fresh } from "../../session/derived.js";
import { ReactiveRequest } from "../../session/reactive-request.js";
import { pause } from "../../session/server.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { DEBOUNCE_MS, queryFor, visitsOf } from "./margins.js";

/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Boot } from "../../session/boot.js"
 * @import { Server } from "../../session/server.js"
 * @import { State } from "../../session/store.js"
 */

/** The request is slower for a larger graph, so it is delayed longer, in case another edit follows. */
const VISITS_PER_MILLISECOND_OF_DELAY = 100;

/** @param {State} state */
function shownAnswer({ solved, view }) {
  const timeline = fresh(solved);
  return timeline?.answer.status === "optimal" && timeline.graph.edges.length && !hidesAnswer(view) ? timeline : null;
}

/** @type {ReactiveRequest<{tied: boolean, added: number[], removed: number[]}>} */
const request = new ReactiveRequest(
  (state) => [shownAnswer(state)],
  async (post, state, signal) => {
    const timeline = /** @type {Timeline} */ (shownAnswer(state));
    await pause(DEBOUNCE_MS + visitsOf(timeline) / VISITS_PER_MILLISECOND_OF_DELAY, signal);
    return post("tie", queryFor(timeline));
  },
);

export class Tie {
  /**
   * @param {Stage} stage
   * @param {Server | null} server null in the offline file, which may include the reply
   * @param {Boot} boot
   */
  constructor(stage, server, boot) {
    this.stage = stage;
    this.preloaded = boot.tied ? { edge: boot.margins?.find(({ margin }) => margin === "0")?.edge } : null;
    if (server) request.keep(stage.store, server, (state) => shownAnswer(state) !== null);
  }

  /** The server's reply, for use in `store.watch`. @param {State} state */
  reply(state) {
    return fresh(request.result(state));
  }

  /** @param {State} state */
  view(state) {
    const [timeline, reply] = [shownAnswer(state), this.reply(state)];
    const tie = reply?.tied ? { edge: reply.removed[0] ?? reply.added[0] } : this.preloaded;
    if (!timeline || !tie) return null;
    const { edge } = tie;
    const title = "The optimum is tied: another answer has the same total.";
    if (edge === undefined) return h("span.tied", { title }, "Tied with another");
    return button("Tied: see another", () => this.#show(timeline, edge), { class: "tied link", title });
  }

  /**
   * Selects an edge in which the two answers differ. Its margin then describes and draws the other answer.
   * @param {Timeline} timeline @param {number} edge
   */
  #show({ graph }, edge) {
    const { store } = this.stage;
    store.set({ selection: selectionOf([], [edge]), playing: false });
    store.setView({ tab: "answer", step: null });
    this.stage.revealNode(graph.heads[edge]);
  }
}
