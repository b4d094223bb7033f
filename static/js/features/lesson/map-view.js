// A map as SVG, painted from the editor's scene, with a button on each edge that can be picked.

import { sampled } from "../../geometry/curves.js";
import { boundsOf, distance, minBy } from "../../geometry/plane.js";
import { listing } from "../../model/phrases.js";
import { ease, prefersReducedMotion, tween } from "../../render/animation.js";
import { paintSvg } from "../../render/painters/svg.js";
import { DARK, LIGHT } from "../../render/palette.js";
import { drawingOf } from "../../scene/drawing.js";
import { buildScene } from "../../scene/scene.js";
import { scaled } from "../../scene/shapes.js";
import { button } from "../../ui/controls.js";
import { h, render } from "../../ui/dom.js";

/**
 * @import { Scene } from "../../scene/scene.js"
 * @import { Shape } from "../../scene/shapes.js"
 * @import { Box, Point } from "../../geometry/plane.js"
 * @import { Marks } from "../../marks/marks.js"
 * @import { SolvedMap } from "./maps.js"
 * @typedef {{edges: number[], pick: (edge: number) => void, pressed?: number[]}} Picking
 */

const MARGIN = 52;
/** Scales the weights to the size of the text around them, on a phone too. */
const TEXT_SCALE = 1.3;
/** The editor draws a contracted node's members in a small font. */
const MEMBERS_SCALE = 1.5;
const TAG_SCALE = 1.2;
const ANIMATION_MS = 700;
const darkMode = matchMedia("screen and (prefers-color-scheme: dark)");

/** @type {Record<string, string>} */
const MARK_TEXT = { taken: "chosen", chosen: "chosen", answer: "in the solution", dropped: "dropped" };

/** @param {Scene} scene @returns {Shape[]} */
function enlarged({ shapes, labels, geometry }) {
  return shapes.flatMap((shape) => {
    const [kind, number] = shape.key.split(" ");
    if (shape.kind !== "text" && (shape.kind !== "box" || kind === "node" || kind === "focus")) return shape;
    if (kind === "tag" || kind === "badge") {
      // A tag grows away from the nearest node or weight, so as not to cover it.
      const nearest = minBy([...geometry.bodies, ...labels.values()], (place) => distance(place, shape));
      return scaled([shape], nearest, TAG_SCALE);
    }
    // It grows downwards, away from the node's name.
    if (kind === "members") return scaled([shape], { x: shape.x, y: shape.y - 5 }, MEMBERS_SCALE);
    const centre = (kind === "weight" && labels.get(Number(number))) || shape;
    return scaled([shape.kind === "text" ? { ...shape, light: false } : shape], centre, TEXT_SCALE);
  });
}

/** @param {SolvedMap} map @param {Marks} marks @param {number} edge */
function describeEdge({ graph }, marks, edge) {
  const [{ source, target }, { text, old }] = [graph.edges[edge], marks.label(edge)];
  return `${source} to ${target}, weight ${text}${old ? `, was ${old}` : ""}`;
}

/** @param {SolvedMap} map @param {Marks} marks */
function describeMap(map, marks) {
  const { nest, rings, top } = marks;
  const edges = map.edges.map((edge) => {
    const mark = marks.edge(edge);
    const meaning = mark.startsWith("circuit") ? "on a circuit" : MARK_TEXT[mark];
    return `${describeEdge(map, marks, edge)}${meaning ? `, ${meaning}` : ""}.`;
  });
  const outlines = rings.map(({ set, label }) => {
    const members = listing([...(nest?.nodes(set) ?? [])].map((node) => map.graph.names[node]).sort());
    return top?.includes(set) ? `Node ${label} stands for ${members}.` : `Outline “${label}” holds ${members}.`;
  });
  return [`${map.doc.title}, with root ${map.graph.names[map.root]}. Edges:`, ...edges, ...outlines].join(" ");
}

