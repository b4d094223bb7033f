// What the marks on the drawing mean, in the styles that the drawing itself uses.

import { DARK, LIGHT } from "../../render/palette.js";
import { showsSolution } from "../../scene/scene-cache.js";
import { edgeStyle, NODES } from "../../scene/styles.js";
import { marksOf } from "../../session/current-marks.js";
import { byId, h, render } from "../../ui/dom.js";
import { showsTree } from "../tree/visibility.js";

/**
 * @import { Palette } from "../../render/palette.js"
 * @import { EdgeMark, NodeMark } from "../../marks/marks.js"
 * @import { State, Store } from "../../session/store.js"
 */

/** @param {string} name @param {Palette} palette */
function glyph(name, palette) {
  const disc = { cx: 12, cy: 8, r: 6.5, "stroke-width": 1.3 };
  if (name in NODES) {
    const { fill, stroke, text, dash, double } = NODES[/** @type {NodeMark} */ (name)];
    return [
      h("circle", { ...disc, fill: palette[fill], stroke: palette[stroke], "stroke-dasharray": dash && "2.5 2" }),
      double && h("circle", { ...disc, r: 4, "stroke-width": 1, fill: "none", stroke: palette[text] }),
    ];
  }
  if (name === "ring" || name === "group")
    return h("circle", {
      ...disc,
      fill: palette.tint0,
      stroke: palette.hue0,
      "stroke-width": name === "group" ? 2.2 : 1.3,
    });
  if (name === "badge" || name === "required") {
    const [stroke, width] = name === "badge" ? [palette.accent, 1.2] : [palette.ink, 2.2];
    return h("rect", {
      x: 5,
      y: 2,
      width: 14,
      height: 12,
      rx: 2,
      fill: palette.surface,
      stroke,
      "stroke-width": width,
    });
  }
  const { stroke, width, dash } = edgeStyle(/** @type {EdgeMark} */ (name));
  const line = { d: "M1 8H23", stroke: palette[stroke] };
  return [
    name === "added" && h("path", { ...line, "stroke-width": 11, opacity: 0.25 }),
    h("path", {
      ...line,
      "stroke-width": width * 0.85,
      "stroke-dasharray": dash?.map((length) => length * 0.7).join(" "),
    }),
  ];
}

/** With fewer unused edges than this, the answer is easy to see without hiding them. */
const MANY_UNUSED = 20;
/** Pixels. Up to this width the drawing has slimmer bars, as in stage.css. */
const NARROW = 600;

/**
 * Whether to show the "unused edges" checkbox: when hiding them would help, or they are hidden now.
 * @param {State} state
 */
function offersHiding(state) {
  const { doc, view, solved } = state;
  const unused = doc.edges.length - (solved.value?.answer.edges.length ?? 0);
  return !view.tree && showsSolution(state) && (view.answerOnly || unused >= MANY_UNUSED);
}

/** The Tree view needs a legend only for a margin's marks. @param {State} state */
function entriesOf(state) {
  const entries = state.doc.edges.length ? marksOf(state).legend : [];
  return showsTree(state) ? entries.filter(([name]) => name === "added" || name === "dropped") : entries;
}

/**
 * A second row would cover the drawing, so a long legend uses the whole width of the drawing's bottom edge.
 * @param {HTMLElement} legend
 */
function place(legend) {
  legend.classList.remove("low");
  legend.classList.toggle("low", legend.scrollWidth > legend.clientWidth || byId("stage").clientWidth <= NARROW);
}

/** @param {Store} store */
export function mountLegend(store) {
  const [legend, dark] = [byId("legend"), matchMedia("(prefers-color-scheme: dark)")];
  dark.addEventListener("change", () => store.set({}));
  new ResizeObserver(() => place(legend)).observe(byId("stage"));
  /** @param {boolean} answerOnly */
  function unusedEdges(answerOnly) {
    const onchange = () => store.setView({ answerOnly: !store.state.view.answerOnly });
    return h(
      "li",
      null,
      h("label", null, h("input", { type: "checkbox", checked: !answerOnly, onchange }), "unused edges"),
    );
  }
  store.watch(
    (state) => [entriesOf(state).join(), dark.matches, offersHiding(state), state.view.answerOnly],
    (state) => {
      const entries = entriesOf(state);
      legend.hidden = !entries.length;
      render(
        legend,
        entries.map(([name, text]) =>
          h(
            "li",
            null,
            h("svg", { viewBox: "0 0 24 16", "aria-hidden": true }, glyph(name, dark.matches ? DARK : LIGHT)),
            text,
          ),
        ),
        offersHiding(state) && unusedEdges(state.view.answerOnly),
      );
      place(legend);
    },
  );
}
