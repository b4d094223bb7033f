// Text sizes, estimated without a browser so that canvas, SVG and TikZ share one layout.

const MAX_NAME_LENGTH = 32;
const graphemes = new Intl.Segmenter();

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
  let ems = 0;
  for (const letter of text) {
    let width = known.get(letter);
    if (width === undefined) {
      width = widthInEms(letter);
      known.set(letter, width);
    }
    ems += width;
  }
  return ems * size;
}

/** @param {string} name */
export function oneLine(name) {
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
