"""The steps against a naive implementation of Section 4, which reweights every edge by formula (1)."""

from decimal import Decimal

import pytest

from branchocracy import solve
from tests.solver.enumeration import random_graph


def naive_first_phase(nodes, edges, sign, positive_only):
    """Each (set, edge, weight) that (I1) chooses, and each circuit of (I2) as the set of its edges."""
    weights = [sign * Decimal(weight) for _, _, weight in edges]
    owner = {node: ("node", node) for node in nodes}
    chosen, choices, circuits = {}, [], []
    waiting = list(owner.values())
    while waiting:
        current = waiting.pop(0)
        entering = [edge for edge, (tail, head, _) in enumerate(edges) if owner[head] == current != owner[tail]]
        edge = max(entering, key=weights.__getitem__, default=None)
        if edge is None or (positive_only and weights[edge] <= 0):
            choices.append((current, None, None))
            continue
        chosen[current] = edge
        choices.append((current, edge, sign * weights[edge]))
        path = [current]
        while (behind := owner[edges[chosen[path[-1]]][0]]) in chosen and behind != current:
            path.append(behind)
        if behind == current:
            keys = {member: weights[chosen[member]] for member in path}
            for other, (_, head, _) in enumerate(edges):
                if owner[head] in keys:
                    weights[other] += min(keys.values()) - keys[owner[head]]
            waiting.insert(0, ("set", len(circuits)))
            owner = {node: waiting[0] if member in keys else member for node, member in owner.items()}
            circuits.append({chosen[member]: sign * (min(keys.values()) - keys[member]) for member in path})
    return choices, circuits


@pytest.mark.parametrize("mode", ["branching", "arborescence"])
@pytest.mark.parametrize("objective", ["max", "min"])
def test_choices_and_shifts_follow_formula_1(mode, objective):
    circuit_count = 0
    for seed in range(600):
        nodes, edges = random_graph(seed)
        answer = solve(edges, nodes=nodes, mode=mode, objective=objective)
        if answer.status == "infeasible":
            continue
        choices = [
            (
                ("node", step["node"]) if "node" in step else ("set", step["set"]),
                step["edge"],
                step["weight"] and Decimal(step["weight"]),
            )
            for step in answer.steps
            if step["kind"] == "choose"
        ]
        circuits = [
            {member["edge"]: Decimal(member["shift"]) for member in step["members"]}
            for step in answer.steps
            if step["kind"] == "contract"
        ]
        sign = 1 if objective == "max" else -1
        assert (choices, circuits) == naive_first_phase(nodes, edges, sign, mode == "branching"), seed
        circuit_count += len(circuits)
    assert circuit_count > 10


def test_the_fields_and_order_of_steps():
    assert solve([("r", "a", 5), ("a", "b", 1), ("b", "a", 2), ("r", "b", 7)], roots=["r"]).steps == [
        {"kind": "choose", "node": "r", "edge": None, "weight": None},
        {"kind": "choose", "node": "a", "edge": 2, "weight": "2"},
        {"kind": "choose", "node": "b", "edge": 1, "weight": "1"},
        {"kind": "circuit", "set": 0},
        {
            "kind": "contract",
            "set": 0,
            "members": [{"node": "a", "edge": 2, "shift": "0"}, {"node": "b", "edge": 1, "shift": "1"}],
            "weakest": 2,
            "weight": "2",
        },
        {"kind": "choose", "set": 0, "edge": 0, "weight": "5"},
        {"kind": "keep", "kept": [0], "dropped": []},
        {"kind": "expand", "set": 0, "entering": 0, "kept": [1], "dropped": [2]},
    ]


def test_steps_show_true_weights_although_required_edges_and_single_child_steer_the_choices():
    edges = [("r", "a", 9), ("r", "b", 8), ("a", "b", 1)]
    for options in ({"required": [2]}, {"roots": ["r"], "single_child": True, "objective": "max"}):
        assert [step["weight"] for step in solve(edges, **options).steps[:3]] == [None, "9", "1"]
