"""A square list of lists of numbers. It is read as a matrix only if `zeros` is given: 3×3 could also be three edges."""

from collections.abc import Sequence
from typing import Any

from ..errors import InputError, warn
from .adapter import Adapter, ConvertedInput, InputOptions
from .common.matrix import convert_rows, is_square_of_numbers, looks_like_matrix
from .triples import convert_triples

_ADVICE = "If this is a matrix, pass zeros='edges' (a 0 is an edge of weight 0) or zeros='absent' (a 0 is no edge)."


def convert_nested_list(rows: Sequence[Sequence[Any]], options: InputOptions) -> ConvertedInput:
    if options.zeros is not None:
        return convert_rows(rows, options)
    size = f"{len(rows)}×{len(rows)}"
    if len(rows) not in (2, 3):
        raise InputError(f"Edge 0: This is not (source, target, weight). The list holds {size} numbers. {_ADVICE}")
    if _is_unlike_edges(rows):
        warn(
            f"These {size} numbers look like a matrix, but each row was read as one edge. "
            f"{_ADVICE} If the rows are edges, pass iter(rows) to turn this warning off."
        )
    return convert_triples(rows, options)


def _is_unlike_edges(rows: Sequence[Sequence[Any]]) -> bool:
    are_tuples = isinstance(rows[0], tuple)
    if len(rows) == 2:
        return not are_tuples and looks_like_matrix(rows)
    # A list of three edges rarely has a loop or is disconnected.
    is_scattered = any(row[0] == row[1] for row in rows) or len({end for row in rows for end in row[:2]}) > 4
    return looks_like_matrix(rows) or (is_scattered and not are_tuples)


def _is_nested_list(given: Any) -> bool:
    return isinstance(given, list | tuple) and bool(given) and is_square_of_numbers(given)


NESTED_LIST = Adapter(_is_nested_list, convert_nested_list, ("zeros",))
