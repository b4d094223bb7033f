"""Turns a problem into what contraction takes: usable edges and weights to maximise."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from operator import neg

from ..graph import Graph
from ..problem import Problem
from .contraction import contract
from .forest import NOTHING, Forest
from .infeasible import check_required_edges, required_out_of_reach


@dataclass(frozen=True)
class Instance:
    """`weights` are the graph's times the problem's sign, with two exceptions that steer the choices.

    Without roots, a required edge gets `bonus` more, so that no circuit gives it up. With `single_child`, an
    edge from the root gets `penalty` less, so that a set takes it only when nothing else enters.
    """

    graph: Graph
    problem: Problem
    weights: list[int]
    usable: Sequence[int]
    roots: list[int]
    unreached: list[int]
    bonus: int = 0
    penalty: int = 0

    def contract(self) -> Forest:
        graph = self.graph
        plain = not self.problem.spans and self.problem.size is None
        return contract(len(graph.names), graph.tails, graph.heads, self.weights, self.usable, positive_only=plain)

    def unsteered_keys(self, forest: Forest, root_charge: int = 0) -> list[int]:
        """The keys without bonus and penalty. An edge from the root pays `root_charge` instead."""
        if not self.bonus and not self.penalty:
            return forest.key
        keys = forest.key.copy()
        for member, edge in enumerate(forest.chosen):
            if edge in self.graph.required:
                keys[member] -= self.bonus
            if self.penalty and edge != NOTHING and self.graph.tails[edge] == self.roots[0]:
                keys[member] += self.penalty - root_charge
        return keys


def prepare(graph: Graph, problem: Problem, enter_roots: bool = False) -> Instance:
    """`enter_roots` keeps the edges into the roots, as the paper's Section 9 does. May raise Infeasible."""
    tails, heads, required = graph.tails, graph.heads, graph.required
    roots = graph.numbers_of(problem.roots)
    check_required_edges(graph, roots)

    closed = set() if enter_roots else set(roots)
    unreached = graph.unreached_from(roots) if problem.reachable else []
    if graph.banned or required or unreached:
        outside = set(unreached)
        for edge in sorted(required):
            if tails[edge] in outside:
                raise required_out_of_reach(graph, edge)
        closed.update(outside, (heads[edge] for edge in required))
        usable = (
            edge
            for edge, tail, head in zip(count(), tails, heads)
            if edge in required
            or (tail != head and head not in closed and tail not in outside and edge not in graph.banned)
        )
    else:
        usable = (edge for edge, tail, head in zip(count(), tails, heads) if tail != head and head not in closed)

    weights = graph.weights if problem.sign > 0 else list(map(neg, graph.weights))
    bonus = penalty = 0
    if required and not roots:
        bonus = beyond_any_total(weights, len(graph.names))
        weights = [weight + bonus if edge in required else weight for edge, weight in enumerate(weights)]
    if problem.single_child:
        penalty = beyond_any_total(weights, len(graph.names))
        weights = [weight - penalty * (tail == roots[0]) for tail, weight in zip(tails, weights, strict=True)]
    return Instance(graph, problem, weights, array("i", usable), roots, unreached, bonus, penalty)


def beyond_any_total(weights: Sequence[int], node_count: int) -> int:
    """More than the totals of two branchings can differ: the constant h of Section 2."""
    return 2 * node_count * max(map(abs, weights), default=0) + 1
