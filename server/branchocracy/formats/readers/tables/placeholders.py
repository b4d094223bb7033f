"""Numbers that stand for "no edge" in a matrix, such as -1 and 9999."""

import re
from collections import Counter
from collections.abc import Iterator

from ....errors import quoted
from ...cells.numerals import is_number
from ...notes import Notes
from .grid import Grid

_USUAL = r"(?:-1|-?9{3,}+)(?:\.0++)?|2147483647|1e\+?0?9|1000000000"


def placeholders(grid: Grid, notes: Notes, *, are_distances: bool, is_triangle: bool) -> set[str]:
    """The spellings of the number that the user named. A likely number raises a doubt.

    A distance cannot be negative, so there -1 is no edge unless the user says otherwise. PHYLIP writes it for a
    distance that it cannot compute.
    """
    asked = notes.options.get("no_edge")
    found = _count(grid, _USUAL)
    likely = next(
        (
            cell
            for cell, count in found.most_common()
            if (count > 1 or is_triangle or (are_distances and cell[0] == "-")) and not _has_rival(grid, cell)
        ),
        None,
    )
    number = likely and re.sub(r"\.0+$", "", likely)
    taken = asked or (number if number and are_distances and number[0] == "-" else "none")
    if shown := (taken if taken != "none" else number):
        notes.offer("no_edge", taken, {"none": f"{shown} is a weight", shown: f"{shown} means no edge"})
    if likely:
        line = next(row.line for row in grid.rows if likely in row.cells)
        place = f"{quoted(likely)} (first on line {line})"
        if taken == "none":
            notes.doubt(
                f"{place} was read as a weight, but it may mean that there is no edge.", line, "no_edge", number
            )
        else:
            notes.doubt(f"{place} was read as no edge, because a distance is never negative.", line, "no_edge", "none")
    return set() if taken == "none" else {taken, *_count(grid, rf"{re.escape(taken)}(?:\.0++)?"), f"{taken}.0"}


def _rows_as_text(grid: Grid) -> Iterator[str]:
    """Each row without its cell on the diagonal. Every cell has a line break on both sides."""
    return ("\n".join(["", *cells[:at], *cells[at + 1 :], ""]) for at, (_, cells) in enumerate(grid.rows))


def _count(grid: Grid, pattern: str) -> Counter[str]:
    """The cells off the diagonal that match."""
    cell = re.compile(rf"\n({pattern})(?=\n)")
    found: Counter[str] = Counter()
    for text in _rows_as_text(grid):
        found.update(cell.findall(text))
    return found


def _has_rival(grid: Grid, placeholder: str) -> bool:
    """Whether another cell has the sign or the size of the suspected number, which is then probably a real weight."""
    whole = placeholder.partition(".")[0]
    size = r"-[0-9.]" if whole.startswith("-") else rf"[0-9]{{{len(whole)}}}"
    rival = re.compile(rf"\n(?={size})(?!{re.escape(whole)}(?:\.0++)?\n)([^\n]++)")
    return any(is_number(match[1]) for text in _rows_as_text(grid) for match in rival.finditer(text))
