// The editor's entry point.

import { mountAnswer } from "./features/answer/answer.js";
import { answerTab } from "./features/answer/answer-tab.js";
import { Margins } from "./features/answer/margins.js";
import { Tie } from "./features/answer/tie.js";
import { mountColoring } from "./features/coloring/coloring.js";
import { arrange } from "./features/editing/arrange.js";
import { mountCanvasTools } from "./features/editing/canvas-tools.js";
import { bindClipboard } from "./features/editing/clipboard.js";
import { openContextMenu } from "./features/editing/context-menu.js";
import { editingKeys } from "./features/editing/editing-keys.js";
import { openInlineField } from "./features/editing/inline-field.js";
import { mountSelectionBar } from "./features/editing/selection-bar.js";
import { TextSync } from "./features/editing/text-sync.js";
import { textTab } from "./features/editing/text-tab.js";
import { mountToolbar } from "./features/editing/toolbar.js";
import { exploreTab } from "./features/explore/explore.js";
import { openDrawings, openGallery } from "./features/files/gallery.js";
import { mountImportCard, showDoubts } from "./features/files/import-card.js";
import { Importer } from "./features/files/importer.js";
import { Opener } from "./features/files/opener.js";
import { openNoteDialog } from "./features/notes/note-dialog.js";
import { bindKeys } from "./features/player/keyboard.js";
import { stepsTab } from "./features/player/steps.js";
import { mountWorkspace } from "./features/player/workspace.js";
import { offerQrCode } from "./features/present/present.js";
import { proofTab } from "./features/proof/proof.js";
import { mountReading } from "./features/reading/reading.js";
import { openExports } from "./features/sharing/export-menu.js";
import { Exporter } from "./features/sharing/exporter.js";
import { openLargeCode } from "./features/sharing/large-code.js";
import { share } from "./features/sharing/share.js";
import { SharedLink } from "./features/sharing/shared-link.js";
import { openingView } from "./features/tree/opening-view.js";
import { mountTree } from "./features/tree/tree.js";
import { contains } from "./geometry/plane.js";
import { worldBox } from "./geometry/viewport.js";
import { Commands } from "./interaction/commands.js";
import { editingHandlers, viewingHandlers } from "./interaction/pointer-handlers.js";
import { PointerInput } from "./interaction/pointer-input.js";
import { DrawingStore } from "./model/drawing-store.js";
import { Stage } from "./render/stage.js";
import { keepSaved } from "./session/autosave.js";
import { linksAreLocal, pageAddress, readBoot } from "./session/boot.js";
import { keepChecked } from "./session/check-answer.js";
import { Editor } from "./session/editor.js";
import { Playback } from "./session/playback.js";
import { keepPracticeSaved } from "./session/practice-storage.js";
import { Server } from "./session/server.js";
import { keepSolved } from "./session/solving.js";
import { Store } from "./session/store.js";
import { byId } from "./ui/dom.js";
import { mountSide } from "./ui/side.js";

const boot = readBoot();
const store = new Store();
const server = new Server(boot.base);
const drawingStore = new DrawingStore(() => localStorage);
const editor = new Editor(store);
keepSolved(store, server);
keepChecked(store, server);
keepSaved(editor, drawingStore);
const resumePractice = keepPracticeSaved(store, (doc) => editor.open(doc));

const playback = new Playback(store);
/** @param {import("./model/document.js").Doc} doc */
const viewFor = (doc) => openingView(doc, stage.freeArea);
const opener = new Opener(editor, drawingStore, server, boot, viewFor);
const importer = new Importer(editor, server, boot.limits, viewFor);
const exporter = new Exporter(store, server);
const text = new TextSync(editor, server);

const stage = new Stage(/** @type {HTMLCanvasElement} */ (byId("canvas")), store, true);
const commands = new Commands(editor, stage, (prompt) => openInlineField(stage, prompt), boot.limits.name_length);
const input = new PointerInput(
  stage,
  editingHandlers(stage, playback, commands, ({ screen, point }) => openContextMenu(commands, screen, point)),
);
editor.addEventListener("unlock", () => playback.setPractice(false));
editor.addEventListener("open", () => stage.reset());
editor.addEventListener("rearrange", () => stage.fit(true));
editor.addEventListener("outofview", () => {
  const inView = worldBox(stage.viewport, stage.freeArea);
  if (stage.fitting || !editor.doc.nodes.every((node) => contains(inView, node))) stage.fit(true);
});

const picker = /** @type {HTMLInputElement} */ (byId("file"));
const chooseFile = () => picker.click();
picker.onchange = () => {
  for (const file of picker.files ?? []) importer.read(file, file.name);
  picker.value = "";
};

mountWorkspace(store, playback);
mountReading(editor, input, viewingHandlers(stage, playback));
const tree = mountTree(stage);
mountAnswer(
  store,
  new Tie(stage, server, boot),
  (changes) => editor.setProblem(changes),
  () => showDoubts(store),
);
mountImportCard(importer);
mountCanvasTools(stage, editor, { examples: () => openGallery(opener), open: chooseFile });
mountSelectionBar(commands);
mountColoring(store, (doc, undoGroup) => editor.edit(doc, { undoGroup }));
mountSide(store, playback, [
  stepsTab(store, playback, {
    newExercise: () => opener.openExercise(),
    editNote: () => openNoteDialog(editor, boot.limits),
    lesson: () => (editor.own ? null : pageAddress(boot, "learn")),
  }),
  answerTab(stage, new Margins(store, server, boot), () => arrange(editor, "tree")),
  proofTab(store, (forest) => exporter.linearProgram(forest), pageAddress(boot, "learn")),
  exploreTab(commands, playback, server),
  textTab(text, (typed) => importer.read(new Blob([typed]), "")),
]);
mountToolbar(
  editor,
  [
    { label: "New", run: () => opener.openBlank() },
    { label: "Examples", run: () => openGallery(opener), opens: "dialog" },
    { label: "Drawings", run: () => openDrawings(opener), opens: "dialog" },
    { label: "Open", run: chooseFile },
    { label: "Export", run: () => openExports(exporter), opens: "dialog" },
  ],
  (anchor) => share(new SharedLink(store, server, boot), exporter, anchor),
);
if (!linksAreLocal(boot)) offerQrCode((parent) => openLargeCode(new SharedLink(store, server, boot), parent));
bindKeys(stage, playback, input, editingKeys(commands, input, chooseFile));
bindClipboard(commands, input, (data, name) => importer.read(data, name));

// For tests and benchmarks, which cannot read a canvas.
Object.assign(globalThis, { branchocracy: { store, stage, tree } });
// In a static site a file has an address of its own, so it opens even if this tab has a drawing.
const published = boot.site && !location.hash && boot.opened;
const opening = published ? importer.adopt(published) : opener.start(importer);
opening.then(resumePractice).then(() => text.restoreUnsentText());
