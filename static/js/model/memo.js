/** @param {readonly unknown[]} one @param {readonly unknown[]} other */
export function sameItems(one, other) {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}

/**
 * A function that reuses its last result while its arguments are identical.
 * @template {unknown[]} A
 * @template R
 * @param {(...args: A) => R} compute
 * @returns {(...args: A) => R}
 */
export function memo(compute) {
  /** @type {{args: A, result: R} | null} */
  let last = null;
  return (...args) => {
    if (!last || !sameItems(last.args, args)) last = { args, result: compute(...args) };
    return last.result;
  };
}

/** Returns a function that gives back its last list in place of an equal one, so that caches keyed on it stay valid. */
export function stableList() {
  /** @type {readonly any[]} */
  let last = [];
  /** @template T @param {readonly T[]} list @returns {readonly T[]} */
  return (list) => {
    if (!sameItems(list, last)) last = list;
    return last;
  };
}
