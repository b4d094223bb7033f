"""Weight matrices: the cell in row a and column b is the edge from a to b."""

import re
from collections import Counter
from itertools import chain, compress
from operator import not_

from ....errors import InputError, quoted
from ...builders.builder import GraphBuilder
from ...cells.headings import is_total, kind_of_weights
from ...cells.numerals import unusual_spellings
from ...cells.references import cell_reference, column_letters
from ...cells.rows import Row
from ...cells.separators import SPACES
from ...cells.table import Table
from ...format import Format
from ...input_file import Extent, InputFile
from ...messages import listed
from ...notes import Notes
from ...reading import Reading, WeightKind
from .block import is_pivot_corner
from .grid import Grid, has_empty_diagonal, is_entry, is_infinite, is_no_edge, is_zero
from .header import note_title
from .matrix_layout import could_be_edges, find_matrix, recognise_matrix
from .placeholders import placeholders
from .profiles import refuse_allele_profiles
from .triangles import as_square, halves
from .zeros import interpret_zeros, is_metric, names_a_distance_tool

_MAX_SQUARE_BY_CHANCE = 8
_ZERO_CELL = re.compile(r"\n([0.]++)(?=\n)")


def read_matrix(table: Table, grid: Grid, file: InputFile, *, known_distances: bool = False) -> Reading:
    builder = GraphBuilder(file)
    notes = builder.notes
    notes.add(table.notes)
    if "format" not in file.options and set(grid.row_names).isdisjoint(grid.column_names):
        refuse_allele_profiles(table.rows)
    _report_place(grid, file, notes)
    grid = as_square(_without_totals(grid, notes))
    _check_cells(table, grid)
    _add_nodes(builder, grid)
    absent, zero = _special_spellings(grid, builder)
    known_distances |= names_a_distance_tool(grid.corner)
    triangle = halves(grid)
    absent |= placeholders(grid, notes, are_distances=known_distances, is_triangle=bool(triangle))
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
    if builder.weights_are is None and is_metric(grid):
        builder.weights_are = "costs"
    return builder.finish(table.container or "matrix", weights, table.decimal_hint)


def doubt_small_matrix(table: Table, notes: Notes) -> None:
    """Raise a doubt if three rows of three numbers were read as edges, but are unusual as edges."""
    rows = table.rows[1:] if len(table.rows) == 4 and table.rows[0].trimmed == ["3"] else table.rows
    if len(rows) != 3 or rows.widths != {3} or not all(is_entry(cell) for row in rows for cell in row.cells):
        return
    names = {cell for row in rows for cell in row.cells[:2]}
    if len(rows) < len(table.rows) or len(names) > 4 or any(row.cells[0] == row.cells[1] for row in rows):
        message = (
            f"The three rows that start on line {rows[0].line} were read as three edges, but they could be a matrix."
        )
        notes.doubt(message, rows[0].line, "format", "matrix")


def _report_place(grid: Grid, file: InputFile, notes: Notes) -> None:
    lines = range(grid.rows[0].line, max(row.line for row in grid.rows) + 1)
    columns = range(grid.left, grid.left + len(grid.column_names))
    file.block, file.roles = Extent(lines, columns), {"labels": grid.labels}
    chosen = file.options.keys() & {"corner", "labels"}
    for option in sorted(chosen):
        notes.offer(option, file.options[option])
    if grid.title and not chosen:
        note_title(grid.title, notes)
    first, last = (cell_reference(lines[end], columns.start + end % max(len(columns), 1)) for end in (0, -1))
    place = f"The matrix is in the cells {first} to {last}."
    message = f"{place} It does not include {grid.left_out}." if grid.left_out else place
    if grid.is_unsure and not chosen and "format" not in file.options:
        notes.doubt(
            f"{message} Some of the cells outside the matrix are numbers, and may belong to the graph.", lines[0]
        )
    elif grid.left_out or chosen:
        notes.note(message)


def _without_totals(grid: Grid, notes: Notes) -> Grid:
    in_rows, in_columns = (len(names) > 2 and is_total(names[-1]) for names in (grid.row_names, grid.column_names))
    if not (in_rows or in_columns) or notes.choose("totals", "skipped") == "kept":
        return grid
    line, name = (grid.rows[-1].line, grid.row_names[-1]) if in_rows else (grid.rows[0].line, grid.column_names[-1])
    what = "row and column" if in_rows and in_columns else "row" if in_rows else "column"
    notes.doubt(
        f"The last {what}, {quoted(name)} (line {line}), was skipped because it seems to contain totals.",
        line,
        "totals",
        "kept",
    )
    height, width = len(grid.rows) - in_rows, len(grid.column_names) - in_columns
    rows = [Row(line, cells[:width] if in_columns else cells) for line, cells in grid.rows[:height]]
    return grid._replace(row_names=grid.row_names[:height], column_names=grid.column_names[:width], rows=rows)


