// The menu for whatever is selected, or for the drawing as a whole.

import { isEmpty } from "../../model/edits.js";
import { openMenu } from "../../ui/popups.js";
import { arrange } from "./arrange.js";
import { pasteCopied } from "./clipboard.js";
import { selectionActions } from "./selection-actions.js";

/**
 * @import { ScreenPoint } from "../../geometry/viewport.js"
 * @import { Point } from "../../geometry/plane.js"
 * @import { Commands } from "../../interaction/commands.js"
 * @import { Anchor, MenuItem } from "../../ui/popups.js"
 * @typedef {(MenuItem | "" | false)[]} Entries
 */

/** The point of the window at which a menu opens. @param {Commands} commands @param {ScreenPoint} screen */
export function anchorAt({ stage }, { screenX, screenY }) {
  const { left, top } = stage.canvas.getBoundingClientRect();
  return { x: left + screenX + 2, y: top + screenY + 2 };
}

/** @param {Commands} commands @param {ScreenPoint} screen @param {Point | null} point null when opened by keyboard */
export function openContextMenu(commands, screen, point) {
  if (isEmpty(commands.selection))
    openMenu(anchorAt(commands, screen), "Context menu", drawingEntries(commands, point));
  else openSelectionMenu(commands, anchorAt(commands, screen));
}

/** @param {Commands} commands @param {Anchor} anchor */
export function openSelectionMenu(commands, anchor) {
  const entries = selectionActions(commands).map((action) => action && { ...action, run: () => action.run(anchor) });
  openMenu(anchor, "Context menu", entries);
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
