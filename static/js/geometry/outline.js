// The closed curve around a set: its members and the edges among them, thickened, minus a margin around every node that
// is not a member. A non-member in the middle of the set gets a hole around it.

import { boxOf, distanceToRim } from "./bodies.js";
import { areaOf, DistanceField } from "./distance-field.js";
import { boundsOf, expanded, fractionAlong, insideLoop, lerp, norm, overlap } from "./plane.js";

/**
 * @import { Body } from "./bodies.js"
 * @import { Point } from "./plane.js"
 * @typedef {{body: Body, margin: number}} Padded
 * @typedef {{path: Point[], from: number, to: number}} Band `from` and `to` are its half widths at each end
 */

const MAX_SAMPLES = 40_000;
const MIN_CELL = 5;
const MAX_CELL = 13;

/**
 * @param {Padded[]} members @param {Band[]} bands @param {Padded[]} nonMembers
 * @returns {Point[][] | null} the largest loop first; null if the set is too wide to trace accurately
 */
export function outline(members, bands, nonMembers) {
  const widest = members.reduce((most, { body, margin }) => Math.max(most, body.stretch + body.radius + margin), 0);
  const box = boundsOf([...members.map(({ body }) => body), ...bands.flatMap(({ path }) => path)], widest + 30);
  const cell = Math.max(MIN_CELL, Math.sqrt(((box.right - box.left) * (box.bottom - box.top)) / MAX_SAMPLES));
  if (cell > MAX_CELL) return null;

  const field = new DistanceField(box, cell);
  /** @param {Padded} padded @returns {Parameters<DistanceField["add"]>} */
  const shape = ({ body, margin }) => [boxOf(body, margin), (x, y) => distanceToRim(body, x, y) - margin];
  for (const member of members) field.add(...shape(member));
  for (const band of bands) addBand(field, band);
  const near = nonMembers.filter(({ body }) => overlap(boxOf(body), expanded(box, 30)));
  field.soften(1);
  for (const nonMember of near) field.cut(...shape(nonMember));
  field.soften(1);
  // However crowded the drawing is, members must be inside and non-members outside.
  for (const { body } of members) field.add(...shape({ body, margin: 3 }));
  for (const { body } of near) field.cut(...shape({ body, margin: 3 }));

  /** @param {Point[]} loop */
  const matters = (loop) => (areaOf(loop) > 0 ? members : near).some(({ body }) => insideLoop(body, loop));
  return field
    .loops()
    .filter(matters)
    .sort((one, other) => areaOf(other) - areaOf(one));
}

/** @param {DistanceField} field @param {Band} band */
function addBand(field, { path, from, to }) {
  for (let segment = 1; segment < path.length; segment++) {
    const [start, end] = [path[segment - 1], path[segment]];
    field.add(boundsOf([start, end], Math.max(from, to)), (x, y) => {
      const fraction = fractionAlong(x, y, start, end);
      const halfWidth = lerp(from, to, (segment - 1 + fraction) / (path.length - 1));
      return norm(x - lerp(start.x, end.x, fraction), y - lerp(start.y, end.y, fraction)) - halfWidth;
    });
  }
}
