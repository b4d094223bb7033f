// Keeps a practice run across a reload: its exercise, position, score and picked edges are saved in sessionStorage.

import { fromJson, toJson } from "../model/document.js";
import { graphOf } from "../model/graph.js";
import { viewFromJson, viewToJson } from "../model/view.js";
import { questionBody } from "./server.js";
import { NEW_ATTEMPT, NEW_QUIZ } from "./store.js";

/**
 * @import { Doc } from "../model/document.js"
 * @import { Store } from "./store.js"
 */

/** The address is part of the key, because the embeds of one page share their storage. */
const key = () => `branchocracy.practice.1 ${location.pathname}${location.hash}`;
/** @param {Doc} doc */
const exerciseOf = (doc) => questionBody(graphOf(doc), doc.problem);

/** @param {Store} store */
function save({ state: { doc, view, quiz, attempt } }) {
  try {
    if (!view.practice) return sessionStorage.removeItem(key());
    sessionStorage.setItem(key(), JSON.stringify({ doc: toJson(doc), view: viewToJson(view), quiz, attempt }));
  } catch {
    // With storage full or blocked, practice still works; only a reload starts it over.
  }
}

function load() {
  try {
    const { doc, view, quiz, attempt } = JSON.parse(sessionStorage.getItem(key()) ?? "");
    const run = { view: viewFromJson(view), quiz: { ...NEW_QUIZ, ...quiz }, attempt: { ...NEW_ATTEMPT, ...attempt } };
    return { doc: fromJson(doc), run };
  } catch {
    return null;
  }
}

function wasReloaded() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return navigation?.type === "reload";
}

/**
 * Call this before the page opens its first drawing, and call the returned function afterwards.
 * @param {Store} store
 * @param {(doc: Doc) => void} [open] opens the saved exercise if the address shows another
 */
export function keepPracticeSaved(store, open) {
  const saved = load();
  return function resume() {
    addEventListener("pagehide", () => save(store));
    document.addEventListener("visibilitychange", () => save(store));
    if (!saved || !(wasReloaded() || store.state.view.practice)) return;
    if (exerciseOf(saved.doc) !== exerciseOf(store.state.doc)) {
      if (!open || !wasReloaded()) return;
      open(saved.doc);
    }
    store.set(saved.run);
  };
}
