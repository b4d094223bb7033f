"""Finds a matrix among other cells. It is the square block of numbers, and its names are the row and the column that
agree.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from ....errors import quoted
from ...cells.headings import find_ends, folded_name, is_known_heading, is_total
from ...cells.numerals import is_number
from ...cells.references import cell_reference
from ...cells.rows import Row, spread
from .grid import Grid, counts_up, has_empty_diagonal, is_entry, is_no_edge, is_zero, without_size

_MAX_ROWS_ABOVE = 30
_MAX_HEADER_ROWS = 4
_MAX_LABEL_COLUMNS = 8
_SAMPLE_SIZE = 50
# R turns "1a b" into the column name "X1a.b".
_CHANGED_BY_R = re.compile(r"^x(?=[^a-z])")


class Block(NamedTuple):
    """`top` and `header` are positions among the rows. `left` and `labels` are columns."""

    top: int
    left: int
    size: int
    header: int | None = None
    labels: int | None = None

    def values(self, rows: list[Row]) -> list[Row]:
        stop = self.left + self.size
        return [Row(line, cells[self.left : stop]) for line, cells in rows[self.top : self.top + self.size]]


def named_matrix(rows: list[Row]) -> Grid | None:
    """The largest block whose row names and column names agree, unless it is part of a larger table of numbers."""
    blocks = named_blocks(rows)
    for block in blocks:
        neighbours = _neighbours(rows, block)
        if any(other != block and other[:3] == block[:3] and other.labels != block.labels for other in blocks):
            # A second row and column that agree hold codes, and not weights.
            neighbours -= {"left", "above"}
        grid = grid_of(rows, block, is_named=True)
        if not neighbours and (block.size > 2 or not grid.left_out):
            return grid
        # A pivot table has such a block too, with more rows or columns for the nodes that are only sources or targets.
        is_one_sided = neighbours <= {"left", "right"} or neighbours == {"below"}
        if is_one_sided and block.size > 2 and not is_pivot_corner(grid.corner) and _is_whole_matrix(grid.rows):
            return grid._replace(is_unsure=True)
    return None


def unnamed_matrix(rows: list[Row]) -> Grid | None:
    """A block that is known by its diagonal of zeros, where no row of names agrees with a column."""
    for top, row in enumerate(rows[: min(_MAX_ROWS_ABOVE, len(rows) - 2)]):
        for left in range(min(len(row.cells), _MAX_LABEL_COLUMNS)):
            if not all(is_zero(rows[top + step].cell(left + step)) for step in range(3)):
                continue
            height, width = _extent(rows, top, left)
            block = block_at(rows, top, left)
            numeric = sum(_has_numbers(other.cells[left:]) for other in (*rows[:top], *rows[top + block.size :]))
            if min(height, width) >= 3 + numeric and width <= height and numeric <= min(top, 1):
                values = block.values(rows)
                if has_empty_diagonal(values) and (_is_whole_matrix(values) or _is_lower_triangle(values)):
                    return grid_of(rows, block, is_named=False)
    return None


def is_pivot_corner(corner: str) -> bool:
    """A pivot table has the heading of its sources in the corner."""
    return find_ends([corner, "target", "to", "destination"]) is not None


def named_blocks(rows: list[Row]) -> list[Block]:
    """Largest first, and of equal ones first those whose names are not numbers."""
    width = max((len(row.cells) for row in rows), default=0)
    columns = sorted({*range(min(width, _MAX_LABEL_COLUMNS)), *range(max(width - 3, 0), width)})
    blocks: list[Block] = []
    for header in range(min(len(rows) - 2, _MAX_ROWS_ABOVE)):
        if any(header >= block.top and block.size > 2 for block in blocks):
            break
        if rows[header].filled > 1:
            blocks += _blocks_under(rows, header, columns)
    return sorted(blocks, key=lambda block: (-block.size, is_number(rows[block.top].cell(block.labels or 0))))


def block_at(rows: list[Row], top: int, left: int) -> Block:
    """The square that starts at this cell. Its names are in a column to its left, or else in the row above it."""
    size = min(_extent(rows, top, left))
    body = rows[top : top + size]
    named = [at for at in reversed(range(left)) if _are_names([row.cell(at) for row in body])]
    worded = [at for at in named if not is_number(body[0].cell(at))] if body else []
    above = rows[top - 1].cells[left : left + size] if top else []
    header = top - 1 if len(above) == size and _are_names(above) else None
    if header is not None and above and not worded and not is_number(above[0]):
        return Block(top, left, size, header)
    return Block(top, left, size, header, next(iter(worded or named), None))


def grid_of(rows: list[Row], block: Block, *, is_named: bool) -> Grid:
    """If `is_named`, the columns are matched with the rows by name. Otherwise they are in the same order."""
    top, left, size, header, labels = block
    headings = [] if header is None else rows[header].cells[left : left + size]
    height, width = size, size
    if labels is None:
        row_names = headings or [str(number) for number in range(1, size + 1)]
    else:
        row_names = [row.cell(labels) for row in rows[top : top + size]]
    column_names = row_names[:]
    if is_named and header is not None and labels is not None:
        by_key = dict(zip(map(_key, row_names), row_names, strict=True))
        column_names = [by_key[_key(heading)] for heading in headings]
        # Totals stay in the grid, because the option `totals` decides about them.
        if is_total(heading := rows[header].cell(left + size)):
            column_names, width = [*column_names, heading], size + 1
        if top + size < len(rows) and is_total(label := rows[top + size].cell(labels)):
            row_names, height = [*row_names, label], size + 1
    title = [row for row in rows[: top if header is None else header] if row.filled < size or size < 3]
    outside = list(_cells_outside(rows, block, height, width, title))
    numbers = sum(is_number(cell) for line, column, cell in outside if line >= rows[top].line and column >= left)
    return Grid(
        without_size(title, size),
        row_names,
        column_names,
        [Row(line, cells[left : left + width]) for line, cells in rows[top : top + height]],
        numbered=labels is None and not headings,
        corner="" if header is None or labels is None else rows[header].cell(labels),
        left=left,
        labels=labels,
        left_out=_described(outside),
        is_unsure=numbers >= size * min(size - 1, 3),
    )


def _key(name: str) -> str:
    folded = folded_name(name)
    return _CHANGED_BY_R.sub("", folded if folded.isalnum() else re.sub(r"\W", ".", folded))


def _blocks_under(rows: list[Row], header: int, label_columns: list[int]) -> Iterator[Block]:
    cells = rows[header].cells
    columns = {_key(cell): column for column, cell in reversed([*enumerate(cells)]) if cell and not is_total(cell)}
    for labels in label_columns:
        corner = rows[header].cell(labels)
        starts = range(header + 1, min(header + 1 + _MAX_HEADER_ROWS, len(rows)))
        top = next((at for at in starts if _key(rows[at].cell(labels)) in columns), None)
        # The first row of a symmetric matrix agrees with its first column too, but then the corner is one of its cells.
        if top is None or (corner and is_number(corner)):
            continue
        found: set[int] = set()
        for row in rows[top:]:
            if (column := columns.get(_key(row.cell(labels)))) is None or column in found:
                break
            found.add(column)
        block = Block(top, min(found), len(found), header, labels)
        if block.size < 2 or max(found) - block.left >= block.size or labels in found:
            continue
        sample = block._replace(size=min(block.size, _SAMPLE_SIZE)).values(rows)
        entries = [cell for row in sample for cell in row.cells]
        if 5 * sum(map(is_entry, entries)) < 4 * len(entries) or not any(entries):
            continue
        names = [row.cell(labels) for row in rows[top : top + block.size]]
        if is_entry(corner) and all(map(is_entry, names)):
            has_zeros = all(is_zero(row.cell(at)) for at, row in enumerate(sample))
            if corner or labels > block.left or not (counts_up(names) or has_zeros):
                continue
        yield block


def _neighbours(rows: list[Row], block: Block) -> set[str]:
    """The sides on which the numbers go on, in a row or column that could belong to another node."""
    top, left, size, header, labels = block
    assert header is not None
    assert labels is not None
    body = rows[top : top + size]

    def column(at: int) -> tuple[str, list[str]]:
        return rows[header].cell(at), [row.cell(at) for row in body]

    def row(at: int) -> tuple[str, list[str]]:
        return rows[at].cell(labels), rows[at].cells[left : left + size]

    def has_weights(lines: Iterator[tuple[str, list[str]]], *, needs_name: bool) -> bool:
        return any(
            any(cells) and (name or (not needs_name and _has_numbers(cells))) and not _is_no_node(name)
            for name, cells in takewhile(lambda line: all(map(is_entry, line[1])), lines)
        )

    width = max(len(row.cells) for row in body)
    sides = {
        "left": has_weights(map(column, range(left - 1, labels if labels < left else -1, -1)), needs_name=True),
        "above": has_weights(map(row, range(top - 1, header, -1)), needs_name=True),
        "right": has_weights(map(column, range(left + size, labels if labels > left else width)), needs_name=False),
        "below": has_weights(map(row, range(top + size, len(rows))), needs_name=False),
    }
    return {side for side, found in sides.items() if found}


def _is_no_node(name: str) -> bool:
    return is_total(name) or is_known_heading(name)


def _has_numbers(cells: list[str]) -> bool:
    return any(map(is_number, filter(None, cells)))


def _is_whole_matrix(values: list[Row]) -> bool:
    """Whether the diagonal is empty, and the rest is symmetric or has a weight in every cell."""
    step = 1 + len(values) // _SAMPLE_SIZE
    picked = range(0, len(values), step)
    pairs = [(values[one].cell(other), values[other].cell(one)) for one in picked for other in picked if one < other]
    filled = [not (is_no_edge(cell) or is_zero(cell)) and is_number(cell) for pair in pairs for cell in pair]
    is_symmetric = all(one == other for one, other in pairs) and any(filled)
    return has_empty_diagonal(values) and (is_symmetric or all(filled))


def _is_lower_triangle(values: list[Row]) -> bool:
    return len(values) > 3 and all(len(row.trimmed) == at + 1 and all(row.trimmed) for at, row in enumerate(values))


def _extent(rows: list[Row], top: int, left: int) -> tuple[int, int]:
    """How many rows and columns of weights there are from this cell on. A triangle's empty row and column count."""
    body = list(takewhile(lambda row: is_entry(next(filter(None, row.cells[left:]), "")), rows[top:]))
    while len(body) > 1 and not any(body[-1].cells[left:]) and Row(0, body[-2].cells[left:]).filled != 1:
        body.pop()
    runs = [Row(0, list(takewhile(is_entry, row.cells[left:]))).trimmed for row in spread(body, _SAMPLE_SIZE)]
    width = max(map(len, runs), default=0)
    return len(body), width + (width > 0 and not runs[0])


def _are_names(cells: list[str]) -> bool:
    return all(cells) and len(set(cells)) == len(cells)


def _cells_outside(
    rows: list[Row], block: Block, height: int, width: int, title: list[Row]
) -> Iterator[tuple[int, int, str]]:
    title_lines = {row.line for row in title}
    for at, (line, cells) in enumerate(rows):
        is_used = at == block.header or block.top <= at < block.top + height
        columns = [*range(block.left), *range(block.left + width, len(cells))] if is_used else range(len(cells))
        for column in columns if line not in title_lines else ():
            if column < len(cells) and cells[column] and not (is_used and column == block.labels):
                yield line, column, cells[column]


def _described(cells: list[tuple[int, int, str]]) -> str:
    if not cells:
        return ""
    line, column, cell = cells[0]
    more = f" and {len(cells) - 1:,} more" if len(cells) > 1 else ""
    return f"the cell {cell_reference(line, column)} ({quoted(cell)}){more}"
