// The Explore tab: a choice of topics, one file each.

import { openGuide } from "../../session/guide.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { greedy } from "./topics/greedy.js";
import { roots } from "./topics/roots.js";
import { shift } from "./topics/shift.js";
import { sizes } from "./topics/sizes.js";
import { ties } from "./topics/ties.js";
import { whatIf } from "./topics/what-if.js";

/**
 * @import { Commands } from "../../interaction/commands.js"
 * @import { Guide } from "../../session/guide.js"
 * @import { Playback } from "../../session/playback.js"
 * @import { Server } from "../../session/server.js"
 * @import { ReactiveRequest } from "../../session/reactive-request.js"
 * @import { State } from "../../session/store.js"
 * @import { Children } from "../../ui/dom.js"
 * @import { Tab } from "../../ui/side.js"
 *
 * @typedef {object} TopicPanel
 * @property {string} id its name in links
 * @property {string} label
 * @property {(commands: Commands, playback: Playback) => Children} view
 * @property {ReactiveRequest<unknown>} [request] kept up to date while the topic is open
 * @typedef {TopicPanel & Guide} Topic
 */

/** A topic with no marks of its own shows the answer, at any position of the replay. @type {Topic[]} */
const TOPICS = [roots, sizes, greedy, shift, ties, whatIf].map((topic) => ({ marks: () => null, ...topic }));

/** @param {State} state */
const chosenTopic = ({ view }) => TOPICS.find(({ id }) => id === view.topic) ?? TOPICS[0];

/** @param {Commands} commands @param {Playback} playback @param {Server} server @returns {Tab} */
export function exploreTab(commands, playback, server) {
  for (const topic of TOPICS) topic.request?.keep(commands.store, server, (state) => openGuide(state) === topic);
  return {
    id: "explore",
    onGraph: true,
    label: "Explore",
    revealsAnswer: true,
    view: () => exploreView(commands, playback),
    needs: ({ selection, quiz }) => [selection, quiz],
    subGuide: chosenTopic,
  };
}

/** @param {Commands} commands @param {Playback} playback */
function exploreView(commands, playback) {
  const { store } = commands;
  if (!store.state.doc.edges.length) return h("p.muted", null, "Draw some edges first.");
  const chosen = chosenTopic(store.state);
  /** @param {string} topic */
  function pick(topic) {
    store.set({ playing: false });
    store.setView({ topic });
  }
  return [
    h(
      "div.topics",
      { role: "group", "aria-label": "Topic" },
      TOPICS.map(({ id, label }) => button(label, () => pick(id), { "aria-pressed": id === chosen.id })),
    ),
    h("div.topic", { key: chosen.id }, chosen.view(commands, playback)),
  ];
}
