"""Whether a table is a weight matrix, and where its labels are."""

from ....errors import InputError
from ...builders.weight_choice import are_increasing
from ...cells.headings import are_default_headings, is_known_heading, is_total, numbered_pairs
from ...cells.numerals import is_whole_number
from ...cells.rows import Row, spread
from ...cells.separators import SPACES
from ...cells.table import Table
from ...input_file import InputFile
from .block import is_pivot_corner, named_matrix, unnamed_matrix
from .chosen_matrix import matrix_at, with_labels
from .grid import Grid, counts_up, has_empty_diagonal, is_entry, numbered_grid, without_size
from .header import are_row_numbers, known_header_position
from .triangles import ragged_triangle

_SAMPLE_SIZE = 50
_MIN_SHARE_OF_WEIGHTS = 0.8


def find_matrix(file: InputFile) -> Grid:
    """For a table that is known to be a matrix."""
    table = file.table
    grid = _any_layout(table)
    if corner := file.options.get("corner"):
        grid = matrix_at(list(table.rows), corner, grid)
    if grid:
        return with_labels(list(table.rows), grid, labels) if (labels := file.options.get("labels")) else grid
    _, rows = _split_title(table)
    if not rows:
        raise InputError("No matrix was found. It needs a row and a column for each node.")
    width = len(rows[0].cells)
    odd = next((row for row in rows if len(row.cells) != width), None)
    if odd:
        raise InputError(f"This row has {len(odd.cells):,} cells, but the first has {width:,}.", odd.line)
    raise InputError(f"A matrix must be square, but this has {len(rows):,} rows of {width:,} cells.", rows[-1].line)


def recognise_matrix(file: InputFile) -> Grid | None:
    """The matrix, or None if the table is more likely an edge list."""
    table = file.table
    if file.options.keys() & {"corner", "labels"}:
        return find_matrix(file)
    if file.options.keys() & {"source", "target", "header"} or not _may_be_matrix(table):
        return None
    grid = _any_layout(table)
    if (
        grid is None
        or len(grid.rows) < 2
        or (known_header_position(table) is not None and not _is_labelled_twice(grid))
    ):
        return None
    if _share_of_weights(grid) < _MIN_SHARE_OF_WEIGHTS or _has_headings_of_a_table(grid):
        return None
    if len(grid.rows) > 3 or (_is_labelled_twice(grid) and not counts_up(grid.row_names)):
        return grid
    if grid.row_names is not grid.column_names and not could_be_edges(grid):
        return grid
    # Three rows of three numbers could also be three edges. An empty diagonal decides for a matrix.
    firsts = [cell for row in grid.rows for cell in row.cells[:2]]
    are_fractions = len(grid.rows) == 3 and sum(cell.lstrip("-").startswith("0.") for cell in firsts) > 3
    return grid if are_fractions or has_empty_diagonal(grid.rows) else None


def could_be_edges(grid: Grid) -> bool:
    """Whether the cells also read as three or four edges between numbered nodes, none of them a loop."""
    has_row_numbers = len(grid.rows) == 4 and are_increasing([row.cell(0) for row in grid.rows])
    ends = [row.cells[:2] for row in grid.rows]
    are_ends = all(len(set(pair)) == 2 and all(map(is_whole_number, pair)) for pair in ends)
    return len(grid.rows) in (3, 4) and (are_ends or has_row_numbers) and all(all(row.cells[:3]) for row in grid.rows)


def _is_labelled_twice(grid: Grid) -> bool:
    return grid.row_names is not grid.column_names and not set(grid.row_names).isdisjoint(grid.column_names)


def _may_be_matrix(table: Table) -> bool:
    """A quick test that rules out a long edge list."""
    rows = table.rows
    if len(rows) < 2:
        return False
    if len(rows) <= 2 * max(rows.widths) + _SAMPLE_SIZE:
        return True
    # Rows and columns may be different things, such as plants and the insects that visit them.
    sample = rows[_SAMPLE_SIZE : 2 * _SAMPLE_SIZE]
    has_blank_corner = any(not row.cells[0] for row in rows[:3])
    return has_blank_corner and all(not is_entry(row.cells[0]) and all(map(is_entry, row.cells[1:])) for row in sample)


def _has_headings_of_a_table(grid: Grid) -> bool:
    """A table of numbers may have as many rows as columns by chance."""
    names = grid.column_names
    if grid.labels is not None or grid.numbered or has_empty_diagonal(grid.rows):
        return False
    return bool(numbered_pairs(names)) or any(map(is_known_heading, names))


def _share_of_weights(grid: Grid) -> float:
    cells = [cell for row in spread(grid.rows, _SAMPLE_SIZE) for cell in spread(row.cells, _SAMPLE_SIZE)]
    return sum(map(is_entry, cells)) / len(cells) if cells else 1


