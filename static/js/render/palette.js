/** @typedef {Record<string, string>} Palette */

/** @param {string} name @param {string[]} colours */
const numbered = (name, colours) => Object.fromEntries(colours.map((colour, index) => [name + index, colour]));

/** Exports always use this one. @type {Palette} */
export const LIGHT = {
  paper: "#fafafb",
  surface: "#ffffff",
  grid: "#d9dce3",
  ink: "#1c2230",
  muted: "#69717f",
  edge: "#858e9f",
  faint: "#c9ced8",
  haze: "#dde1e8",
  line: "#d5d9e0",
  accent: "#1c64d6",
  good: "#12804e",
  bad: "#c62f35",
  badTint: "#fdeceb",
  ...numbered("hue", ["#6f55c9", "#b35f00", "#0b7c91", "#bb3a7c", "#7a5a44"]),
  ...numbered("tint", ["#ebe7fb", "#fdf0da", "#dff3f6", "#fce9f2", "#f1ebe4"]),
};

/** @type {Palette} */
export const DARK = {
  paper: "#14171d",
  surface: "#1e222b",
  grid: "#2b303b",
  ink: "#e9ecf2",
  muted: "#9aa3b2",
  edge: "#7c8698",
  faint: "#444b59",
  haze: "#2c323d",
  line: "#3c4350",
  accent: "#6ba5ff",
  good: "#43c88a",
  bad: "#ff8383",
  badTint: "#392125",
  ...numbered("hue", ["#b3a1ff", "#f2ac4d", "#56c7dc", "#f58cc1", "#cdb39e"]),
  ...numbered("tint", ["#2b2748", "#382c1a", "#173139", "#38212f", "#2c2724"]),
};
