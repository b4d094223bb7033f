// The Tree view's keys. The arrows move between names by their position on screen, and select the name they reach.

import { NO_SELECTION } from "../../model/edits.js";
import { latinKey } from "../../ui/key-names.js";
import { selectItem, toggleFold } from "./folding.js";
import { isName } from "./layout/tree-layout.js";

/**
 * @import { TreeView } from "./view.js"
 * @import { Item, TreeLayout } from "./layout/tree-layout.js"
 */

/** The largest distance between two neighbouring rows of names. */
const ROW_REACH = 100;

/** @param {Item} item */
const isStop = (item) => isName(item) || item.kind === "more";

/** The nearest name in the row above or below. @param {TreeLayout} layout @param {Item} from @param {number} way */
function inNextRow(layout, from, way) {
  const { items } = layout.between(from.y - ROW_REACH, from.y + ROW_REACH);
  /** @param {Item} item */
  const ahead = ({ y }) => (y - from.y) * way;
  /** @param {Item} item */
  const offset = ({ left }) => Math.abs(left - from.left);
  const stops = items.filter((item) => isStop(item) && ahead(item) > 0);
  return stops.sort((one, other) => ahead(one) - ahead(other) || offset(one) - offset(other))[0];
}

/** @param {TreeLayout} layout @param {Item} from @param {number} way */
function inSameRow(layout, from, way) {
  const row = layout.between(from.y, from.y).items.filter((item) => isStop(item) && item.y === from.y);
  return row[row.indexOf(from) + way];
}

/**
 * The fold toggle or count beside a name. For a "more" item, the item itself.
 * @param {TreeLayout} layout @param {Item} item
 */
export function foldOf(layout, item) {
  if (item.kind === "more") return item;
  return layout.between(item.y, item.y).items.find(({ kind, node }) => kind === "fold" && node === item.node);
}

/** @param {TreeView} view */
export function bindTreeKeys(view) {
  const { store, element } = view;

  /** @param {Item | undefined} item */
  function goTo(item) {
    if (!item) return;
    view.cursor = item;
    if (item.kind === "more") store.set({ selection: NO_SELECTION });
    else selectItem(store, item);
    view.scrollTo(item);
  }

  /** @param {TreeLayout} layout @param {Item} item */
  function toggle(layout, item) {
    const fold = foldOf(layout, item);
    if (!fold) return;
    const before = item.kind === "more" && item.hidden ? inSameRow(layout, item, -1) : null;
    toggleFold(store, fold);
    // Continues from the last leaf that was shown before, not from the end of all the leaves.
    const moved = before ? view.current?.layout.nameOf(before.node) : view.cursorItem;
    goTo(moved ?? view.current?.layout.nameOf(item.node));
  }

  /** @type {Record<string, (layout: TreeLayout, item: Item) => void>} */
  const keys = {
    ArrowUp: (layout, item) => goTo(inNextRow(layout, item, -1)),
    ArrowDown: (layout, item) => goTo(inNextRow(layout, item, 1)),
    ArrowLeft: (layout, item) =>
      goTo(inSameRow(layout, item, -1) ?? layout.nameOf(layout.measures.tree.parent(item.node))),
    ArrowRight(layout, item) {
      if (foldOf(layout, item)?.hidden) return toggle(layout, item);
      const child = item.kind === "node" ? layout.nameOf(layout.measures.tree.children[item.node][0]) : undefined;
      goTo(inSameRow(layout, item, 1) ?? child);
    },
    Enter: toggle,
    Home: (layout) => goTo(layout.items.find(isStop)),
    End: (layout) => goTo(layout.items.findLast(isStop)),
    Escape: () => store.set({ selection: NO_SELECTION }),
    w: (layout, item) =>
      isName(item) && layout.measures.tree.entry[item.node] >= 0 && selectItem(store, { ...item, kind: "weight" }),
  };

  element.addEventListener("keydown", (event) => {
    const [layout, item] = [view.current?.layout, view.cursorItem];
    const key = latinKey(event);
    if (!layout || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, key)) return;
    event.preventDefault();
    if (item || !key.startsWith("Arrow")) keys[key](layout, item ?? view.namesInView[0] ?? layout.items[0]);
    else goTo(view.namesInView[0]);
  });
}
