import { lerpPoint } from "../../geometry/curves.js";
import { boundsOf, contains } from "../../geometry/plane.js";
import { toWorld } from "../../geometry/viewport.js";
import { NO_SELECTION, selectionOf } from "../../model/edits.js";
/**
 * @import { Gesture, Press } from "../pointer-input.js"
 * @import { Stage } from "../../render/stage.js"
 */

/**
 * Selects the nodes in a box, and the edges among them; with no node in it, the edges whose weights are.
 * @param {Stage} stage
 * @param {Press} press
 * @returns {Gesture}
 */
export function boxSelect(stage, { point, adding }) {
  const { store } = stage;
  const before = store.state.selection;
  const kept = adding ? before : NO_SELECTION;
  return {
    move(screen) {
      const marquee = boundsOf([point, toWorld(stage.viewport, screen)]);
      const { geometry, labels } = stage.scene;
      const { graph, bodies } = geometry;
      const nodes = graph.names.filter((_, node) => contains(marquee, bodies[node]));
      const edges = graph.tails.flatMap((tail, edge) => {
        const [from, to] = [bodies[tail], bodies[graph.heads[edge]]];
        const inside = nodes.length
          ? contains(marquee, from) && contains(marquee, to)
          : contains(marquee, labels.get(edge) ?? lerpPoint(from, to, 0.5)) && geometry.draws(edge);
        return inside ? [edge] : [];
      });
      store.set({ marquee, selection: selectionOf([...kept.nodes, ...nodes], [...kept.edges, ...edges]) });
    },
    end: () => store.set({ marquee: null }),
    cancel: () => store.set({ marquee: null, selection: before }),
  };
}
