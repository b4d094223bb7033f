"""Seeded exercises: small graphs without crossings, whose contraction nests one circuit in another."""

import random

from ..api import solve
from ..document import Document, Edge, Node
from ..errors import InputError, quoted
from ..problem import Problem

MAX_SEED = 999_999_999

# Drawings without crossings: the positions, root first, and the pairs of nodes that an edge may join.
_LAYOUTS = [
    ([(0, 170), (170, 30), (170, 310), (400, 30), (400, 310), (570, 170)], "01 02 12 13 23 24 34 35 45"),
    ([(270, 0), (140, 190), (400, 190), (10, 380), (270, 380), (530, 380)], "01 02 12 13 14 24 25 34 45"),
    (
        [(0, 200), (125, 0), (125, 400), (250, 200), (375, 0), (375, 400), (500, 200)],
        "01 02 03 13 23 14 25 34 35 36 46 56",
    ),
]


def check_integer(what: str, value: object, minimum: int, maximum: int) -> None:
    if isinstance(value, bool) or not isinstance(value, int) or not minimum <= value <= maximum:
        raise InputError(f"The {what} must be a whole number from {minimum} to {maximum:,}, not {quoted(value)}.")


def exercise(seed: int) -> Document:
    """Return a `Document` to practise on: a small minimum arborescence problem, with one circuit inside another.

    seed: a whole number from 0 to 999,999,999. The same seed always gives the same document.
    """
    check_integer("seed", seed, 0, MAX_SEED)
    # Only random() keeps its sequence from one Python release to the next.
    rng = random.Random(seed).random
    positions, pairs = _LAYOUTS[int(rng() * len(_LAYOUTS))]
    nodes = [Node(name, x, y) for name, (x, y) in zip("rabcdef", positions, strict=False)]
    while True:
        edges = []
        for pair in pairs.split():
            one, other = (nodes[int(digit)].id for digit in pair)
            if one == "r":
                edges.append(Edge(one, other, str(9 + int(rng() * 11))))
                continue
            ways = [(one, other), (other, one)] if rng() < 0.5 else [(other, one), (one, other)]
            edges += [Edge(*ends, str(1 + int(rng() * 12))) for ends in ways[: 1 + (rng() < 0.2)]]
        document = Document(nodes, edges, Problem("arborescence", "min", ("r",)), f"Exercise {seed}")
        circuits = (solve(document).certificate or {}).get("sets", [])
        if 2 <= len(circuits) <= 3 and any(circuit["sets"] for circuit in circuits):
            return document
