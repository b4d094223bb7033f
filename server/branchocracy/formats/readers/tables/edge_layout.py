"""Where an edge table's title, header and columns are."""

from collections import Counter
from typing import NamedTuple

from ....errors import InputError, quoted
from ...cells.headings import find_ends, heading_key
from ...cells.numerals import is_number
from ...cells.table import SPACES, Row, Table, cells_of
from ...wording import counted

_HEADER_WITHIN = 30
_ROW_NUMBER_HEADINGS = ("", "id", "index", "no", "nr", "edge", "edgeid")
_NOT_HEADINGS = ("", "na", "nan", "null", "none", "inf", "infinity")


class Layout(NamedTuple):
    header: Row | None
    body: list[Row]
    source: int
    target: int
    width: int


def find_layout(table: Table, notices: list[str]) -> Layout:
    rows = table.rows
    position = known_header_position(table)
    header: Row | None
    if position is not None:
        header, body = rows[position], rows[position + 1 :]
    else:
        position = _title_length(table)
        header, body = _unnamed_header(table, rows[position:])
    if position:
        note_title(rows[:position], notices)
    width = len(header.cells) if header else _usual_width(body)
    ends = find_ends(header.cells) if header else None
    if not ends:
        _check_no_end_is_missing(header or body[0])
    source, target = ends or _first_two_columns(header, body)
    if not header:
        notices.append(f"There is no header, so edges go from column {source + 1} to column {target + 1}.")
    elif header is not rows[0] or [heading_key(header.cells[end]) for end in (source, target)] != ["source", "target"]:
        notices.append(
            f"Line {header.line} is the header, and edges go from {quoted(header.cells[source])} "
            f"to {quoted(header.cells[target])}."
        )
    return Layout(header, body, source, target, width)


def known_header_position(table: Table) -> int | None:
    for position, row in enumerate(table.rows[:_HEADER_WITHIN]):
        if find_ends(row.cells):
            # What stands above a header is a title, unless it could just as well be edges.
            above = table.rows[:position]
            if row.filled == 2:
                is_edge = any(other.filled == 2 or any(map(is_number, other.cells[2:3])) for other in above)
            else:
                is_edge = table.separator != SPACES and any(other.filled == row.filled for other in above)
            return None if is_edge else position
    return None


def note_title(rows: list[Row], notices: list[str]) -> None:
    first = rows[0]
    more = f", and {counted(len(rows) - 1, 'more line')} after it," if len(rows) > 1 else ""
    notices.append(f"Line {first.line} ({quoted(' '.join(first.cells).strip())}){more} was skipped as a title.")


def _check_no_end_is_missing(first: Row) -> None:
    keys = {heading_key(cell) for cell in first.cells[:2]}
    for present, missing in (("source", "target"), ("target", "source")):
        if keys == {present, "weight"}:
            raise InputError(f"The header has a {present} column but no {missing} column.", first.line)


def _usual_width(rows: list[Row]) -> int:
    widths = Counter(len(row.cells) for row in rows[:1000])
    usual = max(widths, key=lambda width: (widths[width], width))
    # Some rows may leave the weight out.
    return max(usual, 3) if 3 in widths else usual


def _title_length(table: Table) -> int:
    width = _usual_width(table.rows) if table.rows else 0
    for position, row in enumerate(table.rows[:_HEADER_WITHIN]):
        is_sentence = table.separator == SPACES and 2 < len(row.cells) != width and not is_number(row.cells[2])
        if row.filled > 1 and not is_sentence:
            return position
    line = table.rows[0].line if table.rows else None
    raise InputError("No edges were found. Each row needs a source and a target, in separate columns.", line)


def _unnamed_header(table: Table, rows: list[Row]) -> tuple[Row | None, list[Row]]:
    """A header is known by its words above numbers, or stands in the comment just above the rows."""
    first = rows[0]
    names = {cell for row in rows[1:1000] for cell in row.cells[:2] if cell}
    if not names.intersection(first.cells[:2]) and not any(map(is_number, first.cells)):
        start = 2 if len(first.cells) > 2 else 0
        for row in rows[1:5]:
            pairs = zip(first.cells[start:], row.cells[start:], strict=False)
            above_numbers = [heading for heading, cell in pairs if is_number(cell) and _is_heading(heading)]
            if len(above_numbers) >= (1 if start else 2):
                return first, rows[1:]
    for line, comment in reversed(table.comments[:_HEADER_WITHIN]):
        if line < first.line:
            cells = cells_of(comment.lstrip("#%/ "), table.separator or ",")
            if len(cells) == len(first.cells) and find_ends(cells):
                return Row(line, cells), rows
            break
    return None, rows


def _is_heading(cell: str) -> bool:
    return cell[:1].isalpha() and heading_key(cell) not in _NOT_HEADINGS


def _first_two_columns(header: Row | None, body: list[Row]) -> tuple[int, int]:
    first = next(column for column, cell in enumerate((header or body[0]).cells) if cell)
    if header is None:
        first = min(next(column for column, cell in enumerate(row.cells) if cell) for row in body[:100])
    elif header.filled > 3 and heading_key(header.cells[first]) in _ROW_NUMBER_HEADINGS:
        first += 1
    return first, first + 1
