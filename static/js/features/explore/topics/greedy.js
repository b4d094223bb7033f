import { narrateGreedy } from "../../../replay/greedy.js";
import { fresh, playhead } from "../../../session/derived.js";
import { segmented, standing, tellingView } from "../../../ui/controls.js";
import { h } from "../../../ui/dom.js";
import { practiceSwitch, practiceView } from "../../practice/practice.js";
/**
 * @import { Commands } from "../../../canvas/commands.js"
 * @import { Playback } from "../../../session/playback.js"
 * @import { State } from "../../../session/store.js"
 */

/** @param {State} state */
export function greedyTelling(state) {
  const [timeline, run] = [fresh(state.solved), fresh(state.greedy)];
  const { position, end } = playhead(state);
  return timeline && run && narrateGreedy(timeline, run, end ? position : 1, state.view.greedy === "forest");
}

/** @param {Commands} commands @param {Playback} playback */
export function greedyView({ store }, playback) {
  const { state } = store;
  const telling = greedyTelling(state);
  return [
    h("p", null, "Greedy takes the best edge that still fits, and never looks back. Press Play to watch it."),
    segmented(
      "Kind of greedy",
      [
        ["earlier", "Earlier first", "On a tie, take the edge that is listed earlier"],
        ["later", "Later first", "On a tie, take the edge that is listed later"],
        ["forest", "No direction", "Ignore direction, and build a forest"],
      ],
      state.view.greedy,
      (greedy) => store.setView({ greedy, greedyStep: null }),
    ),
    h(
      "p.muted",
      null,
      state.view.greedy === "forest"
        ? "Edges count in both directions."
        : `Of two equal edges, the one listed ${state.view.greedy} goes first.`,
    ),
    telling && state.view.practice && practiceView(store, playback, null),
    telling && h("div.telling", null, tellingView(telling)),
    telling && h("div.row", null, practiceSwitch(store, playback)),
    standing(state.greedy),
  ];
}
