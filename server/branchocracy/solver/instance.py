"""Turns a problem into what contraction takes: usable edges and weights to maximise."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, count
from operator import ne, neg

from ..graph import Graph
from ..problem import Problem
from .contraction import Forest, contract
from .infeasible import check_required_edges, required_out_of_reach, unreached_nodes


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

    def bias(self, edge: int) -> int:
        """What was added to this edge's weight to steer the choices."""
        return self.weights[edge] - self.problem.sign * self.graph.weights[edge]


def prepare(graph: Graph, problem: Problem, enter_roots: bool = False) -> Instance:
    """`enter_roots` keeps the edges into the roots, as the paper's Section 9 does. May raise Infeasible."""
    tails, heads, required = graph.tails, graph.heads, graph.required
    roots = graph.numbers_of(problem.roots)
    check_required_edges(graph, roots)

    usable: Sequence[int] = range(len(tails))
    closed = set() if enter_roots else set(roots)
    unreached = _unreached(graph, roots) if problem.reachable else []
    if graph.banned or required or unreached:
        outside = set(unreached)
        for edge in sorted(required):
            if tails[edge] in outside:
                raise required_out_of_reach(graph, edge)
        closed.update(outside, (heads[edge] for edge in required))
        usable = [
            edge
            for edge, tail, head in zip(count(), tails, heads)
            if edge in required
            or (tail != head and head not in closed and tail not in outside and edge not in graph.banned)
        ]
    elif closed:
        usable = [edge for edge, tail, head in zip(count(), tails, heads) if tail != head and head not in closed]
    elif not all(map(ne, tails, heads)):
        usable = list(compress(usable, map(ne, tails, heads)))

    weights = graph.weights if problem.sign > 0 else list(map(neg, graph.weights))
    bonus = penalty = 0
    if required and not roots:
        bonus = beyond_any_total(weights, len(graph.names))
        weights = [weight + bonus if edge in required else weight for edge, weight in enumerate(weights)]
    if problem.single_child:
        penalty = beyond_any_total(weights, len(graph.names))
        weights = [weight - penalty * (tail == roots[0]) for tail, weight in zip(tails, weights, strict=True)]
    return Instance(graph, problem, weights, usable, roots, unreached, bonus, penalty)


def beyond_any_total(weights: Sequence[int], node_count: int) -> int:
    """More than the totals of two branchings can differ: the constant h of Section 2."""
    return 2 * node_count * max(map(abs, weights), default=0) + 1


def _unreached(graph: Graph, roots: list[int]) -> list[int]:
    leaving: list[list[int]] = [[] for _ in graph.names]
    for edge, tail, head in zip(count(), graph.tails, graph.heads):
        if edge not in graph.banned:
            leaving[tail].append(head)
    return unreached_nodes(leaving, roots)