/**
 * Positions an edge's button on its weight. The button does not shrink with the map, so it moves away from a neighbour
 * that it would overlap.
 * @param {Point} place @param {Point[]} others @param {Box} box
 */
function targetStyle(place, others, { left, top, right, bottom }) {
  const nearest = minBy(others, (other) => distance(other, place));
  const gap = distance(nearest, place);
  /** @param {"x" | "y"} axis @param {number} start @param {number} length */
  function along(axis, start, length) {
    const overlap = `max(0px, var(--target) - ${(100 * gap) / length}%)`;
    return `calc(${(100 * (place[axis] - start)) / length}% + ${(place[axis] - nearest[axis]) / gap / 2} * ${overlap})`;
  }
  return { left: along("x", left, right - left), top: along("y", top, bottom - top) };
}

export class MapView {
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Shape[]} */
  #shapes = [];
  #frame = 0;

  /** @param {Element} element @param {SolvedMap} map */
  constructor(element, map) {
    this.map = map;
    this.box = boundsOf(map.doc.nodes, MARGIN);
    render(element, h("div"), h("div"));
    this.picture = element.children[0];
    this.targets = element.children[1];
    darkMode.addEventListener("change", () => this.#paint(this.#shapes));
  }

  /** @param {Marks} marks @param {Picking} [picking] */
  show(marks, picking) {
    const { map, box } = this;
    const scene = buildScene(drawingOf(map.doc, { graph: map.graph }), marks, {
      zoom: 1,
      box,
      moving: null,
      unlimitedDetail: true,
    });
    const collapses = this.#scene !== null && this.#scene.geometry.shown.length !== scene.geometry.shown.length;
    this.#scene = scene;
    cancelAnimationFrame(this.#frame);
    if (collapses && !prefersReducedMotion()) this.#animate(this.#shapes, enlarged(scene), performance.now());
    else this.#paint(enlarged(scene));
    render(this.targets, h("p.unseen", null, describeMap(map, marks)), picking && this.#targetsOf(scene, picking));
  }

  /** @param {Shape[]} from @param {Shape[]} to @param {number} started */
  #animate(from, to, started) {
    const fraction = (performance.now() - started) / ANIMATION_MS;
    this.#paint(fraction < 1 ? tween(from, to, ease(fraction)) : to);
    if (fraction < 1) this.#frame = requestAnimationFrame(() => this.#animate(from, to, started));
  }

  /** @param {Shape[]} shapes */
  #paint(shapes) {
    this.#shapes = shapes;
    const seen = shapes.filter(({ alpha }) => alpha !== 0);
    const svg = paintSvg(seen, this.box, darkMode.matches ? DARK : LIGHT, "");
    render(this.picture, h("div.picture", { svg, "aria-hidden": true }));
  }

  /**
   * The whole line can be clicked. The button on its weight is for the keyboard and for touch.
   * @param {Scene} scene @param {Picking} picking
   */
  #targetsOf({ geometry, labels, marks }, { edges, pick, pressed }) {
    const { left, top, right, bottom } = this.box;
    const [width, height] = [right - left, bottom - top];
    const lines = edges.map((edge) => {
      const points = sampled(geometry.routes.curve(edge)).map(({ x, y }) => `${x},${y}`);
      return h("polyline", { key: edge, points: points.join(" "), onclick: () => pick(edge) });
    });
    const places = edges.map((edge) => labels.get(edge) ?? { x: left, y: top });
    const buttons = edges.map((edge, index) =>
      button(null, () => pick(edge), {
        key: edge,
        class: "edge",
        "aria-label": describeEdge(this.map, marks, edge),
        "aria-pressed": pressed?.includes(edge),
        style: targetStyle(places[index], places.toSpliced(index, 1), this.box),
      }),
    );
    return [h("svg.lines", { viewBox: `${left} ${top} ${width} ${height}`, "aria-hidden": true }, lines), ...buttons];
  }
}
