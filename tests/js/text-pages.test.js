import assert from "node:assert/strict";
import { test } from "node:test";
import { TextPages } from "../../static/js/model/text-pages.js";

const LINES = Array.from({ length: 12_345 }, (_, line) => `a n${line} 1`);

function pagesOf(text) {
  const pages = new TextPages();
  pages.show(text);
  return pages;
}

test("the pages hold every line once, forwards and back", () => {
  const wide = LINES.slice(0, 900).map((line) => line.padEnd(700, "x"));
  for (const [lines, ending] of [
    [LINES, "\n"],
    [LINES, ""],
    [[...LINES, "", ""], "\n"],
    [wide, "\n"],
  ]) {
    const pages = pagesOf(lines.join("\n") + ending);
    const seen = [pages.page];
    while (pages.endLine < pages.lineCount) {
      pages.turnTo(pages.endLine);
      seen.push(pages.page);
    }
    assert.ok(seen.length > 5);
    assert.deepEqual([seen.join("\n"), pages.lineCount], [lines.join("\n"), lines.length]);
    while (pages.firstLine > 0) {
      const { firstLine } = pages;
      pages.turnBack();
      assert.ok(pages.firstLine < firstLine && pages.endLine >= firstLine);
    }
  }
});

test("an edit to a page leaves the other lines as they are", () => {
  const pages = pagesOf(LINES.join("\n"));
  assert.ok(pages.find("N5000 ") && !pages.find("nowhere"));
  assert.equal(pages.edit("x y 2"), LINES.toSpliced(5000, 1000, "x y 2").join("\n"));
  assert.ok(pages.find("n7 "));
  assert.equal(pages.firstLine, 7);
});

test("a short text is whole, until a long one is pasted into it", () => {
  const pages = pagesOf("a b 1\n");
  assert.deepEqual([pages.isWhole, pages.page], [true, "a b 1\n"]);
  assert.equal(pages.edit(LINES.join("\n")), LINES.join("\n"));
  assert.deepEqual([pages.isWhole, pages.endLine], [false, 1000]);
});
