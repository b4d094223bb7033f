"""Section 9: the best arborescence from every root, computed from one full contraction."""

from .forest import Forest
from .instance import Instance
from .sizes import listed_sets


def totals_by_root(instance: Instance, forest: Forest) -> list[int | None]:
    """One total per node; None for a node that cannot be the root."""
    graph, key, sign = instance.graph, forest.key, instance.problem.sign
    totals: list[int | None] = [None] * len(key)
    unentered = forest.unentered()
    if len(unentered) == 1:
        best = sum(map(key.__getitem__, listed_sets(forest))) - len(graph.required) * instance.bonus
        totals[unentered[0]] = sign * best
    for circuit in reversed(forest.circuits()):
        if (total := totals[circuit]) is not None:
            low = forest.low(circuit)
            for member in forest.members(circuit):
                totals[member] = total - sign * (key[member] - low)
    for edge in graph.required:
        totals[graph.heads[edge]] = None
    return totals[: forest.node_count]
