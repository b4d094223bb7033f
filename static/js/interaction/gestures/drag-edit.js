/**
 * @import { Doc } from "../../model/document.js"
 * @import { Editor } from "../../session/editor.js"
 */

/** The edits of one drag. They are undone as one, and each starts from the document as it was before the drag. */
export class DragEdit {
  /** @param {Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.before = editor.doc;
    this.latest = editor.doc;
  }

  /** False once a key has edited the document in mid-drag. */
  get isCurrent() {
    return this.editor.doc === this.latest;
  }

  /** @param {(before: Doc) => Doc} change */
  apply(change) {
    if (!this.isCurrent) return;
    this.latest = change(this.before);
    this.editor.edit(this.latest, { undoGroup: this });
  }

  cancel() {
    if (this.latest !== this.before && this.isCurrent) this.editor.retract();
  }
}
