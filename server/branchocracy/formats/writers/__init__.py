"""The formats that a document can be saved in."""

from collections.abc import Callable
from typing import NamedTuple

from ...document import Document
from ...errors import InputError, quoted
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
_ALIASES = {"document": "json", "branchocracy": "json", "gv": "dot", "graphviz": "dot", "xml": "graphml"}


def write(document: Document, format: str) -> str:
    """The text of a file, to be saved as UTF-8, that `read_bytes` turns into the same graph."""
    spelling = format.strip().lower().removeprefix(".")
    writer = WRITERS.get(_ALIASES.get(spelling, spelling))
    if writer is None:
        raise InputError(f"The format {quoted(format)} is not one of {', '.join(WRITERS)}.")
    return writer.write(document)
