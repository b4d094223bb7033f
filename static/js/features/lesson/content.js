// Text helpers and controls that the lesson's parts share.

import { sum } from "../../model/decimal.js";
import { sumText } from "../../model/phrases.js";
import { h } from "../../ui/dom.js";

/**
 * @import { Marks } from "../../marks/marks.js"
 * @import { SolvedMap } from "./maps.js"
 */

/** Text between asterisks is bold. @param {string} text */
export function emphasised(text) {
  return text.split("*").map((segment, index) => (index % 2 ? h("strong", null, segment) : segment));
}

/** @param {string} text */
export const paragraph = (text) => h("p", null, emphasised(text));

/** The main point of a part. @param {string} text */
export const takeaway = (text) => h("p.moral", null, emphasised(text));

/** "3 + 4 = 7", on one line. @param {bigint[]} terms */
export function equation(terms) {
  return `${sumText(terms.map(String))} = ${sum(terms)}`.replaceAll(" ", "\u00a0");
}

/** The edges' original weights, as a sum. @param {SolvedMap} map @param {number[]} edges */
export function addedUp(map, edges) {
  return equation(edges.map((edge) => map.graph.weights[edge]));
}

/** "a → b → c → a". @param {SolvedMap} map @param {number[]} edges those of a circuit, in any order */
export function roundTrip({ graph: { names, tails, heads } }, edges) {
  const next = new Map(edges.map((edge) => [tails[edge], heads[edge]]));
  const nodes = [Math.min(...next.keys())];
  for (const _ of edges) nodes.push(next.get(nodes[nodes.length - 1]) ?? -1);
  return nodes.map((node) => names[node]).join("\u00a0→\u00a0");
}

/**
 * Edge labels that show the old weight, and then the weight with an amount subtracted.
 * @param {SolvedMap} map @param {(edge: number) => bigint} takenOff @returns {Marks["label"]}
 */
export function lowered({ graph }, takenOff, withOld = true) {
  return (edge) => ({
    text: graph.text(graph.weights[edge] - takenOff(edge)),
    old: withOld && takenOff(edge) ? graph.weightText(edge) : undefined,
  });
}

/**
 * @param {string} label @param {bigint} value @param {bigint} most
 * @param {(value: bigint) => void} set
 * @param {bigint} [stop] the highest value allowed, if it is below the slider's end
 */
export function slider(label, value, most, set, stop = most) {
  /** @param {Event} event */
  function oninput(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    if (BigInt(input.value) > stop) input.value = String(stop);
    set(BigInt(input.value));
  }
  return h(
    "label.slider",
    { key: label },
    h("span", null, label),
    h("input", { type: "range", min: 0, max: String(most), value: String(value), oninput }),
    h("strong", { "aria-hidden": true }, String(value)),
  );
}

/** @param {string[]} head @param {{cells: string[], strong: boolean}[]} rows */
export function table(head, rows) {
  /** @param {string} tag @param {string[]} cells */
  const cellsOf = (tag, cells) => cells.map((cell) => h(tag, null, cell));
  const body = rows.map(({ cells, strong }) => h("tr", { class: strong && "strong" }, cellsOf("td", cells)));
  return h("table.sums", null, h("thead", null, h("tr", null, cellsOf("th", head))), h("tbody", null, body));
}
