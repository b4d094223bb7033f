"""What `solve` takes, how exact it is, and what it says about input that it cannot use."""

from decimal import Decimal
from fractions import Fraction

import pytest

import branchocracy
from branchocracy import InputError, LimitError, every_root, every_size, greedy, linear_program, solve

EDGES = [("a", "b", 3), ("b", "c", 1)]


@pytest.mark.parametrize("options", [{}, {"mode": "arborescence"}, {"size": 0}])
def test_the_empty_graph(options):
    answer = solve([], best=3, **options)
    assert (answer.status, answer.total, answer.edges, answer.roots, answer.steps) == ("optimal", 0, [], [], [])
    assert (answer.proved, answer.unique, answer.ranking) == (True, True, [(0, [])])
    assert (every_root([]), every_size([]), greedy([]).total) == ({}, [0], 0)


def test_isolated_nodes_and_loops_are_roots():
    answer = solve([("a", "a", 5)], nodes=["z"])
    assert (answer.total, answer.roots, answer.heads) == (0, ["z", "a"], [-1, -1])


@pytest.mark.parametrize("number", [float, str, Decimal, Fraction])
def test_a_tenth_and_two_tenths_tie_with_three_tenths(number):
    edges = [("r", "a", "0.1"), ("a", "b", "0.2"), ("r", "b", "0.3"), ("b", "a", "0")]
    answer = solve([(tail, head, number(weight)) for tail, head, weight in edges], roots=["r"])
    assert (answer.total, answer.unique, answer.proved) == (Decimal("0.3"), False, True)


@pytest.mark.parametrize(
    ("weights", "total"),
    [
        ([2.0, "3.00", Decimal("1E+1")], "15"),
        ([1e22, 1, -0.0], "10000000000000000000001"),
        ([1e-7, "−2.5e-1", " +.5 "], "0.2500001"),
        ([0.1 + 0.2, -0.3], "0.00000000000000004"),
        (["-0.50", "-007", 10**40], "9" * 39 + "2.5"),
        ([1e300, 5e-324], "1" + "0" * 300 + "." + "0" * 323 + "5"),
    ],
)
def test_totals_are_exact(weights, total):
    answer = solve([(0, node, weight) for node, weight in enumerate(weights, 1)], roots=[0])
    assert (answer.to_json()["total"], answer.total, answer.proved) == (total, Decimal(total), True)
    assert type(answer.total) is (Decimal if "." in total else int)


def test_a_shift_is_exact_and_shows_in_the_triples():
    answer = solve([("a", "b", 0.1), ("b", "c", 3)], shift=-0.1)
    assert (answer.total, answer.triples) == (Decimal("2.9"), [("b", "c", Decimal("2.9"))])


def test_edges_may_be_pairs_lists_or_iterators_and_nodes_any_hashables():
    edges = [(None, (1, 2)), [(1, 2), frozenset(), 5], iter((frozenset(), True, 2))]
    assert solve(iter(edges)).triples == [(None, (1, 2), 1), ((1, 2), frozenset(), 5), (frozenset(), True, 2)]


def test_options_override_the_problem_of_a_document():
    edges = [{"source": "a", "target": "b", "weight": "2"}, {"source": "b", "target": "a", "state": "required"}]
    document = {"graph": {"edges": edges}, "problem": {"roots": ["b"]}}
    assert solve(document).edges == [1]
    assert solve(document, roots=["a"]).status == "infeasible"
    assert solve(document, roots=[], nodes=["z"]).roots == ["b", "z"]


def test_read_takes_a_path_bytes_or_an_open_file(tmp_path):
    path = tmp_path / "graph.txt"
    path.write_text("a b 3\nb c 1.5\n")
    with path.open() as text, path.open("rb") as binary:
        totals = {
            solve(branchocracy.read(source)).total for source in (path, str(path), path.read_bytes(), text, binary)
        }
    assert totals == {Decimal("4.5")}
    with pytest.raises(InputError, match="Cannot read"):
        branchocracy.read(tmp_path / "missing.txt")


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        ("graph.csv", "is not a graph"),
        (None, "is not a graph"),
        ([(1, 2, 3), ([1], 2, 3)], r"Edge 1: .* this list is not hashable"),
        ([(1, 2, 3, 4)], r"Edge 0: .* is not \(source, target, weight\)"),
        ([7], "Edge 0: “7” is not"),
        (["ab1"], "Edge 0: “ab1” is not"),
        ([b"ab1"], "Edge 0: .* is not"),
        ([{1, 2, 3}], "Edge 0: .* is not"),
        ([{"source": "a", "target": "b"}], "Edge 0: .* is not"),
        ([(1, 2, 3), (1, 2, float("nan"))], "Edge 1: The weight “nan” is not a finite decimal"),
        ([(1, 2, float("-inf"))], "Edge 0: The weight “-inf” is not a finite decimal"),
        ([(1, 2, "1,5")], "Edge 0: The weight “1,5” is not a finite decimal"),
        ([(1, 2, "1_000")], "Edge 0: The weight “1_000” is not a finite decimal"),
        ([(1, 2, None)], "Edge 0: The weight “None” is not a number"),
        ([(1, 2, True)], "Edge 0: The weight “True” is not a number"),
        ([(1, 2, {"weight": [3]})], "Edge 0: The weight .* is not a number"),
        ([(1, 2, Fraction(1, 3))], "Edge 0: The weight 1/3 has no exact decimal form"),
    ],
)
def test_bad_edges_are_named(edges, message):
    with pytest.raises(InputError, match=message):
        solve(edges)


