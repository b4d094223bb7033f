"""Cuts a branching at a weight. For a minimum tree of symmetric distances, this is single-linkage clustering."""

from collections.abc import Iterable

from ..weights import split_weight
from .instance import Instance


def find_clusters(instance: Instance, edges: Iterable[int], weight: object) -> list[list[int]]:
    """The trees that remain without the edges worse than `weight`: the largest first, and otherwise in node order."""
    graph, sign = instance.graph, instance.problem.sign
    units, places = split_weight(weight)
    # Both sides are multiplied by both powers of ten, so the comparison is exact.
    worst, factor = sign * units * 10**graph.places, sign * 10**places
    children: list[list[int]] = [[] for _ in graph.names]
    roots = set(range(len(graph.names))).difference(instance.unreached)
    for edge in edges:
        if factor * graph.weights[edge] >= worst:
            children[graph.tails[edge]].append(graph.heads[edge])
            roots.remove(graph.heads[edge])
    trees = [[root] for root in roots]
    for tree in trees:
        for node in tree:
            tree += children[node]
        tree.sort()
    return sorted(trees, key=lambda tree: (-len(tree), tree[0]))
