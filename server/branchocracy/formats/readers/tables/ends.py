"""Which two columns of an edge table hold the sources and the targets."""

from itertools import combinations

from ....errors import InputError, quoted
from ...cells.headings import find_ends, heading_key, numbered_pairs
from ...cells.numerals import is_number
from ...messages import listed
from ...notes import Notes
from .header import SAMPLE_ROWS, TableSections, are_row_numbers

_MAX_COLUMNS = 1000
_COMPARED_COLUMNS = 8
_ROW_NUMBER_HEADINGS = ("", "id", "index", "no", "nr", "edge", "edgeid", "row", "rowid", "unnamed0")


def column_names(sections: TableSections) -> dict[str, int]:
    """The columns by name. A column with a missing or repeated heading is named by its number."""
    headings = sections.header.cells[:_MAX_COLUMNS] if sections.header else [""] * min(sections.width, _MAX_COLUMNS)
    columns: dict[str, int] = {}
    for column, heading in enumerate(headings):
        if heading and heading not in columns:
            columns[heading] = column
        elif str(column + 1) not in headings:
            columns[str(column + 1)] = column
    return columns


def find_end_columns(sections: TableSections, notes: Notes) -> tuple[int, int]:
    columns = column_names(sections)
    name_of = {column: name for name, column in columns.items()}
    source, target = (_asked(option, columns, sections.width, notes) for option in ("source", "target"))
    named = find_ends(sections.header.cells) if sections.header else None
    if source is None and target is None:
        source, target = named or _guessed(sections, name_of, notes)
        if named:
            _doubt_head_and_tail(sections, named, notes)
    elif target is None:
        assert source is not None
        target = _partner(sections, source, named, is_source=True)
    elif source is None:
        source = _partner(sections, target, named, is_source=False)
    assert source is not None
    if source == target:
        raise InputError("The options source and target name the same column.")
    labels = {name: f"Column {name}" if name == str(at + 1) else name for name, at in columns.items()}
    for option, column in (("source", source), ("target", target)):
        notes.offer(option, name_of.get(column, str(column + 1)), labels)
    _note(sections, source, target, notes)
    return source, target


def _asked(option: str, columns: dict[str, int], width: int, notes: Notes) -> int | None:
    if (asked := notes.options.get(option)) is None:
        return None
    by_case = {name.casefold(): column for name, column in columns.items()}
    by_number = {str(column + 1): column for column in range(min(width, _MAX_COLUMNS))}
    column = (by_number | by_case | columns).get(asked, by_case.get(asked.strip().casefold()))
    if column is None:
        raise InputError(f"There is no column {quoted(asked)} to take as the {option}; there is {listed([*columns])}.")
    return column


def _partner(sections: TableSections, given: int, named: tuple[int, int] | None, *, is_source: bool) -> int:
    if named:
        usual, other = named[::-1] if is_source else named
        return other if usual == given else usual
    headed = numbered_pairs(sections.header.cells) if sections.header else []
    sharing = [
        column for pair in headed or _sharing_names(sections) if given in pair for column in pair if column != given
    ]
    beside = [given + 1, given - 1] if is_source else [given - 1, given + 1]
    candidates = (
        [column for column in beside if column in sharing] + sharing + [0] * (not is_source and given > 0) + beside
    )
    return next(column for column in candidates if 0 <= column < max(sections.width, 2))


