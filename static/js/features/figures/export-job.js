// The preview and the files for one set of figure options. They are made in the background, the preview first.

import { pause } from "../../session/server.js";
import { figureOf, sizeOf } from "./figure.js";
import { pngOf } from "./png.js";
import { svgSize, tikzOf } from "./vector.js";

/**
 * @import { State } from "../../session/store.js"
 * @import { FigureOptions, Figure } from "./figure.js"
 * @import { Png } from "./png.js"
 */

/** 288 dots an inch. */
const PNG_DENSITY = 3;
/** A larger PNG is made only if the user chose a width, and is saved only after a second click. */
export const LARGE_PNG_BYTES = 5_000_000;
const PREVIEW = { width: 640, pixels: 3_000_000 };

export class ExportJob {
  /** @type {Figure | null} */
  figure = null;
  /** The address of the preview's image. */
  preview = "";
  /** @type {{bytes: number, exact: boolean} | undefined} */
  svg;
  /** Undefined until it is made, and null if it cannot be. @type {Blob | null | undefined} */
  tikz;
  /** Likewise. @type {Png | null | undefined} */
  png;
  #controller = new AbortController();

  /**
   * @param {State} state @param {FigureOptions} options @param {string} title
   * @param {boolean} keepSmall whether the PNG may use fewer pixels to stay small @param {() => void} progressed
   */
  constructor(state, options, title, keepSmall, progressed) {
    const { signal } = this.#controller;
    const make = async () => {
      // The dialog is drawn first.
      await new Promise(requestAnimationFrame);
      signal.throwIfAborted();
      await pause(0, signal);
      const figure = figureOf(state, options);
      await pause(0, signal);
      const density = Math.max(devicePixelRatio, 1.5) * Math.min(PREVIEW.width / sizeOf(figure).width, 1.5);
      const preview = await pngOf(figure, density, signal, PREVIEW.pixels);
      this.figure = figure;
      this.preview = preview ? URL.createObjectURL(preview.blob) : "";
      this.svg = svgSize(figure, title);
      progressed();
      await pause(0, signal);
      const tikz = tikzOf(figure);
      this.tikz = tikz === null ? null : new Blob([tikz], { type: "text/x-tex" });
      progressed();
      // The preview's size shows how well this picture compresses.
      const affordable = preview ? (LARGE_PNG_BYTES / preview.blob.size) * preview.width * preview.height : undefined;
      let png = await pngOf(figure, PNG_DENSITY, signal, keepSmall ? affordable : undefined);
      while (keepSmall && png && png.blob.size > LARGE_PNG_BYTES) png = await pngOf(figure, 0.7 * png.density, signal);
      this.png = png;
      progressed();
    };
    make().catch((error) => signal.aborted || Promise.reject(error));
  }

  discard() {
    this.#controller.abort();
  }
}
