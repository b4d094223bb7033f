// The edits that gestures, keys and menus all share.

import { centreOf } from "../geometry/plane.js";
import { withNewNodesPlaced } from "../layout/place-new-nodes.js";
import { AUTOMATIC, isShaped, mirrored } from "../model/appearance.js";
import { parseDecimal, subtract } from "../model/decimal.js";
import {
  addEdge,
  addNode,
  changeNodes,
  colorNodes,
  extract,
  freshName,
  insert,
  isEmpty,
  movedTo,
  moveNodes,
  NO_SELECTION,
  reconnect,
  remove,
  renameNode,
  reverseEdges,
  reweight,
  selectionOf,
  setEdgeState,
  shapeEdges,
} from "../model/edits.js";
import { graphOf } from "../model/graph.js";
import { listing } from "../model/phrases.js";
import { EdgeShaper } from "./edge-shaping.js";

/**
 * @import { Stage } from "../render/stage.js"
 * @import { Point } from "../geometry/plane.js"
 * @import { Doc, EdgeState } from "../model/document.js"
 * @import { Alignment } from "../layout/align.js"
 * @import { EdgeAppearance } from "../model/appearance.js"
 * @import { NewEdge } from "../session/store.js"
 * @import { Editor } from "../session/editor.js"
 * @typedef {object} Prompt
 * @property {string} label
 * @property {string} value
 * @property {Point} at
 * @property {(typed: string) => string | null} commit returns what is wrong, if anything
 * @property {string} [typed] what the user has typed already, in place of `value`
 * @property {boolean} [numeric]
 * @property {() => void} [cancel] what Escape does besides closing the field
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

  /** The start of moving one end of an edge. @param {number} edge @param {"source" | "target"} end */
  movingEnd(edge, end) {
    const { tails, heads } = graphOf(this.editor.doc);
    return { from: (end === "source" ? heads : tails)[edge], moved: { edge, end } };
  }

  /** Turns the edge being drawn into a real one, and asks for its weight; or gives a moved end its new node. */
  finishNewEdge() {
    const { editor, store } = this;
    const { newEdge } = store.state;
    store.set({ newEdge: null });
    if (!newEdge || newEdge.target === newEdge.from || !editor.mayEdit()) return;
    const { nodes, edges, problem } = editor.doc;
    if (newEdge.moved) return newEdge.target < 0 ? undefined : this.#reconnect(newEdge.moved, nodes[newEdge.target].id);
    const target = nodes[newEdge.target]?.id ?? freshName(editor.doc);
    const withTarget = newEdge.target < 0 ? addNode(editor.doc, { id: target, ...newEdge.to }) : editor.doc;
    const doc = addEdge(withTarget, { source: nodes[newEdge.from].id, target, weight: subtract("1", problem.shift) });
    const undoGroup = Symbol();
    this.stage.fitting = false;
    editor.edit(doc, { undoGroup });
    const naming = { hint: "Tab: name the node", open: () => this.editName(nodes.length, undoGroup) };
    this.editWeight([edges.length], {
      undoGroup,
      oneWay: true,
      next: newEdge.target < 0 && !this.#byTouch ? naming : undefined,
      cancel: () => editor.doc === doc && editor.retract(),
    });
  }

  /** @param {NonNullable<NewEdge["moved"]>} moved @param {string} name */
  #reconnect({ edge, end }, name) {
    const [{ doc }, opposite] = [this.editor, this.oppositeOf(edge)];
    if (doc.edges[edge][end] === name) return;
    const changed = reconnect(doc, edge, { [end]: name });
    const otherEnd = end === "source" ? "target" : "source";
    this.editor.edit(opposite < 0 ? changed : reconnect(changed, opposite, { [otherEnd]: name }));
  }

  /**
   * What is typed is what the drawing shows, so a shift is taken off before it is stored.
   * @param {number[]} chosen the edges, which all get the weight
   * @param {{undoGroup?: unknown, oneWay?: boolean} & Pick<Prompt, "next" | "cancel" | "typed">} options `oneWay` leaves
   *   the other direction of an undirected edge as it is
   */
  editWeight(chosen, { undoGroup, oneWay, ...prompt } = {}) {
    const { editor } = this;
    if (!editor.mayEdit()) return;
    this.store.set({ selection: selectionOf([], chosen) });
    const [edges, graph] = [oneWay ? chosen : this.withOpposites(chosen), graphOf(editor.doc)];
    const alike = edges.every((edge) => graph.weights[edge] === graph.weights[chosen[0]]);
    this.ask({
      label: `Weight of ${listing(edges, (edge) => graph.arrow(edge), 2)}`,
      value: alike ? graph.weightText(chosen[0]).replace("−", "-") : "",
      at: new EdgeShaper(this.stage.scene, chosen[0]).weightAt,
      numeric: true,
      ...prompt,
      commit(typed) {
        const weight = parseDecimal(typed);
        if (weight === null) return `“${typed}” is not a number such as 3, -2.5 or 1e-6.`;
        editor.edit(reweight(editor.doc, edges, subtract(weight, graph.shift)), { undoGroup });
        return null;
      },
    });
  }

  /** @param {number} node @param {symbol} [undoGroup] the edit that has just added it, with which its naming is undone */
  editName(node, undoGroup) {
    const { editor, longestName } = this;
    if (!editor.mayEdit()) return;
    const { id } = editor.doc.nodes[node];
    this.store.set({ selection: selectionOf([id]) });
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
    if (!nodes.size && edges.size) this.editWeight([...edges]);
    else if (nodes.size === 1 && !edges.size) this.editName(graphOf(this.editor.doc).number([...nodes][0]));
  }

  deleteSelected() {
    if (!isEmpty(this.selection))
      this.editor.edit(remove(this.editor.doc, this.wholeSelection), { selection: NO_SELECTION });
  }

  /** @param {string[]} names */
  makeRoot(...names) {
    this.editor.setProblem({ roots: names });
  }

  /** Makes the selected nodes the roots or, if they are roots already, ordinary nodes. */
  toggleRoots() {
    const [{ nodes }, { roots }] = [this.selection, this.editor.doc.problem];
    const rooted = [...nodes].every((name) => roots.includes(name));
    this.editor.setProblem({ roots: rooted ? roots.filter((root) => !nodes.has(root)) : [...nodes] });
  }

  /** Both directions of an undirected edge get the same shape. @param {Doc} doc @param {number} edge @param {EdgeAppearance} changes */
  withShape(doc, edge, changes) {
    const [shaped, opposite] = [shapeEdges(doc, [edge], changes), this.oppositeOf(edge)];
    return opposite < 0 ? shaped : shapeEdges(shaped, [opposite], mirrored(shaped.edges[edge]));
  }

  /** Gives the selected edges, and their weights, back to automatic placement. */
  straighten() {
    const { doc } = this.editor;
    const edges = this.withOpposites(this.selection.edges).filter((edge) => isShaped(doc.edges[edge]));
    if (edges.length) this.editor.edit(shapeEdges(doc, edges, AUTOMATIC));
  }

  /** @param {string | undefined} color */
  color(color) {
    // Colours by data or by cluster would hide it.
    this.editor.edit({ ...colorNodes(this.editor.doc, this.selection.nodes, color), colorBy: "", clusterWeight: "" });
  }

  /** @param {Alignment} alignment */
  align(alignment) {
    const [{ doc }, { nodes: names }] = [this.editor, this.selection];
    const nodes = doc.nodes.filter(({ id }) => names.has(id));
    const places = new Map(alignment(nodes).map((place, index) => [nodes[index], place]));
    this.editor.edit(changeNodes(doc, names, (node) => movedTo(node, places.get(node) ?? node)));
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

  /** Nodes are copied with the edges among them. An edge alone gets a parallel edge. */
  duplicate() {
    const [{ doc }, whole] = [this.editor, this.wholeSelection];
    if (whole.nodes.size) return this.insert(extract(doc, whole), COPY_OFFSET, COPY_OFFSET);
    const copies = Array.from(whole.edges, (edge) => doc.edges[edge]).map(({ source, target, weight }) => ({
      source,
      target,
      weight,
    }));
    const added = [...whole.edges].flatMap((edge, at) =>
      this.selection.edges.has(edge) ? [doc.edges.length + at] : [],
    );
    const selection = selectionOf([], added);
    if (copies.length) this.editor.edit({ ...doc, edges: doc.edges.concat(copies) }, { selection });
  }

  /** @param {Doc} part @param {number} dx @param {number} dy */
  insert(part, dx, dy) {
    const { doc, selection } = insert(this.editor.doc, part, dx, dy);
    this.editor.edit(doc, { selection });
  }
}
