// Copy, cut, paste and drop. A copied selection is a document, so it pastes into any tab or file.

import { boundsOf, centreOf } from "../../geometry/plane.js";
import { fromJson, isPlaced, toJson } from "../../model/document.js";
import { extract, isEmpty } from "../../model/edits.js";
import { isTyping } from "../player/keyboard.js";

/**
 * @import { PointerInput } from "../../interaction/pointer-input.js"
 * @import { Point } from "../../geometry/plane.js"
 * @import { Commands } from "../../interaction/commands.js"
 */

const SELECTION_PREFIX = '{"selection":true,';
/** Only its own server can open one, so it opens in a new tab. */
const SHORT_LINK = /^https?:\/\/\S+\/s\/[a-z2-9]{9,}$/;
const STAGGER = 48;
/** The last copy, for the menu's Paste, because a page needs permission to read the clipboard. */
let copied = "";

/** @param {Commands} commands */
function selectionText({ editor, wholeSelection }) {
  copied = JSON.stringify({ selection: true, ...toJson(extract(editor.doc, wholeSelection)) });
  return copied;
}

/** @param {Commands} commands */
export function copySelection(commands) {
  const text = selectionText(commands);
  navigator.clipboard?.writeText(text).catch(() => {
    // The copy can still be pasted from the menu.
  });
}

/** @param {Commands} commands @param {Point | null} point @returns {boolean} whether the text was a copied selection */
export function pasteCopied(commands, point, text = copied) {
  if (!text) commands.store.notify({ topic: "edit", text: "Nothing has been copied here yet." });
  const part = text.startsWith(SELECTION_PREFIX) && parsed(text);
  if (!part) return false;
  const [from, to] = [centreOf(boundsOf(part.nodes)), point ?? centreOf(commands.stage.visibleArea.box)];
  let [dx, dy] = [Math.round(to.x - from.x), Math.round(to.y - from.y)];
  const [first] = part.nodes;
  const covers = () =>
    commands.editor.doc.nodes.some(({ x, y }) => Math.hypot(x - first.x - dx, y - first.y - dy) < STAGGER / 2);
  while (covers()) [dx, dy] = [dx + STAGGER, dy + STAGGER];
  commands.insert(part, dx, dy);
  return true;
}

/** Null if the text is damaged. The server's reader can then explain why. @param {string} text */
function parsed(text) {
  try {
    const part = fromJson(JSON.parse(text));
    return part.nodes.length && part.nodes.every(isPlaced) ? part : null;
  } catch {
    return null;
  }
}

/** @param {Commands} commands @param {PointerInput} input @param {(data: Blob, name: string) => void} read */
export function bindClipboard(commands, input, read) {
  /** @param {ClipboardEvent} event */
  function onCopy(event) {
    if (isTyping(event) || isEmpty(commands.selection) || String(getSelection())) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", selectionText(commands));
    if (event.type === "cut") commands.deleteSelected();
  }
  /** @param {DataTransfer | null} transfer */
  function take(transfer) {
    const [files, text] = [transfer?.files ?? [], transfer?.getData("text/plain").trim() ?? ""];
    const link = /^https?:\/\/\S*(#v\d+\.\S+)$/.exec(text);
    // A spreadsheet offers its cells both as text and as a picture of them.
    if (files.length && !(text && files[0].type.startsWith("image/"))) read(files[0], files[0].name);
    else if (link) location.hash = link[1];
    else if (SHORT_LINK.test(text)) open(text, "_blank", "noopener");
    else if (text && commands.editor.mayEdit() && !pasteCopied(commands, input.pointer, text))
      read(new Blob([transfer?.getData("text/plain") ?? ""]), "");
    if (files.length > 1)
      commands.store.notify({ topic: "files", text: `Only the first of these ${files.length} files is opened.` });
  }
  /** @param {DragEvent} event */
  const isForUs = (event) => event.dataTransfer?.types.includes("Files") || !isTyping(event);

  document.addEventListener("copy", onCopy);
  document.addEventListener("cut", onCopy);
  document.addEventListener("paste", (event) => {
    if (isTyping(event) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    take(event.clipboardData);
  });
  let dragsOwnText = false;
  for (const type of ["dragstart", "dragend"]) {
    document.addEventListener(type, () => {
      dragsOwnText = type === "dragstart";
    });
  }
  document.addEventListener("dragover", (event) => {
    if (dragsOwnText || !isForUs(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (dragsOwnText || !isForUs(event)) return;
    event.preventDefault();
    take(event.dataTransfer);
  });
}
