"""A file that is being read is never lost to another action."""

import pytest
from playwright.sync_api import expect

SLOW = "source,target,weight\nx,y,700\ny,z,77\n"


def hold(editor, action):
    """Holds back the reading that `action` asks for, and returns what lets it go on."""
    routes = []
    editor.page.route("**/api/read*", lambda route: routes.append(route), times=1)
    with editor.page.expect_request("**/api/read*"):
        action()
    expect(editor.page.get_by_role("progressbar", name="Reading slow.csv")).to_be_visible()
    return routes[0].continue_


@pytest.fixture
def release(editor):
    return hold(editor, lambda: editor.drop_file("slow.csv", SLOW))


def test_other_work_goes_on_beside_the_reading(editor, release):
    for lay_out in (lambda: editor.click("Tidy"), editor.arrange_in_levels):
        before = editor.places
        lay_out()
        editor.wait_for(lambda before=before: editor.places != before)
    editor.export("The graph", "CSV")
    editor.share()
    editor.press("Escape")
    editor.click("Examples")
    expect(editor.page.get_by_role("dialog", name="Examples")).to_be_visible()
    editor.press("Escape")
    editor.click("Arborescence", "Minimum")
    editor.expect_total("96")
    release()
    editor.expect_total("777")
    editor.click("Undo")
    editor.expect_total("96")


@pytest.mark.parametrize(
    "open_other",
    [
        lambda editor: editor.click("New"),
        lambda editor: editor.click("Practice", "New exercise"),
        lambda editor: editor.drop_file("other.csv", "source,target,weight\na,b,1\n"),
        lambda editor: (editor.click("Examples"), editor.page.get_by_role("link", name="Cheapest broadcast").click()),
    ],
    ids=["new", "exercise", "file", "example"],
)
def test_the_file_is_offered_when_something_else_is_opened(editor, release, open_other):
    open_other(editor)
    expect(editor.page.get_by_role("alert")).to_contain_text("while slow.csv was being read")
    assert "x" not in editor.settle().places
    editor.click("Open it now")
    editor.expect_total("777")
    expect(editor.page.get_by_role("alert")).to_be_hidden()


def test_a_drag_that_is_under_way_leaves_the_new_drawing_alone(editor):
    mouse, (x, y) = editor.page.mouse, editor.node("a")
    release = hold(editor, lambda: editor.drop_file("slow.csv", SLOW))
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + 40, y + 40, steps=3)
    release()
    editor.expect_total("777")
    before = editor.doc
    mouse.move(x + 90, y + 90, steps=3)
    mouse.up()
    assert editor.settle().doc == before


def test_cancelling_is_silent(editor, release):
    editor.click("Cancel")
    editor.settle().expect_total("131")
    expect(editor.page.get_by_role("alert")).to_be_hidden()


def test_choices_made_in_quick_succession_add_up(editor):
    editor.open_file("slow.csv", "source,target,weight\nx,y,700\ny,z,\nz,w,5\n")
    hold(editor, lambda: editor.click("Reversed"))
    editor.card.get_by_role("group", name="Doubt").get_by_role("button", name="Leave it out").click()
    editor.expect_total("705")
    assert editor.edges[0] == ("y", "x", "700")
    expect(editor.page.get_by_role("alert")).to_be_hidden()
