"""The second phase, (I3): expand the circuits, newest first, for any choice of roots. Time O(n)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .. import kernel
from .forest import NOTHING, Forest, integers

HOLDS_ROOT = -2


@dataclass(frozen=True)
class Expansion:
    """`entry[s]` is the edge of the answer that enters set s, or HOLDS_ROOT."""

    edges: list[int]
    roots: list[int]
    entry: Sequence[int]


def expand(forest: Forest, heads: Sequence[int], roots: Iterable[int]) -> Expansion:
    """The best branching with exactly these roots. Every set that chose nothing must hold one of them."""
    parent, chosen = forest.parent, forest.chosen
    roots = sorted(roots)
    if expanded := kernel.native and kernel.native.expand(forest.node_count, parent, chosen, heads, roots):
        return Expansion(expanded[0], roots, expanded[1])
    entry = integers(NOTHING, len(parent))
    for inner in roots:
        while inner != NOTHING and entry[inner] == NOTHING:
            entry[inner] = HOLDS_ROOT
            inner = parent[inner]
    edges = []
    for outer in reversed(range(len(parent))):
        if entry[outer] == NOTHING:
            # This edge replaces the chosen edge of every inner set that contains its head.
            edge = entry[outer] = chosen[outer]
            edges.append(edge)
            inner = heads[edge]
            while inner != outer:
                entry[inner] = edge
                inner = parent[inner]
    edges.sort()
    return Expansion(edges, roots, entry)
