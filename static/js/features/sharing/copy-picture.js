// Copies the view as a PNG. Where the browser withholds the clipboard, as on plain HTTP, the picture is downloaded.

import { download, fileName } from "../../session/download.js";
import { pause } from "../../session/server.js";
import { runTask, TaskError } from "../../session/tasks.js";
import { copyData } from "../../ui/copy.js";
import { drawingWidth, figureOf, needsLegend, PIXELS_PER_CM } from "../figures/figure.js";
import { pngOf } from "../figures/png.js";
import { currentTree } from "../tree/current.js";

/** @import { State, Store } from "../../session/store.js" */

/** In centimetres. A wider drawing is shown as a map, as wide as a slide. */
const WIDTH = { max: 60, slide: 30 };
/** Sharp on a slide, and small enough for a chat. */
const [DENSITY, MAX_PIXELS] = [2, 8_000_000];

/** @param {State} state @param {AbortSignal} signal */
async function pictureOf(state, signal) {
  // The clipboard must be asked during the click, before the slow work.
  await pause(0, signal);
  const isHuge = !currentTree(state) && drawingWidth(state) > WIDTH.max * PIXELS_PER_CM;
  const figure = figureOf(state, {
    answerOnly: state.view.answerOnly,
    unfolded: false,
    grey: false,
    legend: needsLegend(state),
    width: isHuge ? WIDTH.slide : null,
  });
  const png = await pngOf(figure, DENSITY, signal, MAX_PIXELS);
  if (!png) throw new TaskError("The browser could not make it. Try SVG, under Export.");
  return png.blob;
}

/** @param {Store} store @returns {Promise<string>} what happened, or "" if it failed or was cancelled */
export async function copyPicture(store) {
  const { state } = store;
  let outcome = "";
  const description = { kind: "picture", label: "Making the picture…", failure: "No picture was copied." };
  await runTask(store, description, async ({ signal }) => {
    const picture = pictureOf(state, signal);
    const copied = await copyData("image/png", picture);
    if (!copied) download(fileName(state.doc, ".png"), await picture);
    outcome = copied ? "Picture copied." : "The browser does not let this page copy a picture, so it was downloaded.";
  });
  return outcome;
}
