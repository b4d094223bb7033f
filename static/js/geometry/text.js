// Text sizes, estimated without a browser so that canvas, SVG and TikZ share one layout.

const LONGEST_NAME = 32;
const graphemes = new Intl.Segmenter();

/** @param {string} letter */
function widthInEms(letter) {
  if (/[ijlI.,:;'’!| ]/.test(letter)) return 0.29;
  if (/[ftr()[\]/\\"-]/.test(letter)) return 0.42;
  if (/[mwMW@%…]/.test(letter)) return 0.92;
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
    const width = known.get(letter) ?? widthInEms(letter);
    known.set(letter, width);
    ems += width;
  }
  return ems * size;
}

/** A name as the drawing shows it: on one line, and cut if it is long. @param {string} name */
export function shortName(name) {
  if (!name) return "(no name)";
  const line = name.replace(/[\p{Cc}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, " ");
  if (line.length <= LONGEST_NAME) return line;
  const letters = Array.from(graphemes.segment(line), (part) => part.segment);
  return letters.length <= LONGEST_NAME ? line : `${letters.slice(0, LONGEST_NAME - 1).join("")}…`;
}
