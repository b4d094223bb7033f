"""Weight matrices: the cell in row a and column b is the edge from a to b."""

import re
from collections import Counter
from itertools import chain, compress
from operator import not_

from ....errors import InputError, quoted
from ...builders.builder import GraphBuilder
from ...builders.weight_choice import kind_of_weights
from ...cells.headings import is_total
from ...cells.numerals import is_number, unusual_spellings
from ...cells.rows import Row
from ...cells.separators import SPACES
from ...cells.table import Table
from ...format import Format
from ...input_file import InputFile
from ...messages import listed
from ...notes import Notes
from ...reading import Reading, WeightKind
from .grid import Grid, has_empty_diagonal, is_entry, is_infinite, is_no_edge, is_zero
from .header import note_title
from .matrix_layout import could_be_edges, find_matrix, recognise_matrix
from .triangles import as_square, halves
from .zeros import interpret_zeros, names_a_distance_tool

_PLACEHOLDER = re.compile(r"-1(?:\.0+)?|-?9{3,}(?:\.0+)?|2147483647|1e\+?0?9|1000000000")
_ZERO_CELL = re.compile(r"\n([0.]++)(?=\n)")
_SAMPLE_SIZE = 100


def read_matrix(table: Table, grid: Grid, file: InputFile, *, known_distances: bool = False) -> Reading:
    builder = GraphBuilder(file)
    notes = builder.notes
    notes.add(table.notes)
    if grid.title:
        note_title(grid.title, notes)
    grid = as_square(_without_totals(grid, notes))
    _check_cells(table, grid)
    _add_nodes(builder, grid)
    absent, zero = _special_spellings(grid, builder)
    known_distances |= names_a_distance_tool(grid.corner)
    triangle = halves(grid)
    if triangle is None and table.separator == SPACES:
        _check_short_rows(grid)
    if triangle or _marks_absent_edges(grid, absent):
        # If the matrix marks missing edges in another way, its zeros are real weights.
        zeros = notes.choose("zeros", "edges")
    else:
        zeros, known_distances = interpret_zeros(grid, zero, notes, known_distances=known_distances)
    if triangle:
        known_distances |= _mirror(builder, grid, triangle[1])
    weights = _add_edges(builder, grid, absent | zero if zeros == "absent" else absent, None if triangle else zero)
    notes.note(f"Edges go from row to column{', and nodes are numbered from 1' * grid.numbered}.")
    if zero:
        meaning = "no edge" if zeros == "absent" else "an edge of weight 0, except on the diagonal"
        notes.note(f"A zero was read as {meaning}.")
    _doubt_layout(table, grid, notes)
    named = kind_of_weights(" ".join([grid.corner, *chain.from_iterable(row.cells for row in grid.title)]))
    builder.weights_are = "costs" if known_distances else named or _kind_by_infinity(absent)
    return builder.finish(table.container or "matrix", weights, table.decimal_hint)


def doubt_small_matrix(table: Table, notes: Notes) -> None:
    """Raise a doubt if three rows of three numbers were read as edges, but are unusual as edges."""
    rows = table.rows[1:] if len(table.rows) == 4 and table.rows[0].trimmed == ["3"] else table.rows
    if len(rows) != 3 or rows.widths != {3} or not all(is_entry(cell) for row in rows for cell in row.cells):
        return
    names = {cell for row in rows for cell in row.cells[:2]}
    if len(rows) < len(table.rows) or len(names) > 4 or any(row.cells[0] == row.cells[1] for row in rows):
        message = f"The three rows from line {rows[0].line} on were read as three edges, but could be a matrix."
        notes.doubt(message, rows[0].line, "format", "matrix")


def _without_totals(grid: Grid, notes: Notes) -> Grid:
    in_rows, in_columns = (len(names) > 2 and is_total(names[-1]) for names in (grid.row_names, grid.column_names))
    if not (in_rows or in_columns) or notes.choose("totals", "skipped") == "kept":
        return grid
    line, name = (grid.rows[-1].line, grid.row_names[-1]) if in_rows else (grid.rows[0].line, grid.column_names[-1])
    what = "row and column" if in_rows and in_columns else "row" if in_rows else "column"
    notes.doubt(f"The last {what}, {quoted(name)} (line {line}), was skipped as totals.", line, "totals", "kept")
    height, width = len(grid.rows) - in_rows, len(grid.column_names) - in_columns
    rows = [Row(line, cells[:width] if in_columns else cells) for line, cells in grid.rows[:height]]
    return grid._replace(row_names=grid.row_names[:height], column_names=grid.column_names[:width], rows=rows)


