// Copying text to the clipboard.

import { downloadText, fileName } from "../session/download.js";
/** @import { Store } from "../session/store.js" */

/**
 * Whether the copy succeeded. Safari allows copying only during the click, so the text is passed as a promise.
 * @param {Promise<string>} text
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ "text/plain": text.then((value) => new Blob([value], { type: "text/plain" })) }),
    ]);
    return true;
  } catch {
    return false;
  }
}

/**
 * Copies, and shows a notice. If the browser forbids copying, as on plain HTTP, the text is offered as a file.
 * @param {Store} store @param {string} text @param {string} what such as "8 rows" @param {string} ending of the file's name
 */
export async function copyOrOffer(store, text, what, ending) {
  if (await copyText(Promise.resolve(text))) return store.notify({ topic: "edit", text: `Copied ${what}.` });
  const run = () => downloadText(fileName(store.state.doc, ending), text, "text/plain");
  store.warn("edit", "The browser does not let this page copy.", [{ label: "Download it instead", run }]);
}
