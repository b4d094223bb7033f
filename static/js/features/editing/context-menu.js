// The menu for whatever is selected, or for the drawing as a whole.

import { isEmpty } from "../../model/edits.js";
import { graphOf } from "../../model/graph.js";
import { openMenu } from "../../ui/popups.js";
import { arrange } from "./arrange.js";
import { copySelection, pasteCopied } from "./clipboard.js";
/**
 * @import { ScreenPoint } from "../../geometry/viewport.js"
 * @import { Point } from "../../geometry/plane.js"
 * @import { Commands } from "../../interaction/commands.js"
 * @import { MenuItem } from "../../ui/popups.js"
 * @typedef {(MenuItem | "" | false)[]} Entries
 */

/** @param {Commands} commands @param {ScreenPoint} screen @param {Point | null} point null when opened by keyboard */
export function openContextMenu(commands, { screenX, screenY }, point) {
  const { selection, stage } = commands;
  const { left, top } = stage.canvas.getBoundingClientRect();
  /** @type {Entries} */
  const entries = isEmpty(selection)
    ? drawingEntries(commands, point)
    : [
        ...(selection.nodes.size ? nodeEntries(commands) : edgeEntries(commands)),
        "",
        { label: "Copy", run: () => copySelection(commands) },
        { label: "Duplicate", run: () => commands.duplicate() },
        { label: "Delete", hint: "Del", run: () => commands.deleteSelected() },
      ];
  openMenu({ x: left + screenX + 2, y: top + screenY + 2 }, "Context menu", entries);
}

/** @param {Commands} commands @returns {Entries} */
function nodeEntries(commands) {
  const { selection, editor } = commands;
  const [names, { roots }] = [[...selection.nodes], editor.doc.problem];
  const rooted = names.every((name) => roots.includes(name));
  return [
    rooted
      ? {
          label: "No longer a root",
          hint: "R",
          run: () => commands.makeRoot(...roots.filter((root) => !selection.nodes.has(root))),
        }
      : { label: names.length > 1 ? "Make roots" : "Make root", hint: "R", run: () => commands.makeRoot(...names) },
    !rooted &&
      roots.length > 0 && { label: "Add to the roots", run: () => commands.makeRoot(...new Set([...roots, ...names])) },
    names.length === 1 &&
      !selection.edges.size && { label: "Rename", hint: "Enter", run: () => commands.editSelected() },
    selection.edges.size > 0 && { label: "Reverse the edges", run: () => commands.reverse(selection.edges) },
  ];
}

/** @param {Commands} commands @returns {Entries} */
function edgeEntries(commands) {
  const edges = [...commands.selection.edges];
  const states = new Set(edges.map((edge) => commands.editor.doc.edges[edge].state));
  /** @param {string | undefined} state */
  const all = (state) => states.size === 1 && [...states][0] === state;
  const pair = edges.length === 1 && commands.oppositeOf(edges[0]) >= 0 ? commands.withOpposites(edges) : [];
  /** @param {number} edge */
  const arrow = (edge) => graphOf(commands.editor.doc).arrow(edge);
  return [
    edges.length === 1 && { label: "Change weight", hint: "Enter", run: () => commands.editSelected() },
    ...pair.map((edge) => ({
      label: `Change only ${arrow(edge)}`,
      run: () => commands.editWeight(edge, { oneWay: true }),
    })),
    !pair.length && { label: "Reverse", hint: "R", run: () => commands.reverse(edges) },
    !all("banned") && { label: "Ban", run: () => commands.setEdgeState(edges, "banned") },
    !pair.length && !all("required") && { label: "Require", run: () => commands.setEdgeState(edges, "required") },
    ...pair.map((edge) => ({ label: `Require ${arrow(edge)}`, run: () => commands.setEdgeState([edge], "required") })),
    !all(undefined) && {
      label: all("banned") ? "Lift the ban" : "Leave it free",
      run: () => commands.setEdgeState(edges, null),
    },
  ];
}

/** @param {Commands} commands @param {Point | null} point @returns {Entries} */
function drawingEntries(commands, point) {
  const { editor, stage } = commands;
  const disabled = !editor.doc.nodes.length;
  return [
    { label: "Add a node", hint: "N", run: () => commands.addNode(point, true) },
    { label: "Paste", run: () => pasteCopied(commands, point) },
    { label: "Select all", disabled, run: () => commands.selectAll() },
    { label: "Reverse all edges", disabled, run: () => commands.reverse() },
    "",
    { label: "Tidy", hint: "T", disabled, run: () => arrange(editor, "tidy") },
    { label: "Arrange in levels, by the answer", disabled, run: () => arrange(editor, "tree") },
    { label: "Fit", hint: "F", disabled, run: () => stage.fit(true) },
  ];
}
