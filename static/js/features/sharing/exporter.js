// Downloads files from the server's writers. Figures are made in features/figures/.

import { forSharing } from "../../model/appearance.js";
import { toJson } from "../../model/document.js";
import { doubtsToJson } from "../../model/import-report.js";
import { usesSharedPhase, viewToJson, withSelection } from "../../model/view.js";
import { download, downloadDocument, fileName } from "../../session/download.js";
import { runTask } from "../../session/tasks.js";

/**
 * @import { Query, Server } from "../../session/server.js"
 * @import { Store } from "../../session/store.js"
 */

export class Exporter {
  /** @param {Store} store @param {Server} server */
  constructor(store, server) {
    this.store = store;
    this.server = server;
  }

  get #doc() {
    return this.store.state.doc;
  }

  /** @param {string} format @param {"graph" | "answer"} part */
  graph(format, part) {
    if (format === "json" && part === "graph") return downloadDocument(this.#doc);
    return this.#fromServer("write", { format, part }, `${part === "answer" ? "-answer" : ""}.${format}`);
  }

  newick() {
    return this.#fromServer("write", { format: "newick", part: "answer" }, "-answer.nwk");
  }

  /** @param {boolean} forest */
  linearProgram(forest) {
    return this.#fromServer("lp", { forest: Number(forest) }, `${forest ? "-forests" : ""}.lp`);
  }

  replayFile() {
    const { view, doc, selection, report } = this.store.state;
    return this.#fromServer(
      "replay",
      {
        view: JSON.stringify(viewToJson(withSelection(view, selection))),
        shared_phase: Number(usesSharedPhase(view, doc.problem)),
      },
      ".html",
      { doubts: doubtsToJson(report) },
    );
  }

  /** @param {string} route @param {Query} query @param {string} ending @param {object} more fields for the body */
  #fromServer(route, query, ending, more = {}) {
    // Only a JSON file has a place for all of the nodes' data.
    const doc = query.format === "json" ? this.#doc : forSharing(this.#doc);
    const name = fileName(doc, ending);
    const description = { kind: `export ${name}`, label: "Exporting…", failure: "Nothing was exported." };
    return runTask(this.store, description, async ({ signal, retryWhileBusy }) => {
      const body = JSON.stringify({ ...toJson(doc), ...more });
      download(name, await retryWhileBusy(() => this.server.blob(route, query, body, signal)));
    });
  }
}
