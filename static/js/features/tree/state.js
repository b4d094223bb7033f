// The Tree view's part of the state. Folds are keyed by node name, so that they survive edits.

/**
 * @import { State, Store } from "../../session/store.js"
 *
 * @typedef {object} FoldState what the reader has folded and unfolded
 * @property {boolean} all true unfolds everything that is not listed; false lets the view decide
 * @property {ReadonlyMap<string, boolean>} subtrees whether each is unfolded
 * @property {ReadonlyMap<string | number, boolean>} leaves whether all leaves of a parent are shown. Numbers name the
 *   groups of nodes that have no parent
 *
 * @typedef {object} TreeState
 * @property {FoldState} folds
 * @property {{width: number, height: number, rowHeight: number}} area the space to fill, and the height of a row
 * @property {number | null} zoom null lets the view decide
 * @property {number | null} wrapZoom during a pinch, the zoom for which the rows are still wrapped
 */

/** @type {FoldState} */
export const DEFAULT_FOLDS = { all: false, subtrees: new Map(), leaves: new Map() };
/** @type {FoldState} */
export const ALL_UNFOLDED = { ...DEFAULT_FOLDS, all: true };

/** @type {TreeState} */
const INITIAL = { folds: DEFAULT_FOLDS, area: { width: 1000, height: 700, rowHeight: 21 }, zoom: null, wrapZoom: null };

/** @param {State} state */
export const treeStateOf = ({ treeState }) => /** @type {TreeState} */ (treeState ?? INITIAL);

/** @param {State} state @param {Partial<TreeState>} changes @returns {State} */
export const withTreeState = (state, changes) => ({ ...state, treeState: { ...treeStateOf(state), ...changes } });

/** @param {Store} store @param {Partial<TreeState>} changes */
export const setTreeState = (store, changes) => store.set(withTreeState(store.state, changes));

/** @param {FoldState} folds @param {string[]} names @param {boolean} open @returns {FoldState} */
export function withSubtrees(folds, names, open) {
  const subtrees = new Map(folds.subtrees);
  for (const name of names) subtrees.set(name, open);
  return { ...folds, subtrees };
}

/** @param {FoldState} folds @param {string | number} parent @param {boolean} all @returns {FoldState} */
export function withLeaves(folds, parent, all) {
  return { ...folds, leaves: new Map(folds.leaves).set(parent, all) };
}
