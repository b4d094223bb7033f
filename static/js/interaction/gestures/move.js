import { distanceToRim } from "../../geometry/bodies.js";
import { contains } from "../../geometry/plane.js";
import { snapped } from "../../geometry/snapping.js";
import { toWorld } from "../../geometry/viewport.js";
import { bodyOf } from "../../layout/spacing.js";
import { moveNodes } from "../../model/edits.js";
import { DragEdit } from "./drag-edit.js";

/**
 * @import { Commands } from "../commands.js"
 * @import { Gesture, Press } from "../pointer-input.js"
 */

/** Screen pixels. */
const SNAP = 6;

/**
 * The nodes in view that a dragged node snaps to. In a dense graph some node is in almost any row, so only those that
 * share an edge with it count.
 * @param {Commands} commands @param {number} node @param {ReadonlySet<string>} moving
 */
function snapTargets({ stage, editor }, node, moving) {
  const { graph, dense, top } = stage.scene.geometry;
  const { tails, heads, names } = graph;
  const others = dense
    ? tails.flatMap((tail, edge) => (tail === node ? [heads[edge]] : heads[edge] === node ? [tail] : []))
    : [...names.keys()];
  return others
    .filter((other) => !moving.has(names[other]) && (!top || top[other] === other))
    .map((other) => editor.doc.nodes[other])
    .filter((other) => contains(stage.visibleArea.box, other));
}

/**
 * Moves nodes. One node dropped squarely on another would hide it, and is taken to mean an edge between them.
 * @param {Commands} commands @param {ReadonlySet<string>} names @param {Press} press @returns {Gesture}
 */
export function move(commands, names, { point: start, target }) {
  const { editor, store, stage } = commands;
  const [drag, moving, pressed] = [new DragEdit(editor), new Set(names), target?.index ?? -1];
  // A collapsed circuit is not a node, and does not snap.
  const origin = editor.doc.nodes[pressed] ?? start;
  const targets = origin === start ? [] : snapTargets(commands, pressed, moving);
  store.set({ moving });

  function cancel() {
    drag.cancel();
    store.set({ moving: null, guides: [] });
  }
  return {
    move(screen, snapping) {
      const { x, y } = toWorld(stage.viewport, screen);
      const free = { x: origin.x + x - start.x, y: origin.y + y - start.y };
      const { point, guides } = snapped(free, snapping ? targets : [], SNAP / stage.viewport.zoom);
      drag.apply((doc) => moveNodes(doc, moving, point.x - origin.x, point.y - origin.y));
      store.set({ guides });
    },
    end() {
      store.set({ moving: null, guides: [] });
      // In mid-replay an edge would cost the place, which a drag never does.
      if (moving.size > 1 || !drag.isCurrent || store.state.view.step !== null) return;
      const { nodes } = editor.doc;
      const from = nodes.findIndex(({ id }) => moving.has(id));
      const to = nodes[from];
      const covered = nodes.findIndex((node) => node !== to && distanceToRim(bodyOf(node), to.x, to.y) < 0);
      if (covered < 0) return;
      cancel();
      store.set({ newEdge: { from, to, target: covered } });
      commands.finishNewEdge();
    },
    cancel,
  };
}
