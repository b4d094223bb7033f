"""What a first visit costs, and that the page also runs from its separate modules."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

LINK = (Path(__file__).parents[1] / "frozen" / "v1-link.txt").read_text().strip()


@pytest.mark.parametrize("address", [f"#{LINK}", f"embed#{LINK}", "learn"], ids=["link", "embed", "lesson"])
def test_a_first_visit_takes_8_requests_and_200_kb_at_most(visitor, address):
    visit = visitor(None)
    requests = []
    visit.page.on("request", lambda request: requests.append(request))
    visit.page.goto(visit.url + address)
    # The last thing that each page shows: the total, or the lesson's link to an exercise.
    expect(visit.page.locator(".proved, #exercise[href*='#']")).to_be_attached()
    assert any("/api/solve" in request.url for request in requests)
    assert len(requests) <= 8, [request.url for request in requests]
    sizes = [request.sizes() for request in requests]
    assert sum(size["responseHeadersSize"] + size["responseBodySize"] for size in sizes) <= 200_000


def test_the_editor_runs_unbundled(own_server):
    editor = own_server(address="examples/edmonds-1967", settings={"BRANCHOCRACY_UNBUNDLED": "1"})
    editor.expect_total("131")
    assert editor.page.evaluate("performance.getEntriesByType('resource').length") > 100
    before = editor.places
    editor.click("Tidy")
    assert editor.settle().places != before
