// Keeps the Text tab's text across a reload, until it is applied to the drawing. Only the difference from the drawing's
// edge list is stored, because a large list would be slow to store at each key press, and might not fit.

import { memo } from "../../model/memo.js";

const KEY = "branchocracy.text";

/** FNV-1a, with the length. It identifies the edge list that the stored text was based on. */
const fingerprint = memo((/** @type {string} */ text) => {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length} ${hash}`;
});

/** @param {unknown} stored */
function store(stored) {
  try {
    // Removed first, so that older text does not remain if the new text does not fit.
    sessionStorage.removeItem(KEY);
    if (stored) sessionStorage.setItem(KEY, JSON.stringify(stored));
  } catch {
    // Autosave reports full or blocked storage.
  }
}

/**
 * How many characters two texts share at one end, found by binary search.
 * @param {number} most @param {(length: number) => boolean} agree
 */
function shared(most, agree) {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (agree(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** @param {string} text @param {string} over the drawing's edge list */
export function saveUnsentText(text, over) {
  const most = Math.min(text.length, over.length);
  const head = shared(most, (length) => text.slice(0, length) === over.slice(0, length));
  const tail = shared(most - head, (length) => text.slice(-length) === over.slice(-length));
  store({ text: text.slice(head, text.length - tail), over: fingerprint(over), head, tail });
}

export function clearUnsentText() {
  store(null);
}

/** The stored text, if it was based on this edge list. @param {() => string} listed @returns {string | null} */
export function loadUnsentText(listed) {
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    if (!stored) return null;
    const [list, { text, over, head = 0, tail = 0 }] = [listed(), stored];
    // Earlier versions stored both texts whole.
    if (over !== fingerprint(list) && over !== list) return null;
    return list.slice(0, head) + text + list.slice(list.length - tail);
  } catch {
    // Storage is blocked, so nothing was stored.
    return null;
  }
}
