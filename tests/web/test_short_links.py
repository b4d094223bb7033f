import base64
import html
import json
import re
import resource
import socket
import sys
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from branchocracy import Document
from branchocracy.formats.share_link import read_link, share_link
from branchocracy.limits import Limits
from branchocracy.sharing.link_store import LinkStore
from branchocracy.web import create_app
from branchocracy.web.sharing import Sharing
from tests.web.documents import boot_of, random_body
from tests.web.serving import SERVE, running

FROZEN = Path(__file__).parents[1] / "frozen"
COLUMNS = {"n": ["a", "b"], "a": [0], "b": [1], "w": "3"}


def packed(data):
    return "v1." + base64.urlsafe_b64encode(data).decode().rstrip("=")


def fragment_of(**columns):
    return packed(zlib.compress(json.dumps(COLUMNS | columns).encode()))


def large_fragment(nodes, edges):
    return share_link(Document.from_json(json.loads(random_body(nodes, edges))), "")[1:]


@pytest.fixture
def store(tmp_path):
    return LinkStore(tmp_path / "links.sqlite")


@pytest.fixture
def host(store):
    """Makes a client of an app with short links."""
    apps = []

    def make(url=None, opened=None, **limits):
        apps.append(create_app(Limits(**limits), opened, sharing=Sharing(url, store)))
        return apps[-1].test_client()

    yield make
    for app in apps:
        app.extensions["pool"].close()


def test_a_short_link_opens_the_editor_and_has_its_title_as_text(host):
    client, title = host(opened={"private": 1}), '</title>"><script>é & 😀'
    fragment = fragment_of(t=title)
    made = client.post("/api/links", data=f"{fragment}\n").json
    assert made == {"id": made["id"], "url": f"http://localhost/s/{made['id']}"}
    for typed in (made["id"], made["id"].upper(), f"{made['id']}).", f"{made['id']}/"):
        page = client.get(f"/s/{typed}").text
        assert boot_of(page)["link"] == fragment
    assert "opened" not in boot_of(page)
    assert html.unescape(re.search("<title>([^<]*)</title>", page)[1]) == f"{title} · Branchocracy"
    assert html.unescape(re.search('"og:title" content="([^"<]*)">', page)[1]) == title


def test_an_unknown_id_is_explained_as_text(host):
    response = host().get("/s/<b>nothing")
    assert (response.status_code, "<b>" in response.text) == (404, False)
    assert "no short link “<b>nothing”" in boot_of(response.text)["error"]


def test_short_links_are_off_unless_asked_for(client):
    refusal, page = client.post("/api/links", data=fragment_of()), client.get("/s/abcdefghj")
    assert (refusal.status_code, page.status_code) == (404, 404)
    assert "--links FILE" in refusal.json["error"]["message"]
    assert "no short links" in boot_of(page.text)["error"]
    assert "shortLinks" not in boot_of(page.text)


def test_the_address_has_the_prefix_or_is_the_public_one(host, monkeypatch):
    monkeypatch.setenv("BRANCHOCRACY_PREFIX", "/class")
    made = host().post("/class/api/links", data=fragment_of()).json
    assert made["url"] == f"http://localhost/class/s/{made['id']}"
    assert boot_of(host().get(made["url"]).text)["base"] == "/class/"
    public = host("https://example.org/class/").post("/api/links", data=fragment_of()).json
    assert public["url"] == f"https://example.org/class/s/{made['id']}"


def test_every_column_is_read_back():
    nodes = [{"id": "a", "x": 1, "y": 2.5, "color": "red", "data": {"ward": "A"}}, {"id": "b"}]
    edges = [
        {"source": "a", "target": "b", "weight": "-1.5", "state": "required", "bend": 0.25},
        {"source": "b", "target": "a", "state": "banned", "label_at": 0},
    ]
    texts = {"title": "T", "note": "N", "note_for": "f", "color_by": "ward", "cluster_weight": "2"}
    document = Document.from_json(texts | {"graph": {"nodes": nodes, "edges": edges}, "problem": {"roots": ["a"]}})
    assert read_link(share_link(document, "")[1:], Limits()) == document
    frozen = read_link((FROZEN / "v1-link.txt").read_text(), Limits())
    assert frozen.to_json()["graph"] == json.loads((FROZEN / "v1-file.json").read_text("utf-8"))["graph"]


