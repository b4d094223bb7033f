"""Makes the pictures in docs/pictures from the running editor: python -m tests.e2e.manual_pictures [NAME ...]"""

import io
import math
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw
from playwright.sync_api import expect, sync_playwright

from tests.chromium import find_chromium
from tests.e2e.driver import BROWSER_FLAGS, PAPER, Driver
from tests.web.serving import SERVE, running

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"
# It is only printed in links. The server listens on loopback.
MADE_UP_ADDRESS = "https://graphs.example.org/"
WINDOW = {"width": 1100, "height": 640}
PIXEL_DENSITY = 1.25
SECOND_CONTRACTION = 14
POINTER = [(0, 0), (0, 19), (5, 15), (8, 22), (11, 21), (8, 14), (14, 14)]


def screenshot(source, **options):
    return Image.open(io.BytesIO(source.screenshot(**options))).convert("RGB")


def with_one_palette(images, size):
    """Pillow's own methods tint the background or lose rare colours, such as a legend's. So the next colour chosen is
    always the one that is farthest from the palette so far, with some weight for how common it is."""
    counts = Counter()
    for image in images:
        counts.update({color: count for count, color in image.getcolors(image.width * image.height)})
    colors, weights = np.array([*counts]), np.sqrt([*counts.values()])
    errors, nearest, palette = np.full(len(colors), 1e6), np.zeros(len(colors), np.uint8), []
    for index in range(size):
        chosen = colors[np.argmax(errors * weights)]
        distances = np.linalg.norm(colors - chosen, axis=1)
        nearest[distances < errors] = index
        errors = np.minimum(errors, distances)
        palette += chosen.tolist()
    index_of = np.zeros((256, 256, 256), np.uint8)
    index_of[*colors.T] = nearest
    for image in images:
        reduced = Image.fromarray(index_of[*np.moveaxis(np.asarray(image), 2, 0)])
        reduced.putpalette(palette)
        yield reduced


def choose_in_menu(editor, item):
    editor.click("Menu")
    editor.page.get_by_role("menuitem", name=item).click()


class Animation:
    """Records frames while it moves the real mouse. Screenshots have no pointer, so it draws one."""

    def __init__(self, editor):
        self.editor, self.mouse = editor, editor.page.mouse
        self.pointer = (380, 330)
        self.frames, self.durations = [], []

    def record(self, milliseconds, clicked=False):
        frame = screenshot(self.editor.settle().page, scale="css")
        pen, (x, y) = ImageDraw.Draw(frame), self.pointer
        if clicked:
            pen.ellipse((x - 14, y - 14, x + 14, y + 14), outline="black", width=2)
        pen.polygon([(x + right, y + down) for right, down in POINTER], fill="black", outline="white")
        self.frames.append(frame)
        self.durations.append(milliseconds)

    def move(self, end, frames=4):
        start = self.pointer
        for frame in range(1, frames + 1):
            self.pointer = tuple(old + (new - old) * frame / frames for old, new in zip(start, end, strict=True))
            self.mouse.move(*self.pointer)
            self.record(70)

    def add_node(self, point):
        self.move(point)
        self.mouse.dblclick(*point)
        self.record(350, clicked=True)
        self.editor.press("Enter")

    def connect(self, source, target, weight):
        self.move(self.editor.rim(source), frames=3)
        self.mouse.down()
        self.move(self.editor.node(target) if isinstance(target, str) else target)
        self.mouse.up()
        self.editor.page.keyboard.type(weight)
        self.record(450)
        self.editor.press("Enter")

    def click(self, name):
        box = self.editor.button(name).bounding_box()
        self.move((box["x"] + box["width"] / 2, box["y"] + box["height"] / 2))
        self.record(300, clicked=True)
        self.mouse.click(*self.pointer)

    def save(self, path):
        # With one palette for all frames, the file holds only what changes between them.
        first, *rest = with_one_palette(self.frames, 64)
        first.save(path, save_all=True, append_images=rest, duration=self.durations, loop=0, optimize=True)


def draw_and_replay(editor):
    editor.page.set_viewport_size({"width": 1024, "height": 560})
    choose_in_menu(editor, "New")
    animation = Animation(editor)
    animation.record(700)
    animation.add_node((130, 290))
    animation.connect("a", (380, 170), "5")
    animation.connect("b", (530, 370), "9")
    animation.connect("c", "b", "8")
    animation.connect("a", "c", "3")
    editor.press("Escape")
    animation.record(600)
    animation.click("Play")
    # Stepping by key gives the same frames on every run, however slow the screenshots are.
    editor.press("Space")
    editor.page.locator("canvas").press("Home")
    for _ in range(editor.last_position):
        editor.press("ArrowRight")
        animation.record(1500)
    animation.record(2000)
    return animation


def edge_bar(editor):
    choose_in_menu(editor, "New")
    editor.page.mouse.dblclick(170, 330)
    editor.enter("v_1")
    for name, point, weight in [("v_2", (360, 230), "4"), ("v_3", (560, 330), "7")]:
        editor.drag(editor.rim("v_1"), point)
        editor.page.keyboard.type(weight)
        editor.press("Tab")
        editor.enter(name)
    editor.connect("v_2", "v_3", "2")
    editor.page.mouse.click(*editor.node("v_1"))
    editor.click("Colour")
    editor.page.get_by_role("menuitem", name="Yellow").click()
    editor.press("Escape")
    x, y = editor.edge_point("v_1", "v_3", 0.3)
    editor.drag((x, y), (x, y + 45))
    editor.page.mouse.click(*editor.edge_point("v_1", "v_3", 0.7))
    expect(editor.button("Straighten")).to_be_enabled()
    return screenshot(editor.settle().page, clip={"x": 110, "y": 180, "width": 510, "height": 290})


