// The answer's edges as a sortable table. Only the visible rows are in the DOM.

import { clamp } from "../../geometry/plane.js";
import { oneLine } from "../../geometry/text.js";
import { sortedEdges } from "../../model/answer-table.js";
import { pretty } from "../../model/decimal.js";
import { memo } from "../../model/memo.js";
import { button } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { NO_MARGINS } from "./margins.js";
import { clustersIn } from "./selection.js";

/**
 * @import { KnownMargins, Sorting } from "../../model/answer-table.js"
 * @import { Graph } from "../../model/graph.js"
 * @import { Margin } from "../../model/margin.js"
 * @import { Timeline } from "../../replay/timeline.js"
 * @import { Store } from "../../session/store.js"
 */

/** Pixels. */
const ROW_HEIGHT = 28;
/** The rows in the DOM change only once per this many rows of scrolling. */
const SPARE_ROWS = 8;
/** Characters. A longer number is cut, with all of it in its tooltip. */
const NUMBER_WIDTH = { min: 7, max: 11 };
const KEPT_ENDING = 4;

const sorted = memo(sortedEdges);
const widestWeight = memo((/** @type {Timeline} */ { graph, answer }) =>
  answer.edges.reduce((max, edge) => Math.max(max, graph.weightText(edge).length), 0),
);
const gridElement = () => document.getElementById("edge-table");
const firstRow = () =>
  Math.max(Math.floor((gridElement()?.scrollTop ?? 0) / ROW_HEIGHT / SPARE_ROWS) - 1, 0) * SPARE_ROWS;

/** Numbered names differ at their end, so a narrow cell cuts their middle. @param {string} name */
function nameCell(name) {
  const line = oneLine(name);
  const ending = line.slice(-KEPT_ENDING);
  const numbered = line === name && line.length > 2 * KEPT_ENDING && /\d/.test(ending) && /^[ -~]+$/.test(ending);
  const parts = numbered ? [line.slice(0, -KEPT_ENDING), ending] : [line];
  return h(
    "span",
    null,
    parts.map((part) => h("span", null, part)),
  );
}

/** @param {Margin | undefined} found */
function marginCell(found) {
  if (!found) return h("span", { role: "gridcell" });
  const { margin } = found;
  if (margin === null)
    return h("span.muted", { role: "gridcell", title: "There is no solution without this edge" }, "needed");
  return margin === "0"
    ? h("span.level", { role: "gridcell", title: "An answer without it is just as good" }, "tied")
    : h("span", { role: "gridcell", title: `The best answer without it is worse by ${margin}` }, pretty(margin));
}

/** @param {number} from @param {number} to */
function clusterCell(from, to) {
  return from === to
    ? h("span", { role: "gridcell" }, to)
    : h(
        "span.muted",
        { role: "gridcell", title: `This edge is cut. It joins clusters ${from} and ${to}` },
        `${from}→${to}`,
      );
}

export class EdgeTable {
  /** @type {Sorting | null} */
  sorting = null;
  /** The first row that is in the DOM. */
  first = 0;
  /** The edges, in the order shown. @type {number[]} */
  rows = [];
  /** The selected edge and the table's height when it was last drawn. */
  #drawn = { edge: -1, height: 0 };

  /** @param {Store} store @param {(name: string) => void} choose a row selects the node that its edge enters */
  constructor(store, choose) {
    this.store = store;
    this.choose = choose;
    // The answer is null only while another drawing is being opened.
    store.watchFirst(
      ({ solved }) => [solved.value === null],
      () => {
        this.sorting = null;
      },
    );
  }

