"""What pandas' frames and series have in common."""

from collections.abc import Hashable, Sequence
from typing import Any

from ...graph.array_like import plain_numbers, plain_scalar
from .table import named_ends


def cells_in(series: Any) -> list[Any]:
    """A column as plain Python values, with None for missing ones. `frame.values` would turn ints into floats."""
    present = series.dropna()
    array = present.to_numpy()
    # Converted through NumPy, dates would become counts of nanoseconds.
    values = plain_numbers(array) if array.dtype.kind in "biuf" else list(map(plain_scalar, present.tolist()))
    if len(values) == len(series):
        return values
    remaining = iter(values)
    return [None if is_missing else next(remaining) for is_missing in series.isna().tolist()]


def is_backwards(axis_names: Sequence[Hashable]) -> bool:
    """Whether two axes are named as targets and then sources."""
    return named_ends(axis_names) == (1, 0)
