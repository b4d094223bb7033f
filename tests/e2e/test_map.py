"""Graph as a map: names from afar, links, hidden edges, and gestures on a cached picture."""

import pytest
from playwright.sync_api import expect

from tests.e2e.graphs import open_graph

TRIANGLE = "a b 1\nb a 1\nb c 2\nc b 2\na c 5\nc a 5"
PICTURE = "branchocracy.stage.canvas.toDataURL()"

_PAN = """async ([frames, deltaX]) => {
  const { stage } = branchocracy, { canvas, context } = stage, scenes = new Set([stage.scene]);
  for (let frame = 0; frame < frames; frame++) {
    canvas.dispatchEvent(new WheelEvent("wheel", { deltaX, cancelable: true }));
    scenes.add(stage.scene);
  }
  await new Promise(requestAnimationFrame);
  const { data } = context.getImageData(canvas.width - 100, 0, 100, canvas.height);
  return { scenes: scenes.size, shadesAtTheEdge: new Set(data).size };
}"""


@pytest.fixture
def large(editor):
    open_graph(editor, "near", 600, 2000)
    return editor.settle()


def names(editor):
    return {shape["text"] for key, shape in editor.shapes().items() if key.endswith(" name")}


def lines(editor):
    return sorted(bool(shape["head"]) for key, shape in editor.shapes().items() if key.startswith("edge "))


def test_a_click_selects_a_name_and_names_a_dot(large):
    shown = names(large)
    middle = [str(node) for node in range(300, 325)]
    for name in (next(name for name in middle if name in shown), next(name for name in middle if name not in shown)):
        large.page.mouse.click(*large.node(name))
        assert large.selected == [name]
        assert name in names(large)
        large.press("Escape")


def test_unused_edges_hide_in_the_answer_but_not_in_a_replay(large):
    box = large.page.get_by_role("checkbox", name="unused edges")
    box.uncheck()
    assert large.settle().page.evaluate("branchocracy.stage.scene.backdrop") is None
    large.click("Previous step")
    expect(box).to_be_hidden()
    assert large.settle().page.evaluate("branchocracy.stage.scene.backdrop.ends.length") > 0


def test_a_small_drawing_has_no_switch_for_unused_edges(editor):
    expect(editor.page.get_by_role("checkbox", name="unused edges")).to_be_hidden()


def test_a_pan_keeps_the_scene_shows_the_surroundings_and_ends_where_it_would_have_been_painted(large):
    large.page.evaluate("branchocracy.stage.zoomBy(4)")
    before = large.settle().page.evaluate(PICTURE)
    during = large.page.evaluate(_PAN, [10, 30])
    assert during["scenes"] == 1
    assert during["shadesAtTheEdge"] > 10
    assert large.settle().page.evaluate(PICTURE) != before
    large.page.evaluate(_PAN, [10, -30])
    assert large.settle().page.evaluate(PICTURE) == before


def test_a_dragged_node_is_lifted_off_the_picture_and_put_back(large):
    name = next(name for name in map(str, range(300, 325)) if name in names(large))
    (x, y), mouse = large.node(name), large.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + 200, y, steps=3)
    assert name not in names(large)
    large.page.keyboard.down("Alt")
    mouse.move(30, y, steps=3)
    mouse.up()
    assert large.node(name) == pytest.approx((30, y), abs=1)
    assert name in names(large)


def test_a_rush_of_steps_ends_in_the_full_picture(large):
    large.set_view(step=320)
    calm = large.settle().page.evaluate(PICTURE)
    large.show_steps_quickly(range(300, 321))
    assert large.settle().page.evaluate(PICTURE) == calm


def link(editor, source, target):
    edge = [edge[:2] for edge in editor.edges].index((source, target))
    drawn = editor.settle().page.evaluate("edge => branchocracy.stage.scene.geometry.edgePairs.drawnAs(edge)", edge)
    return editor.label(*editor.edges[drawn][:2])


def test_a_link_is_reweighted_and_deleted_as_one(editor):
    editor.type_graph(TRIANGLE)
    assert lines(editor) == [False, True, True]
    editor.page.mouse.dblclick(*link(editor, "a", "b"))
    editor.enter("3")
    assert editor.edges[:2] == [("a", "b", "3"), ("b", "a", "3")]
    editor.page.mouse.click(*link(editor, "a", "c"))
    editor.press("Delete")
    assert [edge[:2] for edge in editor.edges] == [("a", "b"), ("b", "a"), ("b", "c"), ("c", "b")]


def test_one_direction_of_a_link_can_be_changed(editor):
    editor.type_graph(TRIANGLE)
    editor.menu(link(editor, "a", "b"), "Change only b → a")
    editor.enter("9")
    assert editor.edges[:2] == [("a", "b", "1"), ("b", "a", "9")]
    assert lines(editor) == [True] * 6


def test_the_weight_of_a_new_edge_is_its_own_even_if_it_completes_a_pair(editor):
    editor.type_graph("b c 2\nc b 2\na b 1")
    editor.connect("b", "a", "7")
    assert editor.edges[2:] == [("a", "b", "1"), ("b", "a", "7")]


def test_practice_shows_both_directions(editor):
    editor.type_graph(TRIANGLE)
    editor.tab("Steps")
    editor.click("Practice")
    assert lines(editor) == [True] * 6
