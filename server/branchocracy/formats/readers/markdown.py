"""Markdown tables, with any prose around them."""

import re
from collections.abc import Sequence
from itertools import takewhile

from ...errors import InputError
from ..cells.decoding import content_lines
from ..cells.rows import Row, Rows
from ..cells.table import Table, check_table_size
from ..format import Format
from ..input_file import InputFile
from ..notes import Notes
from .tables.edge_list import read_any_table

# The line under a header. Pandas and Org draw it in their own ways.
_RULE = re.compile(r"^(?=[^|\n]*+\|)(?=[^-\n]*+-)[-:+| \t]{5,}+$", re.MULTILINE)
_BAR = re.compile(r"(?<!\\)\|")
_EMPHASIS = re.compile(r"(\*\*|\*|`)(.+)\1")


def markdown_table(file: InputFile) -> Table:
    check_table_size(file.limits, file.text.count("\n"), file.text.count("|"))
    lines, contents = zip(*content_lines(file.text), strict=True)
    rules = _rules(contents)
    if not rules:
        raise InputError("No Markdown table was found. It needs a header with a line such as |---|---| below it.")
    notes = Notes(file.options)
    rule = rules[notes.pick("table", [""] * len(rules), [lines[at - 1] for at in rules])]
    next_headers = {at - 1 for at in rules}
    body = takewhile(lambda at: "|" in contents[at] and at not in next_headers, range(rule + 1, len(contents)))
    rows = [Row(lines[at], _cells(contents[at])) for at in (rule - 1, *body)]
    return Table(None, Rows.of(row for row in rows if row.filled), notes, "markdown", has_header=bool(rows[0].filled))


def _rules(contents: Sequence[str]) -> list[int]:
    """The positions of the rules under headers.

    A matrix row of dashes looks similar, but is not a table's second line.
    """
    dashed = (at for at, content in enumerate(contents) if at and "|" in contents[at - 1] and _RULE.fullmatch(content))
    return [
        at
        for at in dashed
        if "--" in contents[at] or (contents[at][0] == "|" and (at < 2 or "|" not in contents[at - 2]))
    ]


def _cells(content: str) -> list[str]:
    inner = content.strip().removeprefix("|")
    if "\\" not in inner and "*" not in inner and "`" not in inner:
        return [cell.strip() for cell in inner.removesuffix("|").split("|")]
    cells = [cell.strip().replace("\\|", "|").replace("\\_", "_") for cell in _BAR.split(inner)]
    cells = cells[:-1] if inner.endswith("|") and not cells[-1] else cells
    return [marked[2] if (marked := _EMPHASIS.fullmatch(cell)) else cell for cell in cells]


def _has_table(file: InputFile) -> bool:
    return bool(_rules([content for _, content in content_lines(file.head)]))


MARKDOWN = Format(
    "markdown", "Markdown table", read_any_table, aliases=("md",), signature=_has_table, table=markdown_table
)
