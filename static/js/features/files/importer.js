// Sends files and pasted text to the server's readers. The drawing changes only if the whole import succeeds.

import { rescaled } from "../../layout/spacing.js";
import { NO_SELECTION, withProblem } from "../../model/edits.js";
import { sameStructure } from "../../model/graph.js";
import { nameOf, reportOf, TABLE_FORMATS, withDoubtSettled } from "../../model/import-report.js";
import { dataLength, withNodeData } from "../../model/node-data.js";
import { chosenProblem, documentOfResult, withDataOf, withPositionsOf } from "../../model/reimport.js";
import { withPositions } from "../../session/run-layout.js";
import { ServerError } from "../../session/server.js";
import { runTask, TaskError } from "../../session/tasks.js";
import { onPhone } from "../reading/reading.js";
import { chooseColumns } from "./column-dialog.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Doubt, Preview, ReadResult, Report, Source } from "../../model/import-report.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Server } from "../../session/server.js"
 * @import { Task } from "../../session/tasks.js"
 */

const WITHOUT_LIMITS =
  "`branchocracy solve FILE -o answer.html` has no such limit, and writes a page with the answer's tree.";
const EXTENSION = /\.\w+(\.gz)?$/i;
/** A larger table that reads as a graph with no doubt is not sent a second time to be tried as node data. */
const MAX_BYTES_TO_TRY = 1 << 20;

export class Importer {
  /** The last table that was added to the nodes. @type {{data: Blob | null, before: Doc, after: Doc} | null} */
  #added = null;
  /** Format names and their labels. @type {Record<string, string>} */
  formats = {};

  /**
   * @param {Editor} editor @param {Server} server @param {{body_bytes: number, data_length: number}} limits
   * @param {(doc: Doc) => View} viewFor
   */
  constructor(editor, server, limits, viewFor) {
    this.viewFor = viewFor;
    this.editor = editor;
    this.store = editor.store;
    this.server = server;
    this.maxBytes = limits.body_bytes;
    this.maxDataLength = limits.data_length;
    editor.addEventListener("leave", () => this.store.set({ refusal: null, card: "folded" }));
  }

  /** @param {Blob} data @param {string} name "" for pasted text */
  read(data, name) {
    return this.readAs({ name, data, choices: {} }, true);
  }

  /**
   * A table's first cells, and the result of reading it with the source's choices.
   * @param {Source} source @param {boolean} asNodeData @param {AbortSignal} signal @returns {Promise<Preview>}
   */
  preview({ name, data, choices }, asNodeData, signal) {
    const graph = asNodeData && { nodes: this.editor.doc.nodes.map(({ id }) => id) };
    const body = new Blob([graph ? `${JSON.stringify({ graph })}\n` : "", data ?? ""]);
    return this.server.json(graph ? "node-data" : "table", { ...choices, name: name || null, soft: 1 }, body, signal);
  }

  /** Gives the nodes their rows, in one step of undo. @param {Source} source @param {Preview} preview */
  addNodeData(source, { result, roles }) {
    const { editor, store } = this;
    const { data = {}, columns = [], summary, complete, doubts = [] } = result;
    // Choosing other columns of the same table replaces its data.
    const before =
      this.#added?.data === source.data && this.#added.after === editor.doc ? this.#added.before : editor.doc;
    const after = withNodeData(before, data, columns[roles.color ?? -1] ?? "");
    const tooLong = `The limit is ${this.maxDataLength.toLocaleString("en")} characters in the nodes' data (data_length).`;
    const refusal = result.refusal ?? (dataLength(after) > this.maxDataLength && tooLong);
    const actions = [{ label: "Choose columns", run: () => chooseColumns(this, source, "nodes") }];
    if (refusal) return store.warn("edit", `Could not add ${nameOf(source)} to the nodes. ${refusal}`, actions);
    editor.edit(after);
    store.set({ card: store.state.card === "open" ? "folded" : store.state.card });
    this.#added = { data: source.data, before, after };
    if (store.state.refusal?.source.data === source.data) store.set({ refusal: null });
    const coloring = after.colorBy && `The nodes are coloured by “${after.colorBy}”. Links include only this column.`;
    const text = [`Added ${nameOf(source)} as node data.`, summary, ...doubts, coloring].join(" ");
    store.notify({ topic: "edit", text, actions, tone: complete && !doubts.length ? undefined : "warning" });
  }

