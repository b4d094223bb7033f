// Part 5: the circuit is expanded, and one of its edges is dropped.

import { withEdges } from "../../../marks/marks.js";
import { listing } from "../../../model/phrases.js";
import { button } from "../../../ui/controls.js";
import { addedUp, paragraph, takeaway } from "../content.js";
import { flowThrough } from "../water.js";
import { circuitMarks } from "./contracting.js";

/**
 * @import { Marks } from "../../../marks/marks.js"
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 */

/** @param {SolvedMap} map @returns {Part<{open: boolean, removed: number | null}>} */
export function expanding(map) {
  const { graph, timeline, nest, circuit, answer } = map;
  const [name, entering, own] = [nest.name(circuit), timeline.chosen[circuit], map.choices(nest.members(circuit))];
  const [dropped] = own.filter((edge) => !answer.edges.includes(edge));
  const entryNode = map.headName(entering);
  const outer = answer.edges.filter((edge) => !own.includes(edge));
  const dryWithout = (/** @type {number} */ removed) =>
    flowThrough(map, [...outer, ...own.filter((edge) => edge !== removed)]).dry;

  /** @param {number | null} removed */
  function feedbackOn(removed) {
    if (removed === null) return "The original weights are back. There is one edge too many, and still a circuit.";
    if (removed === dropped)
      return `Yes. Node ${entryNode} now gets its water from ${graph.arrow(entering)}, so we drop ${graph.arrow(dropped)}. The total is *${addedUp(map, answer.edges)}*.`;
    const dry = listing(dryWithout(removed), (node) => graph.names[node]);
    return `Without ${graph.arrow(removed)}, no water reaches ${dry}. And node ${entryNode} is still entered twice. Try another.`;
  }

  /** @param {number | null} removed @returns {Marks} */
  function openMarks(removed) {
    const [gone, dry] = removed === null ? [[], []] : [[removed], dryWithout(removed)];
    const solved = removed === dropped;
    return {
      ...withEdges(map.plain, [outer, "answer"], [own, solved ? "answer" : "circuit0"], [gone, "dropped"]),
      node: (node) => (dry.includes(node) ? "outside" : map.plain.node(node)),
      nest,
      rings: solved ? [] : [{ set: circuit, label: name, hue: 0, style: "opening" }],
    };
  }

  return {
    start: { open: false, removed: null },
    shown: { open: true, removed: dropped },
    view({ open, removed }, set) {
      if (!open) {
        return {
          task: `Press the button to open ${name} up again.`,
          marks: withEdges(circuitMarks(map, true), [outer, "answer"]),
          feedback: "The thick edges solve the small graph.",
          done: false,
          controls: button("Expand the circuit", () => set({ open: true, removed }), { class: "primary" }),
        };
      }
      return {
        task: "We must drop one edge of the circuit. Click it.",
        marks: openMarks(removed),
        feedback: feedbackOn(removed),
        mistaken: removed !== null && removed !== dropped,
        done: removed === dropped,
        picking: { edges: own, pick: (edge) => set({ open, removed: edge }) },
      };
    },
    why: [
      paragraph(
        `Opening a circuit is called *expanding* it. The edge from outside arrives at node ${entryNode}, which then has two entering edges. Drop its circuit edge, and the circuit becomes a path that starts at ${entryNode}.`,
      ),
      paragraph(
        `The weights do not matter here. The dropped edge is not always the most expensive one. It is the edge whose cost of ${graph.weightText(dropped)} we planned to save.`,
      ),
      takeaway("Expand the circuit. Drop its edge into the node where the water comes in, and keep the rest."),
    ],
  };
}
