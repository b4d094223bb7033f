"""The cells of a matrix as edges, from row to column."""

import math
from collections.abc import Hashable, Iterable, Sequence
from numbers import Rational
from typing import Any

from ...errors import InputError
from ..adapter import ConvertedInput, InputOptions
from .attributes import Triple, graph_of, is_number


def convert_rows(rows: Sequence[Sequence[Any]], options: InputOptions) -> ConvertedInput:
    """A square matrix without labels of its own."""
    names = row_names(len(rows), options)
    return convert_cells(cells_of(rows, names, names), names, options)


def convert_cells(cells: Iterable[Triple], nodes: Iterable[Hashable], options: InputOptions) -> ConvertedInput:
    triples = [cell for cell in cells if not is_blank(cell[2])]
    if options.zeros == "absent":
        # A cell that holds True weighs 1.
        triples = [(source, target, 1 if cell is True else cell) for source, target, cell in triples if cell != 0]
    return ConvertedInput(graph_of(triples, nodes))


def cells_of(rows: Iterable[Sequence[Any]], sources: Sequence[Any], targets: Sequence[Any]) -> Iterable[Triple]:
    """All cells except the diagonal. A node with both a row and a column must be the same object in both lists."""
    return (
        (source, target, cell)
        for source, row in zip(sources, rows, strict=True)
        for target, cell in zip(targets, row, strict=True)
        if source is not target
    )


def row_names(count: int, options: InputOptions) -> list[Hashable]:
    names = options.nodes or list(range(count))
    if not len(set(names)) == len(names) == count:
        raise InputError(f"The option nodes must name each of the matrix's {count} rows once.")
    return names


def is_blank(cell: Any) -> bool:
    """Whether the cell means "no edge": None, NaN or an infinity."""
    if type(cell) is float:
        return not math.isfinite(cell)
    if type(cell) is int or isinstance(cell, Rational):
        return False
    return cell is None or (is_number(cell) and (cell != cell or abs(cell) == math.inf))


def is_square_of_numbers(rows: Sequence[Any]) -> bool:
    are_rows = all(isinstance(row, list | tuple) and len(row) == len(rows) for row in rows)
    return are_rows and all(cell is None or is_number(cell) for row in rows for cell in row)


def has_fractions(cells: Iterable[Any]) -> bool:
    """Whether any cell is a fraction. Node names are often integers, but almost never other numbers."""
    return any(is_number(cell) and not is_blank(cell) and cell != int(cell) for cell in cells)


def looks_like_matrix(rows: Sequence[Sequence[Any]]) -> bool:
    """A guess for a square of numbers that is so small that its rows could also be edges."""
    places = range(len(rows))
    diagonal, ends = [rows[at][at] for at in places], [cell for row in rows for cell in row[:2]]
    is_symmetric = all(rows[down][across] == rows[across][down] for down in places for across in places)
    return (
        all(is_blank(cell) or cell == 0 for cell in diagonal)
        or (is_symmetric and len(set(diagonal)) == 1)
        or has_fractions(ends)
        or any(map(is_blank, ends))
    )
