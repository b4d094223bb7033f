// Copying to the clipboard.

import { downloadText, fileName } from "../session/download.js";
/** @import { Store } from "../session/store.js" */

/**
 * Whether the copy succeeded. Safari allows copying only during the click, so the data is passed as a promise.
 * @param {string} type @param {Promise<BlobPart>} data
 */
export async function copyData(type, data) {
  const blob = data.then((part) => new Blob([part], { type }));
  // The caller hears of a failure from its own promise.
  blob.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

/** Plain HTTP has no clipboard API, but the old command works there for a moment after a click. @param {string} text */
function copyWithCommand(text) {
  let copied = false;
  /** @param {ClipboardEvent} event */
  function oncopy(event) {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
    copied = true;
  }
  // Safari runs the command only if something is selected.
  const selected = Object.assign(document.createElement("span"), { className: "unseen", textContent: "." });
  (document.activeElement?.closest("dialog") ?? document.body).append(selected);
  getSelection()?.selectAllChildren(selected);
  addEventListener("copy", oncopy, true);
  document.execCommand("copy");
  removeEventListener("copy", oncopy, true);
  selected.remove();
  return copied;
}

/** Whether the copy succeeded. @param {Promise<string>} text */
export async function copyText(text) {
  return (await copyData("text/plain", text)) || copyWithCommand(await text);
}

/**
 * Copies, and shows a notice. If the browser forbids copying, the text is offered as a file.
 * @param {Store} store @param {string} text @param {string} what such as "8 rows" @param {string} ending of the file's name
 */
export async function copyOrOffer(store, text, what, ending) {
  if (await copyText(Promise.resolve(text))) return store.notify({ topic: "edit", text: `Copied ${what}.` });
  const run = () => downloadText(fileName(store.state.doc, ending), text, "text/plain");
  store.warn("edit", "The browser does not let this page copy.", [{ label: "Download it instead", run }]);
}
