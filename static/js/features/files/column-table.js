// The cells in the dialog "Choose columns", with a list above each column for its role.

import { dropdown } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/** @import { Preview } from "../../model/import-report.js" */

/** @type {Record<Preview["kind"], Record<string, string>>} */
const ROLES = {
  edges: { "": "Ignore", source: "Source", target: "Target", weight: "Weight" },
  matrix: { "": "Ignore", labels: "Names" },
  nodes: { "": "Data", labels: "Names", color: "Colour" },
};

/** Column 0 is A, and column 26 is AA. @param {number} column @returns {string} */
const letters = (column) =>
  (column > 25 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/**
 * @param {Preview} preview @param {Preview["kind"]} kind @param {Preview["roles"]} roles
 * @param {{setRole: (column: number, role: string) => void, setCorner: (corner: string) => void}} actions
 */
export function cellsView({ rows, names, header, first_line, block }, kind, roles, { setRole, setCorner }) {
  const isMatrix = kind === "matrix";
  const { lines: [top, bottom] = [first_line ?? 0, Infinity], columns: [left, right] = [0, -1] } = block ?? {};
  const headings = rows.find(({ line }) => line === header)?.cells ?? [];
  const roleOf = names.map((_, column) =>
    column >= left && column <= right ? "numbers" : Object.keys(roles).find((role) => roles[role] === column),
  );
  const lists = roleOf.map((role = "", column) =>
    h(
      "th",
      { "data-role": role },
      role !== "numbers" &&
        dropdown(Object.entries(ROLES[kind]), role, (chosen) => setRole(column, chosen), {
          "aria-label": `Column ${headings[column] || letters(column)}`,
        }),
      isMatrix && h("div", null, letters(column)),
    ),
  );
  const body = rows.map(({ line, cells }) => {
    const isUsed = line === header || (line >= top && line <= bottom);
    const row = roleOf.map((role, column) => {
      const onclick = isMatrix ? () => setCorner(letters(column) + line) : null;
      return h("td", { "data-role": isUsed && role, title: cells[column], onclick }, cells[column]);
    });
    return h("tr", { class: line === header && "headings" }, h("th", { scope: "row" }, line), row);
  });
  const table = h("table", null, h("thead", null, h("tr", null, h("td"), lists)), h("tbody", null, body));
  return [
    isMatrix && h("p.muted", null, "Click the first number of the matrix, and choose the column of names."),
    h("div.cells", { "data-kind": kind, role: "group", "aria-label": "First rows", tabindex: 0 }, table),
  ];
}
