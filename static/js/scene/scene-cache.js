// The scene for the state and the viewport. During a gesture it stays the one that the gesture began with, so that
// nothing is worked out again until the gesture ends.

import { treeOf } from "../model/answer-tree.js";
import { nodeColors } from "../model/coloring.js";
import { graphOf } from "../model/graph.js";
import { memo, sameItems } from "../model/memo.js";
import { hidesAnswer } from "../model/view.js";
import { marksOf } from "../session/current-marks.js";
import { latest, playhead } from "../session/derived.js";
import { isDense, MAX_COUNT } from "./detail.js";
import { drawingOf } from "./drawing.js";
import { buildScene } from "./scene.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Node } from "../model/document.js"
 * @import { Selection } from "../model/edits.js"
 * @import { Graph } from "../model/graph.js"
 * @import { State } from "../session/store.js"
 * @import { RenderOptions, Scene } from "./scene.js"
 */

/** Whether a finished solution is shown, so that the other edges are known to be unused. @param {State} state */
export function showsSolution(state) {
  const { position, end } = playhead(state);
  return position === end && !hidesAnswer(state.view) && latest(state.solved)?.answer.status === "optimal";
}

/** Which edges get a line. Practice asks about directions, so there each has its own. @param {State} state */
export function edgeOptions(state) {
  const finished = showsSolution(state);
  return { answerOnly: state.view.answerOnly && finished, separatePairs: state.view.practice && !finished };
}

const pickedIn = memo((/** @type {Graph} */ graph, /** @type {Selection | null} */ selection) => {
  if (!selection || selection.nodes.size + selection.edges.size > MAX_COUNT.selectedNames) return [];
  const ends = [...selection.edges].flatMap((edge) => [graph.heads[edge], graph.tails[edge]]);
  return [...Array.from(selection.nodes, (name) => graph.number(name)), ...ends].filter((node) => node >= 0);
});

/** While an edit waits for its answer the previous tree is used, so that names do not flicker. @param {State} state */
export function treeFor({ doc, solved, view }) {
  const timeline = latest(solved);
  if (timeline?.graph.names !== graphOf(doc).names || hidesAnswer(view)) return null;
  return timeline.answer.status === "optimal" ? treeOf(timeline.graph, timeline.answer.edges) : null;
}

/** @param {State} state */
export function drawingIn(state) {
  return drawingOf(state.doc, { tree: treeFor(state) });
}

/** @param {State} state */
export function colorsIn(state) {
  return nodeColors(state.doc, treeFor(state));
}

export class SceneCache {
  /** @type {{of: unknown[], area: {zoom: number, box: Box}, options: RenderOptions, scene: Scene} | null} */
  #cached = null;
  /** @type {{of: unknown[], nodes: Node[], dragged: ReadonlySet<number>} | null} */
  #drag = null;

  /**
   * @param {State} state @param {{zoom: number, box: Box}} area
   * @param {boolean} inGesture whether a scene for an earlier area will do, if nothing else has changed
   */
  of(state, area, inGesture) {
    const { doc, moving } = state;
    const [graph, marks, tree] = [graphOf(doc), marksOf(state), treeFor(state)];
    const drag = this.#dragIn(state, !marks.top);
    const nodes = drag?.nodes ?? state.animatedNodes ?? doc.nodes;
    const drawing = { ...drawingIn(state), nodes };
    const picked = pickedIn(graph, state.marquee ? null : state.selection);
    const edges = edgeOptions(state);
    const lowDetail = state.fastReplay;
    const of = [...Object.values(drawing), ...Object.values(edges), lowDetail, marks, tree, moving, picked];
    if (!this.#cached || !sameItems(this.#cached.of, of) || (!inGesture && this.#cached.area !== area)) {
      const roots = doc.problem.roots.map((root) => graph.number(root));
      const options = { ...area, ...edges, lowDetail, moving, dragged: drag?.dragged, picked, roots, tree };
      this.#cached = { of, area, options, scene: buildScene(drawing, marks, options) };
    }
    return this.#cached;
  }

  /** A few nodes dragged in a large graph are left out of its scene, so that the rest need not be painted again. @param {State} state @param {boolean} possible */
  #dragIn({ doc, moving, animatedNodes }, possible) {
    const graph = graphOf(doc);
    if (!moving || animatedNodes || !possible || moving.size > MAX_COUNT.draggedNodes || !isDense(graph))
      this.#drag = null;
    else if (!sameItems(this.#drag?.of ?? [], [moving, graph])) {
      const dragged = new Set(Array.from(moving, (name) => graph.number(name)).filter((node) => node >= 0));
      this.#drag = { of: [moving, graph], nodes: doc.nodes, dragged };
    }
    return this.#drag;
  }
}
