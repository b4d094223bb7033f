"""From bytes to the right reader."""

from collections.abc import Callable

from ..document import parse_json
from ..errors import InputError, quoted
from ..limits import LOCAL, Limits
from .cells.decoding import decode, without_fence
from .cells.table import SPACES, Table, split_table
from .names import FORMATS, format_named, normal_spelling, unknown_format
from .readers.contest import read_contest
from .readers.dimacs import read_dimacs
from .readers.document import is_document, read_document
from .readers.dot.reader import read_dot
from .readers.gml import read_gml
from .readers.graphml import read_graphml
from .readers.networkx_list import is_networkx_list, read_networkx_list
from .readers.node_link import read_node_link
from .readers.pajek import read_pajek
from .readers.tables.edges import read_edge_table
from .readers.tables.matrix import read_matrix
from .readers.tables.matrix_layout import find_matrix
from .readers.text import read_text
from .readers.tsplib import read_tsplib
from .readers.xlsx import is_zip, read_worksheet
from .reading import Options, Reading
from .sniffing import JSON, marked_format, read_any_table, read_unmarked


def _read_either_json(text: str, options: Options) -> Reading:
    data = parse_json(text, options.limits)
    return (read_document if is_document(data) else read_node_link)(data, options)


def _read_tsv(text: str, options: Options) -> Reading:
    if is_networkx_list(text):
        return read_networkx_list(text, options)
    return read_edge_table(split_table(text, options.limits, ("\t", SPACES)), options)


def _read_as_matrix(table: Table, options: Options) -> Reading:
    return read_matrix(table, find_matrix(table), options)


_TEXT_READERS: dict[str, Callable[[str, Options], Reading]] = {
    JSON: _read_either_json,
    "document": lambda text, options: read_document(parse_json(text, options.limits), options),
    "node-link": lambda text, options: read_node_link(parse_json(text, options.limits), options),
    "csv": lambda text, options: read_edge_table(split_table(text, options.limits), options),
    "tsv": _read_tsv,
    "matrix": lambda text, options: _read_as_matrix(split_table(text, options.limits), options),
    "contest": lambda text, options: read_contest(split_table(text, options.limits, (SPACES,)), options),
    "graphml": read_graphml,
    "gml": read_gml,
    "dot": read_dot,
    "pajek": read_pajek,
    "dimacs": read_dimacs,
    "tsplib": read_tsplib,
}


def read_bytes(
    data: bytes,
    *,
    name: str | None = None,
    format: str | None = None,
    weight: str | None = None,
    encoding: str | None = None,
    zeros: str | None = None,
    limits: Limits = LOCAL,
) -> Reading:
    """Read a graph file. Whatever is not given is worked out, and each guess becomes a notice.

    `weight` names the column or attribute with the weights; `zeros` says whether a matrix's zeros are "edges" or
    "absent". Every failure is an InputError.

    >>> read_bytes(b"from;to;km\\na;b;1,5").document.edges
    [Edge(source='a', target='b', weight='1.5', state=None)]
    """
    limits.check("body_bytes", len(data))
    if zeros and zeros not in ("edges", "absent"):
        raise InputError(f"Zeros are read as “edges” or “absent”, not {quoted(zeros)}.")
    chosen = _chosen_format(format) if format else None
    options = Options(weight or None, zeros or None, limits)
    notices: list[str] = []
    if chosen == "xlsx" or is_zip(data):
        reading = _read_workbook(data, chosen, options)
    else:
        extension = name.rpartition(".")[2].lower() if name and "." in name else ""
        text = decode(data, encoding, notices)
        if chosen == "text":
            reading = read_text(text, options)
        else:
            reading = _read_decoded(without_fence(text, notices), chosen, extension, options)
    if chosen is None and reading.format != "document":
        notices.insert(0, f"The format was recognised as: {FORMATS[reading.format]}.")
    if weight and reading.weight is None:
        reading.notices.append(
            f"This format has only one weight for each edge, so {quoted(weight)} was not looked for."
        )
    reading.notices[:0] = notices
    return reading


def _chosen_format(format: str) -> str:
    chosen = JSON if normal_spelling(format) == JSON else format_named(format)
    if chosen is None:
        raise unknown_format(format, FORMATS)
    return chosen


def _read_workbook(data: bytes, chosen: str | None, options: Options) -> Reading:
    read = {None: read_any_table, "xlsx": read_any_table, "matrix": _read_as_matrix, "csv": read_edge_table}.get(chosen)
    if read is None:
        raise InputError("This is a zip archive, such as an Excel workbook. Choose the format xlsx.")
    return read(read_worksheet(data, options.limits), options)


def _read_decoded(text: str, chosen: str | None, extension: str, options: Options) -> Reading:
    if not text.strip():
        raise InputError("The file is empty.")
    format = chosen or marked_format(text, extension)
    return _TEXT_READERS[format](text, options) if format else read_unmarked(text, extension, options)
