// A link's QR code on the whole screen, for a projector. Where full screen is refused, it fills the window.

import { iconButton } from "../../ui/controls.js";
import { h, render } from "../../ui/dom.js";

/** @import { SharedLink } from "./shared-link.js" */

/** @param {SharedLink} link @param {HTMLElement} parent the code closes when this is removed */
export function openLargeCode(link, parent = document.body) {
  const dialog = Object.assign(document.createElement("dialog"), {
    className: "large-code",
    ariaLabel: "Scan to open",
  });
  // A dialog itself may not go full screen.
  const screen = document.createElement("div");
  const opener = document.activeElement;
  link.onchange = () =>
    render(
      screen,
      iconButton("close", "Close", () => dialog.close(), { class: "framed" }),
      h("div.code", null, link.codeView()),
      link.isShort && h("p.address", null, link.address.replace(/^http:\/\//, "")),
      h(
        "div.row",
        null,
        h("p", null, link.description),
        link.lengthView((short) => link.choose(short)),
      ),
    );
  // A presentation behind the code must stay at the step that the code opens.
  dialog.onkeydown = (event) => event.stopPropagation();
  screen.onfullscreenchange = () => document.fullscreenElement || dialog.close();
  dialog.onclose = async () => {
    if (document.fullscreenElement === screen) await document.exitFullscreen().catch(() => {});
    dialog.remove();
    if (opener instanceof HTMLElement) opener.focus();
  };
  dialog.append(screen);
  parent.append(dialog);
  link.onchange();
  dialog.showModal();
  if (!link.address) link.chooseKnown();
  if (!document.fullscreenElement) screen.requestFullscreen?.().catch(() => {});
}