def _guessed(sections: TableSections, name_of: dict[int, str], notes: Notes) -> tuple[int, int]:
    """The first two columns, unless they have no name in common and two others do."""
    header, body = sections.header, sections.body
    _check_no_end_is_missing(sections)
    first = min(next(at for at, cell in enumerate(row.cells) if cell) for row in ([header] if header else body[:100]))
    if header and header.filled > 3 and heading_key(header.cells[first]) in _ROW_NUMBER_HEADINGS:
        first += 1
    headed = [pair for pair in numbered_pairs(header.cells) if pair[1] > pair[0] + 1] if header else []
    if header and headed and headed[0] == numbered_pairs(header.cells)[0] and headed[0][0] == first:
        if len(headed) > 1:
            _doubt_ends(sections, "are the first numbered pair", name_of, headed[0], headed[1][0], notes)
        return headed[0]
    pairs = [pair for pair in _sharing_names(sections) if pair[0] >= first]
    numbers = body[:SAMPLE_ROWS].column(first)
    counts_up = len(numbers) > 2 and numbers in ([*map(str, range(at, at + len(numbers)))] for at in (0, 1))
    wordy = [pair for pair in pairs if not is_number(body[0].cells[pair[0]])]
    if wordy and (first, first + 1) not in pairs:
        source, target = wordy[0]
        if source != first and (len(wordy) > 1 or not are_row_numbers(numbers)):
            _doubt_ends(sections, "have names in common", name_of, (source, target), first, notes)
        return source, target
    if counts_up and sections.width > first + 3 and (first + 1, first + 2) in pairs:
        _doubt_ends(sections, "come first, but the first only counts up", name_of, (first, first + 1), first + 1, notes)
    elif not header and sections.width == 3 and pairs == [(1, 2)] and len(body) > 2:
        _doubt_ends(sections, "come first, but the last two have names in common", name_of, (0, 1), 1, notes)
    return first, first + 1


def _sharing_names(sections: TableSections) -> list[tuple[int, int]]:
    """The pairs of columns that share a value, sorted by how many values they share, most first."""
    sample = sections.body[:SAMPLE_ROWS]
    columns = [set(sample.column(column)) for column in range(min(sections.width, _COMPARED_COLUMNS))]
    if sample and len(sample[0].cells) < len(columns):
        del columns[len(sample[0].cells) :]
    shared = {
        (one, other): len(columns[one] & columns[other] - {""}) for one, other in combinations(range(len(columns)), 2)
    }
    return sorted(filter(shared.get, shared), key=lambda pair: -shared[pair])


def _doubt_ends(
    sections: TableSections, reason: str, name_of: dict[int, str], ends: tuple[int, int], other: int, notes: Notes
) -> None:
    line = sections.header.line if sections.header else sections.body[0].line
    source, target = (quoted(name_of.get(end, end + 1)) for end in ends)
    message = f"Line {line} does not say which columns are the ends. {source} and {target} were taken: they {reason}."
    notes.doubt(message, line, "source", name_of.get(other, str(other + 1)))


def _doubt_head_and_tail(sections: TableSections, ends: tuple[int, int], notes: Notes) -> None:
    assert sections.header
    if ends[0] > ends[1] and heading_key(sections.header.cells[ends[0]]).startswith("tail"):
        notes.doubt(
            f"Line {sections.header.line} has “head” before “tail”. Edges were read from tail to head, as in graph "
            "theory. Knowledge graphs go from head to tail, which is “reversed”.",
            sections.header.line,
            "direction",
            "reversed",
        )


def _check_no_end_is_missing(sections: TableSections) -> None:
    first = sections.header or sections.body[0]
    keys = {heading_key(cell) for cell in first.cells[:2]}
    for present, missing in (("source", "target"), ("target", "source")):
        if keys == {present, "weight"}:
            raise InputError(f"The header has a {present} column but no {missing} column.", first.line)


def _note(sections: TableSections, source: int, target: int, notes: Notes) -> None:
    if not (header := sections.header):
        notes.note(f"There is no header, so edges go from column {source + 1} to column {target + 1}.")
        return
    headings = [header.cells[end] if end < len(header.cells) else "" for end in (source, target)]
    if sections.title or (source, target) != (0, 1) or list(map(heading_key, headings)) != ["source", "target"]:
        notes.note(f"Line {header.line} is the header, and edges go from {' to '.join(map(quoted, headings))}.")
