// From one step to the next, the shapes of a drawing that is small enough glide.

import { ease, prefersReducedMotion, tween } from "./animation.js";

/**
 * @import { State } from "../session/store.js"
 * @import { Scene } from "../scene/scene.js"
 * @import { Shape } from "../scene/shapes.js"
 */

const DURATION = { step: 320, collapse: 620 };
const MAX_NODES_ANIMATED = 120;

export class Transition {
  /**
   * `pending` if a sizeable drawing waits for its answer, which is then shown at once.
   * @type {{scene: Scene, shapes: Shape[], pending: boolean} | null}
   */
  #last = null;
  /** @type {{from: Shape[], started: number, duration: number} | null} */
  #glide = null;

  get underWay() {
    return this.#glide !== null;
  }

  /** The scene's shapes, on their way there if only the marks have changed. @param {Scene} scene @param {State} state @param {number} now */
  shapesOf(scene, { speed, solved }, now) {
    const last = this.#last;
    if (last && last.scene !== scene) {
      const { geometry, marks } = last.scene;
      const glides =
        marks !== scene.marks &&
        geometry.graph === scene.geometry.graph &&
        scene.geometry.graph.names.length <= MAX_NODES_ANIMATED &&
        !last.pending &&
        !prefersReducedMotion();
      const duration = (geometry.base === scene.geometry.base ? DURATION.step : DURATION.collapse) / Math.max(speed, 1);
      this.#glide = glides ? { from: last.shapes, started: now, duration } : null;
    }
    const share = this.#glide ? (now - this.#glide.started) / this.#glide.duration : 1;
    if (share >= 1) this.#glide = null;
    const shapes = this.#glide ? tween(this.#glide.from, scene.shapes, ease(share)) : scene.shapes;
    this.#last = { scene, shapes, pending: solved.status === "pending" && scene.shapes.length > 200 };
    return shapes;
  }
}
