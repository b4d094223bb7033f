"""The page object: it drives the editor with real mouse and keys, and reads back what the canvas shows.

Only this file knows the page's store, so a change to the state's shape is mended here and in no test.
"""

import copy
import json
import time
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

# Without these Chromium keeps calling its makers.
BROWSER_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
ALL_EXPORTS = "More formats, slides and printing…"
PAPER = "examples/edmonds-1967"
DESKTOP = {"viewport": {"width": 1440, "height": 900}}
PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True, "device_scale_factor": 2}

_SETTLED = """() => {
  const { store: { state }, stage } = globalThis.branchocracy ?? { store: {} };
  if (!state || state.solved.status === "pending" || state.tasks.length) return false;
  return !state.animatedNodes && !state.fastReplay && !stage.busy;
}"""
_ON_SCREEN = """([kind, which]) => {
  const { viewport: { x, y, zoom }, scene: { geometry, labels }, canvas } = branchocracy.stage;
  const at = kind === "node" ? geometry.bodies[geometry.graph.number(which)] : labels.get(which);
  const { left, top } = canvas.getBoundingClientRect();
  return [left + x + at.x * zoom, top + y + at.y * zoom, (at.radius + at.stretch) * zoom];
}"""
_ON_EDGE = """([edge, t]) => {
  const { viewport, scene, canvas } = branchocracy.stage, corner = canvas.getBoundingClientRect();
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const at = (axis) => scene.geometry.routes.curve(edge).reduce((sum, point, i) => sum + weights[i] * point[axis], 0);
  return ["x", "y"].map((axis) => corner[axis] + viewport[axis] + at(axis) * viewport.zoom);
}"""
_SET_PROBLEM = """(changes) => {
  const { doc } = branchocracy.store.state;
  branchocracy.store.set({ doc: { ...doc, problem: { ...doc.problem, ...changes } } });
}"""
_STEP_EACH_FRAME = """async (steps) => {
  for (const step of steps) {
    branchocracy.store.setView({ step });
    await new Promise(requestAnimationFrame);
  }
}"""
_FRAMES_TO_SHOW = """async (view) => {
  branchocracy.store.setView(view);
  await null;
  let frames = 0;
  for (; branchocracy.stage.busy; frames++) await new Promise(requestAnimationFrame);
  return frames;
}"""
_RECORD_ANIMATION = """() => branchocracy.store.watch(
  ({ animatedNodes }) => [animatedNodes],
  ({ animatedNodes }) => { globalThis.nodesWereAnimated ||= Boolean(animatedNodes) },
)"""
_DRAGGED = """([name, bytes]) => {
  const transfer = new DataTransfer();
  transfer.items.add(new File([new Uint8Array(bytes)], name));
  return transfer;
}"""


def _from_state(expression):
    return property(lambda driver: driver.page.evaluate(f"(state => {expression})(branchocracy.store.state)"))


