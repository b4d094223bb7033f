// The buttons that save a figure, each with the size of its file.

import { problemName } from "../../model/words.js";
import { download, fileName } from "../../session/download.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { MODEST_BYTES } from "./draft.js";
import { svgOf } from "./vector.js";
import { foreignLetters, inBytes, pngCaveat, tikzCaveat } from "./words.js";

/**
 * @import { Store } from "../../session/store.js"
 * @import { Draft } from "./draft.js"
 */

export class Files {
  /** Whether a large PNG has been asked for once. */
  #confirming = false;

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
    this.#confirming = false;
  }

  /** @param {Draft | null} draft */
  view(draft) {
    const { figure, svg, png, tikz } = draft ?? {};
    /** @param {string} label @param {(() => void) | null | undefined} save @param {string} facts @param {string | null} [caveat] */
    const row = (label, save, facts, caveat) => [
      button(label, () => save?.(), { disabled: !save, "aria-describedby": `about-${label}`, key: label }),
      h("p", { id: `about-${label}`, key: label }, facts, caveat && h("small", null, caveat)),
    ];
    const waiting = draft ? "…" : "";
    const saveSvg = () => figure && this.#save("svg", new Blob([svgOf(figure, this.title)], { type: "image/svg+xml" }));
    const large = this.#confirming && "That is a large file. Press PNG again to save it.";
    return h(
      "div.figure-files",
      { role: "group", "aria-label": "This picture" },
      svg ? row("SVG", saveSvg, `${svg.exact ? "" : "about "}${inBytes(svg.bytes)}`) : row("SVG", null, waiting),
      figure && png
        ? row(
            "PNG",
            () => this.#savePng(png.blob),
            `${inBytes(png.blob.size)}, ${png.width} × ${png.height} px`,
            large || pngCaveat(figure, png),
          )
        : row("PNG", null, png === null ? "The browser could not make it." : waiting),
      figure && tikz
        ? row("TikZ", () => this.#saveTikz(tikz, foreignLetters(figure)), inBytes(tikz.size), tikzCaveat(figure))
        : row("TikZ", null, tikz === null ? "More parts than TeX has memory for." : waiting),
    );
  }

  /** @param {Blob} blob */
  #savePng(blob) {
    this.#confirming = blob.size > MODEST_BYTES && !this.#confirming;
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
