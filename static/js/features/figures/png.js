// A figure as a PNG, painted one slice at a time so that the page stays responsive.

import { paintCanvas } from "../../render/painters/canvas.js";
import { pause } from "../../session/server.js";
import { sizeOf } from "./figure.js";

/**
 * @import { Shape } from "../../scene/shapes.js"
 * @import { Figure } from "./figure.js"
 * @typedef {{blob: Blob, width: number, height: number, density: number}} Png `density` is pixels for a CSS pixel
 */

/** Safari makes no larger canvas. */
const MAX = { pixels: 4096 * 4096, side: 16_384 };
const SLICE = { shapes: 200, ends: 1000, milliseconds: 12 };
const CSS_PIXELS_A_METRE = 96 / 0.0254;
/** The signature and the header, after which any other chunk may come. */
const HEADER_BYTES = 33;

/**
 * Null if the browser cannot make it.
 * @param {Figure} figure @param {number} wanted density @param {AbortSignal} signal @param {number} maxPixels
 * @returns {Promise<Png | null>}
 */
export async function pngOf(figure, wanted, signal, maxPixels = MAX.pixels) {
  const [{ box, palette }, size] = [figure, sizeOf(figure)];
  const density = Math.min(
    wanted,
    Math.sqrt(Math.min(maxPixels, MAX.pixels) / (size.width * size.height)),
    MAX.side / Math.max(size.width, size.height),
  );
  const [width, height] = [size.width, size.height].map((length) => Math.max(Math.floor(length * density), 1));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
  if (!context) return null;
  const scale = figure.scale * density;
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, width, height);
  context.setTransform(scale, 0, 0, scale, -box.left * scale, -box.top * scale);
  let lastYield = performance.now();
  for (const shapes of slices(figure.shapes)) {
    paintCanvas(context, shapes, palette);
    // A canvas delays its painting until it is read, and would then do all of it at once.
    context.getImageData(0, 0, 1, 1);
    if (performance.now() - lastYield < SLICE.milliseconds) continue;
    await pause(0, signal);
    lastYield = performance.now();
  }
  /** @type {Blob | null} */
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  signal.throwIfAborted();
  return blob && { blob: withDensity(blob, density), width, height, density };
}

/** @param {Shape[]} shapes @returns {Generator<Shape[]>} */
function* slices(shapes) {
  /** @type {Shape[]} */
  let slice = [];
  for (const shape of shapes) {
    if (shape.kind === "lines" || slice.length >= SLICE.shapes) {
      yield slice;
      slice = [];
    }
    if (shape.kind !== "lines") slice.push(shape);
    else
      for (let first = 0; first < shape.ends.length; first += SLICE.ends)
        yield [{ ...shape, ends: shape.ends.slice(first, first + SLICE.ends) }];
  }
  yield slice;
}

/**
 * With a pHYs chunk, so that a word processor places it at the chosen width.
 * @param {Blob} png @param {number} density
 */
function withDensity(png, density) {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const axis of [8, 12]) fields.setUint32(axis, Math.round(density * CSS_PIXELS_A_METRE));
  chunk[16] = 1;
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Blob([png.slice(0, HEADER_BYTES), chunk, png.slice(HEADER_BYTES)], { type: png.type });
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}