def _check_cells(table: Table, grid: Grid) -> None:
    width = len(grid.column_names)
    for line, cells in grid.rows:
        if any(cells[width:]):
            raise _wrong_length(Row(line, cells), width)
    margin = max(table.rows.widths, default=0) - max(len(row.cells) for row in grid.rows) if table.broken else 0
    for line, column, cause in table.broken:
        if grid.rows[0].line - 1 <= line <= grid.rows[-1].line and column < width + max(margin - 1, 1):
            raise InputError(cause, line)


def _check_short_rows(grid: Grid) -> None:
    """Where spaces separate the cells, nothing shows which one a short row lacks."""
    for row in grid.rows:
        if len(row.cells) < len(grid.column_names):
            raise _wrong_length(row, len(grid.column_names))


def _wrong_length(row: Row, width: int) -> InputError:
    return InputError(f"This row has {len(row.cells):,} weights, but there are {width:,} columns.", row.line)


def _add_nodes(builder: GraphBuilder, grid: Grid) -> None:
    first_line = grid.rows[0].line
    for name, count in Counter(grid.column_names).items():
        if count > 1:
            raise InputError(f"Two columns are both called {quoted(name)}.", max(first_line - 1, 1))
    for name, row in zip(grid.row_names, grid.rows, strict=True):
        builder.declare_node(name, row.line)
    for name in grid.column_names:
        builder.add_node(name, first_line)


def _special_spellings(grid: Grid, builder: GraphBuilder) -> tuple[set[str], set[str]]:
    """The spellings of no edge, and those of zero."""
    absent, zero, usual_count = {""}, set[str](), 0
    for row in grid.rows:
        cells, joined = row.cells, "\n".join(["", *row.cells, ""])
        if joined.encode().translate(None, b"0123456789.\n"):
            unusual = unusual_spellings(list(set(cells) - absent - zero)) | {"0"}.intersection(cells)
        else:
            unusual = set(_ZERO_CELL.findall(joined))
        absent.update(filter(is_no_edge, unusual))
        zero.update(filter(is_zero, unusual))
        if len(grid.rows) * len(cells) > builder.limits.edges and "no_edge" not in builder.options:
            usual_count += len(cells) - sum(map(cells.count, absent | zero))
            builder.limits.check("edges", usual_count, row.line, at_least=True)
    return absent | _placeholders(grid, builder.notes), zero


def _placeholders(grid: Grid, notes: Notes) -> set[str]:
    """The placeholder for "no edge", such as -1 or 9999, if the user named one. A likely placeholder raises a doubt."""
    asked = notes.options.get("no_edge")
    cells = Counter(
        cell
        for at, row in enumerate(grid.rows[:_SAMPLE_SIZE])
        for cell in row.cells[:at] + row.cells[at + 1 : _SAMPLE_SIZE]
    )
    likely = next((cell for cell, count in cells.most_common(3) if count > 1 and _PLACEHOLDER.fullmatch(cell)), None)
    if likely and any(cell != likely and is_number(cell) and _is_rival(cell, likely) for cell in cells):
        likely = None
    if number := (asked if asked != "none" else None) or likely:
        notes.offer("no_edge", asked or "none", {"none": f"{number} is a weight", number: f"{number} is no edge"})
    if likely:
        line = next(row.line for row in grid.rows if likely in row.cells)
        message = f"{quoted(likely)} (first on line {line}) was read as a weight, but may stand for no edge."
        notes.doubt(message, line, "no_edge", likely)
    return {asked, f"{asked}.0"} if asked and asked != "none" else set()


def _is_rival(cell: str, placeholder: str) -> bool:
    """Whether the cell has the sign or size of the suspected placeholder, which is then probably a real weight."""
    if placeholder.startswith("-1"):
        return cell.startswith("-")
    return len(cell.partition(".")[0]) >= len(placeholder.partition(".")[0]) > 3 or len(placeholder) == 3 == len(cell)


