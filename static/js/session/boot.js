/**
 * The start-up data that the server puts in the page.
 * @typedef {object} Boot
 * @property {string} base
 * @property {import("../model/link.js").LinkLimits & {body_bytes: number, margin_work: number}} limits
 * @property {unknown} welcome the example that a new visitor sees
 * @property {import("../model/link.js").ExampleNotes} notes
 * @property {unknown} [example]
 * @property {import("../model/import-report.js").ReadResult} [opened] the file named on the command line
 * @property {string} [error]
 * @property {unknown} [document] in a replay file, with `answer` and `view`
 * @property {import("../replay/types.js").Answer} [answer]
 * @property {unknown} [view]
 * @property {import("../model/margin.js").Margin[]} [margins] in a replay file, if they were quick to find
 * @property {boolean} [tied] likewise
 * @property {{nodes: number, edges: number}} [excerpt] the size of the real graph, if the file holds only its answer
 * @property {boolean} [rescale] the positions are a file's, and may be at any scale
 */

/** @returns {Boot} */
export function readBoot() {
  return JSON.parse(document.getElementById("boot")?.textContent ?? "{}");
}
