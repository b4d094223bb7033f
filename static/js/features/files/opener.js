// What the page opens with, and the ways to open something else: links, examples, saved drawings, exercises.

import { emptyDocument, fromJson, spans } from "../../model/document.js";
import { slotOf } from "../../model/drawing-store.js";
import { withProblem } from "../../model/edits.js";
import { graphOf } from "../../model/graph.js";
import { decodeLink, LinkError } from "../../model/link.js";
import { asExample } from "../../model/note.js";
import { DEFAULT_VIEW } from "../../model/view.js";
import { isDense } from "../../scene/detail.js";
import { tabDrawing } from "../../session/autosave.js";
import { pageAddress } from "../../session/boot.js";
import { downloadText } from "../../session/download.js";
import { withPositions } from "../../session/run-layout.js";
import { runTask } from "../../session/tasks.js";
import { opensForReading } from "../reading/reading.js";
import { PageNavigation } from "./navigation.js";
/**
 * @import { Doc } from "../../model/document.js"
 * @import { View } from "../../model/view.js"
 * @import { Drawing, DrawingStore } from "../../model/drawing-store.js"
 * @import { Boot } from "../../session/boot.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Importer } from "./importer.js"
 * @import { Server } from "../../session/server.js"
 */

export class Opener {
  /**
   * @param {Editor} editor
   * @param {DrawingStore} drawingStore
   * @param {Server} server
   * @param {Boot} boot
   * @param {(doc: Doc) => View} viewFor
   */
  constructor(editor, drawingStore, server, boot, viewFor) {
    this.viewFor = viewFor;
    this.editor = editor;
    this.store = editor.store;
    this.drawingStore = drawingStore;
    this.server = server;
    this.boot = boot;
    this.navigation = new PageNavigation(editor, drawingStore, boot.base, () =>
      location.hash ? this.#openLink() : location.reload(),
    );
  }

  /** @param {Importer} importer */
  async start(importer) {
    const { boot } = this;
    if (boot.error) this.store.warn("open", boot.error);
    if (this.navigation.resume() || (await this.#openLink(boot.link))) return;
    if (boot.example) return this.#showExample(boot.example);
    const drawings = this.drawingStore.list();
    const ofThisTab = drawings.find(({ id, doc }) => doc && id === tabDrawing());
    if (boot.opened && !ofThisTab) return importer.adopt(boot.opened);
    const own = ofThisTab ?? drawings.find(({ doc }) => doc);
    if (own) this.openDrawing(own);
    else this.#showExample(boot.welcome);
    const damaged = drawings.find(({ doc }) => !doc);
    if (!damaged) return;
    this.store.warn(
      "damaged",
      "A saved drawing is damaged and cannot be opened. It is kept as it is, under Drawings.",
      [{ label: "Download it", run: () => downloadText("damaged-drawing.txt", damaged.raw, "text/plain") }],
    );
  }

  /**
   * @param {string} [stored] a short link's fragment, which is used if the address has none
   * @returns {Promise<boolean>} whether a link was opened, or something else in its place
   */
  async #openLink(stored) {
    const fragment = location.hash.slice(1) || stored;
    if (!fragment) return false;
    try {
      const { doc, view, report } = await decodeLink(fragment, this.boot.limits, this.boot.notes);
      const description = { kind: "opening", label: "Opening the link…", failure: "The link could not be opened." };
      const outcome = await runTask(this.store, description, async (task) => {
        this.editor.open(await withPositions(doc, task), { view, report });
        this.store.set({ reading: opensForReading() });
      });
      this.store.dismiss("open");
      if (outcome === "done") this.#offerWayBack();
      return outcome === "done" || outcome === "superseded";
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.store.warn("open", error.message);
      return false;
    }
  }

  #offerWayBack() {
    const drawings = this.drawingStore.list().filter(({ doc }) => doc?.nodes.length);
    const own = drawings.find(({ id }) => id === tabDrawing()) ?? drawings[0];
    if (!own) return;
    const actions = [{ label: "Go back to it", run: () => this.openDrawing(own) }];
    this.store.notify({ topic: "kept", text: "Your own drawing is kept under Drawings.", actions });
  }

  /** @param {unknown} example */
  #showExample(example) {
    const doc = asExample(fromJson(example));
    this.editor.open(doc, { view: this.viewFor(doc) });
    this.#offerWayBack();
  }

  /** @param {string} slug @param {unknown} example */
  openExample(slug, example) {
    this.#showExample(example);
    this.navigation.setAddress(pageAddress(this.boot, `examples/${slug}`));
  }

  /** @param {Drawing} drawing */
  openDrawing(drawing) {
    const { doc, report } = drawing;
    if (!doc) return;
    // A drawing that is sparse enough to have been drawn by hand comes back as it was left.
    const view = isDense(graphOf(doc)) ? this.viewFor(doc) : DEFAULT_VIEW;
    this.editor.open(doc, { slot: slotOf(drawing), own: true, report, view });
  }

  /** Keeps the problem, except for the options that refer to the old graph. */
  openBlank() {
    const [{ tab, notation }, { problem }] = [this.store.state.view, this.editor.doc];
    const mode = spans(problem) ? "arborescence" : "branching";
    this.editor.open(withProblem(emptyDocument(), { mode, objective: problem.objective }), {
      own: true,
      view: { ...DEFAULT_VIEW, notation, tab: tab === "text" ? tab : "steps" },
    });
  }

  /** @param {number} seed */
  openExercise(seed = 1 + Math.floor(Math.random() * 9999)) {
    const description = { kind: "opening", label: "Making an exercise…", failure: "No exercise could be made." };
    return runTask(this.store, description, async ({ signal }) => {
      const { document } = await this.server.json("exercise", { seed }, undefined, signal);
      signal.throwIfAborted();
      const { notation } = this.store.state.view;
      this.editor.open(fromJson(document), { view: { ...DEFAULT_VIEW, practice: true, step: 0, notation } });
      this.navigation.setAddress(this.boot.base);
    });
  }
}
