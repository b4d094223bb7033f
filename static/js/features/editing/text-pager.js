// The controls for moving through an edge list that is shown one page at a time.

import { count } from "../../model/phrases.js";
import { button, iconButton } from "../../ui/controls.js";
import { copyOrOffer } from "../../ui/copy.js";
import { byId, h, inputValue } from "../../ui/dom.js";
/**
 * @import { TextPages } from "../../model/text-pages.js"
 * @import { Store } from "../../session/store.js"
 */

/** Shows the current page, scrolled to its top. @param {Store} store */
export function showPage(store) {
  store.set({});
  queueMicrotask(() => byId("panel").querySelector("textarea")?.scrollTo(0, 0));
}

/** @param {Store} store @param {TextPages} pages */
export function pager(store, pages) {
  const { firstLine, endLine, lineCount } = pages;
  /** @param {() => void} turn */
  const turning = (turn) => () => {
    turn();
    showPage(store);
  };
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const part = inputValue(event);
    if (event.key !== "Enter" || !part) return;
    if (pages.find(part)) showPage(store);
    else store.notify({ topic: "edit", text: `No line contains “${part}”.` });
  }
  const [first, last, all] = [firstLine + 1, endLine, lineCount].map((line) => line.toLocaleString("en"));
  const [back, on] = [turning(() => pages.turnBack()), turning(() => pages.turnTo(pages.endLine))];
  return h(
    "div.pager",
    null,
    iconButton("previous", "Earlier lines", back, { disabled: firstLine === 0, class: "framed" }),
    h("span", { role: "status" }, `Lines ${first}–${last} of ${all}`),
    iconButton("next", "Later lines", on, { disabled: endLine === lineCount, class: "framed" }),
    h(
      "div.inline",
      null,
      h("input", { type: "search", placeholder: "Find a line", "aria-label": "Find a line", onkeydown }),
      button("Copy all", () => copyOrOffer(store, pages.text, count(pages.lineCount, "line"), ".txt")),
    ),
  );
}
