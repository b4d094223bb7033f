import { h } from "../../ui/dom.js";
import { openDialog } from "../../ui/popups.js";

/** Keys are in square brackets. @type {Record<string, [string, string][]>} */
const SECTIONS = {
  "Mouse and touch": [
    ["Add a node", "Double-click, or tap"],
    ["Draw an edge", "Drag from a node’s border"],
    ["Move a node; without snapping", "Drag its middle; with [Alt]"],
    ["Change anything", "Select it, and use its bar"],
    ["Reconnect an edge", "Select it, and drag an end"],
    ["Bend an edge; move its weight", "Drag its line; its weight"],
    ["Select several", "Drag a box, or [Shift] click"],
    ["Pan", "[Space] drag, right drag, or a finger"],
    ["Zoom", "Wheel, or pinch"],
  ],
  "Draw by keyboard": [
    ["Add a node", "[N], its name, [Enter]"],
    ["Next, previous node", "[J] [K]"],
    ["Next, previous edge", "[Shift] [J] [K]"],
    ["Draw an edge from the node", "[E], pick with [J] [K], [Enter]"],
    ["Rename; change a weight", "[Enter]; type a number"],
    ["Move an edge’s target; source", "[E]; [Shift] [E]"],
    ["Bend it or move its weight", "[Shift] arrows"],
    ["Straighten; colour; align", "[S]; [C]; [A]"],
    ["Make root, reverse edge", "[R]"],
    ["Context menu", "[M]"],
    ["Move nodes; in larger steps", "Arrows; with [Shift]"],
  ],
  "Replay and view": [
    ["Play, pause", "[Space]"],
    ["Previous, next step", "[←] [→]"],
    ["Start, answer", "[Home] [End]"],
    ["Outline or Collapse", "[V]"],
    ["Fit; zoom", "[F]; [+] [−]"],
    ["Pan", "[Ctrl] arrows"],
    ["Tidy; in levels", "[T]; [Shift] [T]"],
    ["Find a node", "[/]"],
    ["This list", "[?]"],
  ],
  "Tree view": [
    ["Graph or Tree", "[G]"],
    ["Select a node; an edge", "Click its name; its weight"],
    ["Fold, unfold", "Click − or the count, or [Enter]"],
    ["From node to node", "Arrows, [Home] [End]"],
    ["Select the node’s edge", "[W]"],
    ["Scroll; zoom", "Wheel or drag; [Ctrl] wheel"],
  ],
  Edit: [
    ["Undo; redo", "[Ctrl] [Z]; [Ctrl] [Shift] [Z]"],
    ["Copy, cut, paste", "[Ctrl] [C] [X] [V]"],
    ["Duplicate", "[Ctrl] [D]"],
    ["Select all; none", "[Ctrl] [A]; [Esc]"],
    ["Delete", "[Delete] or [Backspace]"],
    ["Reverse all edges", "[Shift] [R]"],
    ["Open a file", "[Ctrl] [O]"],
    ["Save as a file", "[Ctrl] [S]"],
  ],
};

export function openHelp() {
  const control = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";
  /** @param {string} how */
  const withKeyCaps = (how) =>
    how.split(/\[(.+?)\]/).map((part, index) => (index % 2 ? h("kbd", null, part.replace("Ctrl", control)) : part));
  openDialog("Help and keys", "help").show(
    h(
      "p",
      null,
      "A ",
      h("b", null, "branching"),
      " is a set of edges with at most one edge into each node, and no circuit (a circuit is a directed cycle). An ",
      h("b", null, "arborescence"),
      " is a branching that reaches every node from one root. Edmonds’ algorithm finds the heaviest or the lightest.",
    ),
    h(
      "div.sections",
      null,
      Object.entries(SECTIONS).map(([title, rows]) =>
        h(
          "section",
          null,
          h("h3", null, title),
          h(
            "dl",
            null,
            rows.map(([what, how]) => h("div", null, h("dt", null, what), h("dd", null, withKeyCaps(how)))),
          ),
        ),
      ),
    ),
  );
}
