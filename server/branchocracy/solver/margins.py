"""Margins: for each edge, the best solution that makes the opposite choice about it. Each costs one more solve."""

from collections import defaultdict, deque
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..errors import InputError
from ..graph import Graph
from .infeasible import Infeasible
from .instance import Instance, prepare
from .optimum import find_optimum


class Change(NamedTuple):
    """A solution, by how it differs from the answer. `loss` is in the graph's units, and negative for a gain."""

    loss: int
    added: list[int]
    removed: list[int]


NO_CHANGE = Change(0, [], [])


class Alternatives:
    """Finds solutions near a given one.

    With `pairs`, two opposite edges of equal weight count as one undirected edge, usable in either direction.
    """

    def __init__(self, instance: Instance, edges: list[int], pairs: bool = False) -> None:
        self._instance, self._edges = instance, edges
        self._opposites = opposite_edges(self._instance.graph) if pairs else None
        self._taken = self._with_opposites(self._edges)
        self._closest: Graph | None = None

    def with_opposite_choice(self, edge: int) -> Change | None:
        """The best solution without `edge` if the answer has it, or else with it.

        Ties go to the one closest to the answer.
        """
        graph = self._closest = self._closest or self._favouring_answer(1)
        directions = self._with_opposites([edge])
        if edge in self._taken:
            return None if directions & graph.required else self._best_in(graph.restricted(banned=directions))
        changes = (
            self._best_in(graph.restricted(required=[direction])) for direction in sorted(directions - graph.banned)
        )
        return min(filter(None, changes), key=lambda change: (change.loss, len(change.added)), default=None)

    def tie(self) -> Change | None:
        """Another optimum, if there is one."""
        change = self._best_in(self._favouring_answer(-1))
        return change if change and (change.added or change.removed) else None

    def closest_optimum(self, banned: Iterable[int] = ()) -> Change:
        """The best solution without `banned`, which the answer must not use.

        Ties go to the one closest to the answer.
        """
        return self._best_in(self._favouring_answer(1).restricted(banned=banned)) or NO_CHANGE

    def best_with_penalty(self, penalty: int, per: int) -> Change:
        """The best solution if each added or removed edge costs `penalty` / `per`."""
        return self._best_in(self._favouring_answer(penalty, per)) or NO_CHANGE

    def _favouring_answer(self, favour: int, scale: int = 0) -> Graph:
        """Weights that favour the answer's edges by `favour` / `scale`. Without a scale, that only breaks ties."""
        graph, bias = self._instance.graph, favour * self._instance.problem.sign
        scale = scale or 2 * len(graph.names) + 1
        weights = [weight * scale - bias for weight in graph.weights]
        for edge in self._taken:
            weights[edge] += 2 * bias
        return replace(graph, weights=weights)

    def _best_in(self, graph: Graph) -> Change | None:
        own, problem = self._instance.graph, self._instance.problem
        with suppress(Infeasible):
            instance = prepare(graph, problem)
            # With `reachable`, a solution that spans fewer nodes is not comparable.
            if len(instance.unreached) == len(self._instance.unreached):
                edges = find_optimum(instance).expansion.edges
                kept = self._with_opposites(edges)
                loss = problem.sign * (own.total(self._edges) - own.total(edges))
                added = [edge for edge in edges if edge not in self._taken]
                return Change(loss, added, [edge for edge in self._edges if edge not in kept])
        return None

    def _with_opposites(self, edges: Iterable[int]) -> set[int]:
        selected = set(edges)
        return selected | {self._opposites[edge] for edge in selected} if self._opposites else selected


def opposite_edges(graph: Graph) -> list[int]:
    """For each edge, its opposite edge of equal weight. Parallel edges are paired in order, and a loop with itself."""
    opposite_of = list(range(len(graph.tails)))
    waiting: defaultdict[tuple[int, int, int], deque[int]] = defaultdict(deque)
    for edge, (tail, head, weight) in enumerate(zip(graph.tails, graph.heads, graph.weights, strict=True)):
        if opposites := waiting.get((head, tail, weight)):
            opposite_of[edge] = opposites.popleft()
            opposite_of[opposite_of[edge]] = edge
        elif tail != head:
            waiting[tail, head, weight].append(edge)
    if lone := [edges[0] for edges in waiting.values() if edges]:
        raise InputError(
            "The option pairs needs every edge to have an opposite edge of equal weight, "
            f"but {graph.arrow(min(lone))} has none."
        )
    return opposite_of
