"""Frame times in Chromium with its CPU throttled, as multiples of an idle page's in the same run.

Each frame gets one new input event, so no measured frame is an idle one. A frame's time runs from one animation
frame to the next, which includes painting.
"""

import random
import statistics
import sys

from playwright.sync_api import sync_playwright

from tests.chromium import find_chromium
from tests.e2e.driver import BROWSER_FLAGS, DESKTOP, PAPER, Driver
from tests.e2e.graphs import open_graph
from tests.web.serving import running

FRAMES = 90
THROTTLE = 2
# Nodes, edges, and the most that a median frame may take.
SIZES = [(1000, 5000, 1.5), (5000, 20_000, 3)]
MOST_FRAMES_TO_WAIT = 6
# How far the view is zoomed in from the whole graph. The middle one is where the most detail is in view.
ZOOMS = {"whole": 1, "3×": 3, "8×": 8}

_FRAMES = """async ([action, frames]) => {
  const { stage, store } = branchocracy, { canvas } = stage, box = canvas.getBoundingClientRect();
  const frame = () => new Promise(requestAnimationFrame);
  const tree = document.getElementById("tree");
  const wheel = (init, target = canvas) => target.dispatchEvent(new WheelEvent("wheel", {
    clientX: box.left + box.width / 2, clientY: box.top + box.height / 2, cancelable: true, ...init }));
  const sway = (index) => (index % 30 < 15 ? 1 : -1);
  const act = {
    idle() {},
    pan: (index) => wheel({ deltaX: 9 * sway(index), deltaY: 4 * sway(index) }),
    zoom: (index) => wheel({ ctrlKey: true, deltaY: -3 * sway(index) }),
    drag: (index) => canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, pointerType: "mouse",
      clientX: grip[0] + 60 * Math.sin(index / 9) + 20, clientY: grip[1] + 60 * Math.cos(index / 9) })),
    replay: () => canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true })),
    "tree pan": (index) => tree.scrollBy(0, 14 * sway(index)),
    "tree zoom": (index) => wheel({ ctrlKey: true, deltaY: -3 * sway(index) }, tree),
    "tree select": () => tree.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", cancelable: true })),
  }[action];
  const shown = () => {
    const { doc, view, treeState, selection } = store.state;
    return [stage.viewport, doc, view, treeState, selection, action === "tree pan" && tree.scrollTop];
  };
  const times = [];
  let changed = 0;
  await frame();
  for (let index = 0, last = performance.now(); index < frames; index++) {
    const before = shown();
    act(index);
    changed += shown().some((now, part) => now !== before[part]);
    await frame();
    times.push(-last + (last = performance.now()));
  }
  if (action !== "idle" && changed < frames - 2) throw new Error(`${action} changed only ${changed} frames`);
  return times;
}"""

# From the input until two frames after the one that paints its result, by when it is surely on screen.
_WAIT = """async ([action, value]) => {
  const { stage, store } = branchocracy, frame = () => new Promise(requestAnimationFrame);
  await frame();
  const started = performance.now(), solved = store.state.solved.value;
  const field = document.querySelector(action === "jump" ? "[aria-label=Position]" : ".inline-field input");
  field.value = value;
  field.dispatchEvent(action === "jump" ? new Event("input") : new KeyboardEvent("keydown", { key: "Enter" }));
  do await frame(); while (action === "edit" && store.state.solved.value === solved);
  await frame();
  await frame();
  return performance.now() - started;
}"""

_MIDDLE_NODE = """() => {
  const { box } = branchocracy.stage.visibleArea, x = (box.left + box.right) / 2, y = (box.top + box.bottom) / 2;
  const far = (node) => Math.hypot(node.x - x, node.y - y);
  return branchocracy.store.state.doc.nodes.reduce((one, other) => (far(other) < far(one) ? other : one)).id;
}"""


def median_frame(editor, action):
    return statistics.median(editor.settle().page.evaluate(_FRAMES, [action, FRAMES]))


