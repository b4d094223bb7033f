"""Theorem 3: the best branching of every size, computed from one full contraction."""

from itertools import accumulate

from .forest import NOTHING, Forest
from .instance import Instance


def listed_sets(forest: Forest) -> list[int]:
    """The sets that chose an edge, except each circuit's weakest member: one per edge of a largest branching."""
    chosen = forest.chosen[:]
    for weakest in forest.weakest[forest.node_count :]:
        chosen[weakest] = NOTHING
    return [member for member, edge in enumerate(chosen) if edge != NOTHING]


def sets_by_key(forest: Forest) -> list[int]:
    """Largest key first, and the older set first on a tie."""
    return sorted(listed_sets(forest), key=forest.key.__getitem__, reverse=True)


def totals_by_size(instance: Instance, forest: Forest) -> list[int | None]:
    """The best total with 0, 1, 2, … edges; None where the required edges alone are too many."""
    required, sign = len(instance.graph.required), instance.problem.sign
    keys = sorted(map(forest.key.__getitem__, listed_sets(forest)), reverse=True)
    sums = accumulate(keys, initial=-required * instance.bonus)
    return [sign * total if size >= required else None for size, total in enumerate(sums)]
