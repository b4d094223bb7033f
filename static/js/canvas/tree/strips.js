// The Tree view as strips of bitmap, so that scrolling paints only the strip that comes into view.

/** In device pixels. */
const HEIGHT = 128;

export class Strips {
  /** By their number from the top of the sheet. @type {Map<number, CanvasRenderingContext2D>} */
  #painted = new Map();
  /** @type {CanvasRenderingContext2D[]} */
  #spare = [];

  /** For when they show something else than is wanted. */
  clear() {
    this.#spare.push(...this.#painted.values());
    this.#painted.clear();
  }

  /**
   * Everything is in whole device pixels, so that text stays sharp.
   * @param {CanvasRenderingContext2D} context with the view's corner at its origin
   * @param {{top: number, width: number, height: number}} view
   * @param {(strip: CanvasRenderingContext2D, top: number, bottom: number) => void} paint all of one strip
   */
  show(context, { top, width, height }, paint) {
    const [first, last] = [Math.floor(top / HEIGHT), Math.floor((top + height) / HEIGHT)];
    for (const [number, strip] of this.#painted) {
      if (number >= first - 1 && number <= last + 1) continue;
      this.#painted.delete(number);
      this.#spare.push(strip);
    }
    for (let number = first; number <= last; number++) {
      let strip = this.#painted.get(number);
      if (!strip) {
        strip = this.#blank(width);
        paint(strip, number * HEIGHT, (number + 1) * HEIGHT);
        this.#painted.set(number, strip);
      }
      context.drawImage(strip.canvas, 0, number * HEIGHT - top);
    }
  }

  /** @param {number} width */
  #blank(width) {
    const strip =
      this.#spare.pop() ??
      /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d", { alpha: false }));
    if (strip.canvas.width !== width || strip.canvas.height !== HEIGHT)
      Object.assign(strip.canvas, { width, height: HEIGHT });
    strip.resetTransform();
    return strip;
  }
}
