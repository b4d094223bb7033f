// Share links. The fragment is "v1." and then base64url(zlib(JSON)); zlib's checksum exposes a cut or damaged link.
// The JSON holds the document by columns, which compresses far better. Whatever is empty is left out.
//   t title   note   for the fingerprint of the graph that the note is about (note.js)
//   e in place of note, the slug of the example whose note it is; without for, the note is about this document
//   n node ids   x, y positions   a, b each edge's source and target, as positions in n
//   w weights, joined by spaces   ban, req positions of banned and required edges   q problem   v view
//   bend, at each shaped edge's bend and label_at, and c each coloured node's color, as objects keyed by position
//   by the data column that colours the nodes   d each node's value in it, or null   cut the clusters' weight
//   doubts the unsettled doubts about how the drawing's file was read: {file, messages}
// No other node data is in a link.
// The view holds the settings of view.js that differ from the defaults; a reader ignores those it does not know.
// It also holds a selection of one thing: "node", a node's id, or "edge", an edge's position in a and b.
// server/branchocracy/formats/share_link.py writes and reads the same format.

import { valueIn } from "./appearance.js";
import { fromJson, problemToJson } from "./document.js";
import { graphOf } from "./graph.js";
import { doubtsFromJson, doubtsToJson } from "./import-report.js";
import { asExample, noteOf } from "./note.js";
import { viewFromJson, viewToJson } from "./view.js";

/**
 * @import { Doc } from "./document.js"
 * @import { Report } from "./import-report.js"
 * @import { View } from "./view.js"
 * @typedef {Record<string, string>} ExampleNotes by slug
 * @typedef {{unpacked_bytes: number, nodes: number, edges: number, name_length: number, note_length: number}} LinkLimits
 */

const DAMAGED = "This link is cut short or damaged, so it cannot be opened. Ask for it again, and copy all of it.";

export class LinkError extends Error {}

/**
 * An example's note is stored as the example's slug, which keeps the link short.
 * @param {Doc} doc @param {ExampleNotes} notes
 */
function noteColumns(doc, notes) {
  const slug = doc.noteFor && Object.keys(notes).find((each) => notes[each] === doc.note);
  return slug ? { e: slug, for: noteOf(doc) ? "" : doc.noteFor } : { note: doc.note, for: doc.noteFor };
}

/** @param {unknown[]} values */
const byPosition = (values) => Object.fromEntries([...values.entries()].filter(([, value]) => value !== undefined));

/**
 * @param {Doc} doc @param {View} view @param {ExampleNotes} notes @param {Report | null} report
 * @returns {Promise<string>} the fragment, without "#"
 */
export async function encodeLink(doc, view, notes = {}, report = null) {
  const graph = graphOf(doc);
  /** @param {string} state */
  const having = (state) => doc.edges.flatMap((edge, position) => (edge.state === state ? [position] : []));
  const columns = {
    t: doc.title,
    ...noteColumns(doc, notes),
    n: graph.names,
    x: doc.nodes.map((node) => node.x),
    y: doc.nodes.map((node) => node.y),
    a: graph.tails,
    b: graph.heads,
    w: doc.edges.map((edge) => edge.weight).join(" "),
    ban: having("banned"),
    req: having("required"),
    bend: byPosition(doc.edges.map(({ bend }) => bend)),
    at: byPosition(doc.edges.map(({ label_at }) => label_at)),
    c: byPosition(doc.nodes.map(({ color }) => color)),
    by: doc.colorBy,
    d: doc.colorBy ? doc.nodes.map((node) => valueIn(node, doc.colorBy) ?? null) : [],
    cut: doc.clusterWeight,
    q: problemToJson(doc.problem),
    v: viewToJson(view),
    doubts: doubtsToJson(report) ?? {},
  };
  const filled = Object.entries(columns).filter(([, value]) =>
    typeof value === "string" ? value : Object.keys(value).length,
  );
  const stream = new Blob([JSON.stringify(Object.fromEntries(filled))]).stream();
  const bytes = new Uint8Array(await new Response(stream.pipeThrough(new CompressionStream("deflate"))).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * Throws a LinkError, whose message is for the visitor.
 * @param {string} fragment @param {LinkLimits} limits @param {ExampleNotes} notes
 * @returns {Promise<{doc: Doc, view: View, report?: Report}>}
 */
export async function decodeLink(fragment, limits, notes = {}) {
  // Mail and chat programs often include a sentence's punctuation in a link.
  const [, version, packed] = /^v(\d+)\.([\w-]+)[.,;:!)=]*$/.exec(fragment) ?? [];
  if (!packed) throw new LinkError(DAMAGED);
  if (version !== "1") throw new LinkError(`This link has version ${version}, which needs a newer Branchocracy.`);
  try {
    const columns = JSON.parse(await unpack(packed, limits.unpacked_bytes));
    const read = fromColumns(columns, limits);
    const doc = Object.hasOwn(notes, columns.e)
      ? { ...(read.noteFor ? read : asExample(read)), note: notes[columns.e] }
      : read;
    const report = doubtsFromJson(columns.doubts);
    return { doc, view: viewFromJson(columns.v), ...(report && { report }) };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

/** @param {number} amount @param {number} limit @param {string} what */
function checkLimit(amount, limit, what) {
  if (amount > limit) throw new LinkError(`This link is over the limit of ${limit.toLocaleString("en")} ${what}.`);
}

/** @param {string} packed @param {number} limit */
async function unpack(packed, limit) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  // Small chunks, because each chunk is decompressed in full before its size can be checked.
  let offset = 0;
  const chunks = new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(offset, offset + 4096));
      offset += 4096;
    },
  });
  const reader = chunks.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    checkLimit(size, limit, "bytes once unpacked");
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** @param {any} columns @param {LinkLimits} limits */
function fromColumns(columns, limits) {
  if (columns.constructor !== Object) throw new LinkError(DAMAGED);
  const { t, n = [], x = [], y = [], a = [], b = [], w = "", ban = [], req = [], q } = columns;
  const { bend = {}, at = {}, c = {}, by, d = [], cut } = columns;
  checkLimit(n.length, limits.nodes, "nodes");
  checkLimit(a.length, limits.edges, "edges");
  checkLimit([...String(t ?? "")].length, limits.name_length, "characters in a title");
  checkLimit([...String(columns.note ?? "")].length, limits.note_length, "characters in a note");
  const weights = w ? w.split(" ") : [];
  if (weights.length !== a.length || b.length !== a.length) throw new LinkError(DAMAGED);
  const nodes = n.map((/** @type {string} */ id, /** @type {number} */ node) => {
    checkLimit([...id].length, limits.name_length, "characters in a name");
    return { id, x: x[node], y: y[node], color: c[node], data: by && { [by]: d[node] ?? null } };
  });
  const edges = weights.map((/** @type {string} */ weight, /** @type {number} */ edge) => {
    checkLimit(weight.length, 1000, "characters in a weight");
    return { source: n[a[edge]], target: n[b[edge]], weight, bend: bend[edge], label_at: at[edge] };
  });
  for (const edge of ban) edges[Number(edge)].state = "banned";
  for (const edge of req) edges[Number(edge)].state = "required";
  const texts = { title: t, note: columns.note, note_for: columns.for };
  try {
    return fromJson({ ...texts, graph: { nodes, edges }, problem: q, color_by: by, cluster_weight: cut });
  } catch (error) {
    throw new LinkError(`This link cannot be opened. ${/** @type {Error} */ (error).message}`);
  }
}
