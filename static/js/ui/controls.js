// The small controls that the panels share.

import { h, inputValue } from "./dom.js";

/**
 * @import { Narration } from "../replay/types.js"
 * @import { Result, Store, Target } from "../session/store.js"
 * @import { Children } from "./dom.js"
 * @typedef {[value: string | number, label: string, disabled?: boolean]} Choice
 */

/** Paths on a 20 × 20 grid. @type {Record<string, string>} */
const ICONS = {
  undo: "M7.5 4 3.5 8l4 4M3.5 8h8.5a4 4 0 0 1 0 8H9",
  redo: "M12.5 4l4 4-4 4M16.5 8H8a4 4 0 0 0 0 8h3",
  previous: "M12.5 4.5 7 10l5.5 5.5",
  next: "M7.5 4.5 13 10l-5.5 5.5",
  down: "M6 8l4 4 4-4",
  up: "M6 12l4-4 4 4",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  plus: "M10 5v10M5 10h10",
  minus: "M5 10h10",
  doubt: "M10 3.5 17.5 16.5h-15zM10 8.5v3.5M10 14.3v.1",
  screen: "M3 4h14v9H3zM10 13v3.5M6.5 16.5h7",
  sliders: "M3.5 6.5h13M3.5 13.5h13M7.5 4v5M12.5 11v5",
  more: "M4.5 10h.1M10 10h.1M15.5 10h.1",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
};

/** @param {string} name */
export function icon(name) {
  return h("svg.icon", { viewBox: "0 0 20 20", "aria-hidden": true }, h("path", { d: ICONS[name] }));
}

/** @param {string} name @param {string} label @param {(event: MouseEvent) => void} onclick @param {Record<string, unknown>} more */
export function iconButton(name, label, onclick, more = {}) {
  return h(
    "button.quiet.square",
    { type: "button", key: name, "aria-label": label, title: label, onclick, ...more },
    icon(name),
  );
}

/** @param {Children} label @param {(event: MouseEvent) => void} onclick @param {Record<string, unknown>} more */
export function button(label, onclick, more = {}) {
  return h("button", { type: "button", onclick, ...more }, label);
}

/**
 * @template {string | boolean} T
 * @param {string} label @param {[T, Children, string?][]} options value, label and a longer hint
 * @param {T} current @param {(value: T) => void} pick
 */
export function segmented(label, options, current, pick) {
  const buttons = options.map(([value, text, title]) =>
    button(text, () => pick(value), { "aria-pressed": value === current, title }),
  );
  return h("div.segmented", { role: "group", "aria-label": label, key: label }, buttons);
}

/**
 * @param {Choice[]} options @param {string | number} current @param {(value: string) => void} pick
 * @param {Record<string, unknown>} more
 */
export function dropdown(options, current, pick, more = {}) {
  const onchange = (/** @type {Event} */ event) => pick(inputValue(event));
  const listed = options.map(([value, text, disabled]) => h("option", { key: value, value, disabled }, text));
  return h("select", { value: current, onchange, ...more }, listed);
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} set
 * @param {{hint?: string, disabled?: boolean}} more
 */
export function checkbox(label, checked, set, { hint, disabled } = {}) {
  const input = h("input", { type: "checkbox", checked, disabled, onchange: () => set(!checked) });
  return h("label.check", { key: label }, input, h("span", null, label, hint && h("small", null, hint)));
}

/**
 * Event handlers that highlight something on the drawing while the element is hovered or focused.
 * @param {Store} store
 * @param {Target} hover
 */
export function highlightsOnHover(store, hover) {
  const [point, leave] = [() => store.set({ hover }), () => store.set({ hover: null })];
  return { onpointerenter: point, onpointerleave: leave, onfocus: point, onblur: leave };
}

/**
 * Sets the line breaks for a narrow table: after an edge's arrow and inside a very long name, but not in a short sum.
 * @param {string} cell
 */
function wrappable(cell) {
  if (/^[\d.+−() ]{1,14}$/.test(cell)) return cell.replaceAll(" ", "\u00a0");
  const text = cell.replace(/(?<=\S{3}\u00a0→)\u00a0|(?<=→)\u00a0(?=[^\s)]{3})/g, " ");
  return text.split(/(\S{12,})/).map((part, index) => (index % 2 ? h("span.long", null, part) : part));
}

/**
 * A step's title, sentence and sums.
 * @param {Narration} narration
 * @param {Store} [store] if given, hovering over a row highlights its edge
 */
export function narrationView({ title, sentence, table, runningTotal }, store) {
  return [
    h("h2", null, title),
    h("p.sentence", null, sentence),
    table &&
      h(
        "table.sums",
        null,
        h(
          "thead",
          null,
          h(
            "tr",
            null,
            table.head.map((cell) => h(cell ? "th" : "td", null, cell)),
          ),
        ),
        h(
          "tbody",
          null,
          table.rows.map(({ edge, cells, strong }) =>
            h(
              "tr",
              { class: strong && "strong", ...(store && highlightsOnHover(store, { kind: "edge", index: edge })) },
              cells.map((cell) => h("td", null, wrappable(cell))),
            ),
          ),
        ),
      ),
    table && table.more > 0 && h("p.muted", null, `and ${table.more.toLocaleString("en")} more`),
    runningTotal && h("p.running-total", null, runningTotal),
  ];
}

/**
 * A progress bar with a Cancel button. CSS delays it for a moment, so that quick work shows nothing.
 * @param {string} label
 * @param {(() => void) | undefined} cancel
 * @param {number} [fraction]
 */
export function progress(label, cancel, fraction) {
  const bar = h("progress", { "aria-label": label, key: fraction === undefined, value: fraction });
  return h("div.working", null, h("span", null, label), bar, cancel && button("Cancel", cancel));
}

/**
 * The progress or the error of a request; null once its result is ready.
 * @param {Result<unknown> & {fraction?: number}} result
 */
export function requestStatusView({ status, message, fraction, cancel, retry }) {
  if (status === "pending") return progress(message ?? "Working…", cancel, fraction);
  if (status === "ready") return null;
  const more = { offline: " Your drawing is safe and can be edited. Trying again…", busy: " Waiting…" };
  return h(
    "div.callout.warning",
    { role: "status" },
    h("p", null, message, status === "offline" || status === "busy" ? more[status] : ""),
    retry && button("Try again", retry),
    status === "busy" && cancel && button("Cancel", cancel),
  );
}
