"""CSV and TSV: the fallback when no other format matches, provided that the whole file looks like an edge list."""

from ....errors import InputError, LimitError
from ...builders.weight_choice import look_like_ids
from ...cells.numerals import DecimalHint, is_whole_number
from ...cells.separators import SPACES
from ...cells.table import Table, split_table
from ...format import Format
from ...input_file import InputFile
from ...reading import Reading
from ..contest import doubt_possible_header
from ..networkx_list import is_networkx_list, read_networkx_list
from ..text import ARROW, parse_text
from .edges import EdgeTable
from .matrix import doubt_small_matrix, read_matrix
from .matrix_layout import recognise_matrix
from .plausibility import check_names


def read_any_table(file: InputFile) -> Reading:
    """Read a matrix or an edge list from the cells of another format, such as a workbook."""
    layout = recognise_matrix(file)
    return read_matrix(file.table, layout, file) if layout else _read_edges(file.table, file)


def _read_edges(table: Table, file: InputFile) -> Reading:
    edges = EdgeTable(table, file)
    if edges.needs_checks:
        doubt_small_matrix(table, edges.notes)
        doubt_possible_header(table, edges.notes)
    return edges.read() if table.separator != SPACES else _read_spaced(edges, file)


def _read_spaced(edges: EdgeTable, file: InputFile) -> Reading:
    """Use the editor's own syntax if it matches. Otherwise read a table, which may have a title and more columns."""
    table = edges.table
    is_plain = (
        (edges.needs_checks or edges.kind == "directed")
        and not edges.sections.header
        and edges.ends == (0, 1)
        and "." not in table.rows[0].cells[0]
    )
    if (
        not is_plain
        or look_like_ids(table.rows.sample.column(2))
        or any(not comment.startswith("#") for _, comment in table.comments)
    ):
        return edges.read()
    try:
        builder, weights = parse_text(file.text, file)
    except LimitError:
        raise
    except InputError as text_error:
        if any(map(ARROW.fullmatch, table.rows.column(1))):
            raise
        try:
            return edges.read()
        except InputError as table_error:
            # Report the error of the reader that got further, since it understood the file better.
            raise (table_error if (table_error.line or 0) > (text_error.line or 0) else text_error) from None
    check_names(builder)
    file.roles["weight"] = 2 if any(weights) else None
    builder.notes.doubts += edges.notes.doubts
    builder.notes.notices += [doubt["message"] for doubt in edges.notes.doubts]
    builder.notes.offers |= edges.notes.offers
    if counts := [row for row in edges.sections.title if is_whole_number(row.cells[0])]:
        line, (count, *_) = counts[0]
        message = (
            f"Line {line} ({count}) was read as a node. It may be the number of nodes or edges, but it does not match "
            "the lines below it."
        )
        builder.notes.doubt(message, line)
    return builder.finish("text", weights, DecimalHint.NO_GUESS)


def _read_list(file: InputFile) -> Reading:
    if not file.data.startswith(b"PK") and is_networkx_list(file):
        return read_networkx_list(file)
    return _read_edges(file.table, file)


def _read_tsv(file: InputFile) -> Reading:
    if is_networkx_list(file):
        return read_networkx_list(file)
    return _read_edges(split_table(file.text, file.limits, ("\t", SPACES)), file)


def _has_rows_of_cells(file: InputFile) -> bool:
    return is_networkx_list(file) or max(file.table.rows.widths, default=0) > 1


TSV = Format("tsv", "Tab- or space-separated edge list", _read_tsv, aliases=("tab",))
CSV = Format("csv", "CSV edge list", _read_list, heuristic=_has_rows_of_cells)
