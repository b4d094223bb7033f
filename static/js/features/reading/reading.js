// On a phone a link opens for reading: the controls for editing are hidden until "Edit" is pressed.

import { button } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";

/**
 * @import { PointerHandlers, PointerInput } from "../../interaction/pointer-input.js"
 * @import { Editor } from "../../session/editor.js"
 */

export const onPhone = () => matchMedia("(max-width: 720px), (max-height: 479px) and (pointer: coarse)").matches;

/** The embed's button asks for `?edit`, since its reader has chosen to edit already. */
export function opensForReading() {
  return onPhone() && !new URLSearchParams(location.search).has("edit");
}

/**
 * @param {Editor} editor @param {PointerInput} input @param {PointerHandlers} viewing the handlers to use while reading
 */
export function mountReading(editor, input, viewing) {
  const [{ store }, editing] = [editor, input.handlers];
  function edit() {
    store.set({ reading: false });
    byId("canvas").focus();
  }
  store.watch(
    ({ reading, doc }) => [reading, doc.title, editor.own],
    ({ reading, doc }) => {
      // A key or a button in the panel has made an edit, so the Undo button must be shown.
      if (reading && editor.own) return store.set({ reading: false });
      document.body.classList.toggle("reading", reading);
      input.handlers = reading ? viewing : editing;
      render(
        byId("reader"),
        reading && [h("strong", { dir: "auto" }, doc.title || "Branchocracy"), button("Edit", edit)],
      );
    },
  );
}
