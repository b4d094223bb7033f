"""What a user waits for in Chromium with its CPU throttled: a first visit, the frames of a gesture, and an answer.

A frame's time runs from one animation frame to the next, which includes painting. It is given as a multiple of an idle
page's frame in the same run. In a gesture each frame gets one new input event, so the median frame is a busy one. Play
takes a step every third frame or so, so it is judged by its mean frame.
"""

import json
import random
import statistics
import sys

from playwright.sync_api import sync_playwright

from tests.benchmarks.measuring import Table
from tests.chromium import find_chromium
from tests.e2e.driver import BROWSER_FLAGS, DESKTOP, PAPER, PHONE, Driver
from tests.e2e.graphs import open_graph
from tests.web.serving import running

FRAMES = 90
THROTTLE = 2
# Nodes, edges, and the most that a median frame may take.
SIZES = [(1000, 5000, 1.5), (5000, 20_000, 3)]
MAX_FRAMES_TO_WAIT = 6
# A slow phone: milliseconds, bytes a second, and the factor by which the CPU is throttled.
SLOW_NETWORK = {"offline": False, "latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 94_000}
SLOW_CPU = 4
FIRST_VISIT = {"requests": 8, "kB": 200, "seconds": 2.5}
# How far the view is zoomed in from the whole graph. The middle one is where the most detail is in view.
ZOOMS = {"whole": 1, "3×": 3, "8×": 8}

_FRAMES = """async ([action, frames]) => {
  const { stage, store } = branchocracy, { canvas } = stage, box = canvas.getBoundingClientRect();
  const frame = () => new Promise(requestAnimationFrame);
  const tree = document.getElementById("tree"), bar = document.querySelector("[aria-label=Position]");
  const wheel = (init, target = canvas) => target.dispatchEvent(new WheelEvent("wheel", {
    clientX: box.left + box.width / 2, clientY: box.top + box.height / 2, cancelable: true, ...init }));
  const sway = (index) => (index % 30 < 15 ? 1 : -1);
  const act = {
    idle() {},
    pan: (index) => wheel({ deltaX: 9 * sway(index), deltaY: 4 * sway(index) }),
    zoom: (index) => wheel({ ctrlKey: true, deltaY: -3 * sway(index) }),
    drag: (index) => canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, pointerType: "mouse",
      clientX: grip[0] + 60 * Math.sin(index / 9) + 20, clientY: grip[1] + 60 * Math.cos(index / 9) })),
    play() {},
    // Three pixels a frame, so that the bar is crossed in about four seconds.
    scrub() {
      bar.value = Number(bar.value) + Math.ceil((3 * bar.max) / bar.clientWidth);
      bar.dispatchEvent(new Event("input"));
    },
    "tree pan": (index) => tree.scrollBy(0, 14 * sway(index)),
    "tree zoom": (index) => wheel({ ctrlKey: true, deltaY: -3 * sway(index) }, tree),
    "tree select": () => tree.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", cancelable: true })),
  }[action];
  const shown = () => {
    const { doc, view, treeState, selection } = store.state;
    return [stage.viewport, doc, view, treeState, selection, action === "tree pan" && tree.scrollTop];
  };
  const times = [];
  const firstStep = store.state.view.step;
  let changed = 0;
  await frame();
  for (let index = 0, last = performance.now(); index < frames; index++) {
    const before = shown();
    act(index);
    changed += shown().some((now, part) => now !== before[part]);
    await frame();
    times.push(-last + (last = performance.now()));
  }
  if (action === "play") return { times, steps: store.state.view.step - firstStep };
  if (action !== "idle" && changed < frames - 2) throw new Error(`${action} changed only ${changed} frames`);
  return { times };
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

_SHOWN_AT = """async (selector) => {
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now();
}"""

_MIDDLE_NODE = """() => {
  const { box } = branchocracy.stage.visibleArea, x = (box.left + box.right) / 2, y = (box.top + box.bottom) / 2;
  const far = (node) => Math.hypot(node.x - x, node.y - y);
  return branchocracy.store.state.doc.nodes.reduce((one, other) => (far(other) < far(one) ? other : one)).id;
}"""


def median_frame(editor, action):
    return statistics.median(editor.settle().page.evaluate(_FRAMES, [action, FRAMES])["times"])


def go_to(editor, fraction):
    editor.page.get_by_label("Position").fill(str(int(fraction * editor.last_position)))


def play(editor, fraction):
    """The mean frame and the steps a second of Play at its top speed, from this far into the replay."""
    go_to(editor, fraction)
    editor.settle().click("Play")
    played = editor.page.evaluate(_FRAMES, ["play", FRAMES])
    editor.click("Pause")
    return statistics.mean(played["times"]), 1000 * played["steps"] / sum(played["times"])


def scrub(editor, fraction):
    go_to(editor, fraction)
    return median_frame(editor, "scrub")


def frame_times(editor, zoom):
    """Frames of pan, zoom, drag, Play and scrubbing, and the steps a second. Replays count at their worst place."""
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
    frames, rates = zip(*(play(editor, fraction) for fraction in (0.3, 0.7, 0.9)), strict=True)
    return [*times, max(frames), max(scrub(editor, fraction) for fraction in (0.15, 0.55))], min(rates)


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
    steps = random.Random(2).sample(range(editor.last_position), 20)
    return max(editor.settle().page.evaluate(_WAIT, ["jump", step]) for step in steps)


def edit_times(editor, edge_count):
    open_graph(editor, "near", 50, edge_count)
    for weight in range(1000, 1015):
        editor.press("Shift+J", "Enter")
        yield editor.settle().page.evaluate(_WAIT, ["edit", weight])


def first_visit(browser, address, shown):
    """The requests, the kilobytes and the seconds until `shown` is on the page and a frame has followed."""
    with browser.new_context(**PHONE) as context:
        page, requests, sizes = context.new_page(), [], []
        page.on("request", lambda request: requests.append(request))
        page.add_init_script(f"globalThis.shownAt = ({_SHOWN_AT})({json.dumps(shown)})")
        devtools = context.new_cdp_session(page)
        devtools.on("Network.loadingFinished", lambda event: sizes.append(event["encodedDataLength"]))
        devtools.send("Network.enable")
        devtools.send("Network.emulateNetworkConditions", SLOW_NETWORK)
        devtools.send("Emulation.setCPUThrottlingRate", {"rate": SLOW_CPU})
        page.goto(address)
        seconds = page.evaluate("shownAt") / 1000
        return len(requests), sum(sizes) / 1000, seconds


def measure_loading(browser, editor):
    table = Table(f"First visit on a slow phone, the slowest of three; targets {FIRST_VISIT}", "page", *FIRST_VISIT)
    link = editor.share().partition("#")[2]
    editor.press("Escape")
    pages = {"link": (f"#{link}", ".proved"), "embed": (f"embed#{link}", ".proved"), "lesson": ("learn", "#nest svg")}
    for name, (address, shown) in pages.items():
        visits = [first_visit(browser, editor.url + address, shown) for _ in range(3)]
        worst = zip(map(max, zip(*visits, strict=True)), FIRST_VISIT.values(), strict=True)
        table.row(name, *(table.judged(f"{value:.3g}", value <= target) for value, target in worst))
    return table.held


def in_frames(table, time, idle, target):
    return table.judged(f"{time / idle:.1f}", time / idle <= target)


def measure_edits(editor, idle):
    table = Table("From an edit to its answer, in idle frames", "graph", "median of 15", "slowest", "target")
    for edge_count in (100, 250):
        times = list(edit_times(editor, edge_count))
        cells = (in_frames(table, time, idle, MAX_FRAMES_TO_WAIT) for time in (statistics.median(times), max(times)))
        table.row(f"50 / {edge_count}", *cells, MAX_FRAMES_TO_WAIT)
    return table.held


def measure_large_graphs(editor, idle):
    table = Table("Idle frames", "graph", "view", "pan", "zoom", "drag", "Play", "scrub", "target", "steps a second")
    editor.click("Replay options")
    editor.page.get_by_label("Speed").select_option("16")
    editor.click("Replay options")
    waits = {}
    for node_count, edge_count, target in SIZES:
        for family in ("near", "random"):
            open_graph(editor, family, node_count, edge_count)
            name = f"{node_count:,} / {edge_count:,}, {family}"
            for view, zoom in ZOOMS.items():
                times, rate = frame_times(editor, zoom)
                table.row(name, view, *(in_frames(table, time, idle, target) for time in times), target, f"{rate:.0f}")
            waits[f"slowest of 20 jumps, {name}"] = slowest_jump(editor)
            *times, waits[f"moving the selection in Tree, {name}"] = tree_times(editor)
            table.row(name, "Tree", *(in_frames(table, time, idle, target) for time in times), "", "", "", target, "")
    others = Table("Other waits", "wait", "idle frames", "target")
    for name, time in waits.items():
        others.row(name, in_frames(others, time, idle, MAX_FRAMES_TO_WAIT), MAX_FRAMES_TO_WAIT)
    return table.held and others.held


def main() -> bool:
    with running() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=BROWSER_FLAGS)
        page = browser.new_page(**DESKTOP, permissions=["clipboard-read", "clipboard-write"])
        editor = Driver(page, f"http://127.0.0.1:{server.port}/").visit(PAPER)
        held = measure_loading(browser, editor)
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": THROTTLE})
        idle = median_frame(editor, "idle")
        print(f"\nChromium {browser.version}, CPU throttled {THROTTLE}×; an idle frame takes {idle:.1f} ms.")
        held &= measure_edits(editor, idle)
        held &= measure_large_graphs(editor, idle)
        return held and not editor.errors


if __name__ == "__main__":
    sys.exit(not main())
