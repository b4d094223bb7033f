// The Answer tab: find a node, and read where it stands.

import { graphOf } from "../../model/graph.js";
import { pathMarksOf } from "../../session/current-marks.js";
import { latest, selectedNode } from "../../session/derived.js";
import { h } from "../../ui/dom.js";
import { Finder } from "./finder.js";
import { nodeStory } from "./node-story.js";
/**
 * @import { Stage } from "../../canvas/stage.js"
 * @import { Tab } from "../../ui/side.js"
 */

/** @param {Stage} stage @returns {Tab} */
export function answerTab(stage) {
  const { store } = stage;
  /** @param {number} node */
  function choose(node) {
    store.set({ selection: { nodes: new Set([graphOf(store.state.doc).names[node]]), edges: new Set() } });
    stage.revealNode(node);
  }
  const finder = new Finder(store, choose);
  function view() {
    const timeline = latest(store.state.solved);
    const node = timeline?.answer.status === "optimal" ? selectedNode(store.state, timeline.graph) : -1;
    return [finder.view(), timeline && node >= 0 && h("div.story", null, nodeStory(timeline, node, choose))];
  }
  return {
    id: "answer",
    label: "Answer",
    tells: true,
    view,
    needs: ({ selection }) => [selection, finder.search],
    marks: pathMarksOf,
  };
}
