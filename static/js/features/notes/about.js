// The title and the note, as the side panel shows them.

import { noteOf } from "../../model/note.js";
import { hidesAnswer } from "../../model/view.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/** @import { State } from "../../session/store.js" */

/** @param {State} state @param {(() => void) | undefined} edit @param {string} [place] a class */
export function aboutView({ doc, view, reading }, edit, place) {
  // An example's note may give its answer away.
  const note = doc.noteFor && hidesAnswer(view) ? "" : noteOf(doc);
  const editable = edit && !reading && doc.nodes.length > 0;
  if (!doc.title && !note && !editable) return null;
  return h(
    "div.about",
    { class: place },
    h(
      "div",
      null,
      doc.title && h("strong", { dir: "auto" }, doc.title),
      editable && button(noteOf(doc) ? "Edit note" : "Add a note", edit, { class: "link", "aria-haspopup": "dialog" }),
    ),
    note && h("p.note", { dir: "auto" }, note),
  );
}
