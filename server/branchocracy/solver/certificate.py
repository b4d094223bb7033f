"""Sections 6 and 7: the dual vector y that proves an optimum. Time O(n), and O(m) with a single child."""

from typing import Any

from .forest import NOTHING
from .garbage_collection import gc_paused
from .optimum import Optimum
from .sizes import listed_sets

Certificate = dict[str, Any]


@gc_paused()
def build_certificate(optimum: Optimum) -> Certificate:
    instance, forest = optimum.instance, optimum.forest
    graph, node_count = instance.graph, forest.node_count
    charge = _root_charge(optimum) if instance.penalty else 0
    keys = instance.unadjusted_keys(forest, charge)
    offset = _offset(optimum, keys)

    forced = graph.required if instance.bonus else frozenset()
    excess = [
        0 if edge == NOTHING or (key < offset and edge not in forced) else key - offset
        for edge, key in zip(forest.chosen, keys, strict=True)
    ]
    around = [0] * len(keys)
    sets = []
    for circuit in reversed(forest.circuits()):
        value = excess[forest.weakest[circuit]] - excess[circuit]
        inside, nodes, inner = around[circuit] + value, [], []
        for member in sorted(forest.members(circuit)):
            around[member] = inside
            if member < node_count:
                nodes.append(graph.names[member])
            else:
                inner.append(member - node_count)
        sets.append({"nodes": nodes, "sets": inner, "value": graph.text(value)})
    values = {name: graph.text(excess[node] - around[node]) for node, name in enumerate(graph.names)}
    certificate = {"offset": graph.text(offset), "nodes": values, "sets": sets[::-1]}
    return certificate | ({"root_charge": graph.text(charge)} if instance.penalty else {})


def _offset(optimum: Optimum, keys: list[int]) -> int:
    """λ, the dual price of one edge.

    It lies between the last key that the answer uses and the first that it does not.
    """
    instance, size = optimum.instance, len(optimum.expansion.edges)
    if not instance.problem.spans and instance.problem.size is None:
        return 0
    # Required edges rank first because of their bonus, but they do not affect the price.
    forced = instance.graph.required if instance.bonus else frozenset()
    free = [member for member in listed_sets(optimum.forest) if optimum.forest.chosen[member] not in forced]
    taken = size - len(forced)
    if taken == len(free):
        return min(map(keys.__getitem__, free), default=0)
    free.sort(key=optimum.forest.key.__getitem__, reverse=True)
    return min(map(keys.__getitem__, free[:taken])) if taken else keys[free[0]]


def _root_charge(optimum: Optimum) -> int:
    """The smallest charge on edges from the root at which every set would still choose the same edge."""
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
