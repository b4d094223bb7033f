// The card shown after an import: what was read, the doubts, and the controls to read the file another way.

import { pretty } from "../../model/decimal.js";
import { CHOICES_ADVICE, nameOf, TABLE_FORMATS } from "../../model/import-report.js";
import { count } from "../../model/phrases.js";
import { refusedFile } from "../../session/derived.js";
import { button, iconButton } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
import { chooseColumns } from "./column-dialog.js";
import { generalFields, optionFields, otherReadingLabel } from "./import-options.js";

/**
 * @import { Edge } from "../../model/document.js"
 * @import { Doubt, Report, Source } from "../../model/import-report.js"
 * @import { Importer } from "./importer.js"
 * @import { State, Store } from "../../session/store.js"
 * @import { Children } from "../../ui/dom.js"
 */

const FIRST_EDGES = 3;
/** A doubt about one of these options, or about none, may be settled by choosing columns. */
const LAYOUT_OPTIONS = [null, "source", "target", "weight", "header", "labels", "format"];

/** @param {Importer} importer @param {Source} source */
function columnsButton(importer, source) {
  const open = () => chooseColumns(importer, source);
  return button("Choose columns", open, { key: "columns", "aria-haspopup": "dialog" });
}

/** @param {Report} report */
const isTable = ({ source, format }) => Boolean(source.data) && TABLE_FORMATS.includes(format);

/** @param {Report} report */
function headline({ source, opened }) {
  if (!opened) return [`Read ${nameOf(source)}`];
  const size = `${count(opened.nodes.length, "node")}, ${count(opened.edges.length, "edge")}`;
  return [`Read ${nameOf(source)}: `, h("span.size", null, size)];
}

/** @param {Store} store */
export function showDoubts(store) {
  store.set({ card: "open", refusal: null });
  // Waits until the card is rendered.
  queueMicrotask(() => {
    const doubt = byId("import").querySelector(".doubt");
    if (doubt instanceof HTMLElement) doubt.focus();
  });
}

/** Pixels of padding at the end, which do not count as more content. */
const PADDING = 8;

/**
 * Sets `data-more` on a region while its scrolling part has more content below, because a phone shows no scroll bar.
 * @param {HTMLElement} region @param {string} part a selector
 */
function showScrollHint(region, part) {
  function check() {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = region.querySelector(part) ?? {};
    region.toggleAttribute("data-more", scrollHeight - scrollTop - clientHeight > PADDING);
  }
  new ResizeObserver(check).observe(region);
  new MutationObserver(check).observe(region, { childList: true, subtree: true, attributeFilter: ["open"] });
  region.addEventListener("scroll", check, true);
}

/** @param {Importer} importer */
export function mountImportCard(importer) {
  const [region, { store }] = [byId("import"), importer];
  showScrollHint(region, ".body");
  let seen = store.state;
  // The card folds to one line once the visitor does something else. Its own controls reset the step, which does not
  // count.
  store.watch(
    ({ view, report, doc, selection }) => [
      view.tab,
      view.step,
      report,
      doc.problem,
      view.tab === "answer" && selection,
    ],
    (state) => {
      const movedOn = state.report === seen.report && state.doc.problem === seen.doc.problem;
      if (movedOn && state.card === "open") store.set({ card: "folded" });
      seen = state;
    },
  );
  store.watch(
    ({ report, refusal, incoming, card, doc }) => [report, refusal, incoming, card, doc.problem],
    (state) => {
      const hadFocus = region.contains(document.activeElement);
      region.classList.toggle("failed", Boolean(refusedFile(state)));
      render(region, state.card !== "closed" && cardView(importer, state));
      // The button that was just used may be gone, and the keyboard focus must not be lost.
      if (hadFocus && !region.contains(document.activeElement))
        (region.querySelector("button") ?? byId("panel")).focus();
    },
  );
  // Refusals and doubts are at the top, so new ones must be scrolled into view.
  store.watch(
    ({ refusal, report }) => [refusal, report?.source.data, report?.doubts[0]?.message],
    () => region.querySelector(".body")?.scrollTo(0, 0),
  );
  store.watch(
    ({ report }) => [report],
    ({ report }) => render(byId("said-import"), report && describeReport(report)),
  );
}

