"""Removes what R, pandas and SQL shells add when they print a table. The line numbers stay the same."""

import re

from ...errors import InputError
from .decoding import line_at

_ENDS = 16 * 1024
_KNITTED = re.compile(r"(?:\s*+#[#>] [^\n]*+)++\s*+")
_KNITR_PREFIX = re.compile(r"^ *#[#>] ", re.MULTILINE)
_R_COLUMN = re.compile(r"\[,([0-9]+)\]")
_R_ROW = re.compile(r"^ *\[([0-9]+),\]", re.MULTILINE)
_DATA_TABLE_ROW = re.compile(r"^ *([0-9]+):(?= )", re.MULTILINE)
_DATA_TABLE = re.compile(r"^ +[^:\n]+\n *1: .*\n *2: ", re.MULTILINE)
_DECORATION = re.compile(
    r"""^\ *+(?: (?:<[a-zA-Z]{3,6}>\ *+){2,}     # a tibble's types
              | \[[0-9]+\ rows\ x\ [0-9]+\ columns\]  # pandas' size
              | \w+\ =                            # MATLAB's name
              | \([0-9]+\ rows?\)                 # psql's count
              | [0-9]+\ rows?\ in\ set.*          # MySQL's
              | [+|]?[-=]{3,}+[-=+|\ ]*+          # a rule
              )\ *+$""",
    re.MULTILINE | re.VERBOSE,
)
_REARRANGED = re.compile(r"^ *+(?:1\.0e[+-][0-9]+ \*|Columns 1 through [0-9]+) *+$", re.MULTILINE)
_SHORTENED = re.compile(
    r"""^(?: \ *+\.{2,3}(?:[\ \t,]++\.{2,3})++\ *+$   # pandas
           | \#\ .{1,3}\ (?:with\ )?[0-9,]+\ more\ (?:row|variable)  # a tibble
           | \ *+\[\ reached\ .*max\.print           # R
           | .*\ \ \.\.\.\ \                         # pandas' columns
           )""",
    re.MULTILINE | re.VERBOSE,
)


def without_print_decoration(text: str) -> str:
    if len(text) < _ENDS and _KNITTED.fullmatch(text):
        text = _KNITR_PREFIX.sub("", text)
    head = text[:_ENDS]
    # A long file is unlikely to be printed output, so only its start and end are searched.
    ends = text if len(text) <= 2 * _ENDS else f"{head.rpartition(chr(10))[0]}\n{text[-_ENDS:].partition(chr(10))[2]}"
    if _SHORTENED.search(ends) and (gap := _SHORTENED.search(text)):
        raise InputError(
            "This table was shortened when it was printed. Save the whole table with to_csv() or write.csv().",
            line_at(text, gap.start()),
        )
    if rearranged := _REARRANGED.search(head):
        raise InputError(
            "This matrix was scaled or cut into blocks when it was printed. Save it with writematrix() or write.csv().",
            line_at(text, rearranged.start()),
        )
    if _R_COLUMN.search(head) or _R_ROW.search(head):
        text = _R_ROW.sub(r"\1", _R_COLUMN.sub(r"V\1", text))
    if _DATA_TABLE.search(head):
        text = _DATA_TABLE_ROW.sub(r"\1", text)
    return _DECORATION.sub("", text) if _DECORATION.search(ends) else text
