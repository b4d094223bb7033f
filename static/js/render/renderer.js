// Paints one frame in two layers. The static layer is the scene, which for a dense graph comes from a bitmap. The
// interactive layer is the selection, the hover and whatever is being dragged.

import { memo } from "../model/memo.js";
import { draggedShapes } from "../scene/dragged-nodes.js";
import { overlayShapes } from "../scene/overlay.js";
import { inPaintOrder } from "../scene/shapes.js";
import { Transition } from "./animation.js";
import { applyViewport, paintBackground } from "./bitmap.js";
import { paintGrid } from "./grid.js";
import { paintCanvas } from "./painters/canvas.js";
import { StaticLayer } from "./static-layer.js";

/**
 * @import { RenderOptions, Scene } from "../scene/scene.js"
 * @import { State } from "../session/store.js"
 * @import { Frame } from "./bitmap.js"
 */

const interactiveShapes = memo(
  (
    /** @type {State} */ state,
    /** @type {Scene} */ scene,
    /** @type {RenderOptions} */ options,
    /** @type {boolean} */ editable,
  ) => {
    const { dragged, zoom } = options;
    const moved = dragged ? draggedShapes(scene, dragged, state.doc.nodes, zoom) : { scene, shapes: [] };
    return inPaintOrder([...moved.shapes, ...overlayShapes(state, moved.scene, options, editable)]);
  },
);

export class Renderer {
  staticLayer = new StaticLayer();
  #transition = new Transition();

  /** @param {CanvasRenderingContext2D} context @param {boolean} editable */
  constructor(context, editable) {
    this.context = context;
    this.editable = editable;
  }

  /** The next scene is painted with no animation from the last one. */
  skipTransition() {
    this.#transition = new Transition();
  }

  /**
   * @param {State} state @param {{scene: Scene, options: RenderOptions}} current @param {Frame} frame
   * @param {boolean} inGesture whether the viewport is being moved
   * @returns {boolean} whether another frame is needed
   */
  paint(state, { scene, options }, frame, inGesture) {
    const { context, staticLayer } = this;
    const shapes = this.#transition.shapesOf(scene, state, performance.now());
    let [unfinished, onTop] = [false, interactiveShapes(state, scene, options, this.editable)];
    if (!scene.geometry.dense) {
      paintBackground(context, frame);
      paintGrid(context, frame.viewport, frame.palette.grid);
      onTop = inPaintOrder([...shapes, ...onTop]);
    } else if (options.lowDetail) {
      unfinished = staticLayer.paintUncached(context, scene, frame);
    } else {
      unfinished = staticLayer.paint(context, scene, shapes, frame, inGesture);
    }
    applyViewport(context, frame.viewport);
    paintCanvas(context, onTop, frame.palette);
    context.resetTransform();
    return unfinished || this.#transition.isRunning;
  }
}