BAD_LINKS = {
    "text after its #": [b"", b"\xff", "hello", f"http://localhost/#{fragment_of()}"],
    "newer Branchocracy": ["v2.abc"],
    "cut short or damaged": [
        fragment_of()[:-3],
        "v1.a",
        packed(zlib.compress(b"{}") + b"more"),
        *(packed(zlib.compress(text)) for text in (b"[]", b"{", b'{"t":"\xff"}')),
    ],
    "differ in length": [fragment_of(w="1 2"), fragment_of(b=[])],
    "does not exist": [fragment_of(a=[-1]), fragment_of(ban=[1])],
    "wrong type": [fragment_of(n=[1, 2]), fragment_of(x=None), fragment_of(doubts={"messages": [{}]})],
    "graph.edges[0]": [fragment_of(w="heavy"), fragment_of(bend={"0": 99})],
    "is not a node": [fragment_of(q={"roots": ["z"]})],
}


@pytest.mark.parametrize("message", BAD_LINKS)
def test_what_is_not_a_link_is_not_stored(host, store, message):
    client = host()
    for body in BAD_LINKS[message]:
        response = client.post("/api/links", data=body)
        assert (response.status_code, message in response.json["error"]["message"]) == (400, True), response.text
    assert not store.path.exists()


def test_any_value_in_any_column_is_stored_or_refused(host):
    client = host()
    scalars = st.none() | st.booleans() | st.integers(-2, 2) | st.floats() | st.text("a0 \0\ud800", max_size=3)
    keys = st.sampled_from(["0", "roots", "size", "mode", "messages"])
    values = st.recursive(scalars, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(keys, inner, max_size=2))
    names = [
        "t",
        "note",
        "for",
        "n",
        "x",
        "y",
        "a",
        "b",
        "w",
        "ban",
        "bend",
        "at",
        "c",
        "by",
        "d",
        "cut",
        "q",
        "doubts",
    ]

    @settings(max_examples=100, derandomize=True, deadline=None, database=None)
    @given(st.dictionaries(st.sampled_from(names), values, max_size=2))
    def check(columns):
        assert client.post("/api/links", data=fragment_of(**columns)).status_code in (200, 400)

    check()


def test_a_link_keeps_to_the_limits(host, store):
    client = host(link_bytes=20_000, unpacked_bytes=1_000_000, nodes=500)
    bodies = {
        "(link_bytes)": "v1." + "a" * 20_000,
        "(unpacked_bytes)": packed(zlib.compress(b" " * 5_000_000)),
        "500 nodes": large_fragment(501, 501),
    }
    for limit, body in bodies.items():
        response = client.post("/api/links", data=body)
        assert (response.status_code, limit in response.json["error"]["message"]) == (413, True)
    assert not store.path.exists()
    # Too large to be decoded in the server's own thread.
    assert store.get(client.post("/api/links", data=large_fragment(500, 2000)).json["id"])


SAME_ORIGIN = {"Sec-Fetch-Site": "same-origin"}


@pytest.mark.parametrize(
    ("host_header", "origin", "more", "status"),
    [
        pytest.param("anything.example", None, {}, 200, id="a script"),
        pytest.param("127.0.0.1:8000", "http://127.0.0.1:8000", {}, 200, id="the owner"),
        pytest.param("[::1]:8000", "http://[::1]:8000", {}, 200, id="the owner on IPv6"),
        pytest.param("192.0.2.20:8000", "http://192.0.2.20:8000", {}, 200, id="a phone"),
        pytest.param("Laptop.local:8000", "http://laptop.local:8000", {}, 200, id="a local name"),
        pytest.param("127.0.0.1:8000", "http://graphs.example", {}, 200, id="the public address"),
        pytest.param("127.0.0.1:8000", "https://uni.example", SAME_ORIGIN, 200, id="an HTTPS proxy"),
        pytest.param("uni.example", "https://uni.example", {}, 200, id="a proxy that keeps Host"),
        pytest.param("127.0.0.1:8000", "https://other.example", {"Sec-Fetch-Site": "cross-site"}, 403, id="a website"),
        pytest.param("192.0.2.20:8000", "http://192.0.2.99:8000", {}, 403, id="a website at an IP address"),
        pytest.param("127.0.0.1:8000", "http://127.0.0.1:3000", {}, 403, id="another port"),
        pytest.param("other.example:8000", "http://other.example:8000", {}, 403, id="rebinding"),
        pytest.param("a.local.example", "http://a.local.example", SAME_ORIGIN, 403, id="rebinding that looks local"),
        pytest.param("127.0.0.1:8000", "null", {}, 403, id="a sandboxed frame"),
        pytest.param("127.0.0.1:8000", "http://[", {}, 403, id="nonsense"),
    ],
)
def test_only_our_own_pages_and_scripts_may_store(host, store, host_header, origin, more, status):
    headers = {"Host": host_header} | more | ({"Origin": origin} if origin else {})
    response = host("http://graphs.example:80/editor/").post("/api/links", data=fragment_of(), headers=headers)
    assert (response.status_code, store.path.exists()) == (status, status == 200)


