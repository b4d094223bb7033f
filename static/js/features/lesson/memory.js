// Keeps each part's state in this tab's storage, so that a reload, or Back from the editor, loses nothing.

/**
 * @template State
 * @typedef {{state: State, explained: boolean}} Progress
 */

/** The number must change when a map or the shape of a part's state changes. @param {string} part */
const key = (part) => `branchocracy.lesson.1 ${part}`;

/** @param {string} part @param {Progress<unknown>} progress */
export function remember(part, progress) {
  const json = JSON.stringify(progress, (_, value) => (typeof value === "bigint" ? { bigint: `${value}` } : value));
  try {
    sessionStorage.setItem(key(part), json);
  } catch {
    // With storage full or blocked, the lesson still works; only a reload starts it over.
  }
}

/** @template State @param {string} part @returns {Progress<State> | null} */
export function recall(part) {
  try {
    return JSON.parse(sessionStorage.getItem(key(part)) ?? "", (_, value) =>
      value?.bigint ? BigInt(value.bigint) : value,
    );
  } catch {
    return null;
  }
}