  /** The settings for a file, including those of a request that is still running. @param {Source} source */
  settingsFor(source) {
    const { incoming } = this.store.state;
    return (incoming?.data === source.data ? incoming : source).choices;
  }

  /** @param {Source} source @param {string} option @param {string} value "" leaves it to the reader */
  readAgain(source, option, value) {
    const choices = this.settingsFor(source);
    // Columns and the like belong to one format, and cells to one sheet.
    const isChosenTable = option === "pick" && (choices.skip || choices.corner || choices.labels || choices.target);
    const kept = option === "format" || isChosenTable ? { encoding: choices.encoding } : choices;
    return this.readAs({ ...source, choices: { ...kept, [option]: value || undefined } });
  }

  /** @param {Report} report @param {Doubt} doubt */
  keepReading(report, doubt) {
    this.editor.edit(this.editor.doc, { report: withDoubtSettled(report, doubt) });
  }

  /** A file that the server has read already. @param {ReadResult} result */
  adopt(result) {
    return this.#run({ name: "the file", data: null, choices: {} }, async () => result);
  }

  /** @param {Source} source @param {boolean} mayBeNodeData */
  readAs(source, mayBeNodeData = false) {
    const { name, data, choices } = source;
    if (!data) return;
    return this.#run(source, async ({ signal, retryWhileBusy }) => {
      if (data.size > this.maxBytes) {
        throw new TaskError(
          `The limit is ${this.maxBytes.toLocaleString("en")} bytes; it has ${data.size.toLocaleString("en")}. ${WITHOUT_LIMITS}`,
        );
      }
      if (!this.formats.csv) this.formats = (await this.server.json("formats", {}, undefined, signal)).formats;
      /** @returns {Promise<ReadResult>} */
      const ask = () => this.server.json("read", { ...choices, name: name || null, soft: 1 }, data, signal);
      const reading = retryWhileBusy(ask);
      const mayBeTable = await reading.then(
        ({ format, doubts }) => TABLE_FORMATS.includes(format) && (doubts.length > 0 || data.size <= MAX_BYTES_TO_TRY),
        (error) => error.status === "refused",
      );
      if (!mayBeNodeData || !mayBeTable || !this.editor.doc.nodes.length) return reading;
      // A file that cannot be tried as node data is simply a graph.
      const preview = await retryWhileBusy(() => this.preview(source, true, signal)).catch(() => null);
      signal.throwIfAborted();
      if (!preview?.result.likely) return reading;
      this.addNodeData(source, preview);
      return null;
    });
  }

  /** @param {Source} source @param {(task: Task) => Promise<ReadResult | null>} getResult null if there is no graph to show */
  async #run(source, getResult) {
    const { store } = this;
    const name = nameOf(source);
    store.set({ incoming: source });
    const description = { kind: "opening", label: `Reading ${name}…`, failure: `Could not open ${name}.` };
    const outcome = await runTask(store, description, async (task) => {
      try {
        const result = await getResult(task);
        if (!result) return;
        await this.#show(source, result, task);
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
    const merged = withProblem(withDataOf(doc, drawn), chosen);
    const report = reportOf(source, result, merged, { settled: earlier.settled, chosen });
    editor.edit(merged, { selection: NO_SELECTION, report });
    if (!inPlace) editor.dispatchEvent(new Event("rearrange"));
    if (earlier.opened && !sameStructure(earlier.opened, drawn))
      store.notify({ topic: "edit", text: "The new reading replaced your edits. Undo brings them back." });
  }
}
