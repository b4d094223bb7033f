// Exact decimals. A weight is a plain string such as "-2.5"; arithmetic uses BigInt units of 10^-places.

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const PLAIN = /^(?:0|-?(?:[1-9]\d*|0(?=\.))(?:\.\d*[1-9])?)$/;
const MAX_LABEL_LENGTH = 12;

/**
 * The typed number as a plain decimal string, or null if it is not a number.
 * @param {string} typed
 * @returns {string | null}
 */
export function parseDecimal(typed) {
  if (PLAIN.test(typed)) return typed;
  // A comma before exactly three digits could be a thousands separator, so it is refused.
  const match = DECIMAL.exec(
    typed
      .trim()
      .replace("−", "-")
      .replace(/,(?!\d{3}$)/, "."),
  );
  if (!match) return null;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const places = fraction.length - Number(exponent);
  const units = BigInt(`${sign}0${whole}${fraction}`) * 10n ** BigInt(Math.max(-places, 0));
  return fromUnits(units, Math.max(places, 0));
}

/** @param {string} plain */
export function placesOf(plain) {
  const point = plain.indexOf(".");
  return point < 0 ? 0 : plain.length - point - 1;
}

/** @param {string} plain @param {number} places at least as many as `plain` has */
export function toUnits(plain, places) {
  if (!places) return BigInt(plain);
  const [whole, fraction = ""] = plain.split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}

/** @param {bigint} units @param {number} places */
export function fromUnits(units, places) {
  if (!places) return String(units);
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  const fraction = digits.slice(-places).replace(/0+$/, "");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -places)}${fraction && `.${fraction}`}`;
}

/** @param {string} one @param {string} other */
export function subtract(one, other) {
  const places = Math.max(placesOf(one), placesOf(other));
  return fromUnits(toUnits(one, places) - toUnits(other, places), places);
}

/** How far apart two decimals are. @param {string} one @param {string} other */
export function gapBetween(one, other) {
  return subtract(one, other).replace("-", "");
}

/** @param {Iterable<bigint>} values */
export function sum(values) {
  let total = 0n;
  for (const value of values) total += value;
  return total;
}

/** With a true minus sign, for reading. @param {string} plain */
export function pretty(plain) {
  return plain.replace("-", "−");
}

/** Short enough for a label: in exponent form if that is exact, else cut with an ellipsis. @param {string} shown */
export function shortNumber(shown) {
  if (shown.length <= MAX_LABEL_LENGTH) return shown;
  const sign = shown.startsWith("−") ? "−" : "";
  const [whole, fraction = ""] = shown.slice(sign.length).split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  const exponent = digits.length - fraction.length - 1;
  const significant = digits.replace(/0+$/, "");
  if (significant.length > 6 && exponent > -4 && exponent < MAX_LABEL_LENGTH - 4) {
    return `${shown.slice(0, MAX_LABEL_LENGTH - 2)}…`;
  }
  const rest = significant.slice(1, 6) + (significant.length > 6 ? "…" : "");
  return `${sign}${significant[0]}${rest && `.${rest}`}e${pretty(String(exponent))}`;
}
