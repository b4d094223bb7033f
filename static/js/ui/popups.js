// Things that open over the page: popovers, menus and dialogs. One popover is open at a time.

import { clamp } from "../geometry/plane.js";
import { iconButton } from "./controls.js";
import { h, render } from "./dom.js";

/**
 * @import { Children } from "./dom.js"
 * @typedef {HTMLElement | AnchorPoint} Anchor a button, or a point in the window
 * @typedef {{x: number, y: number, above?: boolean}} AnchorPoint the popover hangs below it, unless `above`
 * @typedef {{label: Children, run: () => void, hint?: string, disabled?: boolean}} MenuItem
 * @typedef {{element: HTMLElement, show: (...children: Children[]) => void, close: () => void}} Popup
 */

const MARGIN = 8;
/** @type {(Popup & {anchor: Anchor}) | null} */
let current = null;

/**
 * Null if the anchor's popover was open: its button closes it again.
 * @param {Anchor} anchor
 * @param {string} role
 * @param {string} label
 * @returns {Popup | null}
 */
export function openPopover(anchor, role, label) {
  const again = current?.anchor === anchor;
  current?.close();
  if (again) return null;
  const opener = anchor instanceof HTMLElement ? anchor : document.activeElement;
  const element = Object.assign(document.createElement("div"), {
    className: `popover ${role}`,
    role,
    ariaLabel: label,
    tabIndex: -1,
  });
  const listeners = new AbortController();
  const { signal } = listeners;

  function close() {
    if (signal.aborted) return;
    listeners.abort();
    current = null;
    if (anchor instanceof HTMLElement) anchor.ariaExpanded = "false";
    if (element.contains(document.activeElement) && opener instanceof HTMLElement) opener.focus();
    element.remove();
  }
  /** @param {Event} event */
  function closeIfOutside({ target }) {
    if (
      target instanceof Node &&
      !element.contains(target) &&
      !(anchor instanceof HTMLElement && anchor.contains(target))
    )
      close();
  }
  /** @param {Children[]} children */
  function show(...children) {
    render(element, ...children);
    const { offsetWidth: width, offsetHeight: height } = element;
    const box = anchor instanceof HTMLElement ? anchor.getBoundingClientRect() : null;
    const above = box && box.bottom + 6 + height > innerHeight && box.top > height + 6;
    const at = box
      ? { x: box.left, y: above ? box.top - height - 6 : box.bottom + 6 }
      : /** @type {AnchorPoint} */ (anchor);
    element.style.left = `${clamp(at.x, MARGIN, innerWidth - width - MARGIN)}px`;
    element.style.top = `${clamp("above" in at && at.above ? at.y - height : at.y, MARGIN, innerHeight - height - MARGIN)}px`;
  }

  document.addEventListener("pointerdown", closeIfOutside, { signal, capture: true });
  document.addEventListener("focusin", closeIfOutside, { signal });
  document.addEventListener("keydown", (event) => event.key === "Escape" && close(), { signal });
  addEventListener("resize", () => element.isConnected && role === "menu" && close(), { signal });
  if (role === "menu") element.oncontextmenu = (event) => event.preventDefault();
  if (anchor instanceof HTMLElement) anchor.ariaExpanded = "true";
  (document.querySelector("main") ?? document.body).append(element);
  element.focus({ preventScroll: true });
  current = { element, show, close, anchor };
  return current;
}

/**
 * @param {Anchor} anchor
 * @param {string} label
 * @param {(MenuItem | "" | false)[]} entries "" is a dividing line
 */
export function openMenu(anchor, label, entries) {
  const menu = openPopover(anchor, "menu", label);
  if (!menu) return;
  menu.show(
    entries.map((entry) => {
      if (entry === "") return h("hr");
      if (!entry) return null;
      const onclick = () => {
        menu.close();
        entry.run();
      };
      return h(
        "button",
        { role: "menuitem", tabindex: -1, disabled: entry.disabled, onclick },
        entry.label,
        entry.hint && h("kbd", { "aria-hidden": true }, entry.hint),
      );
    }),
  );
  const items = /** @type {HTMLElement[]} */ ([...menu.element.querySelectorAll("button:enabled")]);
  items[0]?.focus();
  menu.element.onkeydown = (event) => {
    if (event.key === "Tab") return menu.close();
    const at = items.indexOf(/** @type {HTMLElement} */ (document.activeElement));
    const next = { ArrowDown: at + 1, ArrowRight: at + 1, ArrowUp: at - 1, ArrowLeft: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next % items.length)?.focus();
  };
}

/**
 * @param {string} title @param {string} className
 * @param {{hasInput?: boolean}} options with input, a click beside the dialog does not close it and lose what was typed
 * @returns {Popup}
 */
export function openDialog(title, className, { hasInput = false } = {}) {
  const element = Object.assign(document.createElement("dialog"), { className, ariaLabel: title });
  const close = () => element.close();
  /** @param {Children[]} children */
  const show = (...children) =>
    render(
      element,
      h("div.dialog-head", null, h("h2", null, title), iconButton("close", "Close", close)),
      h("div.dialog-body", { tabindex: 0 }, ...children),
    );
  element.onclose = () => element.remove();
  // Not `onpointerdown`: returning false there cancels the press, and no field could be clicked into.
  if (!hasInput) element.addEventListener("pointerdown", (event) => event.target === element && close());
  document.body.append(element);
  show();
  element.showModal();
  return { element, show, close };
}
