// The player bar: step, play, scrub, speed and view.

import { memo } from "../../model/memo.js";
import { ownReplay, playhead } from "../../session/derived.js";
import { button, iconButton, segmented } from "../../ui/controls.js";
import { byId, h, render, typedIn } from "../../ui/dom.js";

/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

const SPEEDS = [0.5, 1, 2, 4, 16];
const MOST_TICKS = 80;

/** A tick for each contraction and expansion; those that would overlap become one. */
const ticks = memo((/** @type {readonly {kind: string}[]} */ steps) => {
  /** @type {Map<number, {kind: string, share: number}>} */
  const places = new Map();
  for (const [index, { kind }] of steps.entries()) {
    const share = (index + 1) / (steps.length + 1);
    if (kind === "contract" || kind === "expand") places.set(Math.round(share * MOST_TICKS), { kind, share });
  }
  const marks = Array.from(places.values(), ({ kind, share }) =>
    h("i", { class: kind, style: { left: `${share * 100}%` } }),
  );
  return h("div.ticks", { "aria-hidden": true, class: marks.length > 24 && "many" }, marks);
});

/** @param {Store} store @param {Playback} playback */
export function mountPlayer(store, playback) {
  const bar = byId("player");
  store.watch(
    (state) => [...Object.values(playhead(state)), state.playing, state.speed, state.view.collapse, ownReplay(state)],
    (state) => {
      const { steps, position, end } = playhead(state);
      const place = position >= end ? "the end" : position ? `step ${position} of ${end - 1}` : "the start";
      const scrub = h("input", {
        type: "range",
        min: 0,
        max: end || 1,
        value: position,
        disabled: !end,
        "aria-label": "Position",
        "aria-valuetext": place,
        title: place,
        style: { "--filled": `${(100 * position) / (end || 1)}%` },
        oninput: (/** @type {Event} */ event) => playback.goTo(Number(typedIn(event))),
      });
      render(
        bar,
        iconButton("previous", "Previous step", () => playback.move(-1), { class: "framed", disabled: !end }),
        button(state.playing ? "Pause" : "Play", () => playback.toggle(), { class: "primary play", disabled: !end }),
        iconButton("next", "Next step", () => playback.move(1), { class: "framed", disabled: !end }),
        h("div.scrub", null, scrub, ticks(steps)),
        h(
          "select.speed",
          {
            "aria-label": "Speed",
            value: state.speed,
            onchange: (/** @type {Event} */ event) => store.set({ speed: Number(typedIn(event)) }),
          },
          SPEEDS.map((speed) => h("option", { value: speed }, `${speed}×`)),
        ),
        !ownReplay(state) &&
          segmented(
            "View",
            [
              [false, "Outline", "Draw a curve around each contracted circuit"],
              [true, "Collapse", "Merge each contracted circuit into one node"],
            ],
            state.view.collapse,
            (collapse) => store.setView({ collapse }),
          ),
      );
    },
  );
}