  /**
   * @param {Timeline} timeline
   * @param {KnownMargins | null} margins null for no such column
   * @param {number} selected an edge, or -1
   */
  view(timeline, margins, selected) {
    const { graph, answer } = timeline;
    const clusters = clustersIn(this.store.state, timeline);
    const byMargin = this.sorting?.column === "margin";
    this.rows = sorted(graph, answer.edges, this.sorting, (byMargin && margins) || NO_MARGINS, clusters);
    const [first, at] = [firstRow(), this.rows.indexOf(selected)];
    const visible = this.rows.slice(first, first + Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    const width = clamp(widestWeight(timeline), NUMBER_WIDTH.min - Number(Boolean(clusters)), NUMBER_WIDTH.max);
    /** @type {Sorting["column"][]} */
    const columns = margins ? ["edge", "weight", "margin"] : ["edge", "weight"];
    if (clusters) columns.push("cluster");
    if (!gridElement()) this.#drawn = { edge: -1, height: 0 };
    queueMicrotask(() => this.#reveal(selected, at));
    return h(
      "div.edge-table",
      {
        id: "edge-table",
        role: "grid",
        tabindex: 0,
        "aria-label": "The edges of the answer",
        "aria-readonly": true,
        "aria-rowcount": this.rows.length + 1,
        "aria-activedescendant": visible.includes(selected) ? `row-${selected}` : undefined,
        style: { "--row": `${ROW_HEIGHT}px`, "--number": `${width + 1}ch` },
        onscroll: () => this.#followScroll(),
        onkeydown: (/** @type {KeyboardEvent} */ event) => this.#onKey(event, graph, at),
      },
      h(
        "div.head",
        { role: "row", "aria-rowindex": 1 },
        columns.map((column) => this.#heading(column)),
      ),
      h(
        "div",
        {
          role: "rowgroup",
          style: { height: `${this.rows.length * ROW_HEIGHT}px`, "padding-top": `${first * ROW_HEIGHT}px` },
        },
        visible.map((edge, index) => this.#row(graph, edge, first + index, edge === selected, margins, clusters)),
      ),
    );
  }

  /** @param {Sorting["column"]} column */
  #heading(column) {
    const own = this.sorting?.column === column ? this.sorting : null;
    const sort = () => {
      this.sorting = { column, descending: own ? !own.descending : false };
      gridElement()?.scrollTo(0, 0);
      this.store.set({});
    };
    const order = own && (own.descending ? "descending" : "ascending");
    return h("span", { role: "columnheader", "aria-sort": order }, button(column, sort, { class: "link" }));
  }

  /**
   * @param {Graph} graph
   * @param {number} edge
   * @param {number} index
   * @param {boolean} selected
   * @param {KnownMargins | null} margins
   * @param {readonly number[] | null} clusters
   */
  #row(graph, edge, index, selected, margins, clusters) {
    const [{ source, target }, weight] = [graph.edges[edge], graph.weightText(edge)];
    return h(
      "div",
      {
        key: edge,
        id: `row-${edge}`,
        role: "row",
        "aria-rowindex": index + 2,
        "aria-selected": selected,
        onclick: () => this.choose(target),
      },
      h(
        "span.ends",
        { role: "gridcell", title: `${source} → ${target}` },
        nameCell(source),
        "\u00a0→\u00a0",
        nameCell(target),
      ),
      h("span", { role: "gridcell", title: weight }, weight),
      margins && marginCell(margins.get(edge)),
      clusters && clusterCell(clusters[graph.tails[edge]], clusters[graph.heads[edge]]),
    );
  }

  #followScroll() {
    if (this.first === firstRow()) return;
    this.first = firstRow();
    this.store.set({});
  }

  /**
   * Brings a new selection into view, and keeps it there if the table shrinks.
   * @param {number} edge @param {number} row
   */
  #reveal(edge, row) {
    const grid = gridElement();
    if (!grid) return;
    const [top, { scrollTop, clientHeight }] = [row * ROW_HEIGHT, grid];
    const shrankOverIt = clientHeight < this.#drawn.height && top >= scrollTop && top < scrollTop + this.#drawn.height;
    if (row >= 0 && (edge !== this.#drawn.edge || shrankOverIt))
      grid.scrollTop = Math.min(Math.max(scrollTop, top + 2 * ROW_HEIGHT - clientHeight), top);
    this.#drawn = { edge, height: clientHeight };
    this.#followScroll();
  }

  /** @param {KeyboardEvent} event @param {Graph} graph @param {number} at the selected row, or -1 */
  #onKey(event, graph, at) {
    const grid = /** @type {HTMLElement} */ (event.currentTarget);
    const [page, last] = [Math.max(Math.floor(grid.clientHeight / ROW_HEIGHT) - 2, 1), this.rows.length - 1];
    // The left and right arrows are ignored here, or they would nudge the selected node.
    const moves = { ArrowDown: 1, ArrowUp: -1, ArrowLeft: 0, ArrowRight: 0, PageDown: page, PageUp: -page };
    const move = { ...moves, Home: -last - 1, End: last + 1 }[event.key];
    if (move === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (move) this.choose(graph.edges[this.rows[Math.min(Math.max(at + move, 0), last)]].target);
  }
}
