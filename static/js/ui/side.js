// The side panel's tabs. On a phone the panel is a sheet below the drawing, which can be pulled up.

import { graphOf } from "../model/graph.js";
import { hidesAnswer } from "../model/view.js";
import { button, iconButton } from "./controls.js";
import { byId, h, render } from "./dom.js";

/**
 * @import { TabGuide } from "../session/guide.js"
 * @import { Playback } from "../session/playback.js"
 * @import { State, Store } from "../session/store.js"
 * @import { Children } from "./dom.js"
 * @typedef {TabGuide & {label: string, view: () => Children, needs?: (state: State) => unknown[]}} Tab `needs` is
 *   what its view shows besides the graph, the problem, the view and the server's replies
 */

/** Milliseconds between sentences in a fast replay: nobody reads faster, and the drawing needs the time. */
const FAST_REPLAY_INTERVAL = 100;

/** @param {Store} store @param {Playback} playback @param {Tab[]} tabs */
export function mountSide(store, playback, tabs) {
  const [side, bar, panel] = [byId("side"), byId("tabs"), byId("panel")];
  store.set({ tabs });
  /** @param {State} state */
  const open = ({ view }) => tabs.find(({ id }) => id === view.tab) ?? tabs[0];

  /** @param {Tab} tab */
  function pick({ id }) {
    store.set({ playing: false });
    store.setView({ tab: id });
    panel.scrollTop = 0;
  }
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    // After a click the arrow keys go on stepping through the replay; they change tabs for those who tabbed here.
    if (side.dataset.clicked) return;
    const at = tabs.indexOf(open(store.state));
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1 + tabs.length, Home: 0, End: tabs.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    pick(tabs[next % tabs.length]);
    byId(`tab-${tabs[next % tabs.length].id}`).focus();
  }
  bar.onpointerup = () => Object.assign(side.dataset, { clicked: "yes" });
  bar.addEventListener("focusout", () => delete side.dataset.clicked);

  function renderBar() {
    const [current, raised] = [open(store.state), side.classList.contains("raised")];
    const buttons = tabs.map((tab) =>
      button(tab.label, () => pick(tab), {
        id: `tab-${tab.id}`,
        role: "tab",
        "aria-selected": tab === current,
        "aria-controls": "panel",
        tabindex: tab === current ? 0 : -1,
      }),
    );
    function toggle() {
      side.classList.toggle("raised");
      renderBar();
    }
    render(
      bar,
      h("div", { role: "tablist", "aria-label": "Panels", onkeydown }, buttons),
      iconButton(raised ? "down" : "up", raised ? "Lower the panel" : "Raise the panel", toggle, {
        class: "raise",
        key: "raise",
      }),
    );
    panel.setAttribute("aria-labelledby", `tab-${current.id}`);
    panel.dataset.tab = current.id;
  }
  store.watch((state) => [open(state)], renderBar);

  // Scrolling, even by nothing, lays the page out at once.
  let scrolled = false;
  panel.addEventListener("scroll", () => {
    scrolled = panel.scrollTop > 0;
  });
  store.watch(
    ({ view }) => [view.step, view.practice, view.check],
    () => scrolled && panel.scrollTo(0, 0),
  );

  let renderedAt = 0;
  function renderPanel() {
    const { state } = store;
    renderedAt = performance.now();
    const tab = open(state);
    const [hadFocus, field] = [panel.contains(document.activeElement), panel.querySelector("[data-takes-focus]")];
    const hidden = [
      h("p.muted", null, "This tab would show the answer, so it is hidden while you practise."),
      button("Stop practising", () => playback.setPractice(false)),
    ];
    render(panel, h("div.tab", { key: tab.id }, tab.revealsAnswer && hidesAnswer(state.view) ? hidden : tab.view()));
    // A control that has just been used may be gone, and the keyboard must not be left nowhere.
    const fresh = panel.querySelector("[data-takes-focus]");
    const lost = hadFocus && !panel.contains(document.activeElement);
    const next =
      fresh && fresh !== field && (lost || document.activeElement?.tagName === "CANVAS")
        ? fresh
        : lost && (panel.querySelector(".practice .row button:enabled") ?? panel);
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
  }
  store.watch(
    (state) => [
      graphOf(state.doc),
      state.doc.problem,
      state.doc.title,
      state.doc.note,
      state.doc.noteFor,
      state.view,
      state.solved,
      state.replies,
      state.fastReplay,
      ...(open(state).needs?.(state) ?? []),
    ],
    ({ fastReplay }) => {
      if (!fastReplay || performance.now() - renderedAt >= FAST_REPLAY_INTERVAL) renderPanel();
    },
  );
}
