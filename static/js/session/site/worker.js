// The Web Worker that runs our Python code with Pyodide in a static site. Its first message is a `Setup`, and each
// later one is a request. server/branchocracy/site/requests.py answers them.

import { fetchUnpacked } from "./files.js";
import { openSnapshots } from "./snapshots.js";

/**
 * @typedef {object} RuntimeFiles addresses relative to the site's base
 * @property {string} loader
 * @property {string} module Emscripten's JavaScript
 * @property {Record<string, string>} data by the name under which Pyodide fetches each
 * @property {string} packages our Python code and its dependencies
 * @property {number} bytes the size of `data` and `packages`
 * @typedef {{base: string, files: RuntimeFiles, limits: string}} Setup
 * @typedef {{route: string, query: Record<string, string>, body: BodyInit | null}} SolverRequest
 * @typedef {{kind: "progress", fraction: number}
 *   | {kind: "ready"}
 *   | {kind: "reply", status: number, type: string, body: Uint8Array<ArrayBuffer>}
 *   | {kind: "unreachable"}
 *   | {kind: "broken", message: string}} SolverMessage
 */

const PROGRESS_STEPS = 25;
const PACKAGES_FOLDER = "/packages";
const PYTHON_MODULE = "branchocracy.site.requests";

/** @param {SolverMessage} message */
const send = (message) => postMessage(message);

/** @param {string} what @param {unknown} error */
function reportBroken(what, error) {
  const cause = String(error instanceof Error ? error.message : error);
  // A Python traceback ends with the cause.
  send({ kind: "broken", message: `${what}: ${cause.trim().split("\n").at(-1)}` });
}

/** @param {unknown} error */
const reportFailedStart = (error) => reportBroken("The solver could not start in this browser", error);

/** @param {Setup} setup */
async function download({ base, files }) {
  let [received, reported] = [0, 0];
  /** @param {number} count */
  function onBytes(count) {
    received += count;
    const step = Math.min(Math.floor((PROGRESS_STEPS * received) / files.bytes), PROGRESS_STEPS - 1);
    if (step > reported) send({ kind: "progress", fraction: step / PROGRESS_STEPS });
    reported = step;
  }
  /** @param {string} path */
  const unpacked = (path) => fetchUnpacked(new URL(path, base), { onBytes });
  const [loader, module, packages, ...data] = await Promise.all([
    import(new URL(files.loader, base).href),
    import(new URL(files.module, base).href),
    unpacked(files.packages),
    ...Object.values(files.data).map(unpacked),
  ]);
  send({ kind: "progress", fraction: 1 });
  return { loader, module, packages, data: new Map(Object.keys(files.data).map((name, at) => [name, data[at]])) };
}

/**
 * server/branchocracy/site/packages.py describes the archive.
 * @param {any} fileSystem Emscripten's @param {Uint8Array} archive
 */
function install(fileSystem, archive) {
  let start = archive.indexOf("\n".charCodeAt(0)) + 1;
  for (const [name, size] of JSON.parse(new TextDecoder().decode(archive.subarray(0, start)))) {
    const path = `${PACKAGES_FOLDER}/${name}`;
    fileSystem.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fileSystem.writeFile(path, archive.subarray(start, start + size));
    start += size;
  }
}

/** @param {Setup} setup @param {Awaited<ReturnType<typeof download>>} downloaded */
async function startPython({ base, files }, { loader, module, packages, data }) {
  // Pyodide gets its files from memory. So it does not depend on the server's media types, and can fetch nothing else.
  globalThis.fetch = async (address) => {
    const file = data.get(String(address).slice(base.length));
    return new Response(file, { status: file ? 200 : 404, headers: { "Content-Type": "application/wasm" } });
  };
  // If this fails, Pyodide only logs a warning, and then waits for ever.
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (source, imports) => {
    const instance = instantiate(source, imports);
    instance.catch(reportFailedStart);
    return instance;
  };
  const options = {
    indexURL: base,
    createPyodideModule: module.default,
    env: { PYTHONPATH: PACKAGES_FOLDER },
    fsInit: (/** @type {unknown} */ fileSystem) => install(fileSystem, packages),
  };
  // Pyodide's snapshots are experimental. Its version is pinned, and we do without them if they fail.
  const { saved, save } = await openSnapshots(base, `${files.module} ${files.packages}`);
  let pyodide = saved && (await loader.loadPyodide({ ...options, _loadSnapshot: saved }).catch(() => null));
  if (!pyodide) {
    pyodide = await loader.loadPyodide({ ...options, _makeSnapshot: true });
    pyodide.runPython(`import ${PYTHON_MODULE}`);
    save(() => pyodide.makeMemorySnapshot());
  }
  data.clear();
  return pyodide.pyimport(PYTHON_MODULE).respond;
}

/** @param {Function} respond @param {SolverRequest} request @param {string} limits */
async function answer(respond, { route, query, body }, limits) {
  const bytes = body === null ? undefined : new Uint8Array(await new Response(body).arrayBuffer());
  const result = respond(route, JSON.stringify(query), bytes, limits);
  const [status, type, reply] = result.toJs();
  result.destroy();
  send({ kind: "reply", status, type, body: reply });
}

/** @param {Setup} setup */
async function serve(setup) {
  if (typeof WebAssembly === "undefined") throw new Error("WebAssembly is switched off.");
  const downloaded = await download(setup).catch(() => null);
  if (!downloaded) return send({ kind: "unreachable" });
  const respond = await startPython(setup, downloaded);
  addEventListener("message", ({ data }) =>
    answer(respond, data, setup.limits).catch((error) => reportBroken("The solver stopped", error)),
  );
  send({ kind: "ready" });
}

addEventListener("message", ({ data }) => serve(data).catch(reportFailedStart), { once: true });
