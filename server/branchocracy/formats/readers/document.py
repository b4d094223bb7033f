"""Our own JSON document."""

from typing import Any

from ...appearance import COLORS, is_css_color
from ...document import Document, Edge
from ...errors import quoted
from ..builders.direction import directed
from ..format import Format, starts_as_json
from ..input_file import InputFile
from ..messages import listed
from ..notes import Notes
from ..reading import Reading


def is_document(data: Any) -> bool:
    """NetworkX's JSON has a "graph" key too, but its nodes and edges are at the top level."""
    if not isinstance(data, dict) or data.keys() & {"links", "edges"}:
        return False
    return "version" in data or ("graph" in data and "adjacency" not in data and not _is_foreign(data["graph"]))


def _is_foreign(graph: Any) -> bool:
    """Whether this is the JSON Graph Format, which has the same structure but fields that a document lacks."""
    if not isinstance(graph, dict):
        return False
    if graph.keys() & {"links", "directed", "hyperedges"} or isinstance(graph.get("nodes"), dict):
        return True
    edges = graph["edges"] if isinstance(graph.get("edges"), list) else []
    return any(isinstance(edge, dict) and ("directed" in edge or "undirected" in edge) for edge in edges)


def read_document(file: InputFile) -> Reading:
    document, notes = Document.from_json(file.json, file.limits), Notes(file.options)
    edges = directed(document.edges, (), "as-written", notes, file.limits)
    if edges is not document.edges:
        document.edges, document.appearance = edges, document.appearance.for_edges(())
    for position, node in enumerate(file.json["graph"].get("nodes") or []):
        if isinstance(node, dict) and is_css_color(color := node.get("color")):
            notes.note(
                f"graph.nodes[{position}]: The color {quoted(color)} is not shown; use one of {', '.join(COLORS)}."
            )
            break
    unweighted = [edge for edge in file.json["graph"].get("edges") or [] if "weight" not in edge]
    if unused := sorted({key for edge in unweighted for key in edge}.difference(Edge._fields, ("bend", "label_at"))):
        message = f"Edges with no “weight” were given weight 1; their {listed(unused)} was not used."
        notes.doubt(message, None, "format", "node-link")
    return Reading.of(document, "document", notes)


DOCUMENT = Format(
    "document",
    "Branchocracy document",
    read_document,
    aliases=("json", "branchocracy"),
    signature=lambda file: starts_as_json(file) and is_document(file.json),
)
