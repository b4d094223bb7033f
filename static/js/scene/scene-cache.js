// The scene for the state and the viewport. During a gesture it stays the one that the gesture began with, so that
// nothing is worked out again until the hand rests.

import { treeOf } from "../model/answer-tree.js";
import { graphOf } from "../model/graph.js";
import { memo, sameItems } from "../model/memo.js";
import { hidesAnswer } from "../model/view.js";
import { marksOf } from "../session/current-marks.js";
import { latest, playhead } from "../session/derived.js";
import { isDense } from "./graph-geometry.js";
import { buildScene } from "./scene.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Node } from "../model/document.js"
 * @import { Selection } from "../model/edits.js"
 * @import { Graph } from "../model/graph.js"
 * @import { State } from "../session/store.js"
 * @import { RenderOptions, Scene } from "./scene.js"
 */

const MAX_PICKED = 12;
const MAX_UNHURRIED = 120;
const MAX_DRAGGED = 200;
/** Steps that come within this many milliseconds of each other are too quick to be read. */
const RUSH = 110;

/** Whether a finished solution is on show, so that the other edges are unused for good. @param {State} state */
export function showsSolution(state) {
  const { position, end } = playhead(state);
  return position === end && !hidesAnswer(state.view) && latest(state.solved)?.answer.status === "optimal";
}

/** Which edges get a line. Practice asks about directions, so there each has its own. @param {State} state */
export function edgeOptions(state) {
  const finished = showsSolution(state);
  return { answerOnly: state.view.answerOnly && finished, apart: state.view.practice && !finished };
}

const pickedIn = memo((/** @type {Graph} */ graph, /** @type {Selection | null} */ selection) => {
  if (!selection || selection.nodes.size + selection.edges.size > MAX_PICKED) return [];
  const ends = [...selection.edges].flatMap((edge) => [graph.heads[edge], graph.tails[edge]]);
  return [...Array.from(selection.nodes, (name) => graph.number(name)), ...ends].filter((node) => node >= 0);
});

/** While an edit waits for its answer the one before serves, so that names do not flicker. @param {State} state */
export function treeFor({ doc, solved, view }) {
  const timeline = latest(solved);
  if (timeline?.graph.names !== graphOf(doc).names || hidesAnswer(view)) return null;
  return timeline.answer.status === "optimal" ? treeOf(timeline.graph, timeline.answer.edges) : null;
}

export class SceneCache {
  /** @type {{of: unknown[], place: {zoom: number, box: Box}, options: RenderOptions, scene: Scene} | null} */
  #held = null;
  /** @type {{of: unknown[], nodes: Node[], dragged: ReadonlySet<number>} | null} */
  #drag = null;
  /** `stepped` if the last frame brought a step. @type {{step: number | null, at: number, stepped: boolean, rushing: boolean}} */
  #pace = { step: null, at: 0, stepped: false, rushing: false };

  /**
   * Notes how fast a large replay is going, once a frame. Steps in successive frames rush however slow the frames are,
   * or a slow machine would never catch up.
   * @param {State} state @param {number} now
   * @returns {boolean} whether it needs to see the next frame
   */
  pace({ view: { step }, doc }, now) {
    const last = this.#pace;
    const [recent, stepped] = [now - last.at < RUSH, step !== last.step && doc.nodes.length > MAX_UNHURRIED];
    const rushing = stepped ? recent || last.stepped : recent && last.rushing;
    this.#pace = { step, at: stepped ? now : last.at, stepped, rushing };
    return stepped;
  }

  /**
   * @param {State} state @param {{zoom: number, box: Box}} place
   * @param {boolean} holding whether an earlier place will do, if nothing else has changed
   */
  of(state, place, holding) {
    const { doc, moving } = state;
    const [graph, marks, tree] = [graphOf(doc), marksOf(state), treeFor(state)];
    const drag = this.#dragIn(state, !marks.top);
    const nodes = drag?.nodes ?? state.animatedNodes ?? doc.nodes;
    const picked = pickedIn(graph, state.marquee ? null : state.selection);
    const edges = edgeOptions(state);
    const lowDetail = this.#pace.rushing;
    const of = [lowDetail, graph, nodes, marks, tree, moving, picked, edges.answerOnly, edges.apart];
    if (!this.#held || !sameItems(this.#held.of, of) || (!holding && this.#held.place !== place)) {
      const roots = doc.problem.roots.map((root) => graph.number(root));
      const options = { ...place, ...edges, lowDetail, moving, dragged: drag?.dragged, picked, roots, tree };
      this.#held = { of, place, options, scene: buildScene(graph, nodes, marks, options) };
    }
    return this.#held;
  }

  /** A few nodes dragged in a large graph are lifted off it, and the rest stays as it was. @param {State} state @param {boolean} possible */
  #dragIn({ doc, moving, animatedNodes }, possible) {
    const graph = graphOf(doc);
    if (!moving || animatedNodes || !possible || moving.size > MAX_DRAGGED || !isDense(graph)) this.#drag = null;
    else if (!sameItems(this.#drag?.of ?? [], [moving, graph])) {
      const dragged = new Set(Array.from(moving, (name) => graph.number(name)).filter((node) => node >= 0));
      this.#drag = { of: [moving, graph], nodes: doc.nodes, dragged };
    }
    return this.#drag;
  }
}
