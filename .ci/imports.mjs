// Holds the page's imports to its layers. Biome's rules on imports do not see those in JSDoc comments.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

/** Lowest first. A folder may import from itself and from those before it. */
const LAYERS = "geometry model layout replay marks session scene render interaction ui features".split(" ");
/** A relative path after `from`, `import` or `import(`, in code or in a comment. */
const IMPORT = /\b(?:from|import)[\s*(]*["'](\.\.?\/[^"']+)["']/g;

const root = process.argv[2] ?? "static/js";
const faults = [];
/** For each feature, the features that it imports, and one place where it does. */
const uses = new Map();

/** The entry files are above every layer, and an unknown folder is -1. */
const heightOf = (path) => (path.includes("/") ? LAYERS.indexOf(path.split("/")[0]) : LAYERS.length);
const featureOf = (path) => (path.startsWith("features/") ? path.split("/")[1] : null);

function checkFile(path) {
  if (heightOf(path) < 0) return faults.push(`${root}/${path}: its folder is not among the layers in .ci/imports.mjs`);
  const source = readFileSync(`${root}/${path}`, "utf8");
  for (const match of source.matchAll(IMPORT)) {
    const target = posix.join(posix.dirname(path), match[1]);
    const place = `${root}/${path}:${source.slice(0, match.index).split("\n").length}`;
    if (heightOf(target) > heightOf(path)) faults.push(`${place}: the import of ${target} points up`);
    const [user, used] = [featureOf(path), featureOf(target)];
    if (user && used && user !== used) uses.set(user, (uses.get(user) ?? new Map()).set(used, place));
  }
}

/** Follows the imports on from a trail of features. Each cycle is told once, from its first feature by name. */
function checkCycles(trail, places) {
  for (const [next, place] of uses.get(trail.at(-1)) ?? []) {
    const [longer, through] = [trail.concat(next), places.concat(place)];
    if (next === trail[0]) faults.push(`features in a cycle: ${longer.join(" → ")} (${through.join(", ")})`);
    else if (next > trail[0] && !trail.includes(next)) checkCycles(longer, through);
  }
}

for (const path of readdirSync(root, { recursive: true })) if (path.endsWith(".js")) checkFile(path);
for (const feature of uses.keys()) checkCycles([feature], []);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
