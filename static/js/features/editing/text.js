// The Text tab: the graph as an edge list.

import { pretty } from "../../model/decimal.js";
import { button } from "../../ui/controls.js";
import { h, typedIn } from "../../ui/dom.js";
/**
 * @import { Tab } from "../../ui/side.js"
 * @import { TextSync } from "./text-sync.js"
 */

/** @param {TextSync} sync @param {(text: string) => void} readAsFile @returns {Tab} */
export function textTab(sync, readAsFile) {
  return { id: "text", label: "Text", view: () => textView(sync, readAsFile), needs: () => [sync.trouble] };
}

/** @param {TextSync} sync @param {(text: string) => void} readAsFile */
function textView(sync, readAsFile) {
  const { text, trouble } = sync;
  const { shift } = sync.editor.doc.problem;
  /** @param {Event} event */
  function onscroll(event) {
    const field = /** @type {HTMLElement} */ (event.target);
    field.parentElement?.style.setProperty("--scrolled", `${field.scrollTop}px`);
  }
  return [
    h(
      "div.edge-list",
      null,
      h("textarea", {
        "aria-label": "Edge list",
        "aria-invalid": Boolean(trouble?.line),
        "aria-describedby": "text-help",
        placeholder: "a b 3\nb c 1.5\nc a 2",
        wrap: "off",
        spellcheck: "false",
        autocapitalize: "off",
        autocorrect: "off",
        value: text,
        oninput: (/** @type {Event} */ event) => sync.type(typedIn(event)),
        onblur: () => sync.endRun(),
        onscroll,
      }),
      trouble?.line && h("div.bad-line", { style: { "--line-number": trouble.line - 1 } }),
    ),
    h(
      "div",
      { id: "text-help" },
      shift !== "0" && h("p", null, `The drawing adds ${pretty(shift)} to each of these weights.`),
      trouble
        ? h("p.error", { role: "alert" }, trouble.message, trouble.line && " The drawing shows the last good graph.")
        : h(
            "p.muted",
            null,
            "One edge a line: ",
            h("code", null, "a b 3"),
            " or ",
            h("code", null, "a -> b 3"),
            ". Quote names with spaces. A name alone is a node.",
          ),
    ),
    trouble?.line && button("Read it as another format", () => readAsFile(sync.handOver())),
  ];
}
