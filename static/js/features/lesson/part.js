// One part of the lesson: a task on an interactive map, and the explanation, which appears when the task is done.

import { button } from "../../ui/controls.js";
import { h, render } from "../../ui/dom.js";
import { emphasised } from "./content.js";
import { MapView } from "./map-view.js";

/**
 * @import { Marks } from "../../marks/marks.js"
 * @import { Children } from "../../ui/dom.js"
 * @import { Picking } from "./map-view.js"
 * @import { SolvedMap } from "./maps.js"
 *
 * @typedef {object} PartView
 * @property {string} task
 * @property {Marks} marks
 * @property {string} feedback
 * @property {boolean} done
 * @property {boolean} [mistaken] the feedback is about a mistake
 * @property {Picking} [picking]
 * @property {Children} [controls]
 */

/**
 * @template State
 * @typedef {object} Part
 * @property {State} start
 * @property {State} shown the state after "Show me"
 * @property {(state: State, set: (state: State) => void) => PartView} view
 * @property {Children} why
 */

/**
 * Saved in sessionStorage, so that a reload, or Back from the editor, loses nothing.
 * @template State
 * @typedef {{state: State, explained: boolean}} Progress
 */

/** The number must change when a map or the shape of a part's state changes. @param {string} part */
const key = (part) => `branchocracy.lesson.1 ${part}`;

/** @param {string} part @param {Progress<unknown>} progress */
function saveProgress(part, progress) {
  const json = JSON.stringify(progress, (_, value) => (typeof value === "bigint" ? { bigint: `${value}` } : value));
  try {
    sessionStorage.setItem(key(part), json);
  } catch {
    // With storage full or blocked, the lesson still works; only a reload starts it over.
  }
}

/** @template State @param {string} part @returns {Progress<State> | null} */
function loadProgress(part) {
  try {
    return JSON.parse(sessionStorage.getItem(key(part)) ?? "", (_, value) =>
      value?.bigint ? BigInt(value.bigint) : value,
    );
  } catch {
    return null;
  }
}

/** @template State @param {HTMLElement} section @param {SolvedMap} map @param {Part<State>} part */
export function mountPart(section, map, part) {
  const live = /** @type {HTMLElement} */ (section.querySelector(".live"));
  // The same VNode every time, so that rendering does not remove what MapView puts in it.
  const mapElement = h("div.map", { role: "group", "aria-label": "Figure" });
  /** @type {MapView | undefined} */
  let mapView;
  const earlier = loadProgress(section.id);
  let explained = earlier?.explained ?? false;

  function startAgain() {
    explained = false;
    show(part.start);
  }

  /** @param {State} state */
  function show(state) {
    const { task, marks, feedback, done, mistaken, picking, controls } = part.view(state, show);
    const hadFocus = live.contains(document.activeElement);
    explained ||= done;
    saveProgress(section.id, { state, explained });
    const tone = mistaken ? "amiss" : done ? "done" : "plain";
    render(
      live,
      h(
        "div.figure",
        null,
        h("p.task", { tabindex: -1, "aria-live": "polite" }, emphasised(task)),
        mapElement,
        h("p.feedback", { role: "status", "data-tone": tone }, emphasised(feedback)),
        h("div.controls", null, controls),
        h(
          "div.row.ways-out",
          null,
          button("Show me", () => show(part.shown)),
          button("Start again", startAgain),
        ),
      ),
      explained
        ? h("div.why", null, part.why)
        : h("p.waiting", null, "The explanation appears here once you have done it, or pressed “Show me”."),
    );
    mapView ??= new MapView(/** @type {Element} */ (live.querySelector(".map")), map);
    mapView.show(marks, picking);
    // The control that was just used may be gone, and the keyboard focus must not be lost.
    if (hadFocus && !live.contains(document.activeElement))
      /** @type {HTMLElement} */ (live.querySelector(".task")).focus({ preventScroll: true });
  }

  show(earlier?.state ?? part.start);
}
