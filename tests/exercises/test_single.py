"""Exercises are seeded, readable and worth replaying."""

import hashlib
import json
from itertools import combinations

import pytest

from branchocracy import Document, InputError, exercise, solve
from branchocracy.exercises.single import MAX_SEED


def test_a_seed_keeps_its_exercise_because_people_share_seeds():
    document = exercise(1)
    edges = " ".join(f"{source}{target}{weight}" for source, target, weight, _ in document.edges)
    assert (document.title, edges) == ("Exercise 1", "ra18 rb17 ab6 ca2 bc6 db6 bd9 cd11 ce7 ec12 de6")


def test_many_seeds_give_the_documents_of_the_first_release():
    text = json.dumps([exercise(seed).to_json() for seed in (*range(500), MAX_SEED)], sort_keys=True)
    digest = "1d99aa24104df7ce35c848fe01390e9543bc179a629cc6323ce2abf44f0d6cc1"
    assert hashlib.sha256(text.encode()).hexdigest() == digest


def crosses(one, other):
    def sides(line, points):
        (a, b), (c, d) = line, points
        turns = [(b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x) for point in (c, d)]
        return turns[0] * turns[1]

    return sides(one, other) < 0 and sides(other, one) < 0


def test_each_has_a_nested_circuit_and_no_crossing():
    documents = [exercise(seed) for seed in (*range(100), MAX_SEED)]
    assert len({tuple(document.edges) for document in documents}) == len(documents)
    for document in documents:
        assert Document.from_json(document.to_json()) == document
        answer = solve(document)
        assert (answer.proved, answer.roots) == (True, ["r"])
        assert any("set" in member for step in answer.steps for member in step.get("members", ()))
        nodes = {node.id: node for node in document.nodes}
        lines = [(nodes[edge.source], nodes[edge.target]) for edge in document.edges]
        assert not any(crosses(one, other) for one, other in combinations(lines, 2))


@pytest.mark.parametrize("seed", [-1, MAX_SEED + 1, 1.5, "1", True, None])
def test_a_bad_seed(seed):
    with pytest.raises(InputError, match="The seed must be a whole number"):
        exercise(seed)
