"""Exercise sheets against a plain recursive Edmonds and enumeration, which share no code with the generator."""

import hashlib
import json
from itertools import combinations, product
from math import dist

import pytest

from branchocracy import InputError, exercise_sheet, solve
from branchocracy.exercises import exercise_sheets
from branchocracy.exercises.exercise_sheets import PROBLEMS
from tests.exercises.test_single import crosses

POSSIBLE = [
    (problem, nodes, depth)
    for problem, nodes, depth in product(PROBLEMS, range(4, 13), range(5))
    if nodes > depth + len(PROBLEMS[problem].roots)
]


def gains_of(document):
    return [(source, target, document.problem.sign * int(weight)) for source, target, weight, _ in document.edges]


def circuit_in(parents):
    for node in parents:
        path = [node]
        while path[-1] in parents and len(path) <= len(parents):
            if parents[path[-1]] == node:
                return path
            path.append(parents[path[-1]])
    return None


def depth_without_ties(edges, depths, free):
    """Contracts in a different order than the solver: all nodes choose, then any one circuit is contracted."""
    chosen = {}
    for node in depths:
        options = [(gain, tail) for tail, head, gain in edges if head == node] + [(0, None)] * free
        options.sort(key=lambda option: -option[0])
        assert len(options) < 2 or options[0][0] > options[1][0]
        if options and options[0][1]:
            chosen[node] = options[0]
    circuit = circuit_in({node: tail for node, (_, tail) in chosen.items()})
    if not circuit:
        return max(depths.values())
    low, next_lowest = sorted(chosen[node][0] for node in circuit)[:2]
    assert low < next_lowest
    name = "".join(circuit)
    shrunk = [
        (tail, name, gain + low - chosen[head][0])
        if head in circuit
        else (name if tail in circuit else tail, head, gain)
        for tail, head, gain in edges
        if not {tail, head} <= set(circuit)
    ]
    outside = {node: depth for node, depth in depths.items() if node not in circuit}
    return depth_without_ties(shrunk, outside | {name: 1 + max(map(depths.get, circuit))}, free)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_possible_choice_gives_different_plane_graphs_without_ties(problem):
    for seed, (nodes, depth) in enumerate(choice[1:] for choice in POSSIBLE if choice[0] == problem):
        exercises = exercise_sheet(seed, count=12, problem=problem, nodes=nodes, depth=depth)
        assert len({tuple(sorted(edge.weight for edge in document.edges)) for document in exercises}) == 12
        for document in exercises:
            named = {node.id: node for node in document.nodes}
            assert (len(named), document.problem) == (nodes, PROBLEMS[problem])
            assert depth_without_ties(gains_of(document), dict.fromkeys(named, 0), "branching" in problem) == depth
            assert solve(document).proved
            lines = [(named[edge.source], named[edge.target]) for edge in document.edges]
            assert len(set(lines)) == len(lines)
            assert all(180 < dist((one.x, one.y), (other.x, other.y)) < 200 for one, other in lines)
            assert not any(crosses(one, other) for one, other in combinations(lines, 2))


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_optimum_is_unique_by_enumeration(problem):
    for document in (each for depth in range(4) for each in exercise_sheet(1, count=10, problem=problem, depth=depth)):
        none = [None] * (not document.problem.spans)
        heads = [node.id for node in document.nodes if node.id != "r"]
        ways = [[edge for edge in gains_of(document) if edge[1] == head] + none for head in heads]
        picks = [list(filter(None, pick)) for pick in product(*ways)]
        totals = [sum(edge[2] for edge in pick) for pick in picks if not circuit_in({h: t for t, h, _ in pick})]
        assert totals.count(max(totals)) == 1
        assert max(totals) == document.problem.sign * solve(document).total


def test_a_seed_always_gives_the_same_exercise_sheet():
    made = [
        exercise_sheet(size, problem=name, nodes=size, depth=size // 3) for name in PROBLEMS for size in range(4, 13)
    ]
    text = json.dumps([[document.to_json()["graph"] for document in exercises] for exercises in made], sort_keys=True)
    digest = "8d1d3a4b17f864095118284f5c775c36bc21ae697bb082470b27ccecf6d4f175"
    assert hashlib.sha256(text.encode()).hexdigest() == digest
    assert exercise_sheet(5, count=40)[:4] == exercise_sheet(5) != exercise_sheet(6)


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"seed": -1}, "The seed must be a whole number"),
        ({"count": 41}, "from 1 to 40, not “41”"),
        ({"nodes": "6"}, "number of nodes must be a whole number from 4 to 12"),
        ({"depth": True}, "depth must be a whole number from 0 to 4"),
        ({"problem": ["tree"]}, "use min-arborescence, max-arborescence, max-branching"),
        ({"nodes": 4, "depth": 3}, "at least 5 nodes, counting the root"),
        ({"nodes": 4, "depth": 4, "problem": "max-branching"}, "at least 5 nodes. Choose"),
    ],
)
def test_impossible_choices(choices, message):
    with pytest.raises(InputError, match=message):
        exercise_sheet(**{"seed": 1} | choices)


def test_the_search_is_bounded(monkeypatch):
    monkeypatch.setattr(exercise_sheets, "MAX_TRIES", 3)
    with pytest.raises(InputError, match="such exercises were found"):
        exercise_sheet(1)
