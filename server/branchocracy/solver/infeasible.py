"""Why a problem has no solution: a message, the nodes involved, and a similar problem that has a solution."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..graph import Graph
from .expansion import expand
from .forest import Forest

MAX_NAMES_SHOWN = 6


@dataclass
class Infeasible(Exception):
    """`suggestion` holds problem options to change, with nodes by name."""

    reason: str
    witness: list[int]
    groups: list[list[int]] = field(default_factory=list)
    suggestion: dict[str, Any] | None = None


def check_required_edges(graph: Graph, roots: list[int]) -> None:
    """The required edges must form a branching that enters no root."""
    entering: dict[int, int] = {}
    closed = set(roots)
    for edge in sorted(graph.required):
        head = graph.heads[edge]
        if head in closed:
            raise Infeasible(f"The required edge {graph.arrow(edge)} enters a root.", [head])
        if head in entering:
            both = f"{graph.arrow(entering[head])} and {graph.arrow(edge)}"
            raise Infeasible(f"The required edges {both} enter the same node.", [head])
        entering[head] = edge
    walk_of: dict[int, int] = {}
    for start in entering:
        node, walk = start, []
        while node in entering and node not in walk_of:
            walk_of[node] = start
            walk.append(node)
            node = graph.tails[entering[node]]
        if walk_of.get(node) == start:
            circuit = sorted(walk[walk.index(node) :])
            raise Infeasible(
                f"The required edges form a circuit (a cycle) through {_listing(graph, circuit)}.", circuit
            )


def required_out_of_reach(graph: Graph, edge: int) -> Infeasible:
    reason = f"The required edge {graph.arrow(edge)} starts at a node that no root can reach."
    return Infeasible(reason, [graph.tails[edge]])


def out_of_reach(graph: Graph, forest: Forest, roots: list[int], unentered: list[int]) -> Infeasible:
    """The error for prescribed roots, when the sets `unentered` contain no root and no edge enters them."""
    taken = {graph.heads[edge] for edge in graph.required}
    rivals = {edge for edge, head in enumerate(graph.heads) if head in taken} - graph.required
    lost = graph.unreached_from(roots, rivals)
    source = f"the root{'s' * (len(roots) > 1)} {_listing(graph, roots)}"
    reason = f"{_count(len(lost), 'node')} cannot be reached from {source}{_because(graph)}: {_listing(graph, lost)}."
    groups = sorted(forest.nodes_in(top) for top in unentered)
    return Infeasible(reason, lost, groups, None if graph.required else {"reachable": True})


def no_common_root(graph: Graph, forest: Forest) -> Infeasible:
    groups = sorted(forest.nodes_in(top) for top in forest.unentered())
    reason = (
        f"No single node reaches all the others{_because(graph)}. "
        f"No edge enters {_groups(graph, groups)} from outside, so each of these needs its own root."
    )
    suggestion = {"roots": [graph.names[_root_of_largest_tree(graph, forest)]], "reachable": True}
    return Infeasible(reason, _flat(groups), groups, None if graph.required else suggestion)


def wrong_size(graph: Graph, forest: Forest, size: int, largest: int) -> Infeasible:
    if size < len(graph.required):
        minimum = len(graph.required)
        reason = f"No branching has {_count(size, 'edge')} and every required edge: the minimum is {minimum}."
        return Infeasible(reason, sorted(graph.heads[edge] for edge in graph.required), [], {"size": minimum})
    groups = sorted(forest.nodes_in(top) for top in forest.unentered())
    reason = f"No branching has {_count(size, 'edge')}{_because(graph)}: the maximum is {largest}."
    return Infeasible(reason, _flat(groups), groups, {"size": largest})


def wrong_child_count(graph: Graph, forest: Forest, root: int, children: list[int]) -> Infeasible:
    """`children` are the sets that only the root enters."""
    groups = sorted(forest.nodes_in(child) for child in children)
    if groups:
        reason = f"Only edges from the root {graph.names[root]} enter {_groups(graph, groups)}{_because(graph)}, "
        reason += f"so the root needs {len(groups)} children, not one."
    else:
        reason = f"No usable edge leaves the root {graph.names[root]}, so it cannot have one child."
    return Infeasible(reason, _flat(groups) or [root], groups, {"single_child": False})


def _root_of_largest_tree(graph: Graph, forest: Forest) -> int:
    expansion = expand(forest, graph.heads, map(forest.natural_root, forest.unentered()))
    children: list[list[int]] = [[] for _ in graph.names]
    for edge in expansion.edges:
        children[graph.tails[edge]].append(graph.heads[edge])
    below = [(root, root) for root in expansion.roots]
    for root, node in below:
        below.extend((root, child) for child in children[node])
    return Counter(root for root, _ in below).most_common(1)[0][0]


def _because(graph: Graph) -> str:
    return " with these banned and required edges" if graph.banned or graph.required else ""


def _count(amount: int, noun: str) -> str:
    return f"{amount} {noun}{'s' * (amount != 1)}"


def _flat(groups: Iterable[list[int]]) -> list[int]:
    return sorted(node for group in groups for node in group)


def _joined(words: list[str], total: int) -> str:
    if total > len(words):
        words = [*words, f"{total - len(words)} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def _listing(graph: Graph, nodes: Sequence[int]) -> str:
    return _joined([str(graph.names[node]) for node in nodes[:MAX_NAMES_SHOWN]], len(nodes))


def _groups(graph: Graph, groups: list[list[int]]) -> str:
    shown = [(_listing(graph, group), len(group)) for group in groups[:MAX_NAMES_SHOWN]]
    return _joined([f"the group {{{names}}}" if size > 1 else names for names, size in shown], len(groups))
