"""Splits text into rows of cells. Comments and blank rows are recorded separately."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, compress, repeat
from typing import NamedTuple

from ...errors import InputError, LimitError
from ...limits import Limits
from ..messages import counted, where
from ..notes import Notes
from .numerals import DecimalHint
from .printed import without_print_decoration
from .rows import Row, Rows
from .separators import SEPARATORS, SPACES, best_separator, spaced_cells

_COMMENT_PREFIXES = ("#", "%", "//")
_EXCEL_HINT = re.compile(r'"?sep=([^\n"])"?[;,\t ]*\n', re.IGNORECASE)
_CELLS_PER_EDGE = 16
_ALWAYS_ALLOWED_EDGES = 1000
_MAX_LINES_IN_A_ROW = 1000


class BrokenCell(NamedTuple):
    """A cell with no usable value. It reads as 0, and is an error if it turns out to be part of the graph."""

    line: int
    column: int
    cause: str


@dataclass
class Table:
    """`separator` is None if the cells do not come from delimited text. `container` then names their format.

    `above` has the rows of such a format that the option `skip` leaves out.
    """

    separator: str | None
    rows: Rows
    notes: Notes = field(default_factory=lambda: Notes({}))
    container: str | None = None
    decimal_hint: DecimalHint = DecimalHint.LIKELY_POINT
    has_header: bool = False
    blank_lines: list[int] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)
    broken: list[BrokenCell] = field(default_factory=list)
    above: Sequence[Row] = ()


def check_table_size(limits: Limits, rows: int, cells: int) -> None:
    """Limit the size of a table.

    Isolated nodes, comments, blank cells and extra columns use memory without being edges.
    """
    if rows > 2 * _ALWAYS_ALLOWED_EDGES:
        limits.check("edges", (rows + 1) // 2, at_least=True)
    if cells > (maximum := _CELLS_PER_EDGE * max(limits.edges, _ALWAYS_ALLOWED_EDGES)):
        raise LimitError(f"The limit is {maximum:,} cells in a table, and this has more.")


def split_table(text: str, limits: Limits, separators: tuple[str, ...] = SEPARATORS) -> Table:
    line_count = text.count("\n")
    check_table_size(limits, line_count // 4, line_count)
    if hint := _EXCEL_HINT.match(text):
        separator, text = hint[1], text[hint.end() - 1 :]
    else:
        text = without_print_decoration(text)
        separator = best_separator(text, separators)
    text = text.rstrip("\n")
    if separator in ",;|" and '\t"' in text:
        # The CSV parser allows spaces before a quote, but not tabs.
        text = re.sub(rf'(?<={re.escape(separator)})[ \t]++(?=")', "", text)
    decimal_hint = DecimalHint.LIKELY_COMMA if separator == ";" else DecimalHint.LIKELY_POINT
    table = Table(separator, Rows.of([]), decimal_hint=decimal_hint)
    table.rows = _regular_rows(text, separator, limits) or _any_rows(text, table, separator, limits)
    if count := len(table.comments):
        table.notes.note(f"Skipped {counted(count, 'comment line')}{where(table.comments[0][0], count)}.")
    return table


def _regular_rows(text: str, separator: str, limits: Limits) -> Rows | None:
    """The fast path, for rows of equal width with no comments, blank rows, extra spaces or quotes that matter."""
    if not separator.isascii() or _has_other_spaces(text, separator):
        return None
    skeleton = text.encode().translate(None, bytes(set(range(256)) - set(f'{separator}\n"'.encode()))) + b"\n"
    quote_count, skeleton = skeleton.count(b'"'), skeleton.replace(b'""', b"")
    width = skeleton.index(b"\n") + 1
    count = len(skeleton) // width
    if width < 2 or b'"' in skeleton or skeleton != skeleton[:width] * count:
        return None
    if separator != SPACES or "  " not in text:
        check_table_size(limits, count, len(skeleton))
    if _has_comment_or_blank_row(f"\n{text}\n", separator, width):
        return None
    flat = separator + text.replace("\n", separator) + separator
    if quote_count:
        if not quote_count == 2 * flat.count(f'{separator}"') == 2 * flat.count(f'"{separator}'):
            return None
        flat = flat.replace('"', "")
    if " " in flat and (f" {separator}" in flat or f"{separator} " in flat):
        return None
    cells = flat.split(separator)
    return Rows(cells, range(1, len(cells), width), range(1, count + 1))


def _has_comment_or_blank_row(lined: str, separator: str, width: int) -> bool:
    starts = ("#", "\n%", "\n//") if separator == SPACES else ("\n#", "\n%", "\n//")
    blank_rows = [f"\n{separator.join([cell] * width)}\n" for cell in ("", '""')]
    return any(text_part[-1] in lined and text_part in lined for text_part in starts) or any(
        row in lined for row in blank_rows
    )


def _has_other_spaces(text: str, separator: str) -> bool:
    if any(text_part in text for text_part in "\t\x0b\x0c".replace(separator, "")):
        return True
    return not text.isascii() and bool(re.search(r"[^\S\n\t ]", text))


def _any_rows(text: str, table: Table, separator: str, limits: Limits) -> Rows:
    contents = text.split("\n")
    gaps = text.count(separator) if separator != SPACES else 0
    check_table_size(limits, len(contents) - contents.count(""), gaps)
    kept, lines = _data_lines(text, contents, table, separator)
    if separator == SPACES:
        return _spaced_rows(kept, lines, limits)
    if '"' not in text:
        starts = list(accumulate((gaps + 1 for gaps in map(str.count, kept, repeat(separator))), initial=0))
        return Rows(list(map(str.strip, separator.join(kept).split(separator))), starts, lines)
    try:
        # An unclosed quote merges two lines. The extra empty line makes that detectable on the last line too.
        rows = list(csv.reader([*kept, ""], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        rows = []
    if len(rows) == len(kept) + 1:
        rows.pop()
        return Rows.from_lists(rows, lines).stripped()
    table.comments, table.blank_lines = [], []
    return Rows.of(_records(contents, table, separator))


def _data_lines(text: str, contents: list[str], table: Table, separator: str) -> tuple[list[str], Sequence[int]]:
    """The lines that are neither blank nor comments, and their numbers."""
    is_data, gap = [True] * len(contents), re.escape(separator)
    line, counted_to = -1, 0
    lined = f"\n{text}\n"
    for match in re.finditer(rf'\n(?=(?:[^\S\n]|{gap}|""(?!"))*+\n|[^\S\n]*+(?:#|%|//))', lined):
        line += lined.count("\n", counted_to, match.end())
        counted_to = match.end()
        content = contents[line].lstrip() if separator == SPACES else contents[line].lstrip(" ")
        if not content.lstrip().startswith(_COMMENT_PREFIXES):
            is_data[line] = False
            if separator != SPACES and separator in content:
                table.blank_lines.append(line + 1)
        elif _is_comment(content, separator):
            is_data[line] = False
            table.comments.append((line + 1, content.strip()))
    return list(compress(contents, is_data)), list(compress(range(1, len(contents) + 1), is_data))


def _is_comment(content: str, separator: str) -> bool:
    """A name may be a hashtag, so a line such as `#a,#b,3` is data."""
    return content.startswith(_COMMENT_PREFIXES) and (
        separator == SPACES or content.lstrip("#%/").startswith(" ") or separator not in content.rstrip(separator)
    )


def _spaced_rows(contents: list[str], lines: Sequence[int], limits: Limits) -> Rows:
    rows: list[list[str]] = []
    cell_count, batch = 0, 100
    for start in range(0, len(contents), batch):
        some = contents[start : start + batch]
        joined = "".join(some)
        # If there may be many cells, count them before creating them.
        if len(joined) > 1_000_000:
            check_table_size(limits, 0, joined.count(" ") - joined.count("  ") * 2 + joined.count("\t"))
        is_simple = joined.isascii() and '"' not in joined and "#" not in joined
        rows += map(str.split if is_simple else spaced_cells, some)
        cell_count += sum(map(len, rows[start:]))
        check_table_size(limits, 0, cell_count)
    return Rows.from_lists(rows, lines)


def _records(contents: list[str], table: Table, separator: str) -> Iterator[Row]:
    """The slow path, for cells that contain line breaks."""
    record: list[str] = []
    line = 0

    def record_lines() -> Iterator[str]:
        nonlocal line
        for number, content in enumerate([*contents, ""], start=1):
            if not record:
                line = number
                if _is_comment(content.lstrip(" "), separator):
                    table.comments.append((line, content.strip()))
                    continue
            record.append(f"{content}\n")
            if len(record) > _MAX_LINES_IN_A_ROW:
                raise csv.Error
            yield record[-1]

    try:
        for cells in csv.reader(record_lines(), delimiter=separator, skipinitialspace=True):
            if len(record) > 1:
                # Only the strict parser raises an error for an unclosed quote that has absorbed the following rows.
                next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            record.clear()
            if any(stripped := [cell.strip() for cell in cells]):
                yield Row(line, stripped)
            elif len(cells) > 1:
                table.blank_lines.append(line)
    except csv.Error:
        raise InputError("A quotation mark in this row is never closed, or a cell is far too long.", line) from None