def _marks_absent_edges(grid: Grid, absent: set[str]) -> bool:
    for source, (_, cells) in zip(grid.row_names, grid.rows, strict=True):
        if len(cells) < len(grid.column_names) - 1:
            return True
        if any(target != source for target in compress(grid.column_names, map(absent.__contains__, cells))):
            return True
    return False


def _mirror(builder: GraphBuilder, grid: Grid, missing: list[list[str]]) -> bool:
    """Decide whether a triangle is mirrored, and return whether it holds distances.

    "inf" in the other half means that those edges do not exist, so the triangle is not mirrored.
    """
    line = grid.rows[0].line
    found = f"Only one half of the matrix from line {line} on is filled"
    if any(is_infinite(cell) for cells in missing for cell in cells[:1]):
        builder.notes.doubt(f"{found}. It was read as edges that go one way.", line, "direction", "both")
        return False
    builder.direction = "both"
    if len(grid.rows) == 3 and (missing[-1] or any(chain.from_iterable(missing))):
        builder.notes.doubt(f"{found}. It was read as distances that go both ways.", line, "direction", "as-written")
    elif "direction" not in builder.options:
        builder.notes.note(f"{found}, so it was read as distances that go both ways.")
    return has_empty_diagonal(grid.rows)


def _add_edges(builder: GraphBuilder, grid: Grid, dropped: set[str], zero: set[str] | None) -> list[str]:
    """The diagonal gives a loop unless it is zero, or the matrix is a triangle and `zero` is None."""
    weights: list[str] = []
    column_of = {name: column for column, name in enumerate(grid.column_names)}
    for source, (line, cells) in zip(grid.row_names, grid.rows, strict=True):
        cells, targets = cells[: len(column_of)], grid.column_names[: len(cells)]
        own = column_of.get(source, len(cells))
        if own < len(cells) and (zero is None or cells[own] in zero or cells[own] in dropped):
            del cells[own], targets[own]
        if not dropped.isdisjoint(cells):
            is_edge = list(map(not_, map(dropped.__contains__, cells)))
            cells, targets = list(compress(cells, is_edge)), list(compress(targets, is_edge))
        builder.add_edges([source] * len(cells), targets, [line] * len(cells), names={})
        weights += cells
    return weights


def _doubt_layout(table: Table, grid: Grid, notes: Notes) -> None:
    line = grid.rows[0].line
    on_both_sides = set(grid.row_names).intersection(grid.column_names)
    one_sided = [name for name in dict.fromkeys(grid.row_names + grid.column_names) if name not in on_both_sides]
    if one_sided and (on_both_sides or "format" in notes.options):
        notes.note(f"Only a row or only a column is labelled {listed(one_sided)}.")
    elif one_sided:
        message = f"The rows from line {line} on and the columns have no label in common, so this may be other data."
        notes.doubt(f"{message} Each cell was read as an edge from its row to its column.", line)
    is_symmetric = [row.cells for row in grid.rows[:4]] == [
        *map(list, zip(*(row.cells for row in grid.rows[:4]), strict=False))
    ]
    is_sized = table.rows[:1].column(0) == [str(len(grid.rows))] and table.rows[0].filled == 1
    is_plain = is_symmetric or ((len(grid.rows) > 3 or is_sized) and has_empty_diagonal(grid.rows))
    is_labelled = grid.row_names is not grid.column_names and not grid.row_names[0].isdigit()
    if could_be_edges(grid) and not is_plain and not is_labelled:
        message = f"The {len(grid.rows)} rows from line {line} on were read as a matrix, but could be as many edges."
        notes.doubt(message, line, "format", "csv")


def _kind_by_infinity(absent: set[str]) -> WeightKind | None:
    """Missing edges written as +inf suggest costs, and as -inf suggest scores."""
    signs = {cell.startswith(("-", "−")) for cell in absent if is_infinite(cell)}
    return None if len(signs) != 1 else "scores" if True in signs else "costs"


def _read(file: InputFile) -> Reading:
    recognised = None if "format" in file.options else file.once(recognise_matrix)
    return read_matrix(file.table, recognised or find_matrix(file.table), file)


MATRIX = Format(
    "matrix",
    "Weight matrix",
    _read,
    aliases=("adjacency",),
    heuristic=lambda file: file.once(recognise_matrix) is not None,
)
