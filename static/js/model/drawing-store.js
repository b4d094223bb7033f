// The visitor's drawings, one storage key each, so that opening or editing one never touches another.
// A record is {"saved": milliseconds, "revision": string, "document": the document's JSON}, and has
// "doubts": {"file": its name, "messages": [...]} too while the drawing's file could be read another way.

import { fromJson, toJson } from "./document.js";
import { doubtsFromJson, doubtsToJson } from "./import-report.js";

/**
 * @import { Doc } from "./document.js"
 * @import { Report } from "./import-report.js"
 * @typedef {{id: string, saved: number, doc: Doc | null, report?: Report | null, raw: string}} Drawing `doc` is null
 *   if the record is damaged
 * @typedef {{id: string | null, revision: string | null}} Slot the record that a tab saves to, and its last known revision
 */

const PREFIX = "branchocracy.drawing.";

/** @returns {Slot} */
export function freshSlot() {
  return { id: null, revision: null };
}

const randomId = () => Math.random().toString(36).slice(2, 12);

/** @param {string} raw */
const revisionOf = (raw) => /"revision":\s*"(\w+)"/.exec(raw.slice(0, 100))?.[1] ?? null;

/** @param {Drawing} drawing @returns {Slot} */
export function slotOf({ id, raw }) {
  return { id, revision: revisionOf(raw) };
}

export class DrawingStore {
  /** @param {() => Storage} storage a function, because even accessing blocked storage throws */
  constructor(storage) {
    this.storage = storage;
  }

  /** Newest first. @returns {Drawing[]} */
  list() {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
      return keys
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => readRecord(key.slice(PREFIX.length), storage.getItem(key) ?? ""))
        .sort((one, other) => other.saved - one.saved);
    } catch {
      return [];
    }
  }

  /**
   * Saves, and updates the slot. If another tab has changed the drawing since, this version becomes a drawing of
   * its own. Throws when storage is full or blocked.
   * @param {Slot} slot @param {Doc} doc @param {Report | null} report
   * @returns {boolean} whether the drawing was split in two
   */
  save(slot, doc, report) {
    const storage = this.storage();
    const stored = slot.id === null ? null : storage.getItem(PREFIX + slot.id);
    const split = stored !== null && revisionOf(stored) !== slot.revision;
    const [id, revision] = [split || slot.id === null ? randomId() : slot.id, randomId()];
    const record = { saved: Date.now(), revision, document: toJson(doc), doubts: doubtsToJson(report) };
    storage.setItem(PREFIX + id, JSON.stringify(record));
    Object.assign(slot, { id, revision });
    return split;
  }

  /** @param {string} id */
  remove(id) {
    this.storage().removeItem(PREFIX + id);
  }

  /** @param {Drawing} drawing */
  restore({ id, raw }) {
    this.storage().setItem(PREFIX + id, raw);
  }
}

/** @param {string} id @param {string} raw @returns {Drawing} */
function readRecord(id, raw) {
  try {
    const record = JSON.parse(raw);
    return {
      id,
      raw,
      saved: Number(record.saved) || 0,
      doc: fromJson(record.document),
      report: doubtsFromJson(record.doubts),
    };
  } catch {
    return { id, raw, saved: 0, doc: null };
  }
}
