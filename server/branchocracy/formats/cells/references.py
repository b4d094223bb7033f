"""Columns and cells, named as in a spreadsheet: C3 is in the third column and on line 3."""

import re
from string import ascii_uppercase

_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,8})")


def column_letters(column: int) -> str:
    """Column 0 is A, and column 26 is AA."""
    more, last = divmod(column, len(ascii_uppercase))
    return (column_letters(more - 1) if more else "") + ascii_uppercase[last]


def column_of_letters(letters: str) -> int | None:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        return None
    column = 0
    for letter in letters.upper():
        column = column * len(ascii_uppercase) + ascii_uppercase.index(letter) + 1
    return column - 1


def cell_reference(line: int, column: int) -> str:
    return f"{column_letters(column)}{line}"


def parse_reference(reference: str) -> tuple[int, int] | None:
    """The line and the column."""
    match = _CELL.fullmatch(reference.strip())
    return (int(match[2]), column_of_letters(match[1]) or 0) if match else None
