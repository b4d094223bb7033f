// Back and Forward. Each opened drawing gets an entry in the browser's history, and is restored as it was left. The
// page keeps these drawings in memory. To survive a reload, an entry also names its saved drawing or holds a small
// unsaved one.

import { fromJson, toJson } from "../../model/document.js";
import { slotOf } from "../../model/drawing-store.js";
import { doubtsFromJson, doubtsToJson } from "../../model/import-report.js";
import { viewFromJson, viewToJson, withSelection } from "../../model/view.js";
import { supersedeTasks } from "../../session/tasks.js";

/**
 * @import { DrawingStore, Slot } from "../../model/drawing-store.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { State } from "../../session/store.js"
 * @typedef {{visit: string, drawing: string | null, own: boolean, document: unknown, doubts: unknown, view: unknown}} Entry
 * @typedef {Pick<State, "doc" | "view" | "report" | "quiz" | "attempt"> & {own: boolean}} SavedView
 */

/** Nodes and edges. Browsers limit an entry's size. */
const MAX_IN_ENTRY = 1000;

export class PageNavigation {
  /** @type {Map<string, Slot>} */
  #slots = new Map();
  /** @type {WeakMap<Slot, SavedView>} */
  #left = new WeakMap();
  /** The addresses of opened links and examples. @type {WeakMap<Slot, string>} */
  #addresses = new WeakMap();
  /** The id of the history entry for the drawing on screen. */
  #visit = "";
  #returning = false;

  /** @param {Editor} editor @param {DrawingStore} drawingStore @param {string} base @param {() => void} openAddress */
  constructor(editor, drawingStore, base, openAddress) {
    this.editor = editor;
    this.drawingStore = drawingStore;
    this.base = base;
    editor.addEventListener("leave", () => this.#leave());
    editor.addEventListener("open", () => this.#arrive());
    editor.store.watch(
      () => [editor.own, editor.slot.id],
      () => this.#updateEntry(),
    );
    addEventListener("beforeunload", () => this.#updateEntry());
    addEventListener("popstate", ({ state }) => {
      // What is being typed belongs to the drawing that is left.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      supersedeTasks(editor.store, "opening");
      if (state?.visit && this.#returnTo(state)) return;
      history.replaceState(null, "");
      openAddress();
    });
  }

  /**
   * Opens the entry's drawing, if Back or Forward has loaded the page again, or an exercise is reloaded.
   * @returns {boolean} whether it did
   */
  resume() {
    const [loading] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const entry = history.state;
    if (!entry?.visit) return false;
    const isExercise = entry.document && entry.view.practice;
    return (loading?.type === "back_forward" || (loading?.type === "reload" && isExercise)) && this.#returnTo(entry);
  }

  /** Gives what was just opened its address. @param {string} address */
  setAddress(address) {
    this.#addresses.set(this.editor.slot, address);
    history.replaceState(history.state, "", address);
  }

  #leave() {
    const { slot, own, store } = this.editor;
    const { doc, view, selection, report, quiz, attempt } = store.state;
    this.#left.set(slot, { doc, view: withSelection(view, selection), report, quiz, attempt, own });
    this.#updateEntry();
  }

  #arrive() {
    const { slot } = this.editor;
    // The browser has made the entry already for the page's first drawing, and for a link put in the address bar.
    const hasEntry = this.#returning || !this.#visit || !history.state?.visit;
    if (!hasEntry) history.pushState(null, "", this.#addresses.get(slot) ?? this.base);
    this.#addresses.set(slot, location.href);
    this.#visit = history.state?.visit ?? Math.random().toString(36).slice(2);
    this.#slots.set(this.#visit, slot);
    this.#writeEntry();
  }

  #updateEntry() {
    if (history.state?.visit === this.#visit) this.#writeEntry();
  }

  #writeEntry() {
    const { slot, own, store } = this.editor;
    const { doc, view, report } = store.state;
    const held = !slot.id && doc.nodes.length + doc.edges.length <= MAX_IN_ENTRY;
    /** @type {Entry} */
    const entry = {
      visit: this.#visit,
      drawing: slot.id,
      own,
      document: held ? toJson(doc) : null,
      doubts: doubtsToJson(report),
      view: viewToJson(view),
    };
    // Once a drawing is the visitor's own, a reload has to bring it back, not the link or example it began as.
    history.replaceState({ ...history.state, ...entry }, "", own ? this.base : location.href);
  }

  /** @param {Entry} entry @returns {boolean} whether there was anything to return to */
  #returnTo(entry) {
    const { editor } = this;
    const slot = this.#slots.get(entry.visit);
    if (slot === editor.slot) {
      this.#visit = entry.visit;
      this.#writeEntry();
      return true;
    }
    const left = slot && this.#left.get(slot);
    const view = left?.view ?? viewFromJson(entry.view);
    const saved = this.drawingStore.list().find(({ id }) => id === (slot?.id ?? entry.drawing));
    // The drawing may have been edited since, under another entry or in another tab.
    const isNewer = saved && slotOf(saved).revision !== slot?.revision;
    editor.store.dismiss("kept");
    this.#returning = true;
    try {
      if (isNewer && saved.doc) {
        editor.open(saved.doc, { slot: slotOf(saved), own: true, report: saved.report, view: { ...view, step: null } });
      } else if (left) {
        editor.open(left.doc, { ...left, slot });
        editor.store.set({ quiz: left.quiz, attempt: left.attempt });
      } else if (entry.document) {
        editor.open(fromJson(entry.document), { view, own: entry.own, report: doubtsFromJson(entry.doubts) });
      } else {
        return false;
      }
      return true;
    } finally {
      this.#returning = false;
    }
  }
}
