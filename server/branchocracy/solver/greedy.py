"""Section 3: repeatedly take the best allowed edge. Optimal for forests (Theorem 4), but not for branchings."""

from dataclasses import dataclass, replace
from typing import Any

from ..graph import Graph
from ..problem import Problem
from .instance import prepare


@dataclass(frozen=True)
class GreedyRun:
    """`complete` is false when greedy ran out of edges before it had as many as the problem asks for."""

    edges: list[int]
    steps: list[dict[str, Any]]
    complete: bool


def run_greedy(graph: Graph, problem: Problem, directed: bool = True, later_first: bool = False) -> GreedyRun:
    """Required edges go first. Ignoring direction, several roots count as one node. May raise Infeasible."""
    # Required edges that do not form a branching may still form a forest.
    instance = prepare(graph if directed else replace(graph, required=frozenset()), problem)
    tails, heads, sign = graph.tails, graph.heads, problem.sign
    roots, outside = set(instance.roots), set(instance.unreached)
    wanted = max(len(graph.names) - len(outside) - max(len(roots), 1), 0) if problem.spans else problem.size
    order = [edge for edge, tail in enumerate(tails) if edge not in graph.banned and tail not in outside]
    order.sort(key=lambda edge: (edge not in graph.required, -sign * graph.weights[edge], -edge * later_first))

    tree = [instance.roots[0] if node in roots else node for node in range(len(graph.names))]
    entering: dict[int, int] = {}
    child: int | None = None

    def find(node: int) -> int:
        while tree[node] != node:
            tree[node] = tree[tree[node]]
            node = tree[node]
        return node

    def refusal(edge: int) -> dict[str, Any] | None:
        if wanted is None and sign * graph.weights[edge] <= 0 and edge not in graph.required:
            return {"reason": "no-gain"}
        if directed and heads[edge] in roots:
            return {"reason": "root"}
        if directed and heads[edge] in entering:
            return {"reason": "entered", "rival": entering[heads[edge]]}
        if child is not None and tails[edge] in roots:
            return {"reason": "second-child", "rival": child}
        return {"reason": "circuit"} if find(tails[edge]) == find(heads[edge]) else None

    taken: list[int] = []
    steps = []
    for edge in order:
        if len(taken) == wanted:
            break
        if refused := refusal(edge):
            steps.append({"kind": "refuse", "edge": edge, **refused})
            if refused["reason"] == "no-gain":
                break
            continue
        tree[find(heads[edge])] = find(tails[edge])
        entering[heads[edge]] = edge
        if problem.single_child and tails[edge] in roots:
            child = edge
        taken.append(edge)
        steps.append({"kind": "take", "edge": edge})
    return GreedyRun(sorted(taken), steps, wanted in (None, len(taken)) and graph.required.issubset(taken))
