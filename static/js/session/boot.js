/**
 * The start-up data that the server puts in the page.
 * @typedef {object} Boot
 * @property {string} base the editor's own path
 * @property {boolean} [site] the page is part of a static site, and has no Flask server
 * @property {string} [url] the address that links use, if it is not the page's own
 * @property {boolean} [inRoom] links work only on the local network, and only while the server runs
 * @property {boolean} [shortLinks] whether the server stores short links
 * @property {string} [link] the fragment that a short link stands for
 * @property {import("../model/link.js").LinkLimits & {body_bytes: number, margin_work: number, data_length: number}} limits
 * @property {unknown} welcome the example that a new visitor sees
 * @property {import("../model/link.js").ExampleNotes} notes
 * @property {unknown} [example]
 * @property {import("../model/import-report.js").ReadResult} [opened] the file named on the command line
 * @property {string} [error]
 * @property {unknown} [document] in a replay file, with `answer` and `view`
 * @property {import("../replay/types.js").Answer} [answer]
 * @property {unknown} [view]
 * @property {unknown} [doubts] in a replay file, as a link has them
 * @property {import("../model/margin.js").Margin[]} [margins] in a replay file, if they were quick to find
 * @property {boolean} [tied] likewise
 * @property {{nodes: number, edges: number}} [excerpt] the size of the real graph, if the file holds only its answer
 * @property {boolean} [rescale] the positions are a file's, and may be at any scale
 */

const LOCAL_HOST = /^(localhost|.*\.localhost|127\.[\d.]+|\[::1?\]|0\.0\.0\.0)$/;

/** @returns {Boot} */
export function readBoot() {
  return JSON.parse(document.getElementById("boot")?.textContent ?? "{}");
}

/** On a static site every page is a folder. @param {Boot} boot @param {string} page such as "embed"; "" is the editor */
export function pageAddress({ base, site }, page = "") {
  return `${base}${page}${site && page ? "/" : ""}`;
}

/** A page's whole address, to give to other people. @param {Boot} boot @param {string} page */
export function publicAddress(boot, page = "") {
  return new URL(pageAddress({ ...boot, base: boot.url ?? boot.base }, page), location.href).href;
}

/** Whether only this computer can open the links. @param {Boot} boot */
export function linksAreLocal(boot) {
  return LOCAL_HOST.test(new URL(publicAddress(boot)).hostname);
}
