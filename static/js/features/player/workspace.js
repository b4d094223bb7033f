// The panels that the editor and the view-only player have in common.

import { mountNotices } from "../../ui/notices.js";
import { proofView } from "../proof/proof.js";
import { mountLegend } from "./legend.js";
import { mountPlayer } from "./player.js";
import { mountSpeech } from "./speech.js";
import { stepsView } from "./steps.js";
/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 * @import { Tab } from "../../ui/side.js"
 */

/** @param {Store} store @param {Playback} playback */
export function mountWorkspace(store, playback) {
  mountPlayer(store, playback);
  mountLegend(store);
  mountNotices(store);
  mountSpeech(store);
  store.watch(
    ({ doc }) => [doc.title],
    ({ doc }) => {
      document.title = doc.title ? `${doc.title} · Branchocracy` : "Branchocracy";
    },
  );
}

/**
 * @param {Store} store @param {Playback} playback
 * @param {(() => void) | null} newExercise @param {((forest: boolean) => void) | null} exportLp
 * @returns {Tab[]}
 */
export function replayTabs(store, playback, newExercise, exportLp) {
  return [
    {
      id: "steps",
      label: "Steps",
      view: () => stepsView(store, playback, newExercise),
      needs: ({ quiz, note }) => [quiz, note],
    },
    {
      id: "proof",
      label: "Proof",
      tells: true,
      view: () => proofView(store, exportLp),
      needs: ({ hover, selection }) => [hover, selection],
    },
  ];
}
