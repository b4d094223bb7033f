"""Edge lists in CSV, TSV and worksheets: one edge a row."""

from itertools import islice

from ....errors import InputError, quoted
from ...cells.cell_names import cell_to_name
from ...cells.headings import heading_key
from ...cells.numerals import is_number
from ...cells.table import SPACES, Row, Table
from ...drafts.draft import Draft, known_state
from ...drafts.weight_choice import SAMPLE_SIZE, choose_weight
from ...reading import Reading
from ...source import Source
from ...wording import counted, where
from .edge_layout import Layout, find_layout

_MOST_COLUMNS = 1000


def read_edge_table(table: Table, file: Source) -> Reading:
    draft = Draft(file)
    draft.notes.notices += table.notices
    layout = find_layout(table, draft.notes.notices)
    columns = _other_columns(layout)
    by_key = {heading_key(name): column for name, column in columns.items()}
    edge_rows = _add_rows(draft, table, layout, by_key)
    samples = {name: _sample(edge_rows, column) for name, column in columns.items()}
    chosen = choose_weight(samples, draft.notes, kind="column")
    weight_column = None if chosen is None else columns[chosen]
    weights = [_cell(row, weight_column) for row in edge_rows]
    format = "xlsx" if table.separator is None else "tsv" if table.separator in ("\t", SPACES) else "csv"
    return draft.finish(format, weights, table.marks)


def _other_columns(layout: Layout) -> dict[str, int]:
    """A column with no heading, or a repeated one, goes by its number."""
    columns: dict[str, int] = {}
    for column in range(min(layout.width, _MOST_COLUMNS)):
        heading = layout.header.cells[column] if layout.header else ""
        is_row_number = not heading and column < layout.source
        if column not in (layout.source, layout.target) and not is_row_number:
            columns[heading if heading and heading not in columns else str(column + 1)] = column
    return columns


def _cell(row: Row, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def _sample(rows: list[Row], column: int) -> list[str]:
    return list(
        islice((row.cells[column] for row in rows if column < len(row.cells) and row.cells[column]), SAMPLE_SIZE)
    )


def _add_rows(draft: Draft, table: Table, layout: Layout, by_key: dict[str, int]) -> list[Row]:
    """Returns the rows that are edges."""
    state, kind, directed = by_key.get("state"), by_key.get("type"), by_key.get("directed")
    if not layout.header and any(known_state(_cell(row, layout.target + 2)) for row in layout.body):
        state = layout.target + 2
    edge_rows: list[Row] = []
    lone_lines: list[int] = []
    header_lines: list[int] = []
    for row in layout.body:
        _check_width(row, layout, table.separator)
        source, target = _cell(row, layout.source), _cell(row, layout.target)
        if layout.header and layout.width > 2 and row.cells == layout.header.cells:
            header_lines.append(row.line)
        elif source and target:
            draft.add_edge(
                cell_to_name(source),
                cell_to_name(target),
                row.line,
                undirected=_cell(row, kind).lower() == "undirected" or _cell(row, directed).lower() == "false",
                state=known_state(_cell(row, state)),
            )
            edge_rows.append(row)
        elif source and row.filled == 1:
            draft.add_node(cell_to_name(source), row.line)
            lone_lines.append(row.line)
        else:
            missing = "target" if source else "source"
            hint = "" if layout.header else " If this is a matrix, it should hold only labels and weights."
            raise InputError(f"The row {quoted(', '.join(filter(None, row.cells)))} has no {missing}.{hint}", row.line)
    if count := len(lone_lines):
        draft.notes.note(f"Read {counted(count, 'row')} with no target as a node{where(lone_lines[0], count)}.")
    if count := len(header_lines):
        draft.notes.note(f"Skipped {counted(count, 'repeat')} of the header{where(header_lines[0], count)}.")
    return edge_rows


def _check_width(row: Row, layout: Layout, separator: str | None) -> None:
    """A separator inside a name or a number would move cells into the wrong columns."""
    cells = row.cells
    if separator == SPACES:
        if not layout.header and len(cells) > 2 and not is_number(cells[2]):
            raise InputError(f"The weight {quoted(cells[2])} is not a number. Quote names with spaces.", row.line)
        misfits = len(cells) > 2 and len(cells) != layout.width
    else:
        misfits = separator is not None and len(cells) > layout.width and any(cells[layout.width :])
    if misfits:
        raise InputError(
            f"This row has {len(cells):,} cells where {layout.width:,} were expected. "
            "Put any name or number that holds the separator in double quotes.",
            row.line,
        )
