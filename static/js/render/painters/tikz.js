import { rounded } from "./svg.js";
import { texText } from "./tex-text.js";

/**
 * @import { Box, Point } from "../../geometry/plane.js"
 * @import { Palette } from "../palette.js"
 * @import { Paint, Shape } from "../../scene/shapes.js"
 */

const POINTS_PER_UNIT = 0.6;
/** TeX cannot measure much beyond 16,000 points, and a page that size is no use. */
export const MAX_POINTS = 4000;

/**
 * A whole LaTeX document, cropped to the picture. It needs only TikZ.
 * @param {Shape[]} shapes
 * @param {Box} box
 * @param {Palette} palette
 * @param {number} pointsPerUnit
 */
export function paintTikz(shapes, box, palette, pointsPerUnit = POINTS_PER_UNIT) {
  const scale = Math.min(pointsPerUnit, MAX_POINTS / (box.right - box.left), MAX_POINTS / (box.bottom - box.top));
  /** @param {number} length */
  const points = (length) => `${rounded(length * scale)}pt`;
  /** @param {Point} point */
  const at = ({ x, y }) => `(${rounded((x - box.left) * scale)},${rounded((box.bottom - y) * scale)})`;
  /** @param {Point[]} corners */
  const closed = (corners) =>
    `${corners.map((corner, index) => at(corner) + (index % 8 === 7 ? "\n   " : "")).join(" -- ")} -- cycle`;
  const used = new Set();
  /** @param {string} name */
  function colour(name) {
    used.add(name);
    return `bc${name}`;
  }

  /** @param {Paint & {alpha?: number}} paint @param {string[]} more */
  function options({ fill, stroke, width, dash, alpha = 1 }, ...more) {
    const line = stroke && `draw=${colour(stroke)}, line width=${points(width || 0.8)}`;
    const dashes = dash && `dash pattern=on ${points(dash[0])} off ${points(dash[1])}`;
    return `[${[fill && `fill=${colour(fill)}`, line, dashes, alpha < 1 && `opacity=${alpha}`, ...more].filter(Boolean).join(", ")}]`;
  }

  /** @param {Shape} shape @returns {string[]} */
  function commands(shape) {
    switch (shape.kind) {
      case "region":
        return [`\\path${options(shape, "even odd rule")} ${shape.loops.map(closed).join(" ")};`];
      case "box": {
        if (shape.w === shape.h && shape.radius * 2 === shape.h)
          return [`\\path${options(shape)} ${at(shape)} circle (${points(shape.radius)});`];
        const [from, to] = [-0.5, 0.5].map((side) => at({ x: shape.x + side * shape.w, y: shape.y + side * shape.h }));
        return [`\\path${options(shape, `rounded corners=${points(shape.radius * 0.98)}`)} ${from} rectangle ${to};`];
      }
      case "arrow": {
        const [from, first, second, to] = shape.shaft.map(at);
        const head = shape.head.length
          ? [`\\path${options({ fill: shape.stroke, alpha: shape.alpha })} ${closed(shape.head)};`]
          : [];
        return [`\\path${options(shape)} ${from} .. controls ${first} and ${second} .. ${to};`, ...head];
      }
      case "text": {
        const source = (shape.light ? "\\mdseries " : "") + texText(shape.text);
        const words = source.includes("\\glyph")
          ? `\\resizebox{${rounded((shape.w * 10) / shape.size)}pt}{!}{${source}}`
          : source;
        const baseline = at({ x: shape.x, y: shape.y + 0.35 * shape.size });
        const faded = (shape.alpha ?? 1) < 1 ? `, opacity=${shape.alpha}` : "";
        const text = `\\node[text=${colour(shape.fill)}${faded}, scale=${rounded((shape.size * scale) / 10)}] at ${baseline} {${words}};`;
        const [from, to] = [-0.5, 0.5].map((side) => at({ x: shape.x + side * shape.w, y: shape.y }));
        return shape.struck ? [text, `\\path${options({ stroke: shape.fill, width: 1 })} ${from} -- ${to};`] : [text];
      }
      case "lines":
        return shape.ends.flatMap((end, index) =>
          index % 2 ? [`\\path${options(shape)} ${at(shape.ends[index - 1])} -- ${at(end)};`] : [],
        );
      default:
        return shape.centres.map((centre) => `\\path${options(shape)} ${at(centre)} circle (${points(shape.radius)});`);
    }
  }

  const body = shapes.flatMap(commands).map((command) => `  ${command}`);
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  return [
    "% To use this in your own document, load tikz and copy from \\begin{tikzpicture} to \\end{tikzpicture}.",
    "\\documentclass{article}",
    `\\usepackage[paperwidth=${points(width + 2)}, paperheight=${points(height + 2)}, margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\setlength{\\topskip}{0pt}",
    "\\begin{document}\\noindent",
    "\\begin{tikzpicture}[x=1pt, y=1pt, line join=round, every node/.style={anchor=base, inner sep=0pt, font=\\sffamily\\bfseries\\normalsize}]",
    "  % pdfLaTeX has no glyph for most of Unicode and prints the code point; XeLaTeX and LuaLaTeX get the character.",
    '  \\ifdefined\\Umathcode\\def\\glyph#1#2{\\char"#1\\relax}\\else\\def\\glyph#1#2{{\\tiny #2}}\\fi',
    ...Array.from(used, (name) => `  \\definecolor{bc${name}}{HTML}{${palette[name].slice(1).toUpperCase()}}`),
    `  \\useasboundingbox (0,0) rectangle (${rounded(width * scale)},${rounded(height * scale)});`,
    ...body,
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}
