import pytest
from playwright.sync_api import expect

TRIANGLE = [("a", "b", "3"), ("b", "c", "4"), ("c", "a", "5")]


@pytest.mark.also_on_site
def test_the_main_journey(visitor):
    editor = visitor(reduced_motion="no-preference")
    editor.click("Replay options")
    editor.page.get_by_label("Speed").select_option("16")
    editor.press("Escape")
    editor.click("Play")
    expect(editor.button("Pause")).to_be_visible()
    expect(editor.panel).to_contain_text("The bold edges weigh 131")
    expect(editor.answer).to_contain_text("131 proved optimal")

    editor.click("New")
    expect(editor.page.get_by_text("Double-click anywhere to add a node")).to_be_visible()
    editor.page.mouse.dblclick(300, 300)
    editor.connect("a", (600, 300), "10")
    editor.connect("b", (450, 550), "0.1")
    editor.connect("c", "b", "0.2")
    editor.click("Minimum")
    editor.menu(editor.node("a"), "Make root")
    editor.expect_total("10.1")
    editor.press("Home", *["ArrowRight"] * 5)
    expect(editor.panel.get_by_role("heading")).to_have_text("Contract c → b → c into Q1")

    friend = visitor(editor.share())
    friend.expect_total("10.1")
    expect(friend.panel.get_by_role("heading")).to_have_text("Contract c → b → c into Q1")
    assert friend.shapes() == editor.shapes()


def test_every_edit_is_undone_and_redone(triangle):
    def move():
        triangle.drag(triangle.node("a"), (200, 200))

    def rename():
        triangle.page.mouse.dblclick(*triangle.node("b"))
        triangle.enter("hub")

    def reweight():
        triangle.page.mouse.dblclick(*triangle.label("c", "a"))
        triangle.enter("-2,50")

    def delete():
        triangle.page.mouse.click(*triangle.node("a"))
        triangle.press("Backspace")

    documents = [triangle.doc]
    for edit in (
        move,
        rename,
        reweight,
        lambda: triangle.connect("c", (800, 500), "7"),
        lambda: triangle.menu(triangle.label("hub", "c"), "Reverse"),
        lambda: triangle.menu(triangle.node("a"), "Make root"),
        delete,
    ):
        edit()
        documents.append(triangle.settle().doc)
    assert documents[3]["edges"][2]["weight"] == "-2.5"
    assert triangle.edges == [("c", "hub", "4"), ("c", "b", "7")]
    assert triangle.roots == []
    for document in reversed(documents[:-1]):
        triangle.press("Control+z")
        assert triangle.doc == document
    triangle.page.mouse.click(*triangle.node("a"))
    for document in documents[1:]:
        triangle.click("Redo")
        assert triangle.doc == document


def test_bad_weights_and_names_are_explained_and_change_nothing(triangle):
    for point, typed, complaint in [
        (triangle.label("a", "b"), "three", "“three” is not a number"),
        (triangle.label("a", "b"), "1,000", "“1,000” is not a number"),
        (triangle.node("a"), "b", "already called “b”"),
    ]:
        triangle.page.mouse.dblclick(*point)
        triangle.enter(typed)
        expect(triangle.page.get_by_role("alert")).to_contain_text(complaint)
        triangle.press("Escape")
    assert triangle.edges == TRIANGLE


def test_box_select_move_nudge_and_delete(triangle):
    before = triangle.places
    triangle.drag((200, 220), (700, 380))
    x, y = triangle.node("a")
    triangle.drag((x, y), (x + 30, y + 10))
    triangle.press("ArrowRight", "Shift+ArrowDown")
    moved = {name: (before[name][0] + 34, before[name][1] + 34) for name in "ab"}
    assert triangle.places == before | moved
    triangle.press("Delete")
    assert list(triangle.places) == ["c"]


def test_escape_abandons_a_drag(triangle):
    before = triangle.places
    triangle.page.mouse.move(*triangle.node("a"))
    triangle.page.mouse.down()
    triangle.page.mouse.move(100, 600, steps=3)
    assert triangle.places != before
    triangle.press("Escape")
    triangle.page.mouse.up()
    assert triangle.places == before


