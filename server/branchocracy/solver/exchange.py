"""Finds a small exchange of edges that improves a solution that is not optimal."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from math import comb

from .instance import Instance
from .margins import Alternatives, Change

SEARCH_WORK = 20_000
"""The budget, in edge visits, for trying every smaller exchange. It is enough for an exercise done on paper."""


def improving_exchange(instance: Instance, picked: list[int]) -> Change:
    """A change that improves the solution. It adds and removes at most one edge each, if such a change exists."""
    if simple := [change for change in _simple_changes(instance, picked) if change.loss < 0]:
        return min(simple, key=lambda change: (_length(change), change.loss))
    alternatives = Alternatives(instance, picked)
    steepest = _steepest(alternatives)
    return _with_fewer_edges(instance, picked, alternatives, len(steepest.added)) or steepest


def _length(change: Change) -> int:
    return len(change.added) + len(change.removed)


def _simple_changes(instance: Instance, picked: list[int]) -> Iterator[Change]:
    """Changes that add at most one edge and remove at most one.

    Each added edge is paired with the best edge to remove.
    """
    graph, problem = instance.graph, instance.problem
    any_size = not problem.spans and problem.size is None
    trees = _Trees(instance, picked)

    def change(added: list[int], removed: list[int]) -> Change:
        return Change(problem.sign * (graph.total(removed) - graph.total(added)), added, removed)

    weakest = trees.weakest_of(picked)
    if any_size and weakest:
        yield change([], weakest)
    for edge in instance.usable:
        tail, head = graph.tails[edge], graph.heads[edge]
        closes_circuit = trees.leads(head, tail)
        if (rival := trees.entering_edge.get(head)) is not None:
            changes_children = problem.single_child and instance.roots[0] in (tail, graph.tails[rival])
            if not closes_circuit and (not changes_children or tail == graph.tails[rival]):
                yield change([edge], [rival])
            continue
        # The edge enters a root, so another node must become a root: one on the circuit that the edge closes, or any
        # node if it closes none.
        if removed := trees.weakest_above[tail] if closes_circuit else weakest:
            yield change([edge], removed)
        if any_size and not closes_circuit:
            yield change([edge], [])


class _Trees:
    """A branching, preprocessed so that each query takes constant time."""

    def __init__(self, instance: Instance, picked: list[int]) -> None:
        graph = self._graph = instance.graph
        self._sign = instance.problem.sign
        self.entering_edge = {graph.heads[edge]: edge for edge in picked}
        self.weakest_above: list[list[int]] = [[] for _ in graph.names]
        leaving = defaultdict(list)
        for edge in picked:
            leaving[graph.tails[edge]].append(edge)
        order, waiting = [], [node for node in range(len(graph.names)) if node not in self.entering_edge]
        while waiting:
            order.append(node := waiting.pop())
            for edge in leaving[node]:
                self.weakest_above[graph.heads[edge]] = self.weakest_of([*self.weakest_above[node], edge])
                waiting.append(graph.heads[edge])
        self._place = {node: place for place, node in enumerate(order)}
        self._size = [1] * len(order)
        for node in reversed(order):
            if node in self.entering_edge:
                self._size[graph.tails[self.entering_edge[node]]] += self._size[node]

    def leads(self, start: int, end: int) -> bool:
        return 0 <= self._place[end] - self._place[start] < self._size[start]

    def weakest_of(self, edges: list[int]) -> list[int]:
        """The best edge to remove, as a list of one. Empty if all are required."""
        free = [edge for edge in edges if edge not in self._graph.required]
        return [min(free, key=lambda edge: self._sign * self._graph.weights[edge])] if free else []


def _steepest(alternatives: Alternatives) -> Change:
    """The change with the largest gain per added or removed edge, by Dinkelbach's method."""
    change = alternatives.closest_optimum()
    while True:
        other = alternatives.best_with_penalty(-change.loss, _length(change))
        if other.loss * _length(change) >= change.loss * _length(other):
            return change
        change = other


def _with_fewer_edges(instance: Instance, picked: list[int], alternatives: Alternatives, known: int) -> Change | None:
    """Try each set of fewer than `known` new edges, smallest first, until `SEARCH_WORK` is used up."""
    graph = instance.graph
    others = set(instance.usable).difference(picked)
    work = 0
    for count in range(1, known):
        work += comb(len(others), count) * (len(graph.tails) + len(graph.names))
        if work > SEARCH_WORK:
            break
        changes = (alternatives.closest_optimum(others.difference(new)) for new in combinations(sorted(others), count))
        if better := [change for change in changes if change.loss < 0]:
            return min(better, key=lambda change: (_length(change), change.loss))
    return None
