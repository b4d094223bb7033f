// The small bar beside the selection, with its main actions. It never covers the selection, and hides during a drag.

import { boxOf } from "../../geometry/bodies.js";
import { sampled } from "../../geometry/curves.js";
import {
  boundsOf,
  boxAround,
  centreOf,
  clamp,
  cornersOf,
  distance,
  expanded,
  minBy,
  overlap,
} from "../../geometry/plane.js";
import { screenBox, worldBox } from "../../geometry/viewport.js";
import { isEmpty } from "../../model/edits.js";
import { graphOf } from "../../model/graph.js";
import { sameItems } from "../../model/memo.js";
import { isDense } from "../../scene/detail.js";
import { button, iconButton } from "../../ui/controls.js";
import { render } from "../../ui/dom.js";
import { showsTree } from "../tree/visibility.js";
import { openSelectionMenu } from "./context-menu.js";
import { selectionActions } from "./selection-actions.js";

/**
 * @import { Box } from "../../geometry/plane.js"
 * @import { Commands } from "../../interaction/commands.js"
 * @import { Stage } from "../../render/stage.js"
 * @import { Anchor } from "../../ui/popups.js"
 * @import { State } from "../../session/store.js"
 */

/** Screen pixels between the selection and the bar, nearest first. The least leaves room for the handles. */
const GAPS = [24, 50, 84, 124, 170];
/** Screen pixels around a node, from which an edge can be drawn. */
const RIM = 18;
/** What it costs to cover a square pixel of each thing, where moving a pixel away costs 1. */
const COVERING = { selection: 1000, controls: 100, node: 2, weight: 2, rim: 0.3 };
const MAX_CURVES = 50;

/** @param {State} state */
function isShown(state) {
  const { selection, view, reading, dragging, newEdge, animatedNodes, playing } = state;
  const busy = dragging || newEdge || animatedNodes || playing;
  // On the Answer tab of a large graph, a node is selected in order to see its path, which the bar would cover.
  const studying = showsTree(state) || (view.tab === "answer" && isDense(graphOf(state.doc)));
  return !isEmpty(selection) && !busy && !reading && !view.practice && !studying;
}

/** On screen. @param {Stage} stage */
function selectionBox({ scene: { geometry }, store, viewport }) {
  const { nodes, edges } = store.state.selection;
  const { graph, bodies, routes } = geometry;
  const points = [
    ...[...nodes].flatMap((name) => cornersOf(boxOf(bodies[graph.number(name)]))),
    ...[...edges].flatMap((edge) => (edges.size > MAX_CURVES ? routes.ends(edge) : sampled(routes.curve(edge)))),
  ];
  return screenBox(viewport, boundsOf(points));
}

/** The boxes of the elements that are shown, in the canvas's pixels. @param {string} selector @param {Element} canvas */
function boxesOf(selector, canvas) {
  const corner = canvas.getBoundingClientRect();
  return [...document.querySelectorAll(selector)]
    .map((element) => element.getBoundingClientRect())
    .filter(({ width }) => width)
    .map(({ x, y, width, height }) =>
      boxAround({ x: x + width / 2 - corner.x, y: y + height / 2 - corner.y }, width, height),
    );
}

/** The boxes on screen that the bar had better not cover, each with its cost. @param {Stage} stage @param {Box} near @returns {[Box, number][]} */
function obstaclesNear({ scene, viewport, canvas }, near) {
  const { geometry, labels } = scene;
  /** @type {[Box, number][]} */
  const obstacles = boxesOf("#tools, #legend:not(.low), #player, .notice", canvas).map((box) => [
    expanded(box, 4),
    COVERING.controls,
  ]);
  // In a dense graph every place covers something.
  if (geometry.dense) return obstacles;
  for (const set of geometry.setsNear(worldBox(viewport, near))) {
    const body = screenBox(viewport, boxOf(geometry.bodies[set]));
    obstacles.push([body, COVERING.node], [expanded(body, RIM), COVERING.rim]);
  }
  for (const at of labels.values()) obstacles.push([screenBox(viewport, boxAround(at, 20, 12)), COVERING.weight]);
  return obstacles;
}

