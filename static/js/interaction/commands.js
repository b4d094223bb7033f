// The edits that gestures, keys and menus all share.

import { pointAt } from "../geometry/curves.js";
import { centreOf } from "../geometry/plane.js";
import { withNewNodesPlaced } from "../layout/place-new-nodes.js";
import { parseDecimal, subtract } from "../model/decimal.js";
import {
  addEdge,
  addNode,
  extract,
  freshName,
  insert,
  isEmpty,
  moveNodes,
  NO_SELECTION,
  remove,
  renameNode,
  reverseEdges,
  reweight,
  selectionOf,
  setEdgeState,
} from "../model/edits.js";
import { graphOf } from "../model/graph.js";

/**
 * @import { Stage } from "../render/stage.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { Doc, EdgeState } from "../model/document.js"
 * @import { Editor } from "../session/editor.js"
 * @typedef {object} Prompt
 * @property {string} label
 * @property {string} value
 * @property {Point} at
 * @property {(typed: string) => string | null} commit returns what is wrong, if anything
 * @property {boolean} [offered] nobody asked for it, so it must not get in the way of drawing on
 * @property {{hint: string, open: () => void}} [next] where Tab leads
 */

const COPY_OFFSET = 48;

export class Commands {
  /** Whether the last input came from a screen, where a field would bring a keyboard up over the drawing. */
  #byTouch = false;

