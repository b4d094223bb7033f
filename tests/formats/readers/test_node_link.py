import json

import pytest

from tests.formats.helpers import SAMPLES, doubted, edges, notices_of, read, refusal


def listed(key, nodes, pairs, links="links", **more):
    link_list = [{"source": source, "target": target} for source, target in pairs]
    return json.dumps({"nodes": [{key: node} for node in nodes], links: link_list, **more})


def one_edge(**fields):
    return {"source": "a", "target": "b", **fields}


BOTH_WAYS = ["a>b:1", "b>a:1"]


def test_positions_are_kept():
    assert read((SAMPLES / "roads-node-link.json").read_bytes()).document.nodes[0] == ("Zürich", 8.5, -47.4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}', ["b>a:2"]),
        (listed("name", "ab", ["ab"]), ["a>b:1"]),
        (listed("id", "ab", [(0, 1)]), ["a>b:1"]),
        (listed("name", "123", ["12"]), ["1>2:1"]),
        (listed("name", [1, 2, 3], [(1, 3)]), ["1>3:1"]),
        (listed("id", [1, 0], [(0, {"id": 1})]), ["0>1:1"]),
        (listed("id", [1, 2, 0], [(1, 2), (0, 1)], multigraph=False), ["1>2:1", "0>1:1"]),
        (listed("id", [1, 2, 0], [(1, 2)], "edges", multigraph=False), ["1>2:1"]),
        ('{"directed": true, "edges": [{"source": [0, 1], "target": [1, 1]}]}', ["(0, 1)>(1, 1):1"]),
        ('{"graph": {"directed": false, "edges": [{"from": "a", "to": "b"}]}}', BOTH_WAYS),
        ('[["a", "b", 0.10000000000000000001]]', ["a>b:0.10000000000000000001"]),
    ],
)
def test_forms_of_ends(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ({"graph": {"edges": [one_edge(directed=False, weight=1)]}}, BOTH_WAYS),
        ({"directed": False, "edges": [one_edge(directed=True)]}, ["a>b:1"]),
        ({"graph": {"nodes": {"a": {"label": "A"}, "b": {}}, "edges": [one_edge(metadata={"cost": 3})]}}, ["A>b:3"]),
        ({"options": {"type": "undirected"}, "edges": [one_edge()]}, BOTH_WAYS),
        ({"options": {"type": "mixed"}, "edges": [one_edge(undirected=True, key=7)]}, BOTH_WAYS),
        ({"elements": {"edges": [{"data": one_edge(SUID=63, directed=0, source_original=5)}]}}, BOTH_WAYS),
        ([{"data": {"id": "a", "name": "A"}}, {"data": one_edge(id="e")}], ["A>b:1"]),
        ({"edges": [{"from": "a", "to": "b", "arrows": "to, from"}]}, BOTH_WAYS),
        ({"edges": [{"from": "a", "to": "b", "arrows": {"from": True, "to": {"enabled": False}}}]}, ["b>a:1"]),
        ({"edges": [{"from": "a", "to": "b", "arrows": "to"}]}, ["a>b:1"]),
    ],
)
def test_dialects(data, expected):
    reading = read(json.dumps(data))
    assert (edges(reading), reading.doubts) == (expected, [])


@pytest.mark.parametrize(
    ("text", "guess", "ends", "other"),
    [
        (
            listed("id", [1, 2, 0], [(0, 1), (1, 2)], multigraph=False),
            ["0>1:1", "1>2:1"],
            "positions",
            ["1>2:1", "2>0:1"],
        ),
        (listed("name", [2, 0, 1], [(2, 0)]), ["2>0:1"], "positions", ["1>2:1"]),
        (listed("name", "123", [(1, 2)]), ["2>3:1"], "names", ["1>2:1"]),
    ],
)
def test_ends_that_fit_both_ways_are_doubted(text, guess, ends, other):
    assert (edges(read(text)), doubted(read(text))) == (guess, [(None, "ends", ends)])
    assert (edges(read(text, ends=ends)), read(text, ends=ends).doubts) == (other, [])


def test_names_cannot_be_forced_to_be_positions():
    assert "“a” is not a position" in refusal(listed("id", "ab", ["ab"]), ends="positions").cause


@pytest.mark.parametrize(
    "data",
    [
        {"links": [one_edge()], "edges": [one_edge(weight=2)]},
        {"graphs": [{"edges": [one_edge()]}, {"edges": [one_edge(weight=2)]}]},
    ],
)
def test_a_second_graph_can_be_picked(data):
    text = json.dumps(data)
    assert (edges(read(text)), doubted(read(text))) == (["a>b:1"], [(None, "pick", 2)])
    assert edges(read(text, pick=2)) == ["a>b:2"]


@pytest.mark.parametrize(
    ("data", "notice"),
    [({"links": [one_edge()]}, "read as directed"), ({"graph": {"edges": [one_edge(cost=3)]}}, "“cost” was not used")],
)
def test_notices(data, notice):
    assert notice in notices_of(read(json.dumps(data)))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('{"links": [\n{"source": }]}', 2, "not valid JSON"),
        ('{"links": [{"source": "a"}]}', None, "links[0]"),
        ('{"links": [{"source": "a", "target": "b", "weight": [1]}]}', None, "Edge 1"),
        (listed("id", "aa", []), None, "nodes[1]"),
        ('{"graph": {"hyperedges": [{"nodes": ["a"]}]}}', None, "hyperedge"),
        ('{"name": "my-package"}', None, "does not describe a graph"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
