import pytest
from playwright.sync_api import expect

from tests.e2e.driver import ALL_EXPORTS, DESKTOP, PHONE


def tab_to(editor, name):
    for _ in range(60):
        editor.press("Tab")
        if editor.button(name).evaluate("button => button === document.activeElement"):
            return
    raise AssertionError(f"Tab never reaches {name}")


def test_the_whole_journey_by_keyboard(editor, visitor):
    tab_to(editor, "New")
    editor.press("Enter", "n")
    editor.enter("hub")
    editor.press("e", "Enter")
    editor.enter("5")
    editor.press("j", "e", "Enter")
    editor.enter("2")
    editor.press("j", "e", "k", "Enter")
    editor.enter("9")
    assert editor.edges == [("hub", "a", "5"), ("a", "b", "2"), ("b", "a", "9")]
    editor.press("j", "k", "m", "Enter")
    editor.expect_total("7")
    expect(editor.page.locator("#said-selection")).to_contain_text("Node hub")
    editor.press("Shift+J", "Enter")
    editor.enter("6")
    editor.expect_total("8")
    editor.press("Home", "ArrowRight", "ArrowRight")
    expect(editor.page.locator("#said-step")).to_contain_text("Node a chooses b → a. Of the 2 edges")
    expect(editor.page.get_by_role("region", name="The graph in words")).to_contain_text(
        "hub to a, weight 6, in the answer"
    )
    editor.press("?")
    expect(editor.page.get_by_role("dialog", name="Help and keys")).to_contain_text("Draw an edge from the node")
    editor.press("Escape")
    tab_to(editor, "Share")
    editor.press("Space")
    expect(editor.page.get_by_text("Link copied")).to_be_visible()
    visitor(editor.page.evaluate("navigator.clipboard.readText()")).expect_total("8")


def test_arrow_keys_move_between_tabs(editor):
    editor.page.get_by_role("tab", name="Steps").focus()
    editor.press("ArrowRight", "ArrowRight")
    expect(editor.page.get_by_role("tab", name="Proof", selected=True)).to_be_focused()


@pytest.mark.parametrize("settings", [DESKTOP, PHONE | {"color_scheme": "dark"}], ids=["desktop light", "phone dark"])
def test_axe_finds_nothing_serious(visitor, settings):
    editor = visitor(**settings)
    serious = {}

    def audit(place):
        editor.settle().page.mouse.move(0, 0)
        for found in editor.accessibility_faults():
            if found["impact"] in ("serious", "critical"):
                serious[place, found["id"]] = [node["html"] for node in found["nodes"]]

    def from_the_bar(name):
        if settings is DESKTOP:
            editor.click(name)
        else:
            editor.click("Menu")
            editor.page.get_by_role("menuitem", name=name).click()

    audit("first screen")
    editor.press("/", "d")
    audit("matches")
    editor.press("Enter")
    expect(editor.panel).to_contain_text("stays in the answer")
    audit("answer")
    editor.tab("Steps")
    editor.page.get_by_role("slider", name="Position").fill("14")
    audit("a contraction")
    editor.menu(editor.label("a", "c"), "Ban")
    for tab in ("Proof", "Text", "Explore"):
        editor.tab(tab)
        audit(tab)
    for topic in ("Every size", "Greedy", "Shift", "Ties", "What if"):
        editor.click(topic)
        expect(editor.panel.get_by_role("progressbar", include_hidden=True)).to_have_count(0)
        audit(topic)
    editor.tab("Steps")
    editor.click("Practice", "b → a")
    audit("practice")
    editor.click("Check my answer", "b → a", "d → a", "Check")
    expect(editor.panel).to_contain_text("Node a is entered twice")
    audit("check my answer")
    editor.click("Practice", "Arborescence")
    for place, open_it in {
        "options": lambda: editor.click("Root: best"),
        "share": editor.share,
        "help": lambda: editor.click("Help and keys"),
        "context menu": lambda: editor.page.mouse.click(*editor.node("b"), button="right"),
        "worked solution": lambda: (from_the_bar("Export"), editor.click(ALL_EXPORTS, "Worked solution")),
        **{name: lambda name=name: from_the_bar(name) for name in ("Examples", "Drawings", "Export")},
    }.items():
        open_it()
        expect(editor.page.locator("dialog, .popover")).to_be_visible()
        audit(place)
        editor.press("Escape")
    editor.page.set_input_files(
        "#file", {"name": "a.csv", "mimeType": "text/csv", "buffer": b"from,to,x\na,b,1\nc,b,1\n"}
    )
    editor.expect_total("1")
    editor.click("Arborescence")
    audit("import notes and no solution")
    from_the_bar("New")
    audit("empty")
    editor.visit("embed")
    audit("embed")
    assert serious == {}


