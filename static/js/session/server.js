// Sends requests to the server, and tells apart the ways in which they can fail.

import { problemToJson } from "../model/document.js";
import { memo } from "../model/memo.js";
/**
 * @import { Problem } from "../model/document.js"
 * @import { Graph } from "../model/graph.js"
 * @typedef {Record<string, string | number | null | undefined>} Query
 */

export class ServerError extends Error {
  /**
   * @param {"refused" | "offline" | "busy"} status
   * @param {string} message
   * @param {{line?: number, wait?: number}} details
   */
  constructor(status, message, { line, wait } = {}) {
    super(message);
    this.status = status;
    this.line = line;
    /** Milliseconds to wait before retrying, from the Retry-After header. */
    this.wait = wait;
  }
}

/** A static site has no server. There, site.js has set this function, which answers the same requests. */
const siteFetch = Reflect.get(globalThis, "branchocracySiteFetch");
const OFFLINE = siteFetch ? "The solver could not be downloaded." : "The server cannot be reached.";

export class Server {
  /** @param {string} base the editor's own path, which a proxy may have prefixed */
  constructor(base) {
    this.base = base;
  }

  /**
   * A POST if there is a body.
   * @template T
   * @param {(response: Response) => Promise<T>} read
   * @param {string} route @param {Query} query @param {BodyInit} [body] @param {AbortSignal} [signal]
   */
  async #request(read, route, query, body, signal) {
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      value === null || value === undefined ? [] : [[name, String(value)]],
    );
    const url = `${this.base}api/${route}${pairs.length ? `?${new URLSearchParams(pairs)}` : ""}`;
    try {
      const response = await (siteFetch ?? fetch)(url, { method: body === undefined ? "GET" : "POST", body, signal });
      if (!response.ok) throw await failure(response);
      return await read(response);
    } catch (error) {
      throw error instanceof ServerError || signal?.aborted ? error : new ServerError("offline", OFFLINE);
    }
  }

  /** @param {string} route @param {Query} query @param {BodyInit} [body] @param {AbortSignal} [signal] */
  blob(route, query, body, signal) {
    return this.#request((response) => response.blob(), route, query, body, signal);
  }

  /**
   * @param {string} route @param {Query} query @param {BodyInit} [body] @param {AbortSignal} [signal]
   * @returns {Promise<any>}
   */
  async json(route, query, body, signal) {
    const reply = await this.#request((response) => response.json(), route, query, body, signal);
    if (!reply) throw new ServerError("offline", OFFLINE);
    if (reply.error) throw new ServerError("refused", reply.error.message, { line: reply.error.line });
    return reply;
  }
}

/** @param {Response} response */
async function failure(response) {
  const error = await response.json().then(
    (reply) => reply.error,
    () => null,
  );
  const retryAfter = response.headers.get("Retry-After");
  if (retryAfter) {
    const wait = Number(retryAfter) * 1000 || Date.parse(retryAfter) - Date.now() || 0;
    return new ServerError("busy", "The server is busy with other large graphs.", { wait: Math.max(wait, 500) });
  }
  if (error?.message) return new ServerError("refused", error.message, { line: error.line });
  if (response.status >= 500) return new ServerError("offline", OFFLINE);
  const cause = response.status === 413 ? "This is larger than the server accepts" : "The server refused this";
  return new ServerError("refused", `${cause} (status ${response.status}).`);
}

const graphJson = memo((/** @type {Graph} */ { names, edges }) =>
  JSON.stringify({ nodes: names.map((id) => ({ id })), edges }),
);

/**
 * The document without its positions and appearance, which no answer depends on.
 * @param {Graph} graph @param {Problem} problem @param {number[]} [edges] the positions of the edges that are asked about
 */
export function questionBody(graph, problem, edges) {
  const asked = edges ? `,"edges":[${edges}]` : "";
  return `{"version":1,"graph":${graphJson(graph)},"problem":${JSON.stringify(problemToJson(problem))}${asked}}`;
}

/** @param {number} milliseconds @param {AbortSignal} signal @returns {Promise<void>} */
export function pause(milliseconds, signal) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/**
 * Retries until the server answers or refuses. If the server is busy, waits for as long as it asks.
 * @template T
 * @param {() => Promise<T>} ask @param {AbortSignal} signal
 * @param {(error: ServerError) => void} onDelay may throw, to give up
 */
export async function withRetries(ask, signal, onDelay) {
  for (let backoff = 500; ; backoff = Math.min(backoff * 1.5, 3000)) {
    try {
      const value = await ask();
      signal.throwIfAborted();
      return value;
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof ServerError) || error.status === "refused") throw error;
      onDelay(error);
      await pause(error.wait ?? backoff, signal);
    }
  }
}
