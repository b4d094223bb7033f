"""The K best answers, best first.

Without a size, this follows Camerini, Fratta and Maffioli. One contraction gives the runner-up, and the solutions are
split into those with and those without the edge that it drops. That costs two contractions per rank. A fixed size needs
Lawler's split instead, which costs one contraction for each edge of each rank.
"""

from collections.abc import Iterator
from contextlib import suppress
from heapq import heappop, heappush
from itertools import count

from ..graph import Graph
from .contraction import contract
from .expansion import Expansion, expand
from .forest import Forest
from .infeasible import Infeasible
from .instance import Instance, big_m, prepare
from .optimum import find_optimum
from .runner_up import cheapest_change

Edges = frozenset[int]


def ranked(instance: Instance, best: list[int]) -> Iterator[list[int]]:
    """Every solution once, starting with `best`. The work for a rank is done when it is asked for."""
    yield best
    yield from (_after_best if instance.problem.size is None else _after_best_of_size)(instance, best)


def ranking_work(instance: Instance, ranks: int) -> int:
    """About how many edge visits that many ranks take."""
    size = instance.problem.size
    return (ranks - 1) * (3 if size is None else size) * (len(instance.graph.tails) + len(instance.graph.names))


class _Rooted:
    """The instance with an extra node that has an edge to each possible root: solutions become arborescences."""

    def __init__(self, instance: Instance) -> None:
        graph = instance.graph
        self.top, self.edge_count = len(graph.names), len(graph.tails)
        one_root = instance.problem.spans and not instance.roots
        entered = {graph.heads[edge] for edge in graph.required}
        self.roots = instance.roots + instance.unreached or [node for node in range(self.top) if node not in entered]
        price = big_m(instance.weights, self.top) if one_root else 0
        self.tails = [*graph.tails, *[self.top] * len(self.roots)]
        self.heads = [*graph.heads, *self.roots]
        self.weights = instance.weights + [-price] * len(self.roots)
        self.usable = [*instance.usable, *range(self.edge_count, len(self.tails))]

    def with_root_edges(self, edges: list[int]) -> Edges:
        entered = {self.heads[edge] for edge in edges}
        return frozenset(edges).union(
            edge for edge, root in enumerate(self.roots, self.edge_count) if root not in entered
        )

    def solve(self, kept: Edges, banned: Edges) -> tuple[list[int], Forest, Expansion]:
        heads = self.heads
        taken = {heads[edge] for edge in kept}
        usable = [edge for edge in self.usable if edge not in banned and (heads[edge] not in taken or edge in kept)]
        forest = contract(self.top + 1, self.tails, heads, self.weights, usable)
        return usable, forest, expand(forest, heads, [self.top])


def _after_best(instance: Instance, best: list[int]) -> Iterator[list[int]]:
    rooted, problem = _Rooted(instance), instance.problem
    waiting: list[tuple[int, int, int, Edges, Edges, Edges]] = []
    arrival = count()

    def queue_runner_up(
        solution: Edges, kept: Edges, banned: Edges, solved: tuple[list[int], Forest, Expansion]
    ) -> None:
        usable, forest, expansion = solved
        if missing := solution.difference(expansion.edges):
            change: tuple[int, int] | None = (0, min(missing))  # The contraction broke a tie the other way.
        else:
            change = cheapest_change(forest, expansion, rooted.tails, rooted.heads, rooted.weights, usable)
        if change:
            total = sum(rooted.weights[edge] for edge in solution)
            heappush(waiting, (change[0] - total, next(arrival), change[1], solution, kept, banned))

    free: Edges = frozenset()
    queue_runner_up(rooted.with_root_edges(best), free, free, rooted.solve(free, free))
    while waiting:
        _, _, edge, solution, kept, banned = heappop(waiting)
        solved = rooted.solve(kept, banned | {edge})
        edges = [edge for edge in solved[2].edges if edge < rooted.edge_count]
        # A second root or a second child costs more than any solution, so the first one ends the list.
        if problem.spans and len(edges) < len(best):
            return
        if problem.single_child and sum(rooted.tails[edge] == instance.roots[0] for edge in edges) > 1:
            return
        yield edges
        queue_runner_up(solution, kept | {edge}, banned, rooted.solve(kept | {edge}, banned))
        queue_runner_up(frozenset(solved[2].edges), kept, banned | {edge}, solved)


def _after_best_of_size(instance: Instance, best: list[int]) -> Iterator[list[int]]:
    graph, problem = instance.graph, instance.problem
    waiting: list[tuple[int, int, list[int], Graph]] = []
    arrival = count()
    edges = best
    while True:
        free = [edge for edge in edges if edge not in graph.required]
        for position, edge in enumerate(free):
            part = graph.restricted(banned=[edge], required=free[:position])
            with suppress(Infeasible):
                found = find_optimum(prepare(part, problem)).expansion.edges
                heappush(waiting, (-problem.sign * part.total(found), next(arrival), found, part))
        if not waiting:
            return
        _, _, edges, graph = heappop(waiting)
        yield edges
