"""The Export dialog's figure."""

import json
import re
import shutil
import subprocess
import zlib
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

PIXELS_PER_CM = 96 / 2.54


def choose(editor, *checks, width=None):
    editor.click("Export")
    dialog = editor.page.get_by_role("dialog", name="Export")
    for label in checks:
        dialog.get_by_role("checkbox", name=label).check()
    if width:
        dialog.get_by_label("Width in cm").fill(str(width))
        editor.press("Tab")
    expect(dialog.locator("#about-PNG")).to_contain_text("px")
    return dialog


def saved(editor, label):
    with editor.page.expect_download() as download:
        editor.click(label)
    return download.value.path()


def texts_of(svg):
    return list(svg.iterfind(".//{*}text"))


def test_the_files_have_the_width_and_size_that_the_dialog_states(editor):
    dialog = choose(editor, width=17)
    expect(dialog.get_by_role("img", name="as it will be saved")).to_be_visible()
    stated = {label: dialog.locator(f"#about-{label}").inner_text() for label in ("SVG", "PNG", "TikZ")}
    editor.press("Escape")
    files = {label: editor.export("This picture", label).path().read_bytes() for label in stated}
    for label, data in files.items():
        assert stated[label].startswith(f"{round(len(data) / 1000)} kB")
    assert float(ElementTree.fromstring(files["SVG"]).get("width")) == pytest.approx(17 * PIXELS_PER_CM, abs=0.1)
    assert float(re.search(rb"rectangle \(([\d.]+),", files["TikZ"])[1]) == pytest.approx(17 / 2.54 * 72.27, abs=0.1)
    png = files["PNG"]
    assert png[37:41] == b"pHYs"
    assert zlib.crc32(png[37:50]) == int.from_bytes(png[50:54])
    assert int.from_bytes(png[16:20]) / int.from_bytes(png[41:45]) == pytest.approx(0.17, abs=0.001)


def test_answer_only_in_grey_with_a_legend(editor):
    choose(editor, "Answer only", "Greyscale", "Legend")
    path = saved(editor, "SVG")
    words = [text.text for text in texts_of(ElementTree.parse(path))]
    weights = [int(word) for word in words if word.isdigit()]
    assert (len(weights), sum(weights), words[-2:]) == (8, 131, ["in the answer", "root"])
    assert all(colour == colour[:2] * 3 for colour in re.findall(r'"#(\w{6})"', path.read_text("utf-8")))
    assert not editor.view["answerOnly"]


def test_edges_that_differ_in_colour_differ_in_grey(editor):
    def looks():
        svg = ElementTree.parse(saved(editor, "SVG"))
        edges = [path.attrib for path in svg.iterfind(".//{*}path") if "C" in path.get("d")]
        return [(edge["stroke"], (edge["stroke-width"], edge.get("stroke-dasharray"))) for edge in edges]

    # Here a circuit's edges and the other chosen ones differ only in hue.
    contracted = [step["kind"] for step in editor.steps].index("contract")
    editor.press("Home", *["ArrowRight"] * (contracted + 1))
    choose(editor)
    coloured = looks()
    choose(editor, "Greyscale")
    assert len({line for _, line in looks()}) == len(set(coloured)) > len({line for _, line in coloured})


def test_the_dialog_warns_of_what_will_be_too_small(editor):
    # A short edge leaves the weights no room to grow.
    nodes = [{"id": name, "x": x, "y": y} for name, x, y in (("a", 0, 0), ("b", 100, 0), ("c", 480, 300))]
    edges = [{"source": source, "target": target, "weight": "12345"} for source, target in ("ab", "bc")]
    editor.open_file("tight.json", json.dumps({"graph": {"nodes": nodes, "edges": edges}}))
    remarks = choose(editor, width=6).get_by_role("status")
    expect(remarks).to_contain_text("too small to read")
    editor.click("Page")
    expect(remarks).to_have_text(re.compile(r"^17 × [\d.]+ cm, with names in [\d.]+ pt\.$"))
    editor.press("Escape")
    expect(choose(editor, width=4).get_by_role("status")).to_contain_text("Weights are left out")


@pytest.mark.parametrize("view", ["Tree", "Graph"])
def test_a_real_sized_answer_is_legible_in_a_column(visitor, view):
    editor = visitor("examples/parcels")
    expect(editor.button("Tree")).to_have_attribute("aria-pressed", "true")
    expect(editor.panel).to_contain_text("Synthetic data")
    editor.click(view)
    remarks = choose(editor, *["Unfold all"] * (view == "Tree"), width=8.5).get_by_role("status").inner_text()
    svg = ElementTree.parse(saved(editor, "SVG")).getroot()
    points = 0.75 * float(svg.get("width")) / float(svg.get("viewBox").split()[2])
    assert min(float(text.get("font-size")) for text in texts_of(svg)) * points >= 6
    named = {text.text for text in texts_of(svg)} & editor.places.keys()
    assert editor.roots[0] in named
    assert len(named) == 240 if view == "Tree" else f"It names {len(named)} of 240" in remarks


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex with TikZ is not installed")
def test_a_trees_tikz_compiles(visitor, tmp_path):
    editor = visitor("examples/parcels")
    choose(editor, "Greyscale", "Legend", width=17)
    shutil.copy(saved(editor, "TikZ"), tmp_path / "tree.tex")
    run = subprocess.run(["pdflatex", "-interaction=nonstopmode", "tree.tex"], cwd=tmp_path, capture_output=True)
    assert (run.returncode, b"(1 page" in run.stdout) == (0, True)


# A canvas whose PNG weighs five bytes a pixel, as a hairball's nearly does.
HEAVY_PNG = """HTMLCanvasElement.prototype.toBlob = ((toBlob) => function (done) {
  toBlob.call(this, (blob) => done(new Blob([blob, new Uint8Array(5 * this.width * this.height)], blob)));
})(HTMLCanvasElement.prototype.toBlob)"""


def test_a_large_png_is_never_saved_unasked(visitor):
    editor = visitor(script=HEAVY_PNG)
    choose(editor)
    assert saved(editor, "PNG").stat().st_size <= 5_000_000
    dialog = choose(editor, width=17)
    editor.click("PNG")
    expect(dialog).to_contain_text("Press PNG again")
    assert saved(editor, "PNG").stat().st_size > 20_000_000


@pytest.mark.slow
def test_naming_thousands_of_nodes_waits_to_be_asked(editor):
    editor.open_file("star.txt", "\n".join(f"hub n{leaf} 1" for leaf in range(2600)))
    dialog = choose(editor)
    dialog.get_by_role("checkbox", name="Unfold all").check()
    expect(editor.button("SVG")).to_be_disabled()
    editor.click("Draw it")
    assert sum(text.text.startswith("n") for text in texts_of(ElementTree.parse(saved(editor, "SVG")))) == 2600


def test_one_click_after_typing_a_width_saves_at_that_width(editor):
    choose(editor).get_by_label("Width in cm").click()
    editor.page.keyboard.type("12")
    width = ElementTree.parse(saved(editor, "SVG")).getroot().get("width")
    assert float(width) == pytest.approx(12 * PIXELS_PER_CM, abs=0.1)
