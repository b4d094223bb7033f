// The nodes and their names as a bitmap of their own. A step changes few of them, and only those are painted again.

import { overlap } from "../geometry/plane.js";
import { Changes, extentOf } from "./changes.js";
import { paintCanvas } from "./painters/canvas.js";
import { clipTo, lookThrough, Sheet, sameFrame } from "./sheet.js";

/**
 * @import { Box } from "../geometry/plane.js"
 * @import { Shape } from "./scene/shapes.js"
 * @import { Frame } from "./sheet.js"
 */

const MOST_PATCHES = 40;

export class NameSheet {
  /** @type {Sheet | null} */
  #sheet = null;
  #changes = new Changes();

  /** @param {Shape[]} shapes @param {Frame} frame @returns {Box[]} where they have changed */
  update(shapes, frame) {
    const changed = this.#changes.boxesTo(shapes);
    if (this.#sheet && sameFrame(this.#sheet.frame, frame) && changed.length <= MOST_PATCHES) {
      for (const box of changed) patch(this.#sheet, box, shapes);
    } else {
      this.#sheet = new Sheet(frame, false, this.#sheet);
      lookThrough(this.#sheet.context, frame.viewport);
      paintCanvas(this.#sheet.context, shapes, frame.palette, true);
    }
    return changed;
  }

  /** @param {CanvasRenderingContext2D} context untransformed */
  show(context) {
    this.#sheet?.show(context, this.#sheet.frame.viewport);
  }
}

/** @param {Sheet} sheet @param {Box} box @param {Shape[]} shapes */
function patch({ context, frame }, box, shapes) {
  context.save();
  const reach = clipTo(context, box, frame.viewport);
  context.clearRect(0, 0, frame.width, frame.height);
  lookThrough(context, frame.viewport);
  const near = shapes.filter((shape) => overlap(reach, extentOf(shape)));
  paintCanvas(context, near, frame.palette, true);
  context.restore();
}
