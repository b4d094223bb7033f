// How the open tab controls the drawing and the player. Features supply guides; lower layers only ask for the open one.

import { hidesAnswer } from "../model/view.js";

/**
 * @import { Marks } from "../marks/marks.js"
 * @import { Question } from "../replay/practice.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Narration } from "../replay/types.js"
 * @import { Editor } from "./editor.js"
 * @import { Result, State } from "./store.js"
 */

/**
 * What the player plays in place of the algorithm.
 * @typedef {object} OwnReplay
 * @property {(state: State) => Result<{steps: {kind: string}[]}>} run
 * @property {(state: State) => Question[] | null} questions for practice, at the playhead
 * @property {(state: State) => Narration | null} narration
 */

/**
 * @typedef {object} Guide
 * @property {(state: State, timeline: Timeline) => Marks | null} [marks] null shows the plain answer, and without
 *   `marks` the drawing follows the replay. The same marks must be the same object, so make them through `memo`.
 * @property {OwnReplay} [replay]
 * @property {(editor: Editor, name: string) => void} [pickNode] what a tap on a node does instead of selecting it
 */

/**
 * A tab that `revealsAnswer` is hidden during practice. `onGraph` is true if the tab needs the drawing, which then replaces
 * the Tree view. `subGuide` delegates to a part of the tab, such as a topic.
 * @typedef {Guide & {id: string, revealsAnswer?: boolean, onGraph?: boolean, subGuide?: (state: State) => Guide}} TabGuide
 */

/** Null while practice hides the tab. @param {State} state @returns {Guide | null} */
export function openGuide(state) {
  const tab = state.tabs.find(({ id }) => id === state.view.tab);
  if (!tab || (tab.revealsAnswer && hidesAnswer(state.view))) return null;
  return tab.subGuide?.(state) ?? tab;
}