def _check_cells(table: Table, grid: Grid) -> None:
    width = len(grid.column_names)
    for line, cells in grid.rows:
        if any(cells[width:]):
            raise _wrong_length(Row(line, cells), width)
    for line, column, cause in table.broken:
        is_used = column == grid.labels or grid.left <= column < grid.left + width
        if is_used and grid.rows[0].line - 1 <= line <= grid.rows[-1].line:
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
    return absent, zero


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
    found = f"Only one half of the matrix that starts on line {line} is filled"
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
    if one_sided and (on_both_sides or notes.options.keys() & {"format", "corner"}):
        _report_one_sided(grid, one_sided, notes)
    elif one_sided:
        message = (
            f"In the matrix that starts on line {line}, the rows and the columns have no label in common, so the data "
            "may not be a graph."
        )
        notes.doubt(f"{message} Each cell was read as an edge from its row to its column.", line)
    is_symmetric = [row.cells for row in grid.rows[:4]] == [
        *map(list, zip(*(row.cells for row in grid.rows[:4]), strict=False))
    ]
    is_sized = table.rows[:1].column(0) == [str(len(grid.rows))] and table.rows[0].filled == 1
    is_plain = is_symmetric or ((len(grid.rows) > 3 or is_sized) and has_empty_diagonal(grid.rows))
    is_labelled = grid.row_names is not grid.column_names and not grid.row_names[0].isdigit()
    has_one_side_named = grid.row_names is grid.column_names and not grid.numbered and not grid.row_names[0].isdigit()
    is_square_by_chance = has_one_side_named and len(grid.rows) <= _MAX_SQUARE_BY_CHANCE and table.container != "phylip"
    is_unsure = (could_be_edges(grid) and not is_labelled) or (is_square_by_chance and _has_full_diagonal(grid))
    if is_unsure and not is_plain and not notes.options.keys() & {"corner", "labels"}:
        message = (
            f"The {len(grid.rows)} rows that start on line {line} were read as a matrix, but each row could be one "
            "edge."
        )
        notes.doubt(message, line, "format", "csv")


def _has_full_diagonal(grid: Grid) -> bool:
    return all(len(row.trimmed) == len(grid.rows) and all(row.cells) for row in grid.rows) and not has_empty_diagonal(
        grid.rows
    )


def _report_one_sided(grid: Grid, one_sided: list[str], notes: Notes) -> None:
    """In a pivot table, a node may be only a source or only a target. Elsewhere such a label may be no node at all."""
    message, line = (
        f"These labels are on a row or on a column, but not on both: {listed(one_sided)}.",
        grid.rows[0].line,
    )
    rows, columns, odd = grid.row_names, grid.column_names, set(one_sided)
    is_misspelt = len(rows) == len(columns) and all(
        row == column or {row, column} <= odd for row, column in zip(rows, columns, strict=True)
    )
    has_more_columns, has_last_row = odd.isdisjoint(rows), odd.isdisjoint(columns) and rows[-1] in odd
    if is_pivot_corner(grid.corner) or notes.options.keys() & {"format", "corner", "labels"}:
        notes.note(message)
    elif is_misspelt and grid.labels is not None and has_empty_diagonal(grid.rows):
        advice = "They were read as different nodes, but they may be different spellings of the same names."
        notes.doubt(f"{message} {advice}", line, "labels", column_letters(grid.labels))
    elif has_more_columns or has_last_row:
        notes.doubt(
            f"{message} Each label was read as a node, but its row or column may not be part of the matrix.", line
        )
    else:
        notes.note(message)


def _kind_by_infinity(absent: set[str]) -> WeightKind | None:
    """Missing edges written as +inf suggest costs, and as -inf suggest scores."""
    signs = {cell.startswith(("-", "−")) for cell in absent if is_infinite(cell)}
    return None if len(signs) != 1 else "scores" if True in signs else "costs"


def _read(file: InputFile) -> Reading:
    recognised = None if "format" in file.options else file.once(recognise_matrix)
    return read_matrix(file.table, recognised or find_matrix(file), file)


MATRIX = Format(
    "matrix",
    "Weight matrix",
    _read,
    aliases=("adjacency",),
    heuristic=lambda file: file.once(recognise_matrix) is not None,
)
