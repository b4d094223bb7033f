// Runs layouts in a worker, so that the page stays responsive.

import { stretchFor } from "../geometry/bodies.js";
import { withNewNodesPlaced } from "../layout/place-new-nodes.js";
import { isPlaced } from "../model/document.js";
import { Graph } from "../model/graph.js";
import { TaskError } from "./tasks.js";

/**
 * @import { Job } from "../layout/worker.js"
 * @import { Doc } from "../model/document.js"
 * @import { Task } from "./tasks.js"
 */

/** Up to this many nodes are placed one by one, without running a full layout. */
const FEW = 3;

/**
 * @param {Doc} doc
 * @param {Pick<Task, "signal" | "progress">} task
 * @param {number[] | null} tree the answer's edges, to lay out as a tree
 * @returns {Promise<Doc["nodes"]>}
 */
export function layOut(doc, { signal, progress }, tree) {
  const { names, tails, heads, edges } = new Graph(doc);
  const sign = doc.problem.objective === "max" ? 1 : -1;
  /** @type {Job} */
  const job = {
    stretches: names.map(stretchFor),
    tails,
    heads,
    gains: edges.map(({ weight }) => sign * Number(weight)),
    tree,
  };
  signal.throwIfAborted();
  const { content: address } = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=layout-worker]"));
  const worker = new Worker(address, { type: "module" });
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new TaskError("The layout could not be loaded from the server."));
    worker.onmessage = ({ data }) => {
      if (typeof data === "number") progress(data);
      else resolve(doc.nodes.map((node, index) => ({ ...node, x: data[index].x, y: data[index].y })));
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

/**
 * The document with every node placed. Nodes that already have a position keep it.
 * @param {Doc} doc
 * @param {Pick<Task, "signal" | "progress">} task
 * @returns {Promise<Doc>}
 */
export async function withPositions(doc, task) {
  if (doc.nodes.every(isPlaced)) return doc;
  if (doc.nodes.some(isPlaced) || doc.nodes.length <= FEW) return { ...doc, nodes: withNewNodesPlaced(doc) };
  return { ...doc, nodes: await layOut(doc, task, null) };
}
