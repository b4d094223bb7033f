"""A SciPy sparse matrix or array. Its stored entries are the edges, row by row."""

from typing import Any

from ..errors import InputError, warn
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.matrix import row_names
from .common.vectors import convert_cells_at

# These formats store extra zeros as padding for their blocks and diagonals.
_PADDED_FORMATS = ("bsr", "dia")


def convert_sparse(matrix: Any, options: InputOptions) -> ConvertedInput:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1] or matrix.dtype.kind not in "iufb":
        raise InputError(
            f"A sparse matrix must be square and hold real numbers. This one has the shape {matrix.shape} "
            f"and holds {matrix.dtype}. Build it with shape=(n, n) for n nodes."
        )
    names = row_names(matrix.shape[0], options)
    stored = matrix.tocoo(copy=True)
    count = stored.nnz
    by_rows = stored.tocsr()
    by_rows.sum_duplicates()
    if by_rows.nnz < count and matrix.dtype.kind != "b":
        warn(
            "The sparse matrix stores some cells more than once. Their values were added up, as SciPy does. "
            "To keep them as parallel edges, pass zip(matrix.row, matrix.col, matrix.data) of the COO matrix."
        )
    if matrix.dtype.kind == "b" or (options.zeros is None and matrix.format in _PADDED_FORMATS):
        options = options._replace(zeros="absent")
    entries = by_rows.tocoo()
    return convert_cells_at(entries.row, entries.col, entries.data, names, options)


def _is_sparse(given: Any) -> bool:
    return is_instance(given, "scipy.sparse", "spmatrix") or is_instance(given, "scipy.sparse", "sparray")


SCIPY_SPARSE = Adapter(_is_sparse, convert_sparse, ("zeros",))
