"""Finds an edge table's title, header and units, and reads what the comments above it say (SNAP and KONECT)."""

import re
from collections import Counter
from typing import Literal, NamedTuple

from ....errors import InputError, quoted
from ...cells.headings import are_default_headings, find_ends, heading_key, is_known_heading, numbered_pairs
from ...cells.numerals import is_number, is_whole_number
from ...cells.rows import Row, Rows, spread
from ...cells.separators import SPACES, cells_of
from ...cells.table import Table
from ...messages import counted
from ...notes import Notes
from .grid import is_no_edge

_HEADER_WITHIN = 30
_WIDTH_SAMPLE = 1000
_NOT_HEADINGS = ("", "na", "nan", "null", "none", "inf", "infinity")
_NOT_A_NAME = re.compile(r"[-–—]*|\(.*\)|\[.*\]")

Kind = Literal["directed", "undirected", "bipartite"]

_STATEMENTS: dict[Kind, re.Pattern[str]] = {
    "directed": re.compile(r"% ?asym\b|# ?Directed graph\b"),
    "undirected": re.compile(r"% ?sym\b|# ?undirected\b", re.IGNORECASE),
    "bipartite": re.compile(r"% ?bip\b"),
}


class TableSections(NamedTuple):
    """A header that leaves out the column of row names, as R's does, gets a blank cell for it."""

    title: Rows
    header: Row | None
    body: Rows

    @property
    def width(self) -> int:
        return len(self.header.cells) if self.header else usual_width(self.body)


def find_sections(table: Table, notes: Notes) -> TableSections:
    rows, asked = table.rows, notes.options.get("header")
    position = None if asked == "no" else 0 if table.has_header else known_header_position(table)
    header: Row | None = None
    if asked and "skip" in notes.options:
        # The user has said where the table starts.
        header = _header_in_comment(table, rows[0], int(notes.options["skip"]) + 1) if asked == "yes" and rows else None
        position, has_header = 0 if rows else _title_length(table), asked == "yes" and not header
    elif position is None:
        position = _title_length(table)
        header = None if asked == "no" else _header_in_comment(table, rows[position])
        has_header = not header and asked != "no" and (asked == "yes" or _is_header(table, rows[position:], notes))
    else:
        has_header = True
    body = rows[position + has_header :]
    if has_header:
        header = _with_row_names(rows[position], body)
        if len(header.cells) == 3 > len(rows[position].cells) and body and all(map(is_number, body[0].cells)):
            message = (
                f"The header on line {header.line} has one cell fewer than the rows, so the first column was read as "
                "row names."
            )
            notes.doubt(f"{message} If the missing heading is that of the weights, add it to the file.", header.line)
    if header and len(body) > 1 and _are_units(header, body[0], body[1 : _HEADER_WITHIN + 1]):
        shown = quoted(", ".join(filter(None, body[0].cells)))
        notes.note(f"Line {body[0].line} ({shown}) was skipped as a row of units.")
        body = body[1:]
    notes.offer("header", "yes" if header else "no")
    return TableSections(rows[:position], header, body)


def known_header_position(table: Table) -> int | None:
    for position, row in enumerate(table.rows[:_HEADER_WITHIN]):
        if find_ends(row.cells):
            # Rows above a header are a title, unless they could also be edges.
            above = table.rows[:position]
            if row.filled == 2:
                is_edge = any(other.filled == 2 or any(map(is_number, other.cells[2:3])) for other in above)
            else:
                is_edge = table.separator != SPACES and any(other.filled == row.filled for other in above)
            return None if is_edge else position
    return None


def note_title(rows: Rows | list[Row], notes: Notes) -> None:
    first = rows[0]
    more = f", and {counted(len(rows) - 1, 'more line')} after it," if len(rows) > 1 else ""
    message = f"Line {first.line} ({quoted(' '.join(first.cells).strip())}){more} was skipped as a title."
    if any(all(map(is_number, filter(None, row.cells))) for row in rows) and "format" not in notes.options:
        notes.doubt(f"{message} Its numbers may be part of the graph's data.", first.line)
    else:
        notes.note(message)


def usual_width(rows: Rows) -> int:
    if len(rows.widths) == 1:
        return min(rows.widths)
    widths = Counter(len(row.cells) for row in spread(rows, _WIDTH_SAMPLE))
    usual = max(widths, key=lambda width: (widths[width], width), default=0)
    # Some rows may leave the weight out.
    return max(usual, 3) if 3 in widths else usual


def are_row_numbers(names: list[str]) -> bool:
    """Whether these could be row numbers.

    A filtered or sorted frame keeps its numbers, so they need not be in order.
    """
    return bool(names) and all(map(is_whole_number, names)) and len(set(names)) == len(names)


def _with_row_names(header: Row, body: Rows) -> Row:
    is_short = len(header.cells) + 1 in body.widths and body.sample.widths == {len(header.cells) + 1}
    if is_short and are_row_numbers(body.sample.column(0)) and any(body[0].cells[-1]):
        return Row(header.line, ["", *header.cells])
    return header


def _are_units(header: Row, row: Row, below: Rows) -> bool:
    """Whether the row has text above a column of numbers, and no nodes where an edge would have them.

    So `,,km`, `-,-,km` and `city,city,km` are units, but `a,b,five` is an edge with a bad weight.
    """
    if any(map(is_number, row.cells)):
        return False
    ends = find_ends(header.cells) or ((0, 1) if header.cell(0) else (1, 2))
    names = {row.cell(end) for end in ends}
    if len(names) > 1 and not all(map(_NOT_A_NAME.fullmatch, names)):
        return False
    if any(name in below.column(end) for name in names - {""} for end in ends):
        return False
    texts = [column for column, cell in enumerate(row.cells) if column not in ends and not is_no_edge(cell)]
    return any(any(map(is_number, below.column(column))) for column in texts)


