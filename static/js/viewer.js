// The view-only player's entry point: for the embed, which asks the server, and the replay file, which has its answer.

import { mountAnswer } from "./features/answer/answer.js";
import { answerTab } from "./features/answer/answer-tab.js";
import { Margins } from "./features/answer/margins.js";
import { Tie } from "./features/answer/tie.js";
import { mountColoring } from "./features/coloring/coloring.js";
import { withTemporaryPositions } from "./features/offline/deferred-layout.js";
import { mountExcerptNote } from "./features/offline/excerpt.js";
import { bindKeys } from "./features/player/keyboard.js";
import { stepsTab } from "./features/player/steps.js";
import { mountWorkspace } from "./features/player/workspace.js";
import { proofTab } from "./features/proof/proof.js";
import { foldButton, treeToolsNeeds, viewSwitch } from "./features/tree/tools.js";
import { mountTree } from "./features/tree/tree.js";
import { showsTree } from "./features/tree/visibility.js";
import { viewingHandlers } from "./interaction/pointer-handlers.js";
import { PointerInput } from "./interaction/pointer-input.js";
import { withNewNodesPlaced } from "./layout/place-new-nodes.js";
import { rescaled } from "./layout/spacing.js";
import { fromJson, isPlaced } from "./model/document.js";
import { graphOf } from "./model/graph.js";
import { doubtsFromJson } from "./model/import-report.js";
import { decodeLink, encodeLink, LinkError } from "./model/link.js";
import { asExample } from "./model/note.js";
import { selectionIn, usesSharedPhase, viewFromJson, withSelection } from "./model/view.js";
import { Stage } from "./render/stage.js";
import { Timeline } from "./replay/timeline.js";
import { isCrowded } from "./scene/detail.js";
import { pageAddress, readBoot } from "./session/boot.js";
import { keepChecked } from "./session/check-answer.js";
import { Playback } from "./session/playback.js";
import { keepPracticeSaved } from "./session/practice-storage.js";
import { Server } from "./session/server.js";
import { keepSolved } from "./session/solving.js";
import { NEW_ATTEMPT, NEW_QUIZ, Store } from "./session/store.js";
import { button } from "./ui/controls.js";
import { byId, h, render } from "./ui/dom.js";
import { mountSide } from "./ui/side.js";

/**
 * @import { Doc } from "./model/document.js"
 * @import { Report } from "./model/import-report.js"
 * @import { View } from "./model/view.js"
 * @import { Answer } from "./replay/types.js"
 */

const boot = readBoot();
const store = new Store();
const server = boot.answer ? null : new Server(boot.base);
if (server) {
  keepSolved(store, server);
  keepChecked(store, server);
}
const resumePractice = keepPracticeSaved(store);
const playback = new Playback(store);
const stage = new Stage(/** @type {HTMLCanvasElement} */ (byId("canvas")), store, false);
bindKeys(stage, playback, new PointerInput(stage, viewingHandlers(stage, playback)));
mountWorkspace(store, playback);
const tree = mountTree(stage);
mountColoring(store, (doc) => store.set({ doc }));
mountAnswer(store, new Tie(stage, server, boot), null, showDoubts);
const reading = answerTab(stage, new Margins(store, server, boot));
const tabs = boot.excerpt
  ? [reading]
  : [stepsTab(store, playback, null), reading, proofTab(store, null, server && pageAddress(boot, "learn"))];
mountSide(store, playback, tabs);
Object.assign(globalThis, { branchocracy: { store, stage, tree } });

store.watch(
  (state) => [state.doc, state.view, state.selection, ...treeToolsNeeds(state)],
  async ({ doc, view, selection, report }) => {
    const href = boot.answer
      ? null
      : `${boot.base}?edit#${await encodeLink(doc, withSelection(view, selection), boot.notes, report)}`;
    if (store.state.view !== view || store.state.selection !== selection) return;
    render(
      byId("tools"),
      viewSwitch(store),
      showsTree(store.state) ? foldButton(store) : button("Fit", () => stage.fit(true), { class: "quiet" }),
    );
    if (!href) return;
    const edit = h("a.button", { href, target: "_blank", rel: "noopener" }, "Open in the editor");
    render(byId("reader"), h("strong", { dir: "auto" }, doc.title || "Branchocracy"), edit);
  },
);

function showDoubts() {
  const { source, doubts = [] } = store.state.report ?? {};
  const messages = doubts.map(({ message }) => message).join(" ");
  store.warn("doubts", `This graph comes from ${source?.name || "pasted text"}. ${messages}`);
}

/** @param {{doc: Doc, view: View, report?: Report | null}} opened */
function show({ doc, view, report = null }) {
  store.dismiss("doubts");
  store.set({
    doc,
    report,
    selection: selectionIn(view, doc),
    view: {
      ...view,
      tab: tabs.some(({ id }) => id === view.tab) ? view.tab : tabs[0].id,
      check: view.check && !!server,
    },
    quiz: NEW_QUIZ,
    attempt: NEW_ATTEMPT,
  });
  stage.reset();
}

/** @param {Answer} answer */
function showFile(answer) {
  const [given, view] = [fromJson(boot.document), viewFromJson(boot.view)];
  const doc = withTemporaryPositions(stage, boot.rescale ? { ...given, nodes: rescaled(given.nodes, false) } : given);
  const report = doubtsFromJson(boot.doubts);
  // A file that a script wrote has no view that someone chose.
  show({ doc, report, view: boot.rescale && isCrowded(doc) ? { ...view, answerOnly: true } : view });
  const timeline = new Timeline(graphOf(doc), doc.problem, answer, usesSharedPhase(view, doc.problem));
  store.set({ solved: { status: "ready", value: timeline } });
  if (boot.excerpt) mountExcerptNote(boot.excerpt, timeline);
}

async function showLink() {
  try {
    const { doc, view, report } =
      location.hash.length > 1
        ? await decodeLink(location.hash.slice(1), boot.limits, boot.notes)
        : { doc: asExample(fromJson(boot.welcome)), view: viewFromJson({}), report: null };
    show({ doc: doc.nodes.every(isPlaced) ? doc : { ...doc, nodes: withNewNodesPlaced(doc) }, view, report });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    store.warn("open", error.message);
  }
}

if (boot.answer) {
  showFile(boot.answer);
  resumePractice();
} else {
  addEventListener("hashchange", showLink);
  showLink().then(resumePractice);
}
