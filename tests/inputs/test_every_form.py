"""One random graph, in every form that holds it, gives one total."""

import json
import random
import subprocess
import sys

import networkx as nx
import numpy
import pandas
import pytest
from scipy import sparse

import branchocracy
from branchocracy import InputError, InputWarning, solve


def forms_of(graph):
    table = nx.to_pandas_edgelist(graph)
    yield from (graph, graph.adj, graph.edges(data=True), graph.in_edges(data=True), graph.edges.data("weight"))
    yield from (list(graph.edges(data=True)), dict(graph.edges), nx.get_edge_attributes(graph, "weight"))
    yield from (nx.to_dict_of_dicts(graph), nx.node_link_data(graph), nx.node_link_data(graph, edges="links"))
    yield json.loads(json.dumps(nx.node_link_data(graph)))
    yield from (table, table.convert_dtypes(), table[table.columns[::-1]], table.to_dict(), table.to_dict("list"))
    yield from (table.set_index(["source", "target"]), table.set_index(["target", "source"])["weight"])
    if graph.is_multigraph():
        yield from (graph.edges, graph.in_edges, graph.edges(list(graph), keys=True))
        yield from (graph.edges(keys=True, data="weight"), list(graph.edges(keys=True, data=True)))
    else:
        yield table.pivot(index="source", columns="target", values="weight")
        yield table.pivot(index="target", columns="source", values="weight")


@pytest.mark.parametrize("name", [int, "n{}".format, lambda node: (node, 0)], ids=["int", "text", "tuple"])
@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("seed", range(8))
def test_every_form_gives_the_same_total(seed, kind, name):
    rng, size = random.Random(seed), 2 + seed % 4
    pairs = [(node, node + 1) for node in range(size - 1)] + [rng.sample(range(size), 2) for _ in range(seed)]
    graph = kind()
    graph.add_weighted_edges_from((name(tail), name(head), rng.randrange(-4, 12) / 4) for tail, head in pairs)
    expected = solve(list(graph.edges(data="weight")), roots=[name(0)]).total
    forms = list(forms_of(graph))
    if kind is nx.DiGraph:
        forms.append(nx.to_pandas_adjacency(graph, nonedge=numpy.nan).iloc[:, ::-1])
        if name is int:
            forms += [nx.to_scipy_sparse_array(graph, range(size), format=format) for format in ("csr", "csc", "coo")]
    for form in forms:
        answer = solve(form, roots=[name(0)])
        assert (answer.total, answer.roots, answer.proved) == (expected, [name(0)], True), form


@pytest.mark.parametrize("empty", [{}, pandas.DataFrame(), sparse.csr_array((0, 0)), nx.node_link_data(nx.DiGraph())])
def test_an_empty_object_is_an_empty_graph(empty):
    assert solve(empty).heads == []


@pytest.mark.parametrize("function", ["solve", "every_root", "every_size", "greedy", "linear_program"])
def test_a_warning_points_at_the_caller(function):
    with pytest.warns(InputWarning) as caught:
        getattr(branchocracy, function)({"a": {"b": {"cost": 3}}})
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        ([("a", "b", 0)], {"zeros": "absent"}, "zeros is for a matrix"),
        (pandas.DataFrame({"from": ["a"], "to": ["b"]}), {"zeros": "absent"}, "zeros is for a matrix"),
        (numpy.eye(2), {"zeros": "none"}, "“edges” or “absent”, not “none”"),
        (numpy.eye(2), {"weight": "cost"}, "The option weight names"),
    ],
)
def test_an_option_that_does_not_apply_is_not_ignored(given, options, message):
    with pytest.raises(InputError, match=message):
        solve(given, **options)


def test_no_library_is_imported():
    code = """
import sys, branchocracy
for graph in {"a": {"b": 1}}, {"from": [1], "to": [2]}, {"links": [{"source": 1, "target": 2}]}, [(1, 2, {})]:
    assert branchocracy.solve(graph).total == 1
print(*{"numpy", "scipy", "pandas", "networkx"} & sys.modules.keys())"""
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "\n"
