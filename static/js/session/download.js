import { toJson } from "../model/document.js";

/** @import { Doc } from "../model/document.js" */

const KEEP_ADDRESS = 60_000;

/** @param {string} name @param {Blob} blob */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS);
}

/** @param {string} name @param {string} text @param {string} type */
export function downloadText(name, text, type) {
  download(name, new Blob([text], { type }));
}

/** @param {Doc} doc @param {string} ending such as "-answer.csv" */
export function fileName({ title }, ending) {
  const parts = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["branchocracy"];
  return [...parts.join("-")].slice(0, 60).join("") + ending;
}

/** Needs no server, so it works when saving and exporting fail. @param {Doc} doc */
export function downloadDocument(doc) {
  downloadText(fileName(doc, ".json"), `${JSON.stringify(toJson(doc), null, 1)}\n`, "application/json");
}
