"""A pandas DataFrame: a matrix if its rows and columns are labelled by nodes, and otherwise a table of edges."""

from collections.abc import Hashable
from typing import Any

from ..errors import InputError, quoted
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.matrix import cells_of, convert_cells, convert_rows, is_square_of_numbers, looks_like_matrix
from .common.pandas_values import cells_in, is_backwards
from .common.table import convert_columns, named_ends

_MAX_EDGE_COLUMNS = 3


def convert_frame(frame: Any, options: InputOptions) -> ConvertedInput:
    if frame.shape == (0, 0):
        return convert_cells([], options.nodes, options)
    _check_distinct(frame.columns, "column")
    if _has_labels_in_first_column(frame):
        frame = frame.set_index(frame.columns[0])
    if _is_labelled_matrix(frame, options):
        return _convert_matrix(frame, options)
    if _has_ends_in_index(frame):
        frame = frame.reset_index(allow_duplicates=True)
        _check_distinct(frame.columns, "column")
    columns = {str(heading): cells_in(column) for heading, column in frame.items()}
    if options.weight is None and len(frame) == len(columns) and not named_ends(frame.columns):
        rows = list(zip(*columns.values(), strict=True))
        if is_square_of_numbers(rows):
            if _is_unlabelled(frame) and (options.zeros or looks_like_matrix(rows)):
                return convert_rows(rows, options)
            if _is_unlabelled(frame) or looks_like_matrix(rows):
                raise InputError(
                    "This square DataFrame could be a matrix or a table of edges. If it is a matrix, pass "
                    "frame.to_numpy(). If each row is an edge, name the columns “source”, “target” and “weight”."
                )
    if frame.index.inferred_type == "string" and not named_ends(frame.columns) and _is_all_numbers(frame):
        raise InputError(
            "This DataFrame is not the matrix of a graph, because its rows and its columns have different labels. "
            "If you want an edge from each row to each column, pass frame.stack()."
        )
    return convert_columns(columns, frame.index, options)


def _texts(labels: Any) -> set[str]:
    """`read_csv` makes numbers of the rows' labels and leaves those of the columns as text."""
    return set(map(str, labels))


def _check_distinct(labels: Any, axis: str) -> None:
    seen: set[str] = set()
    for label in map(str, labels):
        if label in seen:
            raise InputError(f"The DataFrame has more than one {axis} labelled {quoted(label)}.")
        seen.add(label)


def _is_all_numbers(frame: Any) -> bool:
    return all(dtype.kind in "iuf" for dtype in frame.dtypes)


def _is_unlabelled(frame: Any) -> bool:
    """Whether the columns have only pandas' default labels 0, 1, 2, …."""
    return frame.columns.name is None and list(frame.columns) == list(range(frame.shape[1]))


def _has_labels_in_first_column(frame: Any) -> bool:
    """A matrix that was read without `index_col`."""
    if frame.shape[1] != len(frame) + 1 or _is_unlabelled(frame):
        return False
    return len(frame) > 1 and _texts(frame.iloc[:, 0]) == _texts(frame.columns[1:])


def _has_ends_in_index(frame: Any) -> bool:
    if named_ends(frame.columns):
        return False
    return bool(frame.index.nlevels == 2 or named_ends([*frame.index.names, *frame.columns]))


def _is_labelled_matrix(frame: Any, options: InputOptions) -> bool:
    has_named_axes = frame.index.name is not None and frame.columns.name is not None
    width = frame.shape[1]
    if _is_unlabelled(frame) and (width <= _MAX_EDGE_COLUMNS or len(frame) != width or not _is_all_numbers(frame)):
        return False
    if len(frame) == width and _texts(frame.index) == _texts(frame.columns):
        return True
    # A pivot table has no column for a node without entering edges, and no row for a node without leaving edges.
    shares_labels = frame.index.inferred_type == "string" and not _texts(frame.index).isdisjoint(_texts(frame.columns))
    return (has_named_axes or shares_labels) and options.weight is None and not named_ends(frame.columns)


def _convert_matrix(frame: Any, options: InputOptions) -> ConvertedInput:
    if options.weight is not None:
        raise InputError("The option weight names a column of a table of edges, but this DataFrame is a matrix.")
    _check_distinct(frame.index, "row")
    rows: list[Hashable] = frame.index.tolist()
    by_text = {str(label): label for label in rows}
    by_value = dict(zip(rows, rows, strict=True))
    columns = [by_value.get(label, by_text.get(str(label), label)) for label in frame.columns.tolist()]
    by_column = [cells_in(column) for _, column in frame.items()]
    if is_backwards([frame.index.name, frame.columns.name]):
        cells = cells_of(by_column, columns, rows)
    else:
        cells = cells_of(zip(*by_column, strict=True), rows, columns) if columns else []
    return convert_cells(cells, [*rows, *columns, *options.nodes], options)


PANDAS_FRAME = Adapter(lambda given: is_instance(given, "pandas", "DataFrame"), convert_frame, ("weight", "zeros"))