@pytest.mark.parametrize("weight", ["1e-999999999", -(10**5000), "1" * 5000], ids=["exponent", "integer", "digits"])
def test_weights_that_would_not_fit_in_memory_are_refused(weight):
    with pytest.raises(LimitError, match="Edge 1: The limit is 1,000"):
        solve([(1, 2, 3), (1, 2, weight)])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"mode": "tree"}, "mode “tree” is unknown"),
        ({"objective": "best"}, "objective “best” is unknown"),
        ({"roots": "a"}, r"write roots=\['a'\]"),
        ({"roots": 0}, r"write roots=\[0\]"),
        ({"roots": [["a"]]}, "Every entry of roots must be hashable"),
        ({"roots": ["z"]}, "root “z” is not a node"),
        ({"nodes": "abc"}, "nodes must be a list"),
        ({"nodes": [[]]}, "Every entry of nodes must be hashable"),
        ({"size": -1}, "not a whole number of edges"),
        ({"size": 1.5}, "not a whole number of edges"),
        ({"best": 0}, "best must be a whole number"),
        ({"best": True}, "best must be a whole number"),
        ({"reachable": "yes"}, "true or false"),
        ({"shift": "far"}, "shift: The weight “far”"),
        ({"banned": 1}, r"write banned=\[1\]"),
        ({"banned": [2]}, "no edge at position “2”"),
        ({"banned": [True, False]}, "no edge at position “True”"),
        ({"required": [-1]}, "no edge at position “-1”"),
        ({"required": [("a", "b")]}, "no edge at position"),
        ({"banned": [0], "required": [0]}, "both banned and required"),
        ({"weight": "cost"}, "names an edge attribute"),
    ],
    ids=str,
)
def test_bad_options_are_named(options, message):
    with pytest.raises(InputError, match=message):
        solve(EDGES, **options)


def test_a_misspelt_option_is_not_ignored():
    with pytest.raises(TypeError, match="'root'"):
        solve(EDGES, root="a")


@pytest.mark.parametrize(
    ("function", "options", "message"),
    [
        (solve, {"size": 1, "roots": ["a"]}, "size is only for a branching"),
        (solve, {"size": 1, "mode": "arborescence"}, "size is only for a branching"),
        (solve, {"reachable": True}, "needs a root"),
        (solve, {"single_child": True}, "exactly one root"),
        (solve, {"single_child": True, "roots": ["a", "b"]}, "exactly one root"),
        (solve, {"shared_phase": True}, "needs a root"),
        (
            solve,
            {"shared_phase": True, "roots": ["a"], "single_child": True},
            "cannot be used with the option single_child",
        ),
        (every_root, {"roots": ["a"], "reachable": True}, "cannot be used with the option reachable"),
        (every_size, {"roots": ["a"], "single_child": True}, "cannot be used with the option single_child"),
        (greedy, {"ties": "random"}, "“earlier” or “later”"),
        (greedy, {"roots": ["a"], "single_child": True, "directed": False}, "no direction"),
        (greedy, {"roots": ["b"], "required": [0]}, "greedy algorithm cannot start"),
        (linear_program, {"roots": ["a"], "forest": True}, "no direction"),
        (linear_program, {"reachable": True}, "needs a root"),
    ],
)
def test_unsupported_combinations_are_refused(function, options, message):
    with pytest.raises(InputError, match=message):
        function(EDGES, **options)


def test_source_alone_is_the_file_and_beside_one_a_column(tmp_path, monkeypatch):
    path = tmp_path / "graph.csv"
    path.write_text("source,target,weight,cost\na,b,3,5\n")
    with path.open() as text:
        for source in (path, str(path), path.read_bytes(), text):
            assert solve(branchocracy.read(source=source, weight="cost")).triples == [("a", "b", 5)]
    monkeypatch.setattr("branchocracy.formats.read_bytes", lambda data, **options: options)
    assert branchocracy.read(path, source="target") == {"name": "graph.csv", "source": "target", "encoding": None}
    with pytest.raises(TypeError, match="needs a path"):
        branchocracy.read()
