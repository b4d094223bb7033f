// Files and pasted text go to the server's readers. The drawing changes only once all has gone well.

import { rescaled } from "../layout/spacing.js";
import { fromJson } from "../model/document.js";
import { NO_SELECTION } from "../model/edits.js";
import { withPositions } from "./arranging.js";
import { ServerError } from "./server.js";
import { runTask, TaskError } from "./tasks.js";
/**
 * @import { Editor } from "./editor.js"
 * @import { Server } from "./server.js"
 * @import { Task } from "./tasks.js"
 * @typedef {{document: unknown, notices: string[], format: string, weight: string | null, weight_choices: string[],
 *   zeros: string | null}} Reading
 * @typedef {{format?: string, weight?: string, zeros?: string, encoding?: string}} Choices
 * @typedef {{name: string, data: Blob | null, choices: Choices, reading?: Reading, error?: string}} Report
 */

export class Importer {
  /** The last import, for the card that shows its guesses. @type {Report | null} */
  report = null;
  /** Format names and their labels. @type {Record<string, string>} */
  formats = {};

  /** @param {Editor} editor @param {Server} server @param {number} mostBytes */
  constructor(editor, server, mostBytes) {
    this.editor = editor;
    this.server = server;
    this.mostBytes = mostBytes;
    editor.addEventListener("leave", () => this.setReport(null));
  }

  /** @param {Report | null} report */
  setReport(report) {
    this.report = report;
    this.editor.store.set({});
  }

  /** @param {Blob} data @param {string} name "" for pasted text @param {Choices} choices */
  read(data, name, choices = {}) {
    const shown = name || "The pasted text";
    const again = this.report?.data === data && Boolean(this.report.reading);
    return runTask(
      this.editor.store,
      `Reading ${name || "the pasted text"}…`,
      `${shown} could not be opened.`,
      async (task) => {
        if (data.size > this.mostBytes) {
          throw new TaskError(
            `The limit is ${this.mostBytes.toLocaleString("en")} bytes; it has ${data.size.toLocaleString("en")}.`,
          );
        }
        if (!this.formats.csv) this.formats = (await this.server.json("formats", {}, undefined, task.signal)).formats;
        try {
          const reading = await task.patiently(() =>
            this.server.json("read", { name: name || null, ...choices, soft: 1 }, data, task.signal),
          );
          await this.#open({ name, data, choices, reading }, reading, task, again);
        } catch (error) {
          if (!(error instanceof ServerError && error.status === "refused")) throw error;
          this.setReport({
            name,
            data,
            choices,
            reading: again ? this.report?.reading : undefined,
            error: error.message,
          });
        }
      },
    );
  }

  /** A file that the server has read already. @param {Reading} reading */
  adopt(reading) {
    return runTask(this.editor.store, "Opening the file…", "The file could not be opened.", (task) =>
      this.#open({ name: "the file", data: null, choices: {}, reading }, reading, task, false),
    );
  }

  /** @param {Report} report @param {Reading} reading @param {Task} task @param {boolean} again */
  async #open(report, reading, task, again) {
    const { editor } = this;
    const read = fromJson(reading.document);
    const title = read.title || (report.data ? report.name.replace(/\.\w+$/, "") : "");
    const doc = await withPositions(
      { ...read, title, nodes: rescaled(read.nodes, reading.format === "document") },
      task,
    );
    if (again) {
      editor.edit(doc, { selection: NO_SELECTION });
      editor.dispatchEvent(new Event("rearrange"));
    } else {
      editor.open(doc, { own: report.data !== null });
    }
    this.setReport(reading.format === "document" && !reading.notices.length ? null : report);
  }
}
