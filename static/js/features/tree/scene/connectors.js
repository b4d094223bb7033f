// The shapes of the Tree view's edges: straight lines with rounded corners.

import { lerpPoint } from "../../../geometry/curves.js";
import { norm } from "../../../geometry/plane.js";
import { LAYER } from "../../../scene/shapes.js";
import { edgeStyle } from "../../../scene/styles.js";
import { CORNER } from "../layout/builder.js";

/**
 * @import { Curve } from "../../../geometry/curves.js"
 * @import { Point } from "../../../geometry/plane.js"
 * @import { Connector } from "../layout/tree-layout.js"
 * @import { Shape } from "../../../scene/shapes.js"
 * @import { Highlights } from "./highlights.js"
 * @typedef {{layer: number, stroke: string, width: number, dash?: number[]}} LineStyle
 */

/**
 * @param {Connector[]} connectors
 * @param {Highlights} highlights
 * @param {{top: number, bottom: number}} [band] in view
 * @returns {Shape[]}
 */
export function connectorShapes(connectors, { marks, markedConnectors }, band) {
  /** @type {LineStyle} */
  const plain = { layer: LAYER.edge, stroke: marks.highlighted ? "edge" : "good", width: marks.highlighted ? 1 : 1.3 };
  const marked = [...new Set(connectors.map(({ parent }) => parent))].flatMap(
    (parent) => markedConnectors.get(parent) ?? [],
  );
  /**
   * Clamps a point to near the view. A trunk may be very long, and a browser would compute every dash of it.
   * @param {Point} point
   */
  const near = ({ x, y }) => ({ x, y: band ? Math.min(Math.max(y, band.top - 40), band.bottom + 40) : y });

  /**
   * @param {string} key
   * @param {Connector} connector
   * @param {Point[]} points
   * @param {LineStyle} style
   * @returns {Shape[]}
   */
  function drawn(key, { returns, heads }, points, style) {
    const curves = rounded(points.map(near));
    return curves.map((shaft, index) => {
      const head = returns && index === curves.length - 1 ? downwardHead(shaft[3]) : [];
      return { kind: "arrow", key: `${key} ${heads[0]} ${index}`, shaft, head, ...style };
    });
  }

  return [
    ...connectors.flatMap((connector) => drawn("connector", connector, connector.points, plain)),
    ...marked.flatMap(({ connector, mark }) => {
      const { stroke, dash } = edgeStyle(mark);
      const style = { layer: LAYER.markedEdge, stroke, width: 2.4 };
      const whole = [...connector.shared.slice(0, -1), ...connector.points.slice(connector.shared.length ? 1 : 0)];
      const blank = dash ? drawn("under", connector, connector.points, { ...style, stroke: "paper" }) : [];
      return [...blank, ...drawn(mark, connector, whole, { ...style, dash: dash && [3, 2.5] })];
    }),
  ];
}

/** @param {Point} tip */
function downwardHead({ x, y }) {
  return [
    { x, y: y + 0.5 },
    { x: x - 3.6, y: y - 6.5 },
    { x: x + 3.6, y: y - 6.5 },
  ];
}

/** @param {Point[]} points @returns {Curve[]} */
function rounded(points) {
  /** @type {Curve[]} */
  const curves = [];
  let [from] = points;
  for (let index = 1; index < points.length; index++) {
    const [corner, next] = [points[index], points[index + 1]];
    const to = next ? towards(corner, points[index - 1]) : corner;
    curves.push([from, lerpPoint(from, to, 1 / 3), lerpPoint(from, to, 2 / 3), to]);
    if (!next) break;
    from = towards(corner, next);
    curves.push([to, lerpPoint(to, corner, 0.55), lerpPoint(from, corner, 0.55), from]);
  }
  return curves;
}

/** Where a corner's rounding ends on the way to a neighbour. @param {Point} corner @param {Point} neighbour */
function towards(corner, neighbour) {
  return lerpPoint(corner, neighbour, Math.min(CORNER / norm(neighbour.x - corner.x, neighbour.y - corner.y), 0.5));
}
