// The page's side of the worker that runs Python in a static site: it queues requests, and stops cancelled work.

/**
 * @import { SolverMessage, SolverRequest } from "./worker.js"
 * @typedef {object} Job
 * @property {SolverRequest} request
 * @property {AbortSignal | null} [signal]
 * @property {(response: Response) => void} resolve
 * @property {(error: unknown) => void} reject
 */

/**
 * Only ending the worker stops Python, and every edit cancels a request. So a cancelled job may run for this long in
 * all, which is about what a restart costs.
 */
const MAX_CANCELLED_MS = 2000;

export class Solver {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {{job: Job, since: number} | null} */
  #running = null;
  #ready = false;
  /** How much of the runtime has been downloaded, from 0 to 1. */
  #downloaded = 0;

  /** @param {() => Worker} createWorker */
  constructor(createWorker) {
    this.createWorker = createWorker;
  }

  start() {
    if (this.#worker) return;
    this.#worker = this.createWorker();
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = () => this.#receive({ kind: "unreachable" });
  }

  /**
   * Behaves like `fetch`. While the request waits for Python, its signal gets "progress" events.
   * @param {SolverRequest} request @param {AbortSignal | null} [signal] @returns {Promise<Response>}
   */
  ask(request, signal) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const job = { request, signal, resolve, reject };
      signal?.addEventListener("abort", () => this.#cancel(job));
      this.start();
      this.#waiting.push(job);
      if (!this.#ready) this.#reportProgress();
      this.#runNext();
    });
  }

  /** @param {SolverMessage} message */
  #receive(message) {
    if (message.kind === "progress") {
      this.#downloaded = message.fraction;
      this.#reportProgress();
    } else if (message.kind === "ready") {
      this.#ready = true;
      this.#reportProgress();
      this.#runNext();
    } else if (message.kind === "reply") {
      const { status, type, body } = message;
      this.#running?.job.resolve(new Response(body, { status, headers: { "Content-Type": type } }));
      this.#running = null;
      this.#runNext();
    } else {
      // If one request broke the worker, the others get a new one. If the worker never started, they all fail.
      for (const job of this.#running ? [this.#running.job] : this.#waiting.splice(0)) {
        if (message.kind === "unreachable") job.reject(new Error("The solver could not be downloaded."));
        else job.resolve(new Response(JSON.stringify({ error: { message: message.message } }), { status: 500 }));
      }
      this.#stop();
      if (this.#waiting.length) this.start();
    }
  }

  #runNext() {
    const job = this.#ready && !this.#running && this.#waiting.shift();
    if (!job) return;
    this.#running = { job, since: performance.now() };
    this.#worker?.postMessage(job.request);
  }

  /** @param {Job} job */
  #cancel(job) {
    job.reject(job.signal?.reason);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    const running = this.#running;
    if (running?.job !== job) return;
    const restart = () => {
      if (this.#running !== running) return;
      this.#stop();
      this.start();
      this.#reportProgress();
    };
    setTimeout(restart, running.since + MAX_CANCELLED_MS - performance.now());
  }

  #stop() {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = this.#running = null;
    this.#ready = false;
    this.#downloaded = 0;
  }

  #reportProgress() {
    const fraction = this.#downloaded;
    const starting = fraction < 1 ? { message: "Loading the solver…", fraction } : { message: "Starting the solver…" };
    const detail = this.#ready ? {} : starting;
    for (const { signal } of this.#waiting) signal?.dispatchEvent(new CustomEvent("progress", { detail }));
  }
}
