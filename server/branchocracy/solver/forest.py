"""The result of contraction: nested sets of nodes, each with its chosen edge."""

from array import array
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

NOTHING = -1


def integers(fill: int, length: int) -> "array[int]":
    """An array of node, set or edge numbers. It is more compact than a list, so more of it stays in the CPU cache."""
    return array("i", [fill]) * length


class Forest:
    """The nested sets. Sets below `node_count` are nodes; the others are circuits, oldest first.

    `chosen[s]` is the edge that set s chose, or NOTHING, and `key[s]` that edge's weight at the time.
    `parent[s]` is the circuit that s became a member of, and `weakest[c]` the member of circuit c with the least key.
    """

    def __init__(self, node_count: int) -> None:
        self.node_count = node_count
        self.parent = integers(NOTHING, node_count)
        self.chosen = integers(NOTHING, node_count)
        self.weakest = integers(NOTHING, node_count)
        self.key = [0] * node_count
        self._members = integers(0, 0)
        self._members_end = integers(0, node_count)

    @classmethod
    def of_tables(cls, node_count: int, *tables: Any) -> "Forest":
        """A finished forest, as the kernel gives it."""
        forest = cls(0)
        forest.node_count = node_count
        forest.parent, forest.chosen, forest.weakest, forest.key, forest._members, forest._members_end = tables
        return forest

    def add_circuit(self, members: list[int]) -> int:
        """Add a circuit and return its set.

        Among members with equal keys, the one with the later edge is the weakest.
        """
        parent, chosen, key = self.parent, self.chosen, self.key
        circuit, weakest = len(parent), members[0]
        for member in members:
            parent[member] = circuit
            if key[member] < key[weakest] or (key[member] == key[weakest] and chosen[member] > chosen[weakest]):
                weakest = member
        parent.append(NOTHING)
        chosen.append(NOTHING)
        key.append(0)
        self.weakest.append(weakest)
        self._members.fromlist(members)
        self._members_end.append(len(self._members))
        return circuit

    def circuits(self) -> range:
        return range(self.node_count, len(self.parent))

    def members(self, circuit: int) -> Sequence[int]:
        """First the member that closed the circuit, then the others, following the chosen edges backwards."""
        return self._members[self._members_end[circuit - 1] : self._members_end[circuit]]

    def low(self, circuit: int) -> int:
        return self.key[self.weakest[circuit]]

    def unentered(self) -> list[int]:
        """The sets that chose nothing."""
        tops = [NOTHING]
        with suppress(ValueError):
            while True:
                tops.append(self.chosen.index(NOTHING, tops[-1] + 1))
        return tops[1:]

    def natural_root(self, top: int) -> int:
        """The node of a set that is cheapest to leave without an entering edge."""
        while top >= self.node_count:
            top = self.weakest[top]
        return top

    def nodes_in(self, top: int) -> list[int]:
        inside = [top]
        for member in inside:
            if member >= self.node_count:
                inside += self.members(member)
        return sorted(member for member in inside if member < self.node_count)
