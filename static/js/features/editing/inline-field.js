// The field that opens on the drawing itself, for a name or a weight.

import { clamp } from "../../geometry/plane.js";
import { toScreen } from "../../geometry/viewport.js";
import { sameStructure } from "../../model/graph.js";
import { shortcutOf } from "../../ui/key-names.js";

/**
 * @import { Prompt } from "../../interaction/commands.js"
 * @import { Stage } from "../../render/stage.js"
 */

/** If nothing has been typed, these shortcuts close the field and act on the drawing. */
const PASSED_ON = ["Ctrl+z", "Ctrl+Shift+z", "Ctrl+y", "Ctrl+o", "Ctrl+s", "Ctrl+d"];

/** Pixels from the field's centre to the side of the canvas. */
const SIDE_ROOM = { plain: 44, withButton: 88 };

/** Enter or leaving the field commits; Escape does not. @param {Stage} stage @param {Prompt} prompt */
export function openInlineField(stage, { label, value, typed, numeric, at, commit, cancel, offered, next }) {
  const { canvas, store } = stage;
  const box = Object.assign(document.createElement("div"), { className: "inline-field" });
  const field = Object.assign(document.createElement("input"), {
    value: typed ?? value,
    inputMode: numeric ? "decimal" : "text",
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
    const x = clamp(screenX, numeric ? SIDE_ROOM.withButton : SIDE_ROOM.plain, canvas.clientWidth - SIDE_ROOM.plain);
    box.style.translate = `calc(${offered ? screenX : x}px - 50%) calc(${screenY}px - 50%)`;
    const untouched = Boolean(offered) && field.value === value;
    box.classList.toggle("untouched", untouched);
    field.style.width = `${Math.min(Math.max(field.value.length + 4, untouched ? 0 : 7), 32)}ch`;
  }
  function close() {
    listeners.abort();
    if (document.activeElement === field) canvas.focus({ preventScroll: true });
    box.remove();
  }
  const tryCommit = () => (field.value === value || !sameStructure(store.state.doc, doc) ? null : commit(field.value));

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const key = shortcutOf(event);
    if (PASSED_ON.includes(key) && field.value === value) return close();
    const goesOn = key === "Tab" && next;
    if (event.key !== "Enter" && event.key !== "Escape" && !goesOn) return;
    event.preventDefault();
    const wrong = event.key !== "Escape" && tryCommit();
    if (wrong) {
      Object.assign(error, { textContent: wrong, hidden: false });
      field.ariaInvalid = "true";
      return;
    }
    close();
    if (event.key === "Escape") cancel?.();
    else if (goesOn) next.open();
  }
  function onBlur() {
    if (!document.hasFocus()) return;
    const wrong = tryCommit();
    if (wrong) store.notify({ topic: "edit", text: `${wrong} It stays “${value}”.` });
    close();
  }

  field.addEventListener("keydown", onKey, { signal });
  field.addEventListener("blur", onBlur, { signal });
  field.addEventListener("input", place, { signal });
  canvas.addEventListener("viewportchange", place, { signal });
  box.append(field, error, ...(numeric ? [minusButton(field)] : []));
  canvas.after(box);
  if (next) {
    box.append(Object.assign(document.createElement("small"), { textContent: next.hint }));
    field.ariaDescription = next.hint;
  }
  if (!offered) stage.reveal(at);
  place();
  field.focus({ preventScroll: true });
  field.setSelectionRange(typed?.length ?? 0, field.value.length);
}

/** A phone's keyboard for numbers may have no minus, so the field brings its own. @param {HTMLInputElement} field */
function minusButton(field) {
  const button = Object.assign(document.createElement("button"), {
    textContent: "±",
    ariaLabel: "Minus sign",
    tabIndex: -1,
  });
  // The field must keep the focus, or it would close.
  button.onmousedown = (event) => event.preventDefault();
  button.onclick = () => {
    const replacesAll = field.selectionStart === 0 && field.selectionEnd === field.value.length;
    field.value = field.value.startsWith("-") ? field.value.slice(1) : `-${field.value}`;
    if (replacesAll) field.setSelectionRange(Number(field.value.startsWith("-")), field.value.length);
    field.dispatchEvent(new Event("input"));
  };
  return button;
}
