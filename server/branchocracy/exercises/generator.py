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

_MAX_CIRCUIT_LENGTH = 4
_SIDE_CIRCUIT_SHARE, _UNUSED_PAIR_SHARE, _OPPOSITE_SHARE = 0.4, 0.85, 0.1

Point = tuple[int, int]

_SIDE, _ROW_HEIGHT = 190, 164
_POINTS = [(_SIDE * column + _SIDE // 2 * (row % 2), _ROW_HEIGHT * row) for row in range(3) for column in range(4)]
_NEIGHBOURS = {point: {other for other in _POINTS if 0 < dist(point, other) < 1.1 * _SIDE} for point in _POINTS}
MAX_NODES = len(_POINTS)

Item = TypeVar("Item")


class SeededRandom:
    """Uses only random(), the one method whose sequence stays the same across Python releases."""

    def __init__(self, seed: int) -> None:
        self.fraction = random.Random(seed).random

    def between(self, minimum: int, maximum: int) -> int:
        return minimum + int(self.fraction() * (maximum - minimum + 1))

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]


def lattice_points(size: int, rng: SeededRandom) -> list[Point]:
    """Connected lattice points, from left to right. Each new point completes a triangle, so there is no cut vertex."""
    first = rng.pick(_POINTS)
    taken = {first, rng.pick(sorted(_NEIGHBOURS[first]))}
    while len(taken) < size:
        taken.add(rng.pick([point for point in _POINTS if point not in taken and len(_NEIGHBOURS[point] & taken) > 1]))
    return sorted(taken)


def neighbours(points: list[Point]) -> list[tuple[int, int]]:
    """The pairs that an edge may join, each in both directions."""
    numbered = list(enumerate(points))
    return [(tail, head) for tail, one in numbered for head, other in numbered if other in _NEIGHBOURS[one]]


class CostGenerator:
    def __init__(self, size: int, pairs: list[Pair], rooted: bool, rng: SeededRandom) -> None:
        """Node 0 is the root, if there is one."""
        self.rng, self.rooted = rng, rooted
        self.pairs = [(tail, head) for tail, head in pairs if head or not rooted]
        self.group_of = [frozenset([node]) for node in range(size)]
        self.duals = {group: rng.between(1, 8) for group in self.group_of}
        self.free_nodes = list(range(rooted, size))
        self.chosen: list[Pair] = []

    def costs(self, depth: int) -> dict[Pair, int] | None:
        """The cost of each edge, or None if there were not enough free nodes for the circuits."""
        nest = self.group_of[self.rng.pick(self.free_nodes)]
        for levels_left in reversed(range(depth)):
            if not (wider := self._close_circuit(nest, spare=levels_left)):
                return None
            nest = wider
        if depth and len(self.free_nodes) > 1 and self.rng.fraction() < _SIDE_CIRCUIT_SHARE:
            self._close_circuit(self.group_of[self.rng.pick(self.free_nodes)], spare=0)
        self._span()
        costs = {pair: self._duals_entered(pair) for pair in self.chosen}
        for pair in self._unchosen():
            costs[pair] = self._duals_entered(pair) + self.rng.between(1, 6)
        return dict(sorted(costs.items()))

    def _close_circuit(self, start: Group, spare: int) -> Group | None:
        """Add a circuit from `start` through nodes that are in no circuit yet. At least `spare` such nodes remain."""
        free = [node for node in self.free_nodes if node not in start]
        path: list[Pair] = []
        here = start
        for _ in range(self.rng.between(1, min(_MAX_CIRCUIT_LENGTH - 1, len(free) - spare))):
            if onward := [(tail, head) for tail, head in self.pairs if tail in here and head in free]:
                path.append(self.rng.pick(onward))
                here = self.group_of[path[-1][1]]
                free.remove(path[-1][1])
        while path and not (back := [pair for pair in self.pairs if pair[0] == path[-1][1] and pair[1] in start]):
            path.pop()
        if not path:
            return None
        self.chosen += [*path, self.rng.pick(back)]
        circuit = start.union(head for _, head in path)
        self.duals[circuit] = self.rng.between(1, 4)
        self.free_nodes = [node for node in self.free_nodes if node not in circuit]
        for node in circuit:
            self.group_of[node] = circuit
        return circuit

    def _span(self) -> None:
        """Choose entering edges for the remaining sets, without closing another circuit."""
        reached = self.group_of[0] if self.rooted else self.rng.pick(self.group_of)
        while onward := [(tail, head) for tail, head in self.pairs if tail in reached and head not in reached]:
            self.chosen.append(self.rng.pick(onward))
            reached |= self.group_of[self.chosen[-1][1]]

    def _unchosen(self) -> list[Pair]:
        drawn, fraction = list(self.chosen), self.rng.fraction
        for tail, head in sorted(self.pairs, key=lambda _: fraction()):
            share = _OPPOSITE_SHARE if (head, tail) in drawn else _UNUSED_PAIR_SHARE
            if (tail, head) not in drawn and fraction() < share:
                drawn.append((tail, head))
        return drawn[len(self.chosen) :]

    def _duals_entered(self, pair: Pair) -> int:
        tail, head = pair
        return sum(dual for group, dual in self.duals.items() if head in group and tail not in group)
