"""Naming new nodes, other keyboard layouts, and input methods."""

from playwright.sync_api import expect

from tests.e2e.driver import PHONE

CONTROL = 2


def send_key(editor, key, code, key_code, modifiers=0):
    """A key as another layout or an input method reports it. Playwright knows only the US layout."""
    session = editor.page.context.new_cdp_session(editor.page)
    details = {"key": key, "code": code, "windowsVirtualKeyCode": key_code, "modifiers": modifiers}
    for kind in ("rawKeyDown", "keyUp"):
        session.send("Input.dispatchKeyEvent", {"type": kind, **details})


def test_a_new_node_takes_its_name_at_once(editor):
    mouse = editor.page.mouse
    editor.click("New")
    mouse.dblclick(200, 200)
    editor.enter("north")
    assert (list(editor.places), editor.roots) == (["north"], [])
    editor.press("Control+z")
    assert editor.places == {}

    mouse.dblclick(200, 200)
    mouse.dblclick(400, 200)
    editor.press("x", "Escape")
    mouse.dblclick(600, 200)
    editor.connect("c", "b", "2")
    editor.menu((200, 500), "Add a node")
    editor.page.keyboard.type("tern")
    editor.press("Enter", "n", "Backspace", "Enter")
    assert list(editor.places) == ["a", "b", "c", "tern", "d"]

    editor.drag(editor.rim("c"), (800, 600))
    editor.press("7", "Tab")
    editor.enter("far")
    assert editor.edges == [("c", "b", "2"), ("c", "far", "7")]
    editor.press("Control+z")
    assert (len(editor.places), len(editor.edges)) == (5, 1)


def test_a_finger_adds_nodes_without_bringing_up_a_keyboard(visitor):
    phone = visitor(**PHONE)
    phone.button("Menu").tap()
    phone.page.get_by_role("menuitem", name="New").tap()
    phone.page.touchscreen.tap(90, 250)
    phone.page.touchscreen.tap(290, 250)
    assert list(phone.settle().places) == ["a", "b"]
    expect(phone.page.locator(".inline-field")).to_have_count(0)


def test_shortcuts_work_on_a_russian_layout(triangle):
    send_key(triangle, "я", "KeyZ", 90, CONTROL)
    assert len(triangle.edges) == 2
    send_key(triangle, "т", "KeyN", 78)
    assert len(triangle.places) == 4
    send_key(triangle, "я", "KeyZ", 90, CONTROL)
    assert len(triangle.places) == 3
    send_key(triangle, ".", "Slash", 191)
    expect(triangle.page.get_by_label("Find a node")).to_be_focused()


def test_the_key_that_ends_a_composition_closes_nothing(triangle):
    page = triangle.page
    session = page.context.new_cdp_session(page)

    def compose_in(field):
        field.focus()
        for key, key_code in (("Enter", 13), ("Escape", 27)):
            session.send("Input.imeSetComposition", {"text": "に", "selectionStart": 1, "selectionEnd": 1})
            send_key(triangle, key, key, key_code)
            session.send("Input.insertText", {"text": "日"})
            # Safari's order: the composition has ended already.
            send_key(triangle, key, key, 229)
            expect(field).to_be_focused()

    page.mouse.dblclick(*triangle.node("a"))
    compose_in(page.get_by_label("Name of a"))
    triangle.press("Enter")
    assert next(iter(triangle.places)) == "日日"
    page.locator("button.options").click()
    compose_in(page.get_by_label("Exactly"))
    triangle.press("Escape")
    triangle.click("Examples")
    compose_in(page.get_by_label("Number"))
