// Paints one frame of the drawing: a small one afresh, a large one from its bitmap, and on top what the hands are doing.

import { memo, sameItems } from "../model/memo.js";
import { inHand } from "../scene/dragged-nodes.js";
import { overlayShapes } from "../scene/overlay.js";
import { inPaintOrder } from "../scene/shapes.js";
import { lookThrough, sameFrame } from "./bitmap.js";
import { paintGrid } from "./grid.js";
import { paintCanvas } from "./painters/canvas.js";
import { Still } from "./static-layer.js";
import { Transition } from "./transition.js";

/**
 * @import { State } from "../session/store.js"
 * @import { Lens, Scene } from "../scene/scene.js"
 * @import { Frame } from "./bitmap.js"
 */

const handsOn = memo(
  (
    /** @type {State} */ state,
    /** @type {Scene} */ scene,
    /** @type {Lens} */ lens,
    /** @type {boolean} */ editable,
  ) => {
    const carried = lens.lifted ? inHand(scene, lens.lifted, state.doc.nodes, lens.zoom) : { scene, shapes: [] };
    return inPaintOrder([...carried.shapes, ...overlayShapes(state, carried.scene, lens, editable)]);
  },
);

export class Easel {
  still = new Still();
  #transition = new Transition();
  /** What is on the canvas, if it was painted in a hurry. @type {{of: unknown[], frame: Frame} | null} */
  #hurried = null;

  /** @param {CanvasRenderingContext2D} context @param {boolean} editable */
  constructor(context, editable) {
    this.context = context;
    this.editable = editable;
  }

  /**
   * @param {State} state @param {{scene: Scene, lens: Lens}} sight @param {Frame} frame
   * @param {boolean} holding whether a gesture is under way
   * @returns {boolean} whether another frame is needed
   */
  paint(state, { scene, lens }, frame, holding) {
    const { context } = this;
    const shapes = this.#transition.shapesOf(scene, state, performance.now());
    const hands = handsOn(state, scene, lens, this.editable);
    const { dense } = scene.figure;
    const before = this.#hurried;
    this.#hurried = dense && lens.hurried ? { of: [scene, hands], frame } : null;
    if (this.#hurried) {
      const follows = before !== null && sameFrame(before.frame, frame);
      // Between the steps of a quick replay, frames come only to learn when it has stopped.
      if (!follows || !sameItems(before.of, this.#hurried.of))
        this.still.paintInPassing(context, scene, hands, frame, follows);
      return true;
    }
    const unfinished = dense && this.still.paint(context, scene, shapes, frame, holding);
    if (!dense) {
      context.fillStyle = frame.palette.paper;
      context.fillRect(0, 0, frame.width, frame.height);
      paintGrid(context, frame.viewport, frame.palette.grid);
    }
    lookThrough(context, frame.viewport);
    paintCanvas(context, dense ? hands : inPaintOrder([...shapes, ...hands]), frame.palette);
    context.resetTransform();
    return unfinished || Boolean(lens.hurried) || this.#transition.underWay;
  }
}
