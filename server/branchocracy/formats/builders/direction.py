"""Edges as a file lists them, turned into directed edges."""

from collections.abc import Collection, Sequence
from math import isqrt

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


def doubt_one_way_pairs(
    sources: Sequence[str], targets: Sequence[str], undirected: Collection[int], notes: Notes
) -> None:
    """Raise a doubt if every pair of nodes is listed once. Such a list usually holds distances, which go both ways."""
    size = (1 + isqrt(1 + 8 * len(sources))) // 2
    heading = notes.offers["weight"]["value"] if "weight" in notes.offers else None
    minimum = 3 if heading and "dist" in heading.lower() else 4
    if undirected or size < minimum or size * (size - 1) != 2 * len(sources) or len({*sources, *targets}) != size:
        return
    pairs = {(one, other) if one < other else (other, one) for one, other in zip(sources, targets, strict=True)}
    if len(pairs) == len(sources) and all(one != other for one, other in pairs):
        message = (
            "Every pair of nodes is listed only once, as in a table of distances. Each edge was read in one "
            "direction only, but both directions may be meant."
        )
        notes.doubt(message, None, "direction", "both")
