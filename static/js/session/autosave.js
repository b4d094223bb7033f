// Saves the visitor's drawing soon after each edit, and at once when the page or the drawing is left.

import { downloadDocument } from "./download.js";

/**
 * @import { DrawingStore } from "../model/drawing-store.js"
 * @import { Editor } from "./editor.js"
 * @import { State } from "./store.js"
 */

const TAB_KEY = "branchocracy.tab";
/** With up to this many nodes and edges, saving is quick enough to do after every edit. */
const SMALL = 1000;
const PAUSE = 500;

/** The id of the drawing that this tab showed last. */
export function tabDrawing() {
  try {
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    return null;
  }
}

/** @param {Editor} editor @param {DrawingStore} drawingStore */
export function keepSaved(editor, drawingStore) {
  const { store } = editor;
  /** @type {Pick<State, "doc" | "report"> | null} */
  let saved = null;
  /** The slots whose latest version exists only in this page's memory. */
  const unsaved = new Set();
  let timer = 0;

  function remember() {
    try {
      if (editor.slot.id) sessionStorage.setItem(TAB_KEY, editor.slot.id);
    } catch {
      // Without it a reload opens the newest drawing, which is nearly always this one.
    }
  }

  function save() {
    clearTimeout(timer);
    const [{ slot, own }, { doc, report }] = [editor, store.state];
    const unchanged = doc === saved?.doc && report === saved.report;
    if (!own || unchanged || (!doc.nodes.length && !slot.id)) return;
    try {
      if (drawingStore.save(slot, doc, report)) {
        store.warn("split", "Another tab changed this drawing too. Both versions are kept, under Drawings.");
      }
      saved = { doc, report };
      unsaved.delete(slot);
      store.dismiss("autosave");
      remember();
    } catch {
      if (unsaved.has(slot)) return;
      unsaved.add(slot);
      store.warn("autosave", "This browser’s storage is full or blocked, so the drawing is not being saved.", [
        { label: "Save as a file", run: () => downloadDocument(editor.doc) },
      ]);
    }
  }

  store.watch(
    ({ doc, report, moving }) => [doc, report, moving],
    ({ doc, moving }) => {
      clearTimeout(timer);
      if (!moving && doc.nodes.length + doc.edges.length <= SMALL) save();
      else timer = setTimeout(save, PAUSE);
    },
  );
  editor.addEventListener("leave", save);
  editor.addEventListener("open", () => {
    saved = editor.slot.id && !unsaved.has(editor.slot) ? store.state : null;
    remember();
  });
  document.addEventListener("visibilitychange", save);
  addEventListener("pagehide", save);
  addEventListener("beforeunload", (event) => {
    save();
    if (unsaved.size) event.preventDefault();
  });
}
