"""Edges as a file lists them, turned into directed edges."""

from collections.abc import Collection

from ...document import Edge
from ...limits import Limits
from ..notes import Notes


def directed(edges: list[Edge], undirected: Collection[int], guess: str, notes: Notes, limits: Limits) -> list[Edge]:
    """`undirected` has the positions of the edges that go both ways, whatever the option `direction` says."""
    direction = notes.choose("direction", guess)
    if direction == "both":
        undirected = {position for position, edge in enumerate(edges) if edge.source != edge.target}
    if not undirected and direction != "reversed":
        return edges
    limits.check("edges", len(edges) + len(undirected))
    if undirected:
        notes.note(f"Each undirected edge became two opposite edges ({len(undirected):,} in all).")
    result: list[Edge] = []
    for position, edge in enumerate(edges):
        if position in undirected or direction != "reversed":
            result.append(edge)
        if position in undirected or direction == "reversed":
            result.append(Edge(edge.target, edge.source, edge.weight, edge.state))
    return result
