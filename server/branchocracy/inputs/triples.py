"""Any iterable of (source, target, weight)."""

from collections.abc import Iterable
from typing import Any

from ..graph import Graph
from .kind import Asked, Kind, Taken


def take_triples(edges: Iterable[Any], asked: Asked) -> Taken:
    return Taken(Graph.from_triples(edges, asked.nodes))


TRIPLES = Kind(lambda given: isinstance(given, Iterable) and not isinstance(given, str | bytes), take_triples)
