// The Text tab: the graph as an edge list.

import { pretty } from "../../model/decimal.js";
import { isLong, TextPages } from "../../model/text-pages.js";
import { button } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { pager, showPage } from "./text-pager.js";
/**
 * @import { Tab } from "../../ui/side.js"
 * @import { TextSync } from "./text-sync.js"
 */

/** @param {TextSync} sync @param {(text: string) => void} readAsFile @returns {Tab} */
export function textTab(sync, readAsFile) {
  const pages = new TextPages();
  sync.editor.addEventListener("leave", () => pages.show(""));
  return {
    id: "text",
    label: "Text",
    view: () => textView(sync, pages, readAsFile),
    needs: () => [sync.failure, pages.page, pages.firstLine, pages.isWhole],
  };
}

/** @param {TextSync} sync @param {TextPages} pages @param {(text: string) => void} readAsFile */
function textView(sync, pages, readAsFile) {
  pages.show(sync.text);
  const [{ failure }, { store }] = [sync, sync.editor];
  const badLine = failure?.line ? failure.line - 1 : -1;
  const badOnPage = badLine >= pages.firstLine && badLine < pages.endLine;
  /** @param {string} page */
  function type(page) {
    sync.type(pages.edit(page));
    if (!pages.isWhole) store.set({});
  }
  /** Handles a long paste here, because the text box would take seconds to lay it out. @param {ClipboardEvent} event */
  function onpaste(event) {
    const pasted = event.clipboardData?.getData("text/plain").replace(/\r\n?/g, "\n") ?? "";
    if (!sync.editor.mayEdit() || !isLong(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = /** @type {HTMLTextAreaElement} */ (event.target);
    type(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd));
  }
  function showBadLine() {
    pages.turnTo(badLine);
    showPage(store);
  }
  const { shift } = sync.editor.doc.problem;
  /** @param {Event} event */
  function onscroll(event) {
    const field = /** @type {HTMLElement} */ (event.target);
    field.parentElement?.style.setProperty("--scrolled", `${field.scrollTop}px`);
  }
  return [
    !pages.isWhole && pager(store, pages),
    h(
      "div.edge-list",
      null,
      h("textarea", {
        "aria-label": "Edge list",
        "aria-invalid": Boolean(failure?.line),
        "aria-describedby": "text-help",
        placeholder: "a b 3\nb c 1.5\nc a 2",
        readonly: store.state.view.practice,
        onclick: () => sync.editor.mayEdit(),
        wrap: "off",
        spellcheck: "false",
        autocapitalize: "off",
        autocorrect: "off",
        value: pages.page,
        oninput: (/** @type {Event} */ event) => type(inputValue(event)),
        onpaste,
        onblur: () => sync.endUndoGroup(),
        onscroll,
      }),
      badOnPage && h("div.bad-line", { style: { "--line-number": badLine - pages.firstLine } }),
    ),
    h(
      "div",
      { id: "text-help" },
      shift !== "0" && h("p", null, `The drawing adds ${pretty(shift)} to each of these weights.`),
      failure
        ? h(
            "p.error",
            { role: "alert" },
            failure.message,
            failure.line && " The drawing shows the last text that had no error.",
          )
        : h(
            "p.muted",
            null,
            "One edge on each line: ",
            h("code", null, "a b 3"),
            " or ",
            h("code", null, "a -> b 3"),
            ". Put quotes around a name that has spaces or signs. A line with only a name adds a node.",
          ),
    ),
    badLine >= 0 && !pages.isWhole && button("Go to that line", showBadLine),
    failure?.line && button("Read it as another format", () => readAsFile(sync.handOver())),
  ];
}
