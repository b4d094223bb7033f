// All changes to the document go through here, so that undo, autosave and the replay's position stay right.

import { freshSlot } from "../model/drawing-store.js";
import { NO_SELECTION, withProblem } from "../model/edits.js";
import { describes, graphOf } from "../model/graph.js";
import { History } from "../model/history.js";
import { DEFAULT_VIEW, selectionIn, withSelection } from "../model/view.js";
import { NEW_ATTEMPT, NEW_QUIZ, NO_RESULT } from "./store.js";
import { supersedeTasks } from "./tasks.js";

/**
 * @import { Doc, Problem } from "../model/document.js"
 * @import { Selection } from "../model/edits.js"
 * @import { Report } from "../model/import-report.js"
 * @import { Slot } from "../model/drawing-store.js"
 * @import { View } from "../model/view.js"
 * @import { Store } from "./store.js"
 * @typedef {{doc: Doc, selection: Selection, slot: Slot, own: boolean, report: Report | null}} Snapshot
 */

/** The topics of the notices that are dismissed when another drawing opens. */
const ABOUT_ONE_DRAWING = ["practice", "edit", "slides", "export"];

/**
 * Events: "leave" before another drawing replaces this one, and "open" after; "rearrange" when every node has a new
 * position; "outofview" when some nodes may be out of view; "unlock" when the visitor stops practising in order to edit.
 */
export class Editor extends EventTarget {
  /** @type {History<Snapshot>} */
  history = new History();
  /** Where this drawing is saved. */
  slot = freshSlot();
  /** Whether the drawing is the visitor's own, and so is saved. An example or a link becomes so with its first edit. */
  own = false;
  #started = false;

  /** @param {Store} store */
  constructor(store) {
    super();
    this.store = store;
  }

  get doc() {
    return this.store.state.doc;
  }

  /**
   * Practice locks the graph and the problem, so that a wrong click cannot reset it. Shows a notice when it refuses.
   */
  mayEdit() {
    const { store } = this;
    if (!store.state.view.practice) return true;
    const stop = { label: "Stop practising", run: () => this.dispatchEvent(new Event("unlock")) };
    store.notify({ topic: "practice", text: "The exercise cannot be changed while you practise.", actions: [stop] });
    return false;
  }

  /** Whether a document has another graph or problem, not just other positions, title or note. @param {Doc} doc */
  #changesProblem(doc) {
    return !describes(graphOf(this.doc), doc) || doc.problem !== this.doc.problem;
  }

  /** @param {Snapshot | undefined} snapshot */
  #mayRestore(snapshot) {
    return !snapshot || !this.#changesProblem(snapshot.doc) || this.mayEdit();
  }

  /**
   * @param {Doc} doc
   * @param {{selection?: Selection, undoGroup?: unknown, report?: Report | null}} options edits of one `undoGroup` undo as one
   */
  edit(doc, { selection = this.store.state.selection, undoGroup, report = this.store.state.report } = {}) {
    if (doc === this.doc && report === this.store.state.report) return;
    if (this.#changesProblem(doc) && !this.mayEdit()) return;
    this.history.record(this.#snapshot(), undoGroup);
    this.own = true;
    this.#show(doc, selection);
    this.store.set({ report });
  }

  /** @param {Partial<Problem>} changes @param {unknown} [undoGroup] */
  setProblem(changes, undoGroup) {
    this.edit(withProblem(this.doc, changes), { undoGroup });
  }

  /**
   * Shows another drawing. The current one stays saved, and undo returns to it.
   * @param {Doc} doc @param {{view?: View, slot?: Slot, own?: boolean, report?: Report | null}} options
   */
  open(doc, { view = DEFAULT_VIEW, slot = freshSlot(), own = false, report = null } = {}) {
    if (this.#started) this.history.record(this.#snapshot());
    this.#started = true;
    this.#switchTo({ doc, selection: selectionIn(view, doc), slot, own, report }, withSelection(view, NO_SELECTION));
  }

  undo() {
    if (this.#mayRestore(this.history.past.at(-1))) this.#restore(this.history.undo(this.#snapshot()));
  }

  /** Undoes the last edit, and removes it from the redo history. */
  retract() {
    this.undo();
    this.history.future.pop();
  }

  redo() {
    if (this.#mayRestore(this.history.future.at(-1))) this.#restore(this.history.redo(this.#snapshot()));
  }

  /** @returns {Snapshot} */
  #snapshot() {
    const { doc, selection, report } = this.store.state;
    return { doc, selection, report, slot: this.slot, own: this.own };
  }

  /** @param {Snapshot | undefined} snapshot */
  #restore(snapshot) {
    if (!snapshot) return;
    if (snapshot.slot !== this.slot) return this.#switchTo(snapshot, DEFAULT_VIEW);
    const before = new Set(this.doc.nodes);
    this.#show(snapshot.doc, snapshot.selection);
    this.store.set({ report: snapshot.report });
    // Undoing a layout moves every node, perhaps out of view.
    if (before.size > 1 && !snapshot.doc.nodes.some((node) => before.has(node)))
      this.dispatchEvent(new Event("outofview"));
  }

  /** @param {Snapshot} snapshot @param {View} view */
  #switchTo({ doc, selection, slot, own, report }, view) {
    supersedeTasks(this.store, "opening", "arranging");
    this.dispatchEvent(new Event("leave"));
    for (const topic of ABOUT_ONE_DRAWING) this.store.dismiss(topic);
    this.slot = slot;
    this.own = own;
    const idle = { playing: false, hover: null, newEdge: null, animatedNodes: null, moving: null, quiz: NEW_QUIZ };
    // The problem is copied, so that even the same drawing is solved again.
    this.store.set({
      doc: { ...doc, problem: { ...doc.problem } },
      selection,
      reading: false,
      report,
      view,
      solved: NO_RESULT,
      attempt: NEW_ATTEMPT,
      ...idle,
    });
    this.dispatchEvent(new Event("open"));
  }

  /** @param {Doc} doc @param {Selection} selection */
  #show(doc, selection) {
    const { store } = this;
    if (this.#changesProblem(doc)) {
      store.set({ playing: false, hover: null, newEdge: null });
      store.setView({ step: null, greedyStep: null, rank: 0 });
    }
    store.set({ doc, selection, animatedNodes: null });
  }
}
