// All that the page shows comes from one state object. Listeners hear of changes once, after the current event.

import { emptyDocument } from "../model/document.js";
import { NO_SELECTION } from "../model/edits.js";
import { sameItems } from "../model/memo.js";
import { DEFAULT_VIEW } from "../model/view.js";
import { NO_SCORE } from "../replay/score.js";
/**
 * @import { Box, Point } from "../geometry/plane.js"
 * @import { Guide } from "../geometry/snapping.js"
 * @import { Doc, Node } from "../model/document.js"
 * @import { Selection } from "../model/edits.js"
 * @import { Report, Source } from "../model/import-report.js"
 * @import { View } from "../model/view.js"
 * @import { Verdict } from "../replay/practice.js"
 * @import { Score } from "../replay/score.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Checked } from "../replay/types.js"
 * @import { TabGuide } from "./guide.js"
 */

/**
 * A server's reply. Unless it is "ready", `value` belongs to an earlier question.
 * @template T
 * @typedef {object} Result
 * @property {"pending" | "ready" | "refused" | "offline" | "busy" | "cancelled"} status
 * @property {T | null} value
 * @property {string} [message]
 * @property {() => void} [cancel]
 * @property {() => void} [retry]
 */

/**
 * @typedef {{kind: "node" | "rim" | "edge" | "set", index: number, angle?: number, part?: "weight" | "source" | "target"}} Target
 * @typedef {{label: string, run: () => void}} Action
 * @typedef {{topic: string, text: string, tone?: "warning", actions?: Action[]}} Notice
 * @typedef {{kind: string, label: string, fraction?: number, controller: AbortController}} Running
 *
 * @typedef {object} NewEdge the edge being drawn, from a node to the pointer
 * @property {number} from
 * @property {Point} to
 * @property {number} target the node at `to`, or -1
 * @property {{edge: number, end: "source" | "target"}} [moved] set if an end of an existing edge is being moved; `from`
 *   is then its other end
 *
 * @typedef {object} Quiz practice step by step
 * @property {number} answered how many of the questions at this position are done
 * @property {number[]} picked the edges picked so far for a circuit
 * @property {Verdict | null} verdict on the last reply
 * @property {Score} score
 * @property {string} replay the one that the score belongs to
 *
 * @typedef {object} Attempt a hand-made answer
 * @property {number[]} picked
 * @property {"verdict" | "hint" | null} asked of the server, since the last pick
 * @property {Checked | null} earlier the verdict before the last picks, which the student is working from
 * @property {string} search narrows a long list of edges
 *
 * @typedef {object} State
 * @property {Doc} doc
 * @property {View} view
 * @property {Selection} selection
 * @property {boolean} reading whether the controls for editing are put away
 * @property {Report | null} report how the drawing was read from its file
 * @property {Source | null} incoming the file that is being read
 * @property {{source: Source, message: string} | null} refusal
 * @property {"open" | "folded" | "closed"} card the import card
 * @property {boolean} playing
 * @property {number} speed
 * @property {boolean} fastReplay whether the steps of a large graph come too fast to be read
 * @property {Quiz} quiz
 * @property {Attempt} attempt
 * @property {boolean} canCheck whether there is a server to judge an attempt
 * @property {Result<Timeline>} solved
 * @property {ReadonlyMap<object, Result<any>>} replies by ReactiveRequest
 * @property {TabGuide[]} tabs
 * @property {Target | null} hover
 * @property {NewEdge | null} newEdge
 * @property {boolean} dragging whether the pointer is in any drag
 * @property {Guide[]} guides of the node that is being dragged
 * @property {Box | null} marquee
 * @property {ReadonlySet<string> | null} moving the nodes that are being dragged or animated
 * @property {Node[] | null} animatedNodes positions shown instead of the document's while a layout animates
 * @property {object | null} treeState of the Tree view, which alone reads and writes it
 * @property {Notice[]} notices
 * @property {Running[]} tasks
 */

/** @type {Result<never>} */
export const NO_RESULT = { status: "pending", value: null };
/** @type {Quiz} */
export const NEW_QUIZ = { answered: 0, picked: [], verdict: null, score: NO_SCORE, replay: "" };
/** @type {Attempt} */
export const NEW_ATTEMPT = { picked: [], asked: null, earlier: null, search: "" };

export class Store {
  /** @type {State} */
  state = {
    doc: emptyDocument(),
    view: DEFAULT_VIEW,
    selection: NO_SELECTION,
    reading: false,
    report: null,
    incoming: null,
    refusal: null,
    card: "folded",
    playing: false,
    speed: 1,
    fastReplay: false,
    quiz: NEW_QUIZ,
    attempt: NEW_ATTEMPT,
    canCheck: false,
    solved: NO_RESULT,
    replies: new Map(),
    tabs: [],
    hover: null,
    newEdge: null,
    dragging: false,
    guides: [],
    marquee: null,
    moving: null,
    animatedNodes: null,
    treeState: null,
    notices: [],
    tasks: [],
  };
  /** @type {(() => void)[]} */
  #firstListeners = [];
  /** @type {(() => void)[]} */
  #listeners = [];
  #scheduled = false;

  /** @param {Partial<State>} changes */
  set(changes) {
    this.state = { ...this.state, ...changes };
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      for (const listener of [...this.#firstListeners, ...this.#listeners]) listener();
    });
  }

  /** @param {Partial<View>} changes */
  setView(changes) {
    this.set({ view: { ...this.state.view, ...changes } });
  }

  /**
   * Runs `react` after the next change, and then whenever one of the things that `pick` lists is another.
   * @param {(state: State) => unknown[]} pick @param {(state: State) => void} react
   */
  watch(pick, react) {
    this.#listeners.push(this.#listener(pick, react));
  }

  /**
   * As `watch`, but ahead of those, so that a result is marked as out of date before any panel reads it.
   * @param {(state: State) => unknown[]} pick @param {(state: State) => void} react
   */
  watchFirst(pick, react) {
    this.#firstListeners.push(this.#listener(pick, react));
  }

  /** @param {(state: State) => unknown[]} pick @param {(state: State) => void} react */
  #listener(pick, react) {
    /** @type {unknown[] | null} */
    let seen = null;
    return () => {
      const now = pick(this.state);
      if (seen && sameItems(seen, now)) return;
      seen = now;
      react(this.state);
    };
  }

  /** Shows a notice in place of any other on its topic. @param {Notice} notice */
  notify(notice) {
    this.set({ notices: [...this.state.notices.filter(({ topic }) => topic !== notice.topic), notice] });
  }

  /** @param {string} topic @param {string} text @param {Action[]} [actions] */
  warn(topic, text, actions) {
    this.notify({ topic, text, tone: "warning", actions });
  }

  /** @param {string} topic */
  dismiss(topic) {
    const notices = this.state.notices.filter((notice) => notice.topic !== topic);
    if (notices.length < this.state.notices.length) this.set({ notices });
  }
}
