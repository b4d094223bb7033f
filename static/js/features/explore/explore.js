// The Explore tab: a choice of topics, one file each.

import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { greedyView } from "./topics/greedy.js";
import { rootsView } from "./topics/roots.js";
import { shiftView } from "./topics/shift.js";
import { sizesView } from "./topics/sizes.js";
import { tiesView } from "./topics/ties.js";
import { whatIfView } from "./topics/what-if.js";

/**
 * @import { Topic } from "../../model/view.js"
 * @import { Commands } from "../../canvas/commands.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Children } from "../../ui/dom.js"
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
