import { icon } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/** @param {import("../../replay/practice.js").Verdict} verdict */
export function verdictView({ right, message }) {
  const mark = right !== null && icon(right ? "check" : "close");
  return h("p.verdict", { "data-right": String(right) }, mark, h("span", null, message));
}
