import itertools
import math
import threading

import pytest
from playwright.sync_api import expect
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import make_server

from branchocracy.web import create_app
from tests.e2e.driver import DESKTOP, PHONE

PARTS = ["wire", "choose", "subtract", "contract", "expand", "prove", "nest"]


class Part:
    def __init__(self, page, name):
        self.page = page
        self.section = page.locator(f"#{name}")
        self.why = self.section.locator(".why")

    def button(self, name):
        """Two letters name an edge."""
        return self.section.get_by_role("button", name=f"{name[0]} to {name[1]}," if len(name) == 2 else name)

    def slider(self, name):
        return self.section.get_by_role("slider", name=f"Subtract at {name}")

    def click(self, *names):
        for name in names:
            self.button(name).click()
        return self

    def tab_to(self, target):
        for _ in range(40):
            if target.evaluate("element => element === document.activeElement"):
                return
            ahead = target.evaluate("element => element.compareDocumentPosition(document.activeElement) & 2")
            self.page.keyboard.press("Tab" if ahead else "Shift+Tab")
        raise AssertionError(f"Tab never reaches {target}")

    def enter(self, *names):
        for name in names:
            self.tab_to(self.button(name))
            self.page.keyboard.press("Enter")
        return self

    def slide(self, name, key):
        self.tab_to(self.slider(name))
        self.page.keyboard.press(key)
        return self

    def drag_to_the_end(self, name):
        self.slider(name).scroll_into_view_if_needed()
        box = self.slider(name).bounding_box()
        middle = box["y"] + box["height"] / 2
        self.page.mouse.move(box["x"] + 8, middle)
        self.page.mouse.down()
        self.page.mouse.move(box["x"] + box["width"], middle, steps=4)
        self.page.mouse.up()
        return self

    def says(self, words):
        expect(self.section.get_by_role("status")).to_contain_text(words)
        return self


def open_lesson(reader):
    reader.page.goto(f"{reader.url}learn")
    reader.page.wait_for_selector("#exercise[href]")
    return [Part(reader.page, name) for name in PARTS]


def test_the_lesson_by_mouse_with_every_slip(visitor):
    reader = visitor(None, reduced_motion="no-preference")
    wire, choose, subtract, contract, expand, prove, nest = open_lesson(reader)

    wire.click("dc").says("d → c is empty").click("ra", "rb", "ab").says("Village b is entered twice")
    wire.click("rb").says("Not reached yet: c and d").click("bd", "ab", "rb").says("= 20. It can be done for less")
    wire.click("rb", "ab", "da").says("a → b → d → a is a circuit").click("da").says("= 15. No network is cheaper")
    expect(wire.why).to_contain_text("arborescence")
    wire.click("Start again").says("Every village is dry")
    expect(reader.page.locator(".why")).to_have_count(0)

    choose.click("ra").says("Node a has a cheaper entering edge")
    # On the line, well away from its weight.
    choose.button("ca").scroll_into_view_if_needed()
    weight = choose.button("ca").bounding_box()
    reader.page.mouse.click(weight["x"] - 50, weight["y"] + weight["height"] / 2)
    choose.says("Nodes that still need an edge: b, c and d").click("ab", "bc", "rd").says(
        "= 17. But a → b → c → a is a circuit"
    )

    bars = subtract.section.locator(".bar")
    expect(bars).to_have_text(["20", "22", "25", "26", "29", "31", "34"])
    subtract.drag_to_the_end("a").says("All 7 totals are down by 5")
    expect(bars).to_have_text(["15", "17", "20", "21", "24", "26", "29"])
    subtract.click("Solution 2").says("by c → a. It costs 22 − 5 = 17")

    contract.click("Contract the circuit", "rb").says("5 extra. Another edge costs less")
    expect(contract.why).to_have_count(0)
    contract.click("ra").says("3 extra, the least")
    expect(contract.why.locator("tr.strong td")).to_have_text(["r → a", "8", "5", "3"])
    expand.click("Expand the circuit", "ab").says("no water reaches b and c").click("ca").says("= 20")

    for name in ["Q1", *"abcd"]:
        prove.drag_to_the_end(name)
    prove.says("1 + 0 + 6 + 4 + 7 = 18. No slider can go further").click("Start again")
    for name in [*"abcd", "Q1"]:
        prove.drag_to_the_end(name)
    prove.says("5 + 2 + 6 + 4 + 3 = 20. No solution costs less")

    nest.click("ab").says("does not enter node a").click("ra").says("another edge costs less")
    nest.click("ba", "ab", "Next step", "Next step", "ca", "bc", "Next step").says("It has a circuit inside it")
    nest.click("Next step", "rb", "cd", "Next step", "ab").says("Which other chosen edge enters Q1?")
    nest.click("ca", "ab", "Next step").says(
        "= 21. The amounts subtracted give the same total: 1 + 5 + 3 + 2 + 4 + 6 = 21"
    )

    proof = visitor(reader.url + prove.why.get_by_role("link").get_attribute("href")[1:])
    expect(proof.panel).to_contain_text("5 + 2 + 6 + 4")
    proof.expect_total("20")


