// The Tree view's keys. The arrows move between names by their position on screen, and select the name they reach.

import { NO_SELECTION } from "../../model/edits.js";
import { latinKey } from "../../ui/key-names.js";
import { selectItem, toggleFold } from "./folding.js";
import { isName } from "./layout/tree-layout.js";

/**
 * @import { TreeView } from "./view.js"
 * @import { Item, Sheet } from "./layout/tree-layout.js"
 */

/** The largest distance between two neighbouring rows of names. */
const ROW_REACH = 100;

/** @param {Item} item */
const isStop = (item) => isName(item) || item.kind === "more";

/** The nearest name in the row above or below. @param {Sheet} sheet @param {Item} from @param {number} way */
function inNextRow(sheet, from, way) {
  const { items } = sheet.between(from.y - ROW_REACH, from.y + ROW_REACH);
  /** @param {Item} item */
  const ahead = ({ y }) => (y - from.y) * way;
  /** @param {Item} item */
  const aside = ({ left }) => Math.abs(left - from.left);
  const stops = items.filter((item) => isStop(item) && ahead(item) > 0);
  return stops.sort((one, other) => ahead(one) - ahead(other) || aside(one) - aside(other))[0];
}

/** @param {Sheet} sheet @param {Item} from @param {number} way */
function inSameRow(sheet, from, way) {
  const row = sheet.between(from.y, from.y).items.filter((item) => isStop(item) && item.y === from.y);
  return row[row.indexOf(from) + way];
}

/** The fold toggle or count beside a name. For a "more" item, the item itself. @param {Sheet} sheet @param {Item} item */
export function foldOf(sheet, item) {
  if (item.kind === "more") return item;
  return sheet.between(item.y, item.y).items.find(({ kind, node }) => kind === "fold" && node === item.node);
}

/** @param {TreeView} view */
export function followTreeKeys(view) {
  const { store, element } = view;

  /** @param {Item | undefined} item */
  function goTo(item) {
    if (!item) return;
    view.cursor = item;
    if (item.kind === "more") store.set({ selection: NO_SELECTION });
    else selectItem(store, item);
    view.scrollTo(item);
  }

  /** @param {Sheet} sheet @param {Item} item */
  function toggle(sheet, item) {
    const fold = foldOf(sheet, item);
    if (!fold) return;
    const before = item.kind === "more" && item.hidden ? inSameRow(sheet, item, -1) : null;
    toggleFold(store, fold);
    // Continues from the last leaf that was shown before, not from the end of all the leaves.
    const moved = before ? view.current?.sheet.nameOf(before.node) : view.cursorItem;
    goTo(moved ?? view.current?.sheet.nameOf(item.node));
  }

  /** @type {Record<string, (sheet: Sheet, item: Item) => void>} */
  const keys = {
    ArrowUp: (sheet, item) => goTo(inNextRow(sheet, item, -1)),
    ArrowDown: (sheet, item) => goTo(inNextRow(sheet, item, 1)),
    ArrowLeft: (sheet, item) => goTo(inSameRow(sheet, item, -1) ?? sheet.nameOf(sheet.measures.tree.parent(item.node))),
    ArrowRight(sheet, item) {
      if (foldOf(sheet, item)?.hidden) return toggle(sheet, item);
      const child = item.kind === "node" ? sheet.nameOf(sheet.measures.tree.children[item.node][0]) : undefined;
      goTo(inSameRow(sheet, item, 1) ?? child);
    },
    Enter: toggle,
    Home: (sheet) => goTo(sheet.items.find(isStop)),
    End: (sheet) => goTo(sheet.items.findLast(isStop)),
    Escape: () => store.set({ selection: NO_SELECTION }),
    w: (sheet, item) =>
      isName(item) && sheet.measures.tree.entry[item.node] >= 0 && selectItem(store, { ...item, kind: "weight" }),
  };

  element.addEventListener("keydown", (event) => {
    const [sheet, item] = [view.current?.sheet, view.cursorItem];
    const key = latinKey(event);
    if (!sheet || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(keys, key)) return;
    event.preventDefault();
    if (item || !key.startsWith("Arrow")) keys[key](sheet, item ?? view.namesInView[0] ?? sheet.items[0]);
    else goTo(view.namesInView[0]);
  });
}
