"""Converts NumPy vectors to a graph's arrays. Integer weights need no Python object per edge."""

import sys
from array import array
from collections.abc import Hashable, Sequence
from typing import Any

from ... import kernel
from ...graph import Graph, scale_any_weights
from ...weights import scale_weights
from ..adapter import ConvertedInput, InputOptions


def scaled_vector(weights: Any) -> tuple[Sequence[int], int]:
    """Like `scale_weights`, for a NumPy vector."""
    if not hasattr(weights, "dtype") or weights.dtype.kind not in "iuf" or not len(weights):
        return scale_any_weights(list(weights))
    numpy = sys.modules["numpy"]
    # Above this, the printed form of a whole float may be a different integer.
    exact = 2**63 - 1 if weights.dtype.kind != "f" else 2 ** min(numpy.finfo(weights.dtype).nmant, 52)
    is_within = -exact <= weights.min().item() and weights.max().item() <= exact
    if is_within and (weights.dtype.kind != "f" or (weights == numpy.trunc(weights)).all()):
        return _table("q", weights), 0
    if weights.dtype.kind == "f":
        # Convert through text, so that a float32 0.1 stays 0.1.
        weights = numpy.require(weights if weights.dtype.itemsize == 8 else weights.astype(str), "=f8", "CA")
        if scaled := kernel.native and kernel.native.scale_weights(weights):
            return scaled  # type: ignore[no-any-return]
    return scale_weights(weights.tolist())


def convert_cells_at(
    rows: Any, columns: Any, cells: Any, names: list[Hashable], options: InputOptions
) -> ConvertedInput:
    """Convert matrix cells, given with their rows and columns. The diagonal, NaN and infinities are not edges."""
    is_edge = rows != columns
    if cells.dtype.kind == "f":
        is_edge &= sys.modules["numpy"].isfinite(cells)
    if options.zeros == "absent":
        is_edge &= cells != 0
    weights = cells[is_edge].astype(int) if cells.dtype.kind == "b" else cells[is_edge]
    return ConvertedInput(
        Graph(names, _table("i", rows[is_edge]), _table("i", columns[is_edge]), *scaled_vector(weights))
    )


def _table(code: str, vector: Any) -> "array[int]":
    table = array(code)
    table.frombytes(sys.modules["numpy"].require(vector, f"={code}", "CA").data.cast("B") if len(vector) else b"")
    return table
