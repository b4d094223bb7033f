"""Replaces other libraries' containers by lists and dicts, which the adapters know."""

from collections.abc import Mapping, Sized
from importlib import import_module
from typing import Any, NamedTuple

from ...errors import InputError, type_name, warn
from ...graph.array_like import is_array, is_series, iterates_as_values, plain_list, plain_scalar
from ..adapter import InputOptions, is_instance

_MAX_EDGE_LENGTH = 3
_ADVICE_FOR_ARRAYS = (
    "For a matrix, pass zeros='edges' or zeros='absent'. For columns of sources, targets and weights, pass "
    "zip(*arrays). For edges, pass iter(arrays)."
)


class Table(NamedTuple):
    """The headings and the columns of a data frame that has no labels on its rows."""

    headings: list[str]
    columns: list[list[Any]]


def unwrapped(given: Any, options: InputOptions) -> Any:
    """The same data in a form that an adapter can recognise. Other objects are returned as they are."""
    if isinstance(given, list | tuple):
        return _unwrapped_rows(given, options)
    if isinstance(given, dict):
        return _unwrapped_values(given)
    if (
        isinstance(given, Mapping)
        or is_instance(given, "pandas", "DataFrame")
        or is_instance(given, "pandas", "Series")
    ):
        return given
    if is_series(given):
        return _unwrapped_series(given, options)
    if table := _as_table(given):
        return table
    if hasattr(type(given), "__arrow_c_stream__"):
        return _as_table(_arrow_table(given))
    return given


def _unwrapped_rows(rows: Any, options: InputOptions) -> Any:
    """Only the first row decides, because there may be millions."""
    first = plain_scalar(rows[0]) if rows else None
    if type(first) is tuple and len(first) != len(rows):
        return rows
    if not isinstance(first, Sized) or getattr(first, "ndim", 1) != 1:
        return rows
    is_small = 1 < len(rows) <= _MAX_EDGE_LENGTH and len(first) <= _MAX_EDGE_LENGTH
    if is_small and options.zeros is None and all(map(is_array, rows)):
        found = f"These {len(rows)} arrays of type {type_name(first)} look like a matrix or like columns"
        if not all(map(iterates_as_values, rows)):
            raise InputError(f"{found}, but could also be edges. {_ADVICE_FOR_ARRAYS}")
        warn(f"{found}, but each was read as one edge. {_ADVICE_FOR_ARRAYS}")
        return iter(rows)
    return list(map(_plain_row, rows)) if len(first) == len(rows) else rows


def _plain_row(row: Any) -> Any:
    if type(row) in (list, tuple):
        return type(row)(map(plain_scalar, row))
    return plain_list(row, "a row") if is_array(row) and getattr(row, "ndim", 1) == 1 else row


def _unwrapped_values(given: dict[Any, Any]) -> dict[Any, Any]:
    samples = dict(zip(map(type, given.values()), given.values(), strict=True)).values()
    if not any(is_array(value) or plain_scalar(value) is not value for value in samples):
        return given
    values = map(plain_scalar, given.values())
    plain = (plain_list(value, "a value") if is_array(value) and _has_entries(value) else value for value in values)
    return dict(zip(given, plain, strict=True))


def _has_entries(array: Any) -> bool:
    return getattr(array, "ndim", 1) > 0


def _unwrapped_series(series: Any, options: InputOptions) -> Any:
    """A series of structs is a table, and a series of lists has one edge in each entry."""
    entries = plain_list(series, "the series")
    if entries and all(isinstance(entry, dict) for entry in entries):
        return Table(list(entries[0]), [[entry.get(heading) for entry in entries] for heading in entries[0]])
    if not all(isinstance(entry, list | tuple) for entry in entries):
        raise InputError(
            f"This {type_name(series)} is not a graph, because its entries are not edges. "
            "Pass the whole table, or pass three columns to from_arrays(sources, targets, weights)."
        )
    return _unwrapped_rows(entries, options)


def _as_table(given: Any) -> Table | None:
    """Polars, Arrow and most other data frames list their headings, and give a column for `frame[heading]`."""
    if not isinstance(given, Sized) or not hasattr(given, "__getitem__"):
        return None
    headings = getattr(given, "column_names", None) or getattr(given, "columns", None)
    if not isinstance(headings, list | tuple) or not all(isinstance(heading, str) for heading in headings):
        return None
    if len(set(headings)) < len(headings):
        raise InputError(f"Two columns of this {type_name(given)} have the same heading. Rename one of them.")
    try:
        columns = [given[heading] for heading in headings]
    except (TypeError, LookupError):
        return None
    return Table(list(headings), [list(map(plain_scalar, plain_list(cells, "a column"))) for cells in columns])


def _arrow_table(stream: Any) -> Any:
    try:
        return import_module("pyarrow").table(stream)
    except (ImportError, TypeError, ValueError):
        raise InputError(
            f"This {type_name(stream)} is an Arrow stream. It can be read only if it holds a table and pyarrow is "
            "installed. Convert it to a pandas or Polars DataFrame, or to (source, target, weight) triples."
        ) from None
