// What a key is called, whatever the keyboard's layout.

/**
 * Keys by their physical position, as a US keyboard prints them without and with Shift.
 * @type {Record<string, string>}
 */
const SIGNS = { Slash: "/?", Minus: "-_", Equal: "=+" };
/**
 * Where Cyrillic and Hebrew layouts put punctuation of their own on a key that has a shortcut.
 * @type {Record<string, string>}
 */
const REMAPPED = { "Slash .": "/", "Slash ,": "?", "KeyW '": "w" };
const LATIN_OR_SHARED = /^[\p{Script_Extensions=Latin}\p{Script_Extensions=Common}]/u;
/** The keyCode that browsers report for a key that an input method (IME) has handled. */
const INPUT_METHOD = 229;

/**
 * A Latin layout uses the key's letter, so that Z is Z on AZERTY and Dvorak. Other layouts use the key's position.
 * @param {Pick<KeyboardEvent, "key" | "code" | "shiftKey">} event
 */
export function latinKey({ key, code, shiftKey }) {
  if (!key || LATIN_OR_SHARED.test(key)) return REMAPPED[`${code} ${key}`] ?? key;
  if (!code.startsWith("Key")) return SIGNS[code]?.[Number(shiftKey)] ?? key;
  return shiftKey ? code.slice(3) : code.slice(3).toLowerCase();
}

/** Such as "Ctrl+Shift+z". @param {KeyboardEvent} event */
export function shortcutOf(event) {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = latinKey(event);
  const isSign = key.length === 1 && !/\p{L}/u.test(key);
  // Shift is already part of a sign such as "?". So is AltGr, which arrives as Ctrl and Alt together.
  if (isSign && ctrlKey && altKey) return key;
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && !isSign && "Shift"];
  return [...held.filter(Boolean), key.length > 1 ? key : key.toLowerCase()].join("+");
}

/** Stops the keys of an IME composition from reaching the page's listeners, dialogs and forms. */
export function ignoreComposingKeys() {
  /** @param {KeyboardEvent} event */
  function withhold(event) {
    // Safari ends the composition before it reports the key that ended it.
    if (!event.isComposing && event.keyCode !== INPUT_METHOD) return;
    event.stopImmediatePropagation();
    if (event.key === "Enter" || event.key === "Escape") event.preventDefault();
  }
  addEventListener("keydown", withhold, { capture: true });
}
