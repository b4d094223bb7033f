// Every threshold that decides how much detail the drawing shows. Sizes on screen are in CSS pixels.

import { NAME_SIZE } from "../geometry/bodies.js";

/** @import { Graph } from "../model/graph.js" */

/** A dense graph cannot be drawn in full: its marked edges go in front, and the others become a backdrop. @param {Graph} graph */
export function isDense({ names, edges }) {
  return names.length > 120 || edges.length > 160 || (edges.length > 60 && edges.length > 2.4 * names.length);
}

/** So many of the pairs are joined that the unused edges would only be a grey area. @param {{nodes: unknown[], edges: unknown[]}} doc */
export function isCrowded({ nodes, edges }) {
  return edges.length > 160 && edges.length >= 0.4 * nodes.length * (nodes.length - 1);
}

/** Names and weights are never smaller than this on screen. */
export const MIN_FONT_SIZE = 11;

/** The zoom from which each thing is shown. */
export const MIN_ZOOM_FOR = {
  arrows: 0.15,
  outlines: 0.25,
  /** The handle that draws an edge, and the weights of a hovered node's edges. */
  handles: 0.3,
  /** Of a small drawing, as on a phone, and of a larger one that has few nodes in view. */
  fewWeights: 0.35,
  weights: 0.55,
  /** Below this a node's own body is too small for its name, so nodes become map labels or dots. */
  nodeBodies: MIN_FONT_SIZE / NAME_SIZE,
  /** Unused edges get arrows even where not all of those in view can. */
  someUnusedArrows: 1.3,
};

/** How many of each thing are drawn in the costly way. */
export const MAX_COUNT = {
  /** A drawing with so few edges keeps all its weights when zoomed out. */
  smallDrawingEdges: 40,
  /** More nodes in view must lie on top of each other, so they become map labels or dots. */
  nodeBodies: 900,
  nodesWithFewWeights: 100,
  animatedNodes: 120,
  /** Selected nodes and edges whose names come first. */
  selectedNames: 12,
  /** Names along a path, or at the edges of a step, that come first. */
  priorityNames: 200,
  /** Names that may cover other nodes' dots. */
  landmarks: 16,
  /** Selected nodes and edges that get an outline each. */
  selectionOutlines: 300,
  enteringEdges: 24,
  outlines: 12,
  outlinedMembers: 120,
  markedArrows: 400,
  wideLines: 300,
  /** Marked edges that cross the view with neither end in it. */
  crossingEdges: 100,
  unusedArrows: 140,
  /** With more lines than this the backdrop is paler. */
  darkBackdropLines: 400,
  /** A backdrop with more lines is left out while it would change in every frame. */
  changingBackdropLines: 3000,
  /** Marked edges in the preview of what lies around the view. */
  previewLines: 3000,
  /** Nodes that are dragged over a bitmap of the rest, and the arrows at them. */
  draggedNodes: 200,
  draggedArrows: 60,
};

/** The total length on screen of the marked edges that get a thick stroke. */
export const MAX_STROKE_LENGTH = 45_000;

/** The limits while steps come too fast to be read. Past `hairlineLength` a group of lines is thinned out. */
export const LOW_DETAIL = { markedArrows: 24, strokeLength: 5000, hairlineLength: 90_000 };
