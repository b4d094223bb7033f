"""Weight matrices: the cell in row a and column b is the edge from a to b."""

from collections import Counter

from ....errors import InputError, quoted
from ...cells.table import SPACES, Table
from ...drafts.draft import Draft
from ...reading import Reading
from ...source import Source
from ...wording import listed
from .edge_layout import note_title
from .matrix_layout import MatrixLayout, is_no_edge, is_zero


def read_matrix(table: Table, layout: MatrixLayout, file: Source) -> Reading:
    draft = Draft(file)
    draft.notes.notices += table.notices
    if layout.title:
        note_title(layout.title, draft.notes.notices)
    _check_shape(table, layout)
    _add_nodes(draft, layout)
    spellings = {cell for row in layout.rows for cell in row.cells}
    absent, zero = set(filter(is_no_edge, spellings)), set(filter(is_zero, spellings))
    zeros = draft.notes.choose("zeros", "edges" if _marks_absent_edges(layout, absent) else "absent")
    weights: list[str] = []
    for source, row in zip(layout.row_names, layout.rows, strict=True):
        for target, cell in zip(layout.column_names, row.cells, strict=False):
            if cell not in absent and not (cell in zero and (zeros == "absent" or source == target)):
                draft.add_edge(source, target, row.line)
                weights.append(cell)
    numbered = ", and nodes are numbered from 1" if layout.numbered else ""
    draft.notes.note(f"Edges go from row to column{numbered}.")
    if zero:
        meaning = "no edge" if zeros == "absent" else "an edge of weight 0, except on the diagonal"
        draft.notes.note(f"A zero was read as {meaning}.")
    format = "xlsx" if table.separator is None else "matrix"
    return draft.finish(format, weights, table.marks)


def _check_shape(table: Table, layout: MatrixLayout) -> None:
    width = len(layout.column_names)
    for line, cells in layout.rows:
        # Where spaces separate the cells, nothing shows which one a short row lacks.
        if any(cells[width:]) or (len(cells) < width and table.separator == SPACES):
            raise InputError(f"This row has {len(cells):,} weights, but there are {width:,} columns.", line)


def _add_nodes(draft: Draft, layout: MatrixLayout) -> None:
    first_line = layout.rows[0].line
    for name, count in Counter(layout.column_names).items():
        if count > 1:
            raise InputError(f"Two columns are both called {quoted(name)}.", max(first_line - 1, 1))
    for name, row in zip(layout.row_names, layout.rows, strict=True):
        draft.declare_node(name, row.line)
    for name in layout.column_names:
        draft.add_node(name, first_line)
    on_both_sides = set(layout.row_names).intersection(layout.column_names)
    if one_sided := [name for name in draft.nodes if name not in on_both_sides]:
        draft.notes.note(f"Only a row or only a column is labelled {listed(one_sided)}.")


def _marks_absent_edges(layout: MatrixLayout, absent: set[str]) -> bool:
    """A matrix that has another way to say "no edge" must mean its zeros."""
    return any(
        len(row.cells) < len(layout.column_names) - 1
        or any(
            cell in absent and target != source for target, cell in zip(layout.column_names, row.cells, strict=False)
        )
        for source, row in zip(layout.row_names, layout.rows, strict=True)
    )
