// The Exercise sheets dialog: the teacher's options, and a preview that is printed exactly as shown.

import { fromJson } from "../../model/document.js";
import { Graph } from "../../model/graph.js";
import { DEFAULT_VIEW } from "../../model/view.js";
import { Timeline } from "../../replay/timeline.js";
import { linksAreLocal, publicAddress, readBoot } from "../../session/boot.js";
import { downloadText } from "../../session/download.js";
import { ServerError } from "../../session/server.js";
import { button, dropdown, segmented } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";
import { keyView, linksCsv, sheetView } from "./printouts.js";

/**
 * @import { Notation } from "../../model/view.js"
 * @import { Server } from "../../session/server.js"
 * @import { SheetOptions, ExerciseSheet } from "./printouts.js"
 */

const PROBLEMS = {
  "min-arborescence": "Minimum arborescence",
  "max-arborescence": "Maximum arborescence",
  "max-branching": "Maximum branching",
};
const NOTATIONS = { "": "As in the editor", paper: "Edmonds’ formula", reduced: "Reduced costs" };

const anySeed = () => 1 + Math.floor(Math.random() * 999_999);

/**
 * Kept after the dialog closes, so that closing it by mistake does not lose the sheet.
 * @type {Record<keyof SheetOptions, string>}
 */
const typed = { count: "4", problem: "min-arborescence", nodes: "6", depth: "2", seed: String(anySeed()) };

/** @param {Server} server @param {AbortSignal} signal @returns {Promise<ExerciseSheet>} */
async function fetchSheet(server, signal) {
  const [count, nodes, depth, seed] = [typed.count, typed.nodes, typed.depth, typed.seed].map(Number);
  const settings = { count, problem: typed.problem, nodes, depth, seed };
  /** @type {{exercises: {document: unknown, answer: import("../../replay/types.js").Answer}[]}} */
  const reply = await server.json("exercise-sheet", settings, undefined, signal);
  const exercises = reply.exercises.map(({ document, answer }) => {
    const doc = fromJson(document);
    return { doc, timeline: new Timeline(new Graph(doc), doc.problem, answer, false) };
  });
  return { settings, exercises };
}

/**
 * @param {string} label
 * @param {Record<string, string>} options
 * @param {string} value
 * @param {(value: string) => void} pick
 */
function choice(label, options, value, pick) {
  return h("label", null, label, dropdown(Object.entries(options), value, pick));
}

/** @param {Server} server @param {Notation | null} editorNotation */
export function openSheets(server, editorNotation) {
  // "worked" makes it print as a worked solution does.
  const dialog = openDialog("Exercise sheets", "worked sheets");
  const boot = readBoot();
  /** @type {ExerciseSheet | null} */
  let sheet = null;
  let [failure, showsKey, notation] = ["", false, ""];
  let request = new AbortController();
  const view = () => ({ ...DEFAULT_VIEW, notation: /** @type {Notation} */ (notation) || editorNotation });

  /** @param {Partial<typeof typed>} changes */
  async function make(changes) {
    Object.assign(typed, changes);
    request.abort();
    request = new AbortController();
    const { signal } = request;
    [sheet, failure] = [null, ""];
    show();
    const bad = dialog.element.querySelector("input:invalid");
    if (bad instanceof HTMLInputElement) {
      const range = [bad.min, bad.max].map((bound) => Number(bound).toLocaleString("en")).join(" to ");
      failure = `“${bad.labels?.[0].textContent}” takes a whole number from ${range}.`;
      return show();
    }
    try {
      const made = await fetchSheet(server, signal);
      if (!signal.aborted) sheet = made;
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof ServerError)) throw error;
      failure = error.message;
    }
    show();
  }

  /** @param {string} label @param {keyof SheetOptions} name @param {number} min @param {number} max */
  function number(label, name, min, max) {
    const oninput = (/** @type {Event} */ event) => make({ [name]: inputValue(event) });
    return h(
      "label",
      null,
      label,
      h("input", { name, type: "number", required: true, min, max, value: typed[name], oninput }),
    );
  }

  async function downloadLinks() {
    if (!sheet) return;
    const name = `practice-links-${sheet.settings.seed}.csv`;
    downloadText(name, await linksCsv(sheet, view(), publicAddress(boot)), "text/csv");
  }

  /** @param {boolean} key */
  function turnTo(key) {
    showsKey = key;
    show();
  }

  /** @param {string} picked */
  function setNotation(picked) {
    notation = picked;
    show();
  }

  function show() {
    const paper = showsKey ? "key" : "sheet";
    dialog.show(
      h(
        "div.sheet-choices.on-screen",
        null,
        choice("Problem", PROBLEMS, typed.problem, (problem) => make({ problem })),
        number("How many", "count", 1, 40),
        number("Nodes", "nodes", 4, 12),
        number("Depth of nesting", "depth", 0, 4),
        choice("Notation", NOTATIONS, notation, setNotation),
        number("Seed", "seed", 0, 999_999_999),
        button("Other graphs", () => make({ seed: String(anySeed()) })),
      ),
      h(
        "div.row.on-screen",
        null,
        segmented(
          "Paper",
          [
            [false, "Sheet"],
            [true, "Key"],
          ],
          showsKey,
          turnTo,
        ),
        button(`Print the ${paper}`, () => print(), { class: "primary", disabled: !sheet }),
        button("Practice links as CSV", downloadLinks, { disabled: !sheet }),
      ),
      h(
        "p.muted.on-screen",
        null,
        "The same choices and seed give the same graphs. Nothing is stored or graded.",
        linksAreLocal(boot)
          ? " This editor runs on your own computer, so the links work only there."
          : boot.inRoom && " The links work only on this network, while the editor runs.",
      ),
      failure && h("p.callout.warning.on-screen", { role: "alert" }, failure),
      h(
        "article",
        { key: paper, "aria-label": `The ${paper}`, "aria-busy": !sheet && !failure, hidden: Boolean(failure) },
        sheet && (showsKey ? keyView(sheet, view()) : sheetView(sheet)),
      ),
    );
  }

  dialog.element.addEventListener("close", () => request.abort());
  make({});
}
