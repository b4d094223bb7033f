// Writes the Text tab's edge list. Reading it is the server's job.

/** @import { Doc } from "./document.js" */

/** @param {string} name */
function spelled(name) {
  return /^[\p{L}\p{N}_]+$/u.test(name) ? name : JSON.stringify(name);
}

/** @param {Doc} doc */
export function toEdgeList({ nodes, edges }) {
  const joined = new Set(edges.flatMap((edge) => [edge.source, edge.target]));
  const lines = edges.map(
    ({ source, target, weight, state }) =>
      `${spelled(source)} ${spelled(target)} ${weight}${state ? ` ${state}` : ""}\n`,
  );
  return lines.concat(nodes.filter((node) => !joined.has(node.id)).map((node) => `${spelled(node.id)}\n`)).join("");
}
