"""What a visitor of a static site waits for, at the first visit and at the second.

The web server is plain: it compresses nothing, and sends each response after a delay and through one slow line. Each
visit starts Chromium anew, and the second has the first one's disk cache. Times are counted from the start of
navigation. Targets are ratios within the run.
"""

import statistics
import tempfile
import threading
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

import branchocracy
from branchocracy.examples import load_examples
from branchocracy.formats.share_link import share_link
from tests.benchmarks.measuring import Table, duration
from tests.chromium import find_chromium
from tests.e2e.driver import BROWSER_FLAGS, DESKTOP, PAPER
from tests.site.hosting import PlainHandler, hosted_site

REPEATS = 3
LATENCY_SECONDS, BYTES_A_SECOND = 0.04, 2_500_000
# As fractions of the first visit to a link: the wait for what needs no solver, and the bytes of a second visit.
MAX_WAIT, MAX_BYTES_AGAIN = 0.25, 0.01

_SHOWN_AT = """
const shownAt = async (isShown) => {
  while (!isShown()) await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() / 1000;
};
const hasMaps = () => document.querySelector("#nest svg");
globalThis.times = Promise.all([
  shownAt(() => hasMaps() || globalThis.branchocracy?.stage.scene?.shapes.length),
  shownAt(() => hasMaps() || document.querySelector(".proved")),
]);"""


class SlowHandler(PlainHandler):
    """The server slows the line, because Chromium's own throttling does not reach a worker."""

    line, sent = threading.Lock(), 0

    def send_head(self):
        time.sleep(LATENCY_SECONDS)
        return super().send_head()

    def copyfile(self, source, output):
        while chunk := source.read(32_000):
            with self.line:
                time.sleep(len(chunk) / BYTES_A_SECOND)
                SlowHandler.sent += len(chunk)
            output.write(chunk)


def visit(playwright, profile, address):
    """The seconds until the drawing and until the answer, and the bytes sent."""
    before = SlowHandler.sent
    options = {"executable_path": find_chromium(), "args": BROWSER_FLAGS, **DESKTOP}
    with playwright.chromium.launch_persistent_context(profile, **options) as context:
        page = context.new_page()
        page.add_init_script(_SHOWN_AT)
        page.goto(address)
        return *page.evaluate("times"), SlowHandler.sent - before


def both_visits(playwright, address):
    runs = []
    for _ in range(REPEATS):
        with tempfile.TemporaryDirectory() as profile:
            runs.append([visit(playwright, profile, address) for _ in range(2)])
    return [[*map(statistics.median, zip(*visits, strict=True))] for visits in zip(*runs, strict=True)]


def main():
    # With one weight changed, the site has no stored answer for it.
    document = branchocracy.Document.from_json(load_examples()["edmonds-1967"])
    document.edges[0] = document.edges[0]._replace(weight="100")
    line = f"{BYTES_A_SECOND * 8 / 1e6:.0f} Mbit/s with {duration(LATENCY_SECONDS)} of latency"
    table = Table(f"A static site at {line}, the median of {REPEATS}", "page", "visit", "drawing", "answer", "MB")
    with (
        tempfile.TemporaryDirectory() as root,
        hosted_site(Path(root), handler=SlowHandler) as url,
        sync_playwright() as playwright,
    ):
        pages = {"link": share_link(document, url), "example": url + PAPER, "lesson": f"{url}learn"}
        measured = {name: both_visits(playwright, address) for name, address in pages.items()}
    _, with_solver, all_bytes = measured["link"][0]
    for name, visits in measured.items():
        for which, (drawing, answer, sent) in zip(("first", "second"), visits, strict=True):
            table.row(
                name,
                which,
                table.judged(duration(drawing), drawing <= MAX_WAIT * with_solver),
                table.judged(duration(answer), name == "link" or answer <= MAX_WAIT * with_solver),
                table.judged(f"{sent / 1e6:.2f}", which == "first" or sent <= MAX_BYTES_AGAIN * all_bytes),
            )
    return table.held
