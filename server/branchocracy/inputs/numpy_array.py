"""A square NumPy array, or anything that NumPy can view as one, such as a tensor. It is read from row to column."""

import sys
from collections.abc import Iterable, Sized
from typing import Any

from ..errors import InputError, type_name
from ..graph.array_like import as_array, is_array
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.matrix import row_names
from .common.vectors import convert_cells_at

# An object that has one of these labels its rows or columns, and NumPy's view of it would lose the labels.
_LABELS = ("columns", "column_names", "colnames", "coords")


def convert_numpy_array(given: Any, options: InputOptions) -> ConvertedInput:
    if any(isinstance(labels := getattr(given, name, None), Sized) and len(labels) for name in _LABELS):
        raise InputError(
            f"This {type_name(given)} has labels that cannot be read. Convert it to a pandas DataFrame. "
            "Or, if it is a matrix whose rows and columns are in the same order, pass numpy.asarray(matrix)."
        )
    scores = as_array(given, "the graph")
    kinds = "iufb" if options.zeros == "absent" else "iuf"
    if scores.ndim != 2 or scores.shape[0] != scores.shape[1] or scores.dtype.kind not in kinds:
        found = f"This {type_name(given)} has the shape {scores.shape} and holds {scores.dtype}"
        raise InputError(f"A matrix must be square and numeric. {found}.{_advice(scores)}")
    numpy = sys.modules["numpy"]
    rows, columns = numpy.nonzero(~numpy.ma.getmaskarray(scores))
    return convert_cells_at(
        rows, columns, numpy.asarray(scores)[rows, columns], row_names(len(scores), options), options
    )


def _advice(array: Any) -> str:
    if array.ndim == 2 and array.shape[0] == array.shape[1] and array.dtype.kind == "b":
        return " If True is an edge and False is none, pass zeros='absent'."
    if array.dtype.names or (array.ndim == 2 and array.shape[1] in (2, 3)):
        return " If each row is an edge, pass array.tolist()."
    if array.ndim == 2 and array.shape[0] in (2, 3) and array.shape[0] != array.shape[1]:
        return " If each column is an edge, pass array.T.tolist()."
    return " If it holds numbers, pass array.astype(float)." if array.dtype.kind in "OUS" else ""


def _is_array(given: Any) -> bool:
    if is_instance(given, "numpy", "ndarray"):
        return True
    if not is_array(given):
        return type(given) not in (list, tuple) and _is_buffer_of_rows(given)
    # Other libraries' arrays can also be iterated. They are left to `TRIPLES` if their entries can only be edges.
    shape = tuple(getattr(given, "shape", ()))
    has_edge_rows = len(shape) == 2 and shape[0] > 3 and shape[1] in (2, 3)
    has_objects = len(shape) == 1 and getattr(getattr(given, "dtype", None), "kind", "") in ("O", "V")
    return not (isinstance(given, Iterable) and (has_edge_rows or has_objects))


def _is_buffer_of_rows(given: Any) -> bool:
    try:
        return memoryview(given).ndim > 1
    except (TypeError, ValueError, BufferError):
        return False


NUMPY_ARRAY = Adapter(_is_array, convert_numpy_array, ("zeros",))
