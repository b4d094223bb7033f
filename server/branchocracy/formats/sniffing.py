"""Which format a file is in. Its content decides; its name only helps when the content does not."""

import re
from itertools import islice

from ..errors import InputError, LimitError
from .cells.decoding import filled_lines
from .cells.headings import find_ends
from .cells.table import SPACES, Table, split_table
from .format import Format
from .readers.contest import promised_edges, read_contest
from .readers.networkx_list import is_networkx_list, read_networkx_list
from .readers.tables.edge_layout import known_header_position
from .readers.tables.edges import read_edge_table
from .readers.tables.matrix import read_matrix
from .readers.tables.matrix_layout import find_matrix, recognise_matrix
from .readers.text import ARROW, read_text
from .readers.xlsx import read_worksheet
from .reading import Reading
from .source import Source

_HEAD = 64 * 1024


def read_unmarked(text: str, extension: str, file: Source) -> Reading:
    if is_networkx_list(text):
        return read_networkx_list(text, file)
    if _is_arrow_list(text[:_HEAD]):
        return read_text(text, file)
    table = file.table
    if table.separator not in (SPACES, "\t") or known_header_position(table) is not None:
        return read_any_table(table, file)
    promised = promised_edges(table)
    if promised is not None and (promised == len(table.rows) - 1 or _must_be_contest(table, extension)):
        return read_contest(table, file)
    if table.separator == "\t" or recognise_matrix(table):
        reading = read_any_table(table, file)
    else:
        reading = _read_spaced_list(text, table, file)
    if promised and len(table.rows) > 1 and reading.zeros is None:
        reading.notices.append(
            f"Line {table.rows[0].line} was read as an edge. As a contest header it would promise "
            f"{promised:,} edges, and {len(table.rows) - 1:,} follow."
        )
    return reading


def read_any_table(table: Table, file: Source) -> Reading:
    if known_header_position(table) is None and (layout := recognise_matrix(table)):
        return read_matrix(table, layout, file)
    return read_edge_table(table, file)


def _first_lines(head: str) -> list[str]:
    return [content for _, content in islice(filled_lines(head, ("#",)), 50)]


def _has_edge_header(head: str) -> bool:
    return any(find_ends(re.split("[,;|\t ]+", content)) for content in _first_lines(head)[:1])


def _is_arrow_list(head: str) -> bool:
    """Whether most lines, lone names aside, have one arrow before any comma. A matrix may have many dashes."""
    lines = _first_lines(head)
    arrows = [len(ARROW.findall(re.split("[,;|#]", content)[0])) for content in lines]
    others = sum(
        count != 1 and bool(re.search(r"[\s,;|]", content)) for content, count in zip(lines, arrows, strict=True)
    )
    return arrows.count(1) > others and not _has_edge_header(head)


def _must_be_contest(table: Table, extension: str) -> bool:
    """Then a wrong count is an error, not a sign that the first line is an edge."""
    first, *rest = table.rows
    return extension == "in" or (len(first.cells) == 2 and len(rest) > 1 and all(len(row.cells) == 3 for row in rest))


def _read_spaced_list(text: str, table: Table, file: Source) -> Reading:
    """The editor's own syntax if that fits; else a table, which may have a title and more columns."""
    if any(not comment.startswith("#") for _, comment in table.comments):
        return read_edge_table(table, file)
    try:
        return read_text(text, file)
    except LimitError:
        raise
    except InputError as text_error:
        if any(ARROW.fullmatch(cell) for row in table.rows for cell in row.cells[1:2]):
            raise
        try:
            return read_edge_table(table, file)
        except InputError as table_error:
            # The reader that came further understood the file better.
            raise (table_error if (table_error.line or 0) > (text_error.line or 0) else text_error) from None


def _read_tsv(file: Source) -> Reading:
    if is_networkx_list(file.text):
        return read_networkx_list(file.text, file)
    return read_edge_table(split_table(file.text, file.limits, ("\t", SPACES)), file)


XLSX = Format(
    "xlsx",
    "Excel workbook",
    lambda file: read_any_table(read_worksheet(file.data, file.limits), file),
    ("excel", "xlsm"),
    magic=(b"PK\x03\x04",),
    table=lambda file: read_worksheet(file.data, file.limits),
)
TEXT = Format(
    "text", "Edge list in text", lambda file: read_text(file.decoded, file), ("txt", "edges", "edgelist", "edge-list")
)
CONTEST = Format(
    "contest", "Contest input", lambda file: read_contest(split_table(file.text, file.limits, (SPACES,)), file), ("in",)
)
MATRIX = Format(
    "matrix", "Weight matrix", lambda file: read_matrix(file.table, find_matrix(file.table), file), ("adjacency",)
)
TSV = Format("tsv", "Tab- or space-separated edge list", _read_tsv, ("tab",))
CSV = Format(
    "csv",
    "CSV edge list",
    lambda file: (
        read_edge_table(file.table, file)
        if "format" in file.options
        else read_unmarked(file.text, file.extension, file)
    ),
    signs=lambda _: True,
)
