import { hidesAnswer } from "../../model/view.js";
import { fresh } from "../../session/derived.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";
import { FigurePanel } from "../figures/panel.js";
import { MAX_STEPS, openSlides } from "../present/printed.js";
import { MAX_WORKED, openWorkedSolution } from "./worked-solution.js";

/** @import { Exporter } from "./exporter.js" */

/** @type {Record<string, string>} */
const GRAPH_FORMATS = { json: "JSON", csv: "CSV", dot: "DOT", graphml: "GraphML" };
const MAX_IN_PROGRAM = 12;

/** @param {Exporter} exporter */
export function openExports(exporter) {
  const { store } = exporter;
  store.set({ playing: false });
  const dialog = openDialog("Export", "exports");
  const drawn = store.state.doc.nodes.length > 0;
  const solved = drawn && fresh(store.state.solved)?.answer.status === "optimal";
  const shown = solved && !hidesAnswer(store.state.view);
  const nest = fresh(store.state.solved)?.nest;
  const printable =
    nest !== undefined && nest.nodeCount <= MAX_WORKED.nodes && nest.circuits.length <= MAX_WORKED.circuits;
  /** @param {string} title @param {boolean} possible @param {[string, () => unknown][]} choices */
  function group(title, possible, choices) {
    const buttons = choices.map(([label, run]) => {
      const onclick = () => {
        dialog.close();
        run();
      };
      return button(label, onclick, { disabled: !possible });
    });
    return h("div.export", { role: "group", "aria-label": title }, h("h3", null, title), h("div.row", null, buttons));
  }
  /** @param {"graph" | "answer"} part @param {string[]} formats @returns {[string, () => unknown][]} */
  const files = (part, formats) => formats.map((format) => [GRAPH_FORMATS[format], () => exporter.graph(format, part)]);
  const replay = group("The replay, for any browser", solved, [["HTML file", () => exporter.replayFile()]]);
  const all = [
    group("The graph", true, files("graph", Object.keys(GRAPH_FORMATS))),
    group("The answer’s edges", shown, [
      ...files("answer", Object.keys(GRAPH_FORMATS)),
      ["Newick", () => exporter.newick()],
    ]),
    replay,
    group(`To print, up to ${MAX_WORKED.nodes} nodes and ${MAX_WORKED.circuits} circuits`, shown && printable, [
      ["Worked solution", () => openWorkedSolution(store)],
    ]),
    group(`To present, up to ${MAX_STEPS} steps`, shown, [["Slides", () => openSlides(store)]]),
    group(`Linear program, up to ${MAX_IN_PROGRAM} nodes`, drawn && store.state.doc.nodes.length <= MAX_IN_PROGRAM, [
      ["CPLEX LP", () => exporter.linearProgram(false)],
    ]),
  ];
  function showAll() {
    others = all;
    show();
    /** @type {HTMLElement | null} */ (dialog.element.querySelector(".other-exports button + button"))?.focus();
  }
  let others = [
    group("The graph", true, files("graph", ["json"])),
    group("The answer’s edges", shown, files("answer", ["csv"])),
    replay,
    button("More formats, slides and printing…", showAll, { class: "quiet more-exports" }),
  ];
  const show = () => dialog.show(figure?.view(), h("div.other-exports", null, others));
  /** @type {FigurePanel | null} */
  const figure = drawn ? new FigurePanel(store, show, dialog.close) : null;
  dialog.element.addEventListener("close", () => figure?.discard());
  show();
}
