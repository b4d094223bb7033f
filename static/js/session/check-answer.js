// "Check my answer": the edges that the student has picked, and the server's verdict on them.

import { toggled } from "../model/edits.js";
import { hidesAnswer, isChecking } from "../model/view.js";
import { fresh } from "./derived.js";
import { ReactiveRequest } from "./reactive-request.js";
/**
 * @import { Checked } from "../replay/types.js"
 * @import { Server } from "./server.js"
 * @import { Attempt, State, Store } from "./store.js"
 */

/** @type {ReactiveRequest<Checked>} */
export const checkRequest = new ReactiveRequest(
  ({ doc, attempt }) => [doc.problem, attempt.picked, attempt.asked],
  (post, { attempt }) => post("check", { hint: attempt.asked === "hint" ? 1 : null }, { edges: attempt.picked }),
);

/** A page that never calls this offers no check. @param {Store} store @param {Server} server */
export function keepChecked(store, server) {
  store.set({ canCheck: true });
  checkRequest.keep(store, server, ({ view, attempt }) => isChecking(view) && attempt.asked !== null);
}

/** The verdict on the currently picked edges. It is kept while its hint is loading. @param {State} state */
export function checkedOf(state) {
  const result = checkRequest.result(state);
  if (!isChecking(state.view) || !state.attempt.asked) return null;
  return result.status === "pending" && state.attempt.asked === "hint" ? result.value : fresh(result);
}

/** Whether the total is hidden, because the student has not found it yet. @param {State} state */
export function hidesTotal(state) {
  return hidesAnswer(state.view) && checkedOf(state)?.status !== "optimal";
}

/** @param {Store} store @param {Partial<Attempt>} changes */
export function setAttempt(store, changes) {
  store.set({ attempt: { ...store.state.attempt, ...changes } });
}

/** @param {Store} store @param {number} edge */
export function toggleInAttempt(store, edge) {
  const { picked, earlier } = store.state.attempt;
  setAttempt(store, {
    picked: toggled(new Set(picked), new Set([edge])),
    asked: null,
    earlier: checkedOf(store.state) ?? earlier,
  });
}
