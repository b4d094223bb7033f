const MOST_ENTRIES = 500;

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
  #run = null;

  /**
   * @param {T} before the snapshot that undo returns to
   * @param {unknown} [run] edits in a row that name the same run, such as one drag, undo as one
   */
  record(before, run = null) {
    if (run === null || run !== this.#run) this.past.push(before);
    if (this.past.length > MOST_ENTRIES) this.past.shift();
    this.future = [];
    this.#run = run;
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
    this.#run = null;
    if (from.length) to.push(now);
    return from.pop();
  }
}
