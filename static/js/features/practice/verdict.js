import { icon } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/** @param {import("../../replay/practice.js").Verdict} verdict */
export function verdictView({ right, message }) {
  return h("p.verdict", { "data-right": String(right) }, icon(right ? "check" : "close"), h("span", null, message));
}
