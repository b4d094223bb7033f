"""Text to rows of cells: finding the separator, and setting comments and blank rows aside."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ...errors import InputError, LimitError
from ...limits import Limits
from ..wording import counted, where
from .decoding import filled_lines
from .headings import find_ends
from .numerals import Marks, is_number

SPACES = " "
SEPARATORS = ("\t", ";", ",", "|", SPACES)

_COMMENT_MARKS = ("#", "%", "//")
_EXCEL_HINT = re.compile(r'"?sep=([^\n"])"?[;,\t ]*\n', re.IGNORECASE)
_SPACED_CELL = re.compile(r'"([^"]*+)"|(#.*)|((?:\S|(?<=[0-9])[\u00a0\u202f\u2009](?=[0-9]{3}))++)')
_SAMPLE_LINES = 60
_SAMPLE_WIDTH = 2000
_CELLS_PER_EDGE = 16
_MOST_LINES_IN_A_ROW = 1000


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")


@dataclass
class Table:
    """`separator` is None for a worksheet."""

    separator: str | None
    limits: Limits
    rows: list[Row] = field(default_factory=list)
    blank_lines: list[int] = field(default_factory=list)
    comments: list[tuple[int, str]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    cell_count: int = 0

    @property
    def marks(self) -> Marks:
        return Marks.LIKELY_COMMA if self.separator == ";" else Marks.LIKELY_POINT

    @property
    def room(self) -> int:
        """How many more cells may be read. Blank cells and spare columns take memory without being edges."""
        return _CELLS_PER_EDGE * max(self.limits.edges, 1000) - self.cell_count

    def reserve(self, cells: int, line: int) -> None:
        if cells > self.room:
            most = self.room + self.cell_count
            raise LimitError(f"The limit is {most:,} cells in a table, which follows from that on edges (edges).", line)
        self.cell_count += cells

    def add(self, line: int, cells: list[str]) -> None:
        # A row costs more memory than its cells do.
        self.reserve(max(len(cells), 8), line)
        if any(cells):
            self.rows.append(Row(line, cells))
        elif len(cells) > 1:
            self.blank_lines.append(line)


def split_table(text: str, limits: Limits, separators: tuple[str, ...] = SEPARATORS) -> Table:
    if hint := _EXCEL_HINT.match(text):
        table, text = Table(hint[1], limits), text[hint.end() - 1 :]
    else:
        table = Table(_best_separator(text, separators), limits)
    if table.separator == SPACES:
        _split_at_spaces(text, table)
    else:
        _split_at_separator(text, table)
    if count := len(table.comments):
        table.notices.append(f"Skipped {counted(count, 'comment line')}{where(table.comments[0][0], count)}.")
    return table


def cells_of(content: str, separator: str) -> list[str]:
    """The first cells of one line, for a first look."""
    content = content[:_SAMPLE_WIDTH]
    if separator == SPACES:
        return _spaced_cells(content, _SAMPLE_WIDTH)
    return [cell.strip() for cell in next(csv.reader([content], delimiter=separator, skipinitialspace=True), [])]


def _best_separator(text: str, separators: tuple[str, ...]) -> str:
    lines = [content for _, content in islice(filled_lines(text, ("# ", "% ", "// ")), _SAMPLE_LINES)]
    return max(separators, key=lambda separator: sum(_fit(content, separator) for content in lines))


def _fit(content: str, separator: str) -> int:
    """How much the line looks like a header or an edge when it is split at this separator."""
    cells = cells_of(content, separator)
    if len(cells) < 2:
        return 0
    if separator == SPACES:
        unquoted = [cell for cell in cells if f'"{cell}"' not in content]
        if any(re.search("[,;|]", cell) and (cell.endswith(",") or not is_number(cell)) for cell in unquoted):
            return 0
    if find_ends(cells):
        return 4 * _SAMPLE_LINES
    if separator == SPACES and len(cells) > 2 and not is_number(cells[2]):
        return 1
    return 2 + any(map(is_number, cells[2:10]))


def _spaced_cells(content: str, most: int) -> list[str]:
    if content.isascii() and '"' not in content and "#" not in content:
        return content.split(maxsplit=most)
    return [match[3] or match[1] for match in islice(_SPACED_CELL.finditer(content), most) if not match[2]]


def _split_at_spaces(text: str, table: Table) -> None:
    for line, content in filled_lines(text):
        if content.startswith(_COMMENT_MARKS):
            table.reserve(8, line)
            table.comments.append((line, content))
        else:
            table.add(line, _spaced_cells(content, min(table.room + 1, len(content))))


def _is_comment(content: str, separator: str) -> bool:
    """Hashtags are names, so a line such as `#a,#b,3` is data."""
    return content.startswith(_COMMENT_MARKS) and (
        content.lstrip("#%/").startswith(" ") or separator not in content.rstrip(f"{separator}\n")
    )


def _split_at_separator(text: str, table: Table) -> None:
    separator = table.separator or ","
    record: list[str] = []
    line = 0

    def record_lines() -> Iterator[str]:
        nonlocal line
        separators = 0
        for number, content in enumerate(io.StringIO(text + "\n"), start=1):
            if not record:
                if content == "\n":
                    continue
                line = number
                if _is_comment(content.lstrip(" "), separator):
                    table.reserve(8, line)
                    table.comments.append((line, content.strip()))
                    continue
                separators = 0
            # Counted before the parser makes a cell for each.
            separators += content.count(separator)
            if separators > _SAMPLE_WIDTH and separators > table.room:
                table.reserve(separators, line)
            record.append(content)
            if len(record) > _MOST_LINES_IN_A_ROW:
                raise csv.Error
            yield content

    try:
        for cells in csv.reader(record_lines(), delimiter=separator, skipinitialspace=True):
            if len(record) > 1:
                # Only the strict parser objects to a quote that swallowed the rows after it.
                next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            table.add(line, [cell.strip() for cell in cells])
            record.clear()
    except csv.Error:
        raise InputError("A quote in this row is never closed, or a cell is far too long.", line) from None
