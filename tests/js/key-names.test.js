import assert from "node:assert/strict";
import { test } from "node:test";
import { shortcutOf } from "../../static/js/ui/key-names.js";

const [CTRL, SHIFT] = [{ ctrlKey: true }, { shiftKey: true }];
const LAYOUTS = {
  Russian: [
    ["я", "KeyZ", CTRL, "Ctrl+z"],
    ["Я", "KeyZ", { metaKey: true, ...SHIFT }, "Ctrl+Shift+z"],
    ["Т", "KeyN", {}, "n"],
    [".", "Slash", {}, "/"],
    [",", "Slash", SHIFT, "?"],
    ["?", "Digit7", SHIFT, "?"],
    ["/", "Backslash", SHIFT, "/"],
    ["ю", "Period", {}, "ю"],
  ],
  Greek: [["ζ", "KeyZ", CTRL, "Ctrl+z"]],
  Hebrew: [
    ["ז", "KeyZ", CTRL, "Ctrl+z"],
    ["'", "KeyW", {}, "w"],
  ],
  Arabic: [
    ["ظ", "Slash", {}, "/"],
    ["؟", "Slash", SHIFT, "?"],
    ["،", "KeyK", SHIFT, "Shift+k"],
    ["لإ", "KeyT", SHIFT, "Shift+t"],
  ],
  Thai: [
    ["ื", "KeyN", {}, "n"],
    ["ข", "Minus", {}, "-"],
  ],
  AZERTY: [
    ["z", "KeyW", CTRL, "Ctrl+z"],
    ["w", "KeyZ", CTRL, "Ctrl+w"],
    [",", "KeyM", {}, ","],
    ["?", "KeyM", SHIFT, "?"],
    ["§", "Slash", SHIFT, "§"],
  ],
  Dvorak: [
    ["z", "Slash", CTRL, "Ctrl+z"],
    [";", "KeyZ", CTRL, "Ctrl+;"],
    ["/", "BracketLeft", {}, "/"],
  ],
  German: [["-", "Slash", {}, "-"]],
  "Turkish F": [["ğ", "KeyE", {}, "ğ"]],
  Brazilian: [["?", "KeyW", { ...CTRL, altKey: true }, "?"]],
  any: [
    ["ArrowLeft", "ArrowLeft", SHIFT, "Shift+ArrowLeft"],
    [" ", "Space", {}, " "],
  ],
};

for (const [layout, presses] of Object.entries(LAYOUTS)) {
  test(`shortcuts on the layout: ${layout}`, () => {
    for (const [key, code, held, name] of presses)
      assert.equal(shortcutOf({ key, code, shiftKey: false, ...held }), name);
  });
}
