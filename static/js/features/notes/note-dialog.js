// The dialog in which an author writes the title and the note.

import { noteOf, withTitleAndNote } from "../../model/note.js";
import { button } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";

/** @import { Editor } from "../../session/editor.js" */

/** @param {string} what @param {string} text @param {number} most */
function excess(what, text, most) {
  const { length } = [...text.trim()];
  const [found, limit] = [length.toLocaleString("en"), most.toLocaleString("en")];
  return length > most ? `The ${what} has ${found} characters, and the limit is ${limit}.` : "";
}

/** @param {Editor} editor @param {{name_length: number, note_length: number}} limits */
export function openNoteDialog(editor, limits) {
  const dialog = openDialog("Title and note", "note-dialog", { hasInput: true });
  const typed = { title: editor.doc.title, note: noteOf(editor.doc) };
  const noteHidden = editor.doc.note !== typed.note;
  const error = () =>
    excess("title", typed.title, limits.name_length) || excess("note", typed.note, limits.note_length);

  /** @param {SubmitEvent} event */
  function onsubmit(event) {
    event.preventDefault();
    if (error()) return;
    // The server refuses a lone surrogate.
    const [title, note] = [typed.title, typed.note].map((text) => text.trim().replace(/\p{Cs}/gu, "\ufffd"));
    editor.edit(withTitleAndNote(editor.doc, title, note));
    dialog.close();
  }
  /** @param {"title" | "note"} name */
  function field(name) {
    /** @param {Event} event */
    function oninput(event) {
      typed[name] = inputValue(event);
      show();
    }
    return { value: typed[name], dir: "auto", oninput };
  }
  function show() {
    const most = limits.note_length.toLocaleString("en");
    dialog.show(
      h(
        "form",
        { onsubmit },
        h("label", null, "Title", h("input", field("title"))),
        h("label", null, "Note", h("textarea", { ...field("note"), rows: 6 })),
        noteHidden &&
          h("p.muted", null, "The example’s note is hidden, because you have changed its graph or problem."),
        h("p.muted", null, `Plain text, up to ${most} characters. Everyone who opens the drawing sees it.`),
        h("p.error", { role: "alert" }, error()),
        h("div.row", null, h("button.primary", { disabled: Boolean(error()) }, "Save"), button("Cancel", dialog.close)),
      ),
    );
  }
  show();
  dialog.element.querySelector("input")?.focus();
}