def _title_length(table: Table) -> int:
    width = usual_width(table.rows)
    for position, row in enumerate(table.rows[:_HEADER_WITHIN]):
        is_sentence = table.separator == SPACES and 2 < len(row.cells) != width and not is_number(row.cells[2])
        if row.filled > 1 and (not is_sentence or _with_row_names(row, table.rows[position + 1 :]) != row):
            return position
    line = table.rows[0].line if table.rows else None
    raise InputError("No edges were found. Each row needs a source and a target, in separate columns.", line)


def _header_in_comment(table: Table, first: Row, chosen_line: int | None = None) -> Row | None:
    above = [(line, comment) for line, comment in table.comments[:_HEADER_WITHIN] if line < first.line]
    for line, comment in [entry for entry in above if entry[0] == chosen_line] or above[-1:]:
        cells = cells_of(comment.lstrip("#%/ "), table.separator or ",")
        if len(cells) == len(first.cells) and (line == chosen_line or find_ends(cells)):
            return Row(line, cells)
    return None


def _is_header(table: Table, rows: Rows, notes: Notes) -> bool:
    """Guess whether the first row is a header, when it has none of the usual headings."""
    first, rest = rows[0], rows[1:]
    body = rest.sample
    if not body:
        return len(first.cells) > 2 and not any(map(is_number, first.cells)) and _has_known_heading(first, body)
    padded = _with_row_names(first, body).cells
    if not padded[0] and are_row_numbers(body.column(0)):
        return are_default_headings(padded[1:]) or not any(map(is_number, padded))
    if any(map(is_number, first.cells)):
        return (
            are_default_headings(first.cells) and first.cells[0] == "0" and _is_pandas_header(table, first, body, notes)
        )
    if any(name in rest.column(column) for column in (0, 1) for name in first.cells[:2] if name):
        return False
    ends = [name for column in (0, 1) for name in body.column(column) if name]
    if _has_words_above_numbers(first, rest) or _is_numbered_pair(first, ends) or _has_known_heading(first, body):
        return True
    uses = Counter(ends)
    joined = sum(uses[row.cells[0]] > 1 or uses[row.cells[1]] > 1 for row in body if len(row.cells) > 1)
    if len(body) > 2 and (joined == len(body) or len(body) < len(rest)) and _looks_unlike(first, ends):
        _doubt_header(first, "its names appear in no other row", notes)
    return False


def _has_words_above_numbers(first: Row, body: Rows) -> bool:
    start = 2 if len(first.cells) > 2 and not _has_number_before_end(body[0]) else 0
    headed = [column for column, cell in enumerate(first.cells) if column >= start and _is_heading(cell)]
    numbers = (sum(is_number(row.cells[column]) for column in headed if column < len(row.cells)) for row in body[:4])
    return max(numbers) >= (1 if len(first.cells) > 2 else 2)


def _has_known_heading(first: Row, body: Rows) -> bool:
    return any(is_known_heading(cell) and cell not in body.column(at) for at, cell in enumerate(first.cells[:20]))


def _has_number_before_end(row: Row) -> bool:
    return [*map(is_number, row.cells[:3])] in ([True, False, False], [False, True, False])


def _is_heading(cell: str) -> bool:
    return cell[:1].isalpha() and heading_key(cell) not in _NOT_HEADINGS


def _is_numbered_pair(first: Row, ends: list[str]) -> bool:
    """Whether the row has headings such as Gene1 and Gene2, and the nodes are not named in the same way."""
    for pair in numbered_pairs(first.cells, in_series=True)[:1]:
        headings = [first.cells[column] for column in pair]
        start = headings[0][
            : next((at for at, (one, other) in enumerate(zip(*headings, strict=False)) if one != other), 0)
        ]
        return not any(name.startswith(start) and len(name) <= len(headings[0]) + 6 for name in ends)
    return False


def _is_pandas_header(table: Table, first: Row, body: Rows, notes: Notes) -> bool:
    """0,1,2 is pandas' header for unnamed columns, but it is also a valid edge."""
    if not any(map(is_number, body.column(0))):
        return True
    if table.separator in (",", "\t", ";") and len(first.cells) > 2:
        _doubt_header(first, "pandas uses 0, 1, 2 and so on as the headings of columns that have no names", notes)
    return False


def _looks_unlike(first: Row, ends: list[str]) -> bool:
    """Whether its names differ from all others in their mix of capitals, small letters and digits."""

    def kinds(name: str) -> tuple[bool, ...]:
        return name[:1].isupper(), name.isupper(), any(map(str.isdigit, name)), len(name) > 3

    return len(ends) >= 20 or not {*map(kinds, first.cells[:2])} & {*map(kinds, ends)}


def _doubt_header(first: Row, reason: str, notes: Notes) -> None:
    shown = quoted(", ".join(first.cells[:5]))
    message = f"Line {first.line} ({shown}) was read as an edge, but it could be a header, because {reason}."
    notes.doubt(message, first.line, "header", "yes")


def stated_kind(table: Table) -> tuple[Kind | None, int | None]:
    """The kind of graph that a comment declares, and that comment's line."""
    found = (
        (kind, line) for line, text in table.comments[:3] for kind, said in _STATEMENTS.items() if said.match(text)
    )
    return next(found, (None, None))
