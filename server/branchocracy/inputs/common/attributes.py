"""Edges that carry a weight or a dict of attributes, as NetworkX's do."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from numbers import Real
from typing import Any

from ...errors import InputError, quoted, warn
from ...graph import Graph
from ...graph.array_like import plain_scalar
from ...weights import split_weight

Triple = tuple[Any, Any, Any]


def is_number(value: object) -> bool:
    return isinstance(value, Real | Decimal) and not isinstance(value, bool)


def with_weights(edges: Sequence[Sequence[Any]], weight: str | None, owner: str = "the graph") -> list[Triple]:
    """Convert edges of the form (source, target, …, weight or attributes) to triples. A missing weight is 1."""
    name = "weight" if weight is None else weight
    attributes = [edge[-1] for edge in edges if isinstance(edge[-1], Mapping)]
    if edges and not any(name in item for item in attributes):
        if weight is not None:
            raise InputError(f"No edge of {owner} has the attribute {quoted(weight)}.")
        warn_of_unused_numbers(attributes, "No edge has the attribute “weight”")
    return [(edge[0], edge[1], edge[-1].get(name, 1) if isinstance(edge[-1], Mapping) else edge[-1]) for edge in edges]


def warn_of_unused_numbers(attributes: Iterable[Mapping[Any, Any]], cause: str) -> None:
    numeric = {name: None for item in attributes for name, value in item.items() if _could_be_weight(value)}
    if numeric:
        likeliest = "weight" if "weight" in numeric else next(iter(numeric))
        warn(
            f"{cause}, so every edge has weight 1. There are numbers in {', '.join(map(quoted, [*numeric][:8]))}. "
            f"To use them as weights, pass weight={likeliest!r}."
        )


def graph_of(triples: Sequence[Triple], nodes: Iterable[Hashable]) -> Graph:
    """Build the graph.

    An error about a weight names the edge by its two nodes, since these inputs have no positions.
    """
    try:
        return Graph.from_triples(triples, nodes)
    except InputError:
        for source, target, weight in triples:
            try:
                split_weight(plain_scalar(weight))
            except InputError as error:
                raise error.at(f"The edge {quoted(source)} → {quoted(target)}") from None
        raise


def _could_be_weight(value: object) -> bool:
    """Graphs that came from a file often hold their numbers as text."""
    if not isinstance(value, str):
        return is_number(plain_scalar(value))
    try:
        split_weight(value)
    except InputError:
        return False
    return True
