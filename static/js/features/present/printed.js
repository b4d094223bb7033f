// All steps as landscape slides, to print or save as PDF.

import { noteOf } from "../../model/note.js";
import { count, problemName } from "../../model/phrases.js";
import { LIGHT } from "../../render/palette.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";
import { slidesOf } from "./slide.js";
import { fitText, slideView, timelineToShow } from "./slide-view.js";
import { SLIDE_FIGURE_SIZE } from "./spacing.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { Store } from "../../session/store.js"
 */

export const MAX_STEPS = 150;

/** @param {Doc} doc */
function titleSlide(doc) {
  const [problem, note] = [problemName(doc.problem), noteOf(doc)];
  return h(
    "div.slide.title",
    null,
    h(
      "div.words",
      null,
      doc.title && h("p.place", null, problem),
      h("h2", { dir: "auto" }, doc.title || problem),
      note && h("p.note", { dir: "auto" }, note),
    ),
  );
}

/** @param {Store} store */
export function openSlides(store) {
  const timeline = timelineToShow(store);
  if (!timeline) return;
  if (timeline.steps.length > MAX_STEPS) {
    const steps = count(timeline.steps.length, "step");
    return store.warn("slides", `This replay has ${steps}, and up to ${MAX_STEPS} can be printed as slides.`);
  }
  const { doc, view } = store.state;
  const slideAt = slidesOf(timeline, doc, view, SLIDE_FIGURE_SIZE);
  const steps = Array.from({ length: timeline.end + 1 }, (_, position) => slideView(slideAt(position), LIGHT));
  const pages = [titleSlide(doc), ...steps].map((slide) => h("div.page", null, slide));
  const dialog = openDialog("Slides", "slides");
  dialog.show(
    h(
      "div.row.on-screen",
      null,
      button("Print or save as PDF", () => print(), { class: "primary" }),
      h("span.muted", null, `${count(pages.length, "slide")}, one to a page.`),
    ),
    h("div.pages", null, pages),
  );
  fitText(dialog.element);
  // No selector can tie the paper's size to this dialog.
  const paper = new CSSStyleSheet();
  paper.replaceSync("@page { size: 1280px 720px; margin: 0 }");
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, paper];
  dialog.element.addEventListener("close", () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== paper);
  });
}
