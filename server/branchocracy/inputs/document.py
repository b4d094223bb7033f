"""Our own document: a `Document`, its JSON as a dict, or a reading that holds one."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from ..document import Document
from ..graph import Graph
from .adapter import Adapter, ConvertedInput, InputOptions

_FIELDS = {"version", "title", "note", "note_for", "graph", "problem", "color_by", "cluster_weight"}


def convert_document(given: Any, options: InputOptions) -> ConvertedInput:
    document = getattr(given, "document", given)
    if not isinstance(document, Document):
        document = Document.from_json(document)
    graph = Graph.from_document(document)
    known = set(graph.names) if options.nodes else set()
    added = [node for node in dict.fromkeys(options.nodes) if node not in known]
    return ConvertedInput(replace(graph, names=[*graph.names, *added]), document.problem)


def _is_document(given: Any) -> bool:
    top = getattr(given, "document", given)
    if isinstance(top, Document):
        return True
    if not isinstance(top, dict) or top.keys().isdisjoint(("graph", "version", "problem")):
        return False
    graph = top.get("graph")
    has_lists = isinstance(graph, dict) and any(
        isinstance(graph.get(key, 0), list | None) for key in ("nodes", "edges")
    )
    # A dict of neighbours may have a node that is called "graph".
    could_be_neighbours = all(isinstance(value, Collection) and not isinstance(value, str) for value in top.values())
    return has_lists or top.keys() <= _FIELDS or not could_be_neighbours


DOCUMENT = Adapter(_is_document, convert_document)
