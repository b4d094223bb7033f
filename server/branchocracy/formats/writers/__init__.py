"""The formats that a document can be saved in."""

from collections.abc import Callable
from typing import NamedTuple

from ...document import Document
from ..names import format_named, unknown_format
from .csv import write_csv
from .dot import write_dot
from .graphml import write_graphml
from .json import write_json


class Writer(NamedTuple):
    write: Callable[[Document], str]
    extension: str
    media_type: str


WRITERS = {
    "json": Writer(write_json, ".json", "application/json"),
    "csv": Writer(write_csv, ".csv", "text/csv"),
    "dot": Writer(write_dot, ".dot", "text/vnd.graphviz"),
    "graphml": Writer(write_graphml, ".graphml", "application/graphml+xml"),
}


def write(document: Document, format: str) -> str:
    """The text of a file, to be saved as UTF-8, that `read_bytes` turns into the same graph."""
    name = format_named(format)
    writer = WRITERS.get("json" if name == "document" else name or "")
    if writer is None:
        raise unknown_format(format, WRITERS)
    return writer.write(document)
