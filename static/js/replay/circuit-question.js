// Practice: spot the circuit that the last choice has closed.

import { listing } from "../model/phrases.js";

/**
 * @import { Moment } from "./moment.js"
 * @import { Question } from "./practice.js"
 */

/** Longer circuits are not asked for: picking so many edges one by one teaches nothing more. */
const MAX_CIRCUIT_ASKED = 20;
const MAX_OTHERS = 12;

/** @param {Moment} now @param {number} circuit @returns {Question[]} */
export function circuitQuestions(now, circuit) {
  const { graph, nest, chosen, chooser, choseAt, usable } = now.timeline;
  const members = nest.members(circuit);
  if (members.length > MAX_CIRCUIT_ASKED) return [];
  const own = members.map((member) => chosen[member]);
  /** @param {number} edge */
  const isChosen = (edge) => chooser[edge] >= 0 && choseAt[chooser[edge]] <= now.position;

  /** @param {number} edge */
  function whyNot(edge) {
    if (now.isInside(edge)) return `lies inside ${nest.name(now.top[graph.heads[edge]])}, which counts as one node now`;
    if (!isChosen(edge)) return "has not been chosen, and only chosen edges count";
    return "is chosen, but no chosen edges lead back to where it starts";
  }

  /** @type {Question["judge"]} */
  function judge(reply) {
    const picked = Array.isArray(reply) ? reply : [];
    const stray = picked.find((edge) => !own.includes(edge));
    if (stray !== undefined) return { right: false, message: `${graph.arrow(stray)} ${whyNot(stray)}.` };
    if (own.every((edge) => picked.includes(edge))) return { right: true, message: "Right: that is the circuit." };
    return {
      right: false,
      message: "These edges do not form a circuit yet. Follow the chosen edges until you are back at the start.",
    };
  }

  // The list must not reveal the circuit, so it also has other chosen edges and edges that were not chosen.
  const others = usable.flatMap((may, edge) => (may && !own.includes(edge) && !now.isInside(edge) ? [edge] : []));
  const decoys = [others.filter(isChosen), others.filter((edge) => !isChosen(edge))].flatMap((edges) =>
    edges.slice(0, MAX_OTHERS),
  );
  const nested = circuit > nest.nodeCount;
  const prompt = `The chosen edges now form a circuit (a directed cycle). Which edges are on it?${nested ? " A contracted circuit counts as one node." : ""}`;
  const tell = () => `The circuit is ${listing(own, (edge) => graph.arrow(edge))}.`;
  return [{ kind: "circuit", prompt, set: -1, options: [...own, ...decoys].sort((a, b) => a - b), judge, tell }];
}
