"""Turns a problem into the input of contraction: usable edges and weights to maximise."""

from array import array
from collections.abc import Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from itertools import compress, count
from operator import neg

from .. import kernel
from ..graph import Graph
from ..problem import Problem
from .contraction import contract
from .forest import NOTHING, Forest
from .infeasible import check_required_edges, required_out_of_reach


@dataclass(frozen=True)
class Instance:
    """A problem ready for contraction. Two adjustments to the weights enforce its constraints.

    Without roots, a required edge gets `bonus` added, so that it is never dropped from a circuit. With `single_child`,
    an edge from the root gets `penalty` subtracted, so that it is chosen only if no other edge enters the set.
    """

    graph: Graph
    problem: Problem
    usable: Sequence[int]
    roots: list[int]
    unreached: list[int]
    bonus: int = 0
    penalty: int = 0

    @cached_property
    def weights(self) -> list[int]:
        """What is maximised: the graph's weights times the problem's sign, with bonus and penalty."""
        graph = self.graph
        weights = list(graph.weights if self.problem.sign > 0 else map(neg, graph.weights))
        for edge in graph.required if self.bonus else ():
            weights[edge] += self.bonus
        for edge in compress(count(), map(self.roots[0].__eq__, graph.tails)) if self.penalty else ():
            weights[edge] -= self.penalty
        return weights

    def contract(self) -> Forest:
        graph = self.graph
        plain = not self.problem.spans and self.problem.size is None
        # Without bonus or penalty, the weights need not be copied.
        weights, sign = (self.weights, 1) if self.bonus or self.penalty else (graph.weights, self.problem.sign)
        return contract(len(graph.names), graph.tails, graph.heads, weights, self.usable, plain, sign)

    def unadjusted_keys(self, forest: Forest, root_charge: int = 0) -> list[int]:
        """The keys without bonus and penalty. `root_charge` is subtracted from edges that leave the root."""
        if not self.bonus and not self.penalty:
            return forest.key
        keys = list(forest.key)
        for member, edge in enumerate(forest.chosen):
            if edge in self.graph.required:
                keys[member] -= self.bonus
            if self.penalty and edge != NOTHING and self.graph.tails[edge] == self.roots[0]:
                keys[member] += self.penalty - root_charge
        return keys


def prepare(graph: Graph, problem: Problem, enter_roots: bool = False) -> Instance:
    """`enter_roots` keeps the edges into the roots, as the paper's Section 9 does. May raise Infeasible."""
    required = graph.required
    roots = graph.numbers_of(problem.roots)
    check_required_edges(graph, roots)

    unreached = graph.unreached_from(roots) if problem.reachable else []
    outside = set(unreached)
    for edge in sorted(required):
        if graph.tails[edge] in outside:
            raise required_out_of_reach(graph, edge)
    closed = outside.union(() if enter_roots else roots, (graph.heads[edge] for edge in required))

    is_adjusted = (required and not roots) or problem.single_child
    amount = big_m(graph.weights, len(graph.names)) if is_adjusted else 0
    bonus, penalty = (0, amount) if problem.single_child else (amount, 0)
    return Instance(graph, problem, _usable_edges(graph, closed, outside), roots, unreached, bonus, penalty)


def _usable_edges(graph: Graph, closed: Set[int], outside: Set[int]) -> Sequence[int]:
    """The required edges, and every edge that is not banned, not a loop, not into `closed` and not from `outside`."""
    tails, heads, banned, required = graph.tails, graph.heads, graph.banned, graph.required
    if kernel.native:
        usable: Sequence[int] = kernel.native.usable_edges(
            len(graph.names), tails, heads, closed, outside, banned, required
        )
        return usable
    edges = zip(count(), tails, heads)
    if not (banned or required or outside):
        return array("i", (edge for edge, tail, head in edges if tail != head and head not in closed))
    kept = (
        edge
        for edge, tail, head in edges
        if edge in required or (tail != head and head not in closed and tail not in outside and edge not in banned)
    )
    return array("i", kept)


def big_m(weights: Sequence[int], node_count: int) -> int:
    """A number larger than the difference between any two branchings' totals: the constant h of Section 2."""
    return 2 * node_count * max(map(abs, weights), default=0) + 1
