"""Our own document."""

from dataclasses import replace

from ..document import Document
from ..graph import Graph
from .kind import Asked, Kind, Taken


def take_document(document: Document, asked: Asked) -> Taken:
    graph = Graph.from_document(document)
    known = set(graph.names)
    return Taken(replace(graph, names=graph.names + [node for node in dict.fromkeys(asked.nodes) if node not in known]))


DOCUMENT = Kind(lambda given: isinstance(given, Document), take_document)
