// A drawing's note. A note by the author is always shown. An example's note is about one graph and one problem, so it
// stores their fingerprint, and is hidden while the drawing's fingerprint differs.

import { spans } from "./document.js";
import { memo } from "./memo.js";

/** @import { Doc, Edge, Problem } from "./document.js" */

/** FNV-1a of all that the answer depends on. It is kept in files and links, so it must never change. */
const hashOf = memo((/** @type {number} */ nodes, /** @type {Edge[]} */ edges, /** @type {Problem} */ problem) => {
  const { objective, roots, size, reachable, single_child, shift } = problem;
  const asked = [spans(problem), objective, roots, size, reachable, single_child, shift];
  const drawn = edges.map(({ source, target, weight, state }) => [source, target, weight, state ?? ""]);
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(JSON.stringify([nodes, drawn, asked])))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16);
});

/** @param {Doc} doc */
const fingerprint = ({ nodes, edges, problem }) => hashOf(nodes.length, edges, problem);

/** Ties the note to the current graph and problem. @param {Doc} doc @returns {Doc} */
export function asExample(doc) {
  return { ...doc, noteFor: fingerprint(doc) };
}

/** The note, or "" while it is hidden. @param {Doc} doc */
export function noteOf(doc) {
  return !doc.noteFor || doc.noteFor === fingerprint(doc) ? doc.note : "";
}

/**
 * A note that is changed becomes the author's own.
 * @param {Doc} doc @param {string} title @param {string} note @returns {Doc}
 */
export function withTitleAndNote(doc, title, note) {
  if (note !== noteOf(doc)) return { ...doc, title, note, noteFor: "" };
  return title === doc.title ? doc : { ...doc, title };
}

/** In characters; a line break counts as `line` of them. A note longer than `whole` shows only its opening at first. */
const LENGTH = { whole: 400, opening: 240, line: 40 };

/**
 * Splits a note into its opening and the rest, after a sentence if possible. A short note is not split.
 * @param {string} note
 */
export function openingAndRest(note) {
  let [used, end] = [0, 0];
  for (const { segment } of new Intl.Segmenter().segment(note)) {
    used += segment.endsWith("\n") ? LENGTH.line : 1;
    if (used <= LENGTH.opening) end += segment.length;
    if (used > LENGTH.whole) {
      const fitting = note.slice(0, end);
      const opening = (fitting.match(/^.{40,}(?:[.!?]\s|[。\n])/s) ?? fitting.match(/^.{40,}\s/s))?.[0] ?? fitting;
      return [opening.trimEnd(), note.slice(opening.length).trimStart()];
    }
  }
  return [note, ""];
}
