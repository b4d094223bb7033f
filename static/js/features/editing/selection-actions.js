// What can be done to the selection. The bar beside it shows the main actions, and the context menu shows all.

import { inColumn, inRow, onCircle, spreadEvenly } from "../../layout/align.js";
import { COLORS, isShaped } from "../../model/appearance.js";
import { graphOf } from "../../model/graph.js";
import { capitalised } from "../../model/phrases.js";
import { h } from "../../ui/dom.js";
import { glyphView } from "../../ui/glyph.js";
import { openMenu } from "../../ui/popups.js";
import { copySelection } from "./clipboard.js";

/**
 * @import { Commands } from "../../interaction/commands.js"
 * @import { Anchor } from "../../ui/popups.js"
 * @typedef {object} SelectionAction
 * @property {string} label in the menu
 * @property {string} [short] its label in the bar. Without one it is only in the menu
 * @property {string} [hint] its key
 * @property {boolean} [disabled]
 * @property {(anchor: Anchor) => void} run `anchor` is where a further menu opens
 * @typedef {(SelectionAction | "" | false)[]} Actions "" is a dividing line
 */

/** @param {Commands} commands @returns {Actions} */
export function selectionActions(commands) {
  return [
    ...(commands.selection.nodes.size ? nodeActions(commands) : edgeActions(commands)),
    "",
    { label: "Copy", run: () => copySelection(commands) },
    { label: "Duplicate", run: () => commands.duplicate() },
    { label: "Delete", short: "Delete", hint: "Del", run: () => commands.deleteSelected() },
  ];
}

/** @param {Commands} commands @returns {Actions} */
function nodeActions(commands) {
  const { selection, editor } = commands;
  const [names, { roots }] = [[...selection.nodes], editor.doc.problem];
  const [rooted, one] = [names.every((name) => roots.includes(name)), names.length === 1];
  const toggleRoot = { hint: "R", run: () => commands.toggleRoots() };
  return [
    rooted
      ? { label: "No longer a root", short: one ? "Not root" : undefined, ...toggleRoot }
      : { label: one ? "Make root" : "Make roots", short: one ? "Make root" : undefined, ...toggleRoot },
    !rooted &&
      roots.length > 0 && { label: "Add to the roots", run: () => commands.makeRoot(...new Set([...roots, ...names])) },
    one &&
      !selection.edges.size && { label: "Rename", short: "Rename", hint: "Enter", run: () => commands.editSelected() },
    !one && { label: "Align…", short: "Align", hint: "A", run: (anchor) => openAlignMenu(commands, anchor) },
    { label: "Colour…", short: "Colour", hint: "C", run: (anchor) => openColorMenu(commands, anchor) },
    selection.edges.size > 0 && { label: "Reverse the edges", run: () => commands.reverse(selection.edges) },
    [...selection.edges].some((edge) => isShaped(editor.doc.edges[edge])) && {
      label: "Straighten the edges",
      hint: "S",
      run: () => commands.straighten(),
    },
  ];
}

/** @param {Commands} commands @returns {Actions} */
function edgeActions(commands) {
  const [edges, { doc }] = [[...commands.selection.edges], commands.editor];
  const states = new Set(edges.map((edge) => doc.edges[edge].state));
  /** @param {string | undefined} state */
  const all = (state) => states.size === 1 && [...states][0] === state;
  const pair = edges.length === 1 && commands.oppositeOf(edges[0]) >= 0 ? commands.withOpposites(edges) : [];
  /** @param {number} edge */
  const arrow = (edge) => graphOf(doc).arrow(edge);
  const disabled = !edges.some((edge) => isShaped(doc.edges[edge]));
  return [
    { label: "Change weight", short: "Weight", hint: "Enter", run: () => commands.editSelected() },
    ...pair.map((edge) => ({
      label: `Change only ${arrow(edge)}`,
      run: () => commands.editWeight([edge], { oneWay: true }),
    })),
    !pair.length && { label: "Reverse", short: "Reverse", hint: "R", run: () => commands.reverse(edges) },
    { label: "Straighten", short: "Straighten", hint: "S", disabled, run: () => commands.straighten() },
    !all("banned") && { label: "Ban", run: () => commands.setEdgeState(edges, "banned") },
    !pair.length && !all("required") && { label: "Require", run: () => commands.setEdgeState(edges, "required") },
    ...pair.map((edge) => ({ label: `Require ${arrow(edge)}`, run: () => commands.setEdgeState([edge], "required") })),
    !all(undefined) && {
      label: all("banned") ? "Remove the ban" : "Neither ban nor require",
      run: () => commands.setEdgeState(edges, null),
    },
  ];
}

/** @param {Commands} commands @param {Anchor} anchor */
export function openColorMenu(commands, anchor) {
  /** @param {string | undefined} color */
  function item(color) {
    const name = color ? capitalised(color) : "No colour";
    const label = h("span.swatch", { title: name }, glyphView(color ?? "plain"), h("span.unseen", null, name));
    return { label, run: () => commands.color(color) };
  }
  openMenu(anchor, "Colour", [...COLORS, undefined].map(item));
}

/** @param {Commands} commands @param {Anchor} anchor */
export function openAlignMenu(commands, anchor) {
  const disabled = commands.selection.nodes.size < 3;
  openMenu(anchor, "Align", [
    { label: "In a row", run: () => commands.align(inRow) },
    { label: "In a column", run: () => commands.align(inColumn) },
    { label: "Spread evenly", disabled, run: () => commands.align(spreadEvenly) },
    { label: "In a circle", disabled, run: () => commands.align(onCircle) },
  ]);
}
