// Tidy, and "Arrange in levels": computes a new layout, and animates the nodes to their new positions.

import { lerpPoint } from "../../geometry/curves.js";
import { describes, graphOf } from "../../model/graph.js";
import { ease, prefersReducedMotion } from "../../render/animation.js";
import { fresh } from "../../session/derived.js";
import { layOut } from "../../session/run-layout.js";
import { runTask, TaskError } from "../../session/tasks.js";

/**
 * @import { Doc } from "../../model/document.js"
 * @import { Editor } from "../../session/editor.js"
 */

const ANIMATION_MS = 500;

/** @param {Editor} editor @param {"tidy" | "tree"} kind */
export function arrange(editor, kind) {
  const { store } = editor;
  const description = { kind: "arranging", label: "Arranging the nodes…", failure: "The nodes could not be arranged." };
  return runTask(store, description, async (task) => {
    const [graph, answer] = [graphOf(editor.doc), fresh(store.state.solved)?.answer];
    if (!graph.names.length) return;
    if (kind === "tree" && answer?.status !== "optimal")
      throw new TaskError("There is no answer to arrange the nodes by.");
    const placed = await layOut(editor.doc, task, kind === "tree" && answer ? answer.edges : null);
    if (!describes(graph, editor.doc)) throw new TaskError("The graph was edited in the meantime.");
    const before = editor.doc.nodes;
    const nodes = before.map((node, index) => ({ ...node, x: placed[index].x, y: placed[index].y }));
    editor.edit({ ...editor.doc, nodes });
    editor.dispatchEvent(new Event("rearrange"));
    if (!prefersReducedMotion()) animate(editor, before, nodes);
  });
}

/** @param {Editor} editor @param {Doc["nodes"]} from @param {Doc["nodes"]} to */
function animate(editor, from, to) {
  const [started, moving] = [performance.now(), new Set(to.map(({ id }) => id))];
  function frame() {
    const fraction = (performance.now() - started) / ANIMATION_MS;
    if (fraction >= 1 || editor.doc.nodes !== to) {
      if (editor.store.state.moving === moving) editor.store.set({ animatedNodes: null, moving: null });
      return;
    }
    editor.store.set({
      moving,
      animatedNodes: to.map((node, index) => ({ ...node, ...lerpPoint(from[index], node, ease(fraction)) })),
    });
    requestAnimationFrame(frame);
  }
  frame();
}
