// The Tree view on screen. An empty element scrolls, with the browser's own scroll bars, wheel and touch, and the stage
// paints the part of the layout that is scrolled into view.

import { clamp } from "../../geometry/plane.js";
import { paintCanvas } from "../../render/painters/canvas.js";
import { currentTree } from "./current.js";
import { unfoldTo } from "./folding.js";
import { isName } from "./layout/tree-layout.js";
import { pointerShapes, treeShapes } from "./scene/tree-shapes.js";
import { setTreeState, treeStateOf } from "./state.js";

/**
 * @import { Item } from "./layout/tree-layout.js"
 * @import { Palette } from "../../render/palette.js"
 * @import { Stage } from "../../render/stage.js"
 * @import { CurrentTree } from "./current.js"
 */

const MAX_ZOOM = 2.5;
const DEBOUNCE_MS = 250;
/** A finger needs taller rows. */
const ROW_HEIGHT = { fine: 21, coarse: 27 };
const MIN_ROWS = 18;
const MARGIN = { top: 4, bottom: 2 };
/** An item that is scrolled into view stays this far from the sides. */
const CLEARANCE = 44;

export class TreeView {
  /** What the pointer is on. @type {Item | null} */
  hover = null;
  /**
   * The item that the keyboard is on. It is kept when the layout changes.
   * @type {Pick<Item, "kind" | "node"> | null}
   */
  cursor = null;
  /** Where the scrolling element is on the canvas. */
  #frame = { left: 0, top: 0, width: 0, height: 0, margin: 0 };
  #wrapTimer = 0;

  /** @param {Stage} stage @param {HTMLElement} element @param {HTMLElement} spacer its child, as large as the layout */
  constructor(stage, element, spacer) {
    this.stage = stage;
    this.store = stage.store;
    this.element = element;
    this.spacer = spacer;
  }

  get current() {
    return currentTree(this.store.state);
  }

  /**
   * @param {boolean} reset if false, a touch screen keeps its folds when only the height changes, as when a panel opens
   */
  measure(reset) {
    const { offsetLeft: left, offsetTop: top, clientWidth, clientHeight } = this.element;
    if (!clientWidth) return;
    const margin = clientWidth > 600 ? 16 : 8;
    this.#frame = { left, top, width: clientWidth, height: clientHeight, margin };
    const rowHeight = matchMedia("(pointer: coarse)").matches ? ROW_HEIGHT.coarse : ROW_HEIGHT.fine;
    const width = clientWidth - 2 * margin;
    const height = Math.max(clientHeight - MARGIN.top - MARGIN.bottom, MIN_ROWS * rowHeight);
    const area = treeStateOf(this.store.state).area;
    const settled = height === area.height || (!reset && rowHeight === ROW_HEIGHT.coarse);
    if (width !== area.width || rowHeight !== area.rowHeight || !settled)
      setTreeState(this.store, { area: { width, height, rowHeight } });
  }

  /** Brings the scrolling element and the canvas up to date. */
  refresh() {
    const { layout, zoom = 1 } = this.current ?? {};
    this.spacer.style.width = `${Math.floor((layout?.width ?? 0) * zoom + this.#frame.margin)}px`;
    this.spacer.style.height = `${Math.floor((layout?.height ?? 0) * zoom + MARGIN.top + MARGIN.bottom)}px`;
    this.stage.showInstead(this);
  }

  /** Where the layout's top left corner is in the scrolling element. */
  get #origin() {
    return { x: this.#frame.margin - this.element.scrollLeft, y: MARGIN.top - Math.round(this.element.scrollTop) };
  }

