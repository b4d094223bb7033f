from collections import Counter
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy
import pytest

from branchocracy import Document, InputError, InputWarning, solve

COSTS = nx.DiGraph([("a", "b", {"cost": 3, "open": True})])


@pytest.mark.parametrize(
    "given",
    [
        {"a": {"b": 3}},
        {"a": {"b": {"weight": 3}}, "b": {}},
        {"a": [("b", 3)]},
        {"a": [["b", 3]], "b": []},
        {("a", "b"): "3"},
        {("a", "b"): 3}.items(),
        Counter([("a", "b")] * 3),
        {"from": ["a"], "to": ["b"], "km": numpy.array([3])},
        [("a", "a"), ("a", "b", {"weight": 3})],
        {"edges": [("a", "b", 3)]},
        {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1, "value": 3}]},
        {"graph": {"edges": [{"source": "a", "target": "b", "weight": 3}]}, "edges": [0], "comment": "merged"},
        nx.cytoscape_data(nx.DiGraph([("a", "b", {"weight": 3})])),
    ],
    ids=str,
)
def test_shapes(given):
    assert solve(given).triples == [("a", "b", 3)]


@pytest.mark.parametrize("convert", [nx.to_dict_of_lists, nx.to_dict_of_dicts])
@pytest.mark.parametrize(
    "nodes",
    [("graph", "a"), ("u", "v"), ("nodes", "edges", "x"), ("version", "x"), ("links", "x"), ((0, 0), (0, 1)), (0, 1)],
)
def test_nodes_may_be_called_anything(nodes, convert):
    graph = nx.cycle_graph(nodes, nx.DiGraph)
    assert solve(convert(graph), roots=nodes[:1]).triples == solve(graph, roots=nodes[:1]).triples


def test_the_keys_of_a_dict_of_dicts_are_nodes_even_without_edges():
    assert solve({"start": ["a"], "end": []}).roots == ["start", "end"]
    assert solve({"z": {}, "a": {"b": 1}}).heads == [-1, -1, 1]


@pytest.mark.parametrize(
    "given", [COSTS, COSTS.adj, COSTS.edges, COSTS.edges(data=True), list(COSTS.edges(data=True)), dict(COSTS.edges)]
)
def test_numbers_that_are_not_used_raise_a_warning(given):
    with pytest.warns(InputWarning, match="numbers in “cost”. To use them as weights, pass weight='cost'"):
        assert solve(given).total == 1
    assert solve(given, weight="cost").total == 3
    with pytest.raises(InputError, match="the attribute “cots”"):
        solve(given, weight="cots")


def test_other_attributes_raise_none():
    assert solve(nx.DiGraph([(0, 1, {"colour": "red", "open": True})])).total == 1


def test_keys_never_become_weights():
    graph = nx.MultiDiGraph([(0, 1, 50, {}), (0, 1, 70, {}), (1, 2, 90, {})])
    views = [graph.edges, graph.in_edges, graph.edges(), graph.edges([0, 1], keys=True)]
    assert {solve(view).total for view in views} == {2}
    assert solve(graph.edges(1, keys=True)).triples == [(1, 2, 1)]
    with pytest.warns(InputWarning, match="may be a multigraph's keys"):
        solve(list(nx.MultiDiGraph([("a", "b"), ("a", "b")]).edges))


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_undirected_views_are_refused(kind):
    edges = nx.path_graph(3, kind).edges
    for view in (edges, edges(), edges(data=True), edges.data("weight", default=1)):
        with pytest.raises(InputError, match="to_directed"):
            solve(view)


def test_node_link_nodes_keep_their_types_and_ids():
    nodes = [1, "1", "A", "a", (0, (1, "x")), 2.5, frozenset([3]), numpy.int64(0)]
    graph = nx.path_graph(nodes, nx.DiGraph)
    nx.set_node_attributes(graph, {node: f"label {at}" for at, node in enumerate(nodes)}, "label")
    graph.graph["itself"] = graph.graph
    data = nx.node_link_data(graph)
    assert solve(data, roots=[1]).triples == solve(graph, roots=[1]).triples
    assert [node["id"] for node in data["nodes"]] == nodes


def test_node_link_weights_are_exact_and_chosen_as_in_a_file():
    weights = [numpy.float32(0.1), Fraction(1, 4), 1e-7, 1.234]
    graph = nx.DiGraph((0, at, {"cost": weight, "distance": 2}) for at, weight in enumerate(weights, 1))
    with pytest.warns(InputWarning, match="pass weight='distance'"):
        assert solve(nx.node_link_data(graph)).total == Decimal("1.5840001")
    assert solve(nx.node_link_data(graph), weight="distance").total == 8


def test_undirected_node_link_edges_go_both_ways():
    assert solve(nx.node_link_data(nx.path_graph(3)), roots=[2]).heads == [1, 2, -1]
    assert solve({"graph": {"directed": False, "edges": [{"source": "a", "target": "b"}]}}, roots=["b"]).total == 1


def test_node_link_is_never_an_empty_document():
    lone = nx.node_link_data(nx.empty_graph(2, nx.DiGraph))
    assert solve(lone).roots == [0, 1]
    for data in (lone, nx.node_link_data(COSTS)):
        with pytest.raises(InputError, match="node-link JSON, not a document"):
            Document.from_json(data)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"a": "b"}, "not a dict or list"),
        ({"a": {"b": None}}, "The edge “a” → “b”: The weight “None”"),
        ({("a", "b"): [1, 2]}, "The edge “a” → “b”"),
        ({"a": [("b", 1, 2)]}, "neither a node nor"),
        ({"a": [0, 3], "b": [2, 0]}, "rows of a matrix"),
        ({"source": [0, 1], "target": [1, 2], "weight": [5]}, "differ in length"),
        ({"graph": {"edgs": []}}, "“graph” has no “edges”"),
        ({"source": [float("nan")], "target": ["b"]}, "Row “0” has no value in the column “source”"),
        ([numpy.array(1)], "Edge 0"),
        ({"version": 2}, "version"),
        ({"directed": True, "links": [{"source": 1}]}, r"links\[0\]"),
    ],
    ids=str,
)
def test_what_cannot_be_read_is_named(given, message):
    with pytest.raises(InputError, match=message):
        solve(given)


def test_adjacency_data_keeps_its_nodes():
    graph = nx.DiGraph([(("a", 1), ("b", 2), {"weight": 3})])
    answer = solve(nx.adjacency_data(graph), roots=[("a", 1)])
    assert answer.total == 3


def test_an_edge_of_the_json_graph_format_may_be_undirected():
    edge = {"source": "a", "target": "b", "directed": False, "weight": 3}
    assert solve({"graph": {"edges": [edge]}}, roots=["b"]).total == 3
