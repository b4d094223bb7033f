// A graph from a script seldom has positions. The Tree view needs none, so the file opens at once and the layout runs
// later.

import { withNewNodesPlaced } from "../../layout/place-new-nodes.js";
import { isPlaced } from "../../model/document.js";
import { withPositions } from "../../session/run-layout.js";
import { runTask } from "../../session/tasks.js";
import { showsTree } from "../tree/visibility.js";

/**
 * @import { Stage } from "../../render/stage.js"
 * @import { Doc } from "../../model/document.js"
 */

const GRID_STEP = 160;
/**
 * With up to this many nodes and edges the layout starts automatically, so that it is ready when Graph is first shown.
 */
const MAX_AUTOMATIC = 20_000;
const LAYOUT_TASK = { kind: "layout", label: "Laying out the graph…", failure: "The nodes stay in rows." };

/**
 * The document with temporary positions. A proper layout replaces it in the store later.
 * @param {Stage} stage @param {Doc} doc
 */
export function withTemporaryPositions(stage, doc) {
  if (doc.nodes.every(isPlaced)) return doc;
  if (doc.nodes.some(isPlaced)) return { ...doc, nodes: withNewNodesPlaced(doc) };
  layOutLater(stage, doc);
  const columns = Math.ceil(Math.sqrt(1.5 * doc.nodes.length));
  const nodes = doc.nodes.map((node, index) => ({
    ...node,
    x: GRID_STEP * (index % columns),
    y: GRID_STEP * Math.floor(index / columns),
  }));
  return { ...doc, nodes };
}

/** @param {Stage} stage @param {Doc} doc */
function layOutLater(stage, doc) {
  const { store } = stage;
  const controller = new AbortController();
  /** @type {Promise<void> | null} */
  let layout = null;
  /** @type {((fraction: number) => void) | null} */
  let showProgress = null;
  let awaited = false;

  function begin() {
    const task = { signal: controller.signal, progress: (/** @type {number} */ fraction) => showProgress?.(fraction) };
    layout ??= withPositions(doc, task).then((placed) => {
      store.set({ doc: placed });
      stage.reset();
    });
    return layout;
  }

  // A failure is reported only when the user opens Graph and so needs the layout.
  if (doc.nodes.length + doc.edges.length <= MAX_AUTOMATIC) setTimeout(() => begin().catch(() => {}));
  store.watch(
    (state) => [showsTree(state)],
    (state) => {
      if (awaited || showsTree(state)) return;
      awaited = true;
      runTask(store, LAYOUT_TASK, ({ signal, progress }) => {
        signal.addEventListener("abort", () => controller.abort());
        showProgress = progress;
        return begin();
      });
    },
  );
}
