"""Which character separates the cells of a table."""

import csv
import re
from itertools import islice

from .decoding import content_lines
from .headings import find_ends
from .numerals import is_number

SPACES = " "
SEPARATORS = ("\t", ";", ",", "|", SPACES)

# A quoted cell, a comment, or a word. A no-break space between digits groups thousands.
_SPACED_CELL = re.compile(r'"([^"]*+)"|(#.*)|((?:\S|(?<=[0-9])[\u00a0\u202f\u2009](?=[0-9]{3}))++)')
_SEPARATING_TAB = re.compile(r"(?<![,;|\t ]) *+\t[\t ]*+(?![,;|])")
_SAMPLE_LINES = 60
_SAMPLE_WIDTH = 2000


def best_separator(text: str, separators: tuple[str, ...]) -> str:
    lines = [content[:_SAMPLE_WIDTH] for _, content in islice(content_lines(text, ("# ", "% ", "// ")), _SAMPLE_LINES)]
    return max(separators, key=lambda separator: sum(_fit(content, separator) for content in lines))


def cells_of(content: str, separator: str) -> list[str]:
    """The first cells of one line, for guessing the format."""
    content = content[:_SAMPLE_WIDTH]
    if separator == SPACES:
        return spaced_cells(content)
    return [cell.strip() for cell in next(csv.reader([content], delimiter=separator, skipinitialspace=True), [])]


def spaced_cells(content: str) -> list[str]:
    if content.isascii() and '"' not in content and "#" not in content:
        return content.split()
    return [match[3] or match[1] for match in _SPACED_CELL.finditer(content) if not match[2]]


def _fit(content: str, separator: str) -> int:
    """How much the line looks like a header or an edge when it is split at this separator."""
    cells = cells_of(content, separator)[:200]
    if len(cells) < 2:
        return 0
    if separator == "\t" and not _SEPARATING_TAB.search(content):
        return 0  # The tabs only line up cells that another character separates.
    if separator == SPACES:
        unquoted = [cell for cell in cells if f'"{cell}"' not in content]
        if any(re.search("[,;|]", cell) and (cell.endswith(",") or not is_number(cell)) for cell in unquoted):
            return 0
    if find_ends(cells):
        return 4 * _SAMPLE_LINES
    if separator == SPACES and len(cells) > 2 and not is_number(cells[2]):
        return 1
    return 2 + any(map(is_number, cells[2:10]))
