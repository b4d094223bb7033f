"""Correcting and shaping a drawing: what the next key acts on, ends, bends, snapping, colours and subscripts."""

import json
import math
import subprocess

import pytest
from playwright.sync_api import expect

from tests.e2e.driver import ALL_EXPORTS, PHONE
from tests.e2e.test_everyone import Fingers

PLACES = {"r": (0, 150), "v_1": (200, 0), "x_{12}": (440, 150), "sample_12": (200, 300)}
EDGES = [("r", "v_1", "5"), ("v_1", "x_{12}", "7"), ("x_{12}", "sample_12", "4"), ("sample_12", "v_1", "6")]


def drawing(edges=EDGES, **on_second_edge):
    listed = [{"source": source, "target": target, "weight": weight} for source, target, weight in edges]
    listed[1] |= on_second_edge
    nodes = [{"id": name, "x": x, "y": y} for name, (x, y) in PLACES.items()]
    return json.dumps({"version": 1, "graph": {"nodes": nodes, "edges": listed}})


@pytest.fixture
def book(editor):
    return editor.open_file("book.json", drawing())


def bar(editor):
    return editor.page.get_by_role("toolbar", name="Selection")


def shape_of(editor, edge):
    return {key: value for key, value in editor.doc["edges"][edge].items() if key in ("bend", "label_at")}


def select_edge(editor, source, target):
    editor.page.mouse.click(*editor.edge_point(source, target, 0.3))


def test_the_next_key_acts_on_what_was_just_made(triangle):
    triangle.page.mouse.click(*triangle.node("b"))
    triangle.connect("a", "c", "8")
    triangle.press("r")
    assert (triangle.edges[-1], triangle.roots) == (("c", "a", "8"), [])
    triangle.enter("-2.5")
    triangle.press("Control+d")
    assert (triangle.edges[3:], triangle.counts["nodes"]) == ([("c", "a", "-2.5")] * 2, 3)
    triangle.press("Delete")
    assert triangle.counts == {"nodes": 3, "edges": 4}

    triangle.drag(triangle.rim("b"), (850, 500))
    triangle.press("Escape")
    assert triangle.counts == {"nodes": 3, "edges": 4}
    triangle.drag(triangle.rim("b"), (850, 500))
    triangle.press("Tab")
    triangle.enter("far")
    triangle.press("r")
    assert triangle.roots == ["far"]
    expect(triangle.page.get_by_role("link", name="lesson")).to_have_count(0)


def test_drawing_on_from_the_ends_of_a_new_edge_leaves_that_edge_alone(triangle):
    triangle.connect("a", "c", "1")
    triangle.drag(triangle.edge_point("a", "c", 0.98), triangle.node("a"))
    triangle.enter("2")
    triangle.drag(triangle.edge_point("c", "a", 0.02), triangle.node("b"))
    triangle.enter("6")
    assert triangle.edges[3:] == [("a", "c", "1"), ("c", "a", "2"), ("c", "b", "6")]


def test_an_end_moves_to_another_node_or_goes_back(editor):
    book = editor.open_file("book.json", drawing(state="banned"))
    before = book.doc
    select_edge(book, "v_1", "x_{12}")
    arrowhead, (x, y) = book.edge_point("v_1", "x_{12}", 0.98), book.node("x_{12}")
    book.drag(arrowhead, (x + 100, y - 200))
    book.page.mouse.move(*arrowhead)
    book.page.mouse.down()
    book.page.mouse.move(*book.node("r"), steps=3)
    expect(bar(book)).to_be_hidden()
    book.press("Escape")
    book.page.mouse.up()
    assert book.doc == before

    book.drag(arrowhead, book.node("sample_12"))
    book.drag(book.edge_point("v_1", "sample_12", 0.08), book.node("r"))
    assert book.doc["edges"][1] == {"source": "r", "target": "sample_12", "weight": "7", "state": "banned"}
    book.press("e", "k", "Enter", "Shift+E", "j", "Enter")
    assert book.doc == before
    book.press(*["Control+z"] * 3)
    assert book.edges[1] == ("v_1", "sample_12", "7")


