"""A table of Polars, Arrow or a similar library: a matrix if a column names the other columns, and otherwise edges."""

import re
from typing import Any

from ..errors import InputError
from .adapter import Adapter, ConvertedInput, InputOptions
from .common.attributes import is_number
from .common.containers import Table
from .common.matrix import cells_of, convert_cells, is_square_of_numbers, looks_like_matrix
from .common.table import convert_columns, named_ends

# What Arrow calls the row labels of a pandas DataFrame.
_SAVED_INDEX = "__index_level_0__"
_DEFAULT_HEADING = re.compile(r"(column_|field_|f)?[0-9]+")


def convert_table(table: Table, options: InputOptions) -> ConvertedInput:
    columns = dict(zip(table.headings, table.columns, strict=True))
    index = columns.pop(_SAVED_INDEX, None)
    if not columns:
        return convert_cells([], options.nodes, options)
    if index and all(isinstance(label, str) for label in index) and _is_matrix("", index, columns, options):
        return _convert_matrix("", index, columns, options)
    (first, labels), *others = columns.items()
    if _is_matrix(first, labels, dict(others), options):
        return _convert_matrix(first, labels, dict(others), options)
    if options.weight is None and len(labels) == len(columns):
        _check_not_matrix(columns)
    return convert_columns(columns, range(len(labels)), options)


def _is_matrix(heading: str, labels: list[Any], columns: dict[str, list[Any]], options: InputOptions) -> bool:
    """Whether `labels` name the rows of a matrix. A pivot table may lack some rows or columns."""
    if not columns or options.weight is not None or heading.isdigit():
        return False
    texts = set(map(str, labels))
    if texts != columns.keys() or len(labels) != len(columns):
        has_node_headings = not texts.isdisjoint(columns) or all(map(str.isdigit, columns))
        if not has_node_headings or named_ends([heading, *columns]):
            return False
    return all(cell is None or is_number(cell) or type(cell) is bool for cells in columns.values() for cell in cells)


def _convert_matrix(
    heading: str, rows: list[Any], columns: dict[str, list[Any]], options: InputOptions
) -> ConvertedInput:
    by_text = {str(label): label for label in rows}
    if len(by_text) < len(rows) or None in rows:
        raise InputError("This table is a matrix, so each row needs a name, and no two rows may have the same name.")
    # Headings are always text, even if the nodes are numbers.
    are_numbered = all(type(label) is int for label in rows)
    across = [by_text.get(text, int(text) if are_numbered and text.isdecimal() else text) for text in columns]
    if named_ends([heading, "source"]) == (1, 0):
        cells = cells_of(columns.values(), across, rows)
    else:
        cells = cells_of(zip(*columns.values(), strict=True), rows, across)
    return convert_cells(cells, [*rows, *across, *options.nodes], options)


def _check_not_matrix(columns: dict[str, list[Any]]) -> None:
    rows = list(zip(*columns.values(), strict=True))
    if is_square_of_numbers(rows) and (
        all(map(_DEFAULT_HEADING.fullmatch, columns)) or (not named_ends(columns) and looks_like_matrix(rows))
    ):
        raise InputError(
            "This square table could be a matrix or a list of edges. If it is a matrix, pass numpy.asarray(table). "
            "If each row is an edge, name the columns “source”, “target” and “weight”."
        )


DATA_FRAME = Adapter(lambda given: isinstance(given, Table), convert_table, ("weight", "zeros"))
