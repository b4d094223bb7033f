// The search box, and the list of the nodes that match.

import { oneLine } from "../../geometry/text.js";
import { dataColumns } from "../../model/coloring.js";
import { graphOf } from "../../model/graph.js";
import { memo } from "../../model/memo.js";
import { findInData, findNodes, matchingCell } from "../../model/name-search.js";
import { byId, h, inputValue } from "../../ui/dom.js";
import { shortcutOf } from "../../ui/key-names.js";
import { isTyping } from "../player/keyboard.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { Store } from "../../session/store.js"
 */

const MAX_LISTED = 50;
const NO_SEARCH = { typed: "", listing: false, active: 0 };
/** Those that match by name come first. */
const matchesOf = memo((/** @type {Doc} */ doc, /** @type {string} */ typed) => [
  ...new Set([...findNodes(graphOf(doc).names, typed), ...findInData(doc.nodes, typed)]),
]);

export class NodeSearch {
  /** `listing` is true while the matches are shown. `active` is the match that Enter chooses. */
  search = NO_SEARCH;

  /** @param {Store} store @param {(name: string) => void} choose */
  constructor(store, choose) {
    this.store = store;
    this.choose = choose;
    store.watchFirst(
      ({ doc }) => [graphOf(doc).names],
      () => {
        this.search = NO_SEARCH;
      },
    );
    document.addEventListener("keydown", (event) => {
      const elsewhere = isTyping(event) || /** @type {Element} */ (event.target).closest("dialog, .popover");
      if (shortcutOf(event) !== "/" || elsewhere) return;
      event.preventDefault();
      this.#open();
    });
  }

  #open() {
    this.store.set({ playing: false });
    this.store.setView({ tab: "answer" });
    // After the store's listeners, which draw the tab.
    queueMicrotask(() => document.getElementById("find")?.focus());
  }

  get #matches() {
    return matchesOf(this.store.state.doc, this.search.typed);
  }

  /** @param {Partial<NodeSearch["search"]>} changes */
  #change(changes) {
    this.search = { ...this.search, ...changes };
    // The list of matches needs the space that the import card takes.
    this.store.set(this.search.listing && this.store.state.card === "open" ? { card: "folded" } : {});
    queueMicrotask(() => document.getElementById(`match-${this.search.active}`)?.scrollIntoView({ block: "nearest" }));
  }

  /** @param {number} node */
  #take(node) {
    this.#change({ listing: false });
    this.choose(graphOf(this.store.state.doc).names[node]);
    const field = /** @type {HTMLInputElement} */ (byId("find"));
    // An on-screen keyboard would cover the node that was found.
    if (matchMedia("(pointer: coarse)").matches) field.blur();
    else field.select();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const { listing, active, typed } = this.search;
    const listed = Math.min(this.#matches.length, MAX_LISTED);
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && listed) this.#change({ listing: true, active: listing ? (active + move + listed) % listed : 0 });
    else if (event.key === "Enter" && listed) this.#take(this.#matches[active] ?? this.#matches[0]);
    else if (event.key !== "Escape") return;
    else if (typed) this.#change(NO_SEARCH);
    else byId("canvas").focus();
    event.preventDefault();
  }

  view() {
    const { typed, active } = this.search;
    const listing = this.search.listing && typed.trim() !== "";
    const matches = listing ? this.#matches : [];
    return h(
      "div.finder",
      null,
      h("input", {
        id: "find",
        type: "search",
        value: typed,
        placeholder: "Find a node",
        autocomplete: "off",
        autocapitalize: "off",
        spellcheck: "false",
        "aria-label": "Find a node",
        "aria-keyshortcuts": "/",
        "aria-autocomplete": "list",
        "aria-controls": matches.length ? "matches" : undefined,
        "aria-activedescendant": matches.length ? `match-${active}` : undefined,
        oninput: (/** @type {Event} */ event) => this.#change({ typed: inputValue(event), listing: true, active: 0 }),
        onkeydown: (/** @type {KeyboardEvent} */ event) => this.#onKey(event),
        onfocus: () => /** @type {HTMLInputElement} */ (byId("find")).select(),
        onblur: () => this.#change({ listing: false }),
      }),
      !typed && h("kbd", { "aria-hidden": true }, "/"),
      listing && this.#list(matches),
    );
  }

  /** @param {number[]} matches */
  #list(matches) {
    const { nodes } = this.store.state.doc;
    const options = matches.slice(0, MAX_LISTED).map((node, index) => {
      const state = { role: "option", id: `match-${index}`, "aria-selected": index === this.search.active };
      const cell = matchingCell(nodes[node], this.search.typed);
      return h(
        "li",
        { ...state, onclick: () => this.#take(node) },
        oneLine(nodes[node].id),
        cell && h("small", null, cell.join(": ")),
      );
    });
    const unlisted = matches.length - options.length;
    const note = matches.length
      ? unlisted > 0 && `and ${unlisted.toLocaleString("en")} more. Type more letters to narrow the list.`
      : `No name${dataColumns(nodes).length ? " or value" : ""} contains “${this.search.typed.trim()}”.`;
    return h(
      "div.matches",
      // The box keeps the focus, or the list would close before the click.
      { onmousedown: (/** @type {Event} */ event) => event.preventDefault() },
      options.length > 0 && h("ul", { id: "matches", role: "listbox", "aria-label": "Matches" }, options),
      note && h("p.muted", { role: "status" }, note),
    );
  }
}
