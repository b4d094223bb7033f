// The Examples and Drawings dialogs: cards with thumbnails.

import { oneLine } from "../../geometry/text.js";
import { fromJson } from "../../model/document.js";
import { count, listing } from "../../model/phrases.js";
import { pageAddress } from "../../session/boot.js";
import { downloadText } from "../../session/download.js";
import { runTask } from "../../session/tasks.js";
import { button } from "../../ui/controls.js";
import { h, inputValue } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";
import { openSheets } from "../sheets/sheets.js";
import { thumbnail } from "./thumbnail.js";

/**
 * @import { Drawing } from "../../model/drawing-store.js"
 * @import { Opener } from "./opener.js"
 */

/** @param {Opener} opener */
export function openGallery(opener) {
  const description = {
    kind: "gallery",
    label: "Fetching the examples…",
    failure: "The examples could not be fetched.",
  };
  return runTask(opener.store, description, async ({ signal }) => {
    /** @type {{examples: {slug: string, document: any, edges: number[]}[]}} */
    const { examples } = await opener.server.json("examples", {}, undefined, signal);
    const dialog = openDialog("Examples", "gallery");
    const cards = examples.map(({ slug, document, edges }) => {
      /** @param {MouseEvent} event */
      function onclick(event) {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        dialog.close();
        opener.openExample(slug, document);
      }
      const caption = [h("strong", null, document.title), h("span", null, document.note)];
      return h(
        "a.card",
        { href: pageAddress(opener.boot, `examples/${slug}`), onclick },
        thumbnail(fromJson(document), edges),
        caption,
      );
    });
    /** @param {SubmitEvent} event */
    function onsubmit(event) {
      event.preventDefault();
      const seed = new FormData(/** @type {HTMLFormElement} */ (event.target)).get("seed");
      dialog.close();
      opener.openExercise(seed ? Number(seed) : undefined);
    }
    function makeSheets() {
      dialog.close();
      openSheets(opener.server, opener.store.state.view.notation);
    }
    const seed = h("input", { name: "seed", type: "number", min: 0, max: 999_999_999, placeholder: "any" });
    dialog.show(
      h(
        "form.row.exercise",
        { onsubmit },
        h(
          "span",
          null,
          "Practise on a new graph that has a circuit inside a circuit. The same number gives everyone the same graph.",
        ),
        h("label.inline", null, "Number", seed),
        h("button.primary", null, "New exercise"),
        button("Exercise sheets", makeSheets, {
          "aria-haspopup": "dialog",
          title: "For a class: sheet, key and links",
        }),
      ),
      h("div.cards", null, cards),
    );
  });
}

/** @param {Opener} opener */
export function openDrawings(opener) {
  const { drawingStore, editor } = opener;
  const dialog = openDialog("Your drawings", "gallery");
  /** Deleted while this dialog is open, and so still restorable. @type {Set<string>} */
  const deleted = new Set();
  const drawings = drawingStore.list();

  /** @param {Drawing} drawing */
  function card(drawing) {
    const { id, doc, saved, raw } = drawing;
    const name = doc
      ? doc.title || listing(doc.nodes, (node) => oneLine(node.id), 3) || "Empty drawing"
      : "Damaged drawing";
    function toggle() {
      if (deleted.delete(id)) {
        drawingStore.restore(drawing);
      } else {
        deleted.add(id);
        drawingStore.remove(id);
      }
      show();
    }
    function open() {
      dialog.close();
      if (!doc) downloadText("damaged-drawing.txt", raw, "text/plain");
      else if (id !== editor.slot.id) opener.openDrawing(drawing);
    }
    const when = new Date(saved).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
    const facts = doc
      ? `${count(doc.nodes.length, "node")}, ${count(doc.edges.length, "edge")}. ${when}`
      : "It cannot be opened. Click to download what is left.";
    return h(
      "div.saved",
      { key: id },
      button([doc ? thumbnail(doc, []) : h("div.thumbnail"), h("strong", null, name), h("span", null, facts)], open, {
        class: "card",
        disabled: deleted.has(id),
      }),
      id === editor.slot.id
        ? h("span.corner", null, "Open now")
        : button(deleted.has(id) ? "Restore" : "Delete", toggle, {
            class: "corner",
            "aria-label": `${deleted.has(id) ? "Restore" : "Delete"} ${name}`,
          }),
    );
  }

  function show() {
    /** @param {Event} event */
    const onchange = (event) => editor.edit({ ...editor.doc, title: inputValue(event).trim() });
    const title = h("input", {
      value: editor.doc.title,
      maxlength: opener.boot.limits.name_length,
      placeholder: "Untitled",
      onchange,
    });
    dialog.show(
      h(
        "div.row.spread",
        null,
        h("label.inline", null, "Title of the open drawing", title),
        h("span.muted", null, "Drawings are kept in this browser only."),
      ),
      drawings.length
        ? h("div.cards", null, drawings.map(card))
        : h("p.muted", null, "Everything that you draw or edit is saved here automatically."),
    );
  }
  show();
}