/** @param {Report} report */
function describeReport(report) {
  const { doubts, settled } = report;
  const unsettled = `The total may be for the wrong graph: there ${doubts.length > 1 ? "are" : "is"} ${count(doubts.length, "doubt")} about the file. ${doubts[0]?.message}`;
  return `Read ${nameOf(report.source)}. ${doubts.length ? unsettled : settled.length ? "No doubt is left." : ""}`;
}

/** @param {Importer} importer @param {State} state */
function cardView(importer, state) {
  const [{ store }, { report, refusal, card }, refused] = [importer, state, refusedFile(state)];
  const title = refused ? `Could not read ${nameOf(refused.source)}` : report && headline(report);
  if (!title) return null;
  const open = card === "open";
  const [cause, advice] = refusal?.message.split(CHOICES_ADVICE) ?? [];
  const body = open && [
    refusal && h("p.error", { role: "alert" }, `${cause} Your drawing has not changed.`),
    refused && advice && columnsButton(importer, refused.source),
    ...(refused ? generalFields(importer, refused.source) : report ? reportView(importer, report) : []),
  ];
  return [
    button(h("span", null, title), () => store.set({ card: open ? "folded" : "open" }), {
      class: "title",
      "aria-expanded": open,
    }),
    iconButton("close", "Close the import notes", () => store.set({ card: "closed", refusal: null })),
    body && h("div.body", null, body),
  ];
}

/** @param {Importer} importer @param {Report} report */
function reportView(importer, report) {
  const { source, doubts, notes, opened } = report;
  const { part, common, rare } = optionFields(importer, report);
  const noteList = notes.map((note) => h("li", null, note));
  return [
    ...doubts.map((doubt) => doubtView(importer, report, doubt)),
    !source.data &&
      doubts.length > 0 &&
      h("p.muted", null, `To read it another way, ${source.name ? "drop the file on this page" : "paste it again"}.`),
    ...part,
    opened && firstEdges(opened.edges),
    ...(opened ? common : []),
    h(
      "div.folds",
      null,
      rare.length > 0 && fold("options", "More options", rare),
      notes.length > 0 && fold("notes", count(notes.length, "note"), h("ul", null, noteList)),
      isTable(report) &&
        !doubts.some(({ option }) => LAYOUT_OPTIONS.includes(option)) &&
        columnsButton(importer, source),
    ),
  ];
}

/** @param {Importer} importer @param {Report} report @param {Doubt} doubt */
function doubtView(importer, report, doubt) {
  const { message, option, value } = doubt;
  // Each likely encoding has its own button, which shows how it spells a name.
  const spellings = option === "encoding" && report.options.encoding?.choices.slice(1).map((choice) => choice.value);
  const values = report.source.data && value !== null ? spellings || [String(value)] : [];
  const other = values.map(
    (value) =>
      option &&
      button(otherReadingLabel(importer, report, { ...doubt, value }), () =>
        importer.readAgain(report.source, option, value),
      ),
  );
  const isFirstOfLayout = doubt === report.doubts.find(({ option }) => LAYOUT_OPTIONS.includes(option));
  return h(
    "div.doubt",
    { key: message, role: "group", "aria-label": "Doubt", tabindex: -1 },
    h("p", null, message),
    h(
      "div.row",
      null,
      other,
      button("Keep as read", () => importer.keepReading(report, doubt)),
      isTable(report) && isFirstOfLayout && columnsButton(importer, report.source),
    ),
  );
}

/** @param {string} key @param {string} label @param {Children} content */
function fold(key, label, content) {
  /** @param {{target: HTMLElement}} event */
  const ontoggle = ({ target }) => target.scrollIntoView({ block: "nearest" });
  return h("details", { key, ontoggle }, h("summary", null, label), content);
}

/** @param {Edge[]} edges */
function firstEdges(edges) {
  const rows = edges.slice(0, FIRST_EDGES).map(({ source, target, weight }) => {
    const cells = [source, "→", target, pretty(weight)].map((text) => h("td", { title: text }, text));
    return h("tr", null, cells);
  });
  const table = h("table.first-edges", { "aria-label": "The first edges" }, h("tbody", null, rows));
  return rows.length > 0 && h("div.field.preview", null, h("span", { "aria-hidden": true }, "First edges"), table);
}
