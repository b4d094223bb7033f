"""Sections 6 and 7: the dual vector y that proves an optimum. Time O(n), and O(m) with a single child."""

from typing import Any

from .contraction import NOTHING
from .optimum import Optimum
from .sizes import sets_by_key

Certificate = dict[str, Any]


def build_certificate(optimum: Optimum) -> Certificate:
    instance, forest = optimum.instance, optimum.forest
    graph, node_count = instance.graph, forest.node_count
    charge = _root_charge(optimum) if instance.penalty else 0
    # The keys without steering, but with the charge on the edge from the root.
    keys = forest.key
    if instance.bonus or instance.penalty:
        biases = (0 if edge == NOTHING else instance.bias(edge) for edge in forest.chosen)
        keys = [key - bias - charge * (bias < 0) for key, bias in zip(keys, biases, strict=True)]
    offset = _offset(optimum, keys)

    forced = graph.required if instance.bonus else frozenset()
    excess = [
        0 if edge == NOTHING or (key < offset and edge not in forced) else key - offset
        for edge, key in zip(forest.chosen, keys, strict=True)
    ]
    around = [0] * len(keys)
    sets = []
    for circuit, members in reversed(forest.members.items()):
        least = excess[forest.weakest[circuit]]
        for member in members:
            around[member] = around[circuit] + least - excess[circuit]
        members = sorted(members)
        sets.append(
            {
                "nodes": [graph.names[member] for member in members if member < node_count],
                "sets": [member - node_count for member in members if member >= node_count],
                "value": graph.text(least - excess[circuit]),
            }
        )
    values = {name: graph.text(excess[node] - around[node]) for node, name in enumerate(graph.names)}
    certificate = {"offset": graph.text(offset), "nodes": values, "sets": sets[::-1]}
    return certificate | ({"root_charge": graph.text(charge)} if instance.penalty else {})


def _offset(optimum: Optimum, keys: list[int]) -> int:
    """λ, the price of one edge: between the last key that the answer takes and the first that it leaves."""
    instance, size = optimum.instance, len(optimum.expansion.edges)
    if not instance.problem.spans and instance.problem.size is None:
        return 0
    ranked = sets_by_key(optimum.forest)
    forced = len(instance.graph.required) if instance.bonus else 0
    if size > forced:
        return min(keys[member] for member in ranked[forced:size])
    return keys[ranked[size]] if size < len(ranked) else 0


def _root_charge(optimum: Optimum) -> int:
    """The least charge on edges from the root under which every set still makes the choice it made."""
    instance, forest = optimum.instance, optimum.forest
    graph, root = instance.graph, instance.roots[0]
    offer: dict[int, int] = {}
    for edge in instance.usable:
        if graph.tails[edge] == root:
            weight = instance.weights[edge] + instance.penalty
            offer[graph.heads[edge]] = max(weight, offer.get(graph.heads[edge], weight))
    charge = 0
    for member, edge in enumerate(forest.chosen):
        if member in offer and graph.tails[edge] != root:
            gain = offer[member] - forest.key[member]
            charge = max(charge, gain)
            if (circuit := forest.parent[member]) != NOTHING:
                weight = gain + forest.low(circuit)
                offer[circuit] = max(weight, offer.get(circuit, weight))
    return charge
