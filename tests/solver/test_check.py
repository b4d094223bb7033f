"""`check` against enumeration, in every mode."""

import random
from collections import Counter

import pytest

from branchocracy import InputError, check, solve
from branchocracy.solver import exchange
from tests.solver.enumeration import random_graph, random_options, solutions, total_of

TRIANGLE = [("r", "a", 8), ("r", "b", 9), ("a", "b", 1), ("b", "a", 2), ("a", "r", 1), ("x", "a", 1)]


def problems(seeds):
    for seed in seeds:
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges)
        yield random.Random(seed), edges, options | {"nodes": nodes}, solutions(nodes, edges, **options)


def test_it_accepts_the_solutions_and_nothing_else():
    seen = Counter()
    for rng, edges, options, found in problems(range(1200)):
        totals = {tuple(chosen): total for total, chosen in found}
        near = [set(chosen) for chosen in rng.sample(list(totals), min(len(totals), 4))] + [set()]
        flipped = [picked ^ set(rng.sample(range(len(edges)), min(len(edges), k))) for picked in near for k in (1, 2)]
        for picked in near + flipped:
            verdict, total = check(edges, picked, **options), totals.get(tuple(sorted(picked)))
            gap = None if total is None else abs(total - found[0][0])
            assert (verdict.status, verdict.gap) == ({None: "invalid", 0: "optimal"}.get(gap, "worse"), gap)
            assert verdict.total == total_of(edges, picked, options.get("shift", 0))
            assert bool(verdict.faults) == (total is None)
            assert verdict.hint is None
            seen.update([verdict.status, *(fault.kind for fault in verdict.faults)])
    assert len(seen) == 13
    assert min(seen.values()) > 20


@pytest.mark.parametrize("searches", [True, False])
def test_a_hint_gives_a_better_solution_and_is_short(searches, monkeypatch):
    if not searches:
        monkeypatch.setattr(exchange, "SEARCH_WORK", 0)
    longer = 0
    for rng, edges, options, found in problems(range(1500)):
        worse = [solution for solution in found if solution[0] != found[0][0]]
        for total, picked in worse[:3] + rng.sample(worse, min(len(worse), 3)):
            added, removed, gain = check(edges, picked, hint=True, **options).hint
            better = {frozenset(chosen): other for other, chosen in found[: [t for t, _ in found].index(total)]}
            assert abs(better[frozenset(picked).difference(removed).union(added)] - total) == gain > 0
            steps = [(len(chosen - set(picked)), len(set(picked) - chosen)) for chosen in better]
            if any(max(step) == 1 for step in steps):
                assert max(len(added), len(removed)) == 1
            else:
                longer += 1
                assert not searches or len(added) == min(steps)[0]
    assert longer > 30


@pytest.mark.parametrize(
    ("picked", "kind", "message", "nodes", "edges"),
    [
        ([2, 3], "circuit", "a → b → a is a circuit (a cycle). A solution must not have one.", ["a", "b"], [2, 3]),
        ([0], "unreached", "Node b is not reached from the root r.", ["b"], []),
        ([0, 2, 4], "into-root", "The root r is entered by a → r. No edge may enter a root.", ["r"], [4]),
        ([0, 1, 2], "entered-twice", "Node b is entered twice, by r → b and a → b.", ["b"], [1, 2]),
        ([1, 5], "unreached", "Node a is not reached from the root r.", ["a"], []),
    ],
)
def test_a_fault_says_where_it_is(picked, kind, message, nodes, edges):
    fault = check(TRIANGLE, picked, roots=["r"], reachable=True).faults[0]
    assert (fault.kind, fault.nodes, fault.edges) == (kind, nodes, edges)
    assert fault.message.startswith(message)


def test_a_circuit_entered_at_the_wrong_node_takes_two_swaps():
    assert check(TRIANGLE[:4], [1, 3], roots=["r"], hint=True).hint == ([0, 2], [1, 3], 2)


def test_a_hint_in_a_large_graph_fixes_one_place():
    edges = []
    for part in range(400):
        edges += [("r", f"a{part}", 8), ("r", f"b{part}", 9 + part), (f"a{part}", f"b{part}", 1)]
        edges += [(f"b{part}", f"a{part}", 2)]
    verdict = check(edges, range(1, len(edges), 2), roots=["r"], hint=True)
    assert verdict.total - verdict.gap == solve(edges, roots=["r"]).total
    assert verdict.hint == ([1596, 1598], [1597, 1599], 401)


@pytest.mark.parametrize("picked", [[6], [-1], ["0"], [True], "01", 3, None])
def test_what_is_no_list_of_positions_is_refused(picked):
    with pytest.raises(InputError, match="to check"):
        check(TRIANGLE, picked)
