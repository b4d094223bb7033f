"""An infeasible answer has a reason, the nodes involved, and a suggested problem that has a solution."""

import pytest

from branchocracy import solve
from tests.solver.enumeration import random_graph, random_options, reached_from

EDGES = [("a", "b", 1), ("c", "d", 1), ("d", "c", 1), ("d", "e", 1), ("a", "e", 1)]


@pytest.mark.parametrize(
    ("options", "reason", "witness", "suggestion"),
    [
        ({"roots": ["a"]}, "2 nodes cannot be reached from the root a: c and d.", "cd", {"reachable": True}),
        (
            {"roots": ["a", "c"], "banned": [0]},
            "1 node cannot be reached from the roots a and c with these banned and required edges: b.",
            "b",
            {"reachable": True},
        ),
        (
            {"mode": "arborescence"},
            "No single node reaches all the others. No edge enters a and the group {c and d} from outside, "
            "so each of these needs its own root.",
            "acd",
            {"roots": ["c"], "reachable": True},
        ),
        ({"size": 4}, "No branching has 4 edges: the maximum is 3.", "acd", {"size": 3}),
        (
            {"size": 0, "required": [0]},
            "No branching has 0 edges and every required edge: the minimum is 1.",
            "b",
            {"size": 1},
        ),
        ({"required": [1, 2]}, "The required edges form a circuit (a cycle) through c and d.", "cd", None),
        ({"required": [3, 4]}, "The required edges d → e and a → e enter the same node.", "e", None),
        ({"roots": ["b"], "required": [0]}, "The required edge a → b enters a root.", "b", None),
        (
            {"roots": ["a"], "reachable": True, "required": [3]},
            "The required edge d → e starts at a node that no root can reach.",
            "d",
            None,
        ),
        (
            {"roots": ["a"], "reachable": True, "single_child": True},
            "Only edges from the root a enter b and e, so the root needs 2 children, not one.",
            "be",
            {"single_child": False},
        ),
        (
            {"roots": ["b"], "reachable": True, "single_child": True},
            "No usable edge leaves the root b, so it cannot have one child.",
            "b",
            {"single_child": False},
        ),
    ],
)
def test_each_reason(options, reason, witness, suggestion):
    answer = solve(EDGES, best=2, **options)
    data = answer.to_json()
    assert (data["reason"], data["witness"], data["suggestion"]) == (reason, list(witness), suggestion)
    assert (data["status"], data["total"], data["edges"], data["steps"]) == ("infeasible", None, [], [])
    assert (answer.certificate, answer.proved, answer.ranking, answer.unique, answer.heads) == (
        None,
        False,
        [],
        None,
        None,
    )


def test_a_long_list_is_cut_in_the_reason_but_not_in_the_witness():
    answer = solve([], nodes=range(10), roots=[0])
    assert answer.reason == "9 nodes cannot be reached from the root 0: 1, 2, 3, 4, 5, 6 and 3 more."
    assert answer.witness == list(range(1, 10))


@pytest.fixture(scope="module")
def infeasible_problems():
    problems = []
    for seed in range(2500):
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges)
        if (answer := solve(edges, nodes=nodes, **options)).status == "infeasible":
            problems.append((nodes, edges, options, answer.to_json()))
    return problems


def test_witnesses_are_true(infeasible_problems):
    checked = 0
    for nodes, edges, options, data in infeasible_problems:
        if options.get("required") or options.get("single_child"):
            continue
        banned, roots = options.get("banned", ()), options.get("roots", ())
        allowed = [edge for position, edge in enumerate(edges) if position not in banned]
        for group in data["groups"]:
            assert not [edge for edge in allowed if edge[1] in group and edge[0] not in group]
        if roots:
            assert set(data["witness"]) == set(nodes) - reached_from(roots, edges, banned)
        else:
            assert len(data["groups"]) > len(nodes) - options.get("size", len(nodes) - 1)
        checked += 1
    assert checked > 200


def test_following_the_suggestions_leads_to_an_optimum(infeasible_problems):
    checked = 0
    for nodes, edges, options, data in infeasible_problems:
        if data["suggestion"] is None:
            assert options["required"]
            continue
        # Spanning only what the root reaches may still leave it more than one child.
        for _ in range(2):
            options = options | (data.get("suggestion") or {})
            data = solve(edges, nodes=nodes, **options).to_json()
        assert data["proved"], (edges, options)
        checked += 1
    assert checked > 200
