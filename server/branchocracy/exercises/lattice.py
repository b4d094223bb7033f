"""Drawings on a lattice of triangles, where no edges cross and all have room for a weight."""

from math import dist

from .seeded_random import Chance

Place = tuple[int, int]

_SIDE, _ROW_HEIGHT = 190, 164
_PLACES = [(_SIDE * column + _SIDE // 2 * (row % 2), _ROW_HEIGHT * row) for row in range(3) for column in range(4)]
_AROUND = {place: {other for other in _PLACES if 0 < dist(place, other) < 1.1 * _SIDE} for place in _PLACES}
MOST_NODES = len(_PLACES)


def patch(size: int, chance: Chance) -> list[Place]:
    """Places from left to right. They grow a triangle at a time, so no one node holds the others together."""
    first = chance.pick(_PLACES)
    taken = {first, chance.pick(sorted(_AROUND[first]))}
    while len(taken) < size:
        taken.add(chance.pick([place for place in _PLACES if place not in taken and len(_AROUND[place] & taken) > 1]))
    return sorted(taken)


def neighbours(places: list[Place]) -> list[tuple[int, int]]:
    """The pairs that an edge may join, each in both directions."""
    numbered = list(enumerate(places))
    return [(tail, head) for tail, one in numbered for head, other in numbered if other in _AROUND[one]]
