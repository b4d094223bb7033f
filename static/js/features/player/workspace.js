// The panels that the editor and the view-only player have in common.

import { mountNotices } from "../../ui/notices.js";
import { mountLegend } from "./legend.js";
import { mountPlayer } from "./player.js";
import { mountScreenReader } from "./screen-reader.js";
/**
 * @import { Playback } from "../../session/playback.js"
 * @import { Store } from "../../session/store.js"
 */

/** @param {Store} store @param {Playback} playback */
export function mountWorkspace(store, playback) {
  mountPlayer(store, playback);
  mountLegend(store);
  mountNotices(store);
  mountScreenReader(store);
  store.watch(
    ({ doc }) => [doc.title],
    ({ doc }) => {
      document.title = doc.title ? `${doc.title} · Branchocracy` : "Branchocracy";
    },
  );
}
