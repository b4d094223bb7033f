"""A matrix at the place that the options `corner` and `labels` give."""

from ....errors import InputError, quoted
from ...cells.numerals import is_whole_number
from ...cells.references import cell_reference, column_letters, column_of_letters, parse_reference
from ...cells.rows import Row
from .block import block_at, grid_of, named_blocks
from .grid import Grid


def matrix_at(rows: list[Row], corner: str, guessed: Grid | None) -> Grid:
    """If the diagonal is blank, `corner` may be the blank first cell or the first cell that holds a number."""
    place = parse_reference(corner)
    assert place  # The options have been checked.
    line, left = place
    for block in named_blocks(rows):
        if place in _corners(block.values(rows), block.left):
            return grid_of(rows, block, is_named=True)
    if guessed and place in _corners(guessed.rows, guessed.left):
        return guessed
    top = next((at for at, row in enumerate(rows) if row.line >= line), len(rows))
    if top == len(rows) or (block := block_at(rows, top, left)).size < 2:
        found = rows[top].cell(left) if top < len(rows) and rows[top].line == line else ""
        holds = f"contains {quoted(found)}" if found else "is empty"
        raise InputError(f"No square block of numbers starts at {cell_reference(line, left)}, which {holds}.", line)
    return grid_of(rows, block, is_named=False)


def with_labels(rows: list[Row], grid: Grid, asked: str) -> Grid:
    """The same matrix, with its nodes named by another column."""
    column = _label_column(rows, grid, asked)
    by_line = {row.line: row.cell(column) for row in rows}
    names = [by_line.get(row.line, "") for row in grid.rows]
    if "" in names:
        line = grid.rows[names.index("")].line
        raise InputError(f"The cell {cell_reference(line, column)} is empty, so its row has no name.", line)
    renamed = dict(zip(grid.row_names, names, strict=True))
    if len(names) == len(grid.column_names) and not renamed.keys() >= set(grid.column_names):
        column_names = names[:]
    else:
        column_names = [renamed.get(name, name) for name in grid.column_names]
    left_out = grid.left_out if column == grid.labels else ""
    return grid._replace(row_names=names, column_names=column_names, numbered=False, labels=column, left_out=left_out)


def _corners(values: list[Row], left: int) -> list[tuple[int, int]]:
    filled = ((line, left + at) for line, cells in values[:2] for at, cell in enumerate(cells[:2]) if cell)
    return [(values[0].line, left), next(filled, (0, 0))]


def _label_column(rows: list[Row], grid: Grid, asked: str) -> int:
    """A column may be given by its heading, its letter or its number from 1."""
    inside = range(grid.left, grid.left + len(grid.column_names))
    above = [row for row in rows if row.line < grid.rows[0].line]
    headed = (at for row in above[::-1] for at, cell in enumerate(row.cells) if cell.casefold() == asked.casefold())
    column = int(asked) - 1 if is_whole_number(asked) else next((at for at in headed if at not in inside), None)
    column = column_of_letters(asked) if column is None else column
    if column is None or not 0 <= column < max(len(row.cells) for row in rows):
        raise InputError(f"There is no column {quoted(asked)} to take the names from. Give its heading or its letter.")
    if column in inside:
        corner = cell_reference(grid.rows[0].line, grid.left)
        raise InputError(f"Column {column_letters(column)} is part of the matrix, which starts at {corner}.")
    return column
