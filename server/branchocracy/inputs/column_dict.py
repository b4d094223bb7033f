"""A table of edges as a dict of columns, which is also what a DataFrame's `to_dict` gives."""

from collections.abc import Collection, Mapping, Set
from typing import Any

from ..errors import InputError
from ..graph.array_like import plain_scalar
from .adapter import Adapter, ConvertedInput, InputOptions
from .common.table import convert_columns, named_ends


def convert_column_dict(given: Mapping[str, Any], options: InputOptions) -> ConvertedInput:
    if len(set(map(len, given.values()))) > 1:
        raise InputError("The columns of this table of edges differ in length. Each needs one entry for each edge.")
    first = next(iter(given.values()))
    labels = list(first) if isinstance(first, Mapping) else range(len(first))
    columns = {
        heading: list(map(plain_scalar, map(cells.get, labels) if isinstance(cells, Mapping) else cells))
        for heading, cells in given.items()
    }
    return convert_columns(columns, labels, options)


def _is_column_dict(given: Any) -> bool:
    """An adjacency dict may have nodes called "u" and "v" too, but then some key also appears as a successor."""
    if not isinstance(given, Mapping) or not all(isinstance(heading, str) for heading in given):
        return False
    columns = list(given.values())
    if not all(isinstance(cells, Collection) and not isinstance(cells, str | Set) for cells in columns):
        return False
    has_sink = 0 in (lengths := set(map(len, columns))) and len(lengths) > 1
    if has_sink or not named_ends(given):
        return False
    if any(isinstance(cells, Mapping) for cells in columns):
        # In a table, the inner keys are row numbers and the inner values are not attribute dicts.
        return all(_is_numbered(cells, columns[0]) for cells in columns)
    successors = (cell[0] if isinstance(cell, tuple | list) and cell else cell for cells in columns for cell in cells)
    return not any(isinstance(node, str) and node in given for node in successors)


def _is_numbered(cells: Any, first: Any) -> bool:
    has_same_rows = isinstance(cells, Mapping) and isinstance(first, Mapping) and cells.keys() == first.keys()
    return has_same_rows and all(type(row) is int and not isinstance(cell, Mapping) for row, cell in cells.items())


COLUMN_DICT = Adapter(_is_column_dict, convert_column_dict, ("weight",))
