"""A matrix with its row and column labels, and tests for what a cell means."""

from typing import NamedTuple

from ...cells.numerals import is_number
from ...cells.rows import Row

_INFINITE = {sign + word for sign in ("", "+", "-", "−") for word in ("inf", "infinity", "∞")}
_NO_EDGE = {"", "-", "--", "−", "–", "—", ".", "x", "na", "n/a", "nan", "none", "null"} | _INFINITE


class Grid(NamedTuple):
    """`rows` hold only weights, and may leave out blanks at their ends.

    `left` is the table's column of the first weight, and `labels` that of the names. `left_out` describes the cells
    around the matrix, and `is_unsure` says that they could be weights too.
    """

    title: list[Row]
    row_names: list[str]
    column_names: list[str]
    rows: list[Row]
    numbered: bool = False
    corner: str = ""
    left: int = 0
    labels: int | None = None
    left_out: str = ""
    is_unsure: bool = False


def is_no_edge(cell: str) -> bool:
    return cell.lower() in _NO_EDGE


def is_infinite(cell: str) -> bool:
    return cell.lower() in _INFINITE


def is_zero(cell: str) -> bool:
    return "0" in cell and not cell.lstrip("+-−").lower().partition("e")[0].strip("0.,") and is_number(cell)


def is_entry(cell: str) -> bool:
    return is_no_edge(cell) or is_number(cell)


def has_empty_diagonal(rows: list[Row]) -> bool:
    diagonal = (cell for position, row in enumerate(rows) for cell in row.cells[position : position + 1])
    return all(is_no_edge(cell) or is_zero(cell) for cell in diagonal)


def counts_up(names: list[str]) -> bool:
    return names[0] in ("0", "1") and names == [str(int(names[0]) + step) for step in range(len(names))]


def numbered_grid(title: list[Row], rows: list[Row]) -> Grid:
    """Number the nodes from 1. A title line that only gives their count is dropped."""
    numbers = [str(number) for number in range(1, len(rows) + 1)]
    return Grid(without_size(title, len(rows)), numbers, numbers, rows, numbered=True)


def without_size(title: list[Row], size: int) -> list[Row]:
    return [row for row in title if set(row.trimmed) != {str(size)}]
