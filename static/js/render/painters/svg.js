import { SUBSCRIPT_STYLE, textRuns } from "../../geometry/text.js";
import { BASELINE, FONT } from "./canvas.js";
/**
 * @import { Box, Point } from "../../geometry/plane.js"
 * @import { Palette } from "../palette.js"
 * @import { Paint, Shape } from "../../scene/shapes.js"
 */

/** @param {number} value */
export const rounded = (value) => Math.round(value * 100) / 100;
/** @param {Point} point */
const pair = ({ x, y }) => `${rounded(x)} ${rounded(y)}`;
/** @param {Point[]} corners */
const closed = (corners) => `M${corners.map(pair).join("L")}Z`;

/** Text that stays text in XML and HTML. @param {string} text */
export function escapeMarkup(text) {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[<>&"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** With `dy`, because Firefox has no baseline-shift. @param {{text: string, size: number}} shape */
function textContent({ text, size }) {
  const [small, drop] = [rounded(size * SUBSCRIPT_STYLE.scale), rounded(size * SUBSCRIPT_STYLE.drop)];
  const runs = textRuns(text).map((run, index) => {
    if (index % 2) return `<tspan dy="${drop}" font-size="${small}">${escapeMarkup(run)}</tspan>`;
    return index && run ? `<tspan dy="${-drop}">${escapeMarkup(run)}</tspan>` : escapeMarkup(run);
  });
  return runs.join("");
}

/** @param {Shape[]} shapes @param {Box} box @param {Palette} palette @param {string} title @param {number} scale CSS pixels a unit */
export function paintSvg(shapes, { left, top, right, bottom }, palette, title, scale = 1) {
  /** @param {Paint} paint */
  function attributes({ fill, stroke, width, dash }) {
    const line = stroke ? ` stroke="${palette[stroke]}" stroke-width="${rounded(width || 0.8)}"` : "";
    return `fill="${fill ? palette[fill] : "none"}"${line}${dash ? ` stroke-dasharray="${dash.join(" ")}"` : ""}`;
  }

  /** @param {Shape} shape */
  function element(shape) {
    switch (shape.kind) {
      case "region":
        return `<path d="${shape.loops.map(closed).join("")}" fill-rule="evenodd" ${attributes(shape)}/>`;
      case "box": {
        const place = `x="${rounded(shape.x - shape.w / 2)}" y="${rounded(shape.y - shape.h / 2)}"`;
        return `<rect ${place} width="${rounded(shape.w)}" height="${rounded(shape.h)}" rx="${rounded(shape.radius)}" ${attributes(shape)}/>`;
      }
      case "arrow": {
        const [from, ...rest] = shape.shaft.map(pair);
        const head = shape.head.length ? `<path d="${closed(shape.head)}" fill="${palette[shape.stroke]}"/>` : "";
        return `<path d="M${from}C${rest.join(" ")}" ${attributes(shape)}/>${head}`;
      }
      case "text": {
        const place = `x="${rounded(shape.x)}" y="${rounded(shape.y + BASELINE * shape.size)}" font-size="${rounded(shape.size)}"`;
        return `<text ${place} fill="${palette[shape.fill]}"${shape.light ? ' font-weight="400"' : ""}${shape.struck ? ' text-decoration="line-through"' : ""}>${textContent(shape)}</text>`;
      }
      case "lines":
        return `<path d="${shape.ends.map((end, index) => (index % 2 ? "L" : "M") + pair(end)).join("")}" ${attributes(shape)}/>`;
      default:
        return shape.centres
          .map(
            ({ x, y }) =>
              `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${rounded(shape.radius)}" fill="${palette[shape.fill]}"/>`,
          )
          .join("");
    }
  }

  const [width, height] = [rounded(right - left), rounded(bottom - top)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${pair({ x: left, y: top })} ${width} ${height}" width="${rounded(width * scale)}" height="${rounded(height * scale)}"` +
      ` role="img" font-family="${FONT}" font-weight="600" text-anchor="middle" stroke-linejoin="round">`,
    `<title>${escapeMarkup(title)}</title>`,
    ...shapes.map((shape) =>
      (shape.alpha ?? 1) < 1 ? `<g opacity="${shape.alpha}">${element(shape)}</g>` : element(shape),
    ),
    "</svg>\n",
  ].join("\n");
}
