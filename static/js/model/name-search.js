// Finds nodes by any part of their names or their data, whatever the case and the accents.

import { memo } from "./memo.js";

/** @import { Node } from "./document.js" */

/**
 * Letters that Unicode does not split into a base letter and an accent, but that people type as plain letters.
 * @type {Record<string, string>}
 */
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ς: "σ" };
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const [AS_TYPED, WHOLE, START, WORD_START, INSIDE] = [0, 1, 2, 3, 4];

/** @param {string} text */
function folded(text) {
  const bare = text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  return bare.replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter]);
}

const foldedNames = memo((/** @type {readonly string[]} */ names) => names.map(folded));

/** @param {string} name @param {string} part which is in the name */
function closeness(name, part) {
  if (name.startsWith(part)) return name === part ? WHOLE : START;
  for (let at = name.indexOf(part); at >= 0; at = name.indexOf(part, at + 1))
    if (!LETTER_OR_DIGIT.test(name[at - 1])) return WORD_START;
  return INSIDE;
}

/**
 * The matching nodes: whole names first, then name starts, word starts and the rest. Shorter names win ties.
 * @param {readonly string[]} names @param {string} typed
 */
export function findNodes(names, typed) {
  const part = folded(typed).trim();
  if (!part) return [];
  /** @type {number[][]} */
  const ranks = [[], [], [], [], []];
  for (const [node, name] of foldedNames(names).entries())
    if (name.includes(part)) ranks[names[node] === typed ? AS_TYPED : closeness(name, part)].push(node);
  return ranks.flatMap((nodes) => nodes.sort((one, other) => names[one].length - names[other].length));
}

/** Each row's values as one text, so that a search need not fold them again. */
const foldedRows = memo((/** @type {Node[]} */ nodes) =>
  nodes.map(({ data }) => (data ? folded(Object.values(data).join("\n")) : "")),
);

/** The nodes that have the text in a value of their data. @param {Node[]} nodes @param {string} typed */
export function findInData(nodes, typed) {
  const part = folded(typed).trim();
  return part ? foldedRows(nodes).flatMap((row, node) => (row.includes(part) ? [node] : [])) : [];
}

/** The first column and value of a node that has the text. @param {Node} node @param {string} typed */
export function matchingCell({ data }, typed) {
  return Object.entries(data ?? {}).find(([, value]) => folded(value).includes(folded(typed).trim()));
}
