// The keys of the replay and the view, and the dispatch of all keys. help.js lists them.

import { panned } from "../../geometry/viewport.js";
import { playhead } from "../../session/derived.js";
import { ignoreComposingKeys, shortcutOf } from "../../ui/key-names.js";
import { showsTree, switchView } from "../tree/visibility.js";

/**
 * @import { PointerInput } from "../../interaction/pointer-input.js"
 * @import { Stage } from "../../render/stage.js"
 * @import { Playback } from "../../session/playback.js"
 * @typedef {Record<string, () => unknown>} Keys by name, such as "Ctrl+Shift+z"; returning false passes the key on
 */

const PAN = 80;
/** The keys that work in the Tree view. The others would change the hidden drawing, so they do nothing there. */
const IN_TREE = {
  editing: ["Ctrl+z", "Ctrl+Shift+z", "Ctrl+y", "Ctrl+o", "Ctrl+s", "Escape", "r", "?"],
  viewing: ["ArrowRight", "ArrowLeft", "Home", "g", "+", "=", "-"],
};
/** @type {Record<string, [number, number]>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Whether the event comes from a field that takes text. @param {Event} event */
export function isTyping({ target }) {
  return (
    target instanceof HTMLElement && target.matches("textarea, input:not([type=range], [type=checkbox], [type=file])")
  );
}

/** @param {Keys} keys @param {string[]} names @returns {Keys} */
function only(keys, names) {
  return Object.fromEntries(Object.entries(keys).filter(([name]) => names.includes(name)));
}

/** @param {Stage} stage @param {Playback} playback @returns {Keys} */
function viewingKeys(stage, playback) {
  const { store } = stage;
  const pans = Object.entries(ARROWS).map(([key, [x, y]]) => [
    `Ctrl+${key}`,
    () => stage.setViewport(panned(stage.viewport, -x * PAN, -y * PAN)),
  ]);
  return {
    ...Object.fromEntries(pans),
    ArrowRight: () => playback.move(1),
    ArrowLeft: () => playback.move(-1),
    Home: () => playback.goTo(0),
    End: () => playback.goTo(playhead(store.state).end),
    Enter() {
      const [edge, other] = store.state.selection.edges;
      return edge !== undefined && other === undefined && playback.picking !== null && playback.pick(edge);
    },
    v: () => store.setView({ collapse: !store.state.view.collapse }),
    g: () => switchView(store, !showsTree(store.state)),
    f: () => stage.fit(true),
    "+": () => stage.zoomBy(1.25),
    "=": () => stage.zoomBy(1.25),
    "-": () => stage.zoomBy(0.8),
  };
}

/** @param {Stage} stage @param {Playback} playback @param {PointerInput} input @param {Keys} editingKeys tried first */
export function bindKeys(stage, playback, input, editingKeys = {}) {
  const viewing = viewingKeys(stage, playback);
  ignoreComposingKeys();
  /**
   * The control that was last clicked. Space on it toggles Play; Space presses a control only if it was focused by
   * keyboard.
   * @type {Element | null}
   */
  let clicked = null;
  document.addEventListener("pointerdown", ({ target }) => {
    clicked = target instanceof Element ? target.closest("button, summary") : null;
  });

  document.addEventListener("keydown", (event) => {
    if (event.key === "Tab") clicked = null;
    const target = /** @type {Element} */ (event.target);
    // A field that was closed by this key has already returned the focus.
    const typing = isTyping(event) && target.isConnected;
    if (event.defaultPrevented || typing || !event.key || target.closest("dialog, .popover")) return;
    const name = shortcutOf(event);
    const onControl = target !== clicked && target.matches("button, summary, a, select, [type=checkbox]");
    if (onControl && (name === " " || name === "Enter")) return;
    if (target.matches("select, [type=range]") && /^(Arrow|Home|End)/.test(name)) return;
    if (name === " ") {
      if (input.space === "up") input.space = "held";
      return event.preventDefault();
    }
    const offered = stage.alternateView
      ? [only(editingKeys, IN_TREE.editing), only(viewing, IN_TREE.viewing)]
      : [editingKeys, viewing];
    if (offered.some((keys) => Object.hasOwn(keys, name) && keys[name]() !== false)) event.preventDefault();
  });
  document.addEventListener("keyup", (event) => {
    if (event.key !== " " || input.space === "up") return;
    event.preventDefault();
    if (input.space === "held") playback.toggle();
    input.space = "up";
  });
  addEventListener("blur", () => {
    input.space = "up";
  });
}
