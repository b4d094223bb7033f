// The buttons that save a figure, each with the size of its file.

import { problemName } from "../../model/phrases.js";
import { download, fileName } from "../../session/download.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { LARGE_PNG_BYTES } from "./export-job.js";
import { foreignLetters, inBytes, pngCaveat, tikzCaveat } from "./remarks.js";
import { svgOf } from "./vector.js";

/**
 * @import { Store } from "../../session/store.js"
 * @import { ExportJob } from "./export-job.js"
 * @typedef {"SVG" | "PNG" | "TikZ"} Kind
 */

/**
 * Pressing a button commits a typed width, which may move the rows. Capturing the pointer keeps the click on the
 * button.
 * @param {PointerEvent} event
 */
function onpointerdown({ currentTarget, pointerId }) {
  /** @type {Element} */ (currentTarget).setPointerCapture(pointerId);
}

export class SaveButtons {
  /** Whether a large PNG has been asked for once. */
  #confirming = false;
  /** A file that was asked for before it was made. @type {Kind | null} */
  #wanted = null;

  /** @param {Store} store @param {() => void} changed @param {() => void} done */
  constructor(store, changed, done) {
    const { doc, view } = store.state;
    const { tab, step } = view;
    this.store = store;
    this.changed = changed;
    this.done = done;
    this.title = doc.title || problemName(doc.problem);
    this.name = fileName(doc, tab === "proof" ? "-proof" : tab !== "explore" && step !== null ? `-step-${step}` : "");
  }

  forget() {
    this.#wanted = null;
    this.#confirming = false;
  }

  /** Saves the file that was asked for, once it is made. @param {ExportJob} job */
  deliver({ figure, svg, png, tikz }) {
    const wanted = this.#wanted;
    const made = wanted && { SVG: svg, PNG: png, TikZ: tikz }[wanted];
    if (!figure || !wanted || made === undefined) return;
    this.#wanted = null;
    if (wanted === "SVG") this.#save("svg", new Blob([svgOf(figure, this.title)], { type: "image/svg+xml" }));
    if (wanted === "PNG" && png) this.#savePng(png.blob);
    if (wanted === "TikZ" && tikz) this.#saveTikz(tikz, foreignLetters(figure));
  }

  /** @param {ExportJob | null} job */
  view(job) {
    const { figure, svg, png, tikz } = job ?? {};
    /** @param {Kind} kind @param {boolean} possible @param {string} facts @param {string | null} [caveat] */
    const row = (kind, possible, facts, caveat) => {
      const ask = () => {
        this.#wanted = kind;
        if (job) this.deliver(job);
        if (this.#wanted) this.changed();
      };
      const props = { disabled: !job || !possible, "aria-describedby": `about-${kind}`, key: kind, onpointerdown };
      return [
        button(kind, ask, props),
        h(
          "p",
          { id: `about-${kind}`, key: kind },
          this.#wanted === kind ? "Saving…" : facts,
          caveat && h("small", null, caveat),
        ),
      ];
    };
    const waiting = job ? "…" : "";
    const large = this.#confirming && "That is a large file. Press PNG again to save it.";
    return h(
      "div.figure-files",
      { role: "group", "aria-label": "This picture" },
      row("SVG", true, svg ? `${svg.exact ? "" : "about "}${inBytes(svg.bytes)}` : waiting),
      figure && png
        ? row(
            "PNG",
            true,
            `${inBytes(png.blob.size)}, ${png.width} × ${png.height} px`,
            large || pngCaveat(figure, png),
          )
        : row("PNG", png !== null, png === null ? "The browser could not make it." : waiting),
      figure && tikz
        ? row("TikZ", true, inBytes(tikz.size), tikzCaveat(figure))
        : row("TikZ", tikz !== null, tikz === null ? "This figure is too large for TeX’s memory." : waiting),
    );
  }

  /** @param {Blob} blob */
  #savePng(blob) {
    this.#confirming = blob.size > LARGE_PNG_BYTES && !this.#confirming;
    if (this.#confirming) this.changed();
    else this.#save("png", blob);
  }

  /** @param {Blob} blob @param {string} warning */
  #saveTikz(blob, warning) {
    this.#save("tex", blob);
    if (warning) this.store.warn("export", warning);
  }

  /** @param {string} extension @param {Blob} blob */
  #save(extension, blob) {
    download(`${this.name}.${extension}`, blob);
    this.done();
  }
}
