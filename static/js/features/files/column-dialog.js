// The dialog "Choose columns". It shows a table's first cells, and the user says what each part is.

import { pretty } from "../../model/decimal.js";
import { nameOf } from "../../model/import-report.js";
import { count } from "../../model/phrases.js";
import { LiveQuery } from "../../session/live-query.js";
import { button, dropdown, requestStatusView, segmented } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";
import { cellsView } from "./column-table.js";

/**
 * @import { ImportSettings, Preview, Source } from "../../model/import-report.js"
 * @import { Result } from "../../session/store.js"
 * @import { Importer } from "./importer.js"
 */

/** @type {[Preview["kind"], string][]} */
const KINDS = [
  ["edges", "Edges"],
  ["matrix", "Matrix"],
  ["nodes", "Node data"],
];
const FORMATS = { edges: "csv", matrix: "matrix", nodes: undefined };

/** @param {Importer} importer @param {Source} source @param {Preview["kind"]} [kind] by default, as the file is read */
export function chooseColumns(importer, source, kind) {
  new ColumnDialog(importer, source, kind).ask(source.choices);
}

class ColumnDialog {
  dialog = openDialog("Choose columns", "columns", { hasInput: true });
  /** The last reply. Its cells stay in view while the next one is loading. @type {Preview | null} */
  preview = null;
  /** @type {Preview["roles"]} */
  roles = {};
  /** @type {ImportSettings} */
  choices = {};
  /** So that a look at another kind of table loses nothing. @type {Record<string, ImportSettings>} */
  #choicesByKind = {};
  /** Null while the user has yet to choose a source or a target. @type {Result<Preview> | null} */
  result = null;
  query = new LiveQuery((/** @type {Result<Preview>} */ result) => {
    this.result = result;
    if (result.status === "ready" && result.value) this.#take(result.value);
    this.#show();
  });

  /** @param {Importer} importer @param {Source} source @param {Preview["kind"]} [kind] */
  constructor(importer, source, kind) {
    this.importer = importer;
    this.source = source;
    this.kind = kind;
    this.dialog.element.addEventListener("close", () => this.query.stop());
  }

  /** @param {ImportSettings} choices */
  ask(choices) {
    this.choices = choices;
    this.query.ask((signal) => this.importer.preview({ ...this.source, choices }, this.kind === "nodes", signal));
  }

