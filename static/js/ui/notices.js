// Messages and running tasks, shown over the drawing. Plain notices disappear after a while; warnings stay until
// closed.

import { button, iconButton, progress } from "./controls.js";
import { byId, h, render } from "./dom.js";

/** @import { Notice, Store } from "../session/store.js" */

const DISPLAY_MS = 6000;

/** @param {Store} store */
export function mountNotices(store) {
  const area = byId("notices");
  /** @type {WeakSet<Notice>} */
  const timed = new WeakSet();
  /** @param {Notice} notice */
  function expire(notice) {
    if (area.matches(":hover, :focus-within")) setTimeout(expire, DISPLAY_MS / 2, notice);
    else if (store.state.notices.includes(notice)) store.dismiss(notice.topic);
  }
  store.watch(
    ({ notices, tasks }) => [notices, tasks],
    ({ notices, tasks }) => {
      for (const notice of notices) {
        if (!notice.tone && !timed.has(notice)) setTimeout(expire, DISPLAY_MS, notice);
        timed.add(notice);
      }
      const cards = notices.map(({ topic, text, tone, actions = [] }) =>
        h(
          "div.notice",
          { key: topic, class: tone, role: tone ? "alert" : "status" },
          h("span", null, text),
          actions.map(({ label, run }) =>
            button(label, () => {
              if (!tone) store.dismiss(topic);
              run();
            }),
          ),
          iconButton("close", "Dismiss", () => store.dismiss(topic)),
        ),
      );
      render(
        area,
        cards,
        tasks.map(({ kind, label, fraction, controller }) =>
          h(
            "div.notice.task",
            { key: kind, role: "status" },
            progress(label, () => controller.abort(), fraction),
          ),
        ),
      );
    },
  );
}
