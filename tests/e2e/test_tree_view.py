"""The Tree view, with real pointer, fingers and keys."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.e2e.driver import PHONE

FLIGHTS = Path(__file__).parents[3] / "shared" / "files" / "flights-airport.csv"
_PLACE = """([kind, name]) => {
  const { tree } = branchocracy, { layout } = tree.current, node = layout.measures.tree.graph.number(name);
  const item = kind === "name" ? layout.nameOf(node) : layout.items.find((it) => it.kind === kind && it.node === node);
  const { x, y, width } = tree.boxOf(item);
  return [x + width / 2, y];
}"""


def csv(edges):
    return "source,target,weight\n" + "".join(f"{source},{target},{weight}\n" for source, target, weight in edges)


# A hub of 900 leaves and a path of 900 nodes, from one root.
LARGE = csv(
    [("top", "hub", 7), ("top", "p0", 8)]
    + [("hub", f"leaf{leaf}", 1000 - leaf) for leaf in range(900)]
    + [(f"p{step}", f"p{step + 1}", 3) for step in range(900)]
)


def place(driver, kind, name):
    return driver.settle().page.evaluate(_PLACE, [kind, name])


def press_on(driver, kind, name):
    driver.page.mouse.click(*place(driver, kind, name))


def names(driver):
    return driver.settle().page.evaluate("branchocracy.tree.namesInView.map(({ text }) => text)")


def shapes(driver):
    return driver.settle().page.evaluate("branchocracy.tree.shapes")


def scroll(driver):
    return driver.page.get_by_role("tree").evaluate("tree => tree.scrollTop")


def expect_view(driver, name):
    expect(driver.button(name)).to_have_attribute("aria-pressed", "true")
    expect(driver.page.get_by_role("tree")).to_have_count(int(name == "Tree"))


@pytest.fixture
def tree(editor):
    editor.click("Tree")
    return editor


@pytest.fixture
def large(editor):
    return editor.open_file("large.csv", LARGE)


def test_tree_moves_nothing_and_travels_in_links_and_embeds(editor, visitor):
    places = editor.places
    editor.click("Tree")
    assert sorted(names(editor)) == list("abcdefghi")
    expect(editor.button("Tidy")).to_have_count(0)
    press_on(editor, "name", "g")
    editor.press("Shift+ArrowRight", "Delete", "n", "t")
    editor.drag(place(editor, "name", "d"), (600, 600))
    assert editor.settle().places == places
    link = editor.share()
    for address in (link, link.replace("/#", "/embed#")):
        other = visitor(address)
        expect_view(other, "Tree")
        assert len(names(other)) == 9
        other.click("Graph")
        expect_view(other, "Graph")


def test_a_name_selects_its_node_and_a_weight_its_edge(tree):
    press_on(tree, "name", "g")
    assert tree.selected == ["g"]
    assert tree.view["tab"] == "answer"
    texts = [shape for shape in shapes(tree) if shape["key"].startswith(("node ", "leaf ")) and "text" in shape]
    dimmed = {shape["text"] for shape in texts if shape["fill"] == "muted"}
    assert dimmed >= set("ehi")
    assert not dimmed & set("acdg")
    tree.tab("Text")
    press_on(tree, "weight", "d")
    assert [tree.edges[edge] for edge in tree.selected] == [("c", "d", "21")]
    assert tree.view["tab"] == "text"
    tree.tab("Answer")
    tree.until("() => branchocracy.tree.shapes.some(({ key }) => key.startsWith('dropped'))")
    tree.page.mouse.click(700, 700)
    assert tree.selected == []


def test_folds_count_and_outlast_edits_and_problems(tree):
    press_on(tree, "fold", "g")
    assert sorted(names(tree)) == list("abcdefg")
    assert "+2" in [shape.get("text") for shape in shapes(tree)]
    tree.click("Arborescence")
    tree.tab("Text")
    text = tree.page.get_by_role("textbox", name="Edge list")
    text.fill(text.input_value() + "\nf z 5")
    tree.expect_total("136")
    assert sorted(names(tree)) == list("abcdefgz")
    press_on(tree, "fold", "g")
    assert len(names(tree)) == 10


def test_the_keyboard_walks_folds_and_is_told_where_it_is(editor):
    editor.page.locator("canvas").focus()
    editor.press("g")
    widget, item = editor.page.get_by_role("tree", name="a tree from a"), editor.page.get_by_role("treeitem")
    expect(widget).to_be_focused()
    editor.press("Home", "ArrowRight", "ArrowRight")
    expect(item).to_have_text("d: parent c, weight 21, 4 nodes below")
    expect(item).to_have_attribute("aria-level", "3")
    expect(widget).to_have_attribute("aria-activedescendant", item.get_attribute("id"))
    editor.press("Enter")
    expect(item).to_have_attribute("aria-expanded", "false")
    editor.press("ArrowDown")
    assert editor.selected == ["b"]
    editor.press("w")
    assert [editor.edges[edge] for edge in editor.selected] == [("c", "b", "17")]
    editor.press("ArrowLeft", "r")
    assert editor.settle().roots == ["c"]
    assert names(editor)[0] == "c"
    editor.press("g")
    expect(editor.page.locator("canvas")).to_be_focused()


def test_the_replay_practice_and_the_proof_show_the_graph(tree):
    for name in ("Next step", "Play"):
        tree.click(name)
        expect_view(tree, "Graph")
        tree.click("Tree")
        expect_view(tree, "Tree")
        assert not tree.playing
    tree.tab("Proof")
    expect_view(tree, "Graph")
    tree.tab("Steps")
    expect_view(tree, "Tree")
    tree.click("Practice")
    tree.press("g")
    expect_view(tree, "Graph")
    expect(tree.button("Tree")).to_be_disabled()
    tree.set_view(tree=True)
    expect_view(tree, "Graph")


def test_graph_stands_in_while_there_is_no_solution(editor):
    editor.type_graph("a b 1\nc d 2").click("Tree", "Arborescence")
    expect_view(editor, "Graph")
    expect(editor.button("Tree")).to_have_attribute("title", re.compile("no solution"))
    editor.click("Branching")
    expect_view(editor, "Tree")
    assert names(editor) == list("abcd")


def test_a_large_file_opens_as_one_screen_of_tree_and_a_small_one_as_a_graph(large):
    expect_view(large, "Tree")
    assert large.view["tab"] == "answer"
    assert {"top", "hub", "p0", "leaf0"} <= set(names(large))
    expect(large.button("Scroll down")).to_be_hidden()
    bar, area = large.page.locator("#player").bounding_box(), large.page.get_by_role("tree").bounding_box()
    assert bar["y"] + bar["height"] <= area["y"]
    large.open_file("small.csv", csv([("a", "b", 1), ("b", "c", 2)]))
    expect_view(large, "Graph")


def test_unfolded_it_scrolls_every_way_and_keeps_its_place(large):
    large.click("Unfold all")
    expect(large.button("Scroll down")).to_be_visible()
    large.drag((500, 700), (500, 400))
    assert scroll(large) == 300
    assert large.selected == []
    large.page.mouse.wheel(0, 200)
    large.until("() => document.getElementById('tree').scrollTop === 500")
    large.click("Graph", "Tree", "Arborescence")
    assert scroll(large.settle()) == 500
    assert "top" not in names(large)
    assert len(shapes(large)) < 3000
    large.page.get_by_role("tree").press("PageDown")
    large.until("() => document.getElementById('tree').scrollTop > 1000")
    large.tool("Zoom in", "Zoom out", "Zoom out", "Zoom out")
    assert large.page.evaluate("branchocracy.tree.current.zoom") == 1
    large.click("Fold")
    assert "top" in names(large)


def test_the_wheel_zooms_with_ctrl_and_the_rows_wrap_anew_when_it_rests(large):
    large.page.mouse.move(500, 400)
    large.page.keyboard.down("Control")
    large.page.mouse.wheel(0, -100)
    large.page.keyboard.up("Control")
    large.wait_for(lambda: (large.tree_zoom or 0) > 1.1)
    assert large.settle().page.get_by_role("tree").evaluate("tree => tree.scrollWidth <= tree.clientWidth")


def test_search_unfolds_to_a_node_and_a_leaf_tells_its_weight(large):
    large.page.mouse.move(*place(large, "name", "leaf1"))
    expect(large.page.locator("#tree-note")).to_have_text("leaf1: parent hub, weight 999")
    press_on(large, "name", "leaf1")
    assert "999" in [shape.get("text") for shape in shapes(large)]
    for name in ("p870", "leaf899"):
        large.page.get_by_role("searchbox", name="Find a node").fill(name)
        large.press("Enter")
        assert name in names(large)


def test_a_picture_of_the_tree_has_its_names_and_counts(tree):
    press_on(tree, "fold", "g")
    picture = [
        text.text for text in ElementTree.parse(tree.export("This picture", "SVG").path()).iterfind(".//{*}text")
    ]
    assert sorted(picture) == sorted([*"abcdefg", "+2", "12", "21", "18", "17", "17", "13"])


def test_on_a_phone_a_tap_unfolds_and_a_finger_scrolls(visitor):
    phone = visitor(**PHONE)
    phone.drop_file("large.csv", LARGE)
    expect_view(phone, "Tree")
    phone.page.touchscreen.tap(*place(phone, "more", "hub"))
    assert "leaf9" in names(phone)
    assert phone.page.get_by_role("tree").evaluate("tree => tree.scrollWidth <= tree.clientWidth")
    session = phone.page.context.new_cdp_session(phone.page)
    for kind, y in [("touchStart", 380), ("touchMove", 330), ("touchMove", 220)]:
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": 150, "y": y}]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    phone.until("() => document.getElementById('tree').scrollTop > 80")


@pytest.mark.skipif(not FLIGHTS.exists(), reason="needs the outside data")
def test_most_of_the_flights_from_atlanta_fit_on_one_screen(editor):
    editor.open_file(FLIGHTS.name, FLIGHTS.read_bytes())
    editor.set_problem(mode="arborescence", roots=["ATL"], reachable=True)
    editor.expect_total("872573")
    assert len(names(editor)) > 232
