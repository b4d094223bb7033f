"""Checks that a table really is an edge list. Almost any two columns could be read as one."""

import re
from itertools import groupby

from ....errors import InputError, quoted
from ...builders.builder import GraphBuilder
from ...cells.numerals import is_fraction, is_number, is_whole_number
from ...cells.rows import Rows, spread
from ...cells.table import Table
from ...notes import Notes
from .header import TableSections

_OVERRIDE_ADVICE = "If the file is a list of edges, set the format to csv."
_BRACKET = re.compile(r"[][(){}]")
_OPERATORS = {"=", ":", "=>", "->", "<-", "--", ":=", "==", "{", "}"}


def check_shape(table: Table, sections: TableSections, ends: tuple[int, int], notes: Notes) -> None:
    """For a table whose header, if it has one, does not name the ends."""
    sample = sections.body.sample
    sources, targets = (sample.column(end) for end in ends)
    _check_counts_above(table, sections)
    _check_decimals(sample, sources, targets, notes)
    if not sections.header:
        names = {*sources, *targets}
        is_title_data = any(row.filled > 2 and names.issuperset(row.trimmed) for row in sections.title)
        _check_widths(table.rows.sample if is_title_data else sample, notes)
        _check_columns(sample, notes)


def _doubt(notes: Notes, message: str, line: int | None) -> None:
    notes.doubt(f"{message} If this reading is right, set the format to confirm it.", line)


def _check_columns(sample: Rows, notes: Notes) -> None:
    line, width = sample[0].line, max(sample.widths)
    is_all_numbers = all(is_number(cell) for row in sample[:20] for cell in row.cells[:20])
    if is_all_numbers and width > 3 and (width > 8 or len(sample) <= width + 1) and len(sample) > 1:
        found = f"The {len(sample):,} rows of {width:,} numbers that start on line {line} were read as edges"
        _doubt(notes, f"{found}, but they may be a matrix that is not square.", line)
    if all(source.endswith(":") for source in sample.column(0)):
        raise InputError(
            "This looks like an adjacency list. Write one edge on each line: source, target and weight.", line
        )


def check_names(builder: GraphBuilder) -> None:
    """Reject names with unbalanced brackets, or that are only an operator. They are pieces of some other syntax."""
    bracketed = filter(_BRACKET.search, builder.nodes) if _BRACKET.search("".join(builder.nodes)) else ()
    odd = next(filter(_is_unbalanced, bracketed), None) or min(builder.nodes.keys() & _OPERATORS, default=None)
    if odd is not None:
        raise InputError(
            f"{quoted(odd)} looks like a piece of code or of another format, not like a node's name. "
            f"{_OVERRIDE_ADVICE}",
            builder.first_line_of(odd),
        )
    for source, target in (("source", "target"), ("Source", "Target"), ("from", "to"), ("From", "To")):
        if source in builder.nodes and target in builder.nodes:
            line = builder.first_line_of(source)
            if line == builder.first_line_of(target):
                message = f"Line {line} was read as an edge, but looks like the header of a second table."
                _doubt(builder.notes, message, line)


def _is_unbalanced(name: str) -> bool:
    return any(name.count(opening) != name.count(closing) for opening, closing in ("()", "[]", "{}"))


def _check_counts_above(table: Table, sections: TableSections) -> None:
    """Reject a table that starts with counts.

    Formats with such a header were tried earlier, so the counts must be wrong.
    """
    first = table.rows[0]
    if sections.header or sections.width < 4 or first.filled > 2 or not all(map(is_whole_number, first.trimmed)):
        return
    raise InputError(
        f"This line looks like the size of a matrix or of a contest file, but {len(table.rows) - 1:,} rows of "
        f"{sections.width:,} cells follow. A matrix needs as many columns as rows. A contest file needs two nodes and "
        f"a weight on each line. {_OVERRIDE_ADVICE}",
        first.line,
    )


def _check_widths(body: Rows, notes: Notes) -> None:
    is_ragged = len(body.widths) > 1
    if not is_ragged and all(body.column(max(body.widths) - 1)):
        return
    widths = [len(row.trimmed) for row in body]
    firsts = body.column(0)
    if is_ragged and len(set(widths)) > 2 and len(set(firsts)) == len(firsts):
        line = body.lines[next(at for at, width in enumerate(widths) if width != widths[0])]
        message = (
            "The rows differ in length, so this may be an adjacency list or a damaged triangular matrix of distances."
        )
        if max(widths) > 3:
            raise InputError(f"{message} Write one edge on each line: source, target and weight.", line)
        _doubt(
            notes,
            f"{message} The first row of a different length is on line {line}. Each row was still read as one edge or "
            "one node.",
            line,
        )
    lone = [name for name, width in zip(firsts, widths, strict=True) if width == 1 and is_number(name)]
    if len(set(lone)) < len(lone) or any(map(is_fraction, lone)):
        message = (
            "This line and others contain only one number. They are not edges, and they do not look like a list of "
            "nodes."
        )
        raise InputError(f"{message} {_OVERRIDE_ADVICE}", body.lines[widths.index(1)])
    runs = [(width, len(list(run))) for width, run in groupby(width for width in widths if width > 1)]
    # A line of counts may stand above the first table.
    blocks = runs[1:] if runs and runs[0][1] == 1 else runs
    if len(blocks) == 2 and min(length for _, length in blocks) > 1:
        line = [line for line, width in zip(body.lines, widths, strict=True) if width > 1][-blocks[1][1]]
        _doubt(
            notes,
            f"Rows have {blocks[0][0]} cells before line {line}, and {blocks[1][0]} cells from that line on. All rows "
            "were read as edges, but they may be two different tables.",
            line,
        )


def _check_decimals(sample: Rows, sources: list[str], targets: list[str], notes: Notes) -> None:
    if not any(2 * sum(map(is_fraction, names)) > len(names) for names in (spread(sources, 500), spread(targets, 500))):
        return
    row = next(row for row, *ends in zip(sample, sources, targets, strict=True) if any(map(is_fraction, ends)))
    found = f"Most node names here are decimal numbers, as in {quoted(' '.join(row.cells[:3]))}"
    shared = set(sources) & set(targets)
    if 2 * len(shared) < len(set(sources)) or len(sample[0].cells) > 3:
        raise InputError(
            f"{found}, so this looks like coordinates, measurements or a matrix that is not square. Calculate the "
            "distances and open those, or choose the columns with the options “source” and “target”. "
            f"{_OVERRIDE_ADVICE}",
            row.line,
        )
    _doubt(notes, f"{found} (line {row.line}). They were read as names, but they may be measurements.", row.line)
