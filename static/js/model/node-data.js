// Adds the rows of a table to a drawing's nodes.

/** @import { Doc } from "./document.js" */

/**
 * A node keeps its other columns.
 * @param {Doc} doc @param {Record<string, Record<string, string>>} rows by node @param {string} colorBy "" for no change
 * @returns {Doc}
 */
export function withNodeData(doc, rows, colorBy) {
  const nodes = doc.nodes.map((node) =>
    Object.hasOwn(rows, node.id) ? { ...node, data: { ...node.data, ...rows[node.id] } } : node,
  );
  return { ...doc, nodes, ...(colorBy && { colorBy, clusterWeight: "" }) };
}

/** What the limit `data_length` counts. @param {Doc} doc */
export function dataLength({ nodes }) {
  return nodes.reduce((sum, { data = {} }) => sum + Object.entries(data).flat().join("").length, 0);
}
