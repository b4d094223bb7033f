// After an import: every guess that was made, and the means to guess again.

import { count } from "../model/words.js";
import { iconButton } from "./controls.js";
import { byId, h, render, typedIn } from "./dom.js";

/** @import { Choices, Importer, Report } from "../session/importing.js" */

const ENCODINGS = [
  "utf-8",
  "utf-16",
  "cp1252",
  "cp1250",
  "cp1251",
  "cp1253",
  "cp1254",
  "mac-roman",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];

/** @param {Importer} importer */
export function mountImportCard(importer) {
  const [card, store] = [byId("import"), importer.editor.store];
  // Once the visitor has moved on, one line is enough. This comes first, so that a new report ends up open.
  store.watch(
    ({ view }) => [view.tab, view.step],
    () => card.querySelector("details")?.removeAttribute("open"),
  );
  store.watch(
    () => [importer.report],
    () => {
      card.classList.toggle("failed", Boolean(importer.report?.error));
      render(card, importer.report && reportView(importer, importer.report));
      card.querySelector("details")?.setAttribute("open", "");
    },
  );
}

/** @param {Importer} importer @param {Report} report */
function reportView(importer, { name, data, choices, reading, error }) {
  /**
   * @param {keyof Choices} choice
   * @param {string} label
   * @param {string} value
   * @param {string[][]} options value and label
   */
  function select(choice, label, value, options) {
    /** @param {Event} event */
    function onchange(event) {
      // A weight column belongs to one way of reading the file.
      const kept = choice === "format" ? { encoding: choices.encoding } : choices;
      if (data) importer.read(data, name, { ...kept, [choice]: typedIn(event) || undefined });
    }
    return h(
      "label",
      { key: choice },
      label,
      h(
        "select",
        { value, onchange },
        options.map(([option, text]) => h("option", { value: option }, text ?? option)),
      ),
    );
  }
  const { nodes, edges } = importer.editor.doc;
  const guess = ["", "Guess"];
  const codePage = choices.encoding || /encod|code page/i.test([error, ...(reading?.notices ?? [])].join());
  const weights = reading?.weight_choices ?? [];
  const source = name || "the pasted text";
  const heading = error
    ? `Could not read ${source}`
    : `Read ${source}: ${count(nodes.length, "node")}, ${count(edges.length, "edge")}`;
  const details = [
    h("summary", null, heading),
    error
      ? h("p.error", { role: "alert" }, `${error} The drawing is untouched.`)
      : h(
          "ul",
          { tabindex: 0, "aria-label": "Guesses" },
          reading?.notices.map((notice) => h("li", null, notice)),
        ),
    data &&
      h(
        "div.fields",
        null,
        select("format", "Format", choices.format ?? reading?.format ?? "", [
          guess,
          ...Object.entries(importer.formats),
        ]),
        weights.length > 0 &&
          select("weight", "Weight", choices.weight ?? reading?.weight ?? "", [
            guess,
            ...weights.map((column) => [column]),
          ]),
        reading?.zeros &&
          select("zeros", "A zero is", reading.zeros, [
            ["edges", "an edge"],
            ["absent", "no edge"],
          ]),
        codePage &&
          select("encoding", "Encoding", choices.encoding ?? "", [guess, ...ENCODINGS.map((encoding) => [encoding])]),
      ),
  ];
  return [h("details", null, details), iconButton("close", "Close the import notes", () => importer.setReport(null))];
}