  /** An item's box in the window. @param {Item} item */
  boxOf({ left, right, y }) {
    const [corner, origin, zoom] = [this.element.getBoundingClientRect(), this.#origin, this.current?.zoom ?? 1];
    return {
      x: corner.left + origin.x + left * zoom,
      y: corner.top + origin.y + y * zoom,
      width: (right - left) * zoom,
    };
  }

  /**
   * The nearest item within reach of a point of the window.
   * @param {{clientX: number, clientY: number}} point @param {number} reach
   */
  itemAt({ clientX, clientY }, reach) {
    const { current } = this;
    if (!current) return null;
    const [corner, origin] = [this.element.getBoundingClientRect(), this.#origin];
    const [x, y] = [
      (clientX - corner.left - origin.x) / current.zoom,
      (clientY - corner.top - origin.y) / current.zoom,
    ];
    const inRow = (/** @type {Item} */ item) => Math.abs(item.y - y) <= current.rowHeight / 2 + 1;
    const gap = (/** @type {Item} */ item) => Math.max(item.left - x, x - item.right, 0);
    const near = current.layout
      .between(y, y)
      .items.filter((item) => item.kind !== "caption" && inRow(item) && gap(item) <= reach);
    return near.sort((one, other) => gap(one) - gap(other))[0] ?? null;
  }

  /** The range of the layout's y values that is in view. @param {number} zoom */
  #band(zoom) {
    const top = -this.#origin.y / zoom;
    return { top, bottom: top + this.#frame.height / zoom };
  }

  /** The names whose middle is in view. */
  get namesInView() {
    const { current } = this;
    if (!current) return [];
    const { top, bottom } = this.#band(current.zoom);
    return current.layout.between(top, bottom).items.filter((item) => isName(item) && item.y > top && item.y < bottom);
  }

  get cursorItem() {
    const [{ cursor }, layout] = [this, this.current?.layout];
    if (!cursor || !layout) return null;
    if (cursor.kind !== "more") return layout.nameOf(cursor.node) ?? null;
    return layout.moreOf(cursor.node) ?? null;
  }

  /** What is in view, for tests, which cannot read a canvas. */
  get shapes() {
    const { current } = this;
    return current ? shapesIn(current, this.#band(current.zoom)) : [];
  }

  /** @param {CanvasRenderingContext2D} context @param {Palette} palette */
  paint(context, palette) {
    const { current } = this;
    if (!current) return;
    const [frame, origin, scale] = [this.#frame, this.#origin, current.zoom * devicePixelRatio];
    const [left, top, width, height, x, y] = [frame.left, frame.top, frame.width, frame.height, origin.x, origin.y].map(
      (length) => Math.round(length * devicePixelRatio),
    );
    context.save();
    context.setTransform(1, 0, 0, 1, left, top);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.transform(scale, 0, 0, scale, x, y);
    paintCanvas(context, shapesIn(current, this.#band(current.zoom)), palette);
    paintCanvas(
      context,
      pointerShapes(this.hover, this.element.matches(":focus-visible") ? this.cursorItem : null),
      palette,
    );
    context.restore();
  }

  /**
   * Wraps the rows again, and keeps the top name in place. At zoom 1 the smallest text is 11 px.
   * @param {number} factor
   * @param {boolean} gradual true during a gesture; wrapping the whole tree is slow, so it waits for a pause
   */
  zoomBy(factor, gradual = false) {
    const [{ current }, [anchor]] = [this, this.namesInView];
    const wrapZoom = gradual && current ? (treeStateOf(this.store.state).wrapZoom ?? current.zoom) : null;
    clearTimeout(this.#wrapTimer);
    if (!current) return setTreeState(this.store, { wrapZoom });
    if (gradual) this.#wrapTimer = setTimeout(() => this.zoomBy(1), DEBOUNCE_MS);
    const [before, scrolled] = [anchor && this.boxOf(anchor).y, this.element.scrollTop > 0];
    setTreeState(this.store, { zoom: clamp(current.zoom * factor, 1, MAX_ZOOM), wrapZoom });
    this.refresh();
    const moved = anchor && this.current?.layout.nameOf(anchor.node);
    if (moved && scrolled) this.element.scrollTop += this.boxOf(moved).y - before;
  }

  /** @param {number} node in the drawing, which may be an edit ahead of the tree */
  revealNode(node) {
    const inTree = this.current?.layout.measures.tree.graph.number(this.store.state.doc.nodes[node]?.id) ?? -1;
    const name = inTree >= 0 && unfoldTo(this.store, inTree);
    if (name) this.scrollTo(name);
  }

  /**
   * Does nothing for an item in view, scrolls a near item just into view, and a far item to the middle.
   * @param {Item} item
   */
  scrollTo(item) {
    this.refresh();
    const [corner, { x, y, width }, frame] = [this.element.getBoundingClientRect(), this.boxOf(item), this.#frame];
    const [across, down] = [x - corner.left, y - corner.top];
    if (across < 0 || across + width > frame.width) this.element.scrollLeft += across + width / 2 - frame.width / 2;
    if (down >= 10 && down <= frame.height - 10) return;
    const near = down > -CLEARANCE && down < frame.height + CLEARANCE;
    this.element.scrollTop += down - (near ? clamp(down, CLEARANCE, frame.height - CLEARANCE) : frame.height / 2);
  }
}

/** @param {CurrentTree} current @param {{top: number, bottom: number}} band */
function shapesIn({ layout, highlights }, band) {
  return treeShapes(layout, highlights, layout.between(band.top, band.bottom), band);
}