def _any_layout(table: Table) -> Grid | None:
    all_rows = list(table.rows)
    if grid := ragged_triangle(all_rows) or named_matrix(all_rows):
        return grid
    title, rows = _split_title(table)
    grid = (_frame(title, rows) or _labelled(title, rows) or _square(table, title, rows)) if rows else None
    if grid and _share_of_weights(grid) == 1 and not set(grid.row_names).isdisjoint(grid.column_names):
        return grid
    return unnamed_matrix(all_rows) or grid


def _split_title(table: Table) -> tuple[list[Row], list[Row]]:
    rows = list(table.rows)

    def is_title(row: Row) -> bool:
        if table.separator == SPACES:
            is_as_wide = 0 <= len(rows[-1].cells) - len(row.cells) <= 1
            is_size = len(row.cells) == 2 < len(rows[-1].cells) - 1 and all(map(is_whole_number, row.cells))
            return len(row.cells) < 2 or is_size or not (is_as_wide or is_entry(row.cells[-1]))
        return row.filled == 1 and (len(row.cells) == 1 or not all(map(is_entry, row.cells)))

    count = next((position for position, row in enumerate(rows) if not is_title(row)), len(rows))
    return rows[:count], rows[count:]


def _frame(title: list[Row], rows: list[Row]) -> Grid | None:
    """A square matrix as R and pandas write it, with default labels on one side or both."""
    (_, top), *body = rows
    top = top[1:] if not top[0] else top
    if len(top) != len(body) or len(body) < 2 or {len(row.cells) for row in body} - {len(top), len(top) + 1}:
        return None
    if len(body[0].cells) == len(top):
        fits = top == rows[0].cells and are_default_headings(top) and top[0].isdigit()
        return Grid(title, top, top, body) if fits and (len(body) > 3 or has_empty_diagonal(body)) else None
    labels, values = [row.cells[0] for row in body], [Row(line, cells[1:]) for line, cells in body]
    if set(labels) == set(top):
        return None
    if are_default_headings(top):
        return Grid(title, labels, labels, values, left=1, labels=0)
    return Grid(title, top, top, values, left=1) if counts_up(labels) and not any(map(is_entry, top)) else None


def _labelled(title: list[Row], rows: list[Row]) -> Grid | None:
    """Labels above the columns and before the rows that do not simply agree, as in a pivot table."""
    if len(rows) < 2:
        return None
    margin = min(next(column for column, cell in enumerate(row.cells) if cell) for row in rows)
    top = rows[0].trimmed[margin:]
    row_names = [row.cell(margin) for row in rows[1:]]
    names = set(row_names)
    if len(names) < len(row_names) and (not top or top[0] or is_entry(top[-1])):
        return None
    body = [Row(row.line, row.cells[margin + 1 :]) for row in rows[1:]]
    title = without_size(title, len(body))
    # R leaves the corner out, and so does any table that is lined up with spaces.
    if _are_same_nodes(top, row_names) and len(rows[1].cells) - margin > len(top):
        return Grid(title, row_names, top, body, left=margin + 1, labels=margin)
    if not top:
        return None
    corner, *column_names = top
    same_names = _are_same_nodes(column_names, row_names)
    if corner and is_entry(corner):
        is_labelled = same_names and not all(map(is_entry, row_names))
    elif corner:
        shared = len(names.intersection(column_names))
        is_labelled = (
            same_names or (shared > 0 and is_pivot_corner(corner)) or (len(names) > 2 and 2 * shared > len(names))
        )
    elif all(map(is_entry, column_names)):
        is_labelled = same_names and counts_up(column_names or [""])
    else:
        is_labelled = not are_row_numbers(row_names) or not names.isdisjoint(column_names)
    grid = Grid(title, row_names, column_names, body, corner=corner, left=margin + 1, labels=margin)
    return grid if is_labelled and column_names else None


def _are_same_nodes(one: list[str], other: list[str]) -> bool:
    return {name for name in one if not is_total(name)} == {name for name in other if not is_total(name)}


def _square(table: Table, title: list[Row], rows: list[Row]) -> Grid | None:
    """No labels, or labels on one side only."""
    first = rows[0].cells
    width = len(first)
    if any(len(row.cells) < width or any(row.cells[width:]) for row in rows):
        return None
    if width == len(rows) - 1 and not any(map(is_entry, first)):
        return Grid(without_size(title, width), first, first, rows[1:])
    labels = [row.cells[0] for row in rows]
    if width == len(rows) + 1 and not any(map(is_entry, labels)):
        values = [Row(line, cells[1:]) for line, cells in rows]
        return Grid(without_size(title, len(rows)), labels, labels, values, left=1, labels=0)
    if width == len(rows) + 1 and all(row.cells[-1] == "" for row in rows) and not table.blank_lines:
        width -= 1
    if width > len(rows):
        # The row of a node with no edges out is blank.
        rows = sorted(rows + [Row(line, []) for line in table.blank_lines])
    is_header = 2 * sum(map(is_entry, first)) < width
    return numbered_grid(title, rows) if width == len(rows) and not is_header else None
