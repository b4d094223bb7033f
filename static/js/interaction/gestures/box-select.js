import { mix } from "../../geometry/curves.js";
import { boundsOf, holds } from "../../geometry/plane.js";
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
      const { figure, labels } = stage.scene;
      const { graph, bodies } = figure;
      const nodes = graph.names.filter((_, node) => holds(marquee, bodies[node]));
      const edges = graph.tails.flatMap((tail, edge) => {
        const [from, to] = [bodies[tail], bodies[graph.heads[edge]]];
        const inside = nodes.length
          ? holds(marquee, from) && holds(marquee, to)
          : holds(marquee, labels.get(edge) ?? mix(from, to, 0.5)) && figure.draws(edge);
        return inside ? [edge] : [];
      });
      store.set({ marquee, selection: selectionOf([...kept.nodes, ...nodes], [...kept.edges, ...edges]) });
    },
    end: () => store.set({ marquee: null }),
    cancel: () => store.set({ marquee: null, selection: before }),
  };
}
