"""A square NumPy array, read from row to column."""

import sys
from typing import Any

from ..errors import InputError
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.matrix import row_names
from .common.vectors import convert_cells_at


def convert_numpy_array(scores: Any, options: InputOptions) -> ConvertedInput:
    kinds = "iufb" if options.zeros == "absent" else "iuf"
    if scores.ndim != 2 or scores.shape[0] != scores.shape[1] or scores.dtype.kind not in kinds:
        found = f"this one is {scores.shape} of {scores.dtype}"
        raise InputError(f"A score matrix is square and numeric; {found}.{_advice(scores)}")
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


NUMPY_ARRAY = Adapter(lambda given: is_instance(given, "numpy", "ndarray"), convert_numpy_array, ("zeros",))
