"""The formats that a document can be saved in."""

from collections.abc import Callable
from typing import NamedTuple

from ...document import Document
from ...errors import InputError, quoted
from .csv import write_csv
from .dot import write_dot
from .graphml import write_graphml
from .json import write_json
from .newick import write_newick


class Writer(NamedTuple):
    write: Callable[[Document], str]
    extension: str
    media_type: str
    only_trees: bool = False


WRITERS = {
    "json": Writer(write_json, ".json", "application/json"),
    "csv": Writer(write_csv, ".csv", "text/csv"),
    "dot": Writer(write_dot, ".dot", "text/vnd.graphviz"),
    "graphml": Writer(write_graphml, ".graphml", "application/graphml+xml"),
    "newick": Writer(write_newick, ".nwk", "text/x-nh", only_trees=True),
}
_ALIASES = {
    "document": "json",
    "branchocracy": "json",
    "gv": "dot",
    "graphviz": "dot",
    "xml": "graphml",
    "nwk": "newick",
}


def write(document: Document, format: str) -> str:
    """The text of a file, to be saved as UTF-8. Except for Newick, `read_bytes` turns it into the same graph."""
    return writer_named(format).write(document)


def writer_named(format: str) -> Writer:
    spelling = format.strip().lower().removeprefix(".")
    writer = WRITERS.get(_ALIASES.get(spelling, spelling))
    if writer is None:
        raise InputError(f"The format {quoted(format)} cannot be written; use {', '.join(WRITERS)}.")
    return writer