def frame_times(editor, zoom):
    """Median frames of pan, zoom, drag and replay. Replay is the slowest of three stretches."""
    page = editor.page
    editor.press("End", "f")
    editor.settle().page.evaluate("zoom => branchocracy.stage.zoomBy(zoom)", zoom)
    times = [median_frame(editor, "pan"), median_frame(editor, "zoom")]
    grip = editor.node(page.evaluate(_MIDDLE_NODE))
    page.evaluate("grip => { globalThis.grip = grip }", grip)
    page.mouse.move(*grip)
    page.mouse.down()
    times.append(median_frame(editor, "drag"))
    page.mouse.up()
    page.mouse.move(0, 0)
    stretches = []
    for share in (0.3, 0.7, 0.9):
        page.get_by_label("Position").fill(str(int(share * editor.state("solved.value.end"))))
        stretches.append(median_frame(editor, "replay"))
    return [*times, max(stretches)]


def tree_times(editor):
    """Median frames of scrolling, zooming and moving the selection, with every node unfolded."""
    editor.press("End")
    editor.click("Tree", "Unfold all")
    times = [median_frame(editor, f"tree {action}") for action in ("pan", "zoom", "select")]
    editor.page.locator("#tree").press("Escape")
    editor.click("Graph")
    return times


def slowest_jump(editor):
    editor.press("f")
    steps = random.Random(2).sample(range(editor.state("solved.value.end")), 20)
    return max(editor.settle().page.evaluate(_WAIT, ["jump", step]) for step in steps)


def edit_times(editor, edge_count):
    open_graph(editor, "near", 50, edge_count)
    for weight in range(1000, 1015):
        editor.press("Shift+J", "Enter")
        yield editor.settle().page.evaluate(_WAIT, ["edit", weight])


def report(name, times, idle, target):
    """Prints a row, and says whether it meets the target."""
    cells = " | ".join(f"{time / idle:.1f}" for time in times)
    print(f"| {name} | {cells} | {target} |", flush=True)
    return max(times) / idle <= target


def main() -> bool:
    held = True
    with running() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=BROWSER_FLAGS)
        editor = Driver(browser.new_page(**DESKTOP), f"http://127.0.0.1:{server.port}/").visit(PAPER)
        editor.page.context.new_cdp_session(editor.page).send("Emulation.setCPUThrottlingRate", {"rate": THROTTLE})
        idle = median_frame(editor, "idle")
        print(f"Chromium {browser.version}, CPU throttled {THROTTLE}×; an idle frame takes {idle:.1f} ms.\n")
        print("| graph | view | pan | zoom | drag | replay | target |\n|---|---|---|---|---|---|---|")
        waits, trees = {}, {}
        for node_count, edge_count, target in SIZES:
            for family in ("near", "random"):
                open_graph(editor, family, node_count, edge_count)
                name = f"{node_count:,} / {edge_count:,}, {family}"
                for view, zoom in ZOOMS.items():
                    held &= report(f"{name} | {view}", frame_times(editor, zoom), idle, target)
                waits[f"slowest of 20 jumps, 5,000 / 20,000, {family}"] = slowest_jump(editor)
                *gestures, waits[f"moving the selection in Tree, {name}"] = tree_times(editor)
                trees[name] = (gestures, idle, target)
        for edge_count in (100, 250):
            waits[f"slowest of 15 edits to its answer, 50 / {edge_count}"] = max(edit_times(editor, edge_count))
        print("\n| Tree, unfolded | scroll | zoom | target |\n|---|---|---|---|")
        for name, row in trees.items():
            held &= report(name, *row)
        print("\n| wait | idle frames | target |\n|---|---|---|")
        for name, time in waits.items():
            held &= report(name, [time], idle, MOST_FRAMES_TO_WAIT)
        return held and not editor.errors


if __name__ == "__main__":
    sys.exit(not main())
