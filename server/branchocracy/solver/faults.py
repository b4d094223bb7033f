"""Why a set of edges is not a solution of a problem."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..graph import Graph
from ..problem import Problem

MAX_NAMES_SHOWN = 6


class Violation(NamedTuple):
    """One broken rule, with the numbers of the nodes and edges that show it."""

    kind: str
    message: str
    nodes: Sequence[int] = ()
    edges: Sequence[int] = ()


def find_violations(graph: Graph, problem: Problem, picked: list[int]) -> list[Violation]:
    """Empty exactly if `picked` is a solution."""
    roots = graph.numbers_of(problem.roots)
    entering: defaultdict[int, list[int]] = defaultdict(list)
    for edge in picked:
        entering[graph.heads[edge]].append(edge)
    return [
        *_entries(graph, set(roots), dict(entering)),
        *_circuits(graph, picked),
        *(_reach(graph, problem, roots, picked) if roots else ()),
        *_counts(graph, problem, roots, picked),
        *_states(graph, set(picked)),
    ]


def _entries(graph: Graph, roots: set[int], entering: dict[int, list[int]]) -> Iterator[Violation]:
    for node, edges in sorted(entering.items()):
        name, arrows = graph.names[node], _arrows(graph, edges)
        if node in roots:
            yield Violation(
                "into-root", f"The root {name} is entered by {arrows}. No edge may enter a root.", [node], edges
            )
        elif len(edges) > 1:
            times = "twice" if len(edges) == 2 else f"{len(edges)} times"
            message = f"Node {name} is entered {times}, by {arrows}. Only one edge may enter a node."
            yield Violation("entered-twice", message, [node], edges)


def _circuits(graph: Graph, picked: list[int]) -> Iterator[Violation]:
    """Circuits that share no node: at least one, if there is any."""
    entering_edge = {graph.heads[edge]: edge for edge in _on_or_below_circuits(graph, picked)}
    walk_of: dict[int, int] = {}
    for start in sorted(entering_edge):
        node, walked = start, []
        while node not in walk_of:
            walk_of[node] = start
            walked.append(node)
            node = graph.tails[entering_edge[node]]
        if node in walked:
            nodes = [node, *reversed(walked[walked.index(node) + 1 :])]
            shown = graph.names_of(nodes[:MAX_NAMES_SHOWN]) + ["…"] * (len(nodes) > MAX_NAMES_SHOWN)
            path = " → ".join(map(str, [*shown, graph.names[node]]))
            edges = sorted(entering_edge[member] for member in nodes)
            yield Violation("circuit", f"{path} is a circuit (a cycle). A solution must not have one.", nodes, edges)


def _on_or_below_circuits(graph: Graph, picked: list[int]) -> list[int]:
    """The edges that remain after repeatedly removing the edges out of nodes that no edge enters."""
    entries = [0] * len(graph.names)
    leaving = defaultdict(list)
    for edge in picked:
        entries[graph.heads[edge]] += 1
        leaving[graph.tails[edge]].append(graph.heads[edge])
    unentered = [node for node, count in enumerate(entries) if not count]
    for node in unentered:
        for head in leaving[node]:
            entries[head] -= 1
            if not entries[head]:
                unentered.append(head)
    return [edge for edge in picked if entries[graph.tails[edge]]]


def _reach(graph: Graph, problem: Problem, roots: list[int], picked: list[int]) -> Iterator[Violation]:
    outside = set(graph.unreached_from(roots) if problem.reachable else ())
    only_picked = replace(graph, banned=frozenset(range(len(graph.tails))).difference(picked))
    origin = f"the root {graph.names[roots[0]]}" if len(roots) == 1 else "a root"
    if unreached := [node for node in only_picked.unreached_from(roots) if node not in outside]:
        subject = (
            f"Node {_names(graph, unreached)} is" if len(unreached) == 1 else f"Nodes {_names(graph, unreached)} are"
        )
        yield Violation("unreached", f"{subject} not reached from {origin}.", unreached)
    if out_of_reach := [edge for edge in picked if graph.tails[edge] in outside]:
        arrows = _arrows(graph, out_of_reach)
        message = f"A solution cannot use {arrows}. Each edge must start at a node that {origin} can reach."
        yield Violation("out-of-reach", message, edges=out_of_reach)


def _counts(graph: Graph, problem: Problem, roots: list[int], picked: list[int]) -> Iterator[Violation]:
    if problem.size not in (None, len(picked)):
        yield Violation("size", f"The number of edges must be {problem.size}, but it is {len(picked)}.")
    if problem.spans and not roots:
        unentered = sorted(set(range(len(graph.names))).difference(graph.heads[edge] for edge in picked))
        if len(unentered) > 1:
            message = f"No edge enters nodes {_names(graph, unentered)}. An arborescence has only one root."
            yield Violation("several-roots", message, unentered)
    if problem.single_child:
        children = [edge for edge in picked if graph.tails[edge] == roots[0]]
        if len(children) != 1:
            message = f"The root {graph.names[roots[0]]} must have one child, but it has {len(children)}."
            yield Violation("children", message, roots, children)


def _states(graph: Graph, picked: set[int]) -> Iterator[Violation]:
    if banned := sorted(graph.banned & picked):
        yield Violation(
            "banned", f"A solution must not use banned edges. Remove {_arrows(graph, banned)}.", edges=banned
        )
    if missing := sorted(graph.required - picked):
        yield Violation(
            "required", f"A solution must use every required edge. Add {_arrows(graph, missing)}.", edges=missing
        )


def _names(graph: Graph, nodes: list[int]) -> str:
    return _listing(list(map(str, graph.names_of(nodes[:MAX_NAMES_SHOWN]))), len(nodes))


def _arrows(graph: Graph, edges: list[int]) -> str:
    return _listing(list(map(graph.arrow, edges[:MAX_NAMES_SHOWN])), len(edges))


def _listing(first: list[str], count: int) -> str:
    *words, last = first if count == len(first) else [*first, f"{count - len(first):,} more"]
    return f"{', '.join(words)} and {last}" if words else last