class Driver:
    doc = _from_state("state.doc")
    title = _from_state("state.doc.title")
    problem = _from_state("state.doc.problem")
    roots = _from_state("state.doc.problem.roots")
    counts = _from_state("({ nodes: state.doc.nodes.length, edges: state.doc.edges.length })")
    view = _from_state("state.view")
    step = _from_state("state.view.step")
    playing = _from_state("state.playing")
    selected = _from_state("[...state.selection.nodes, ...state.selection.edges]")
    guides = _from_state("state.guides.length")
    score = _from_state("state.quiz.score")
    attempt = _from_state("state.attempt")
    notices = _from_state("state.notices.map(({ text }) => text)")
    steps = _from_state("state.solved.value.steps")
    last_position = _from_state("state.solved.value.end")
    circuits = _from_state("state.solved.value.nest.circuits")
    total = _from_state("state.solved.value.answer.total")
    tied = _from_state("[...state.replies.values()].find(({ value }) => value && 'tied' in value)?.value.tied")
    tree_zoom = _from_state("state.treeState?.wrapZoom === null ? state.treeState.zoom : null")

    def __init__(self, page, url):
        self.page, self.url = page, url
        self.answer = page.get_by_role("region", name="Answer")
        self.panel = page.get_by_role("tabpanel")
        self.card = page.get_by_role("region", name="Import notes")
        self.doubt_mark = self.answer.get_by_role("button", name="about how the file was read")
        self.errors = []
        page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        page.on("pageerror", lambda error: self.errors.append(str(error.stack or error)))

    def visit(self, address=""):
        self.page.goto(address if "://" in address else self.url + address)
        return self.settle()

    def until(self, condition, argument=None):
        """Waits for a JavaScript function to hold. Playwright's own way needs eval, which the page's policy forbids."""
        self.page.evaluate(
            f"""async (argument) => {{
              const deadline = performance.now() + 60000;
              while (!({condition})(argument)) {{
                if (performance.now() > deadline) throw new Error("Never held: " + {json.dumps(condition)});
                await new Promise(requestAnimationFrame);
              }}
            }}""",
            argument,
        )

    def settle(self):
        self.until(_SETTLED)
        return self

    def wait_for(self, condition):
        """Waits for a Python function to hold, and tries it once in each frame."""
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline, "The condition never held."
            self.page.evaluate("new Promise(requestAnimationFrame)")
        return self

    def set_view(self, **changes):
        """For a view that no control leads to."""
        self.page.evaluate("(changes) => branchocracy.store.setView(changes)", changes)

    def set_problem(self, **changes):
        self.page.evaluate(_SET_PROBLEM, changes)

    def show_steps_quickly(self, steps):
        """One step in each frame."""
        self.page.evaluate(_STEP_EACH_FRAME, list(steps))

    def frames_to_show(self, **view):
        return self.page.evaluate(_FRAMES_TO_SHOW, view)

    def record_layout_animation(self):
        """Returns a function that says whether nodes have been animated since."""
        self.page.evaluate(_RECORD_ANIMATION)
        return lambda: self.page.evaluate("nodesWereAnimated")

    def frame(self):
        """The page object of the page in this page's iframe. It reads the state, and takes no input."""
        inner = copy.copy(self)
        inner.page = self.page.frames[1]
        return inner

    @property
    def zoom(self):
        return self.settle().page.evaluate("branchocracy.stage.viewport.zoom")

    @property
    def edges(self):
        return [(edge["source"], edge["target"], edge["weight"]) for edge in self.doc["edges"]]

    @property
    def places(self):
        return {node["id"]: (node["x"], node["y"]) for node in self.doc["nodes"]}

    def shapes(self):
        """What is on the canvas once it has come to rest, by key."""
        # As text, because Playwright is slow to convert many small objects.
        shapes = json.loads(self.settle().page.evaluate("JSON.stringify(branchocracy.stage.scene.shapes)"))
        return {shape["key"]: shape for shape in shapes if shape.get("alpha") != 0}

    def picture(self):
        """The canvas as the data address of a PNG."""
        return self.settle().page.evaluate("branchocracy.stage.canvas.toDataURL()")

    def texts(self, prefix):
        return [shape["text"] for key, shape in self.shapes().items() if key.startswith(prefix) and "text" in shape]

    def edges_in(self, colour):
        shapes = self.shapes().items()
        return sorted(int(key[5:]) for key, shape in shapes if key.startswith("edge ") and shape["stroke"] == colour)

    def node(self, name):
        return tuple(self.settle().page.evaluate(_ON_SCREEN, ["node", name])[:2])

    def rim(self, name, outside=4):
        x, y, reach = self.settle().page.evaluate(_ON_SCREEN, ["node", name])
        return x + reach + outside, y

    def label(self, source, target):
        edge = [edge[:2] for edge in self.edges].index((source, target))
        return tuple(self.settle().page.evaluate(_ON_SCREEN, ["edge", edge])[:2])

    def edge_point(self, source, target, fraction):
        """A point of the edge's curve, which runs from rim to rim."""
        edge = [edge[:2] for edge in self.edges].index((source, target))
        return tuple(self.settle().page.evaluate(_ON_EDGE, [edge, fraction]))

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def click(self, *names):
        for name in names:
            self.button(name).click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def enter(self, text):
        self.page.keyboard.type(text)
        self.press("Enter")

    def drag(self, start, end, button="left"):
        mouse = self.page.mouse
        mouse.move(*start)
        mouse.down(button=button)
        mouse.move(*end, steps=5)
        mouse.up(button=button)

    def connect(self, source, target, weight):
        self.drag(self.rim(source), self.node(target) if isinstance(target, str) else target)
        self.enter(weight)

    def menu(self, point, item):
        self.page.mouse.click(*point, button="right")
        self.page.get_by_role("menuitem", name=item, exact=True).click()

    def tool(self, *names):
        for name in names:
            self.click("Zoom")
            self.page.get_by_role("menuitem", name=name).click()

    def arrange_in_levels(self):
        self.page.locator("canvas").press("Shift+T")

    def replay_option(self, *names):
        self.click("Replay options", *names, "Replay options")

    def type_graph(self, text):
        """Starts a new drawing from an edge list."""
        self.click("New")
        self.tab("Text")
        self.page.get_by_role("textbox", name="Edge list").fill(text)
        return self.wait_for(lambda: self.counts["nodes"]).settle()

    def open_file(self, name, content):
        with self.page.expect_file_chooser() as chooser:
            self.click("Open")
        data = content if isinstance(content, bytes) else content.encode()
        with self.page.expect_response(lambda response: "/api/read" in response.url, timeout=120_000):
            chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})
        return self.settle()

    def drop_file(self, name, content):
        """Does not wait for the file to be read."""
        data = content if isinstance(content, bytes) else content.encode()
        self.page.dispatch_event(
            "canvas", "drop", {"dataTransfer": self.page.evaluate_handle(_DRAGGED, [name, [*data]])}
        )

    def paste(self, text):
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        self.page.locator("canvas").focus()
        self.press("Control+v")

    def export(self, group, label, *choices):
        self.click("Export", ALL_EXPORTS)
        for choice in choices:
            self.page.get_by_role("dialog").get_by_role("checkbox", name=choice).check()
        with self.page.expect_download() as download:
            self.page.get_by_role("group", name=group).get_by_role("button", name=label).click()
        return download.value

    def share(self):
        self.click("Share")
        expect(self.page.get_by_text("Link copied")).to_be_visible()
        return self.page.evaluate("navigator.clipboard.readText()")

    def accessibility_faults(self):
        """What axe finds. Loading it takes as long as running it, so it is loaded once for each page."""
        if not self.page.evaluate("'axe' in globalThis"):
            self.page.evaluate(Axe().axe_script)
        return self.page.evaluate("axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)")

    def expect_total(self, total):
        expect(self.answer.locator(".total")).to_have_text(total)
        expect(self.answer).to_have_attribute("aria-busy", "false")

    @contextmanager
    def failing_requests(self):
        """Chromium logs each refused or failed request as an error. Inside this block that is expected."""
        yield
        self.errors[:] = [error for error in self.errors if not error.startswith("Failed to load resource")]
