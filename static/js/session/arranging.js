// Runs layouts in a worker, so that the page stays alive, and glides the nodes to their new places.

import { ease, prefersStillness } from "../canvas/motion.js";
import { stretchFor } from "../geometry/bodies.js";
import { mix } from "../geometry/curves.js";
import { withNewNodesPlaced } from "../layout/placing.js";
import { isPlaced } from "../model/document.js";
import { describes, Graph, graphOf } from "../model/graph.js";
import { fresh } from "./derived.js";
import { runTask, TaskError } from "./tasks.js";

/**
 * @import { Job } from "../layout/worker.js"
 * @import { Doc } from "../model/document.js"
 * @import { Editor } from "./editor.js"
 * @import { Task } from "./tasks.js"
 */

const GLIDE = 500;
/** More new nodes than this deserve a layout of the whole. */
const FEW = 3;

/**
 * @param {Doc} doc
 * @param {Pick<Task, "signal" | "progress">} task
 * @param {number[] | null} tree the answer's edges, to lay out as a tree
 * @returns {Promise<Doc["nodes"]>}
 */
function layOut(doc, { signal, progress }, tree) {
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
  const worker = new Worker(new URL("../layout/worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = () => reject(new TaskError("The layout could not be loaded from the server."));
    worker.onmessage = ({ data }) => {
      if (typeof data === "number") progress(data);
      else resolve(names.map((id, node) => ({ id, x: data[node].x, y: data[node].y })));
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

/**
 * The document with every node placed. Nodes that have a place keep it.
 * @param {Doc} doc
 * @param {Pick<Task, "signal" | "progress">} task
 * @returns {Promise<Doc>}
 */
export async function withPositions(doc, task) {
  if (doc.nodes.every(isPlaced)) return doc;
  if (doc.nodes.some(isPlaced) || doc.nodes.length <= FEW) return { ...doc, nodes: withNewNodesPlaced(doc) };
  return { ...doc, nodes: await layOut(doc, task, null) };
}

/** @param {Editor} editor @param {"tidy" | "tree"} kind */
export function arrange(editor, kind) {
  const { store } = editor;
  const plan = { kind: "arranging", label: "Arranging the nodes…", failure: "The nodes could not be arranged." };
  return runTask(store, plan, async (task) => {
    const [graph, answer] = [graphOf(editor.doc), fresh(store.state.solved)?.answer];
    if (!graph.names.length) return;
    if (kind === "tree" && answer?.status !== "optimal")
      throw new TaskError("There is no answer to arrange as a tree.");
    const nodes = await layOut(editor.doc, task, kind === "tree" && answer ? answer.edges : null);
    if (!describes(graph, editor.doc)) throw new TaskError("The graph was edited in the meantime.");
    const before = editor.doc.nodes;
    editor.edit({ ...editor.doc, nodes });
    editor.dispatchEvent(new Event("rearrange"));
    if (!prefersStillness()) glide(editor, before, nodes);
  });
}

/** @param {Editor} editor @param {Doc["nodes"]} from @param {Doc["nodes"]} to */
function glide(editor, from, to) {
  const [started, moving] = [performance.now(), new Set(to.map(({ id }) => id))];
  function frame() {
    const share = (performance.now() - started) / GLIDE;
    if (share >= 1 || editor.doc.nodes !== to) {
      if (editor.store.state.moving === moving) editor.store.set({ gliding: null, moving: null });
      return;
    }
    editor.store.set({
      moving,
      gliding: to.map((node, index) => ({ id: node.id, ...mix(from[index], node, ease(share)) })),
    });
    requestAnimationFrame(frame);
  }
  frame();
}
