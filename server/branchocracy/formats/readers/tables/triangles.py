"""Half a matrix of distances: either triangle, with or without the diagonal and the labels."""

from itertools import chain, product

from ...cells.numerals import is_number, unusual_spellings
from ...cells.rows import Row
from .grid import Grid, counts_up, is_entry, is_no_edge, is_zero, numbered_grid, without_size

_MAX_TITLE_ROWS = 3
_SAMPLE_SIZE = 20


def ragged_triangle(rows: list[Row]) -> Grid | None:
    """Rows that grow or shrink by one cell, filled out to a square."""
    trimmed = [Row(row.line, row.trimmed) for row in rows]
    for skipped, has_header, has_labels in product(range(_MAX_TITLE_ROWS + 1), (False, True), (False, True)):
        title, body = trimmed[:skipped], trimmed[skipped + has_header :]
        if len(body) < 3 or any(row.filled > 1 and is_entry(row.cells[-1]) for row in title):
            continue
        header = [cell for cell in trimmed[skipped].cells if cell] if has_header else []
        if grid := _triangle(title, header, body, has_labels):
            return grid
    return None


def filled_triangle(rows: list[Row], *, is_lower: bool) -> list[Row]:
    """The rows of an upper triangle, moved right into their columns."""
    return rows if is_lower else [Row(line, [""] * (len(rows) - len(cells)) + cells) for line, cells in rows]


def as_square(grid: Grid) -> Grid:
    """A triangle with no diagonal may leave out its empty row and its empty column, as R prints it."""
    rows, columns = grid.row_names, grid.column_names
    if not 1 < len(set(rows)) == len(rows) == len(columns) or set(rows) == set(columns):
        return grid
    if rows[:-1] == columns[1:]:
        names, body = [columns[0], *rows], [Row(grid.rows[0].line, []), *grid.rows]
    elif rows[1:] == columns[:-1]:
        names = [*rows, columns[-1]]
        body = [*(Row(line, ["", *cells]) for line, cells in grid.rows), Row(grid.rows[-1].line, [])]
    else:
        return grid
    return grid._replace(row_names=names, column_names=names, rows=body)


def halves(grid: Grid) -> tuple[list[list[str]], list[list[str]]] | None:
    """The filled half and the missing half, row by row, if one is wholly filled and the other wholly missing."""
    size = len(grid.row_names)
    if size < 3 or grid.row_names != grid.column_names:
        return None
    if is_no_edge("".join(grid.rows[0].cells[1:2])) == is_no_edge("".join(grid.rows[1].cells[:1])):
        return None
    lower = [row.cells[:at] for at, row in enumerate(grid.rows)]
    upper = [row.cells[at + 1 : size] for at, row in enumerate(grid.rows)]
    filled, missing = (lower, upper) if is_no_edge("".join(upper[0][:1])) else (upper, lower)
    spellings = {cell for cells in missing for cell in set(cells)}
    is_whole = sum(map(len, filled)) == size * (size - 1) // 2
    if not is_whole or not all(map(is_no_edge, spellings)):
        return None
    return None if any(map(is_no_edge, unusual_spellings([*chain.from_iterable(filled)]))) else (filled, missing)


def _triangle(title: list[Row], header: list[str], body: list[Row], has_labels: bool) -> Grid | None:
    labels = [row.cells[0] for row in body] if has_labels else []
    lengths = [len(row.cells) - has_labels for row in body]
    is_lower, shortest = lengths[0] < lengths[-1], min(lengths)
    if shortest > 1 or lengths[:: 1 if is_lower else -1] != [*range(shortest, shortest + len(body))]:
        return None
    values = [Row(line, cells[has_labels:]) for line, cells in body]
    if not all(cell and is_entry(cell) for row in values for cell in row.cells[:_SAMPLE_SIZE]):
        return None
    inner = {row.cells[-1 if is_lower else 0] for row in values if row.cells}
    are_ones = len(body) > 3 and {cell.rstrip("0").rstrip(".") for cell in inner} == {"1"}
    has_diagonal = shortest == 1 and (are_ones or all(is_zero(cell) or is_no_edge(cell) for cell in inner))
    firsts = [row.cells[0] for row in body]
    if not header and counts_up(firsts) and all(set(row.cells) <= set(firsts) for row in body):
        return None  # An adjacency list.
    names = _names(header, labels, len(body), is_lower, lacks_one=shortest == 1 and not has_diagonal)
    if names is None:
        return None
    if len(names) > len(body) or (not names and not has_diagonal):
        values.insert(0 if is_lower else len(values), Row(body[0 if is_lower else -1].line, []))
    rows = filled_triangle(values, is_lower=is_lower)
    grid = Grid(without_size(title, len(names)), names, names, rows) if names else numbered_grid(title, rows)
    return grid._replace(left=1, labels=0) if has_labels else grid


def _names(header: list[str], labels: list[str], count: int, is_lower: bool, *, lacks_one: bool) -> list[str] | None:
    """The node names. Empty if the nodes are numbered, and None if the labels do not match a triangle."""
    if not labels:
        fits = len(header) in (0, count, count + lacks_one) and not any(map(is_number, header))
        return header if fits else None
    if len(set(labels)) < count or "" in labels:
        return None
    if not header:
        return labels if counts_up(labels) or not any(map(is_entry, labels)) else None
    shared = list(filter(set(labels).__contains__, header))
    if shared not in (labels, labels[:-1], labels[1:]):
        return None
    spare = header[: header.index(shared[0])][-1:] if is_lower else header[header.index(shared[-1]) + 1 :][:1]
    if not lacks_one:
        return labels
    return spare + labels if is_lower else labels + spare
