// The nodes and their names as a bitmap of their own. A step changes few of them, and only those are painted again.

import { boundsOf, cornersOf, overlap } from "../geometry/plane.js";
import { applyViewport, Bitmap, clipTo, sameFrame } from "./bitmap.js";
import { Changes, extentOf } from "./changes.js";
import { paintCanvas } from "./painters/canvas.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Shape } from "../scene/shapes.js"
 * @import { Frame } from "./bitmap.js"
 */

const MAX_PATCHES = 40;

export class NameLayer {
  /** @type {Bitmap | null} */
  #bitmap = null;
  #changes = new Changes();

  /** @param {Shape[]} shapes @param {Frame} frame @returns {Box[]} where they have changed */
  update(shapes, frame) {
    const changed = this.#changes.boxesTo(shapes);
    if (this.#bitmap && sameFrame(this.#bitmap.frame, frame) && changed.length <= MAX_PATCHES) {
      if (changed.length) patch(this.#bitmap, joined(changed), shapes);
    } else {
      this.#bitmap = new Bitmap(frame, false, this.#bitmap);
      applyViewport(this.#bitmap.context, frame.viewport);
      paintCanvas(this.#bitmap.context, shapes, frame.palette, true);
    }
    return changed;
  }

  /** @param {CanvasRenderingContext2D} context untransformed */
  show(context) {
    this.#bitmap?.show(context, this.#bitmap.frame.viewport);
  }
}

/** A node's body and name, old and new, are one patch. @param {Box[]} boxes */
function joined(boxes) {
  /** @type {Box[]} */
  const patches = [];
  for (const box of boxes) {
    const at = patches.findIndex((other) => overlap(box, other));
    if (at < 0) patches.push(box);
    else patches[at] = boundsOf([box, patches[at]].flatMap(cornersOf));
  }
  return patches;
}

/** @param {Bitmap} bitmap @param {Box[]} boxes @param {Shape[]} shapes */
function patch({ context, frame }, boxes, shapes) {
  const extents = shapes.map((shape) => extentOf(shape));
  for (const box of boxes) {
    context.save();
    const reach = clipTo(context, box, frame.viewport);
    context.clearRect(0, 0, frame.width, frame.height);
    applyViewport(context, frame.viewport);
    const near = shapes.filter((_, at) => overlap(reach, extents[at]));
    paintCanvas(context, near, frame.palette, true);
    context.restore();
  }
}
