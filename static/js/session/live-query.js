import { ServerError, withRetries } from "./server.js";
/** @import { Result } from "./store.js" */

/**
 * A request that can be repeated. Asking again aborts the earlier request, so a late reply is never used.
 * @template T
 */
export class LiveQuery {
  #controller = new AbortController();
  /** @type {T | null} */
  #value = null;

  /** @param {(result: Result<T>, error?: ServerError) => void} report */
  constructor(report) {
    this.report = report;
  }

  stop() {
    this.#controller.abort();
  }

  /** Stops, and forgets the last value too, for when it would mislead even as a placeholder. */
  reset() {
    this.stop();
    this.#value = null;
    this.report({ status: "pending", value: null });
  }

  /** @param {(signal: AbortSignal) => Promise<T>} request */
  async ask(request) {
    this.stop();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const cancel = () => {
      this.stop();
      this.report({ status: "cancelled", value: null, message: "Cancelled.", retry: () => this.ask(request) });
    };
    /** A static site reports how far its solver has loaded. @param {Event} [event] */
    const showPending = (event) => {
      const loading = event instanceof CustomEvent ? event.detail : {};
      this.report({ status: "pending", value: this.#value, cancel, ...loading });
    };
    /** @param {ServerError} error */
    const explain = (error) => {
      signal.removeEventListener("progress", showPending);
      this.#value = null;
      this.report({ status: error.status, value: null, message: error.message, cancel }, error);
    };
    signal.addEventListener("progress", showPending);
    showPending();
    try {
      const value = await withRetries(() => request(signal), signal, explain);
      if (signal.aborted) return;
      this.#value = value;
      this.report({ status: "ready", value });
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof ServerError)) throw error;
      explain(error);
    }
  }
}
