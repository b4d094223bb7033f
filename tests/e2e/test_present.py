import re

import pytest
from playwright.sync_api import expect

from branchocracy.examples import load_examples
from tests.e2e.driver import ALL_EXPORTS, PHONE

PROJECTOR = {"viewport": {"width": 1280, "height": 720}}
REFUSED = "Element.prototype.requestFullscreen = () => Promise.reject(new TypeError('Refused'))"
EVERY_SLIDE = """() => {
  const screen = document.querySelector(".present > .screen");
  const slides = [];
  do {
    const words = screen.querySelector(".words");
    const sizes = [...screen.querySelectorAll(".figure text")].map(
      (text) => text.getAttribute("font-size") * text.getScreenCTM().a,
    );
    slides.push({ least: Math.min(...sizes), cut: words.scrollHeight > words.clientHeight, text: words.innerText });
    screen.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  } while (screen.querySelector(".words").innerText !== slides.at(-1).text);
  return slides;
}"""
BROKEN_WORDS = r"""(table) => [...table.querySelectorAll("td:first-child")].flatMap(({ firstChild: node }) =>
  [...node.data.matchAll(/\w+/g)].filter(({ 0: word, index }) => {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    return range.getClientRects().length > 1 || range.getBoundingClientRect().right > innerWidth;
  }).map(String))"""


@pytest.mark.slow
def test_every_step_of_the_small_examples_can_be_read_from_the_back_of_a_room(visitor):
    teacher = visitor(None, script=REFUSED, **PROJECTOR)
    for slug in load_examples().keys() - {"no-solution", "parcels"}:
        teacher.visit(f"examples/{slug}").click("Present")
        total = teacher.total
        slides = teacher.page.evaluate(EVERY_SLIDE)
        assert len(slides) == teacher.last_position + 1
        assert min(slide["least"] for slide in slides) >= 20, slug
        assert [slide["text"] for slide in slides if slide["cut"]] == []
        assert [slide["text"] for slide in slides[:-1] if "amounts subtracted" in slide["text"]] == []
        assert f": {total}" in slides[-1]["text"]
    teacher.visit("examples/parcels").click("Present")
    expect(teacher.page.get_by_text("too large for slides")).to_be_visible()


def test_keys_step_the_total_waits_and_the_slides_print(visitor):
    teacher = visitor(**PROJECTOR)
    places = teacher.places
    teacher.click("Present")
    teacher.until("() => document.fullscreenElement")
    heading = teacher.page.get_by_role("dialog").get_by_role("heading")
    expect(heading).to_have_text("Find the maximum branching")
    expect(teacher.page.locator(".place")).to_have_text("Edmonds’ example")
    teacher.press("PageDown", "Space", "ArrowRight", "ArrowDown", "PageUp", "ArrowLeft", "Control+a", "Delete")
    expect(heading).to_have_text("Node b chooses c → b")
    teacher.press("End")
    expect(heading).to_have_text("Maximum branching: 131")
    teacher.press("PageUp")
    assert "131" not in teacher.page.locator("body").inner_text()
    assert "131" not in "".join(teacher.page.locator("[aria-live]").all_text_contents())
    teacher.press("Home", "Space", "Escape")
    teacher.until("() => !document.fullscreenElement && !document.querySelector('dialog')")
    expect(teacher.button("Present")).to_be_focused()
    assert (teacher.step, teacher.places) == (1, places)

    teacher.click("Export", ALL_EXPORTS, "Slides")
    expect(teacher.page.locator(".slide.title")).to_contain_text("pick the heaviest")
    pdf = teacher.page.pdf(prefer_css_page_size=True)
    assert re.findall(rb"/MediaBox \[0 0 (\d+) (\d+)\]", pdf) == [(b"960", b"540")] * (1 + 1 + 30 + 1)
    teacher.press("Escape")
    teacher.click("Practice", "Present")
    expect(teacher.page.get_by_text("Slides would show the answer")).to_be_visible()


@pytest.mark.slow
def test_a_long_replay_is_presented_by_touch_but_not_printed(editor, visitor):
    editor.type_graph("".join(f"n{node} n{node + 1} 9\nn{node + 1} n{node} 9\n" for node in range(45)))
    phone = visitor(editor.share(), **PHONE)
    phone.button("Replay options").tap()
    phone.button("Present").tap()
    phone.page.get_by_role("dialog").get_by_role("button", name="Next step").tap()
    expect(phone.page.locator(".place")).to_contain_text("Step 1 of")
    phone.button("Slides").tap()
    expect(phone.page.get_by_text("up to 150 can be printed as slides")).to_be_visible()


def test_names_stay_whole_in_a_steps_table(editor, visitor):
    editor.type_graph("Waterworks Harbour 5\nLighthouse Harbour 9\nHarbour Lighthouse 8\n")
    editor.page.locator("canvas").focus()
    editor.press("Home", "ArrowRight", "ArrowRight")
    reader = visitor(editor.share().replace("#", "embed#"), viewport={"width": 700, "height": 450})
    editor.press("Escape")
    editor.click("Present")
    for table in (reader.page.locator(".sums"), editor.page.locator(".slide .sums")):
        expect(table).to_contain_text("Waterworks → Harbour")
        assert table.evaluate(BROKEN_WORDS) == []
