/**
 * Whether the text reached the clipboard. Safari allows a copy only during the click, so it is handed a promise.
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
