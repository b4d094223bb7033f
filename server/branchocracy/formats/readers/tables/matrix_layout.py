"""Whether a table is a weight matrix, and where its labels are."""

from typing import NamedTuple

from ....errors import InputError
from ...cells.headings import look_of
from ...cells.numerals import is_number, is_whole_number
from ...cells.table import SPACES, Row, Table

_NO_EDGE = {"", "-", "--", "−", "–", "—", ".", "x", "na", "n/a", "nan", "none", "null"} | {
    sign + word for sign in ("", "+", "-", "−") for word in ("inf", "infinity", "∞")
}
_LOOKED_AT = 50


class MatrixLayout(NamedTuple):
    """`rows` hold only weights, and may leave out blanks at their ends."""

    title: list[Row]
    row_names: list[str]
    column_names: list[str]
    rows: list[Row]
    numbered: bool = False


def is_no_edge(cell: str) -> bool:
    return cell.lower() in _NO_EDGE


def is_zero(cell: str) -> bool:
    return "0" in cell and not cell.lstrip("+-−").lower().partition("e")[0].strip("0.,") and is_number(cell)


def find_matrix(table: Table) -> MatrixLayout:
    """For a table that is known to be a matrix."""
    title, rows = _split_title(table)
    if not rows:
        raise InputError("No matrix was found. It needs a row and a column for each node.")
    if layout := _labelled(table, title, rows) or _square(table, title, rows):
        return layout
    width = len(rows[0].cells)
    odd = next((row for row in rows if len(row.cells) != width), None)
    if odd:
        raise InputError(f"This row has {len(odd.cells):,} cells, but the first has {width:,}.", odd.line)
    raise InputError(f"A matrix must be square, but this has {len(rows):,} rows of {width:,} cells.", rows[-1].line)


def recognise_matrix(table: Table) -> MatrixLayout | None:
    """For a table that may as well be a list of edges."""
    title, rows = _split_title(table)
    if len(rows) < 2:
        return None
    layout = _labelled(table, title, rows) or _square(table, title, rows)
    if layout is None:
        return None
    cells = [cell for row in layout.rows[:_LOOKED_AT] for cell in row.cells[:_LOOKED_AT]]
    if 5 * sum(map(_is_entry, cells)) < 4 * len(cells):
        return None
    has_both_labels = len(layout.rows) < len(rows) and layout.row_names is not layout.column_names
    if has_both_labels or len(layout.rows) > 3:
        return layout
    # Three rows of three numbers are also three edges; an empty diagonal tips the balance.
    diagonal = [cell for position, row in enumerate(layout.rows) for cell in row.cells[position : position + 1]]
    return layout if all(is_no_edge(cell) or is_zero(cell) for cell in diagonal) else None


def _is_entry(cell: str) -> bool:
    return is_no_edge(cell) or is_number(cell)


def _split_title(table: Table) -> tuple[list[Row], list[Row]]:
    def is_title(row: Row) -> bool:
        if table.separator == SPACES:
            following = table.rows[-1].cells
            return len(row.cells) < 2 or not (0 <= len(following) - len(row.cells) <= 1 or _is_entry(row.cells[-1]))
        return row.filled == 1 and (len(row.cells) == 1 or not all(map(_is_entry, row.cells)))

    count = next((position for position, row in enumerate(table.rows) if not is_title(row)), len(table.rows))
    return table.rows[:count], table.rows[count:]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((column + 1 for column, cell in enumerate(cells) if cell), default=0)]


def _labelled(table: Table, title: list[Row], rows: list[Row]) -> MatrixLayout | None:
    """Labels above the columns and before the rows."""
    if len(rows) < 2:
        return None
    margin = min(next(column for column, cell in enumerate(row.cells) if cell) for row in rows)
    top = _trimmed(rows[0].cells[margin:])
    row_names = [row.cells[margin] if margin < len(row.cells) else "" for row in rows[1:]]
    names = set(row_names)
    if len(names) < len(row_names) and (not top or top[0] or _is_entry(top[-1])):
        return None
    body = [Row(row.line, row.cells[margin + 1 :]) for row in rows[1:]]
    # R leaves the corner out, and so does any table that is lined up with spaces.
    if sorted(top) == sorted(row_names) and len(rows[1].cells) - margin > len(top):
        return MatrixLayout(title, row_names, top, body)
    corner, column_names = top[0], _spelled_as(row_names, top[1:])
    same_names = set(column_names) == names
    # A symmetric matrix with no labels also has a first row that equals its first column.
    counts_up = column_names == row_names and _counts_up(row_names)
    if corner and _is_entry(corner):
        is_labelled = same_names and not all(map(_is_entry, row_names))
    elif corner:
        is_labelled = same_names or (len(names) > 2 and 2 * len(names.intersection(column_names)) > len(names))
    else:
        is_labelled = counts_up or not all(map(_is_entry, column_names)) or (same_names and _has_zero_diagonal(body))
    return MatrixLayout(title, row_names, column_names, body) if is_labelled and column_names else None


def _spelled_as(row_names: list[str], column_names: list[str]) -> list[str]:
    """A header in capitals still means the same nodes."""
    if len(row_names) != len(column_names):
        return column_names
    by_look = {look_of(name): name for name in row_names}
    if sorted(map(look_of, column_names)) == sorted(by_look):
        return [by_look[look_of(name)] for name in column_names]
    return column_names


def _counts_up(names: list[str]) -> bool:
    return names[0] in ("0", "1") and names == [str(int(names[0]) + step) for step in range(len(names))]


def _has_zero_diagonal(body: list[Row]) -> bool:
    """With a blank corner, a diagonal of zeros below it means that the corner is not part of that diagonal."""
    return all(is_zero(cell) for position, row in enumerate(body) for cell in row.cells[position : position + 1])


def _square(table: Table, title: list[Row], rows: list[Row]) -> MatrixLayout | None:
    """No labels, or labels on one side only."""
    first = rows[0].cells
    width = len(first)
    if any(len(_trimmed(row.cells)) > width or len(row.cells) < width for row in rows):
        return None
    if width == len(rows) - 1 and not any(map(_is_entry, first)):
        return MatrixLayout(title, first, first, rows[1:])
    labels = [row.cells[0] for row in rows]
    if width == len(rows) + 1 and not any(map(_is_entry, labels)):
        return MatrixLayout(title, labels, labels, [Row(row.line, row.cells[1:]) for row in rows])
    if width == len(rows) + 1 and all(row.cells[-1] == "" for row in rows) and not table.blank_lines:
        width -= 1
    if width > len(rows):
        # The row of a node with no edges out is blank.
        rows = sorted(rows + [Row(line, []) for line in table.blank_lines])
    if width != len(rows):
        return None
    numbers = [str(number) for number in range(1, width + 1)]
    without_size = [row for row in title if not (is_whole_number(row.cells[0]) and int(row.cells[0]) == width)]
    return MatrixLayout(without_size, numbers, numbers, rows, numbered=True)
