"""No input gives a 500. The client is in testing mode, so an unexpected exception fails with its traceback."""

import base64
import json
import zlib
from urllib.parse import quote

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from branchocracy import Document, LimitError
from branchocracy.document import parse_json
from branchocracy.formats import FORMATS, WRITERS
from branchocracy.formats.share_link import share_link
from branchocracy.limits import Limits
from branchocracy.web.operations import OPERATIONS

seeded = settings(max_examples=100, derandomize=True, deadline=None, database=None)

texts = st.text('ab"\\[]{},<>%\n\0é😀\ud800', max_size=5)
scalars = st.none() | st.booleans() | st.integers() | st.floats() | texts
anything = st.recursive(scalars, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3))
names = st.sampled_from(["a", "b", "c", "", "<😀>", 7])
weights = st.integers(-3, 9) | st.sampled_from(["0.1", "-2.50", "1e400", "1e-400", 0.3])
edges = st.fixed_dictionaries(
    {"source": names, "target": names},
    optional={"weight": weights, "state": st.sampled_from([None, None, "banned", "required"])},
)
problems = st.fixed_dictionaries(
    {},
    optional={
        "mode": st.sampled_from(["branching", "arborescence"]),
        "objective": st.sampled_from(["max", "min"]),
        "roots": st.lists(names, max_size=2),
        "size": st.none() | st.integers(0, 4) | st.just(10**30),
        "reachable": st.booleans(),
        "single_child": st.booleans(),
        "shift": weights,
    },
)
graphs = st.fixed_dictionaries({"edges": st.lists(edges, max_size=9)})
documents = st.fixed_dictionaries({"graph": graphs}, optional={"problem": problems})
QUERIES = {
    "best": ["1", "3", "0", "9" * 30],
    "steps": ["0", "1"],
    "shared_phase": ["0", "1"],
    "directed": ["0", "1"],
    "ties": ["earlier", "later"],
    "forest": ["0", "1"],
    "format": [*FORMATS, *WRITERS],
    "part": ["graph", "answer"],
    "view": ['{"step": 2}', '{"a": "\\ud800"}', "[1.5]"],
    "name": ["a.csv", "a.xlsx", "a.dot"],
    "weight": ["weight"],
    "encoding": ["utf-16", "utf-7", "hex", "cp1252"],
    "zeros": ["edges", "absent"],
    "seed": ["1", "9" * 12],
}
options = st.sampled_from(list(QUERIES)).flatmap(
    lambda name: st.tuples(st.just(name), st.sampled_from(QUERIES[name]) | st.text(max_size=3))
)
queries = st.lists(options, max_size=2)


@st.composite
def corrupted_documents(draw):
    """A good document with any value put in any one place."""
    document = draw(documents)
    document["graph"]["nodes"] = [{"id": "a", "x": 1, "y": 2}]
    places = [(document, ["version", "title", "graph", "problem"]), (document["graph"], ["nodes", "edges"])]
    places += [(document["graph"]["nodes"][0], ["id", "x", "y"])]
    places += [(document.setdefault("problem", {}), ["mode", "objective", "roots", "size", "reachable", "shift"])]
    places += [(edge, ["source", "target", "weight", "state"]) for edge in document["graph"]["edges"][:1]]
    holder, keys = places[draw(st.integers(0, len(places) - 1))]
    holder[draw(st.sampled_from(keys))] = draw(anything)
    return document


def assert_answered_or_refused(response):
    assert response.status_code in (200, 400, 413)
    if response.status_code != 200:
        assert response.json["error"]["message"]
    elif response.is_json and "proved" in response.json:
        assert response.json["proved"] == (response.json["status"] == "optimal")


@pytest.mark.parametrize("name", OPERATIONS)
@seeded
@given(document=documents | corrupted_documents(), query=queries)
def test_any_document(client, name, document, query):
    assert_answered_or_refused(client.post(f"/api/{name}", data=json.dumps(document), query_string=dict(query)))


@seeded
@given(name=st.sampled_from(["read", *OPERATIONS]), body=st.binary() | st.text().map(str.encode), query=queries)
def test_any_bytes(client, name, body, query):
    assert_answered_or_refused(client.post(f"/api/{name}", data=body, query_string=dict(query)))


@seeded
@given(
    start=st.sampled_from(["/", "/examples/", "/static/", "/static/0/", "/api/", "/api/exercise?seed=", "/health?"]),
    rest=st.binary(max_size=6) | st.integers(0).map(str),
    header=st.sampled_from(["Host", "Accept-Encoding", "Range", "If-None-Match", "Content-Length"]),
    value=st.text("az09 ,;=.*:[-é", max_size=8),
)
def test_any_address_and_header(client, start, rest, header, value):
    key = f"HTTP_{header.upper().replace('-', '_')}"
    response = client.application.test_client(use_cookies=False).get(
        start + quote(rest, safe="").replace("%2F", "x"), environ_overrides={key: value}
    )
    assert response.status_code in (200, 400, 404)


def depth_of(value):
    if isinstance(value, dict):
        value = list(value.values())
    return 1 + max(map(depth_of, value), default=0) if isinstance(value, list) else 0


@seeded
@given(value=anything)
def test_nesting_is_counted_outside_strings_only(value):
    text, depth = json.dumps([value]), depth_of([value])
    assert len(parse_json(text, Limits(nesting=depth))) == 1
    with pytest.raises(LimitError, match="nesting"):
        parse_json(text, Limits(nesting=depth - 1))


@seeded
@given(graph=graphs)
def test_a_link_holds_every_edge(graph):
    document = Document.from_json({"graph": graph})
    address, packed = share_link(document, "http://127.0.0.1/#old").split("#v1.")
    payload = json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "==")))
    states = {position: state for state in ("banned", "required") for position in payload.get(state[:3], [])}
    rows = zip(payload.get("a", []), payload.get("b", []), payload.get("w", "").split(), strict=True)
    assert address == "http://127.0.0.1/"
    assert document.edges == [
        (payload["n"][source], payload["n"][target], weight, states.get(position))
        for position, (source, target, weight) in enumerate(rows)
    ]
