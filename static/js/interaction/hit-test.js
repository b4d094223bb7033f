// What lies under a point.

import { bodyAt, distanceToRim } from "../geometry/bodies.js";
import { sampled } from "../geometry/curves.js";
import { LABEL_HEIGHT } from "../geometry/labels.js";
import { boxAround, contains, distance, distanceToPath } from "../geometry/plane.js";
import { MIN_ZOOM_FOR } from "../scene/detail.js";
import { endHandles, HANDLE_GAP } from "../scene/handles.js";
import { labelWidth } from "../scene/label-shapes.js";
import { isBackground } from "../scene/styles.js";

/**
 * @import { Point } from "../geometry/plane.js"
 * @import { Target } from "../session/store.js"
 * @import { Scene } from "../scene/scene.js"
 */

/** Screen pixels. A finger gets more room, and more of it goes to drawing edges. */
const REACH = {
  mouse: { inner: 5, outer: HANDLE_GAP + 8, edge: 7, end: 9 },
  touch: { inner: 2, outer: HANDLE_GAP + 16, edge: 14, end: 14 },
};

/** No body reaches further from its centre, in the document's units when zoomed in and in screen pixels when zoomed out. */
const MAX_BODY_WIDTH = 300;
/** How far an edge of a dense graph may bend away from its polyline. */
const MAX_BEND = 80;

/**
 * The body nearest to a point, if any is at all close, and how far outside it the point lies.
 * @param {Scene} scene @param {Point} point @param {number} zoom
 */
export function nearestBody({ geometry }, point, zoom) {
  const scale = 2 / Math.min(zoom, 1);
  let [set, gap] = [-1, Number.POSITIVE_INFINITY];
  for (const other of geometry.setsNear(boxAround(point, (MAX_BODY_WIDTH + 50) * scale, 80 * scale))) {
    const body = geometry.bodies[other];
    const toRim = distanceToRim(body, point.x, point.y);
    // A name lies on top of the dots that it covers.
    if (toRim <= 0 && body.fontSize) return { set: other, gap: toRim };
    if (toRim < gap || (toRim === gap && other > set)) [set, gap] = [other, toRim];
  }
  return { set, gap };
}

/**
 * @param {Scene} scene @param {Point} point @param {number} zoom @param {boolean} touch
 * @param {number} handled the edge that has handles at its ends, or -1 @returns {Target | null}
 */
export function hitTest(scene, point, zoom, touch, handled = -1) {
  const { geometry, marks, labels, labelScale } = scene;
  const reach = touch ? REACH.touch : REACH.mouse;
  const { set, gap } = nearestBody(scene, point, zoom);
  const body = geometry.bodies[set] ?? bodyAt(point);
  const angle = Math.atan2(
    point.y - body.y,
    point.x - Math.max(body.x - body.stretch, Math.min(body.x + body.stretch, point.x)),
  );
  if (set >= geometry.graph.names.length && gap <= 0) return { kind: "set", index: set };
  const hasRim = zoom >= MIN_ZOOM_FOR.handles && set < geometry.graph.names.length;
  const inner = hasRim && body.fontSize !== 0 ? -Math.min(reach.inner / zoom, 6) : 3 / zoom;
  if (gap <= inner && set < geometry.graph.names.length) return { kind: "node", index: set, angle };

  for (const [edge, at] of labels) {
    const { text, old } = marks.label(edge);
    if (gap > 0 && contains(boxAround(at, labelWidth(text, old) * labelScale, LABEL_HEIGHT * labelScale), point))
      return { kind: "edge", index: edge, part: "weight" };
  }
  const part = handled >= 0 && endAt(scene, handled, point, zoom, reach.end / zoom);
  if (part) return { kind: "edge", index: handled, part };
  if (hasRim && gap <= reach.outer / Math.max(zoom, 0.7)) return { kind: "rim", index: set, angle };
  return nearestEdge(scene, point, reach.edge / zoom);
}

/** An end is gripped by its handle, and the target also by its arrowhead. @param {Scene} scene @param {number} edge @param {Point} point @param {number} zoom @param {number} reach */
function endAt({ geometry }, edge, point, zoom, reach) {
  const [{ source, target }, tip] = [endHandles(geometry, edge, zoom), geometry.routes.curve(edge)[3]];
  if (distance(point, target) <= reach || distanceToPath(point, [target, tip]) <= reach * 0.6) return "target";
  return distance(point, source) <= reach ? "source" : null;
}

/** @param {Scene} scene @param {Point} point @param {number} reach @returns {Target | null} */
function nearestEdge({ geometry, marks, backdrop }, point, reach) {
  const { graph, bodies, dense } = geometry;
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  const span = 2 * (reach + MAX_BEND);
  for (const edge of dense ? geometry.edgesNear(boxAround(point, span, span)) : graph.edges.keys()) {
    const [from, to] = [bodies[graph.tails[edge]], bodies[graph.heads[edge]]];
    const offLine = distanceToPath(point, geometry.routes.polyline(edge));
    if ((dense && offLine > reach + MAX_BEND) || !geometry.draws(edge)) continue;
    const bent = !dense || from === to || geometry.routes.isBent(edge) || geometry.lanes.bundle[edge].length > 1;
    const offCurve = bent ? distanceToPath(point, sampled(geometry.routes.curve(edge), 12)) : offLine;
    // The backdrop shows a bundle as one straight line, and the side that is pointed at picks the edge.
    const gap = backdrop ? Math.min(offCurve, offLine + offCurve / 1000) : offCurve;
    const rank = gap + (dense && isBackground(marks.edge(edge)) ? reach : 0);
    if (gap <= reach && rank < least) [nearest, least] = [edge, rank];
  }
  return nearest < 0 ? null : { kind: "edge", index: nearest };
}
