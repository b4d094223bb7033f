// Shows a long text one page at a time, because a browser's text box takes seconds to lay out a very long text. Editing
// the page edits the whole text.

/** A text within both bounds is shown whole. */
const WHOLE = { lines: 10_000, characters: 400_000 };
const PAGE = { lines: 1000, characters: 100_000 };

/** @param {string} text @param {number} end */
function breaksIn(text, end = text.length) {
  let breaks = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) breaks++;
  return breaks;
}

/** @param {string} text */
export const isLong = (text) => text.length > WHOLE.characters || breaksIn(text) > WHOLE.lines;

/** Lines count from 0. The line breaks around a page are not part of it, so no edit can join it to the next. */
export class TextPages {
  text = "";
  page = "";
  firstLine = 0;
  #before = "";
  #after = "";
  #linesAfter = 0;

  get isWhole() {
    return !this.#before && !this.#after;
  }

  /** The line after the page. */
  get endLine() {
    return this.firstLine + breaksIn(this.page) + 1;
  }

  get lineCount() {
    return this.endLine + this.#linesAfter;
  }

  /** Shows another text, and stays at the same line. @param {string} text */
  show(text) {
    if (text === this.text) return;
    this.text = text;
    this.turnTo(this.firstLine);
  }

  /** @param {number} line */
  turnTo(line) {
    const { text } = this;
    let [start, end] = [0, text.length];
    this.firstLine = 0;
    if (isLong(text)) {
      // A final line break ends the last line; it does not start a new one.
      const last = text.endsWith("\n") ? end - 1 : end;
      /** @param {number} from */
      const lineEnd = (from) => (text.includes("\n", from) ? text.indexOf("\n", from) : last);
      for (; this.firstLine < line && lineEnd(start) < last; this.firstLine++) start = lineEnd(start) + 1;
      end = lineEnd(start);
      for (let lines = 1; lines < PAGE.lines && end < last && end - start < PAGE.characters; lines++)
        end = lineEnd(end + 1);
    }
    [this.#before, this.page, this.#after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
    this.#linesAfter = breaksIn(this.#after) - Number(this.#after.endsWith("\n"));
  }

  /** Goes back by one page. */
  turnBack() {
    const within = this.#before.slice(-PAGE.characters);
    this.turnTo(this.firstLine - Math.min(breaksIn(within), PAGE.lines));
  }

  /**
   * Turns to the next line that contains `part`, wrapping around at the end.
   * @param {string} part @returns {boolean} whether any has
   */
  find(part) {
    const [text, sought] = [this.text.toLowerCase(), part.toLowerCase()];
    let from = 0;
    for (let line = 0; line <= this.firstLine; line++) from = text.indexOf("\n", from) + 1 || text.length;
    const at = text.includes(sought, from) ? text.indexOf(sought, from) : text.indexOf(sought);
    if (at >= 0) this.turnTo(breaksIn(text, at));
    return at >= 0;
  }

  /** @param {string} page as edited @returns {string} the whole text */
  edit(page) {
    this.page = page;
    this.text = this.#before + page + this.#after;
    if (isLong(page)) this.turnTo(this.firstLine);
    return this.text;
  }
}
