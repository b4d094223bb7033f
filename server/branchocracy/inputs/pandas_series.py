"""A pandas Series of weights, indexed by pairs: the cells of a matrix, as `stack` and `groupby` give them."""

from typing import Any

from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.matrix import convert_cells
from .common.pandas_values import cells_in, is_backwards


def convert_series(series: Any, options: InputOptions) -> ConvertedInput:
    pairs = series.index.tolist()
    nodes = [*options.nodes, *(end for pair in pairs for end in pair)]
    if is_backwards(series.index.names):
        pairs = [pair[::-1] for pair in pairs]
    cells = ((source, target, cell) for (source, target), cell in zip(pairs, cells_in(series), strict=True))
    return convert_cells(cells, nodes, options)


def _is_series_by_pairs(given: Any) -> bool:
    """A series whose values are triples does not match. It is read as an ordinary iterable of edges."""
    if not is_instance(given, "pandas", "Series") or any(isinstance(value, tuple | list) for value in given.iloc[:1]):
        return False
    return all(isinstance(label, tuple) and len(label) == 2 for label in given.index)


PANDAS_SERIES = Adapter(_is_series_by_pairs, convert_series, ("zeros",))
