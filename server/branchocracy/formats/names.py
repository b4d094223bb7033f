"""The formats' names, and the other names and file extensions they go by."""

from collections.abc import Collection

from ..errors import InputError, quoted

FORMATS = {
    "document": "Branchocracy document",
    "text": "Edge list in text",
    "csv": "CSV edge list",
    "tsv": "Tab- or space-separated edge list",
    "xlsx": "Excel workbook",
    "matrix": "Weight matrix",
    "contest": "Contest input",
    "graphml": "GraphML",
    "gml": "GML",
    "dot": "Graphviz DOT",
    "pajek": "Pajek",
    "dimacs": "DIMACS",
    "tsplib": "TSPLIB",
    "node-link": "Node-link JSON",
}

_OTHER_NAMES = {
    "document": "json branchocracy",
    "text": "txt edges edgelist edge-list",
    "tsv": "tab",
    "xlsx": "excel xlsm",
    "matrix": "adjacency",
    "contest": "in",
    "graphml": "xml",
    "dot": "gv graphviz",
    "pajek": "net paj",
    "dimacs": "gr col",
    "tsplib": "atsp tsp",
    "node-link": "nodelink d3 networkx",
}
ALIASES = {alias: name for name, aliases in _OTHER_NAMES.items() for alias in aliases.split()}


def normal_spelling(name: str) -> str:
    return name.strip().lower().removeprefix(".").replace("_", "-")


def format_named(name: str) -> str | None:
    spelling = normal_spelling(name)
    return spelling if spelling in FORMATS else ALIASES.get(spelling)


def unknown_format(name: str, known: Collection[str]) -> InputError:
    return InputError(f"The format {quoted(name)} is not one of {', '.join(known)}.")
