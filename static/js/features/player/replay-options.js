// The popover with the replay's settings, which opens from the player bar.

import { ownReplay } from "../../session/derived.js";
import { button, dropdown, iconButton, segmented } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { openPopover } from "../../ui/popups.js";
import { present } from "../present/present.js";
import { notationSwitch } from "./steps.js";

/**
 * @import { Store } from "../../session/store.js"
 * @import { Popup } from "../../ui/popups.js"
 */

const SPEEDS = [0.5, 1, 2, 4, 16];

/** @param {Store} store */
function optionsView(store) {
  const barIsNarrow = !document.querySelector(".presenter")?.clientWidth;
  const { state } = store;
  const speeds = dropdown(
    SPEEDS.map((speed) => [speed, `${speed}×`]),
    state.speed,
    (speed) => store.set({ speed: Number(speed) }),
    { "aria-label": "Speed" },
  );
  const circuits = segmented(
    "View",
    [
      [false, "Outline", "Draw a curve around each contracted circuit"],
      [true, "Collapse", "Merge each contracted circuit into one node"],
    ],
    state.view.collapse,
    (collapse) => store.setView({ collapse }),
  );
  return [
    h("label.inline", null, "Speed", speeds),
    !ownReplay(state) && [
      h("div.row.spread", null, "Circuits", circuits),
      h("div.row.spread", null, "Notation", notationSwitch(store)),
    ],
    barIsNarrow && button("Present", () => present(store)),
  ];
}

/** The button that opens the popover. @param {Store} store */
export function replayOptions(store) {
  /** @type {Popup | null} */
  let popover = null;
  store.watch(
    ({ speed, view }) => [speed, view.collapse, view.notation],
    () => popover?.element.isConnected && popover.show(optionsView(store)),
  );
  /** @param {MouseEvent} [event] */
  function open(event) {
    popover = openPopover(/** @type {HTMLElement} */ (event?.currentTarget), "dialog", "Replay options");
    popover?.show(optionsView(store));
  }
  return iconButton("sliders", "Replay options", open, { "aria-haspopup": "dialog" });
}
