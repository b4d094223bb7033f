// What the marks on the drawing mean, in the styles that the drawing itself uses.

import { showsSolution } from "../../scene/scene-cache.js";
import { marksOf } from "../../session/current-marks.js";
import { byId, h, render } from "../../ui/dom.js";
import { glyphView } from "../../ui/glyph.js";
import { showsTree } from "../tree/visibility.js";

/** @import { State, Store } from "../../session/store.js" */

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
  return !showsTree(state) && showsSolution(state) && (view.answerOnly || unused >= MANY_UNUSED);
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
        entries.map(([name, text]) => h("li", null, glyphView(name), text)),
        offersHiding(state) && unusedEdges(state.view.answerOnly),
      );
      place(legend);
    },
  );
}
