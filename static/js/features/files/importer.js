// Sends files and pasted text to the server's readers. The drawing changes only if the whole import succeeds.

import { rescaled } from "../../layout/spacing.js";
import { NO_SELECTION, withProblem } from "../../model/edits.js";
import { sameStructure } from "../../model/graph.js";
import { reportOf, withDoubtSettled } from "../../model/import-report.js";
import { chosenProblem, documentOfResult, withPositionsOf } from "../../model/reimport.js";
import { withPositions } from "../../session/run-layout.js";
import { ServerError } from "../../session/server.js";
import { runTask, TaskError } from "../../session/tasks.js";
import { onPhone } from "../reading/reading.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Doubt, ReadResult, Report, Source } from "../../model/import-report.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Server } from "../../session/server.js"
 * @import { Task } from "../../session/tasks.js"
 */

const WITHOUT_LIMITS =
  "`branchocracy solve FILE -o answer.html` has no such limit, and writes a page with the answer's tree.";
const EXTENSION = /\.\w+(\.gz)?$/i;

export class Importer {
  /** Format names and their labels. @type {Record<string, string>} */
  formats = {};

  /** @param {Editor} editor @param {Server} server @param {number} maxBytes @param {(doc: Doc) => View} viewFor */
  constructor(editor, server, maxBytes, viewFor) {
    this.viewFor = viewFor;
    this.editor = editor;
    this.store = editor.store;
    this.server = server;
    this.maxBytes = maxBytes;
    editor.addEventListener("leave", () => this.store.set({ refusal: null, card: "folded" }));
  }

  /** @param {Blob} data @param {string} name "" for pasted text */
  read(data, name) {
    return this.#read({ name, data, choices: {} });
  }

  /** The settings for a file, including those of a request that is still running. @param {Source} source */
  settingsFor(source) {
    const { incoming } = this.store.state;
    return (incoming?.data === source.data ? incoming : source).choices;
  }

  /** @param {Source} source @param {string} option @param {string} value "" leaves it to the reader */
  readAgain(source, option, value) {
    const choices = this.settingsFor(source);
    // Columns and the like belong to one format.
    const kept = option === "format" ? { encoding: choices.encoding } : choices;
    return this.#read({ ...source, choices: { ...kept, [option]: value || undefined } });
  }

  /** @param {Report} report @param {Doubt} doubt */
  keepReading(report, doubt) {
    this.editor.edit(this.editor.doc, { report: withDoubtSettled(report, doubt) });
  }

  /** A file that the server has read already. @param {ReadResult} result */
  adopt(result) {
    return this.#run({ name: "the file", data: null, choices: {} }, async () => result);
  }

  /** @param {Source} source */
  #read(source) {
    const { name, data, choices } = source;
    if (!data) return;
    return this.#run(source, async ({ signal, retryWhileBusy }) => {
      if (data.size > this.maxBytes) {
        throw new TaskError(
          `The limit is ${this.maxBytes.toLocaleString("en")} bytes; it has ${data.size.toLocaleString("en")}. ${WITHOUT_LIMITS}`,
        );
      }
      if (!this.formats.csv) this.formats = (await this.server.json("formats", {}, undefined, signal)).formats;
      return retryWhileBusy(() => this.server.json("read", { ...choices, name: name || null, soft: 1 }, data, signal));
    });
  }

  /** @param {Source} source @param {(task: Task) => Promise<ReadResult>} getResult */
  async #run(source, getResult) {
    const { store } = this;
    const name = source.name || "the pasted text";
    store.set({ incoming: source });
    const description = { kind: "opening", label: `Reading ${name}…`, failure: `Could not open ${name}.` };
    const outcome = await runTask(store, description, async (task) => {
      try {
        await this.#show(source, await getResult(task), task);
        // On a phone the open card takes half the screen, so it opens only for a doubt.
        const { report, card } = store.state;
        store.set({ refusal: null, card: onPhone() && !report?.doubts.length ? card : "open" });
      } catch (error) {
        if (!(error instanceof ServerError && error.status === "refused")) throw error;
        store.set({ refusal: { source, message: error.message }, card: "open" });
      }
    });
    const { incoming } = store.state;
    if (incoming === source) store.set({ incoming: null });
    const readAnotherWay = incoming !== source && incoming?.data === source.data;
    if (outcome !== "superseded" || readAnotherWay) return;
    const topic = `unread ${name}`;
    const run = () => {
      store.dismiss(topic);
      this.#run(source, getResult);
    };
    store.warn(topic, `You opened something else while ${name} was being read.`, [{ label: "Open it now", run }]);
  }

  /** @param {Source} source @param {ReadResult} result @param {Task} task */
  async #show(source, result, task) {
    const { editor, store } = this;
    const own = result.format === "document";
    const again = source.data !== null && store.state.report?.source.data === source.data;
    const read = documentOfResult(result);
    const inPlace = again && withPositionsOf(read, editor.doc);
    const placed = inPlace || (await withPositions({ ...read, nodes: rescaled(read.nodes, own) }, task));
    task.signal.throwIfAborted();
    const doc = { ...placed, title: read.title || (source.data ? source.name.replace(EXTENSION, "") : "") };
    // The drawing is read from the store only now, because the visitor may have edited it in the meantime.
    const { report: earlier, doc: drawn } = store.state;
    if (!again || !earlier) {
      const report = own && !result.notices.length ? null : reportOf(source, result, doc);
      return editor.open(doc, { own: source.data !== null, report, view: this.viewFor(doc) });
    }
    const chosen = chosenProblem(earlier, drawn, doc);
    const merged = withProblem(doc, chosen);
    const report = reportOf(source, result, merged, { settled: earlier.settled, chosen });
    editor.edit(merged, { selection: NO_SELECTION, report });
    if (!inPlace) editor.dispatchEvent(new Event("rearrange"));
    if (earlier.opened && !sameStructure(earlier.opened, drawn))
      store.notify({ topic: "edit", text: "The new reading replaced your edits. Undo brings them back." });
  }
}
