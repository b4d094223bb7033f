// One-off work that may be slow. A task shows progress, can be cancelled, and reports its own failure.

import { ServerError, withRetries } from "./server.js";
/**
 * @import { Running, Store } from "./store.js"
 * @typedef {object} Task
 * @property {AbortSignal} signal
 * @property {(fraction: number) => void} progress
 * @property {<T>(ask: () => Promise<T>) => Promise<T>} retryWhileBusy retries until the server has time
 * @typedef {object} TaskDescription
 * @property {string} kind a new task aborts a running task of the same kind; other kinds keep running
 * @property {string} label
 * @property {string} failure how a failure's message begins
 * @typedef {"done" | "failed" | "cancelled" | "superseded"} Outcome
 */

/** A failure whose message is shown to the user. */
export class TaskError extends Error {}

const SUPERSEDED = new DOMException("Something else took this task's place.", "AbortError");

/** @param {Store} store @param {string[]} kinds */
export function supersedeTasks(store, ...kinds) {
  for (const { kind, controller } of store.state.tasks) if (kinds.includes(kind)) controller.abort(SUPERSEDED);
}

/**
 * @param {Store} store
 * @param {TaskDescription} description
 * @param {(task: Task) => Promise<void>} work
 * @returns {Promise<Outcome>}
 */
export async function runTask(store, { kind, label, failure }, work) {
  supersedeTasks(store, kind);
  store.dismiss(kind);
  const controller = new AbortController();
  const { signal } = controller;
  /** @param {Partial<Running>} details */
  function show(details) {
    const shown = { kind, label, controller, ...details };
    store.set({ tasks: store.state.tasks.map((task) => (task.controller === controller ? shown : task)) });
  }
  /** @param {ServerError} error */
  function waitIfBusy(error) {
    if (error.status !== "busy") throw error;
    show({ label: `${error.message} Waiting…` });
  }
  // A static site reports how far its solver has loaded.
  signal.addEventListener("progress", (event) => {
    const { message = label, fraction } = /** @type {CustomEvent} */ (event).detail;
    show({ label: message, fraction });
  });
  store.set({ tasks: [...store.state.tasks, { kind, label, controller }] });
  try {
    await work({
      signal,
      progress: (fraction) => show({ fraction }),
      retryWhileBusy: (ask) => withRetries(ask, signal, waitIfBusy),
    });
    return "done";
  } catch (error) {
    if (signal.aborted) return signal.reason === SUPERSEDED ? "superseded" : "cancelled";
    if (!(error instanceof ServerError || error instanceof TaskError)) throw error;
    store.warn(kind, `${failure} ${error.message}`);
    return "failed";
  } finally {
    store.set({ tasks: store.state.tasks.filter((task) => task.controller !== controller) });
  }
}
