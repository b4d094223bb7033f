// The scene of a dense or large graph: marked edges in front, the rest a faint backdrop, and only as much
// detail as the part in view has room and time for.

import { NODE_RADIUS } from "../../geometry/bodies.js";
import { partIn, withHead } from "../../geometry/curves.js";
import { LabelRoom } from "../../geometry/labels.js";
import { distance, grown, holds, meetsSegment } from "../../geometry/plane.js";
import { hueOf } from "../../marks/marks.js";
import { memo, sameItems } from "../../model/memo.js";
import { badgeShapes } from "./full.js";
import { bodyShapes, capsule, edgeShapes, pillWidth, scaled, weightShapes } from "./parts.js";
import { ringShapes } from "./rings.js";
import { LAYER } from "./shapes.js";
import { edgeStyle, isQuiet, NODES } from "./styles.js";

/**
 * @import { Point } from "../../geometry/plane.js"
 * @import { EdgeMark, Marks } from "../../marks/marks.js"
 * @import { Figure } from "./figure.js"
 * @import { Lens, Picture } from "./scene.js"
 * @import { Lines, Shape } from "./shapes.js"
 */

const ZOOM_FOR = { bodies: 0.2, names: 0.3, fewWeights: 0.42, weights: 0.55, allWeights: 1.3 };
const MOST = {
  bodies: 400,
  arrows: 500,
  /** Screen pixels of thick stroke. */
  ink: 45_000,
  quietArrows: 140,
  outlines: 12,
  wideLines: 300,
  passing: 100,
  labelledFromAfar: 100,
  moving: 200,
  directLines: 3000,
};