  /** @param {Preview} preview */
  #take(preview) {
    const { color } = this.roles;
    this.preview = preview;
    this.kind ??= preview.kind;
    this.roles = { ...preview.roles, ...(color !== undefined && color !== preview.roles.labels && { color }) };
  }

  /** @param {Preview["kind"]} kind */
  #switchTo(kind) {
    if (this.kind) this.#choicesByKind[this.kind] = this.choices;
    const { encoding, pick, ...earlier } = this.#choicesByKind[kind] ?? {};
    this.#startOver(pick === this.choices.pick ? earlier : {}, kind);
  }

  /** Columns are guessed again, because they belong to one kind of table and one header. @param {ImportSettings} changes */
  #startOver(changes, kind = this.kind ?? "edges") {
    const { encoding, pick } = this.choices;
    this.kind = kind;
    this.roles = {};
    this.ask({ encoding, pick, format: FORMATS[kind], ...changes });
  }

  /** The column that had this role takes the other's, so that two columns can swap. @param {number} column @param {string} role */
  #setRole(column, role) {
    const { roles, choices, preview, kind = "edges" } = this;
    const old = Object.keys(roles).find((name) => roles[name] === column);
    this.roles = { ...roles, ...(old && { [old]: roles[role] ?? null }), ...(role && { [role]: column }) };
    /** @param {string} name */
    const named = (name) => preview?.names[this.roles[name] ?? -1];
    if (kind !== "edges") {
      if (this.roles.labels === roles.labels) return this.#show();
      return this.ask({ ...choices, format: FORMATS[kind], labels: named("labels") });
    }
    const [source, target] = [named("source"), named("target")];
    const header = preview?.header ? "yes" : "no";
    if (source && target)
      return this.ask({ ...choices, format: FORMATS[kind], header, source, target, weight: named("weight") ?? "none" });
    this.query.stop();
    this.result = null;
    this.#show();
  }

  /** @param {string} corner */
  #setCorner(corner) {
    this.ask({ ...this.choices, format: "matrix", corner: corner.trim() || undefined });
  }

  #accept() {
    const { importer, preview, roles, choices } = this;
    const source = { ...this.source, choices };
    this.dialog.close();
    if (this.kind !== "nodes") importer.readAs(source);
    else if (preview) importer.addNodeData(source, { ...preview, roles });
  }

  #show() {
    const { preview, result, kind = "edges" } = this;
    const isValid = result?.status === "ready" && !preview?.result.refusal && preview?.result.matched !== 0;
    const more = preview && [count(preview.more_rows, "more row"), count(preview.more_columns, "more column")];
    const hidden = more?.filter((text) => !text.startsWith("0")).join(" and ");
    this.dialog.show(
      h("p.file-name", null, nameOf(this.source)),
      h(
        "div.row",
        null,
        segmented("Read as", KINDS, kind, (chosen) => this.#switchTo(chosen)),
        preview && this.#placeFields(preview),
      ),
      preview &&
        cellsView(preview, kind, this.roles, {
          setRole: (column, role) => this.#setRole(column, role),
          setCorner: (corner) => this.#setCorner(corner),
        }),
      hidden && h("p.muted", null, `and ${hidden}`),
      h("div.outcome", { role: "status", "aria-busy": result?.status === "pending" }, this.#outcome()),
      h(
        "div.row.actions",
        null,
        button("Cancel", this.dialog.close),
        button(kind === "nodes" ? "Add to the nodes" : "Open", () => this.#accept(), {
          class: "primary",
          disabled: !isValid,
        }),
      ),
    );
  }

  /** @param {Preview} preview */
  #placeFields({ options, rows, header, first_line, block }) {
    /** @type {[string, string][]} */
    const lines = rows.map(({ line }) => [String(line), String(line)]);
    /** @param {string | number | null} line @param {string} header */
    const startAt = (line, header) => this.#startOver({ header, skip: String(Number(line ?? 1) - 1) });
    /** @param {string} label @param {Parameters<typeof dropdown>[0]} entries @param {unknown} value @param {(value: string) => void} set */
    const field = (label, entries, value, set) =>
      h("label.inline", { key: label }, h("span", null, label), dropdown(entries, String(value ?? ""), set));
    /** @param {Event} event */
    const onchange = (event) => this.#setCorner(inputValue(event));
    const general = Object.entries(options).map(([option, { label, choices, value }]) =>
      field(
        label,
        choices.map(({ value, label }) => [value, label]),
        value,
        (chosen) => this.#startOver({ [option]: chosen }),
      ),
    );
    if (this.kind === "matrix") {
      const input = h("input", { size: 5, value: this.choices.corner ?? block?.corner ?? "", onchange });
      return [...general, h("label.inline", null, h("span", null, "First number in cell"), input)];
    }
    return [
      ...general,
      field("Headings in row", [["", "None"], ...lines], header, (line) =>
        line ? startAt(line, "yes") : startAt(header, "no"),
      ),
      !header && field("Start at row", lines, first_line, (line) => startAt(line, "no")),
    ];
  }

  #outcome() {
    const { result, preview } = this;
    if (!result) return h("p", null, "Choose a source column and a target column.");
    if (!preview || (result.status !== "ready" && result.status !== "pending")) return requestStatusView(result);
    const { refusal, summary, nodes = 0, edges = 0, first_edge: first, doubts = [] } = preview.result;
    if (refusal) return h("p.error", null, refusal);
    const size = h("strong", null, `${count(nodes, "node")}, ${count(edges, "edge")}.`);
    const example = first && ` The first is ${first[0]} → ${first[1]}, weight ${pretty(first[2])}.`;
    return [
      h("p", null, summary ?? [size, example]),
      summary && h("p.muted", null, "Links and the HTML file carry only the column that colours the nodes."),
      doubts.map((doubt) => h("p.callout.warning", null, doubt)),
    ];
  }
}