@pytest.mark.also_on_site
def test_the_lesson_by_keyboard(visitor):
    reader = visitor(None)
    wire, choose, subtract, contract, expand, prove, nest = open_lesson(reader)
    wire.enter("ra", "ab", "bd", "dc").says("No network is cheaper")
    expect(wire.button("ra")).to_have_attribute("aria-pressed", "true")
    expect(wire.section.get_by_role("group", name="Figure")).to_contain_text("r to a, weight 3, chosen. r to b")
    choose.enter("rd", "ab", "bc", "ca").says("is a circuit")
    subtract.slide("a", "ArrowRight").says("down by 1").slide("a", "End").says("now costs 0")
    contract.enter("Contract the circuit")
    expect(contract.section.locator(".task")).to_be_focused()
    contract.enter("ra")
    expand.enter("Expand the circuit", "ca")
    prove.slide("b", "End").says("a → b is at 0, so this slider stops").slide("b", "ArrowRight")
    expect(prove.slider("b")).to_have_value("2")
    for name in [*"acd", "Q1"]:
        prove.slide(name, "End")
    nest.enter("ba", "Back").says("Nothing is chosen yet").enter(*["Next step"] * 14)
    expect(reader.page.locator(".why")).to_have_count(len(PARTS))

    nest.tab_to(reader.page.get_by_role("link", name="Try a fresh exercise"))
    with reader.page.expect_navigation():
        reader.page.keyboard.press("Enter")
    assert reader.settle().title.startswith("Exercise")
    assert reader.view["practice"]
    for name in ("Check", "Step by step"):
        expect(reader.button(name)).to_be_visible()


def test_progress_outlasts_a_reload_and_a_visit_to_the_editor(visitor):
    reader = visitor(None)
    wire, choose, _, _, _, prove, _ = open_lesson(reader)
    wire.click("Show me", "dc")
    choose.click("Show me", "Start again")
    prove.slide("b", "End")
    reader.page.reload()
    reader.page.get_by_role("link", name="Try a fresh exercise").click()
    reader.expect_total("?")
    reader.page.go_back()
    expect(wire.says("Not reached yet: c").why).to_be_visible()
    expect(choose.says("a, b, c and d").why).to_have_count(0)
    prove.slide("a", "End").says("5 + 2 + 0 + 0 + 0 = 7")


@pytest.mark.parametrize("settings", [DESKTOP, PHONE | {"color_scheme": "dark"}], ids=["desktop light", "phone dark"])
def test_show_me_explains_every_part_to_everyone(visitor, settings):
    reader = visitor(None, **settings)
    parts = open_lesson(reader)
    assert reader.accessibility_faults() == []
    for part in parts:
        expect(part.click("Show me").why).to_be_visible()
    assert reader.accessibility_faults() == []
    sides = reader.page.locator("button, input, .button").evaluate_all(
        "controls => controls.flatMap((control) => [control.offsetWidth, control.offsetHeight])"
    )
    assert min(sides) >= 44
    assert reader.page.evaluate("document.documentElement.scrollWidth") == settings["viewport"]["width"]


def test_no_two_edges_share_a_fingers_room_on_a_small_phone(visitor):
    reader = visitor(None, **PHONE | {"viewport": {"width": 320, "height": 640}})
    wire, choose, _, contract, expand, _, nest = open_lesson(reader)
    contract.click("Contract the circuit")
    expect(contract.section.get_by_role("group", name="Figure")).to_contain_text("Node Q1 stands for a, b and c.")
    expand.click("Expand the circuit")
    for part in (wire, choose, contract, expand, nest):
        discs = part.section.locator("button.edge").evaluate_all(
            "discs => discs.map((disc) => disc.getBoundingClientRect()).map(({ x, y }) => [x, y])"
        )
        assert round(min(itertools.starmap(math.dist, itertools.combinations(discs, 2)))) >= 44


def test_the_lesson_waits_for_a_server_under_a_path_prefix(visitor):
    app = DispatcherMiddleware(NotFound(), {"/course": create_app()})
    with make_server("127.0.0.1", 0, app, threaded=True) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        reader = visitor(None)
        page = reader.page
        page.route("**/api/**", lambda route: route.abort())
        page.goto(f"http://127.0.0.1:{server.server_port}/course/learn")
        expect(page.get_by_role("alert")).to_contain_text("The server cannot be reached")
        page.unroute("**/api/**")
        Part(page, "expand").click("Show me").says("= 20")
        expect(page.get_by_role("alert")).to_be_empty()
        page.wait_for_selector("#exercise[href^='/course/#']")
        assert all("ERR_FAILED" in error for error in reader.errors)
        reader.errors.clear()
        page.get_by_role("link", name="Open Edmonds’ example").click()
        reader.expect_total("131")
        page.close()
        server.shutdown()
