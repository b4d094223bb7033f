// The Share popover. It copies the link, and leads with a file or a picture if nobody else can open that link.

import { count } from "../../model/phrases.js";
import { hidesAnswer } from "../../model/view.js";
import { escapeMarkup } from "../../render/painters/svg.js";
import { publicAddress } from "../../session/boot.js";
import { fileName } from "../../session/download.js";
import { button } from "../../ui/controls.js";
import { copyText } from "../../ui/copy.js";
import { h } from "../../ui/dom.js";
import { openPopover } from "../../ui/popups.js";
import { copyPicture } from "./copy-picture.js";
import { openLargeCode } from "./large-code.js";

/**
 * @import { Exporter } from "./exporter.js"
 * @import { SharedLink } from "./shared-link.js"
 */

/** Chat and mail programs begin to cut links at about this length. */
const MAX_SAFE_LINK_LENGTH = 2000;
const MAX_LINK_LENGTH = 2_000_000;

/** @param {string} label @param {string} value */
function field(label, value) {
  const onfocus = (/** @type {Event} */ event) => /** @type {HTMLInputElement} */ (event.target).select();
  return h("input.wide-field", { readonly: true, "aria-label": label, key: label, value, onfocus });
}

/** What the sender should know before sending. @param {SharedLink} link */
function remarksOn({ state: { doc, report, view }, address, isLocal, canShorten }) {
  const { length } = address;
  const danger = length > MAX_LINK_LENGTH ? "more than a browser opens" : "and chat and mail programs may cut it";
  const safer = canShorten ? "A short link or the HTML file" : "The HTML file";
  const data = doc.colorBy ? `only the column “${doc.colorBy}”` : "none";
  return [
    length > MAX_SAFE_LINK_LENGTH &&
      h("p.callout.warning", null, `The link has ${count(length, "character")}, ${danger}. ${safer} is safer.`),
    Boolean(report?.doubts.length) &&
      h(
        "p.callout.warning",
        null,
        "The file could be read another way. Links and the HTML file show that doubt, but a picture does not.",
      ),
    doc.nodes.some((node) => node.data) &&
      h("p.muted", null, `Links and the HTML file carry ${data} of the node data.`),
    isLocal && hidesAnswer(view) && h("p.muted", null, "It opens in practice, with the total hidden."),
  ];
}

/** A course page outlasts an address on this computer or in this room, so it gets the HTML file. @param {SharedLink} link */
async function embedOf({ state: { doc }, boot, isLocal, fragment }) {
  const file = isLocal || boot.inRoom ? fileName(doc, ".html") : "";
  const [source, title] = [file || `${publicAddress(boot, "embed")}#${await fragment}`, doc.title || "Branchocracy"];
  return {
    snippet: `<iframe src="${escapeMarkup(source)}" title="${escapeMarkup(title)}" width="100%" height="600" allow="fullscreen" style="border: 1px solid #d5d9e0"></iframe>`,
    advice: `Paste it into your page${file && `, and upload the HTML file beside that page as ${file}`}.`,
  };
}

/** @param {SharedLink} link @param {Exporter} exporter @param {HTMLElement} anchor */
export async function share(link, exporter, anchor) {
  let copied = await copyText(link.choose(false));
  const embed = embedOf(link);
  // A second click copies again, instead of only closing.
  const popover = openPopover(anchor, "dialog", "Link") ?? openPopover(anchor, "dialog", "Link");
  if (!popover) return;
  popover.element.classList.add("share");
  let [status, snippet] = ["", ""];

  /** @param {boolean} short */
  async function choose(short) {
    [copied, status] = [false, ""];
    copied = await copyText(link.choose(short));
    show();
  }
  async function copySnippet() {
    const done = await copyText(embed.then((made) => made.snippet));
    const made = await embed;
    [copied, snippet] = [copied && !done, made.snippet];
    status = `${done ? "Snippet copied." : "Copy this snippet."} ${made.advice}`;
    show();
  }
  async function picture() {
    status = await copyPicture(exporter.store);
    [copied, snippet] = [false, ""];
    show();
  }
  function enlarge() {
    popover?.close();
    openLargeCode(link);
  }
  const pictureButton = button("Copy picture", picture, { disabled: !link.state.doc.nodes.length });
  const embedButton = button("Embed", copySnippet, { title: "Copy a snippet for a course page" });
  const saveFile = () => exporter.replayFile();
  const fileHint = { title: "It replays in any browser, with no server and no network" };

  const forOthers = () => [
    h("h2", { role: "status" }, copied ? "Link copied" : "Copy this link"),
    field("Link", link.address),
    ...link.lengthView(choose),
    h(
      "div.scan",
      { "data-has-code": !link.code.problem },
      link.codeView(),
      h("div", null, h("p", null, link.description), link.code.image && button("Show large", enlarge)),
    ),
    ...remarksOn(link),
    h("div.row.other-ways", null, pictureButton, button("HTML file", saveFile, fileHint), embedButton),
  ];
  const forThisComputer = () => [
    h("h2", null, "Only this computer can open the link"),
    h("div.row", null, button("Download an HTML file", saveFile, { class: "primary", ...fileHint }), pictureButton),
    ...remarksOn(link),
    adviceOn(link),
    field("Link", link.address),
    ...link.lengthView(choose),
    h(
      "div.row.spread",
      null,
      h("p.muted", { role: "status" }, copied && "Link copied, for your own use."),
      embedButton,
    ),
  ];

  function show() {
    popover?.show(
      link.isLocal ? forThisComputer() : forOthers(),
      snippet && field("Embed snippet", snippet),
      h("p.outcome", { role: "status" }, status),
    );
  }
  link.onchange = show;
  show();
  if (!copied) popover.element.querySelector("input")?.select();
}

/** How to get a link that others can open. @param {SharedLink} link */
function adviceOn({ boot }) {
  /** @param {string} text */
  const code = (text) => h("code", null, text);
  if (boot.site) return h("p.muted", null, "Links work for others once this site is on a web server.");
  if (boot.inRoom) return h("p.muted", null, "No network address was found. Name one with ", code("--url"), ".");
  const forPhones = ["For phones in this room, start the editor with ", code("--share")];
  return h("p.muted", null, forPhones, ". For a course page, publish it with ", code("branchocracy site"), ".");
}