class Fingers:
    def __init__(self, editor):
        self.session = editor.page.context.new_cdp_session(editor.page)

    def send(self, kind, *points):
        touches = [{"x": x, "y": y, "id": index} for index, (x, y) in enumerate(points)]
        self.session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})

    def swipe(self, *paths):
        self.send("touchStart", *(start for start, _ in paths))
        for share in (0.25, 0.5, 0.75, 1):
            self.send("touchMove", *((ax + (bx - ax) * share, ay + (by - ay) * share) for (ax, ay), (bx, by) in paths))
        self.send("touchEnd")


def test_touch_draws_pinches_and_opens_the_menu(visitor):
    editor = visitor(**PHONE)
    fingers = Fingers(editor)
    editor.button("Menu").tap()
    editor.page.get_by_role("menuitem", name="New").tap()
    editor.page.touchscreen.tap(90, 250)
    fingers.swipe((editor.rim("a", 8), (290, 400)))
    expect(editor.page.get_by_label("Weight of a → b")).to_be_focused()
    editor.enter("4")
    editor.expect_total("4")

    fingers.send("touchStart", editor.node("b"))
    expect(editor.page.get_by_role("menu")).to_be_visible()
    fingers.send("touchEnd")
    editor.page.get_by_role("menuitem", name="Make root").tap()
    editor.expect_total("No solution")

    places, zoom = editor.places, editor.zoom
    fingers.swipe(((170, 180), (130, 180)), ((250, 180), (290, 180)))
    assert editor.zoom == pytest.approx(2 * zoom)
    assert editor.places == places


def test_a_shared_link_plays_on_a_phone(editor, visitor):
    editor.press("Home", *["ArrowRight"] * 13)
    phone = visitor(editor.share(), **PHONE)
    canvas = phone.page.locator("canvas").bounding_box()
    assert canvas["width"] * canvas["height"] > 0.6 * 390 * 844
    assert phone.page.evaluate("document.documentElement.scrollWidth") == 390
    phone.page.touchscreen.tap(30, 180)
    phone.button("Next step").tap()
    expect(phone.panel.get_by_role("heading")).to_have_text("Contract i → h → Q1 → i into Q2")
    expect(phone.panel.locator(".sentence")).to_be_in_viewport(ratio=1)
    assert len(phone.places) == 9


def test_the_canvas_follows_the_colour_scheme(editor):
    brightness = "branchocracy.stage.context.getImageData(3, 300, 1, 1).data[0]"
    assert editor.page.evaluate(brightness) > 200
    editor.page.emulate_media(color_scheme="dark")
    editor.until(f"() => {brightness} < 60")


def test_reduced_motion_paints_a_step_in_one_frame(editor):
    assert editor.frames_to_show(step=9, collapse=True) == 1


def test_what_is_said_of_the_selection_follows_an_edit(editor):
    editor.press("j", "Shift+J")
    expect(editor.page.locator("#said-selection")).to_have_text("Edge a to c, weight 12, in the answer.")
    editor.press("r")
    expect(editor.page.locator("#said-selection")).to_contain_text("Edge c to a, weight 12")
