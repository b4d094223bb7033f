// The title and the note, as the side panel shows them.

import { noteOf, openingAndRest } from "../../model/note.js";
import { hidesAnswer } from "../../model/view.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/** @import { State } from "../../session/store.js" */

/** A long note is folded, or it would push the step and the answer out of view. @param {string} note */
export function noteView(note) {
  const [opening, rest] = openingAndRest(note);
  return h(
    "div.note-text",
    { dir: "auto" },
    h("p.note", null, opening),
    rest && h("details", { key: rest }, h("summary", null, "The rest of the note"), h("p", null, rest)),
  );
}

/** @param {State} state @param {(() => void) | undefined} edit @param {string} [place] a class */
export function aboutView({ doc, view, reading }, edit, place) {
  // An example's note may reveal its answer.
  const note = doc.noteFor && hidesAnswer(view) ? "" : noteOf(doc);
  const editable = edit && !reading && doc.nodes.length > 0;
  if (!doc.title && !note && !editable) return null;
  return h(
    "div.about",
    { class: place },
    h(
      "div.heading",
      null,
      doc.title && h("strong", { dir: "auto" }, doc.title),
      editable && button(noteOf(doc) ? "Edit note" : "Add a note", edit, { class: "link", "aria-haspopup": "dialog" }),
    ),
    note && noteView(note),
  );
}
