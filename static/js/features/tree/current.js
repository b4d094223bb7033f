// The Tree view's layout for a state, computed once for both the screen and the exports.

import { answerMarks } from "../../marks/answer.js";
import { treeOf } from "../../model/answer-tree.js";
import { graphOf } from "../../model/graph.js";
import { memo } from "../../model/memo.js";
import { colorsIn } from "../../scene/scene-cache.js";
import { framed } from "../../scene/shapes.js";
import { marksOf } from "../../session/current-marks.js";
import { latest } from "../../session/derived.js";
import { chooseFolds } from "./layout/initial-folds.js";
import { layOutTree } from "./layout/lay-out-tree.js";
import { Measures } from "./layout/measures.js";
import { highlightsOf } from "./scene/highlights.js";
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
const ENLARGED_SCALES = [
  { zoom: 1.7, rowHeight: 36 },
  { zoom: 1.4, rowHeight: 30 },
  { zoom: 1.2, rowHeight: 27 },
];
const MAX_NODES_ENLARGED = 150;
const UNFOLDED = { isOpen: () => true, rows: () => 1 };

/** @param {Timeline} timeline @param {number} width */
function measure({ graph, answer, unreached, problem }, width) {
  return new Measures(treeOf(graph, answer.edges), unreached, problem.objective === "max", width);
}

const scaleOf = memo((/** @type {Timeline} */ timeline, /** @type {TreeState["area"]} */ area) => {
  /** @param {{zoom: number, rowHeight: number}} scale */
  function fits({ zoom, rowHeight }) {
    const { height, width, truncated, connectors } = layOutTree(
      measure(timeline, area.width / zoom),
      UNFOLDED,
      rowHeight,
    );
    const whole = !truncated.size && !connectors.some(({ returns }) => returns);
    return whole && height * zoom <= area.height && width * zoom <= area.width;
  }
  const small = timeline.graph.names.length <= MAX_NODES_ENLARGED;
  return (small && ENLARGED_SCALES.find(fits)) || { zoom: 1, rowHeight: area.rowHeight };
});

const [openingMeasures, zoomedMeasures, chosenFolds, earlierMarks] = [
  memo(measure),
  memo(measure),
  memo(chooseFolds),
  memo(answerMarks),
];

const layoutOf = memo(
  (
    /** @type {Measures} */ measures,
    /** @type {ReturnType<typeof chooseFolds>} */ initialFolds,
    /** @type {FoldState} */ { all, subtrees, leaves },
    /** @type {number} */ rowHeight,
    /** @type {number} */ selectedLeaf,
  ) => {
    const { names } = measures.tree.graph;
    /** @param {number} parent */
    function rows(parent) {
      const chosen = leaves.get(names[parent] ?? parent);
      return (chosen ?? all) ? Number.POSITIVE_INFINITY : initialFolds.rows(parent);
    }
    /** @param {number} node */
    const isOpen = (node) => subtrees.get(names[node]) ?? (all || initialFolds.isOpen(node));
    return layOutTree(measures, { isOpen, rows, selectedLeaf }, rowHeight);
  },
);

/**
 * The one node that is selected, or the head of the one edge, or -1.
 * @param {State} state @param {Timeline} timeline
 */
function selectedNodeOf({ selection, doc }, { graph }) {
  if (selection.nodes.size + selection.edges.size !== 1) return -1;
  const [[name], [edge]] = [selection.nodes, selection.edges];
  return graph.number(name ?? doc.edges[edge]?.target);
}

/**
 * Null unless the Tree view is shown and has an answer. After an edit it uses the earlier answer until the next
 * arrives.
 * @param {State} state
 */
export function currentTree(state) {
  const timeline = latest(state.solved);
  if (!showsTree(state) || timeline?.answer.status !== "optimal") return null;
  const [{ area }, { selection }] = [treeStateOf(state), state];
  const { zoom: opening, rowHeight } = scaleOf(timeline, area);
  const zoom = treeStateOf(state).zoom ?? opening;
  // Zooming wraps the rows again, but does not change the folds.
  const first = openingMeasures(timeline, area.width / opening);
  const wrapZoom = treeStateOf(state).wrapZoom ?? zoom;
  const measures = wrapZoom === opening ? first : zoomedMeasures(timeline, area.width / wrapZoom);
  const selectedNode = selectedNodeOf(state, timeline);
  const selectedLeaf = measures.tree.children[selectedNode]?.length === 0 ? selectedNode : -1;
  const layout = layoutOf(
    measures,
    chosenFolds(first, rowHeight, area.height / opening),
    treeStateOf(state).folds,
    rowHeight,
    selectedLeaf,
  );
  const stale = timeline.graph !== graphOf(state.doc);
  const colors = timeline.graph.names === graphOf(state.doc).names ? colorsIn(state).colors : undefined;
  const highlights = highlightsOf(layout, stale ? earlierMarks(timeline) : marksOf(state), selection, colors);
  return { layout, highlights, zoom, rowHeight, selectedNode, stale };
}

/** The whole Tree view as it is folded, in the form that `wholeScene` gives; null in Graph. @param {State} state */
export function wholeTree(state) {
  const tree = currentTree(state);
  return tree && framed(treeShapes(tree.layout, tree.highlights, tree.layout));
}
