"""Greedy against a naive implementation, and the greedy forest against enumeration (Theorem 4)."""

from decimal import Decimal
from itertools import combinations

import pytest

from branchocracy import greedy
from tests.slow import seed_batches
from tests.solver.enumeration import random_graph, random_options, reached_from, solutions, total_of


def is_forest(edges, chosen):
    label = {node: node for edge in edges for node in edge[:2]}
    for tail, head, _ in (edges[edge] for edge in chosen):
        if label[tail] == label[head]:
            return False
        label = {node: label[tail] if old == label[head] else old for node, old in label.items()}
    return True


def naive_greedy(nodes, edges, ties, objective, mode=None, roots=(), size=None, banned=(), shift=0, **flags):
    sign, direction = 1 if objective == "max" else -1, 1 if ties == "earlier" else -1
    gains = [sign * (Decimal(weight) + Decimal(shift)) for _, _, weight in edges]
    spanned = reached_from(roots, edges, banned) if flags.get("reachable") else nodes
    wanted = len(spanned) - max(len(roots), 1) if roots or mode == "arborescence" else size
    taken = []
    for edge in sorted(range(len(edges)), key=lambda edge: (-gains[edge], direction * edge)):
        trial = [*taken, edge]
        heads = [*roots, *(edges[other][1] for other in trial)]
        fits = edge not in banned and edges[edge][0] in spanned and len(set(heads)) == len(heads)
        fits &= not flags.get("single_child") or sum(edges[other][0] in roots for other in trial) <= 1
        if fits and is_forest(edges, trial) and (gains[edge] > 0 if wanted is None else len(taken) < wanted):
            taken = trial
    return sorted(taken), wanted in (None, len(taken))


@pytest.mark.parametrize("ties", ["earlier", "later"])
@pytest.mark.parametrize("seeds", seed_batches(1000, 500))
def test_greedy_takes_the_best_edge_that_fits(ties, seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges) | {"required": []}
        run = greedy(edges, nodes=nodes, ties=ties, **options)
        assert (run.edges, run.complete) == naive_greedy(nodes, edges, ties, **options), seed
        assert run.total == total_of(edges, run.edges, options.get("shift", 0)), seed
        assert sorted(step["edge"] for step in run.steps if step["kind"] == "take") == run.edges, seed
        if run.complete and not options.get("single_child"):
            assert (run.total, run.edges) in solutions(nodes, edges, **options), seed


@pytest.mark.parametrize(("objective", "best"), [("max", max), ("min", min)])
def test_ignoring_direction_greedy_is_optimal(objective, best):
    for seed in range(150):
        nodes, edges = random_graph(seed)
        edges, required = edges[:10], range(min(seed % 3, len(edges)))
        subsets = (chosen for size in range(len(nodes)) for chosen in combinations(range(len(edges)), size))
        forests = [chosen for chosen in subsets if set(required) <= set(chosen) and is_forest(edges, chosen)]
        for size in (None, *range(len(nodes))):
            totals = [total_of(edges, chosen) for chosen in forests if size in (None, len(chosen))]
            run = greedy(edges, nodes=nodes, directed=False, objective=objective, size=size, required=required)
            assert (run.total if run.complete else None) == best(totals, default=None), (seed, size)


def test_each_refusal_says_why():
    edges = [("a", "r", 9), ("r", "a", 8), ("r", "b", 7), ("b", "a", 6), ("b", "c", 5), ("c", "b", 4), ("a", "b", -1)]
    assert greedy(edges, roots=["r"], objective="max", single_child=True).steps == [
        {"kind": "refuse", "edge": 0, "reason": "root"},
        {"kind": "take", "edge": 1},
        {"kind": "refuse", "edge": 2, "reason": "second-child", "rival": 1},
        {"kind": "refuse", "edge": 3, "reason": "entered", "rival": 1},
        {"kind": "take", "edge": 4},
        {"kind": "refuse", "edge": 5, "reason": "circuit"},
        {"kind": "take", "edge": 6},
    ]
    assert greedy(edges).steps[-1] == {"kind": "refuse", "edge": 6, "reason": "no-gain"}


def test_required_edges_go_first_even_at_a_loss():
    run = greedy([("a", "c", 9), ("b", "c", -1)], required=[1])
    assert (run.edges, run.to_json()["total"]) == ([1], "-1")
