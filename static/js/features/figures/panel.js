// The figure's part of the Export dialog: a preview, the options, and a button for each kind of file.

import { clamp } from "../../geometry/plane.js";
import { count } from "../../model/phrases.js";
import { showsSolution } from "../../scene/scene-cache.js";
import { marksOf } from "../../session/current-marks.js";
import { button, checkbox, segmented } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { currentTree } from "../tree/current.js";
import { ExportJob } from "./export-job.js";
import { drawingWidth, isSlow, needsLegend, PIXELS_PER_CM, sizeOf } from "./figure.js";
import { remarksOn } from "./remarks.js";
import { SaveButtons } from "./save-buttons.js";

/**
 * @import { Store } from "../../session/store.js"
 * @import { FigureOptions } from "./figure.js"
 */

/** In centimetres. */
const WIDTH = { column: 8.5, page: 17, slide: 30, min: 4, maxAutomatic: 60, max: 140 };
/** A figure that is this many times as tall as wide scrolls in the preview. */
const TALL = 1.7;

/**
 * The options chosen since the page was loaded, so that all figures for one paper match.
 * @type {Partial<FigureOptions>}
 */
const remembered = {};

export class FigurePanel {
  /** Null for a slow figure, until the user asks for it. @type {ExportJob | null} */
  #job = null;
  /** The latest job with a preview. It is shown until the next job has one. @type {ExportJob | null} */
  #shown = null;

  /** @param {Store} store @param {() => void} changed @param {() => void} done once a file is saved */
  constructor(store, changed, done) {
    const { state } = store;
    this.state = state;
    this.changed = changed;
    this.saveButtons = new SaveButtons(store, changed, done);
    this.tree = currentTree(state);
    const huge = !this.tree && drawingWidth(state) > WIDTH.maxAutomatic * PIXELS_PER_CM;
    const { answerOnly } = state.view;
    /** @type {FigureOptions} */
    this.options = {
      grey: false,
      legend: needsLegend(state),
      width: huge ? WIDTH.slide : null,
      ...remembered,
      answerOnly,
      unfolded: false,
    };
    this.#redraw(false);
  }

  /** @param {Partial<FigureOptions>} changes */
  #choose(changes) {
    Object.assign(remembered, changes);
    this.options = { ...this.options, ...changes };
    this.#redraw(false);
    this.changed();
  }

  /** @param {boolean} force */
  #redraw(force) {
    const { state, options, saveButtons } = this;
    this.#job?.discard();
    saveButtons.forget();
    this.#job = null;
    if (!force && isSlow(state, options)) return;
    const job = new ExportJob(state, options, saveButtons.title, !("width" in remembered), () => {
      if (this.#shown !== job) URL.revokeObjectURL(this.#shown?.preview ?? "");
      this.#shown = job;
      saveButtons.deliver(job);
      this.changed();
    });
    this.#job = job;
  }

  discard() {
    this.#job?.discard();
    URL.revokeObjectURL(this.#shown?.preview ?? "");
  }

  view() {
    return h(
      "div.figure-export",
      null,
      this.#preview(),
      h("div.figure-choices", null, this.#checks(), this.#widths(), this.#remarks(), this.saveButtons.view(this.#job)),
    );
  }

  #preview() {
    const [job, shown] = [this.#job, this.#shown];
    if (!job) {
      const drawAnyway = () => {
        this.#redraw(true);
        this.changed();
      };
      const why = `Showing the names of all ${count(this.state.doc.nodes.length, "node")} will block the page for a few seconds.`;
      return h("div.figure-preview", null, h("p", null, why), button("Draw it", drawAnyway));
    }
    const size = shown?.figure && sizeOf(shown.figure);
    return h(
      "div.figure-preview",
      { "aria-busy": job !== shown, tabindex: 0, role: "group", "aria-label": "Preview" },
      size
        ? h("img", {
            src: shown.preview,
            alt: "The figure as it will be saved",
            "data-tall": size.height > TALL * size.width,
            style: { "--width": `${size.width}px` },
          })
        : h("p", null, "Drawing…"),
    );
  }

  #checks() {
    const { state, options, tree } = this;
    const solved = showsSolution(state);
    return h(
      "div.figure-checks",
      null,
      checkbox(
        "Answer only",
        Boolean(tree) || (solved && options.answerOnly),
        (answerOnly) => this.#choose({ answerOnly }),
        {
          disabled: Boolean(tree) || !solved,
        },
      ),
      checkbox("Greyscale", options.grey, (grey) => this.#choose({ grey })),
      checkbox("Legend", options.legend, (legend) => this.#choose({ legend })),
      tree && checkbox("Unfold all", options.unfolded, (unfolded) => this.#choose({ unfolded })),
    );
  }

  #widths() {
    const { width } = this.options;
    /** @param {string} text */
    const pick = (text) => this.#choose({ width: text ? clamp(Number(text), WIDTH.min, WIDTH.max) : null });
    const field = h("input", {
      type: "number",
      min: WIDTH.min,
      max: WIDTH.max,
      step: 0.5,
      value: width ?? "",
      placeholder: "full",
      onchange: (/** @type {Event} */ event) => pick(inputValue(event)),
    });
    /** @type {[string, string, string][]} */
    const presets = [
      [String(WIDTH.column), "Column", "One of a paper’s two columns"],
      [String(WIDTH.page), "Page", "The width of a page’s text"],
      [String(WIDTH.slide), "Slide", "The width of a slide"],
      ["", "Full", "As wide as it needs to be"],
    ];
    return [
      h("label.inline", null, "Width in cm", field),
      segmented("Usual widths", presets, String(width ?? ""), pick),
    ];
  }

  #remarks() {
    const figure = this.#job && this.#shown?.figure;
    const nodes = marksOf(this.state).top ? 0 : this.state.doc.nodes.length;
    const remarks = figure ? remarksOn(figure, nodes, Boolean(this.tree)) : [];
    if (!this.tree && marksOf(this.state).highlighted)
      remarks.push({
        text: "The figure highlights your selection. For a plain figure, close this and press Esc first.",
      });
    return h(
      "div.figure-remarks",
      { role: "status" },
      remarks.map(({ text, warns }) => h(warns ? "p.callout.warning" : "p.muted", null, text)),
    );
  }
}
