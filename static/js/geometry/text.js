// How names are shown, and text sizes. Sizes are estimated without a browser, so that canvas, SVG and TikZ share one layout.

const MAX_NAME_LENGTH = 32;
const graphemes = new Intl.Segmenter();

/**
 * In text that is shown, a subscript lies between these two invisible characters. So it passes through any sentence, and
 * the painters and ui/dom.js set it low. Data never holds them.
 */
const [SUBSCRIPT_START, SUBSCRIPT_END] = ["\u2063", "\u2064"];
const SUBSCRIPT = /\u2063([^\u2063\u2064]*)\u2064/;
/** Of the font's size: a subscript's size, and how far it is lowered. */
export const SUBSCRIPT_STYLE = { scale: 0.72, drop: 0.2 };
/** One letter with a short subscript, as in TeX: v_1, v_12, x_{n+1}. */
const NAME_WITH_SUBSCRIPT = String.raw`(\p{L})_(?:(\d{1,3}|[\p{L}\d]{1,2})|\{([\p{L}\d,+-]{1,5})\})`;
const [WHOLE_NAME, NAME_IN_SENTENCE] = [
  new RegExp(`^${NAME_WITH_SUBSCRIPT}$`, "u"),
  new RegExp(String.raw`(?<=^|[\s(“])${NAME_WITH_SUBSCRIPT}(?=$|[\s,;:)”]|\.(?:\s|$))`, "gu"),
];
const AS_SUBSCRIPT = `$1${SUBSCRIPT_START}$2$3${SUBSCRIPT_END}`;

/** Shown text in parts, of which every second one is a subscript. @param {string} text */
export function textRuns(text) {
  return text.includes(SUBSCRIPT_START) ? text.split(SUBSCRIPT) : [text];
}

/** For a sentence from the server, which has the names as they were typed. @param {string} sentence */
export function withSubscripts(sentence) {
  return sentence.replace(NAME_IN_SENTENCE, AS_SUBSCRIPT);
}

/** @param {string} letter */
function widthInEms(letter) {
  if (/[ijlI.,:;'’!| ]/.test(letter)) return 0.29;
  if (/[ftr()[\]/\\"-]/.test(letter)) return 0.42;
  if (/[mwMW@%…жмшщыюфЖМШЩЫЮФ]/.test(letter)) return 0.92;
  if (/\p{Lu}/u.test(letter)) return 0.71;
  if (/[\p{M}\p{Cf}]/u.test(letter)) return 0;
  return letter < "\u2300" ? 0.63 : 1.15;
}

/** @type {Map<string, number>} */
const known = new Map();

/** @param {string} text @param {number} size */
export function textWidth(text, size) {
  let [ems, scale] = [0, 1];
  for (const letter of text) {
    if (letter === SUBSCRIPT_START) scale = SUBSCRIPT_STYLE.scale;
    else if (letter === SUBSCRIPT_END) scale = 1;
    let width = known.get(letter);
    if (width === undefined) {
      width = widthInEms(letter);
      known.set(letter, width);
    }
    ems += width * scale;
  }
  return ems * size;
}

/** A whole name as it is shown: on one line, and with its subscript if it has one. @param {string} name */
export function oneLine(name) {
  if (name.includes("_") && WHOLE_NAME.test(name)) return name.replace(WHOLE_NAME, AS_SUBSCRIPT);
  return name ? name.replace(/[\p{Cc}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, " ") : "(no name)";
}

/** @param {string} text */
const lettersOf = (text) => Array.from(graphemes.segment(text), (part) => part.segment);

/**
 * A name on one line, with its middle left out if it is too wide: long names often differ only at the end.
 * @param {string} name @param {number} size @param {number} width
 */
export function cutToWidth(name, size, width) {
  const line = oneLine(name);
  if (textWidth(line, size) <= width) return line;
  let remaining = width - textWidth("…", size);
  /** @param {string[]} letters @param {number} leaving */
  function take(letters, leaving) {
    const taken = [];
    for (const letter of letters) {
      if (remaining - textWidth(letter, size) < leaving) break;
      remaining -= textWidth(letter, size);
      taken.push(letter);
    }
    return taken;
  }
  // Segmenting is slow, and ASCII names do not need it. Slicing may cut a character in two, so that one is dropped.
  const split = (/** @type {string} */ text) => (/^[ -~]*$/.test(text) ? [...text] : lettersOf(text));
  const end = take(split(line.slice(-MAX_NAME_LENGTH)).slice(1).reverse(), 0.6 * width).reverse();
  return `${take(split(line.slice(0, 2 * MAX_NAME_LENGTH)).slice(0, -1), 0).join("")}…${end.join("")}`;
}

/** A name as the drawing shows it: on one line, and cut if it is long. @param {string} name */
export function shortName(name) {
  const line = oneLine(name);
  if (line.length <= MAX_NAME_LENGTH) return line;
  const letters = lettersOf(line);
  return letters.length <= MAX_NAME_LENGTH ? line : `${letters.slice(0, MAX_NAME_LENGTH - 1).join("")}…`;
}