/** @template K, V @param {Map<K, V[]>} groups @param {K} key @param {V} value */
function addTo(groups, key, value) {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The edges that are not quiet, by their mark. */
const markedEdges = memo((/** @type {Marks} */ marks, /** @type {number} */ count) => {
  /** @type {Map<EdgeMark, number[]>} */
  const groups = new Map();
  for (let edge = 0; edge < count; edge++) {
    const mark = marks.edge(edge);
    if (!isQuiet(mark)) addTo(groups, mark, edge);
  }
  return groups;
});

/**
 * @param {string} key
 * @param {number} layer
 * @param {Figure} figure
 * @param {number[]} edges
 * @param {string} stroke
 * @param {number} width
 * @returns {Lines}
 */
function straight(key, layer, { graph, bodies }, edges, stroke, width) {
  /** @type {Point[]} */
  const ends = [];
  for (const edge of edges) ends.push(bodies[graph.tails[edge]], bodies[graph.heads[edge]]);
  return { kind: "lines", key, layer, ends, stroke, width };
}

/** @type {{of: unknown[], still: Lines | null, stirred: number[]}} */
let kept = { of: [], still: null, stirred: [] };

/**
 * The same object for as long as it looks the same, so that its bitmap can be reused.
 * @param {Figure} figure
 * @param {Lens["moving"]} moving
 */
function backdropOf(figure, moving) {
  const { graph } = figure;
  const of = [moving ?? figure.bodies, graph.tails, graph.heads];
  if (sameItems(kept.of, of)) return kept;
  kept = { of, still: null, stirred: [] };
  if (graph.edges.length > MOST.directLines && (figure.top || (moving?.size ?? 0) > MOST.moving)) return kept;
  const { bundle } = figure.routes.lanes;
  /** @type {number[]} */
  const still = [];
  for (const [edge, { source, target }] of graph.edges.entries()) {
    if (bundle[edge][0] !== edge) continue;
    (moving && (figure.top || moving.has(source) || moving.has(target)) ? kept.stirred : still).push(edge);
  }
  kept.still = straight("backdrop", LAYER.tint, figure, still, still.length > 400 ? "haze" : "faint", 0);
  return kept;
}

/**
 * The quiet edges that are near enough and few enough to draw in full.
 * @param {Figure} figure
 * @param {Marks} marks
 * @param {Lens} lens
 */
function closeUp(figure, marks, { zoom, box }) {
  const { graph, bodies } = figure;
  const [passing, within] = /** @type {number[][]} */ ([[], []]);
  if (zoom < ZOOM_FOR.weights) return { edges: [], all: false };
  for (let edge = 0; edge < graph.edges.length && within.length <= MOST.quietArrows; edge++) {
    const [from, to] = [bodies[graph.tails[edge]], bodies[graph.heads[edge]]];
    if (!meetsSegment(box, from, to) || figure.hides(edge) || !isQuiet(marks.edge(edge))) continue;
    passing.push(edge);
    if (holds(box, from) && holds(box, to)) within.push(edge);
  }
  const near = zoom >= ZOOM_FOR.allWeights;
  if (passing.length <= MOST.quietArrows && (near || passing.length < graph.edges.length / 4))
    return { edges: passing, all: true };
  return { edges: near && within.length <= MOST.quietArrows ? within : [], all: false };
}

/**
 * The marked edges in view: those to draw in full, and plain lines for the rest.
 * @param {Figure} figure @param {Marks} marks @param {Lens} lens @param {number} arrows how many may be drawn in full
 */
function markedInView(figure, marks, { box, zoom, exhaustive }, arrows) {
  const { graph, bodies } = figure;
  /** @type {number[]} */
  let full = [];
  let inkLeft = exhaustive ? Number.POSITIVE_INFINITY : MOST.ink;
  const lines = [];
  const across = box.right - box.left;
  /** @param {number[]} edges */
  const inkOf = (edges) =>
    zoom *
    edges.reduce(
      (sum, edge) => sum + Math.min(distance(bodies[graph.tails[edge]], bodies[graph.heads[edge]]), across / 2),
      0,
    );
  // The rarer marks first: they are what a step is about.
  const groups = [...markedEdges(marks, graph.edges.length)].sort((one, other) => one[1].length - other[1].length);
  for (const [mark, all] of groups) {
    const [ending, leaving, passing] = /** @type {number[][]} */ ([[], [], []]);
    for (const edge of all) {
      const [from, to] = [bodies[graph.tails[edge]], bodies[graph.heads[edge]]];
      if (!meetsSegment(box, from, to) || figure.hides(edge)) continue;
      (holds(box, to) ? ending : holds(box, from) ? leaving : passing).push(edge);
    }
    const { stroke, width } = edgeStyle(mark);
    // A crowd of edges that merely cross the view would bury those that belong to it. The backdrop still has them.
    for (const [part, edges] of [ending, leaving, passing.length > MOST.passing ? [] : passing].entries()) {
      const ink = inkOf(edges);
      const affordable = ink <= inkLeft;
      if (affordable) inkLeft -= ink;
      if (affordable && full.length + edges.length <= arrows) full = full.concat(edges);
      else
        lines.push(
          straight(
            `lines ${mark} ${part}`,
            LAYER.markedEdge,
            figure,
            edges,
            stroke,
            affordable && edges.length <= MOST.wideLines ? Math.max(width * 0.6, 1.5 / zoom) : 0,
          ),
        );
    }
  }
  return { full, lines };
}

/**
 * What the step is about, at a size on screen that stands out however far off the view is.
 * @param {Figure} figure
 * @param {Marks} marks
 * @param {number} zoom
 */
function spotlight(figure, marks, zoom) {
  const edges = [...marks.glowing].filter((edge) => !figure.hides(edge)).slice(0, MOST.wideLines);
  return edges.flatMap((edge) => {
    const { stroke } = edgeStyle(marks.edge(edge));
    const arrow = withHead(figure.routes.curve(edge), 13 / zoom);
    /** @type {Shape[]} */
    const shapes = [
      { kind: "arrow", key: `clearing ${edge}`, layer: LAYER.label, ...arrow, stroke: "paper", width: 9 / zoom },
      { kind: "arrow", key: `spotlit ${edge}`, layer: LAYER.label, ...arrow, stroke, width: 4 / zoom },
    ];
    return shapes;
  });
}

/** @param {Figure} figure @param {Marks} marks @param {Lens} lens @returns {Picture} */
export function densePicture(figure, marks, lens) {
  const { bodies } = figure;
  const { zoom, exhaustive } = lens;
  const box = grown(lens.box, 2 * NODE_RADIUS);
  const sets = figure.shown.filter((set) => holds(box, bodies[set]));
  const detailed = exhaustive || (zoom >= ZOOM_FOR.bodies && sets.length <= MOST.bodies);
  const quiet = detailed && !exhaustive ? closeUp(figure, marks, { ...lens, box }) : { edges: [], all: false };
  const { still, stirred } = backdropOf(figure, lens.moving);
  const marked = markedInView(
    figure,
    marks,
    { ...lens, box },
    exhaustive ? figure.graph.edges.length : detailed ? MOST.arrows : 0,
  );
  const drawn = [...marked.full, ...quiet.edges];
  const far = zoom < ZOOM_FOR.weights;

  /** @type {Shape[][]} */
  const parts = [marked.lines, far ? spotlight(figure, marks, zoom) : []];
  if (stirred.length && !quiet.all) parts.push([straight("stirred", LAYER.edge, figure, stirred, "faint", 0)]);
  for (const edge of drawn)
    parts.push(
      edgeShapes(
        edge,
        partIn(figure.routes.curve(edge), grown(box, 60)),
        marks.edge(edge),
        marks.glowing.has(edge),
        0.75,
      ),
    );
  const named = detailed && zoom >= ZOOM_FOR.names;
  parts.push(detailed ? sets.flatMap((set) => bodyShapes(figure, marks, set, named)) : dots(figure, marks, sets, zoom));

  // Weights keep their size on screen, so that zooming in makes room for more of them.
  const labelScale = exhaustive ? 1 : Math.min(0.88 / zoom, 1.25);
  /** @type {Picture["labels"]} */
  const labels = new Map();
  const room = named
    ? new LabelRoom(
        sets.map((set) => bodies[set]),
        [],
      )
    : null;
  if (room && (!far || (zoom >= ZOOM_FOR.fewWeights && sets.length <= MOST.labelledFromAfar))) {
    parts.push(badgeShapes(figure, marks, sets, room));
    for (const edge of drawn) {
      const { text, old } = marks.label(edge);
      const at = room.clearOnCurve(figure.routes.curve(edge), pillWidth(text, old), labelScale, box);
      if (!at) continue;
      labels.set(edge, at);
      parts.push(scaled(weightShapes(figure, marks, edge, at), at, labelScale));
    }
  }

  const { nest } = marks;
  if (nest && !marks.top) {
    // Of a deep nest only the outermost sets: among this many nodes, more would read as contour lines.
    const outer = marks.rings.filter(({ depth = 1, look }) => depth <= 2 || look);
    const rings = room ? outer.filter(({ set }) => nest.nodes(set).some((node) => holds(box, bodies[node]))) : outer;
    const affordable = !lens.moving && rings.length <= MOST.outlines;
    parts.push(ringShapes(figure, nest, rings, affordable || exhaustive ? room : null));
  }
  return { shapes: parts.flat(), labels, labelScale, backdrop: quiet.all ? null : still };
}

/** @param {Figure} figure @param {Marks} marks @param {number[]} sets @param {number} zoom @returns {Shape[]} */
function dots({ bodies }, marks, sets, zoom) {
  /** @type {Map<string, Point[]>} */
  const byColour = new Map();
  for (const set of sets) {
    if (marks.nest?.isCircuit(set)) addTo(byColour, `hue${hueOf(marks.nest, set)}`, bodies[set]);
    else addTo(byColour, marks.node(set) === "plain" ? "muted" : NODES[marks.node(set)].stroke, bodies[set]);
  }
  /** @type {Shape[]} */
  const shapes = Array.from(byColour, ([fill, centres]) => {
    const radius = Math.max(NODE_RADIUS * 0.6, 1.2 / zoom) * (fill === "muted" ? 1 : 1.6);
    return { kind: "dots", key: `dots ${fill}`, layer: LAYER.node, centres, radius, fill };
  });
  const focus = bodies[marks.focus];
  return focus
    ? [...shapes, capsule("focus", LAYER.overlay, focus, 8 / zoom, { stroke: "accent", width: 2.5 / zoom })]
    : shapes;
}
