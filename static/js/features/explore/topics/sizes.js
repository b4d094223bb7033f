import { clamp } from "../../../geometry/plane.js";
import { pretty, shortNumber } from "../../../model/decimal.js";
import { comparatives, count } from "../../../model/phrases.js";
import { latest } from "../../../session/derived.js";
import { ReactiveRequest } from "../../../session/reactive-request.js";
import { button, requestStatusView } from "../../../ui/controls.js";
import { h, inputValue } from "../../../ui/dom.js";
import { clearRootOptionsButton, needsWithoutRoot } from "./roots.js";

/**
 * @import { Commands } from "../../../interaction/commands.js"
 * @import { Topic } from "../explore.js"
 */

const PLOT = { width: 300, height: 170, left: 12, right: 288, top: 24, bottom: 146 };
const MAX_POINTS = 150;

/** @type {ReactiveRequest<(string | null)[]>} */
const request = new ReactiveRequest(needsWithoutRoot, async (post) => (await post("every-size")).totals);

/** @type {Topic} */
export const sizes = { id: "sizes", label: "Every size", view: sizesView, request };

/** @param {Commands} commands */
function sizesView(commands) {
  const { store, editor } = commands;
  const [{ doc, solved }, bySize] = [store.state, request.result(store.state)];
  const totals = latest(bySize);
  const intro = h(
    "p",
    null,
    `The ${comparatives(doc.problem).best} branching for each number of edges (Theorem 3 of the paper). Drag along the plot to choose a number.`,
  );
  if (!totals?.length)
    return [
      intro,
      requestStatusView(bySize),
      clearRootOptionsButton(commands),
      totals && h("p.muted", null, "No branching contains all the required edges."),
    ];
  const [least, most] = [totals.findIndex((total) => total !== null), totals.length - 1];
  const size = clamp(doc.problem.size ?? latest(solved)?.answer.edges.length ?? most, least, most);
  /** @param {number} wanted */
  const pick = (wanted) => editor.setProblem({ size: clamp(wanted, least, most) }, "size");
  const caption = `${count(size, "edge")}: ${pretty(totals[size] ?? "")}`;
  return [
    intro,
    plot(totals, least, size, pick),
    h("input", {
      type: "range",
      min: least,
      max: most,
      value: size,
      "aria-label": "Number of edges",
      "aria-valuetext": caption,
      oninput: (/** @type {Event} */ event) => pick(Number(inputValue(event))),
    }),
    h(
      "div.row.spread",
      null,
      h("strong", null, `Best with ${caption}`),
      doc.problem.size !== null && button("Any number", () => editor.setProblem({ size: null })),
    ),
    doc.problem.roots.length > 0 &&
      h("p.muted", null, "These branchings have no fixed roots, so choosing a size removes your roots."),
    requestStatusView(bySize),
  ];
}

/** @param {(string | null)[]} totals @param {number} least @param {number} size @param {(size: number) => void} pick */
function plot(totals, least, size, pick) {
  const most = totals.length - 1;
  const sizes = Array.from({ length: Math.min(most - least, MAX_POINTS) + 1 }, (_, index) =>
    Math.round(least + index * Math.max((most - least) / MAX_POINTS, 1)),
  );
  /** @param {number} edges */
  const value = (edges) => clamp(Number(totals[edges]), -1e300, 1e300);
  const [low, high] = [Math.min(0, ...sizes.map(value)), Math.max(0, ...sizes.map(value))];
  /** @param {number} edges */
  const x = (edges) => PLOT.left + ((edges - least) / (most - least || 1)) * (PLOT.right - PLOT.left);
  /** @param {number} total */
  const y = (total) => PLOT.bottom - ((total - low) / (high - low || 1)) * (PLOT.bottom - PLOT.top);

  /** @param {PointerEvent} event */
  function follow(event) {
    const svg = /** @type {Element} */ (event.currentTarget);
    if (event.type === "pointerdown") svg.setPointerCapture(event.pointerId);
    if (!svg.hasPointerCapture(event.pointerId)) return;
    const box = svg.getBoundingClientRect();
    const across = ((event.clientX - box.left) / box.width) * PLOT.width;
    pick(Math.round(least + ((across - PLOT.left) / (PLOT.right - PLOT.left)) * (most - least)));
  }
  const anchor = x(size) < 50 ? "start" : x(size) > PLOT.width - 50 ? "end" : "middle";
  return h(
    "svg.plot",
    {
      viewBox: `0 0 ${PLOT.width} ${PLOT.height}`,
      role: "img",
      "aria-label": "Best total against number of edges",
      onpointerdown: follow,
      onpointermove: follow,
    },
    h("path.axis", { d: `M${PLOT.left} ${y(0)}H${PLOT.right}M${x(size)} ${PLOT.top - 4}V${PLOT.bottom + 4}` }),
    h("polyline", { points: sizes.map((edges) => `${x(edges)},${y(value(edges))}`).join(" ") }),
    sizes.length <= 40 && sizes.map((edges) => h("circle", { cx: x(edges), cy: y(value(edges)), r: 3 })),
    h("circle.picked", { cx: x(size), cy: y(value(size)), r: 6 }),
    h("text.value", { x: x(size), y: 13, "text-anchor": anchor }, shortNumber(pretty(totals[size] ?? ""))),
    h("text", { x: PLOT.left - 4, y: PLOT.height - 4 }, least),
    h("text", { x: PLOT.width / 2, y: PLOT.height - 4, "text-anchor": "middle" }, "edges"),
    h("text", { x: PLOT.right + 4, y: PLOT.height - 4, "text-anchor": "end" }, most),
  );
}
