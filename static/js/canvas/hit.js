// What lies under a point.

import { distanceToRim } from "../geometry/bodies.js";
import { pathOf } from "../geometry/curves.js";
import { LABEL_HEIGHT } from "../geometry/labels.js";
import { boxAround, distanceToPath, distanceToSegment, holds } from "../geometry/plane.js";
import { HANDLE_GAP } from "./scene/overlay.js";
import { pillWidth } from "./scene/parts.js";
import { isQuiet } from "./scene/styles.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Target } from "../session/store.js"
 * @import { Scene } from "./scene/scene.js"
 */

/** Screen pixels. A finger gets more room, and more of it goes to drawing edges. */
const REACH = {
  mouse: { inner: 5, outer: HANDLE_GAP + 8, edge: 7 },
  touch: { inner: 2, outer: HANDLE_GAP + 16, edge: 14 },
};
const LEAST_ZOOM_FOR_RIMS = 0.3;

/** The body nearest to a point, and how far outside it the point lies. @param {Scene} scene @param {Point} point */
export function nearestBody({ figure }, { x, y }) {
  let [set, gap] = [-1, Number.POSITIVE_INFINITY];
  for (const other of figure.shown) {
    const distance = distanceToRim(figure.bodies[other], x, y);
    if (distance <= gap) [set, gap] = [other, distance];
  }
  return { set, gap };
}

/** @param {Scene} scene @param {Point} point @param {number} zoom @param {boolean} touch @returns {Target | null} */
export function hitTest(scene, point, zoom, touch) {
  const { figure, marks, labels, labelScale } = scene;
  const reach = touch ? REACH.touch : REACH.mouse;
  const { set, gap } = nearestBody(scene, point);
  if (set < 0) return null;
  const body = figure.bodies[set];
  const angle = Math.atan2(
    point.y - body.y,
    point.x - Math.max(body.x - body.stretch, Math.min(body.x + body.stretch, point.x)),
  );
  if (set >= figure.graph.names.length && gap <= 0) return { kind: "set", index: set };
  const hasRim = zoom >= LEAST_ZOOM_FOR_RIMS && set < figure.graph.names.length;
  if (hasRim ? gap <= -Math.min(reach.inner / zoom, 6) : gap <= 3 / zoom && set < figure.graph.names.length)
    return { kind: "node", index: set, angle };

  for (const [edge, at] of labels) {
    const { text, old } = marks.label(edge);
    if (gap > 0 && holds(boxAround(at, pillWidth(text, old) * labelScale, LABEL_HEIGHT * labelScale), point))
      return { kind: "edge", index: edge };
  }
  if (hasRim && gap <= reach.outer / Math.max(zoom, 0.7)) return { kind: "rim", index: set, angle };
  return nearestEdge(scene, point, reach.edge / zoom);
}

/** @param {Scene} scene @param {Point} point @param {number} reach @returns {Target | null} */
function nearestEdge({ figure, marks, backdrop }, point, reach) {
  const { graph, bodies, dense } = figure;
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  for (let edge = 0; edge < graph.edges.length; edge++) {
    const [from, to] = [bodies[graph.tails[edge]], bodies[graph.heads[edge]]];
    const offLine = distanceToSegment(point, from, to);
    if ((dense && offLine > reach + 80) || figure.hides(edge)) continue;
    const bent = !dense || from === to || figure.routes.lanes.bundle[edge].length > 1;
    const offCurve = bent ? distanceToPath(point, pathOf(figure.routes.curve(edge), 12)) : offLine;
    // The backdrop shows a bundle as one straight line, and the side that is pointed at picks the edge.
    const gap = backdrop ? Math.min(offCurve, offLine + offCurve / 1000) : offCurve;
    const rank = gap + (dense && isQuiet(marks.edge(edge)) ? reach : 0);
    if (gap <= reach && rank < least) [nearest, least] = [edge, rank];
  }
  return nearest < 0 ? null : { kind: "edge", index: nearest };
}
