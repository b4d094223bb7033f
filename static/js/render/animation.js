// Animates a small drawing from one step to the next.

import { lerpPoint } from "../geometry/curves.js";
import { lerp } from "../geometry/plane.js";
import { MAX_COUNT } from "../scene/detail.js";
import { inPaintOrder } from "../scene/shapes.js";
/**
 * @import { State } from "../session/store.js"
 * @import { Scene } from "../scene/scene.js"
 * @import { Curve } from "../geometry/curves.js"
 * @import { Shape } from "../scene/shapes.js"
 */

export function prefersReducedMotion() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** @param {number} progress */
export function ease(progress) {
  return progress * progress * (3 - 2 * progress);
}

/**
 * Shapes with the same key move; the others fade in or out.
 * @param {Shape[]} from
 * @param {Shape[]} to
 * @param {number} progress
 */
export function tween(from, to, progress) {
  const leaving = new Map(from.map((shape) => [shape.key, shape]));
  const shapes = to.map((shape) => {
    const earlier = leaving.get(shape.key);
    leaving.delete(shape.key);
    const alpha = lerp(earlier ? (earlier.alpha ?? 1) : 0, shape.alpha ?? 1, progress);
    return { ...(earlier ? interpolated(earlier, shape, progress) : shape), alpha };
  });
  const fading = Array.from(leaving.values(), (shape) => ({
    ...shape,
    alpha: (shape.alpha ?? 1) * Math.max(1 - 1.5 * progress, 0),
  }));
  return inPaintOrder([...fading.filter(({ alpha }) => alpha > 0), ...shapes]);
}

/** @param {Shape} from @param {Shape} to @param {number} progress @returns {Shape} */
function interpolated(from, to, progress) {
  if (from.kind === "text" && to.kind === "text") return { ...to, ...lerpPoint(from, to, progress) };
  if (from.kind === "box" && to.kind === "box") {
    const size = {
      w: lerp(from.w, to.w, progress),
      h: lerp(from.h, to.h, progress),
      radius: lerp(from.radius, to.radius, progress),
    };
    return { ...to, ...lerpPoint(from, to, progress), ...size };
  }
  if (from.kind === "arrow" && to.kind === "arrow") {
    const shaft = /** @type {Curve} */ (to.shaft.map((point, index) => lerpPoint(from.shaft[index], point, progress)));
    const head = to.head.map((point, index) => lerpPoint(from.head[index] ?? point, point, progress));
    return { ...to, shaft, head, width: lerp(from.width, to.width, progress) };
  }
  return to;
}

const DURATION = { step: 320, collapse: 620 };

export class Transition {
  /**
   * `pending` if a larger drawing waits for its answer, which is then shown at once.
   * @type {{scene: Scene, shapes: Shape[], pending: boolean} | null}
   */
  #last = null;
  /** @type {{from: Shape[], started: number, duration: number} | null} */
  #animation = null;

  get isRunning() {
    return this.#animation !== null;
  }

  /** The scene's shapes, animated from the last scene's if only the marks have changed. @param {Scene} scene @param {State} state @param {number} now */
  shapesOf(scene, { speed, solved }, now) {
    const last = this.#last;
    if (last && last.scene !== scene) {
      const { geometry, marks } = last.scene;
      const animates =
        marks !== scene.marks &&
        geometry.graph === scene.geometry.graph &&
        scene.geometry.graph.names.length <= MAX_COUNT.animatedNodes &&
        !last.pending &&
        !prefersReducedMotion();
      const duration = (geometry.base === scene.geometry.base ? DURATION.step : DURATION.collapse) / Math.max(speed, 1);
      this.#animation = animates ? { from: last.shapes, started: now, duration } : null;
    }
    const progress = this.#animation ? (now - this.#animation.started) / this.#animation.duration : 1;
    if (progress >= 1) this.#animation = null;
    const shapes = this.#animation ? tween(this.#animation.from, scene.shapes, ease(progress)) : scene.shapes;
    this.#last = { scene, shapes, pending: solved.status === "pending" && scene.shapes.length > 200 };
    return shapes;
  }
}
