// Files out: pictures from the scene, and the rest from the server's writers.

import { paintCanvas } from "../../canvas/painters/canvas.js";
import { paintSvg } from "../../canvas/painters/svg.js";
import { texText } from "../../canvas/painters/tex-text.js";
import { paintTikz } from "../../canvas/painters/tikz.js";
import { LIGHT } from "../../canvas/palette.js";
import { wholeScene } from "../../canvas/scene/scene.js";
import { edgeOptions } from "../../canvas/sight.js";
import { wholeTree } from "../../canvas/tree/current.js";
import { toJson } from "../../model/document.js";
import { graphOf } from "../../model/graph.js";
import { usesSharedPhase, viewToJson, withSelection } from "../../model/view.js";
import { problemName } from "../../model/words.js";
import { marksOf } from "../../session/current-marks.js";
import { download, downloadDocument, downloadText, fileName } from "../../session/download.js";
import { runTask } from "../../session/tasks.js";

/**
 * @import { Query, Server } from "../../session/server.js"
 * @import { Store } from "../../session/store.js"
 */

const PNG_SCALE = 3;
/** Safari makes no canvas of more than 4096 × 4096 pixels. */
const LONGEST_SIDE = 4096;
/** pdfLaTeX runs out of memory on a picture of many more paths. */
const MOST_TIKZ_PATHS = 12_000;

export class Exporter {
  /** @param {Store} store @param {Server} server */
  constructor(store, server) {
    this.store = store;
    this.server = server;
  }

  get #doc() {
    return this.store.state.doc;
  }

  #scene() {
    return (
      wholeTree(this.store.state) ??
      wholeScene(
        graphOf(this.#doc),
        this.#doc.nodes,
        marksOf({ ...this.store.state, hover: null }),
        edgeOptions(this.store.state),
      )
    );
  }

  /** @param {string} extension */
  #pictureName(extension) {
    const { tab, step } = this.store.state.view;
    return fileName(
      this.#doc,
      `${tab === "proof" ? "-proof" : tab !== "explore" && step !== null ? `-step-${step}` : ""}.${extension}`,
    );
  }

  svg() {
    const { shapes, box } = this.#scene();
    downloadText(
      this.#pictureName("svg"),
      paintSvg(shapes, box, LIGHT, this.#doc.title || problemName(this.#doc.problem)),
      "image/svg+xml",
    );
  }

  tikz() {
    const { shapes, box } = this.#scene();
    const paths = shapes.reduce((total, shape) => total + (shape.kind === "lines" ? shape.ends.length / 4 : 1), 0);
    if (paths > MOST_TIKZ_PATHS)
      return this.store.warn(
        "export",
        "This picture has more parts than TeX has memory for. Export it as SVG instead.",
      );
    downloadText(this.#pictureName("tex"), paintTikz(shapes, box, LIGHT), "text/x-tex");
    const foreign = this.#doc.nodes.find(({ id }) => texText(id).includes("\\glyph"));
    if (!foreign) return;
    this.store.warn(
      "export",
      `pdfLaTeX has no letters for “${foreign.id}” and prints code points. Use LuaLaTeX or XeLaTeX with a font that has them, or export SVG.`,
    );
  }

  png() {
    const { shapes, box } = this.#scene();
    const [width, height, name] = [box.right - box.left, box.bottom - box.top, this.#pictureName("png")];
    const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height));
    const canvas = Object.assign(document.createElement("canvas"), {
      width: Math.ceil(width * scale),
      height: Math.ceil(height * scale),
    });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.fillStyle = LIGHT.surface;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.setTransform(scale, 0, 0, scale, -box.left * scale, -box.top * scale);
    paintCanvas(context, shapes, LIGHT);
    canvas.toBlob((blob) =>
      blob
        ? download(name, blob)
        : this.store.warn("export", "The browser could not make the PNG. Export it as SVG instead."),
    );
  }

  /** @param {string} format @param {"graph" | "answer"} part */
  graph(format, part) {
    if (format === "json" && part === "graph") return downloadDocument(this.#doc);
    return this.#fromServer("write", { format, part }, `${part === "answer" ? "-answer" : ""}.${format}`);
  }

  newick() {
    return this.#fromServer("write", { format: "newick", part: "answer" }, "-answer.nwk");
  }

  /** @param {boolean} forest */
  linearProgram(forest) {
    return this.#fromServer("lp", { forest: Number(forest) }, `${forest ? "-forests" : ""}.lp`);
  }

  replayFile() {
    const { view, doc, selection } = this.store.state;
    return this.#fromServer(
      "replay",
      {
        view: JSON.stringify(viewToJson(withSelection(view, selection))),
        shared_phase: Number(usesSharedPhase(view, doc.problem)),
      },
      ".html",
    );
  }

  /** @param {string} route @param {Query} query @param {string} ending */
  #fromServer(route, query, ending) {
    const doc = this.#doc;
    const name = fileName(doc, ending);
    const plan = { kind: `export ${name}`, label: "Exporting…", failure: "Nothing was exported." };
    return runTask(this.store, plan, async ({ signal, patiently }) => {
      download(name, await patiently(() => this.server.blob(route, query, JSON.stringify(toJson(doc)), signal)));
    });
  }
}
