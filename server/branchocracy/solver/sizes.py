"""Theorem 3: the best branching of every size, read off one full contraction."""

from itertools import accumulate

from .contraction import NOTHING, Forest
from .instance import Instance


def listed_sets(forest: Forest) -> list[int]:
    """The sets that chose an edge, less each circuit's weakest member: one per edge of a largest branching."""
    weakest = set(forest.weakest.values())
    return [member for member, edge in enumerate(forest.chosen) if edge != NOTHING and member not in weakest]


def sets_by_key(forest: Forest) -> list[int]:
    """Largest key first, and the older set first on a tie."""
    return sorted(listed_sets(forest), key=forest.key.__getitem__, reverse=True)


def totals_by_size(instance: Instance, forest: Forest) -> list[int | None]:
    """The best total with 0, 1, 2, … edges; None where the required edges alone are too many."""
    required, sign = len(instance.graph.required), instance.problem.sign
    keys = sorted(map(forest.key.__getitem__, listed_sets(forest)), reverse=True)
    sums = accumulate(keys, initial=-required * instance.bonus)
    return [sign * total if size >= required else None for size, total in enumerate(sums)]
