// The Explore tab: a choice of topics, one file each.

import { button } from "../controls.js";
import { h } from "../dom.js";
import { greedyView } from "./greedy.js";
import { rootsView } from "./roots.js";
import { shiftView } from "./shift.js";
import { sizesView } from "./sizes.js";
import { tiesView } from "./ties.js";
import { whatIfView } from "./what-if.js";

/**
 * @import { Topic } from "../../model/view.js"
 * @import { Commands } from "../../session/commands.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Children } from "../dom.js"
 */

/** @type {[Topic, string, (commands: Commands, playback: Playback) => Children][]} */
const TOPICS = [
  ["roots", "Every root", rootsView],
  ["sizes", "Every size", sizesView],
  ["greedy", "Greedy", greedyView],
  ["shift", "Shift", shiftView],
  ["ties", "Ties", tiesView],
  ["what-if", "What if", whatIfView],
];

/** @param {Commands} commands @param {Playback} playback */
export function exploreView(commands, playback) {
  const { store } = commands;
  const { view, doc } = store.state;
  if (!doc.edges.length) return h("p.muted", null, "Draw some edges, and there will be something to explore.");
  /** @param {Topic} topic */
  function pick(topic) {
    store.set({ playing: false });
    store.setView({ topic });
  }
  return [
    h(
      "div.topics",
      { role: "group", "aria-label": "Topic" },
      TOPICS.map(([topic, label]) => button(label, () => pick(topic), { "aria-pressed": topic === view.topic })),
    ),
    h("div.topic", { key: view.topic }, TOPICS.find(([topic]) => topic === view.topic)?.[2](commands, playback)),
  ];
}
