import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fromJson, toJson } from "../../static/js/model/document.js";
import { withProblem } from "../../static/js/model/edits.js";
import { decodeLink, encodeLink } from "../../static/js/model/link.js";
import { asExample, noteOf, openingAndRest, withTitleAndNote } from "../../static/js/model/note.js";
import { DEFAULT_VIEW } from "../../static/js/model/view.js";

const LIMITS = { unpacked_bytes: 1e6, nodes: 9, edges: 9, name_length: 30, note_length: 100 };
const frozen = (name) => readFileSync(new URL(`../frozen/v1-note-${name}`, import.meta.url), "utf8").trim();
const file = JSON.parse(frozen("file.json"));
const own = fromJson(file);

test("the frozen file, autosave and link keep their title, note, view and selection", async () => {
  assert.deepEqual(toJson(own), file);
  assert.deepEqual(fromJson(JSON.parse(frozen("autosave.json")).document), own);
  const { doc, view } = await decodeLink(frozen("link.txt"), LIMITS);
  assert.deepEqual(doc, asExample(own));
  assert.deepEqual([noteOf(doc), view.tree, view.node], [file.note, true, "b"]);
});

test("an example's note is shown for its graph and problem, and an author's for any", () => {
  const changes = [
    (doc) => withProblem(doc, { objective: "max" }),
    (doc) => withProblem(doc, { roots: ["a"] }),
    (doc) => withProblem(doc, { shift: "1" }),
    (doc) => ({ ...doc, edges: doc.edges.with(0, { ...doc.edges[0], state: "banned" }) }),
    (doc) => ({ ...doc, nodes: [...doc.nodes, { id: "c", x: 0, y: 0 }] }),
  ];
  const example = asExample(own);
  for (const change of changes) {
    assert.equal(noteOf(fromJson(toJson(change(withTitleAndNote(example, "Renamed", file.note))))), "");
    assert.equal(noteOf(change(own)), file.note);
    assert.equal(noteOf(change(withTitleAndNote(example, "", "Mine"))), "Mine");
  }
  assert.equal(noteOf(withProblem(changes[0](example), { objective: "min" })), file.note);
  assert.equal(noteOf({ ...example, nodes: example.nodes.map((node) => ({ ...node, x: 7 })) }), file.note);
});

test("a link names an example's note, whether it is shown or hidden", async () => {
  const notes = { week: own.note };
  for (const doc of [asExample(own), withProblem(asExample(own), { objective: "max" }), own]) {
    const link = await encodeLink(doc, DEFAULT_VIEW, notes);
    assert.deepEqual((await decodeLink(link, LIMITS, notes)).doc, doc);
    assert.equal((await decodeLink(link, LIMITS)).doc.note, doc === own ? own.note : "");
  }
});

test("a link whose note is too long says so", async () => {
  const link = (length) => encodeLink({ ...own, note: "😀".repeat(length) }, DEFAULT_VIEW);
  assert.equal((await decodeLink(await link(100), LIMITS)).doc.note, "😀".repeat(100));
  await assert.rejects(decodeLink(await link(101), LIMITS), /limit of 100 characters in a note/);
});

test("a long note splits after a sentence, and loses nothing", () => {
  const sentence = "Water flows one way only, at 2.5 litres a second. ";
  assert.deepEqual(openingAndRest(sentence.repeat(7)), [sentence.repeat(7), ""]);
  assert.deepEqual(openingAndRest(sentence.repeat(20)), [sentence.repeat(4).trim(), sentence.repeat(16)]);
  for (const note of ["a\n".repeat(30), "👩‍🏫".repeat(500), "word ".repeat(200)]) {
    const [opening, rest] = openingAndRest(note);
    assert.ok(opening && opening.split("\n").length <= 6 && rest.length > opening.length);
    assert.equal((opening + rest).replace(/\s/g, ""), note.replace(/\s/g, ""));
  }
});
