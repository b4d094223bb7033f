// Paints one frame of the drawing: a small one afresh, a large one from its bitmap, and on top what the hands are doing.

import { memo, sameItems } from "../model/memo.js";
import { draggedShapes } from "../scene/dragged-nodes.js";
import { overlayShapes } from "../scene/overlay.js";
import { inPaintOrder } from "../scene/shapes.js";
import { applyViewport, sameFrame } from "./bitmap.js";
import { paintGrid } from "./grid.js";
import { paintCanvas } from "./painters/canvas.js";
import { StaticLayer } from "./static-layer.js";
import { Transition } from "./transition.js";

/**
 * @import { State } from "../session/store.js"
 * @import { RenderOptions, Scene } from "../scene/scene.js"
 * @import { Frame } from "./bitmap.js"
 */

const handsOn = memo(
  (
    /** @type {State} */ state,
    /** @type {Scene} */ scene,
    /** @type {RenderOptions} */ options,
    /** @type {boolean} */ editable,
  ) => {
    const carried = options.dragged
      ? draggedShapes(scene, options.dragged, state.doc.nodes, options.zoom)
      : { scene, shapes: [] };
    return inPaintOrder([...carried.shapes, ...overlayShapes(state, carried.scene, options, editable)]);
  },
);

export class Renderer {
  staticLayer = new StaticLayer();
  #transition = new Transition();
  /** What is on the canvas, if it was painted in a hurry. @type {{of: unknown[], frame: Frame} | null} */
  #lowDetail = null;

  /** @param {CanvasRenderingContext2D} context @param {boolean} editable */
  constructor(context, editable) {
    this.context = context;
    this.editable = editable;
  }

  /**
   * @param {State} state @param {{scene: Scene, options: RenderOptions}} sceneCache @param {Frame} frame
   * @param {boolean} holding whether a gesture is under way
   * @returns {boolean} whether another frame is needed
   */
  paint(state, { scene, options }, frame, holding) {
    const { context } = this;
    const shapes = this.#transition.shapesOf(scene, state, performance.now());
    const handlers = handsOn(state, scene, options, this.editable);
    const { dense } = scene.geometry;
    const before = this.#lowDetail;
    this.#lowDetail = dense && options.lowDetail ? { of: [scene, handlers], frame } : null;
    if (this.#lowDetail) {
      const follows = before !== null && sameFrame(before.frame, frame);
      // Between the steps of a quick replay, frames come only to learn when it has stopped.
      if (!follows || !sameItems(before.of, this.#lowDetail.of))
        this.staticLayer.paintInPassing(context, scene, handlers, frame, follows);
      return false;
    }
    const unfinished = dense && this.staticLayer.paint(context, scene, shapes, frame, holding);
    if (!dense) {
      context.fillStyle = frame.palette.paper;
      context.fillRect(0, 0, frame.width, frame.height);
      paintGrid(context, frame.viewport, frame.palette.grid);
    }
    applyViewport(context, frame.viewport);
    paintCanvas(context, dense ? handlers : inPaintOrder([...shapes, ...handlers]), frame.palette);
    context.resetTransform();
    return unfinished || this.#transition.underWay;
  }
}
