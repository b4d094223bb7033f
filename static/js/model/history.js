const MAX_ENTRIES = 500;

/**
 * Undo and redo over snapshots. Snapshots share their unchanged parts, so they are cheap.
 * @template T
 */
export class History {
  /** @type {T[]} */
  past = [];
  /** @type {T[]} */
  future = [];
  /** @type {unknown} */
  #undoGroup = null;

  /**
   * @param {T} before the snapshot that undo returns to
   * @param {unknown} [undoGroup] consecutive edits in one group, such as a drag, are undone together
   */
  record(before, undoGroup = null) {
    if (undoGroup === null || undoGroup !== this.#undoGroup) this.past.push(before);
    if (this.past.length > MAX_ENTRIES) this.past.shift();
    this.future = [];
    this.#undoGroup = undoGroup;
  }

  /** @param {T} now */
  undo(now) {
    return this.#travel(this.past, this.future, now);
  }

  /** @param {T} now */
  redo(now) {
    return this.#travel(this.future, this.past, now);
  }

  /** @param {T[]} from @param {T[]} to @param {T} now */
  #travel(from, to, now) {
    this.#undoGroup = null;
    if (from.length) to.push(now);
    return from.pop();
  }
}
