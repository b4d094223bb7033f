// The player bar: step, play, scrub and present.

import { memo } from "../../model/memo.js";
import { isChecking } from "../../model/view.js";
import { playhead } from "../../session/derived.js";
import { button, icon, iconButton } from "../../ui/controls.js";
import { byId, h, inputValue, render } from "../../ui/dom.js";
import { present } from "../present/present.js";
import { replayOptions } from "./replay-options.js";
import { placeTicks } from "./ticks.js";

/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

/** Rendering skips an unchanged VNode, so the ticks inside can be rendered separately when the width changes. */
const TRACK = h("div.ticks", { "aria-hidden": true });

const ticksView = memo((/** @type {readonly {kind: string}[]} */ steps, /** @type {number} */ width) => {
  const { ticks, crowded } = placeTicks(steps, width);
  return ticks.map(({ kind, from, to }) =>
    h("i", {
      class: [kind, crowded && "small", to > from && "stripe"].filter(Boolean).join(" "),
      style: { left: `${(from + to) / 2}px`, "--span": `${to - from}px` },
    }),
  );
});

/** @param {Store} store @param {Playback} playback */
export function mountPlayer(store, playback) {
  const [bar, options] = [byId("player"), replayOptions(store)];
  const track = () => /** @type {HTMLElement} */ (bar.querySelector(".ticks"));
  const showTicks = () => render(track(), ticksView(playhead(store.state).steps, trackWidth));
  let trackWidth = 0;
  const resizes = new ResizeObserver(([{ contentRect }]) => {
    trackWidth = contentRect.width;
    showTicks();
  });
  store.watch(
    (state) => [...Object.values(playhead(state)), state.playing, isChecking(state.view)],
    (state) => {
      bar.hidden = isChecking(state.view);
      const { position, end } = playhead(state);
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
        oninput: (/** @type {Event} */ event) => playback.goTo(Number(inputValue(event))),
      });
      render(
        bar,
        iconButton("previous", "Previous step", () => playback.move(-1), { class: "framed", disabled: !end }),
        button(state.playing ? "Pause" : "Play", () => playback.toggle(), { class: "primary play", disabled: !end }),
        iconButton("next", "Next step", () => playback.move(1), { class: "framed", disabled: !end }),
        h("div.scrub", null, scrub, TRACK),
        options,
        button([icon("screen"), "Present"], () => present(store), {
          class: "presenter",
          disabled: !end,
          title: "Show the steps on the whole screen",
        }),
      );
      resizes.observe(track());
      showTicks();
    },
  );
}
