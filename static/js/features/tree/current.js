// The Tree view's layout for a state, computed once for both the screen and the exports.

import { answerMarks } from "../../marks/answer.js";
import { treeOf } from "../../model/answer-tree.js";
import { graphOf } from "../../model/graph.js";
import { memo } from "../../model/memo.js";
import { framed } from "../../scene/shapes.js";
import { marksOf } from "../../session/current-marks.js";
import { latest } from "../../session/derived.js";
import { planFolds } from "./layout/initial-folds.js";
import { layOutTree } from "./layout/lay-out-tree.js";
import { Measures } from "./layout/measures.js";
import { looksOf } from "./scene/highlights.js";
import { treeShapes } from "./scene/tree-shapes.js";
import { treeStateOf } from "./state.js";
import { showsTree } from "./visibility.js";

/**
 * @import { FoldState, TreeState } from "./state.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { State } from "../../session/store.js"
 * @typedef {NonNullable<ReturnType<typeof currentTree>>} CurrentTree
 */

/** A small tree is shown larger, at the first of these scales at which all of it fits without wrapping. */
const ROOMY = [
  { zoom: 1.7, pitch: 36 },
  { zoom: 1.4, pitch: 30 },
  { zoom: 1.2, pitch: 27 },
];
const MAX_NODES_ENLARGED = 150;
const UNFOLDED = { isOpen: () => true, rows: () => 1 };

/** @param {Timeline} timeline @param {number} width */
function measure({ graph, answer, unreached, problem }, width) {
  return new Measures(treeOf(graph, answer.edges), unreached, problem.objective === "max", width);
}

const scaleOf = memo((/** @type {Timeline} */ timeline, /** @type {TreeState["area"]} */ room) => {
  /** @param {{zoom: number, pitch: number}} scale */
  function fits({ zoom, pitch }) {
    const { height, width, cramped, wires } = layOutTree(measure(timeline, room.width / zoom), UNFOLDED, pitch);
    const whole = !cramped.size && !wires.some(({ returns }) => returns);
    return whole && height * zoom <= room.height && width * zoom <= room.width;
  }
  const small = timeline.graph.names.length <= MAX_NODES_ENLARGED;
  return (small && ROOMY.find(fits)) || { zoom: 1, pitch: room.pitch };
});

const [openingMeasures, zoomedMeasures, planned, plainMarks] = [
  memo(measure),
  memo(measure),
  memo(planFolds),
  memo(answerMarks),
];

const sheetOf = memo(
  (
    /** @type {Measures} */ measures,
    /** @type {ReturnType<typeof planFolds>} */ plan,
    /** @type {FoldState} */ { all, subtrees, leaves },
    /** @type {number} */ pitch,
    /** @type {number} */ told,
  ) => {
    const { names } = measures.tree.graph;
    /** @param {number} parent */
    function rows(parent) {
      const chosen = leaves.get(names[parent] ?? parent);
      return (chosen ?? all) ? Number.POSITIVE_INFINITY : plan.rows(parent);
    }
    /** @param {number} node */
    const isOpen = (node) => subtrees.get(names[node]) ?? (all || plan.isOpen(node));
    return layOutTree(measures, { isOpen, rows, told }, pitch);
  },
);

/** The one node that is selected, or the head of the one edge, or -1. @param {State} state @param {Timeline} timeline */
function subjectOf({ selection, doc }, { graph }) {
  if (selection.nodes.size + selection.edges.size !== 1) return -1;
  const [[name], [edge]] = [selection.nodes, selection.edges];
  return graph.number(name ?? doc.edges[edge]?.target);
}

/** Null unless the Tree view is shown and has an answer. After an edit it uses the earlier answer until the next arrives. @param {State} state */
export function currentTree(state) {
  const timeline = latest(state.solved);
  if (!showsTree(state) || timeline?.answer.status !== "optimal") return null;
  const [{ area: room }, { selection }] = [treeStateOf(state), state];
  const { zoom: opening, pitch } = scaleOf(timeline, room);
  const zoom = treeStateOf(state).zoom ?? opening;
  // Zooming wraps the rows again, but does not change the folds.
  const first = openingMeasures(timeline, room.width / opening);
  const wrapZoom = treeStateOf(state).wrapZoom ?? zoom;
  const measures = wrapZoom === opening ? first : zoomedMeasures(timeline, room.width / wrapZoom);
  const subject = subjectOf(state, timeline);
  const told = measures.tree.children[subject]?.length === 0 ? subject : -1;
  const sheet = sheetOf(measures, planned(first, pitch, room.height / opening), treeStateOf(state).folds, pitch, told);
  const stale = timeline.graph !== graphOf(state.doc);
  const looks = looksOf(sheet, stale ? plainMarks(timeline) : marksOf(state), selection);
  return { sheet, looks, zoom, pitch, subject, stale };
}

/** The whole Tree view as it is folded, in the form that `wholeScene` gives; null in Graph. @param {State} state */
export function wholeTree(state) {
  const tree = currentTree(state);
  return tree && framed(treeShapes(tree.sheet, tree.looks, tree.sheet));
}
