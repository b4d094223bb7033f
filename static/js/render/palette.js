// The colours of the drawing, by name: light, dark, and greyscale for figures.

/** @typedef {Record<string, string>} Palette */

/** @param {string} name @param {string[]} colours */
const numbered = (name, colours) => Object.fromEntries(colours.map((colour, index) => [name + index, colour]));

/**
 * The colours that a node can be given by hand: its fill in each palette, and then its dot, which must be stronger.
 * The fills are pale, so that the marks of the replay stay clear on them.
 */
const BY_HAND = {
  red: ["#ffc4c0", "#73302f", "#bdbdbd", "#e0524c"],
  orange: ["#ffdcb0", "#71461a", "#d8d8d8", "#ee8c22"],
  yellow: ["#fff2a0", "#625a18", "#f0f0f0", "#d2b400"],
  green: ["#c2ecc2", "#27582f", "#e0e0e0", "#43a84e"],
  blue: ["#bfdfff", "#234d7c", "#c6c6c6", "#3f92e6"],
  purple: ["#ddccff", "#503a85", "#b4b4b4", "#9670e0"],
  pink: ["#ffcdea", "#722f59", "#e8e8e8", "#e668b0"],
  grey: ["#d9dce2", "#4a505c", "#cfcfcf", "#8b92a0"],
};

/**
 * The colours for data, in each palette. Categories have Paul Tol's "muted" scheme and numbers have viridis; readers with
 * colour blindness can tell the colours of both apart.
 */
const BY_DATA = {
  category0: ["#88ccee", "#88ccee", "#c8c8c8"],
  category1: ["#882255", "#a83a72", "#3c3c3c"],
  category2: ["#ddcc77", "#ddcc77", "#a0a0a0"],
  category3: ["#332288", "#5a49bd", "#141414"],
  category4: ["#44aa99", "#44aa99", "#8c8c8c"],
  category5: ["#cc6677", "#cc6677", "#b4b4b4"],
  category6: ["#117733", "#117733", "#646464"],
  category7: ["#999933", "#999933", "#dcdcdc"],
  category8: ["#aa4499", "#aa4499", "#505050"],
  other: ["#dddddd", "#b8bcc4", "#eeeeee"],
  ramp0: ["#fde725", "#fde725", "#e8e8e8"],
  ramp1: ["#7ad151", "#7ad151", "#c0c0c0"],
  ramp2: ["#22a884", "#22a884", "#989898"],
  ramp3: ["#2a788e", "#2a788e", "#6c6c6c"],
  ramp4: ["#414487", "#4c509e", "#484848"],
  ramp5: ["#440154", "#6a1f7d", "#202020"],
};

/** Black or white, whichever is easier to read on a colour. @param {string} colour */
function textOn(colour) {
  const [red, green, blue] = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.19 ? "#141414" : "#ffffff";
}

/** For each node colour such as "red": "redFill", "redText" and "redDot". @param {0 | 1 | 2} column @returns {Palette} */
function nodeColours(column) {
  return Object.fromEntries(
    Object.entries({ ...BY_HAND, ...BY_DATA }).flatMap(([name, colours]) => [
      [`${name}Fill`, colours[column]],
      [`${name}Text`, textOn(colours[column])],
      [`${name}Dot`, (column < 2 && colours[3]) || colours[column]],
    ]),
  );
}

/** Exports use this one. @type {Palette} */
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
  guide: "#e8638c",
  ...numbered("hue", ["#6f55c9", "#b35f00", "#0b7c91", "#bb3a7c", "#7a5a44"]),
  ...numbered("tint", ["#ebe7fb", "#fdf0da", "#dff3f6", "#fce9f2", "#f1ebe4"]),
  ...nodeColours(0),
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
  guide: "#f58cab",
  ...numbered("hue", ["#b3a1ff", "#f2ac4d", "#56c7dc", "#f58cc1", "#cdb39e"]),
  ...numbered("tint", ["#2b2748", "#382c1a", "#173139", "#38212f", "#2c2724"]),
  ...nodeColours(1),
};

/** The answer is a middle grey, between the unused edges and the path. @type {Palette} */
export const GREY = {
  ...LIGHT,
  paper: "#fafafa",
  grid: "#dcdcdc",
  ink: "#1f1f1f",
  muted: "#666666",
  edge: "#a0a0a0",
  faint: "#cfcfcf",
  haze: "#e2e2e2",
  line: "#d8d8d8",
  accent: "#000000",
  good: "#6a6a6a",
  bad: "#2e2e2e",
  badTint: "#f2f2f2",
  ...numbered("hue", Array(5).fill("#444444")),
  ...numbered("tint", ["#efefef", "#e0e0e0", "#efefef", "#e0e0e0", "#efefef"]),
  ...nodeColours(2),
};

/** The palette for the screen's colour scheme. */
export function screenPalette() {
  return matchMedia("(prefers-color-scheme: dark)").matches ? DARK : LIGHT;
}