def test_bending_follows_the_pointer_and_neither_solves_nor_moves_the_replay(book):
    book.wait_for(lambda: book.tied is not None).press("Home", "ArrowRight", "ArrowRight")
    requests = []
    book.settle().page.on("request", lambda request: requests.append(request.url))
    x, y = book.edge_point("r", "v_1", 0.3)
    book.drag((x, y), (x - 30, y - 40))
    assert min(math.dist((x - 30, y - 40), book.edge_point("r", "v_1", at / 40)) for at in range(5, 20)) < 5
    assert shape_of(book, 0).keys() == {"bend"}
    assert shape_of(book, 0)["bend"] > 0

    along = book.edge_point("v_1", "x_{12}", 0.75)
    book.drag(book.label("v_1", "x_{12}"), (along[0] + 4, along[1] - 4))
    assert shape_of(book, 1) == {"label_at": pytest.approx(0.75, abs=0.02)}
    book.drag(book.label("v_1", "x_{12}"), (along[0], along[1] - 90))
    assert book.label("v_1", "x_{12}") == pytest.approx((along[0], along[1] - 90), abs=3)
    assert (book.step, requests) == (2, [])

    box = bar(book).bounding_box()
    for x, y in (book.edge_point("v_1", "x_{12}", at / 8) for at in range(9)):
        assert not (box["x"] < x < box["x"] + box["width"] and box["y"] < y < box["y"] + box["height"])
    bent, weight_at = shape_of(book, 1), book.label("v_1", "x_{12}")
    book.click("Straighten")
    assert shape_of(book, 1) == {}
    book.press("Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowLeft")
    assert shape_of(book, 1)["bend"] > 0
    assert shape_of(book, 1)["label_at"] < 0.5
    book.press("Control+z", "Control+z")
    assert shape_of(book, 1) == bent
    book.click("Reverse")
    assert book.label("x_{12}", "v_1") == pytest.approx(weight_at, abs=2)


def test_nodes_snap_align_and_take_a_colour(book):
    start, (_, row) = book.node("v_1"), book.node("r")
    book.page.mouse.move(*start)
    book.page.mouse.down()
    book.page.mouse.move(start[0] + 60, row + 4, steps=3)
    assert book.places["v_1"][1] == 150
    assert book.guides == 1
    book.page.keyboard.down("Alt")
    book.page.mouse.move(start[0] + 61, row + 4)
    assert (book.places["v_1"][1], book.guides) == (153, 0)
    book.page.keyboard.up("Alt")
    book.page.mouse.up()

    book.press("Control+z", "Control+a")
    book.click("Align")
    book.page.get_by_role("menuitem", name="In a circle").click()
    centre = [sum(axis) / 4 for axis in zip(*book.places.values(), strict=True)]
    assert len({round(math.dist(centre, place)) for place in book.places.values()}) == 1
    expect(book.page.locator("canvas")).to_be_focused()
    book.press("a", "Enter")
    assert len({y for _, y in book.places.values()}) == 1
    book.press("Control+z", "Control+z", "c", "ArrowDown", "Enter")
    assert (book.places, {node["color"] for node in book.doc["nodes"]}) == (PLACES, {"orange"})


def test_the_appearance_goes_wherever_the_drawing_goes(editor, visitor, tmp_path):
    book = editor.open_file("book.json", drawing(bend=0.3, label_at=0.25))
    book.menu(book.node("v_1"), "Colour…")
    book.page.get_by_role("menuitem", name="Blue").click()
    book.press("Escape")
    doc, curve = book.doc, book.shapes()["edge 1"]["shaft"]

    def looks_the_same(reader):
        shapes = reader.shapes()
        assert (shapes["edge 1"]["shaft"], shapes["node 1 color"]["fill"]) == (curve, "blueFill")
        assert (reader.doc["nodes"], reader.doc["edges"]) == (doc["nodes"], doc["edges"])

    book.export("The replay", "HTML file").save_as(tmp_path / "book.html")
    saved = book.export("The graph", "JSON").path().read_text("utf-8")
    link = book.share()
    reader = visitor(link)
    looks_the_same(reader)
    looks_the_same(reader.visit(link.replace("#", "embed#")))
    looks_the_same(reader.visit().open_file("saved.json", saved))
    looks_the_same(reader.visit((tmp_path / "book.html").as_uri()))
    looks_the_same(book.visit())

    book.click("Export", ALL_EXPORTS, "Slides")
    expect(book.page.locator(".slide").last.locator("rect[fill='#bfdfff']")).to_have_count(1)
    book.press("Escape")
    book.tab("Text")
    field = book.page.get_by_role("textbox", name="Edge list")
    field.fill("r sample_12 1\n" + field.input_value().replace(" 7\n", " 70\n"))
    book.expect_total("79")
    assert (shape_of(book, 2), book.doc["nodes"][1]["color"]) == ({"bend": 0.3, "label_at": 0.25}, "blue")
    book.page.locator("canvas").focus()
    book.press("Control+a", "Control+c", "Control+v")
    book.expect_total("158")
    assert (shape_of(book, 7), book.doc["nodes"][5]["color"]) == ({"bend": 0.3, "label_at": 0.25}, "blue")

    book.open_file("bad.json", drawing(bend="left"))
    expect(book.card).to_contain_text("graph.edges[1]: bend must be a number")


