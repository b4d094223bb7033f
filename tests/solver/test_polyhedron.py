"""Theorems 2 to 4: HiGHS, given our LP files and no integer variables, finds whole optima equal to ours."""

import highspy
import pytest

from branchocracy import InputError, LimitError, greedy, linear_program, solve
from tests.solver.cases import PAPER, PAPER_EDGES
from tests.solver.enumeration import random_graph, random_options


@pytest.fixture
def optimum_of(tmp_path):
    """The total at the vertex that the simplex method ends on, which must be whole. None if infeasible."""

    def optimum(text):
        path = tmp_path / "problem.lp"
        path.write_text(text, "ascii")
        highs = highspy.Highs()
        for option, value in {"output_flag": False, "solver": "simplex", "threads": 1}.items():
            highs.setOptionValue(option, value)
        assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
        assert not highs.getLp().integrality_
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None
        assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        assert {round(value, 7) for value in highs.getSolution().col_value} <= {0, 1}
        return round(highs.getObjectiveValue(), 7)

    return optimum


def test_the_paper(optimum_of):
    assert optimum_of(linear_program(PAPER_EDGES)) == PAPER["max_branching"]
    assert optimum_of(linear_program(PAPER_EDGES, mode="arborescence")) == PAPER["min_arborescence"]
    assert optimum_of(linear_program(PAPER_EDGES, forest=True)) == PAPER["max_forest_ignoring_direction"]
    assert [optimum_of(linear_program(PAPER_EDGES, size=size)) for size in range(10)] == [*PAPER["max_by_size"], None]


def test_every_mode(optimum_of):
    for seed in range(600):
        nodes, edges = random_graph(seed)
        if edges:
            options = random_options(seed, nodes, edges) | {"nodes": nodes}
            total = solve(edges, **options).total
            assert optimum_of(linear_program(edges, **options)) == (total and float(total)), seed


def test_forests(optimum_of):
    for seed in range(600):
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges) | {"nodes": nodes}
        if edges and "roots" not in options:
            run = greedy(edges, directed=False, **options)
            expected = float(run.total) if run.complete else None
            assert optimum_of(linear_program(edges, forest=True, **options)) == expected, seed


def test_names_cannot_break_the_file(optimum_of):
    assert optimum_of(linear_program([("a\nEnd", "🌳 \\ Subject To", 2.5), ("x0", "a\nEnd", 1)])) == 3.5


def test_the_limits_are_stated():
    assert "L3_0_1_2_3_4_5_6_7_8_9_10_11:" in linear_program([(0, 1, 1)], nodes=range(12))
    with pytest.raises(LimitError, match=r"the limit is 12 nodes and 500 edges. Nodes in this graph: 13. Edges: 1"):
        linear_program([(0, 1, 1)], nodes=range(13))
    with pytest.raises(InputError, match="no edges"):
        linear_program([], nodes=[0])
