// Runs before a page's own script in a static site, which has no server. It answers the page's requests: with a reply
// that `branchocracy site` stored if there is one, and otherwise with our Python code, in a worker.

import { readBoot } from "./session/boot.js";
import { Solver } from "./session/site/solver.js";
import { storedReply } from "./session/site/stored-replies.js";

/**
 * @import { Boot } from "./session/boot.js"
 * @import { RuntimeFiles } from "./session/site/worker.js"
 * @import { StoredReplies } from "./session/site/stored-replies.js"
 */

const boot = /** @type {Boot & {worker: string, runtime: RuntimeFiles, replies: StoredReplies}} */ (readBoot());

// A site does not know its own folder, so its pages have relative addresses. The editor changes the page's address,
// which would break them.
const base = new URL(boot.base, location.href);
for (const link of document.querySelectorAll("link")) link.setAttribute("href", link.href);
const layoutWorker = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=layout-worker]"));
layoutWorker.content = new URL(layoutWorker.content, location.href).href;
document.getElementById("boot")?.replaceChildren(JSON.stringify({ ...boot, base: base.pathname }));

// A worker from a blob is bound by the page's Content-Security-Policy. One from a file would have no policy at all.
const workerSource = new Blob([`import ${JSON.stringify(new URL(boot.worker, base))};`], { type: "text/javascript" });
const workerAddress = URL.createObjectURL(workerSource);
const solver = new Solver(() => {
  const worker = new Worker(workerAddress, { type: "module" });
  worker.postMessage({ base: base.href, files: boot.runtime, limits: JSON.stringify(boot.limits) });
  return worker;
});

// The solver is a large download, so it starts only when it is needed, or when a visitor seems about to edit.
addEventListener(
  "pointerdown",
  ({ target }) => {
    if (target instanceof Element && target.closest(".editor:not(.reading) :is(canvas, header)")) solver.start();
  },
  { capture: true },
);

/** Takes the place of `fetch` in session/server.js. @param {string} address @param {RequestInit} options */
async function branchocracySiteFetch(address, { body, signal }) {
  const { pathname, searchParams } = new URL(address, base);
  const route = pathname.slice(`${base.pathname}api/`.length);
  const request = { route, query: Object.fromEntries(searchParams), body: body ?? null };
  const stored = await storedReply(request, boot.replies, base, signal);
  return stored ? new Response(stored) : solver.ask(request, signal);
}

Object.assign(globalThis, { branchocracySiteFetch });
