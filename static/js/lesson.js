// The lesson's entry point: asks the server to solve each map, then mounts the parts.

import { loadMaps } from "./features/lesson/maps.js";
import { mountPart } from "./features/lesson/part.js";
import { bound } from "./features/lesson/parts/bound.js";
import { cheapestWays } from "./features/lesson/parts/cheapest.js";
import { contracting } from "./features/lesson/parts/contracting.js";
import { discount } from "./features/lesson/parts/discount.js";
import { expanding } from "./features/lesson/parts/expanding.js";
import { nesting } from "./features/lesson/parts/nesting.js";
import { buildingPipes } from "./features/lesson/parts/pipes.js";
import { fromJson } from "./model/document.js";
import { encodeLink } from "./model/link.js";
import { DEFAULT_VIEW } from "./model/view.js";
import { readBoot } from "./session/boot.js";
import { Server, ServerError, withRetries } from "./session/server.js";
import { byId, h, render } from "./ui/dom.js";

/**
 * @import { Doc } from "./model/document.js"
 * @import { View } from "./model/view.js"
 */

/** A static site has a few exercises ready. @type {{base: string, exerciseSeeds?: number}} */
const { base, exerciseSeeds = 9999 } = readBoot();
const server = new Server(base);

/** @param {string} text */
const warn = (text) => render(byId("trouble"), h("p.callout.warning", null, text));

/** @template T @param {() => Promise<T>} ask */
async function retryWhileBusy(ask) {
  const delayed = (/** @type {ServerError} */ { message }) =>
    warn(`${message} The lesson needs the server. Trying again…`);
  const reply = await withRetries(ask, new AbortController().signal, delayed);
  render(byId("trouble"));
  return reply;
}

/** @param {Doc} doc @param {Partial<View>} view */
const inEditor = async (doc, view) => `${base}#${await encodeLink(doc, { ...DEFAULT_VIEW, ...view })}`;

try {
  const { hills, valley, marsh } = await retryWhileBusy(() => loadMaps(server));
  mountPart(byId("wire"), hills, buildingPipes(hills));
  mountPart(byId("choose"), valley, cheapestWays(valley));
  mountPart(byId("subtract"), valley, discount(valley));
  mountPart(byId("contract"), valley, contracting(valley));
  mountPart(byId("expand"), valley, expanding(valley));
  mountPart(byId("prove"), valley, bound(valley, await inEditor(valley.doc, { tab: "proof" })));
  mountPart(byId("nest"), marsh, nesting(marsh));
  // The browser scrolled there before the maps were rendered, which has moved the target.
  document.querySelector(":target")?.scrollIntoView();

  const seed = 1 + Math.floor(Math.random() * exerciseSeeds);
  const exercise = await retryWhileBusy(() => server.json("exercise", { seed }));
  const checking = { practice: true, check: true, step: 0 };
  byId("exercise").setAttribute("href", await inEditor(fromJson(exercise.document), checking));
} catch (error) {
  if (!(error instanceof ServerError)) throw error;
  warn(`The server refused a request that the lesson needs. ${error.message}`);
}
