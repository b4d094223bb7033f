import { fromUnits, parseDecimal, placesOf, pretty, toUnits } from "../../../model/decimal.js";
import { memo } from "../../../model/memo.js";
import { count, solutionNoun } from "../../../model/phrases.js";
import { latest } from "../../../session/derived.js";
import { ReactiveRequest } from "../../../session/reactive-request.js";
import { button, requestStatusView } from "../../../ui/controls.js";
import { h, inputValue } from "../../../ui/dom.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Edge } from "../../../model/document.js"
 * @import { Answer } from "../../../replay/types.js"
 * @import { Topic } from "../explore.js"
 */

/** The slider's scale: a round step, and enough steps to move every weight past 0. */
const sliderScale = memo((/** @type {Edge[]} */ edges) => {
  const places = edges.reduce((most, { weight }) => Math.max(most, placesOf(weight)), 0);
  let largest = 1n;
  for (const { weight } of edges) {
    const size = toUnits(weight.replace("-", ""), places);
    if (size > largest) largest = size;
  }
  const step = 10n ** BigInt(Math.max(String(largest).length - 2, 0));
  return { places, step, reach: Number(largest / step) + 4 };
});

/** The best branching and the best arborescence. @type {ReactiveRequest<Answer[]>} */
const request = new ReactiveRequest(
  ({ doc }) => [doc.problem],
  async (post) => [
    await post(
      "solve",
      { steps: 0 },
      { mode: "branching", roots: [], size: null, reachable: false, single_child: false },
    ),
    await post("solve", { steps: 0 }, { mode: "arborescence", size: null }),
  ],
);

/** @type {Topic} */
export const shift = { id: "shift", label: "Shift", view: shiftView, request };

/** @param {Commands} commands */
function shiftView({ store, editor }) {
  const [{ doc }, bothModes] = [store.state, request.result(store.state)];
  const { shift, mode } = doc.problem;
  const { places, step, reach } = sliderScale(doc.edges);
  const answers = latest(bothModes);
  /** @param {Event} event */
  function typed(event) {
    const [field, value] = [/** @type {HTMLInputElement} */ (event.target), parseDecimal(inputValue(event))];
    field.setCustomValidity(value === null ? "Type a number, such as −10." : "");
    if (value !== null) editor.setProblem({ shift: value }, "shift");
    else if (event.type === "change") field.reportValidity();
  }
  return [
    h(
      "p",
      null,
      "Add the same amount to every weight. All arborescences have the same number of edges, so the best one does not change. A branching may have any number of edges, so the best one can change.",
    ),
    h("input", {
      type: "range",
      min: -reach,
      max: reach,
      value: Math.round(Number(shift) / Number(fromUnits(step, places))) || 0,
      "aria-label": "Shift",
      "aria-valuetext": pretty(shift),
      oninput: (/** @type {Event} */ event) =>
        editor.setProblem({ shift: fromUnits(BigInt(inputValue(event)) * step, places) }, "shift"),
    }),
    h(
      "div.row.spread",
      null,
      h(
        "label.inline",
        null,
        "Add",
        h("input", { value: shift, size: 3, "aria-label": "Add to every weight", onchange: typed }),
        "to every weight",
      ),
      shift !== "0" && button("Reset", () => editor.setProblem({ shift: "0" })),
    ),
    answers &&
      h(
        "div.versus",
        null,
        /** @type {const} */ (["branching", "arborescence"]).map((kind, index) => {
          const { total, edges } = answers[index];
          const label = [
            h("span", null, `Best ${index ? solutionNoun({ ...doc.problem, mode: kind }) : kind}`),
            " ",
            h("b", null, pretty(total ?? "none")),
            " ",
            h("small", null, total ? count(edges.length, "edge") : ""),
          ];
          return button(label, () => editor.setProblem({ mode: kind, size: null }), {
            "aria-pressed": mode === kind && doc.problem.size === null,
          });
        }),
      ),
    requestStatusView(bothModes),
  ];
}
