// The field that opens on the drawing itself, for a name or a weight.

import { toScreen } from "../../canvas/viewport.js";
/**
 * @import { Prompt } from "../../canvas/commands.js"
 * @import { Stage } from "../../canvas/stage.js"
 */

/** Enter or leaving the field commits; Escape does not. @param {Stage} stage @param {Prompt} prompt */
export function openInlineField(stage, { label, value, at, commit }) {
  const { canvas, store } = stage;
  const box = Object.assign(document.createElement("div"), { className: "inline-field" });
  const field = Object.assign(document.createElement("input"), {
    value,
    ariaLabel: label,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  const error = Object.assign(document.createElement("p"), { role: "alert", hidden: true });
  const listeners = new AbortController();
  const { signal } = listeners;
  const { doc } = store.state;

  function place() {
    const { screenX, screenY } = toScreen(stage.viewport, at);
    box.style.translate = `calc(${screenX}px - 50%) calc(${screenY}px - 50%)`;
    field.style.width = `${Math.min(Math.max(field.value.length + 4, 7), 32)}ch`;
  }
  function close() {
    listeners.abort();
    if (document.activeElement === field) canvas.focus({ preventScroll: true });
    box.remove();
  }
  const complaint = () => (field.value === value || store.state.doc.edges !== doc.edges ? null : commit(field.value));

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (event.isComposing) return;
    // With nothing typed, undo is meant for the drawing.
    if ((event.ctrlKey || event.metaKey) && event.key === "z" && field.value === value) return close();
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    const wrong = event.key === "Enter" && complaint();
    if (!wrong) return close();
    Object.assign(error, { textContent: wrong, hidden: false });
    field.ariaInvalid = "true";
  }
  function onBlur() {
    if (!document.hasFocus()) return;
    const wrong = complaint();
    if (wrong) store.notify({ topic: "edit", text: `${wrong} It stays “${value}”.` });
    close();
  }

  field.addEventListener("keydown", onKey, { signal });
  field.addEventListener("blur", onBlur, { signal });
  field.addEventListener("input", place, { signal });
  canvas.addEventListener("look", place, { signal });
  box.append(field, error);
  canvas.after(box);
  stage.reveal(at);
  place();
  field.focus({ preventScroll: true });
  field.select();
}
