// Shared by the topics that are about roots other than the prescribed one.

import { button } from "../../ui/controls.js";

/**
 * @import { Commands } from "../../interaction/commands.js"
 * @import { State } from "../../session/store.js"
 */

/** What the totals for every root and every size depend on. Picking a root or a size must not send a new request. @param {State} state */
export function rootless({ doc: { problem } }) {
  return [problem.objective, problem.reachable, problem.single_child];
}

/** @param {Commands} commands */
export function untieFromRoot({ store, editor }) {
  const { reachable, single_child } = store.state.doc.problem;
  return (
    (reachable || single_child) &&
    button("Switch that option off", () => editor.setProblem({ reachable: false, single_child: false }))
  );
}
