"""Whether a table is a weight matrix, and where its labels are."""

from ....errors import InputError
from ...cells.headings import are_default_headings, find_ends, folded_name, is_total
from ...cells.numerals import is_whole_number
from ...cells.rows import Row
from ...cells.separators import SPACES
from ...cells.table import Table
from ...input_file import InputFile
from .grid import Grid, counts_up, has_empty_diagonal, is_entry, is_zero, numbered_grid, without_size
from .header import are_row_numbers, known_header_position
from .triangles import ragged_triangle

_SAMPLE_SIZE = 50


def find_matrix(table: Table) -> Grid:
    """For a table that is known to be a matrix."""
    if grid := _any_layout(table):
        return grid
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
    if file.options.keys() & {"source", "target", "header"} or not _may_be_matrix(table):
        return None
    grid = _any_layout(table)
    if (
        grid is None
        or len(grid.rows) < 2
        or (known_header_position(table) is not None and not _is_labelled_twice(grid))
    ):
        return None
    cells = [cell for row in grid.rows[:_SAMPLE_SIZE] for cell in row.cells[:_SAMPLE_SIZE]]
    if 5 * sum(map(is_entry, cells)) < 4 * len(cells):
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
    has_row_numbers = len(grid.rows) == 4 and counts_up(["".join(row.cells[:1]) for row in grid.rows])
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


def _any_layout(table: Table) -> Grid | None:
    if grid := ragged_triangle(list(table.rows)):
        return grid
    title, rows = _split_title(table)
    return (_frame(title, rows) or _labelled(title, rows) or _square(table, title, rows)) if rows else None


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
        return Grid(title, labels, labels, values)
    return Grid(title, top, top, values) if counts_up(labels) and not any(map(is_entry, top)) else None


def _labelled(title: list[Row], rows: list[Row]) -> Grid | None:
    """Labels above the columns and before the rows."""
    if len(rows) < 2:
        return None
    margin = min(next(column for column, cell in enumerate(row.cells) if cell) for row in rows)
    top = rows[0].trimmed[margin:]
    row_names = [row.cells[margin] if margin < len(row.cells) else "" for row in rows[1:]]
    names = set(row_names)
    if len(names) < len(row_names) and (not top or top[0] or is_entry(top[-1])):
        return None
    body = [Row(row.line, row.cells[margin + 1 :]) for row in rows[1:]]
    title = without_size(title, len(body))
    # R leaves the corner out, and so does any table that is lined up with spaces.
    if _are_same_nodes(top, row_names) and len(rows[1].cells) - margin > len(top):
        return Grid(title, row_names, top, body)
    corner, column_names = top[0], _spelled_as(row_names, top[1:])
    same_names = _are_same_nodes(column_names, row_names)
    if corner and is_entry(corner):
        is_labelled = same_names and not all(map(is_entry, row_names))
    elif corner:
        shared = len(names.intersection(column_names))
        # A pivot table has the heading of its sources in the corner.
        is_pivot = shared > 0 and find_ends([corner, "target", "to", "destination"]) is not None
        is_labelled = same_names or is_pivot or (len(names) > 2 and 2 * shared > len(names))
    elif all(map(is_entry, column_names)):
        # A symmetric matrix with no labels also has a first row that equals its first column.
        is_labelled = same_names and (counts_up(column_names) or _has_zero_diagonal(body))
    else:
        is_labelled = not are_row_numbers(row_names) or not names.isdisjoint(column_names)
    return Grid(title, row_names, column_names, body, corner=corner) if is_labelled and column_names else None


def _are_same_nodes(one: list[str], other: list[str]) -> bool:
    return {name for name in one if not is_total(name)} == {name for name in other if not is_total(name)}


def _spelled_as(row_names: list[str], column_names: list[str]) -> list[str]:
    """Match column names to row names that differ only in case, or that R has converted to valid identifiers."""
    if len(row_names) != len(column_names):
        return column_names
    if column_names == list(map(_as_r_names_it, row_names)):
        return row_names[:]
    by_folded_name = {folded_name(name): name for name in row_names}
    if sorted(map(folded_name, column_names)) == sorted(by_folded_name):
        return [by_folded_name[folded_name(name)] for name in column_names]
    return column_names


def _as_r_names_it(name: str) -> str:
    dotted = "".join(letter if letter.isalnum() or letter == "_" else "." for letter in name)
    return dotted if name[:1].isalpha() else f"X{dotted}"


def _has_zero_diagonal(body: list[Row]) -> bool:
    """Whether the body has a zero diagonal. If so, the blank corner belongs to the labels and not to the matrix."""
    return all(is_zero(cell) for position, row in enumerate(body) for cell in row.cells[position : position + 1])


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
        return Grid(without_size(title, len(rows)), labels, labels, [Row(line, cells[1:]) for line, cells in rows])
    if width == len(rows) + 1 and all(row.cells[-1] == "" for row in rows) and not table.blank_lines:
        width -= 1
    if width > len(rows):
        # The row of a node with no edges out is blank.
        rows = sorted(rows + [Row(line, []) for line in table.blank_lines])
    return numbered_grid(title, rows) if width == len(rows) else None