/** Where the bar's centre goes, or null if the selection is out of view. @param {Stage} stage @param {number} width @param {number} height */
function placeFor(stage, width, height) {
  const [box, { clientWidth, clientHeight }] = [selectionBox(stage), stage.canvas];
  if (!overlap(expanded(box, 1), { left: 0, top: 0, right: clientWidth, bottom: clientHeight })) return null;
  const centre = centreOf(box);
  const places = GAPS.flatMap((gap) => [
    ...[0, -0.5, 0.5].flatMap((side) => [
      { x: centre.x + side * width, y: box.top - gap - height / 2 },
      { x: centre.x + side * width, y: box.bottom + gap + height / 2 },
    ]),
    { x: box.right + gap + width / 2, y: centre.y },
    { x: box.left - gap - width / 2, y: centre.y },
  ]);
  const { top, bottom } = stage.freeArea;
  const docked = [top + 8 + height / 2, bottom - height / 2].map((y) => ({ x: centre.x, y }));
  // On a phone the bar is as wide as the drawing, so the legend's row is often the only free place.
  for (const player of boxesOf("#player", stage.canvas))
    docked.push({ x: clientWidth / 2, y: player.top - 4 - height / 2 });
  const inView = [...places, ...docked].map(({ x, y }) => ({
    x: clamp(x, width / 2 + 4, clientWidth - width / 2 - 4),
    y: clamp(y, height / 2 + 4, clientHeight - height / 2 - 4),
  }));
  const obstacles = obstaclesNear(stage, expanded(boundsOf(inView), width));
  obstacles.push([expanded(box, 12), COVERING.selection]);
  return minBy(inView, (place) => {
    const covered = boxAround(place, width, height);
    const nearest = {
      x: clamp(centre.x, covered.left, covered.right),
      y: clamp(centre.y, covered.top, covered.bottom),
    };
    // The gap matters most. Of two places with the same gap, the more central one is better.
    const away = distance(nearest, centre) + distance(place, centre) / 4;
    return obstacles.reduce((cost, [other, each]) => cost + each * overlap(covered, other), away);
  });
}

/** @param {Commands} commands */
export function mountSelectionBar(commands) {
  const { store, stage } = commands;
  const bar = Object.assign(document.createElement("div"), {
    id: "selection-bar",
    className: "floating",
    hidden: true,
  });
  Object.assign(bar, { role: "toolbar", ariaLabel: "Selection" });
  stage.canvas.after(bar);
  /** What the bar was last placed for. A new step alone does not move it. @type {unknown[]} */
  let placedFor = [];

  function place() {
    const { selection, doc } = store.state;
    const now = [selection, doc, stage.viewport, stage.visibleArea];
    if (bar.hidden || sameItems(now, placedFor)) return;
    placedFor = now;
    const at = placeFor(stage, bar.offsetWidth, bar.offsetHeight);
    bar.style.visibility = at ? "" : "hidden";
    const box = at && boxAround(at, bar.offsetWidth, bar.offsetHeight);
    if (box) bar.style.translate = `${Math.round(box.left)}px ${Math.round(box.top)}px`;
    const isOverLegend = boxesOf("#legend", stage.canvas).some((legend) => box && overlap(box, legend));
    bar.classList.toggle("over-legend", isOverLegend);
  }
  /**
   * A menu opens on the side away from the selection. The focus goes to the canvas, so that the next key acts on the
   * selection and does not press a button again.
   * @param {(anchor: Anchor) => void} run
   */
  const pressed = (run) => () => {
    const [{ left, top, bottom }, corner] = [bar.getBoundingClientRect(), stage.canvas.getBoundingClientRect()];
    const above = (top + bottom) / 2 < corner.top + centreOf(selectionBox(stage)).y;
    stage.canvas.focus({ preventScroll: true });
    run({ x: left, y: above ? top - 4 : bottom + 4, above });
  };
  stage.canvas.addEventListener("painted", place);
  store.watch(
    (state) => [isShown(state) && state.selection, isShown(state) && state.doc],
    (state) => {
      bar.hidden = !isShown(state);
      placedFor = [];
      if (bar.hidden) return;
      const main = selectionActions(commands).flatMap((action) =>
        typeof action === "object" && action.short ? [action] : [],
      );
      render(
        bar,
        main.map(({ short, hint, disabled, run }) =>
          button(short, pressed(run), {
            class: "quiet",
            key: short,
            disabled,
            title: disabled ? "This edge is already placed automatically" : `${short} (${hint})`,
          }),
        ),
        iconButton(
          "more",
          "More actions",
          pressed((anchor) => openSelectionMenu(commands, anchor)),
          { "aria-haspopup": "menu" },
        ),
      );
      stage.requestFrame();
    },
  );
}
