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
