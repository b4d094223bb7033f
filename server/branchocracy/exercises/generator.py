"""Generates a graph by running the algorithm backwards: first the circuits and chosen edges, then their costs.

Each node and circuit gets a dual value. A chosen edge costs the sum of the values of the sets that it enters, and any
other edge costs more than that sum. So only the chosen edges have a reduced cost of 0. Random costs would almost never
give deeply nested circuits.

The nodes lie on a triangular lattice, so no edges cross and each edge has room for its weight.
"""

import random
from collections.abc import Sequence
from math import dist
from typing import TypeVar

Pair = tuple[int, int]
Group = frozenset[int]

_LONGEST_CIRCUIT = 4
_SIDE_CIRCUIT_SHARE, _UNUSED_PAIR_SHARE, _OPPOSITE_SHARE = 0.4, 0.85, 0.1

Place = tuple[int, int]

_SIDE, _ROW_HEIGHT = 190, 164
_PLACES = [(_SIDE * column + _SIDE // 2 * (row % 2), _ROW_HEIGHT * row) for row in range(3) for column in range(4)]
_AROUND = {place: {other for other in _PLACES if 0 < dist(place, other) < 1.1 * _SIDE} for place in _PLACES}
MOST_NODES = len(_PLACES)

Item = TypeVar("Item")


class Chance:
    """Uses only random(), the one method whose sequence stays the same across Python releases."""

    def __init__(self, seed: int) -> None:
        self.fraction = random.Random(seed).random

    def between(self, least: int, most: int) -> int:
        return least + int(self.fraction() * (most - least + 1))

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]


def patch(size: int, chance: Chance) -> list[Place]:
    """Connected lattice points, from left to right. Each new point completes a triangle, so there is no cut vertex."""
    first = chance.pick(_PLACES)
    taken = {first, chance.pick(sorted(_AROUND[first]))}
    while len(taken) < size:
        taken.add(chance.pick([place for place in _PLACES if place not in taken and len(_AROUND[place] & taken) > 1]))
    return sorted(taken)


def neighbours(places: list[Place]) -> list[tuple[int, int]]:
    """The pairs that an edge may join, each in both directions."""
    numbered = list(enumerate(places))
    return [(tail, head) for tail, one in numbered for head, other in numbered if other in _AROUND[one]]


class Planting:
    def __init__(self, size: int, pairs: list[Pair], rooted: bool, chance: Chance) -> None:
        """Node 0 is the root, if there is one."""
        self.chance, self.rooted = chance, rooted
        self.pairs = [(tail, head) for tail, head in pairs if head or not rooted]
        self.group_of = [frozenset([node]) for node in range(size)]
        self.amounts = {group: chance.between(1, 8) for group in self.group_of}
        self.loose = list(range(rooted, size))
        self.chosen: list[Pair] = []

    def costs(self, depth: int) -> dict[Pair, int] | None:
        """The cost of each edge, or None if there were not enough free nodes for the circuits."""
        nest = self.group_of[self.chance.pick(self.loose)]
        for levels_left in reversed(range(depth)):
            if not (wider := self._close_circuit(nest, spare=levels_left)):
                return None
            nest = wider
        if depth and len(self.loose) > 1 and self.chance.fraction() < _SIDE_CIRCUIT_SHARE:
            self._close_circuit(self.group_of[self.chance.pick(self.loose)], spare=0)
        self._span()
        costs = {pair: self._amounts_entered(pair) for pair in self.chosen}
        for pair in self._unchosen():
            costs[pair] = self._amounts_entered(pair) + self.chance.between(1, 6)
        return dict(sorted(costs.items()))

    def _close_circuit(self, start: Group, spare: int) -> Group | None:
        """Add a circuit from `start` through nodes that are in no circuit yet. At least `spare` such nodes remain."""
        free = [node for node in self.loose if node not in start]
        path: list[Pair] = []
        here = start
        for _ in range(self.chance.between(1, min(_LONGEST_CIRCUIT - 1, len(free) - spare))):
            if onward := [(tail, head) for tail, head in self.pairs if tail in here and head in free]:
                path.append(self.chance.pick(onward))
                here = self.group_of[path[-1][1]]
                free.remove(path[-1][1])
        while path and not (back := [pair for pair in self.pairs if pair[0] == path[-1][1] and pair[1] in start]):
            path.pop()
        if not path:
            return None
        self.chosen += [*path, self.chance.pick(back)]
        circuit = start.union(head for _, head in path)
        self.amounts[circuit] = self.chance.between(1, 4)
        self.loose = [node for node in self.loose if node not in circuit]
        for node in circuit:
            self.group_of[node] = circuit
        return circuit

    def _span(self) -> None:
        """Choose entering edges for the remaining sets, without closing another circuit."""
        reached = self.group_of[0] if self.rooted else self.chance.pick(self.group_of)
        while onward := [(tail, head) for tail, head in self.pairs if tail in reached and head not in reached]:
            self.chosen.append(self.chance.pick(onward))
            reached |= self.group_of[self.chosen[-1][1]]

    def _unchosen(self) -> list[Pair]:
        drawn, fraction = list(self.chosen), self.chance.fraction
        for tail, head in sorted(self.pairs, key=lambda _: fraction()):
            share = _OPPOSITE_SHARE if (head, tail) in drawn else _UNUSED_PAIR_SHARE
            if (tail, head) not in drawn and fraction() < share:
                drawn.append((tail, head))
        return drawn[len(self.chosen) :]

    def _amounts_entered(self, pair: Pair) -> int:
        tail, head = pair
        return sum(amount for group, amount in self.amounts.items() if head in group and tail not in group)
