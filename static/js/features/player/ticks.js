// Where the scrub bar's ticks go, so that no two touch at any width.

/** @typedef {{kind: string, from: number, to: number}} Tick its first and last centre, in pixels along the bar */

/** The width that a tick takes in player.css, including a rotated diamond's corners and a gap. */
const TICK_WIDTH = { full: 13, small: 7 };

/**
 * A tick for each contraction and expansion. If they do not fit, they shrink, and neighbours join into a stripe.
 * @param {readonly {kind: string}[]} steps @param {number} width
 * @returns {{ticks: Tick[], crowded: boolean}}
 */
export function placeTicks(steps, width) {
  const stepWidth = width / (steps.length + 1);
  const wanted = steps.flatMap(({ kind }, index) =>
    kind === "contract" || kind === "expand"
      ? [{ kind, from: (index + 1) * stepWidth, to: (index + 1) * stepWidth }]
      : [],
  );
  const crowded = wanted.some(({ from }, index) => index > 0 && from - wanted[index - 1].to < TICK_WIDTH.full);
  /** @type {Tick[]} */
  const ticks = [];
  for (const tick of wanted) {
    const last = ticks.at(-1);
    const free = last ? last.to + TICK_WIDTH.small : 0;
    if (tick.from >= free) ticks.push(tick);
    else if (last?.kind === tick.kind) last.to = Math.max(last.to, tick.to);
    else ticks.push({ kind: tick.kind, from: free, to: free });
  }
  return { ticks, crowded };
}
