// The Tree view as strips of bitmap, so that scrolling paints only the strip that comes into view.

/** In device pixels. */
const HEIGHT = 128;

export class StripCache {
  /** By their index from the top of the layout. @type {Map<number, CanvasRenderingContext2D>} */
  #painted = new Map();
  /** @type {CanvasRenderingContext2D[]} */
  #spare = [];

  /** Call this when the painted strips are out of date. */
  clear() {
    this.#spare.push(...this.#painted.values());
    this.#painted.clear();
  }

  /**
   * Everything is in whole device pixels, so that text stays sharp.
   * @param {CanvasRenderingContext2D} context with the view's corner at its origin
   * @param {{top: number, left: number, width: number, height: number, stretch: number}} view `stretch` scales the
   *   strips about the point `left` of the layout's top
   * @param {(strip: CanvasRenderingContext2D, top: number, bottom: number) => void} paint all of one strip
   */
  show(context, { top, left, width, height, stretch }, paint) {
    const [first, last] = [top, top + height].map((y) => Math.floor(y / stretch / HEIGHT));
    context.imageSmoothingEnabled = false;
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
      const [from, to] = [number, number + 1].map((edge) => Math.round(edge * HEIGHT * stretch) - top);
      context.drawImage(strip.canvas, Math.round(left * (1 - stretch)), from, Math.round(width * stretch), to - from);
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
