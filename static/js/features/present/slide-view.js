// Renders a slide, and checks whether slides can be made.

import { hidesAnswer } from "../../model/view.js";
import { paintSvg } from "../../render/painters/svg.js";
import { isDense } from "../../scene/detail.js";
import { fresh } from "../../session/derived.js";
import { narrationView } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/**
 * @import { Palette } from "../../render/palette.js"
 * @import { State, Store } from "../../session/store.js"
 * @import { slidesOf } from "./slide.js"
 */

/** Text shrinks in steps of this fraction, down to the minimum. */
const SHRINKING = { step: 0.04, min: 0.3 };

/** @param {State} state */
function whyNoSlides({ solved, view }) {
  const timeline = fresh(solved);
  if (hidesAnswer(view)) return "Slides would show the answer. Stop practising first.";
  if (!timeline?.steps.length) return "There are no steps to show until the problem has a solution.";
  if (!isDense(timeline.graph)) return "";
  return "This graph is too large for slides, which can show up to 120 nodes and 160 edges. With few nodes, the limit on edges is lower.";
}

/** The timeline to make slides of. If there is none, shows a warning and returns null. @param {Store} store */
export function timelineToShow(store) {
  const why = whyNoSlides(store.state);
  if (why) store.warn("slides", why);
  else store.dismiss("slides");
  return why ? null : fresh(store.state.solved);
}

/** Shrinks the text of each slide inside `parent` until it fits. @param {HTMLElement} parent */
export function fitText(parent) {
  let unfitted = /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(".words")]);
  for (let scale = 1; unfitted.length && scale >= SHRINKING.min; scale -= SHRINKING.step) {
    for (const element of unfitted) element.style.setProperty("--scale", String(scale));
    unfitted = unfitted.filter(
      (element) => element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth,
    );
  }
}

/** @param {ReturnType<ReturnType<typeof slidesOf>>} slide @param {Palette} palette */
export function slideView({ shapes, box, narration, place }, palette) {
  return h(
    "div.slide",
    null,
    h("div.figure", { svg: paintSvg(shapes, box, palette, narration.title) }),
    h("div.words", null, place && h("p.place", null, place), narrationView(narration)),
  );
}
