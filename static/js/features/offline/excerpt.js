// The notice in a file that holds only the answer of a large graph. Such a file has no player.

import { count } from "../../model/phrases.js";
import { byId } from "../../ui/dom.js";

/** @import { Timeline } from "../../replay/timeline.js" */

/** @param {{nodes: number, edges: number}} whole @param {Timeline} timeline */
export function mountExcerptNote(whole, { graph, answer }) {
  const size = `${count(whole.nodes, "node")} and ${count(whole.edges, "edge")}`;
  const rivals = graph.edges.length > answer.edges.length ? ", and those that its margins name" : "";
  const textContent =
    answer.status === "optimal"
      ? `This file holds only the answer’s edges${rivals}. The whole graph, of ${size}, was solved, but is too large to include with its steps and proof.`
      : `This file holds only the nodes that show why, without their edges. The whole graph, of ${size}, is too large to include.`;
  byId("answer").after(Object.assign(document.createElement("p"), { className: "excerpt", role: "note", textContent }));
  byId("canvas-help").textContent = "";
  document.body.classList.add("without-steps");
}
