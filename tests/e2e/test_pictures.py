"""The drawing against stored pictures, which catch what is wrong in the same way everywhere.

After a change that is meant, renew them, and look at the difference before you commit:
    tests/run tests/e2e/test_pictures.py --renew-pictures
"""

import base64
import io
import json
from pathlib import Path

import pytest
from PIL import Image, ImageChops, ImageFilter
from playwright.sync_api import expect

from tests.e2e.driver import PAPER
from tests.e2e.graphs import grid_graph

STORED = Path(__file__).parent / "pictures"
# Browsers smooth edges a little differently. A missing arrowhead changes about 60 pixels.
MAX_SHADE_DIFFERENCE, MAX_DIFFERENT_PIXELS = 40, 10

# Draws each character as a bar whose height comes from its code, so that no font is involved.
_BARS_FOR_TEXT = """CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
  const size = Number(/([\\d.]+)px/.exec(this.font)[1]), step = 0.5 * size, bold = /600|bold/.test(this.font);
  const left = x - (this.textAlign === "center" ? (step * text.length) / 2 : 0);
  for (let at = 0; at < text.length; at++)
    this.fillRect(left + at * step, y, (bold ? 0.8 : 0.5) * step, -size * (0.25 + (text.charCodeAt(at) % 5) / 8));
};"""


def document(nodes, edges, **problem):
    listed = [dict(zip(("source", "target", "weight", "state"), edge.split(), strict=False)) for edge in edges]
    placed = [{"id": name, "x": x, "y": y} for name, (x, y) in nodes.items()]
    return json.dumps({"graph": {"nodes": placed, "edges": listed}, "problem": problem})


# A loop, parallel edges, an edge that must go round a node, both states, and a long name.
AWKWARD = document(
    {"a": (0, 0), "b": (160, 0), "c": (320, 0), "a long name": (160, 170)},
    ["a b 1", "a b 2", "b a 3", "a c 4", "c c 5", "b c 6 banned", "c b -0.5 required"],
)
UNDIRECTED = document(
    {"a": (0, 0), "b": (200, 0), "c": (100, 150)},
    ["a b 1", "b a 1", "b c 2", "c b 2", "a c 5", "c a 5"],
    mode="arborescence",
)
DENSE = grid_graph("near", 130, 330)


def at_step(step, *keys):
    return lambda editor: editor.press("Home", *["ArrowRight"] * step, *keys)


def opened(content, *buttons):
    return lambda editor: editor.open_file("graph.json", content).click(*buttons)


def margin_of_d(editor):
    editor.press("/", "d", "Enter")
    expect(editor.panel).to_contain_text("stays")


def as_it_opens(editor):
    pass


# The address, what is done there, and the choices in the Export dialog.
FIGURES = {
    "answer": (PAPER, as_it_opens, ["Legend"]),
    "answer-only-grey": (PAPER, as_it_opens, ["Answer only", "Greyscale"]),
    "choosing": (PAPER, at_step(2), []),
    "contracting": (PAPER, at_step(14), ["Legend"]),
    "collapsed": (PAPER, at_step(14, "v"), []),
    "expanding": (PAPER, at_step(27), []),
    "proof": (PAPER, lambda editor: editor.tab("Proof"), ["Legend"]),
    "margin": (PAPER, margin_of_d, ["Legend"]),
    "tree": (PAPER, lambda editor: editor.click("Tree"), ["Legend"]),
    "no-solution": ("examples/no-solution", as_it_opens, []),
    "awkward-edges": (PAPER, opened(AWKWARD), ["Legend"]),
    "undirected": (PAPER, opened(UNDIRECTED), []),
    "dense": (PAPER, opened(DENSE, "Graph"), []),
}
# The address, what is done there, and the colour scheme.
SCREENS = {
    "mid-replay": (PAPER, at_step(14), "light"),
    "proof": (PAPER, lambda editor: editor.tab("Proof"), "light"),
    "tree": ("examples/parcels", lambda editor: editor.click("Tree"), "light"),
    "dense": (PAPER, opened(DENSE, "Graph"), "light"),
    "dark": (PAPER, at_step(22), "dark"),
}


@pytest.fixture
def stored(request):
    """Gives a stored picture, after replacing it with the new one if that was asked for."""

    def read(name, drawn):
        if request.config.getoption("--renew-pictures"):
            (STORED / name).write_bytes(drawn)
        return (STORED / name).read_bytes()

    return read


@pytest.mark.parametrize("name", FIGURES)
def test_the_exported_svg(visitor, stored, name):
    address, prepare, choices = FIGURES[name]
    editor = visitor(address, viewport={"width": 1440, "height": 900})
    prepare(editor)
    svg = editor.settle().export("This picture", "SVG", *choices).path().read_bytes()
    assert svg.decode().splitlines() == stored(f"{name}.svg", svg).decode().splitlines()


@pytest.mark.parametrize("name", SCREENS)
def test_the_canvas(visitor, stored, tmp_path, name):
    address, prepare, scheme = SCREENS[name]
    editor = visitor(address, script=_BARS_FOR_TEXT, color_scheme=scheme, viewport={"width": 1240, "height": 700})
    prepare(editor)
    editor.page.mouse.move(0, 0)
    png = base64.b64decode(editor.picture().partition(",")[2])
    (tmp_path / "drawn.png").write_bytes(png)
    drawn, wanted = (
        Image.open(io.BytesIO(data)).convert("RGB").filter(ImageFilter.BoxBlur(1))
        for data in (png, stored(f"{name}.png", png))
    )
    assert drawn.size == wanted.size
    shades = ImageChops.difference(drawn, wanted).split()
    different = max(sum(channel.histogram()[MAX_SHADE_DIFFERENCE:]) for channel in shades)
    assert different <= MAX_DIFFERENT_PIXELS, f"Compare {tmp_path / 'drawn.png'} with {STORED / name}.png"
