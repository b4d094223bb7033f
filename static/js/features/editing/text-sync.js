// Keeps the Text tab's edge list and the drawing in sync, in both directions.

import { withNewNodesPlaced } from "../../layout/place-new-nodes.js";
import { withAppearanceKept } from "../../model/appearance.js";
import { fromJson, isPlaced } from "../../model/document.js";
import { toEdgeList } from "../../model/edge-list.js";
import { NO_SELECTION, withGraph } from "../../model/edits.js";
import { sameStructure } from "../../model/graph.js";
import { LiveQuery } from "../../session/live-query.js";
import { withPositions } from "../../session/run-layout.js";
import { pause } from "../../session/server.js";
import { TaskError } from "../../session/tasks.js";
import { clearUnsentText, loadUnsentText, saveUnsentText } from "./unsent-text.js";

/**
 * @import { EdgeAppearance } from "../../model/appearance.js"
 * @import { Doc, Node, Problem } from "../../model/document.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Server } from "../../session/server.js"
 */

/** A long text is sent only when the typing pauses, because processing the reply blocks the page. */
const LONG_TEXT = { characters: 30_000, pause: 700 };

export class TextSync {
  /** Why the text could not be applied to the drawing. @type {{message: string, line?: number} | null} */
  failure = null;
  /** The text, and the structure that it was written for or last turned into. */
  #text = "";
  /** @type {Doc | null} */
  #basis = null;
  /**
   * The nodes that were deleted from the text, so that retyping a line restores their positions and colours.
   * @type {Map<string, Node>}
   */
  #deletedNodes = new Map();
  /** @type {Map<string, EdgeAppearance>} */
  #deletedEdges = new Map();
  /** The problem before the text lost one of its roots, and after. @type {{was: Problem, became: Problem} | null} */
  #rootLoss = null;
  /** Text that was sent to the importer. When a drawing replaces it, there is no need to offer it back. */
  #handedOver = "";
  #run = Symbol();
  /** The edge list that was last built, and its document. @type {{doc: Doc, list: string} | null} */
  #cachedList = null;
  /** @type {LiveQuery<Doc>} */
  #query;

  /** @param {Editor} editor @param {Server} server */
  constructor(editor, server) {
    this.editor = editor;
    this.server = server;
    this.#query = new LiveQuery(({ status, value }, error) => {
      if (status === "pending") return;
      const waiting =
        error?.status === "refused" ? "" : " Your text is kept, and will be read when the server answers.";
      this.failure = error ? { message: error.message + waiting, line: error.line } : null;
      if (value && this.#isCurrent()) this.#apply(value);
      editor.store.set({});
    });
    editor.addEventListener("leave", () => {
      this.#deletedNodes.clear();
      this.#deletedEdges.clear();
    });
    editor.store.watch(
      ({ doc }) => [doc],
      () => this.failure && !this.#isCurrent() && this.#offerTextBack(),
    );
  }

  #offerTextBack() {
    const [text, { store }] = [this.#text, this.editor];
    const run = () => {
      store.dismiss("text");
      store.setView({ tab: "text" });
      this.type(text);
    };
    this.#query.stop();
    this.failure = null;
    if (text === this.#handedOver) return;
    store.warn("text", "The drawing has replaced text that could not be read.", [
      { label: "Bring the text back", run },
    ]);
  }

  #isCurrent() {
    return this.#basis !== null && sameStructure(this.#basis, this.editor.doc);
  }

  /** The drawing's own edge list. */
  #list() {
    const { doc } = this.editor;
    if (!this.#cachedList || !sameStructure(this.#cachedList.doc, doc))
      this.#cachedList = { doc, list: toEdgeList(doc) };
    return this.#cachedList.list;
  }

  /** What was typed, for as long as the drawing has not been edited since. */
  get text() {
    if (!this.#isCurrent()) {
      this.#query.stop();
      this.#basis = this.editor.doc;
      this.#text = this.#list();
      this.failure = null;
    }
    return this.#text;
  }

  handOver() {
    this.#handedOver = this.#text;
    return this.#text;
  }

  /** Ends the undo group: the typing so far is undone as one edit. */
  endUndoGroup() {
    this.#run = Symbol();
  }

  /** @param {string} text */
  type(text) {
    saveUnsentText(text, this.#list());
    this.#text = text;
    this.#basis = this.editor.doc;
    this.#query.ask(async (signal) => {
      if (text.length > LONG_TEXT.characters) await pause(LONG_TEXT.pause, signal);
      const { document } = await this.server.json("read", { format: "text", soft: 1 }, text, signal);
      const merged = this.#merged(fromJson(document));
      return withPositions(merged, { signal, progress() {} }).catch((error) => {
        if (!(error instanceof TaskError)) throw error;
        return { ...merged, nodes: withNewNodesPlaced(merged) };
      });
    });
  }

  /** Restores text that had not been applied to the drawing when the page was reloaded. */
  restoreUnsentText() {
    const text = loadUnsentText(() => this.#list());
    if (text === null) return;
    this.type(text);
    this.editor.store.setView({ tab: "text" });
  }

  /** The typed graph, with the positions and the order that its nodes have in the drawing. @param {Doc} typed */
  #merged(typed) {
    const { doc } = this.editor;
    const [before, after] = [new Set(doc.nodes.map(({ id }) => id)), new Set(typed.nodes.map(({ id }) => id))];
    const gone = doc.nodes.filter(({ id }) => !after.has(id));
    const added = typed.nodes.filter(({ id }) => !before.has(id));
    for (const node of gone) this.#deletedNodes.set(node.id, node);
    const kept = doc.nodes.filter(({ id }) => after.has(id));
    /** @param {Node} node */
    const isClear = ({ x, y }) => kept.every((other) => Math.hypot(other.x - x, other.y - y) > 60);
    const placed = added.map((node) => {
      // If one name replaces one other, a node is being renamed, or a name is being typed letter by letter.
      const earlier = this.#deletedNodes.get(node.id) ?? (added.length === 1 && gone.length === 1 ? gone[0] : node);
      return isPlaced(earlier) && isClear(earlier) ? { ...earlier, id: node.id } : { ...earlier, ...node };
    });
    return withGraph(doc, [...kept, ...placed], typed.edges);
  }

  /** @param {Doc} read */
  #apply(read) {
    const { editor } = this;
    clearUnsentText();
    if (sameStructure(read, editor.doc)) return;
    // Nodes may have been dragged while the text was being read.
    const now = new Map(editor.doc.nodes.map((node) => [node.id, node]));
    const nodes = read.nodes.map((node) => now.get(node.id) ?? node);
    const was = this.#rootLoss?.became === editor.doc.problem ? this.#rootLoss.was : editor.doc.problem;
    const edges = withAppearanceKept(read.edges, editor.doc.edges, this.#deletedEdges);
    const doc = withGraph({ ...editor.doc, problem: was }, nodes, edges);
    this.#rootLoss = doc.problem === was ? null : { was, became: doc.problem };
    editor.edit(doc, { selection: NO_SELECTION, undoGroup: this.#run });
    this.#basis = editor.doc;
    if (nodes.length !== now.size || nodes.some(({ id }) => !now.has(id))) editor.dispatchEvent(new Event("outofview"));
  }
}
