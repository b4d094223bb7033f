// Writes the Text tab's edge list. Reading it is the server's job.

/** @import { Doc } from "./document.js" */

/** @param {string} name */
function formatName(name) {
  return /^[\p{L}\p{N}_]+$/u.test(name) ? name : JSON.stringify(name);
}

/** @param {Doc} doc */
export function toEdgeList({ nodes, edges }) {
  const names = new Map(nodes.map(({ id }) => [id, { text: formatName(id), joined: false }]));
  /** @param {string} id */
  function mention(id) {
    const name = /** @type {{text: string, joined: boolean}} */ (names.get(id));
    name.joined = true;
    return name.text;
  }
  const lines = edges.map(
    ({ source, target, weight, state }) =>
      `${mention(source)} ${mention(target)} ${weight}${state ? ` ${state}` : ""}\n`,
  );
  for (const { text, joined } of names.values()) if (!joined) lines.push(`${text}\n`);
  return lines.join("");
}
