"""The K best on graphs too large to enumerate, against Lawler's method done naively through `solve`."""

import random

import pytest

from branchocracy import solve
from tests.benchmarks.families import draw, weighed

RANKS = 12


def naive_ranking(edges, options):
    totals, parts = [], [(solve(edges, **options), [], [])]
    while len(totals) < RANKS and (parts := [part for part in parts if part[0].status == "optimal"]):
        parts.sort(key=lambda part: part[0].total, reverse=options["objective"] == "max")
        answer, banned, required = parts.pop(0)
        totals.append(answer.total)
        free = [edge for edge in answer.edges if edge not in required]
        splits = [([*banned, edge], required + free[:position]) for position, edge in enumerate(free)]
        # A branching may also grow: keep it whole and require one more edge.
        if len(options) == 1:
            spare = [edge for edge in range(len(edges)) if edge not in banned and edge not in answer.edges]
            splits += [(banned + spare[:position], [*answer.edges, edge]) for position, edge in enumerate(spare)]
        parts += [(solve(edges, banned=out, required=kept, **options), out, kept) for out, kept in splits]
    return totals


@pytest.mark.parametrize("family", ["sparse", "geometric", "nested", "hub"])
@pytest.mark.parametrize(
    "options",
    [
        {"objective": "max"},
        {"objective": "min", "mode": "arborescence"},
        {"objective": "min", "roots": [0]},
        {"objective": "max", "roots": [0, 5]},
        {"objective": "min", "roots": [0], "single_child": True},
        {"objective": "max", "size": 9},
    ],
    ids=str,
)
def test_ranking(family, options):
    rng = random.Random(family)
    # Small weights make ties, and edges from node 1 let it be the single child.
    edges = weighed(draw(family, 20, 1), "arborescence")[:120] + [(1, node, 900) for node in range(20)] + [(0, 1, 9)]
    edges = [(tail, head, weight % 23 - rng.randrange(8)) for tail, head, weight in edges]
    ranking = solve(edges, best=RANKS, **options).ranking
    assert [total for total, _ in ranking] == naive_ranking(edges, options)
    assert len({tuple(chosen) for _, chosen in ranking}) == RANKS
    for total, chosen in ranking:
        others = set(range(len(edges))).difference(chosen)
        assert solve(edges, required=chosen, banned=others, **options).total == total


def test_the_runner_up_in_a_deep_nest_is_the_best_with_one_edge_banned():
    edges = weighed(draw("nested", 150, 3), "arborescence")
    best, second = solve(edges, roots=[0], best=2).ranking
    assert second.total == min(solve(edges, roots=[0], banned=[edge]).total for edge in best.edges)
