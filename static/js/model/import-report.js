// What is known about the file that a drawing was imported from. Undo restores it together with the drawing.

/**
 * @import { Doc, Problem } from "./document.js"
 * @typedef {{message: string, line: number | null, option: string | null, value: string | number | null}} Doubt
 * @typedef {{label: string, value: string | null, choices: {value: string, label: string}[]}} ImportOption
 * @typedef {Record<string, string | undefined>} ImportSettings the reading options that the visitor has set
 * @typedef {{name: string, data: Blob | null, choices: ImportSettings}} Source `name` is "" for pasted text, and `data` is
 *   null where the page does not have the bytes
 *
 * @typedef {object} ReadResult the reply of /api/read
 * @property {{problem?: Partial<Problem>}} document
 * @property {string} format
 * @property {string[]} notices
 * @property {Doubt[]} doubts
 * @property {Record<string, ImportOption>} options
 * @property {"costs" | "scores" | null} weights_are
 *
 * @typedef {object} Preview the reply of /api/table or /api/node-data; docs/http-api.md describes the fields
 * @property {"edges" | "matrix" | "nodes"} kind
 * @property {{line: number, cells: string[]}[]} rows
 * @property {number} more_rows
 * @property {number} more_columns
 * @property {string[]} names
 * @property {number | null} header
 * @property {number | null} first_line
 * @property {Record<string, number | null>} roles
 * @property {{corner: string, lines: number[], columns: number[]} | null} block
 * @property {Record<string, ImportOption>} options
 * @property {Partial<GraphSummary & NodeMatch & {refusal: string, doubts: string[]}>} result
 * @typedef {{nodes: number, edges: number, first_edge: string[] | null}} GraphSummary
 * @typedef {object} NodeMatch
 * @property {Record<string, Record<string, string>>} data
 * @property {(string | null)[]} columns
 * @property {number} matched
 * @property {string} summary
 * @property {boolean} complete
 * @property {boolean} likely
 *
 * @typedef {object} Report
 * @property {Source} source
 * @property {Doubt[]} doubts those that are not settled yet
 * @property {string[]} settled the messages of the doubts for which the visitor chose "Keep as read"
 * @property {string[]} notes
 * @property {string} format
 * @property {Record<string, ImportOption>} options
 * @property {Doc | null} opened the drawing before any edit; null once the page has been reloaded
 * @property {Partial<Problem>} stated what the file says of the problem
 * @property {Partial<Problem>} chosen what the visitor had changed in the problem before this reading
 */

/** The formats whose files are rows of cells. */
export const TABLE_FORMATS = [
  "csv",
  "tsv",
  "xlsx",
  "markdown",
  "matrix",
  "text",
  "contest",
  "sif",
  "phylip",
  "literal",
];
/** How the refusal of a table begins its last sentence. The page shows a button instead. */
export const CHOICES_ADVICE = " To choose what is read, set ";

/** @param {Source} source */
export const nameOf = ({ name }) => name || "the pasted text";

/** Removes a message's last sentence, because the page shows a button instead. @param {Doubt} doubt @returns {Doubt} */
function withoutAdvice(doubt) {
  const advice = doubt.option ? doubt.message.lastIndexOf(` For the other reading, set ${doubt.option}=`) : -1;
  return advice < 0 ? doubt : { ...doubt, message: doubt.message.slice(0, advice) };
}

/**
 * @param {Source} source @param {ReadResult} result @param {Doc} opened
 * @param {Partial<Pick<Report, "settled" | "chosen">>} earlier what the visitor decided about earlier readings
 * @returns {Report}
 */
export function reportOf(source, result, opened, { settled = [], chosen = {} } = {}) {
  const { format, options, notices, document } = result;
  const doubts = result.doubts.map(withoutAdvice);
  const plain = notices.filter((notice) => !result.doubts.some(({ message }) => message === notice));
  return {
    source,
    doubts: doubts.filter(({ message }) => !settled.includes(message)),
    settled,
    notes: [...plain, ...doubts.map(({ message }) => message).filter((message) => settled.includes(message))],
    format,
    options,
    opened,
    stated: document.problem ?? {},
    chosen,
  };
}

/** After "Keep as read", a doubt becomes a plain note. @param {Report} report @param {Doubt} doubt @returns {Report} */
export function withDoubtSettled(report, doubt) {
  return {
    ...report,
    doubts: report.doubts.filter((other) => other !== doubt),
    settled: [...report.settled, doubt.message],
    notes: [...report.notes, doubt.message],
  };
}

/** What is saved with a drawing: the unsettled doubts, if any. @param {Report | null} report */
export function doubtsToJson(report) {
  if (!report?.doubts.length) return undefined;
  return { file: report.source.name, messages: report.doubts.map(({ message }) => message) };
}

/** @param {any} saved @returns {Report | null} */
export function doubtsFromJson(saved) {
  if (typeof saved?.file !== "string" || !Array.isArray(saved.messages)) return null;
  /** @param {unknown} message */
  const doubtOf = (message) => ({ message: String(message), line: null, option: null, value: null });
  return {
    source: { name: saved.file, data: null, choices: {} },
    doubts: saved.messages.map(doubtOf),
    settled: [],
    notes: [],
    format: "",
    options: {},
    opened: null,
    stated: {},
    chosen: {},
  };
}
