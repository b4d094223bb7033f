"""Seeded graphs of five shapes. Nodes are 0, 1, 2, …, weights are costs, and node 0 reaches every node."""

import math
import random
from collections import defaultdict
from collections.abc import Callable
from itertools import permutations, product

Edges = list[tuple[int, int, float]]

SEEDS = (1, 2, 3)
ROOT = 0
MAX_COST = 1_000_000
EDGES_A_NODE = 10


def sparse(node_count: int, rng: random.Random) -> Edges:
    """A random tree from the root, and random edges up to ten per node."""
    order = [ROOT, *rng.sample(range(1, node_count), node_count - 1)]
    pairs = {(order[rng.randrange(place)], order[place]) for place in range(1, node_count)}
    while len(pairs) < EDGES_A_NODE * node_count:
        tail, head = rng.randrange(node_count), rng.randrange(node_count)
        if tail != head:
            pairs.add((tail, head))
    return [(tail, head, rng.uniform(1, MAX_COST)) for tail, head in pairs]


def geometric(node_count: int, rng: random.Random) -> Edges:
    """Random points in a square, each joined both ways to its eight nearest, at a cost that is their distance."""
    side = math.sqrt(node_count / 3)
    points = [(rng.random() * side, rng.random() * side) for _ in range(node_count)]
    cells = defaultdict(list)
    for node, (x, y) in enumerate(points):
        cells[int(x), int(y)].append(node)
    pairs = set()
    for node, (x, y) in enumerate(points):
        reach, near = 0, []
        while len(near) < 8 or near[7][0] > reach:
            reach += 1
            around = product(range(int(x) - reach, int(x) + reach + 1), range(int(y) - reach, int(y) + reach + 1))
            others = (other for cell in around for other in cells.get(cell, ()) if other != node)
            near = sorted((math.dist((x, y), points[other]), other) for other in others)
        for _, other in near[:8]:
            pairs |= {(node, other), (other, node)}
    return [(tail, head, math.dist(points[tail], points[head]) * MAX_COST / 10) for tail, head in pairs]


def complete(node_count: int, rng: random.Random) -> Edges:
    return [(tail, head, rng.uniform(1, MAX_COST)) for tail, head in permutations(range(node_count), 2)]


def nested(node_count: int, rng: random.Random) -> Edges:
    """Every node closes a circuit around all the earlier ones, and has an expensive edge from the root."""
    edges = [(ROOT, node, 2 * node_count + rng.uniform(2, MAX_COST)) for node in range(1, node_count)]
    for node in range(2, node_count):
        edges += [(node - 1, node, rng.uniform(1, 2)), (node, 1, 2 * node + rng.random())]
    return edges


def hub(node_count: int, rng: random.Random) -> Edges:
    """Half the nodes form free two-circuits with node 1. The rest have an edge from the root and one to node 1."""
    edges = []
    for node in range(2, node_count // 2):
        edges += [(1, node, 0.0), (node, 1, 0.0)]
    for node in range(node_count // 2, node_count):
        edges += [(ROOT, node, rng.uniform(1, MAX_COST)), (node, 1, rng.uniform(1, MAX_COST))]
    return edges


FAMILIES: dict[str, Callable[[int, random.Random], Edges]] = {
    family.__name__: family for family in (sparse, geometric, complete, nested, hub)
}

# The two problems that every benchmark solves.
MODES = {"arborescence": {"objective": "min", "roots": [ROOT]}, "branching": {"objective": "max"}}


def draw(family: str, node_count: int, seed: int) -> Edges:
    """The edges in random order."""
    rng = random.Random(seed)
    edges = FAMILIES[family](node_count, rng)
    rng.shuffle(edges)
    return edges


def weighed(edges: Edges, mode: str, floats: bool = False) -> Edges:
    """For a branching, costs become gains, so that the same circuits arise. Floats keep all their digits."""
    number, ceiling = float if floats else round, math.ceil(max(cost for _, _, cost in edges)) + 1
    return [(tail, head, number(ceiling - cost if mode == "branching" else cost)) for tail, head, cost in edges]


def nodes_for(family: str, edge_count: int) -> int:
    """How many nodes give about that many edges."""
    if family == "complete":
        return round(math.sqrt(edge_count) + 0.5)
    return round(edge_count / {"sparse": EDGES_A_NODE, "geometric": 9.2, "nested": 3, "hub": 2}[family])
