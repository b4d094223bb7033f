"""Margins and ties against exhaustive enumeration, in every mode."""

from decimal import Decimal

import pytest

import branchocracy
from tests.slow import seed_batches
from tests.solver.enumeration import random_graph, random_options, solutions


def check(seed, nodes, edges, undirected_of, pairs):
    options = random_options(seed, nodes, edges)
    every = [(total, frozenset(map(undirected_of, chosen))) for total, chosen in solutions(nodes, edges, **options)]
    answer = branchocracy.solve(edges, nodes=nodes, **options)
    margins = answer.margins(range(len(edges)), pairs=pairs)
    if not every:
        assert (margins, answer.tie(pairs=pairs)) == ([], None), seed
        return
    taken = frozenset(map(undirected_of, answer.edges))

    def changed(added, removed):
        return taken - set(map(undirected_of, removed)) | set(map(undirected_of, added))

    for edge, margin, added, removed in margins:
        undirected = undirected_of(edge)
        others = [
            (abs(total - answer.total), undirected_edges)
            for total, undirected_edges in every
            if (undirected in undirected_edges) != (undirected in taken)
        ]
        assert margin == (others[0][0] if others else None), (seed, edge)
        if others:
            assert (margin, changed(added, removed)) in others, (seed, edge)
            assert len(added + removed) == min(
                len(undirected_edges ^ taken) for loss, undirected_edges in others if loss == margin
            )
    ties = [
        undirected_edges for total, undirected_edges in every if total == answer.total and undirected_edges != taken
    ]
    tie = answer.tie(pairs=pairs)
    assert changed(*tie) in ties if ties else tie is None, seed


@pytest.mark.parametrize("seeds", seed_batches(1600, 400))
def test_every_edge_in_or_out_of_the_answer(seeds):
    for seed in seeds:
        check(seed, *random_graph(seed), lambda edge: edge, pairs=False)


@pytest.mark.parametrize("seeds", seed_batches(800, 400))
def test_pairs_are_one_undirected_edge(seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        undirected_edges = [(u, v, weight) for u, v, weight in edges[:6] if u != v]
        both_ways = [edge for u, v, weight in undirected_edges for edge in ((u, v, weight), (v, u, weight))]
        check(seed, nodes, both_ways, lambda edge: edge // 2, pairs=True)


def test_an_edge_stays_until_its_weight_has_worsened_by_the_margin():
    edges = [("r", "a", "0.5"), ("r", "b", "0.7"), ("a", "b", "0.1"), ("b", "a", "0.2")]
    first, _ = branchocracy.margins(edges, roots=["r"])
    assert first == (0, Decimal("0.3"), [1, 3], [0, 2])
    for weight, stays in (("0.79", True), ("0.81", False)):
        assert (0 in branchocracy.solve([("r", "a", weight), *edges[1:]], roots=["r"]).edges) == stays


@pytest.mark.parametrize(("options", "cause"), [({"of": [2]}, "position “2”"), ({"pairs": True}, "a → b has none")])
def test_bad_options(options, cause):
    with pytest.raises(branchocracy.InputError, match=cause):
        branchocracy.margins([("a", "b", 1), ("b", "a", 2)], **options)
