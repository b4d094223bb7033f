"""Makes the README's picture: python -m tests.e2e.screenshot"""

from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.chromium import find_chromium
from tests.e2e.driver import BROWSER_FLAGS, PAPER, Driver
from tests.web.serving import running

SECOND_CONTRACTION = 14

if __name__ == "__main__":
    with running() as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=BROWSER_FLAGS)
        page = browser.new_page(viewport={"width": 1280, "height": 800}, device_scale_factor=1.5)
        editor = Driver(page, f"http://127.0.0.1:{server.port}/").visit(PAPER)
        editor.press("Home", *["ArrowRight"] * SECOND_CONTRACTION)
        editor.settle().page.screenshot(path=Path(__file__).parents[2] / "docs" / "editor.png")