def test_a_read_only_store_still_opens_its_links(host, store):
    client = host()
    made = client.post("/api/links", data=fragment_of()).json
    # File permissions do not stop root. SQLite also opens a file read-only if this byte of its header is above 2.
    with store.path.open("r+b") as file:
        file.seek(18)
        file.write(b"\3")
    refusal = client.post("/api/links", data=fragment_of(t="another"))
    assert (refusal.status_code, refusal.json["error"]["message"]) == (507, "The store of short links is read-only.")
    assert client.post("/api/links", data=fragment_of()).json == made
    assert client.get(made["url"]).status_code == 200


def test_a_damaged_store_is_explained_and_the_editor_works(host, store):
    client = host()
    made = client.post("/api/links", data=fragment_of()).json
    store.path.write_bytes(store.path.read_bytes()[:4096] + b"\xff" * 8192)
    page = client.get(made["url"])
    assert (page.status_code, client.get("/").status_code) == (503, 200)
    assert "damaged" in boot_of(page.text)["error"]


def test_links_survive_a_full_disk_a_kill_and_a_restart(store):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (16_384, 16_384))

    command, large = [*SERVE, "--links", str(store.path)], large_fragment(300, 1500)
    with running(command, {"PYTHONDONTWRITEBYTECODE": "1"}, preexec_fn=limit_files) as server:
        made = json.loads(server.ask("/api/links", fragment_of())[1])
        response, body = server.ask("/api/links", large)
        assert (response.status, b"full" in body, str(store.path).encode() in body) == (507, True, False)
        assert str(store.path) in server.errors()
        server.process.kill()
    with running(command) as server:
        assert boot_of(server.ask(f"/s/{made['id']}")[1].decode())["link"] == fragment_of()
        assert server.ask("/api/links", large)[0].status == 200


def test_several_gunicorn_workers_share_one_new_store(store):
    fragments = [fragment_of(t=f"Graph {number % 15}") for number in range(30)]
    environment = {"BRANCHOCRACY_LINKS": str(store.path), "BRANCHOCRACY_URL": "https://example.org/graphs"}

    def make_and_open(fragment):
        made = json.loads(server.ask("/api/links", fragment)[1])
        assert made["url"] == f"https://example.org/graphs/s/{made['id']}"
        return boot_of(server.ask(f"/s/{made['id']}")[1].decode())["link"]

    with socket.create_server(("127.0.0.1", 0)) as listener:
        command = [sys.executable, "-m", "gunicorn", "--workers", "3", "--preload", "branchocracy.web.wsgi:app"]
        command += ["--bind", f"fd://{listener.fileno()}"]
        with (
            running(command, environment, listener.getsockname()[1], pass_fds=[listener.fileno()]) as server,
            ThreadPoolExecutor(10) as clients,
        ):
            assert list(clients.map(make_and_open, fragments)) == fragments
    assert len(list(store.links())) == 15


def test_a_qr_code_is_refused_for_nothing_and_for_too_much(client):
    empty, longest, too_long = (client.post("/api/qr", data="x" * length) for length in (0, 2953, 2954))
    assert (empty.status_code, longest.mimetype, too_long.status_code) == (400, "image/svg+xml", 413)
    assert "at most 2,953 bytes" in too_long.json["error"]["message"]
