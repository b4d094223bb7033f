// What the reader has folded and unfolded in the Tree view. It goes by name, so that it outlasts edits.

/**
 * @typedef {object} Choices
 * @property {boolean} all whether what is not listed is unfolded, or else left to the view
 * @property {ReadonlyMap<string, boolean>} subtrees unfolded or not
 * @property {ReadonlyMap<string | number, boolean>} leaves all of a parent's, or a row; numbers are the groups with none
 */

/** @type {Choices} */
export const NO_CHOICES = { all: false, subtrees: new Map(), leaves: new Map() };
/** @type {Choices} */
export const ALL_UNFOLDED = { ...NO_CHOICES, all: true };

/** @param {Choices} choices @param {string[]} names @param {boolean} open @returns {Choices} */
export function withSubtrees(choices, names, open) {
  const subtrees = new Map(choices.subtrees);
  for (const name of names) subtrees.set(name, open);
  return { ...choices, subtrees };
}

/** @param {Choices} choices @param {string | number} parent @param {boolean} all @returns {Choices} */
export function withLeaves(choices, parent, all) {
  return { ...choices, leaves: new Map(choices.leaves).set(parent, all) };
}
