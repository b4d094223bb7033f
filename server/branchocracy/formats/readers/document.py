"""Our own JSON document."""

from typing import Any

from ...document import Document, Edge
from ..reading import Options, Reading
from ..wording import listed


def is_document(data: Any) -> bool:
    """NetworkX has a "graph" too, but keeps its nodes and edges beside it."""
    if not isinstance(data, dict) or data.keys() & {"links", "edges"}:
        return False
    graph = data.get("graph")
    is_foreign = isinstance(graph, dict) and graph.keys() & {"links", "directed"}
    return "version" in data or ("graph" in data and not is_foreign)


def read_document(data: Any, options: Options) -> Reading:
    reading = Reading(Document.from_json(data, options.limits))
    unweighted = [edge for edge in data["graph"].get("edges") or [] if "weight" not in edge]
    if unused := sorted({key for edge in unweighted for key in edge}.difference(Edge._fields)):
        reading.notices.append(f"Edges with no “weight” weigh 1; their {listed(unused)} was not used.")
    return reading
