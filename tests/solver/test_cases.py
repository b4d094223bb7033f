"""Every value in tests/cases/paper.json and hard.json."""

from decimal import Decimal

import pytest

from branchocracy import every_root, every_size, greedy, solve, verify
from tests.solver.cases import HARD, PAPER, PAPER_EDGES, PAPER_NODES


def paper(**options):
    return solve(PAPER_EDGES, nodes=PAPER_NODES, **options)


def circuits_of(answer):
    circuits = []
    for step in answer.steps:
        if step["kind"] == "contract":
            parts = (member.get("node") or circuits[member["set"]] for member in step["members"])
            circuits.append("".join(sorted("".join(parts))))
    return circuits


def test_the_optimum_is_unique_and_proved():
    answer = paper()
    assert (answer.total, answer.roots, answer.unique, answer.proved) == (PAPER["max_branching"], ["a"], True, True)
    assert paper(mode="arborescence").total == PAPER["min_arborescence"]


def test_circuits_come_in_the_order_of_figures_a_to_e():
    assert circuits_of(paper()) == PAPER["circuits_in_order"]


@pytest.mark.parametrize("objective", ["max", "min"])
def test_every_root(objective):
    expected = PAPER[f"{objective}_by_root"]
    assert every_root(PAPER_EDGES, objective=objective) == expected
    assert {root: paper(roots=[root], objective=objective).total for root in PAPER_NODES} == expected


@pytest.mark.parametrize("objective", ["max", "min"])
def test_every_size(objective):
    expected = PAPER[f"{objective}_by_size"]
    assert every_size(PAPER_EDGES, objective=objective) == expected
    answers = [paper(size=size, objective=objective) for size in range(len(expected))]
    assert [(answer.total, answer.proved) for answer in answers] == [(total, True) for total in expected]


@pytest.mark.parametrize("mode", ["branching", "arborescence"])
def test_ten_best(mode):
    assert [total for total, _ in paper(mode=mode, objective="max", best=10).ranking] == PAPER[f"ten_best_{mode}s"]


def test_greedy_loses_either_way_and_wins_without_direction():
    assert {greedy(PAPER_EDGES, ties=ties).total for ties in ("earlier", "later")} == set(PAPER["greedy_totals"])
    assert greedy(PAPER_EDGES, directed=False).total == PAPER["max_forest_ignoring_direction"]


def test_figure_g_is_greedy_and_also_the_best_from_its_root_after_the_same_first_phase():
    figure = paper(roots=[PAPER["figure_g_root"]], objective="max", shared_phase=True)
    assert figure.edges in [greedy(PAPER_EDGES, ties=ties).edges for ties in ("earlier", "later")]
    assert figure.total == PAPER["greedy_totals"][0]
    assert circuits_of(figure) == PAPER["circuits_in_order"]


def test_minus_10_changes_the_branching_but_not_the_arborescence():
    expected = PAPER["minus_10"]
    branching, arborescence = paper(shift=-10, best=10), paper(shift=-10, mode="arborescence", objective="max")
    assert (branching.total, branching.unique) == (expected["max_branching"], False)
    assert [total for total, _ in branching.ranking].count(branching.total) == expected["optima"]
    assert len(circuits_of(branching)) == expected["circuits"]
    assert (arborescence.total, arborescence.edges) == (expected["max_arborescence"], paper().edges)


def test_the_recorded_dual_proves_the_optimum():
    dual, sets, inner = PAPER["one_dual"], [], ""
    for position, (nodes, value) in enumerate(dual["sets"].items()):
        own = [node for node in nodes if node not in inner]
        sets.append({"nodes": own, "sets": [position - 1] if inner else [], "value": str(value)})
        inner = nodes
    certificate = {"offset": "0", "nodes": {node: str(y) for node, y in dual["nodes"].items()}, "sets": sets}
    assert verify(PAPER_EDGES, {"edges": paper().edges, "total": "131", "certificate": certificate}) is None


@pytest.mark.parametrize("case", HARD, ids=[case["name"] for case in HARD])
def test_hard_case(case):
    answer = solve(case["edges"], nodes=case["nodes"], best=100, **case["problem"])
    assert answer.to_json()["total"] == case["total"]
    assert answer.proved == (case["total"] is not None)
    if "ranked_totals" in case:
        assert [total for total, _ in answer.ranking] == list(map(Decimal, case["ranked_totals"]))
