// What a key is called, whatever the keyboard's layout.

/** Keys by their place, as a US keyboard prints them without and with Shift. @type {Record<string, string>} */
const SIGNS = { Slash: "/?", Minus: "-_", Equal: "=+" };
/** Where Cyrillic and Hebrew layouts put punctuation of their own on a key that has a shortcut. @type {Record<string, string>} */
const DISPLACED = { "Slash .": "/", "Slash ,": "?", "KeyW '": "w" };
const LATIN_OR_SHARED = /^[\p{Script_Extensions=Latin}\p{Script_Extensions=Common}]/u;
/** What browsers report for a key that an input method has taken. */
const INPUT_METHOD = 229;

/**
 * A Latin layout is followed by its letters, so that Z is Z on AZERTY and Dvorak. Any other goes by the key's place.
 * @param {Pick<KeyboardEvent, "key" | "code" | "shiftKey">} event
 */
export function latinKey({ key, code, shiftKey }) {
  if (!key || LATIN_OR_SHARED.test(key)) return DISPLACED[`${code} ${key}`] ?? key;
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

/** Keeps the keys of a composition from every listener, dialog and form of the page. */
export function leaveKeysToInputMethod() {
  /** @param {KeyboardEvent} event */
  function withhold(event) {
    // Safari ends the composition before it reports the key that ended it.
    if (!event.isComposing && event.keyCode !== INPUT_METHOD) return;
    event.stopImmediatePropagation();
    if (event.key === "Enter" || event.key === "Escape") event.preventDefault();
  }
  addEventListener("keydown", withhold, { capture: true });
}
