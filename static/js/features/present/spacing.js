// Makes the text on slides large enough to read from afar. The nodes move closer together and the figure is then
// enlarged, so that the usual scene code still places routes, labels and outlines. The document keeps its own
// positions.

import { bodyAt, distanceToRim, stretchFor } from "../../geometry/bodies.js";
import { boundsOf, clamp } from "../../geometry/plane.js";
import { LABEL_SIZE } from "../../scene/label-shapes.js";

/**
 * @import { Box } from "../../geometry/plane.js"
 * @import { Node } from "../../model/document.js"
 * @typedef {{width: number, height: number}} Size in pixels
 */

/** The figure's size on a slide of 1280 × 720. It must match present.css. @type {Size} */
export const SLIDE_FIGURE_SIZE = { width: 832, height: 720 };
/** The font size of weights on such a slide, in pixels. */
const FONT_SIZE = 21;
/** The font size scales with the available size, but on a phone not below this fraction. */
const MIN_FRACTION = 0.58;
/** Between two rims, for an arrowhead and a weight. */
const MIN_GAP = 44;
const MAX_DISTORTION = 1.7;
/** The labels and outlines around the nodes change a little as the nodes move, so the fit is repeated. */
const ROUNDS = 3;

/** @param {Node[]} nodes */
function narrowestGap(nodes) {
  const bodies = nodes.map((node) => bodyAt(node, stretchFor(node.id)));
  let least = Infinity;
  for (const [index, { x, y, radius, stretch }] of bodies.entries()) {
    for (const other of bodies.slice(index + 1))
      least = Math.min(least, distanceToRim({ ...other, stretch: other.stretch + stretch }, x, y) - radius);
  }
  return least;
}

/** @param {Box} box */
const sizeOf = ({ left, top, right, bottom }) => ({ width: right - left, height: bottom - top });

/**
 * Positions at which the weights are large in the available size, or as large as possible without crowding the nodes.
 * @param {Node[]} nodes @param {Size} available @param {(nodes: Node[]) => Box} frameOf
 */
export function spacedFor(nodes, available, frameOf) {
  const fraction = Math.max(
    MIN_FRACTION,
    Math.min(available.width / SLIDE_FIGURE_SIZE.width, available.height / SLIDE_FIGURE_SIZE.height),
  );
  const zoom = (fraction * FONT_SIZE) / LABEL_SIZE;
  const [span, gap] = [sizeOf(boundsOf(nodes)), Math.min(narrowestGap(nodes), MIN_GAP)];
  /** @param {number} across @param {number} down */
  const scaled = (across, down) => nodes.map((node) => ({ ...node, x: node.x * across, y: node.y * down }));

  let [placed, across, down] = [nodes, 1, 1];
  for (let round = 0; round < ROUNDS; round++) {
    const frame = sizeOf(frameOf(placed));
    const fitAcross = across + (available.width / zoom - frame.width) / (span.width || 1);
    const fitDown = down + (available.height / zoom - frame.height) / (span.height || 1);
    across = clamp(Math.min(fitAcross, MAX_DISTORTION * fitDown), 0.05, 1);
    down = clamp(Math.min(fitDown, MAX_DISTORTION * fitAcross), 0.05, 1);
    while (Math.min(across, down) < 1 && narrowestGap(scaled(across, down)) < gap)
      [across, down] = [Math.min(1.03 * across, 1), Math.min(1.03 * down, 1)];
    placed = scaled(across, down);
  }
  return placed;
}