def replay(editor):
    editor.press("Home", *["ArrowRight"] * SECOND_CONTRACTION)
    return screenshot(editor.settle().page.locator("main"))


def share(editor):
    editor.press("Home", *["ArrowRight"] * SECOND_CONTRACTION)
    editor.click("Share", "Short link")
    expect(editor.page.get_by_text("The short link stores this drawing")).to_be_visible()
    expect(editor.page.get_by_text("Link copied")).to_be_visible()
    expect(editor.page.get_by_role("img", name="QR code")).to_be_visible()
    return screenshot(editor.page.get_by_role("dialog", name="Link"))


def present(editor):
    editor.press("Home", *["ArrowRight"] * SECOND_CONTRACTION)
    editor.click("Present")
    expect(editor.button("QR code")).to_be_visible()
    return screenshot(editor.settle().page, scale="css")


def practice(editor):
    editor.visit("examples/first-circuit").click("Practice", "Continue")
    editor.page.mouse.move(0, 0)
    expect(editor.button("Show me")).to_be_visible()
    return screenshot(editor.settle().page.locator("main"))


def sheets(editor):
    editor.page.set_viewport_size({"width": 1100, "height": 880})
    choose_in_menu(editor, "Examples")
    editor.click("Exercise sheets")
    dialog = editor.page.get_by_role("dialog", name="Exercise sheets")
    dialog.get_by_label("Seed").fill("7")
    dialog.get_by_label("Seed").blur()
    expect(editor.button("Print the sheet")).to_be_enabled()
    return screenshot(dialog)


def columns(editor):
    rows = ["pipe,from,to,metres,cost", "p1,Well,Mill,120,9", "p2,Well,Farm,340,21", "p3,Mill,Farm,150,8"]
    choose_in_menu(editor, "New")
    editor.drop_file("made-up-data.csv", "\n".join([*rows, "p4,Farm,Barn,90,5"]))
    editor.click("Choose columns")
    dialog = editor.page.get_by_role("dialog", name="Choose columns")
    expect(dialog.get_by_role("status")).to_contain_text("4 nodes, 4 edges.")
    return screenshot(dialog)


def open_samples(editor):
    """Made-up samples in three groups: a matrix of their distances, and then a table of their wards."""
    generator = random.Random(3)
    centres = {"North": (0, 0), "East": (90, 24), "South": (36, 108)}
    wards = {f"S{number:02}": generator.choice([*centres]) for number in range(1, 61)}
    points = {name: [at + generator.uniform(-30, 30) for at in centres[ward]] for name, ward in wards.items()}
    rows = [[name, *(str(round(math.dist(point, to))) for to in points.values())] for name, point in points.items()]
    choose_in_menu(editor, "New")
    editor.drop_file("made-up-distances.csv", "\n".join(",".join(row) for row in [["", *points], *rows]))
    editor.settle()
    editor.drop_file("made-up-wards.csv", "\n".join(["sample,ward", *map(",".join, wards.items())]))
    editor.wait_for(lambda: editor.doc["colorBy"] == "ward").click("Tree")
    editor.page.locator("#notices").get_by_role("button", name="Dismiss").click()
    editor.tab("Answer")


def tree(editor):
    editor.page.set_viewport_size({"width": 1100, "height": 560})
    open_samples(editor)
    editor.click("Close the import notes")
    expect(editor.button("Tied: see another")).to_be_visible()
    editor.page.mouse.move(0, 0)
    expect(editor.panel.get_by_text("tied", exact=True).first).to_be_attached()
    expect(editor.panel).not_to_contain_text("Finding margins")
    return screenshot(editor.settle().page.locator("main"))


def export(editor):
    open_samples(editor)
    editor.page.set_viewport_size({"width": 1100, "height": 860})
    choose_in_menu(editor, "Export")
    dialog = editor.page.get_by_role("dialog", name="Export")
    editor.click("Page")
    expect(dialog).to_contain_text(" px")
    return screenshot(dialog)


PICTURES = {
    make.__name__.replace("_", "-"): make
    for make in (draw_and_replay, edge_bar, replay, share, present, practice, sheets, columns, tree, export)
}


def save(picture, name):
    if isinstance(picture, Animation):
        picture.save(path := FOLDER / f"{name}.gif")
    else:
        next(with_one_palette([picture], 64)).save(path := FOLDER / f"{name}.png", optimize=True)
    print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB")


def main(names):
    if unknown := set(names) - set(PICTURES):
        sys.exit(f"There is no picture called {min(unknown)}. Choose from: {', '.join(PICTURES)}.")
    FOLDER.mkdir(exist_ok=True)
    with (
        tempfile.TemporaryDirectory() as scratch,
        running([*SERVE, "--url", MADE_UP_ADDRESS, "--links", f"{scratch}/links.sqlite"]) as server,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=BROWSER_FLAGS)
        for name in names or PICTURES:
            with browser.new_context(
                viewport=WINDOW,
                device_scale_factor=PIXEL_DENSITY,
                reduced_motion="reduce",
                permissions=["clipboard-read", "clipboard-write"],
            ) as context:
                editor = Driver(context.new_page(), f"http://127.0.0.1:{server.port}/").visit(PAPER)
                picture = PICTURES[name](editor)
                assert not editor.errors, editor.errors
                save(picture, name)


if __name__ == "__main__":
    main(sys.argv[1:])
