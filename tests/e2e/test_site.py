"""What only a static site has: stored replies, and a solver that must be downloaded, started and stopped."""

import json
import random
from pathlib import Path

import pytest
from playwright.sync_api import expect

import branchocracy
from branchocracy.examples import load_examples
from branchocracy.formats.share_link import share_link
from branchocracy.web import create_app
from tests.e2e.test_links_and_autosave import reweight
from tests.site.hosting import hosted_site

pytestmark = pytest.mark.slow

FORMATS = Path(__file__).parents[1] / "formats"
BENT = {
    "title": "</script><b>",
    "graph": {
        "nodes": [{"id": 'a"\n', "x": 0, "y": 0, "color": "red"}, {"id": "Łódź 😀", "x": 200, "y": 0}],
        "edges": [
            {"source": 'a"\n', "target": "Łódź 😀", "weight": "1.50", "bend": 0.3, "state": "required"},
            {"source": "Łódź 😀", "target": 'a"\n', "weight": "-2e1"},
        ],
    },
    "problem": {"shift": "1", "reachable": True, "roots": ['a"\n']},
}
FILES = {
    "week #1 é.json": (json.dumps(BENT), "2.5"),
    "_costs.csv": ("from,to,cost\na,b,3\nb,a,3\nb,c,4\nc,b,4\nc,d,5\nd,c,5\nd,e,1\ne,d,1\n", "13"),
}
_ASK = """async ([route, bytes]) => {
  const body = bytes && new Blob([new Uint8Array(bytes)]);
  const response = await branchocracySiteFetch(`api/${route}`, { body });
  return [response.status, await response.text()];
}"""

_SNAPSHOT_SIZE = """async () => {
  const result = (request) => new Promise((resolve) => { request.onsuccess = () => resolve(request.result); });
  const database = await result(indexedDB.open("branchocracy.solver"));
  const [snapshot] = await result(database.transaction("snapshots").objectStore("snapshots").getAll());
  return snapshot?.memory.length;
}"""


@pytest.fixture
def host():
    return "site"


@pytest.fixture(scope="module")
def site_url(tmp_path_factory):
    root = tmp_path_factory.mktemp("web-space")
    for name, (text, _) in FILES.items():
        (root / name).write_text(text, "utf-8")
    with hosted_site(root, *(root / name for name in FILES)) as address:
        yield address


def test_examples_files_and_the_lesson_need_no_solver(visitor):
    reader = visitor(None)
    # Whatever asks the solver waits for ever.
    reader.page.add_init_script(
        """globalThis.Worker = class extends Worker {
          postMessage(message) { if (!message.files) super.postMessage(message); }
        }"""
    )
    for slug, example in load_examples().items():
        total = branchocracy.solve(example).to_json()["total"]
        assert reader.visit(f"examples/{slug}").total == total
    for name, (_, total) in FILES.items():
        reader.visit(f"examples/{Path(name).stem.replace('#', '%23')}").expect_total(total)
    assert reader.wait_for(lambda: reader.tied is not None).title == "_costs"
    reader.visit("embed").click("Next step")
    reader.page.goto(f"{reader.url}learn")
    reader.page.locator("#exercise[href]").click()
    expect(reader.button("Check my answer")).to_be_visible()
    assert reader.settle().view["practice"]
    assert not [address for address in reader.requests if "/runtime/" in address]


def test_a_link_is_drawn_before_the_solver_arrives_and_a_failed_download_is_tried_again(visitor, url):
    editor, held = visitor(None), []
    context = editor.page.context
    context.route("**/*.wasm.gz", lambda route: held.append(route))
    editor.page.goto(share_link(branchocracy.read(b"a b 3\nb c 4\nc a 5\n", format="text").document, url))
    expect(editor.answer.get_by_role("progressbar", name="Loading the solver…")).to_be_visible()
    editor.until("() => branchocracy.stage.scene.shapes.some(({ text }) => text === '5')")
    editor.click("Cancel", "Try again")
    with editor.failing_requests():
        editor.wait_for(lambda: held)
        held[0].abort()
        context.unroute("**/*.wasm.gz")
        expect(editor.answer).to_contain_text("The solver could not be downloaded")
        editor.expect_total("9")

    # The editor has changed the page's address by now, and the layout's worker must still be found.
    editor.click("Examples")
    editor.page.locator("a.card[href*='edmonds-1967']").click()
    before = editor.settle().places
    editor.click("Tidy")
    assert editor.settle().places != before
    reweight(editor, "a", "c", "112")
    editor.expect_total("231")
    editor.visit("examples/_costs").expect_total("13")


def test_the_browser_replies_as_the_server_does_and_long_work_can_be_cancelled(visitor):
    editor, server = visitor(""), create_app().test_client()
    assert editor.page.evaluate(_ASK, ["solve", []])[0] == 400
    # The rest runs in a Python that was restored from the first one's snapshot.
    editor.wait_for(lambda: editor.page.evaluate(_SNAPSHOT_SIZE)).visit("embed")
    paper = json.dumps(load_examples()["edmonds-1967"]).encode()
    files = [*(FORMATS / "samples").iterdir(), *(FORMATS / "inputs").glob("*.xlsx")]
    routes = ["solve?best=5", "margins", "tie", "check?edges=0,1", "every-root", "every-size", "greedy", "lp", "replay"]
    requests = [(route, paper) for route in [*routes, "write?format=graphml", "solve?best=5000", "lp?forest=2&soft=1"]]
    requests += [(f"read?name={path.name}", path.read_bytes()) for path in files]
    requests += [("solve", b"{"), ("read", b""), ("exercise?seed=12345", None), ("exercise-sheet?seed=3&count=2", None)]
    for route, body in requests:
        expected = server.get(f"/api/{route}") if body is None else server.post(f"/api/{route}", data=body)
        reply = editor.page.evaluate(_ASK, [route, None if body is None else [*body]])
        assert reply == [expected.status_code, expected.text], route

    # One request of several minutes: a solve for each of 1,500 edges.
    chance = random.Random(1)
    edges = [
        {"source": f"n{chance.randrange(1500)}", "target": f"n{index % 1500}", "weight": chance.randrange(1, 10**6)}
        for index in range(11_000)
    ]
    with editor.page.expect_worker(timeout=60_000):
        outcome = editor.page.evaluate(
            """(body) => branchocracySiteFetch("api/margins", { body, signal: AbortSignal.timeout(500) })
                .then((response) => response.text(), (error) => error.name)""",
            json.dumps({"graph": {"edges": edges}}),
        )
        assert outcome == "TimeoutError"
    assert editor.page.evaluate(_ASK, ["tie", [*paper]])[0] == 200
