import { toWorld } from "../../geometry/viewport.js";
import { nearestBody } from "../hit-test.js";

/**
 * @import { Commands } from "../commands.js"
 * @import { Gesture } from "../pointer-input.js"
 * @import { NewEdge } from "../../session/store.js"
 */

const SNAP = 14;
/** A new node needs this much room; a drag that ends nearer to its start is taken as a change of mind. */
const MIN_LENGTH = 34;

/**
 * Draws an edge from a node, to another or to a new one; or moves an end of an edge to another node.
 * @param {Commands} commands
 * @param {Pick<NewEdge, "from" | "moved">} start
 * @returns {Gesture}
 */
export function connect(commands, { from, moved }) {
  const { store, stage } = commands;
  const { graph } = stage.scene.geometry;
  return {
    move(screen) {
      if (stage.scene.geometry.graph !== graph) return;
      const to = toWorld(stage.viewport, screen);
      const { set, gap } = nearestBody(stage.scene, to, stage.viewport.zoom);
      const near = gap <= (set === from ? MIN_LENGTH : Math.max(SNAP / stage.viewport.zoom, 22));
      // A collapsed circuit is no node to end on.
      const target = !near ? -1 : set < graph.names.length ? set : from;
      // An arrowhead lies where the opposite edge would be started. Dragged to its own source, it means that edge.
      const isOpposite = moved?.end === "target" && near && set === from;
      store.set({ newEdge: isOpposite ? { from: graph.heads[moved.edge], to, target } : { from, moved, to, target } });
    },
    end: () => commands.finishNewEdge(),
    cancel: () => store.set({ newEdge: null }),
  };
}
