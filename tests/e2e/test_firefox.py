import re
import subprocess

import pytest

from tests.e2e.driver import ALL_EXPORTS, PAPER
from tests.e2e.firefox import firefox

# It needs a second browser to be installed.
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def firefox_user(server_url, tmp_path_factory):
    with firefox(server_url, tmp_path_factory.mktemp("profile")) as driver:
        yield driver
        assert driver.errors == []


@pytest.fixture
def user(firefox_user, url):
    firefox_user.url = url
    return firefox_user


@pytest.mark.also_on_site
def test_the_main_journey(user):
    user.visit(PAPER).click("New")
    user.page.click(300, 300, times=2)
    user.enter("v_1")
    user.connect("v_1", (600, 300), "10")
    user.connect("a", (450, 550), "1")
    user.connect("b", "v_1", "2")
    user.drag(user.edge_point("b", "v_1", 0.97), user.node("a"))
    user.enter("0.2")
    x, y = user.label("v_1", "a")
    user.drag((x, y), (x, y - 60))
    assert user.edges == [("v_1", "a", "10"), ("a", "b", "1"), ("b", "a", "0.2")]
    assert user.doc["edges"][0]["bend"] == pytest.approx(0.2, abs=0.01)

    user.page.click(*user.node("v_1"))
    user.click("Make root", "Minimum")
    assert user.text_of(".result") == "11 proved optimal"
    user.press("Escape", "Home", *["ArrowRight"] * 5)
    assert user.text_of(".narration h2") == "Contract b → a → b into Q1"

    shapes = user.shapes()
    user.click("Share")
    link = "document.querySelector('.popover input')?.value"
    address = user.wait_for(lambda: user.page.evaluate(link)).page.evaluate(link)
    user.visit("embed").visit(address)
    assert (user.text_of(".total"), user.step, user.shapes()) == ("11", 5, shapes)


@pytest.mark.parametrize("paper", [{}, {"orientation": "landscape", "page": {"width": 21, "height": 29.7}}])
def test_each_printed_slide_is_whole_on_its_own_page(user, tmp_path, paper):
    user.visit("examples/first-circuit").click("Export", ALL_EXPORTS, "Slides")
    slides = user.page.evaluate("[...document.querySelectorAll('.slide .words')].map((words) => words.innerText)")
    (tmp_path / "slides.pdf").write_bytes(user.page.pdf(**paper))
    text = subprocess.run(["pdftotext", "-bbox", tmp_path / "slides.pdf", "-"], capture_output=True, text=True).stdout
    pages = text.split("<page ")[1:]
    assert len(pages) == len(slides)
    for page, slide in zip(pages, slides, strict=True):
        width, height = map(float, re.match(r'width="(.*?)" height="(.*?)"', page).groups())
        words = re.findall(r'xMax="(.*?)" yMax="(.*?)">(.*?)</word>', page)
        inside = {word for x, y, word in words if float(x) <= width and float(y) <= height}
        assert set(re.findall(r"(?<!\S)[a-eg-z]{4,}(?!\S)", slide)) <= inside
