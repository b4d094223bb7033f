// Present: the replay on the whole screen, a step at a time. Where full screen is refused, it fills the window.

import { clamp } from "../../geometry/plane.js";
import { NO_SELECTION } from "../../model/edits.js";
import { DARK, LIGHT } from "../../render/palette.js";
import { button, iconButton } from "../../ui/controls.js";
import { h, render } from "../../ui/dom.js";
import { openSlides } from "./printed.js";
import { slidesOf } from "./slide.js";
import { fitText, slideView, timelineToShow } from "./slide-view.js";
import { SLIDE_FIGURE_SIZE } from "./spacing.js";

/** @import { Store } from "../../session/store.js" */

/** How far each key moves. @type {Record<string, number>} */
const MOVES = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  " ": 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** @type {((parent: HTMLElement) => void) | null} */
let showQrCode = null;

/** Adds a button for the current step's QR code. Only the editor has one. @param {(parent: HTMLElement) => void} show */
export function offerQrCode(show) {
  showQrCode = show;
}

/** @param {Store} store */
export function present(store) {
  const timeline = timelineToShow(store);
  if (!timeline) return;
  const { doc, view } = store.state;
  const { end } = timeline;
  const dialog = Object.assign(document.createElement("dialog"), { className: "present", ariaLabel: "Presentation" });
  // A dialog itself may not go full screen.
  const screen = Object.assign(document.createElement("div"), { className: "screen", tabIndex: -1 });
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const opener = document.activeElement;
  let position = view.step ?? 0;
  let slideAt = slidesOf(timeline, doc, view, SLIDE_FIGURE_SIZE);

  function show() {
    const slide = slideAt(position);
    render(
      screen,
      slideView(slide, dark.matches ? DARK : LIGHT),
      h(
        "p.unseen",
        { "aria-live": "polite", "aria-atomic": true },
        `${slide.narration.title}. ${slide.narration.sentence}`,
      ),
      h(
        "div.remote",
        null,
        showQrCode &&
          button("QR code", () => showQrCode?.(dialog), { class: "quiet", title: "A link to this step, for phones" }),
        button("Slides", () => dialog.close("slides"), { class: "quiet", title: "All steps, to print or save as PDF" }),
        iconButton("previous", "Previous step", () => move(-1), { class: "framed" }),
        iconButton("next", "Next step", () => move(1), { class: "framed" }),
        iconButton("close", "Leave the presentation", () => dialog.close(), { class: "framed" }),
      ),
    );
    fitText(screen);
  }
  /** Also moves the page's replay, so that leaving the presentation keeps the position. @param {number} by */
  function move(by) {
    position = clamp(position + by, 0, end);
    store.setView({ step: position < end ? position : null, tab: "steps", tree: false });
    show();
  }
  const resizes = new ResizeObserver(([{ contentRect }]) => {
    if (!contentRect.width || !contentRect.height) return;
    slideAt = slidesOf(timeline, doc, view, contentRect);
    show();
  });

  dialog.onkeydown = (event) => {
    const pressesButton = event.key === " " && event.target !== screen;
    if (pressesButton || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(MOVES, event.key)) return;
    event.preventDefault();
    move(event.key === " " && event.shiftKey ? -1 : MOVES[event.key]);
  };
  // After a click, Space continues to step. It presses a button only if that was focused by keyboard.
  screen.addEventListener("click", (event) => event.detail > 0 && dialog.open && screen.focus());
  // In full screen the browser handles Escape itself, and the page gets no key event.
  screen.onfullscreenchange = () => document.fullscreenElement || dialog.close();
  dialog.onclose = async () => {
    resizes.disconnect();
    // Nothing else can take the focus until full screen has ended.
    if (document.fullscreenElement) await document.exitFullscreen().catch(() => {});
    dialog.remove();
    if (opener instanceof HTMLElement) opener.focus();
    if (dialog.returnValue === "slides") openSlides(store);
  };

  store.set({ playing: false, selection: NO_SELECTION });
  dialog.append(screen);
  document.body.append(dialog);
  move(0);
  dialog.showModal();
  screen.focus();
  resizes.observe(/** @type {Element} */ (screen.querySelector(".figure")));
  screen.requestFullscreen?.().catch(() => {});
}