def test_subscripts_are_shown_but_not_stored(book, tmp_path):
    book.press("Home", "ArrowRight", "ArrowRight")
    heading = book.panel.get_by_role("heading", level=2)
    expect(heading).to_have_text("Node v1 chooses sample_12 → v1")
    expect(heading.locator("sub")).to_have_text(["1", "1"])
    assert '>x<tspan dy="3" font-size="10.8">12</tspan></text>' in book.export("This picture", "SVG").path().read_text()
    book.export("This picture", "TikZ").save_as(tmp_path / "figure.tex")
    source = (tmp_path / "figure.tex").read_text()
    assert (r"{x\textsubscript{12}}" in source, r"{sample\_12}" in source) == (True, True)
    subprocess.run(["pdflatex", "-halt-on-error", "figure.tex"], cwd=tmp_path, check=True, capture_output=True)
    assert "v_1,x_{12},7" in book.export("The graph", "CSV").path().read_text()


def test_a_finger_needs_no_long_press(visitor):
    phone = visitor(**PHONE)
    phone.drop_file("book.json", drawing())
    phone.expect_total("16")
    phone.page.touchscreen.tap(*phone.edge_point("r", "v_1", 0.3))
    x, y = phone.label("r", "v_1")
    Fingers(phone).swipe(((x, y), (x - 30, y - 40)))
    assert shape_of(phone, 0)["bend"] > 0
    phone.button("Weight").tap()
    field = phone.page.get_by_label("Weight of r")
    expect(field).to_have_attribute("inputmode", "decimal")
    phone.button("Minus sign").tap()
    expect(field).to_be_focused()
    phone.enter("0.5")
    assert phone.edges[0] == ("r", "v_1", "-0.5")
    phone.button("Delete").tap()
    assert phone.counts == {"nodes": 4, "edges": 3}


def test_a_drawing_with_no_edges_claims_nothing(editor):
    editor.click("New")
    editor.page.mouse.dblclick(300, 300)
    editor.expect_total("–")
    expect(editor.answer).not_to_contain_text("proved")


def test_collapse_says_which_arrow_is_meant_and_the_legend_has_its_colour(editor):
    editor.press("v", "Home", *["ArrowRight"] * 15)
    expect(editor.panel).to_contain_text("In the drawing, f → g is the highlighted arrow from f to Q2.")
    assert sorted(editor.texts("end ")) == ["c", "g", "h", "i"]
    assert editor.shapes()["node 10"]["stroke"] == "hue1"
    glyph = editor.page.get_by_role("listitem").filter(has_text="contracted circuit").locator("rect")
    expect(glyph).to_have_attribute("stroke", "#b35f00")


def test_an_answer_only_figure_has_no_margin_arrows(editor):
    editor.tab("Answer")
    editor.page.mouse.click(*editor.node("b"))
    editor.wait_for(lambda: editor.edges_in("hue1"))
    assert "would" in editor.export("This picture", "SVG").path().read_text()
    figure = editor.export("This picture", "SVG", "Answer only").path().read_text()
    assert ("#b35f00" in figure, "#c62f35" in figure) == (False, False)


def test_on_a_phone_the_bar_takes_the_legends_row_and_covers_no_weight(visitor):
    phone = visitor(**PHONE)
    legend = phone.page.locator("#legend")
    for name in "aci":
        phone.page.touchscreen.tap(*phone.node(name))
        expect(legend).to_be_hidden()
        box = bar(phone.settle()).bounding_box()
        assert max(phone.label(source, target)[1] for source, target, _ in phone.edges) + 8 < box["y"]
        phone.press("Escape")
        expect(legend).to_be_visible()
