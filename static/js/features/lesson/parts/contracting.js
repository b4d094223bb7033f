// Part 4: the circuit becomes one node, which chooses among the lowered weights.

import { withEdges } from "../../../marks/marks.js";
import { listing } from "../../../model/phrases.js";
import { Moment } from "../../../replay/moment.js";
import { button } from "../../../ui/controls.js";
import { lowered, paragraph, table, takeaway } from "../content.js";

/**
 * @import { SolvedMap } from "../maps.js"
 * @import { Part } from "../part.js"
 */

/** The map once every node has had its cheapest weight taken off. @param {SolvedMap} map @param {boolean} contracted */
export function circuitMarks(map, contracted) {
  const { timeline, nest, circuit, graph } = map;
  const own = map.choices(nest.members(circuit));
  return {
    ...withEdges(map.plain, [map.choices(map.villages), "chosen"], [own, "circuit0"]),
    label: lowered(map, (edge) => timeline.reduction(graph.heads[edge]), false),
    nest,
    rings: [{ set: circuit, label: nest.name(circuit), hue: 0 }],
    top: contracted ? new Moment(timeline, timeline.contractedAt[circuit], "reduced").top : null,
  };
}

/** @param {SolvedMap} map @returns {Part<{contracted: boolean, picked: number | null}>} */
export function contracting(map) {
  const { graph, timeline, nest, circuit } = map;
  const [name, entering, best] = [nest.name(circuit), timeline.entering(circuit), timeline.chosen[circuit]];
  const paid = (/** @type {number} */ edge) => timeline.reduction(graph.heads[edge]);
  const extra = (/** @type {number} */ edge) => graph.weights[edge] - paid(edge);
  const tempting = entering.reduce((one, other) => (graph.weights[other] < graph.weights[one] ? other : one));
  const members = listing([...nest.nodes(circuit)].sort(), (node) => graph.names[node]);

  /** @param {boolean} contracted @param {number | null} picked */
  function feedbackOn(contracted, picked) {
    if (!contracted)
      return "The old weights are crossed out. Every chosen edge now costs 0, so the edges of the circuit are free.";
    if (picked === null) return `Nodes ${members} are now one node, ${name}, and ${entering.length} edges enter it.`;
    const cost = `${graph.arrow(picked)} costs ${extra(picked)} extra`;
    return picked === best
      ? `Yes: ${cost}, the least of all. And now there is no circuit.`
      : `${cost}. Another edge costs less.`;
  }

  return {
    start: { contracted: false, picked: null },
    shown: { contracted: true, picked: best },
    view({ contracted, picked }, set) {
      const marks = withEdges(circuitMarks(map, contracted), [
        picked === null ? [] : [picked],
        picked === best ? "chosen" : "candidate",
      ]);
      const pick = (/** @type {number} */ edge) => set({ contracted, picked: edge });
      const toggle = () => set({ contracted: !contracted, picked: null });
      return {
        task: contracted
          ? `Treat ${name} like any other node: click the cheapest edge that enters it.`
          : "Press the button to merge the circuit into a single node.",
        marks: contracted ? marks : { ...marks, label: lowered(map, paid) },
        feedback: feedbackOn(contracted, picked),
        mistaken: picked !== null && picked !== best,
        done: picked === best,
        picking: contracted ? { edges: entering, pick } : undefined,
        controls: contracted
          ? button("Look inside again", toggle)
          : button("Contract the circuit", toggle, { class: "primary" }),
      };
    },
    why: [
      paragraph(
        "Once water reaches any node of the circuit, the free edges carry it to the rest. So we only need to decide where the water enters, and we can treat the circuit as one node. This is called *contracting* it.",
      ),
      paragraph(
        "Why do we compare the lowered weights? A node that gets water from outside no longer needs its circuit edge, so we save that edge’s cost. The lowered weight includes this saving.",
      ),
      table(
        ["entering edge", "costs", "saves", "extra"],
        entering.map((edge) => ({
          cells: [graph.arrow(edge), graph.weightText(edge), `${paid(edge)}`, `${extra(edge)}`],
          strong: edge === best,
        })),
      ),
      paragraph(
        `On the original map ${graph.arrow(tempting)} looks best, at ${graph.weightText(tempting)}. But it saves only ${paid(tempting)}. Edge ${graph.arrow(best)} costs more and saves ${paid(best)}, so it wins.`,
      ),
      takeaway("Contract a circuit into one node. What is left is the same problem on a smaller graph."),
    ],
  };
}