def test_copy_paste_duplicate_and_reverse_all(triangle):
    triangle.press("Control+a", "Control+c")
    triangle.page.mouse.move(850, 400)
    triangle.press("Control+v")
    triangle.expect_total("18")
    assert triangle.edges[3:] == [("a_2", "b_2", "3"), ("b_2", "c_2", "4"), ("c_2", "a_2", "5")]
    triangle.press("Control+d")
    triangle.expect_total("27")
    assert len(set(triangle.places.values())) == 9
    triangle.menu((100, 700), "Reverse all edges")
    assert triangle.edges[:3] == [(target, source, weight) for source, target, weight in TRIANGLE]


def test_pan_zoom_and_fit(editor):
    fitted = editor.node("a")
    editor.drag((100, 400), (160, 430), button="middle")
    assert editor.node("a") == (fitted[0] + 60, fitted[1] + 30)
    editor.page.keyboard.down("Space")
    editor.drag((160, 430), (100, 400))
    editor.page.keyboard.up("Space")
    assert (editor.node("a"), editor.playing) == (fitted, False)
    editor.page.mouse.move(*editor.node("g"))
    editor.page.mouse.wheel(0, -200)
    editor.wait_for(lambda: editor.zoom > 1.3)
    assert editor.node("a")[1] < fitted[1] - 50
    editor.tool("Fit")
    assert editor.node("a") == fitted


def test_parallel_and_opposite_weights_do_not_overlap(editor):
    editor.type_graph("a b 100\na b 200\nb a 300\nb c 4\nc b 5\na a 6\n")
    boxes = [shape for shape in editor.shapes().values() if shape["kind"] == "box" and "inner" not in shape["key"]]
    assert len(boxes) == 9
    for index, one in enumerate(boxes):
        for other in boxes[:index]:
            apart = [abs(one[axis] - other[axis]) >= (one[size] + other[size]) / 2 for axis, size in ("xw", "yh")]
            assert any(apart), (one["key"], other["key"])


def test_the_canvas_has_a_pixel_for_each_of_the_screen(visitor):
    canvas = visitor(device_scale_factor=2).page.locator("canvas")
    assert canvas.evaluate("({ width, clientWidth }) => width / clientWidth") == 2


def test_nothing_is_drawn_while_idle(editor):
    frames = """async () => {
      let painted = 0;
      branchocracy.stage.context.fillRect = () => painted++;
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
      return painted;
    }"""
    assert editor.page.evaluate(frames) == 0


def test_no_solution_is_shown_on_the_drawing(visitor):
    editor = visitor("examples/no-solution")
    expect(editor.answer).to_contain_text("3 nodes cannot be reached from the root r: c, d and e.")
    assert editor.texts("tag") == ["nothing enters"]
    assert [shape["text"] for shape in editor.shapes().values() if shape.get("fill") == "bad"][:3] == ["c", "d", "e"]
    editor.click("Use only the reachable nodes")
    editor.expect_total("5")
    expect(editor.answer).to_contain_text("3 nodes not reachable")


def test_without_a_common_root_one_is_offered(editor):
    editor.type_graph("x c 1\na b 2\nb c 3\nb d 1\n")
    editor.click("Arborescence")
    expect(editor.answer).to_contain_text("No edge enters x and a")
    editor.click("Use only the nodes that a reaches")
    editor.expect_total("6")


def test_an_empty_branching_is_explained(editor):
    editor.click("Minimum")
    editor.expect_total("0")
    expect(editor.answer).to_contain_text("no usable edge has a negative weight")
    editor.click("Connect every node: arborescence")
    editor.expect_total("96")


def test_several_roots(editor):
    editor.menu(editor.node("a"), "Make root")
    editor.menu(editor.node("i"), "Add to the roots")
    expect(editor.answer).to_contain_text("7 of 18 edges used, roots a and i")
    expect(editor.answer).to_contain_text("proved optimal")


def test_a_node_dropped_on_another_draws_an_edge_instead_of_hiding_it(triangle):
    before = triangle.places
    triangle.drag(triangle.node("a"), triangle.node("c"))
    triangle.enter("8")
    assert (triangle.places, triangle.edges) == (before, [*TRIANGLE, ("a", "c", "8")])
    triangle.press("Control+z")
    assert (triangle.places, triangle.edges) == (before, TRIANGLE)


def test_undoing_a_layout_brings_the_drawing_back_into_view(triangle):
    triangle.click("Tidy")
    triangle.settle().click("Undo")
    assert all(0 < x < 1090 and 110 < y < 820 for x, y in map(triangle.node, "abc"))
