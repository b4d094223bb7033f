// The link to what is on screen now: full or short, with its QR code. Share and the large QR code both show one.

import { encodeLink } from "../../model/link.js";
import { count } from "../../model/phrases.js";
import { hidesAnswer, withSelection } from "../../model/view.js";
import { linksAreLocal, publicAddress } from "../../session/boot.js";
import { ServerError } from "../../session/server.js";
import { segmented } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

/**
 * @import { Boot } from "../../session/boot.js"
 * @import { Server } from "../../session/server.js"
 * @import { Store } from "../../session/store.js"
 */

/** What the largest QR code holds. */
const MAX_IN_CODE = 2953;

/** The fragment that was last stored. @type {string} */
let lastStored = "";

export class SharedLink {
  /** The chosen link; "" until it is ready. */
  address = "";
  isShort = false;
  /** The QR code's image, or the reason why there is none. Both are "" while it is being made. */
  code = { image: "", problem: "" };
  /** Why the last short link could not be made. */
  #refusal = "";
  #choices = 0;
  /** Set by the popover or dialog that shows the link. */
  onchange = () => {};

  /** @param {Store} store @param {Server} server @param {Boot} boot */
  constructor(store, server, boot) {
    this.state = store.state;
    this.server = server;
    this.boot = boot;
    this.isLocal = linksAreLocal(boot);
    this.canShorten = Boolean(boot.shortLinks && !boot.site);
    const { doc, view, selection, report } = this.state;
    this.fragment = encodeLink(doc, withSelection(view, selection), boot.notes, report);
  }

  /**
   * Nothing is stored on the server until this is called for a short link. If that fails, the full link is chosen.
   * @param {boolean} short @returns {Promise<string>} the chosen link
   */
  async choose(short) {
    const choice = ++this.#choices;
    const fragment = await this.fragment;
    const { id = "", refusal = "" } = short ? await this.#store(fragment) : {};
    if (id) lastStored = fragment;
    if (choice !== this.#choices) return this.address;
    const address = id ? publicAddress(this.boot, `s/${id}`) : `${publicAddress(this.boot)}#${fragment}`;
    const changed = address !== this.address;
    [this.address, this.isShort, this.#refusal] = [address, Boolean(id), refusal];
    if (changed && !this.isLocal) this.#makeCode(address);
    this.onchange();
    return address;
  }

  /** The short link if the user has just made it, because its QR code is easier to scan. */
  async chooseKnown() {
    return this.choose((await this.fragment) === lastStored);
  }

  /** @param {string} fragment @returns {Promise<{id?: string, refusal?: string}>} */
  #store(fragment) {
    return this.server.json("links", { soft: 1 }, fragment).catch((error) => ({ refusal: messageOf(error) }));
  }

  /** @param {string} address */
  async #makeCode(address) {
    const code = { image: "", problem: "" };
    this.code = code;
    if (address.length > MAX_IN_CODE) {
      const advice = this.canShorten ? "Choose Short link to get one." : "Send the link or the HTML file instead.";
      code.problem = `The link is too long for a QR code, which holds ${count(MAX_IN_CODE, "character")}. ${advice}`;
      return;
    }
    try {
      const svg = await (await this.server.blob("qr", {}, address)).text();
      code.image = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    } catch (error) {
      code.problem = `No QR code could be made. ${messageOf(error)}`;
    }
    this.onchange();
  }

  /** Where the link opens, and for whom. */
  get description() {
    const { view } = this.state;
    const step = view.step ? `at step ${view.step}` : "at the start";
    const place = hidesAnswer(view) ? "in practice, with the total hidden," : view.step === null ? "this view" : step;
    return `Opens ${place} for anyone ${this.boot.inRoom ? "on this network" : "with the link"}.`;
  }

  /** The choice between the full and the short link, and what it means. @param {(short: boolean) => unknown} choose */
  lengthView(choose) {
    if (!this.canShorten) return [];
    /** @type {[boolean, string][]} */
    const lengths = [
      [false, "Full link"],
      [true, "Short link"],
    ];
    const meaning = this.isShort
      ? "The short link stores this drawing on the server. Anyone with the link can open it."
      : "The full link holds the drawing itself. A short link stores it on the server.";
    return [
      segmented("Length of the link", lengths, this.isShort, choose),
      this.#refusal
        ? h(
            "p.callout.warning",
            { role: "alert" },
            `No short link was made. ${this.#refusal} The full link still works.`,
          )
        : h("p.muted", null, meaning),
    ];
  }

  codeView() {
    const { image, problem } = this.code;
    if (image) return h("img.qr-code", { src: image, alt: "QR code" });
    return h("p.muted", { key: "code" }, problem || "Making the QR code…");
  }
}

/** Any other error is a bug, and is thrown again. @param {unknown} error */
function messageOf(error) {
  if (error instanceof ServerError) return error.message;
  throw error;
}
