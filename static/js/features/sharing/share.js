// Share copies the link, and warns when the link may not work for others.

import { encodeLink } from "../../model/link.js";
import { hidesAnswer, withSelection } from "../../model/view.js";
import { escapeMarkup } from "../../render/painters/svg.js";
import { button } from "../../ui/controls.js";
import { copyText } from "../../ui/copy.js";
import { h } from "../../ui/dom.js";
import { openPopover } from "../../ui/popups.js";

/**
 * @import { Exporter } from "./exporter.js"
 * @import { Boot } from "../../session/boot.js"
 * @import { Store } from "../../session/store.js"
 */

/** Chat and mail programs begin to cut links at about this length. */
const MAX_SAFE_LINK_LENGTH = 2000;
const MAX_LINK_LENGTH = 2_000_000;
export const LOCAL_HOST = /^(localhost|.*\.localhost|127\..*|\[::1?\]|0\.0\.0\.0)$/;

/** @param {Store} store @param {Boot} boot @param {Exporter} exporter @param {HTMLElement} anchor */
export async function share(store, { base, notes }, exporter, anchor) {
  const { doc, view, selection, report } = store.state;
  const editorUrl = location.origin + base;
  const fragment = encodeLink(doc, withSelection(view, selection), notes);
  let copied = await copyText(fragment.then((packed) => `${editorUrl}#${packed}`));
  const link = `${editorUrl}#${await fragment}`;
  const title = escapeMarkup(doc.title || "Branchocracy");
  const snippet = `<iframe src="${editorUrl}embed#${await fragment}" title="${title}" width="100%" height="600" allow="fullscreen" style="border: 1px solid #d5d9e0"></iframe>`;
  // A second click copies again, instead of only closing.
  const popover = openPopover(anchor, "dialog", "Link") ?? openPopover(anchor, "dialog", "Link");
  if (!popover) return;

  /**
   * Without the clipboard API, as on plain HTTP, the old command still works on a selected field.
   * @param {string} label
   */
  function copyField(label) {
    const field = /** @type {HTMLInputElement} */ (popover?.element.querySelector(`[aria-label="${label}"]`));
    field.select();
    return document.execCommand("copy");
  }
  /** @param {string} label @param {string} value */
  const field = (label, value) =>
    h("input.wide-field", {
      readonly: true,
      "aria-label": label,
      value,
      onfocus: (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target).select(),
    });
  const [local, long] = [LOCAL_HOST.test(location.hostname), link.length > MAX_SAFE_LINK_LENGTH];
  const tooLong = link.length > MAX_LINK_LENGTH ? "more than a browser opens" : "and chat and mail programs may cut it";

  function show(embedCopied = false) {
    popover?.show(
      h("h2", { role: "status" }, copied ? "Link copied" : "Copy this link"),
      field("Link", link),
      h(
        "p.muted",
        null,
        hidesAnswer(view)
          ? "It opens in practice, with the total hidden."
          : "It holds the graph, its note, the view, the selection and the current step.",
      ),
      Boolean(report?.doubts.length) &&
        h(
          "p.callout.warning",
          null,
          "A doubt about how the file was read still stands, and the link does not show it.",
        ),
      local &&
        h(
          "p.callout.warning",
          null,
          `This editor runs on your own computer (${location.hostname}), so the link is of no use to anyone else. Send the file below instead.`,
        ),
      long &&
        h(
          "p.callout.warning",
          null,
          `The link has ${link.length.toLocaleString("en")} characters, ${tooLong}. The file below is safer.`,
        ),
      h(
        "div.row",
        null,
        button("Download as one HTML file", () => exporter.replayFile(), { class: (local || long) && "primary" }),
      ),
      h("p.muted", null, "The file replays in any browser, with no server and no network."),
      h(
        "details",
        null,
        h("summary", null, "Embed in a course page"),
        field("Embed snippet", snippet),
        button(embedCopied ? "Copied" : "Copy the snippet", async () =>
          show((await copyText(Promise.resolve(snippet))) || copyField("Embed snippet")),
        ),
      ),
    );
  }
  show();
  copied ||= copyField("Link");
  show();
}
