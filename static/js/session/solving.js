// Keeps the answer in step with the document.

import { graphOf } from "../model/graph.js";
import { usesSharedPhase } from "../model/view.js";
import { Timeline } from "../replay/timeline.js";
import { LiveQuery } from "./live-query.js";
import { questionBody } from "./server.js";

/**
 * @import { Server } from "./server.js"
 * @import { Store } from "./store.js"
 */

/** @param {Store} store @param {Server} server */
export function keepSolved(store, server) {
  const query = new LiveQuery((solved) => store.set({ solved }));
  const beforeOpening = store.state.doc;
  store.watchFirst(
    ({ doc, view }) => [graphOf(doc), doc.problem, usesSharedPhase(view, doc.problem)],
    ({ doc, view, solved }) => {
      if (doc === beforeOpening) return;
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
