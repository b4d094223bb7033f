// One-off work that may be slow. A task shows progress, can be cancelled, and reports its own failure.

import { persist, ServerError } from "./server.js";
/**
 * @import { Running, Store } from "./store.js"
 * @typedef {object} Task
 * @property {AbortSignal} signal
 * @property {(share: number) => void} progress
 * @property {<T>(ask: () => Promise<T>) => Promise<T>} patiently retries until the server has time
 * @typedef {object} Plan
 * @property {string} kind a new task aborts a running task of the same kind; other kinds keep running
 * @property {string} label
 * @property {string} failure how a failure's message begins
 * @typedef {"done" | "failed" | "cancelled" | "displaced"} Outcome
 */

/** A failure whose message is shown to the user. */
export class TaskError extends Error {}

const DISPLACED = new DOMException("Something else took this task's place.", "AbortError");

/** @param {Store} store @param {string[]} kinds */
export function displaceTasks(store, ...kinds) {
  for (const { kind, controller } of store.state.tasks) if (kinds.includes(kind)) controller.abort(DISPLACED);
}

/** @param {Store} store @param {Plan} plan @param {(task: Task) => Promise<void>} work @returns {Promise<Outcome>} */
export async function runTask(store, { kind, label, failure }, work) {
  displaceTasks(store, kind);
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
    show({ label: `${error.message} Waiting for a turn…` });
  }
  store.set({ tasks: [...store.state.tasks, { kind, label, controller }] });
  try {
    await work({ signal, progress: (share) => show({ share }), patiently: (ask) => persist(ask, signal, waitIfBusy) });
    return "done";
  } catch (error) {
    if (signal.aborted) return signal.reason === DISPLACED ? "displaced" : "cancelled";
    if (!(error instanceof ServerError || error instanceof TaskError)) throw error;
    store.warn(kind, `${failure} ${error.message}`);
    return "failed";
  } finally {
    store.set({ tasks: store.state.tasks.filter((task) => task.controller !== controller) });
  }
}
