// The import card's switches and lists. The server decides which options apply to a file, and what they are called.

import { changesToFind } from "../../model/reimport.js";
import { dropdown, segmented } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/**
 * @import { Doubt, ImportOption, Report, Source } from "../../model/import-report.js"
 * @import { Importer } from "./importer.js"
 */

const ENCODINGS = [
  "utf-8",
  "utf-16",
  "cp1252",
  "cp1250",
  "cp1251",
  "cp1253",
  "cp1254",
  "mac-roman",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];
const SWITCHES = ["direction", "names"];

/**
 * The options that every file has.
 * @param {Importer} importer @param {string | null} format @returns {Report["options"]}
 */
function generalOffers({ formats }, format) {
  return {
    format: {
      label: "Format",
      value: format,
      choices: Object.entries(formats).map(([value, label]) => ({ value, label })),
    },
    encoding: { label: "Encoding", value: null, choices: ENCODINGS.map((value) => ({ value, label: value })) },
  };
}

/** @param {Importer} importer @param {Source} source @param {[string, ImportOption]} offered */
function list(importer, source, [option, { label, value: taken, choices }]) {
  const chosen = importer.settingsFor(source)[option];
  const value = chosen ?? taken ?? "";
  const entries = [
    ...(chosen || !value ? [{ value: "", label: "Guess" }] : []),
    ...choices,
    ...(value && !choices.some((choice) => choice.value === value) ? [{ value, label: value }] : []),
  ];
  const field = dropdown(
    entries.map((entry) => [entry.value, entry.label]),
    value,
    (picked) => importer.readAgain(source, option, picked),
  );
  return h("label.field", { key: option }, h("span", null, label), field);
}

/** @param {Importer} importer @param {Source} source @param {[string, ImportOption]} offered */
function switcher(importer, source, [option, { label, value, choices }]) {
  const current = importer.settingsFor(source)[option] ?? value ?? "";
  /** @type {[string, string][]} */
  const sides = choices.map((choice) => [choice.value, choice.label]);
  const control = segmented(
    label,
    sides,
    current,
    (side) => side === current || importer.readAgain(source, option, side),
  );
  return h("div.field", { key: option }, h("span", { "aria-hidden": true }, label), control);
}

/**
 * Shows and sets the problem's objective directly, as the top bar does.
 * @param {Importer} importer @param {Report} report
 */
function weightSwitch({ editor }, { stated }) {
  const { problem } = editor.doc;
  /** @param {string} kind @param {string} aim */
  const side = (kind, aim) => h("span", null, `${kind}: `, h("small", null, `find the ${aim}`));
  const control = segmented(
    "Weights",
    [
      ["min", side("Costs", "minimum")],
      ["max", side("Scores", "maximum")],
    ],
    problem.objective,
    (objective) => editor.setProblem(changesToFind(objective, problem, stated)),
  );
  return h("div.field", { key: "objective" }, h("span", { "aria-hidden": true }, "Weights"), control);
}

/** @param {Importer} importer @param {Report} report */
export function optionFields(importer, report) {
  const { source, options, format } = report;
  const offered = source.data ? Object.entries({ ...options, ...generalOffers(importer, format) }) : [];
  const switches = offered.filter(([option]) => SWITCHES.includes(option));
  const weight = offered.filter(([option, { choices }]) => option === "weight" && choices.length > 1);
  const part = offered.filter(([option]) => option === "pick");
  const rare = offered.filter((entry) => ![...switches, ...weight, ...part].includes(entry));
  return {
    part: part.map((entry) => list(importer, source, entry)),
    common: [
      ...switches.map((entry) => switcher(importer, source, entry)),
      ...weight.map((entry) => list(importer, source, entry)),
      weightSwitch(importer, report),
    ],
    rare: rare.map((entry) => list(importer, source, entry)),
  };
}

/** For a file that was refused. @param {Importer} importer @param {Source} source */
export function generalFields(importer, source) {
  return Object.entries(generalOffers(importer, null)).map((entry) => list(importer, source, entry));
}

/**
 * What the button for a doubt's other reading says.
 * @param {Importer} importer @param {Report} report @param {Doubt} doubt
 */
export function otherReadingLabel(importer, { options }, { option, value }) {
  const offer = { ...generalOffers(importer, null), ...options }[option ?? ""];
  if (!offer) return "Use the other reading";
  const label = offer.choices.find((choice) => choice.value === String(value))?.label ?? String(value);
  if (option === "pick") return partLabel(offer, String(value), label);
  // "Merge them" is clear by itself, but a column's name needs the option's label.
  return label.includes(" ") && label !== value ? label : `${offer.label}: ${label}`;
}

/**
 * "Case 2", "Sheet Costs", or "Only helps" where the parts can be read together.
 * @param {ImportOption} offer @param {string} value @param {string} label
 */
function partLabel({ label: noun, choices }, value, label) {
  if (value === "all") return label;
  const unnamed = label === `${noun} ${value}`;
  if (choices.some((choice) => choice.value === "all")) return `Only ${unnamed ? label.toLowerCase() : label}`;
  return label.toLowerCase().startsWith(noun.toLowerCase()) ? label : `${noun} ${label}`;
}
