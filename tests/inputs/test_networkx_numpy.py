"""NetworkX graphs and NumPy matrices, in and out."""

from copy import deepcopy
from decimal import Decimal

import networkx
import numpy
import pytest

from branchocracy import InputError, solve
from tests.solver.cases import PAPER_EDGES


@pytest.mark.parametrize("kind", [networkx.DiGraph, networkx.MultiDiGraph])
def test_a_graph_is_left_unchanged_and_its_attributes_come_back(kind):
    graph = kind(title="paper")
    graph.add_node("alone", colour="red")
    graph.add_edges_from((tail, head, {"weight": weight, "label": tail + head}) for tail, head, weight in PAPER_EDGES)
    before = deepcopy(graph)
    result = solve(graph).to_networkx()
    assert (type(result), result.size("weight"), networkx.is_branching(result)) == (kind, 131, True)
    assert (result.graph, dict(result.nodes(data=True))) == (graph.graph, dict(graph.nodes(data=True)))
    assert all(label == tail + head for tail, head, label in result.edges(data="label"))

    for attributes in (result.graph, result.nodes["alone"], *(data for *_, data in result.edges(data=True))):
        attributes["touched"] = True
    assert networkx.utils.graphs_equal(graph, before)


def test_parallel_edges_keep_their_keys():
    graph = networkx.MultiDiGraph([("a", "b", "road", {"cost": 5}), ("a", "b", "rail", {"cost": 2}), ("b", "c", 7, {})])
    answer = solve(networkx.freeze(graph), weight="cost", roots=["a"])
    assert (answer.total, answer.edges) == (3, [1, 2])
    assert list(answer.to_networkx().edges(keys=True, data=True)) == [
        ("a", "b", "rail", {"cost": 2}),
        ("b", "c", 7, {}),
    ]


def test_triples_convert_to_a_digraph():
    result = solve([("a", "b", 3), ("b", "a", 1)], nodes=["z"]).to_networkx()
    assert (list(result), list(result.edges(data="weight"))) == (["z", "a", "b"], [("a", "b", 3)])


def test_graphs_that_would_be_misread_are_refused():
    with pytest.raises(InputError, match="to_directed"):
        solve(networkx.path_graph(3))
    with pytest.raises(InputError, match="No edge of the NetworkX graph has the attribute “cots”"):
        solve(networkx.DiGraph([(0, 1, {"cost": 2})]), weight="cots")


@pytest.mark.parametrize("seed", range(10))
def test_the_best_branching_weighs_what_networkx_finds(seed):
    graph = networkx.gnm_random_graph(40, 200, seed, directed=True)
    weights = numpy.random.default_rng(seed).integers(-20, 100, 200)
    networkx.set_edge_attributes(graph, dict(zip(graph.edges, weights, strict=True)), "weight")
    assert solve(graph).total == networkx.maximum_branching(graph).size("weight")


@pytest.mark.parametrize("dtype", ["float64", "float32", "float16"])
def test_a_matrix_runs_from_row_to_column_and_gives_heads(dtype):
    scores = numpy.array([[99, 2, 1], [10, 99, 0.1], [9, 0.2, 99]], dtype)
    before = scores.copy()
    assert solve(scores, roots=[0], objective="max").heads == [-1, 0, 0]
    single = solve(scores, roots=[0], objective="max", single_child=True)
    assert (single.heads, single.total, single.proved) == ([-1, 0, 1], Decimal("2.1"), True)
    assert numpy.array_equal(scores, before)


def test_zero_is_an_edge_but_nan_infinite_and_masked_cells_are_not():
    scores = numpy.ma.masked_equal([[0, 0, 7], [numpy.nan, 0, 4], [-numpy.inf, numpy.inf, 0]], 7)
    answer = solve(scores, nodes=["r", "a", "b"], mode="arborescence", objective="max", best=5)
    assert (answer.triples, answer.heads, len(answer.ranking)) == ([("r", "a", 0), ("a", "b", 4)], [-1, 0, 1], 1)


def test_numpy_integers_serve_as_options():
    scores, numbers = numpy.array([[0, 5, 1], [2, 0, 3], [4, 6, 0]], "uint8"), numpy.arange(6)
    assert solve(scores, size=numbers[1], banned=numbers[5:], best=numbers[2]).ranking == [(5, [0]), (4, [4])]
    assert solve(scores, roots=numbers[:1]).total == 6


@pytest.mark.parametrize(
    ("scores", "nodes", "message"),
    [
        (numpy.zeros((4, 3)), None, "square and numeric"),
        (numpy.zeros(4), None, "square and numeric"),
        (numpy.zeros((2, 2), bool), None, "square and numeric"),
        (numpy.zeros((2, 2)), ["a"], "each of the matrix's 2 rows once"),
        (numpy.zeros((2, 2)), ["a", "a"], "each of the matrix's 2 rows once"),
        (numpy.zeros((2, 2)), ["a", "a", "b"], "each of the matrix's 2 rows once"),
    ],
)
def test_a_bad_matrix(scores, nodes, message):
    with pytest.raises(InputError, match=message):
        solve(scores, nodes=nodes)
