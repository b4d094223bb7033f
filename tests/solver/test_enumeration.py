"""Every mode against exhaustive enumeration, on seeded random multigraphs."""

import pytest

import branchocracy
from tests.slow import seed_batches
from tests.solver.enumeration import random_graph, random_options, solutions


def best_total(found):
    return found[0][0] if found else None


@pytest.mark.parametrize("seeds", seed_batches(4000, 500))
def test_optimum_proof_and_ranking(seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges)
        expected = solutions(nodes, edges, **options)
        answer = branchocracy.solve(edges, nodes=nodes, best=15, **options)
        assert answer.total == best_total(expected), seed
        assert [entry.total for entry in answer.ranking] == [total for total, _ in expected[:15]], seed
        if not expected:
            assert answer.status == "infeasible", seed
            assert answer.reason.endswith("."), seed
            assert answer.witness, seed
            continue
        branchocracy.verify(edges, answer, nodes=nodes, **options)
        assert answer.ranking[0].edges == answer.edges, seed
        assert all(tuple(entry) in expected for entry in answer.ranking), seed
        assert len({tuple(entry.edges) for entry in answer.ranking}) == len(answer.ranking), seed
        assert answer.unique == (len(expected) == 1 or expected[0][0] != expected[1][0]), seed
        assert sorted(edge for step in answer.steps for edge in step.get("kept", [])) == answer.edges, seed


@pytest.mark.parametrize("seeds", seed_batches(1000, 500))
def test_every_root_and_every_size(seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        drawn = random_options(seed, nodes, edges)
        options = {name: drawn[name] for name in ("objective", "banned", "required", "shift") if name in drawn}
        everything = solutions(nodes, edges, **options)
        by_size = [[found for found in everything if len(found[1]) == size] for size in range(len(nodes))]
        by_root = {
            root: best_total([found for found in by_size[-1] if all(edges[edge][1] != root for edge in found[1])])
            for root in nodes
        }
        while by_size and not by_size[-1]:
            by_size.pop()
        assert branchocracy.every_root(edges, nodes=nodes, **options) == by_root, seed
        assert branchocracy.every_size(edges, nodes=nodes, **options) == list(map(best_total, by_size)), seed


@pytest.mark.parametrize("seeds", seed_batches(1000, 500))
def test_shared_first_phase_and_what_if(seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges)
        shared = "roots" in options and "single_child" not in options
        answer = branchocracy.solve(edges, nodes=nodes, shared_phase=shared, **options)
        total = best_total(solutions(nodes, edges, **options))
        free = best_total(solutions(nodes, edges, **options | {"banned": [], "required": []}))
        sign = 1 if options["objective"] == "max" else -1
        assert (answer.total, answer.proved) == (total, total is not None), seed
        assert answer.what_if == {"free_total": free, "cost": None if None in (free, total) else sign * (free - total)}
