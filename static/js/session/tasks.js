// One-off work that may take a while: it shows progress, can be cancelled, and reports its own failure.

import { persist, ServerError } from "./server.js";
/**
 * @import { Store } from "./store.js"
 * @typedef {object} Task
 * @property {AbortSignal} signal
 * @property {(share: number) => void} progress
 * @property {<T>(ask: () => Promise<T>) => Promise<T>} patiently waits out a busy server
 */

/** A failure whose message is for the person at the page. */
export class TaskError extends Error {}

/**
 * Starting a task cancels the one before.
 * @param {Store} store @param {string} label @param {string} failure how a failure's message begins
 * @param {(task: Task) => Promise<void>} work
 */
export async function runTask(store, label, failure, work) {
  store.state.task?.cancel();
  store.dismiss("task");
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = () => controller.abort();
  /** @param {{label?: string, share?: number}} details */
  const show = (details) => store.set({ task: { label, cancel, ...details } });
  /** @param {ServerError} error */
  function waitIfBusy(error) {
    if (error.status !== "busy") throw error;
    show({ label: `${error.message} Waiting for a turn…` });
  }
  show({});
  try {
    await work({ signal, progress: (share) => show({ share }), patiently: (ask) => persist(ask, signal, waitIfBusy) });
  } catch (error) {
    if (signal.aborted) return;
    if (!(error instanceof ServerError || error instanceof TaskError)) throw error;
    store.warn("task", `${failure} ${error.message}`);
  } finally {
    if (store.state.task?.cancel === cancel) store.set({ task: null });
  }
}