  /** @param {Editor} editor @param {Stage} stage @param {(prompt: Prompt) => void} ask @param {number} longestName */
  constructor(editor, stage, ask, longestName) {
    this.editor = editor;
    this.store = editor.store;
    this.stage = stage;
    this.ask = ask;
    this.longestName = longestName;
    /** @param {Event} event */
    const noteInput = (event) => {
      const kind = event instanceof PointerEvent && event.pointerType;
      this.#byTouch = kind === "touch" || (kind === "pen" && matchMedia("(pointer: coarse)").matches);
    };
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, noteInput, { capture: true });
  }

  get selection() {
    return this.store.state.selection;
  }

  /** The other direction of an edge that is drawn as undirected, or -1. @param {number} edge */
  oppositeOf(edge) {
    return this.stage.alternateView ? -1 : this.stage.scene.geometry.edgePairs.opposite(edge);
  }

  /** What is done to an undirected edge is done to both its directions. @param {Iterable<number>} edges */
  withOpposites(edges) {
    return [...new Set([...edges].flatMap((edge) => [edge, this.oppositeOf(edge)]))].filter((edge) => edge >= 0);
  }

  /** The selection as it looks. */
  get wholeSelection() {
    return selectionOf(this.selection.nodes, this.withOpposites(this.selection.edges));
  }

  /** Adds a node, and offers to name it. @param {Point | null} point null finds a free place @param {boolean} select */
  addNode(point, select) {
    const { editor, stage } = this;
    if (!editor.mayEdit()) return;
    const id = freshName(editor.doc);
    const first = editor.doc.nodes.length ? { x: Number.NaN, y: Number.NaN } : centreOf(stage.visibleArea.box);
    const added = addNode(editor.doc, { id, ...(point ?? first) });
    const doc = point ? added : { ...added, nodes: withNewNodesPlaced(added) };
    stage.fitting = false;
    const [undoGroup, node] = [Symbol(), doc.nodes.length - 1];
    editor.edit(doc, { selection: select ? selectionOf([id]) : NO_SELECTION, undoGroup });
    if (!point) stage.reveal(doc.nodes[node]);
    if (!this.#byTouch && editor.doc === doc) this.editName(node, undoGroup);
  }

  /** Turns the edge being drawn into a real one, and asks for its weight. */
  finishNewEdge() {
    const { editor, store } = this;
    const { newEdge } = store.state;
    store.set({ newEdge: null });
    if (!newEdge || newEdge.target === newEdge.from || !editor.mayEdit()) return;
    const { nodes, edges, problem } = editor.doc;
    const target = nodes[newEdge.target]?.id ?? freshName(editor.doc);
    const doc = newEdge.target < 0 ? addNode(editor.doc, { id: target, ...newEdge.to }) : editor.doc;
    const undoGroup = Symbol();
    this.stage.fitting = false;
    editor.edit(addEdge(doc, { source: nodes[newEdge.from].id, target, weight: subtract("1", problem.shift) }), {
      undoGroup,
    });
    const naming = { hint: "Tab names the node", open: () => this.editName(nodes.length, undoGroup) };
    this.editWeight(edges.length, {
      undoGroup,
      oneWay: true,
      next: newEdge.target < 0 && !this.#byTouch ? naming : undefined,
    });
  }

  /**
   * What is typed is what the drawing shows, so a shift is taken off before it is stored.
   * @param {number} edge
   * @param {{undoGroup?: unknown, oneWay?: boolean, next?: Prompt["next"]}} options `oneWay` leaves the other direction of
   *   an undirected edge as it is
   */
  editWeight(edge, { undoGroup, oneWay, next } = {}) {
    const { editor } = this;
    if (!editor.mayEdit()) return;
    const edges = oneWay ? [edge] : this.withOpposites([edge]);
    const [{ geometry, labels }, graph] = [this.stage.scene, graphOf(editor.doc)];
    this.ask({
      label: `Weight of ${edges.map((each) => graph.arrow(each)).join(" and ")}`,
      value: graph.weightText(edge).replace("−", "-"),
      at: labels.get(geometry.edgePairs.drawnAs(edge)) ?? pointAt(geometry.routes.curve(edge), 0.5),
      next,
      commit(typed) {
        const weight = parseDecimal(typed);
        if (weight === null) return `“${typed}” is not a number such as 3, -2.5 or 1e-6.`;
        const stored = subtract(weight, graph.shift);
        editor.edit(
          edges.reduce((doc, each) => reweight(doc, each, stored), editor.doc),
          { undoGroup },
        );
        return null;
      },
    });
  }

  /** @param {number} node @param {symbol} [undoGroup] the edit that has just added it, with which its naming is undone */
  editName(node, undoGroup) {
    const { editor, longestName } = this;
    if (!editor.mayEdit()) return;
    const { id } = editor.doc.nodes[node];
    this.ask({
      label: `Name of ${id}`,
      value: id,
      at: this.stage.scene.geometry.bodies[node],
      offered: Boolean(undoGroup),
      commit(typed) {
        const name = typed.trim();
        if (name === id || (undoGroup && !name)) return null;
        if (!name) return "A node needs a name.";
        if (name.length > longestName) return `The limit is ${longestName} characters in a name.`;
        if (graphOf(editor.doc).numbers.has(name)) return `Another node is already called “${name}”.`;
        editor.edit(renameNode(editor.doc, id, name), { selection: selectionOf([name]), undoGroup });
        return null;
      },
    });
  }

  editSelected() {
    const { nodes, edges } = this.selection;
    if (nodes.size + edges.size !== 1) return;
    if (nodes.size) this.editName(graphOf(this.editor.doc).number([...nodes][0]));
    else this.editWeight([...edges][0]);
  }

  deleteSelected() {
    if (!isEmpty(this.selection))
      this.editor.edit(remove(this.editor.doc, this.wholeSelection), { selection: NO_SELECTION });
  }

  /** @param {string[]} names */
  makeRoot(...names) {
    this.editor.setProblem({ roots: names });
  }

  /** @param {Iterable<number>} edges */
  reverse(edges = this.editor.doc.edges.keys()) {
    const positions = this.withOpposites(edges);
    if (positions.length) this.editor.edit(reverseEdges(this.editor.doc, positions));
  }

  /** @param {number[]} edges @param {EdgeState | null} state */
  setEdgeState(edges, state) {
    // No answer can have both directions, so only the one that is shown is required.
    const positions = state === "required" ? edges : this.withOpposites(edges);
    if (edges.length) this.editor.edit(setEdgeState(this.editor.doc, positions, state));
  }

  selectAll() {
    const { doc } = this.editor;
    this.store.set({ selection: selectionOf(graphOf(doc).names, doc.edges.keys()) });
  }

  /** @param {number} dx @param {number} dy */
  nudge(dx, dy) {
    this.editor.edit(moveNodes(this.editor.doc, this.selection.nodes, dx, dy), { undoGroup: this.selection });
  }

  duplicate() {
    if (!isEmpty(this.selection)) this.insert(extract(this.editor.doc, this.wholeSelection), COPY_OFFSET, COPY_OFFSET);
  }

  /** @param {Doc} part @param {number} dx @param {number} dy */
  insert(part, dx, dy) {
    const { doc, selection } = insert(this.editor.doc, part, dx, dy);
    this.editor.edit(doc, { selection });
  }
}
