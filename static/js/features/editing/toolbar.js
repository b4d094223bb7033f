// The top bar: the problem on the left, files and sharing on the right.

import { shortName } from "../../geometry/text.js";
import { pretty } from "../../model/decimal.js";
import { spans } from "../../model/document.js";
import { count, listing } from "../../model/phrases.js";
import { button, checkbox, dropdown, icon, segmented } from "../../ui/controls.js";
import { byId, h, render } from "../../ui/dom.js";
import { openMenu, openPopover } from "../../ui/popups.js";

/**
 * @import { Problem } from "../../model/document.js"
 * @import { Editor } from "../../session/editor.js"
 * @import { Choice } from "../../ui/controls.js"
 * @import { Popup } from "../../ui/popups.js"
 * @typedef {{label: string, run: (anchor: HTMLElement) => void, opens?: "menu" | "dialog"}} BarAction
 */

const MAX_ROOT_CHOICES = 2000;

/** @param {MouseEvent} event */
const anchorOf = (event) => /** @type {HTMLElement} */ (event.currentTarget);

/** @param {Editor} editor @param {BarAction[]} actions @param {(anchor: HTMLElement) => void} share */
export function mountToolbar(editor, actions, share) {
  const { store } = editor;
  /** @type {Popup | null} */
  let options = null;
  /** @param {MouseEvent} event */
  function openOptions(event) {
    options = openPopover(anchorOf(event), "dialog", "Options");
    options?.show(optionsView(editor));
  }
  store.watch(
    // A refused change only adds a notice, and its control must be redrawn with the old value.
    ({ doc, notices }) => [doc.problem, notices],
    ({ doc: { problem } }) => {
      options?.show(optionsView(editor));
      const shortened = (/** @type {string} */ start) => h("span", null, start, h("span.wide", null, "imum"));
      render(
        byId("problem"),
        segmented(
          "Objective",
          [
            ["max", shortened("Max")],
            ["min", shortened("Min")],
          ],
          problem.objective,
          (objective) => editor.setProblem({ objective }),
        ),
        segmented(
          "Mode",
          [
            [
              "branching",
              "Branching",
              "A set of edges with at most one edge into each node, and no circuit (directed cycle)",
            ],
            ["arborescence", "Arborescence", "One tree that reaches every node from a root"],
          ],
          spans(problem) ? "arborescence" : "branching",
          (mode) => editor.setProblem({ mode }),
        ),
        button([h("span.summary", null, summary(problem)), icon("down")], openOptions, {
          class: "options",
          "aria-haspopup": "dialog",
        }),
        problem.shift !== "0" &&
          button(
            [`All weights ${problem.shift.startsWith("-") ? "" : "+"}${pretty(problem.shift)}`, icon("close")],
            () => editor.setProblem({ shift: "0" }),
            {
              class: "shifted",
              title: "Remove the shift",
            },
          ),
      );
    },
  );

  /** @param {MouseEvent} event */
  function openAll(event) {
    const anchor = anchorOf(event);
    openMenu(
      anchor,
      "Menu",
      actions.map(({ label, run }) => ({ label, run: () => run(anchor) })),
    );
  }
  render(
    byId("actions"),
    actions.map(({ label, run, opens }) =>
      button([label, opens === "menu" && icon("down")], (event) => run(anchorOf(event)), {
        class: "roomy",
        "aria-haspopup": opens,
      }),
    ),
    button(["Menu", icon("down")], openAll, { class: "cramped", "aria-haspopup": "menu" }),
    button("Share", (event) => share(anchorOf(event)), {
      class: "primary",
      title: "Copy a link to the drawing, at this step",
    }),
  );
}

/** @param {Problem} problem */
function summary(problem) {
  const { roots, size, reachable, single_child } = problem;
  if (!spans(problem)) return size === null ? "Options" : count(size, "edge");
  const named = roots.length > 1 ? `Roots: ${listing(roots, shortName, 2)}` : `Root: ${shortName(roots[0] ?? "best")}`;
  return [named, single_child && "one child", reachable && "reachable"].filter(Boolean).join(", ");
}

/** @param {Editor} editor */
function optionsView(editor) {
  const { problem, nodes } = editor.doc;
  const { roots } = problem;
  if (!spans(problem)) {
    /** @param {Event} event */
    const oninput = (event) => {
      const field = /** @type {HTMLInputElement} */ (event.target);
      if (field.reportValidity()) editor.setProblem({ size: field.value === "" ? null : Number(field.value) }, "size");
    };
    return [
      h(
        "label.inline",
        null,
        "Exactly",
        h("input", { type: "number", min: 0, max: 1e9, placeholder: "any", value: problem.size ?? "", oninput }),
        "edges",
      ),
      h("p.muted", null, "Leave it empty to allow any number of edges."),
    ];
  }
  const names = [...new Set([...nodes.slice(0, MAX_ROOT_CHOICES).map(({ id }) => id), ...roots])];
  /** @type {Choice[]} */
  const choices = names.map((name, index) => [index, name]);
  if (roots.length > 1) choices.unshift(["several", listing(roots), true]);
  const current = roots.length > 1 ? "several" : roots.length ? names.indexOf(roots[0]) : "best";
  /** @param {string} choice */
  const pick = (choice) => editor.setProblem({ roots: choice === "best" ? [] : [names[Number(choice)]] });
  return [
    h("label.inline", null, "Root", dropdown([["best", "The best one"], ...choices], current, pick)),
    h("p.muted", null, "For several roots, select the nodes on the drawing and press R."),
    checkbox("Use only the reachable nodes", problem.reachable, (reachable) => editor.setProblem({ reachable }), {
      disabled: !roots.length,
      hint: roots.length ? "Nodes that the root cannot reach are left out." : "Needs a root.",
    }),
    checkbox(
      "The root has a single child",
      problem.single_child,
      (single_child) => editor.setProblem({ single_child }),
      {
        disabled: roots.length !== 1,
        hint: roots.length === 1 ? "As in dependency parsing." : "Needs exactly one root.",
      },
    ),
  ];
}
