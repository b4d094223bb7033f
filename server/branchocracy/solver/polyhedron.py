"""Theorems 2 to 4: the inequalities (L1) to (L4) as a CPLEX LP file."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from ..errors import InputError, LimitError
from ..graph import Graph
from ..problem import Problem

# (L3) has a row for every set of nodes.
MAX_NODES = 12
MAX_EDGES = 500
TERMS_PER_LINE = 8


def write_linear_program(graph: Graph, problem: Problem, forest: bool = False) -> str:
    """Variable xJ is edge J. With `forest`, (L2) is left out, so direction is ignored."""
    if len(graph.names) > MAX_NODES or len(graph.tails) > MAX_EDGES:
        raise LimitError(
            f"The linear program has an inequality for every set of nodes, so the limit is {MAX_NODES} nodes and "
            f"{MAX_EDGES} edges. Nodes in this graph: {len(graph.names)}. Edges: {len(graph.tails)}."
        )
    if not graph.tails:
        raise InputError("The linear program has a variable for each edge, but this graph has no edges.")
    if forest and problem.roots:
        raise InputError("Roots cannot be used for a forest, because its edges have no direction.")
    edges = range(len(graph.tails))
    signed = (
        f"{'-' if weight < 0 else '+'} {graph.text(abs(weight))} x{edge}" for edge, weight in enumerate(graph.weights)
    )
    lines = [
        f"\\ Edmonds (1967), Optimum Branchings: the polyhedron of {'forests' if forest else 'branchings'}.",
        "\\ No variable is declared integer: every vertex of this polyhedron has integer coordinates.",
        *(f"\\ x{edge}: {graph.arrow(edge)[:60].replace('→', '->')!a}" for edge in edges),
        "Maximize" if problem.sign > 0 else "Minimize",
        f" total: {_wrapped(signed)}",
        "Subject To",
        *_constraints(graph, problem, forest),
        "Bounds",
        "\\ (L1)",
        *(f" x{edge} >= 0" for edge in edges),
        "End",
    ]
    return "\n".join(lines) + "\n"


def _constraints(graph: Graph, problem: Problem, forest: bool) -> Iterator[str]:
    nodes, roots = range(len(graph.names)), graph.numbers_of(problem.roots)
    ends = list(enumerate(zip(graph.tails, graph.heads, strict=True)))
    outside = graph.unreached_from(roots) if problem.reachable else []
    if not forest:
        yield "\\ (L2) At most one edge enters each node, and none enters a root."
        for node in nodes:
            if entering := [edge for edge, (_, head) in ends if head == node]:
                yield _row(f"L2_{node}", entering, f"<= {int(node not in roots)}")
    yield "\\ (L3) Fewer than |S| edges lie inside each set S."
    for size in range(1, len(nodes) + 1):
        for group in combinations(nodes, size):
            if inside := [edge for edge, (tail, head) in ends if tail in group and head in group]:
                yield _row(f"L3_{'_'.join(map(str, group))}", inside, f"<= {size - 1}")
    wanted = len(nodes) - len(outside) - max(len(roots), 1) if problem.spans else problem.size
    if wanted is not None:
        yield "\\ (L4) The number of edges."
        yield _row("L4", range(len(ends)), f"= {wanted}")
    if problem.single_child:
        yield _row("single_child", [edge for edge, (tail, _) in ends if tail == roots[0]], "= 1")
    if unusable := [edge for edge, (tail, _) in ends if edge in graph.banned or tail in outside]:
        yield _row("unusable", unusable, "= 0")
    for edge in sorted(graph.required):
        yield _row(f"required_{edge}", [edge], "= 1")


def _row(name: str, edges: Iterable[int], bound: str) -> str:
    return f" {name}: {_wrapped(f'+ x{edge}' for edge in edges) or '0 x0'} {bound}"


def _wrapped(terms: Iterable[str]) -> str:
    listed = list(terms)
    return "\n   ".join(
        " ".join(listed[start : start + TERMS_PER_LINE]) for start in range(0, len(listed), TERMS_PER_LINE)
    )
