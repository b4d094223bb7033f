// A legend's glyph in the page, painted from the same shapes as in a figure.

import { paintSvg } from "../render/painters/svg.js";
import { screenPalette } from "../render/palette.js";
import { glyphShapes } from "../scene/legend.js";
import { h } from "./dom.js";

/** @param {string} name a mark, a node colour or another glyph */
export function glyphView(name) {
  const shapes = glyphShapes(name);
  const reach = shapes[0].kind === "arrow" ? 12 : 9;
  const box = { left: -reach, top: -8, right: reach, bottom: 8 };
  return h("span.glyph", { "aria-hidden": true, svg: paintSvg(shapes, box, screenPalette(), "") });
}
