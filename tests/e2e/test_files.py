import json
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import branchocracy
from tests.e2e.driver import ALL_EXPORTS

OUTSIDE = Path(__file__).parents[3] / "shared" / "files"
NAMES = ["<b>", "=1+1", "a_b%", 'say "hi"', "😀", "\\end{x}$&#^~", "Łódź", "</script><!--"]
NAMED = {
    "title": "</title><i>",
    "graph": {
        "edges": [{"source": name, "target": NAMES[index - 1], "weight": index + 1} for index, name in enumerate(NAMES)]
    },
}


def test_positions_in_a_file_keep_their_arrangement(editor):
    editor.open_file("square.net", '*Vertices 3\n1 "a" 0.1 0.1\n2 "b" 0.5 0.1\n3 "c" 0.1 0.9\n*Arcs\n1 2 1\n')
    (ax, ay), (bx, by), (cx, cy) = editor.places.values()
    assert (by, cx, cy - ay) == (ay, ax, 2 * (bx - ax))
    assert bx - ax > 80


def test_tidy_and_levels_are_animated_and_can_be_undone(visitor):
    editor = visitor(reduced_motion="no-preference")
    before = editor.places
    was_animated = editor.record_layout_animation()
    editor.arrange_in_levels()
    places = editor.settle().places
    assert all(places[editor.edges[edge][0]][1] < places[editor.edges[edge][1]][1] for edge in editor.edges_in("good"))
    assert was_animated()
    editor.click("Tidy")
    assert editor.settle().places not in (places, before)
    editor.click("Undo", "Undo")
    assert editor.places == before


def test_a_dense_graph_opens_with_the_answer_in_front(editor):
    editor.open_file(
        "full.txt", "".join(f"n{u} n{v} {u * v % 17 + 1}\n" for u in range(20) for v in range(20) if u != v)
    )
    assert len([key for key in editor.shapes() if key.startswith("edge ")]) == len(editor.edges_in("good")) == 19
    assert len(editor.texts("weight")) <= 19
    unused = editor.page.get_by_role("checkbox", name="unused edges")
    expect(unused).not_to_be_checked()
    unused.check()
    editor.settle()
    editor.page.evaluate("""() => {
      const { context } = branchocracy.stage, fillText = context.fillText.bind(context);
      context.fillText = (...text) => (window.texts++, fillText(...text));
      window.texts = 0;
    }""")
    editor.page.mouse.move(*editor.node("n3"))
    # The weights that enter it, over a bitmap that has the 20 names and the answer's 19 weights.
    assert 8 < editor.settle().page.evaluate("texts") < 20 + 19
    editor.page.mouse.move(700, 30)
    for _ in range(5):
        editor.tool("Zoom in")
    assert editor.edges_in("edge")


@pytest.mark.skipif(not OUTSIDE.is_dir(), reason="the outside data is absent")
@pytest.mark.slow
def test_every_outside_file_opens(editor):
    expected = {entry["file"]: entry for entry in json.loads((OUTSIDE / "expected.json").read_text())}
    for path in sorted(set(OUTSIDE.iterdir()) - {OUTSIDE / "README.md", OUTSIDE / "expected.json"}):
        editor.open_file(path.name, path.read_bytes())
        expect(editor.card).to_contain_text(f"Read {path.name}")
        expect(editor.answer).to_contain_text("proved optimal")
        if entry := expected.get(path.name):
            assert editor.counts == {"nodes": entry["nodes"], "edges": entry["edges"]}


def test_svg_and_png_are_the_current_picture(editor):
    editor.open_file("names.json", json.dumps(NAMED))
    editor.tab("Proof")
    svg = ElementTree.parse(editor.export("This picture", "SVG").path()).getroot()
    texts = [element.text for element in svg.iterfind(".//{*}text")]
    assert sorted(texts) == sorted(editor.texts(""))
    assert set(texts) >= set(NAMES)
    png = editor.export("This picture", "PNG").path().read_bytes()
    assert png.startswith(b"\x89PNG")
    assert int.from_bytes(png[16:20]) == pytest.approx(3 * float(svg.get("width")), abs=1)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex with TikZ is not installed")
def test_tikz_compiles(editor, tmp_path):
    editor.open_file("names.json", json.dumps(NAMED))
    editor.press("Home", *["ArrowRight"] * 10)
    editor.export("This picture", "TikZ").save_as(tmp_path / "figure.tex")
    run = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "figure.tex"], cwd=tmp_path, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stdout
    assert "(1 page" in run.stdout
    assert r"{a\_b\%}" in (tmp_path / "figure.tex").read_text("ascii")


@pytest.mark.parametrize("label", ["JSON", "CSV", "DOT", "GraphML"])
def test_graph_and_answer_read_back_the_same(editor, label):
    editor.open_file("names.json", json.dumps(NAMED))
    for group, edges in (("The graph", editor.edges), ("The answer’s edges", editor.edges[1:])):
        download = editor.export(group, label)
        document = branchocracy.read(download.path(), name=download.suggested_filename).document
        assert [edge[:3] for edge in document.edges] == edges


def test_the_worked_solution_has_a_figure_for_each_contraction_and_expansion(editor):
    editor.click("Export", ALL_EXPORTS, "Worked solution")
    figures = editor.page.get_by_role("figure")
    expect(figures.filter(has_text=re.compile(r"\. Contract")).locator("svg")).to_have_count(5)
    expect(figures.filter(has_text=re.compile(r"\. Expand")).locator("svg")).to_have_count(5)
    assert len(re.findall(rb"/Type /Page\b", editor.page.pdf())) >= 4


@pytest.mark.also_on_site
def test_the_html_file_replays_with_no_network(editor, visitor, tmp_path):
    editor.open_file("names.json", json.dumps(NAMED))
    editor.press("Home", *["ArrowRight"] * 9)
    editor.export("The replay", "HTML file").save_as(tmp_path / "replay.html")
    reader = visitor(None, offline=True)
    requests = []
    reader.page.on("request", lambda request: requests.append(request.url.partition(":")[0]))
    reader.visit((tmp_path / "replay.html").as_uri()).expect_total("35")
    assert reader.shapes() == editor.shapes()
    reader.click("Next step")
    expect(reader.panel).to_contain_text("into Q1")
    assert reader.page.title() == "</title><i> · Branchocracy"
    assert reader.page.locator("#side").bounding_box()["width"] == 350
    assert set(requests) <= {"file", "data"}


@pytest.mark.also_on_site
def test_the_embed_plays_in_another_page_and_cannot_be_edited(editor, visitor, tmp_path):
    editor.press("Home", "ArrowRight")
    (tmp_path / "course.html").write_text(
        f'<iframe src="{editor.share().replace("#", "embed#")}" width="100%" height="600"></iframe>', "utf-8"
    )
    reader = visitor(None)
    reader.page.goto((tmp_path / "course.html").as_uri())
    frame = reader.page.frame_locator("iframe")
    expect(frame.get_by_role("heading", level=2)).to_have_text("Node a chooses d → a")
    frame.locator("canvas").dblclick(position={"x": 60, "y": 300})
    frame.get_by_role("button", name="Next step").click()
    expect(frame.get_by_role("heading", level=2)).to_have_text("Node b chooses c → b")
    assert reader.frame().counts["nodes"] == 9
    with reader.page.context.expect_page() as opened:
        frame.get_by_role("link", name="Open in the editor").click()
    expect(opened.value.get_by_role("button", name="Share")).to_be_visible()
    expect(opened.value.get_by_role("region", name="Answer")).to_contain_text("131")
