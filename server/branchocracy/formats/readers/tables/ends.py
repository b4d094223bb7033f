"""Which two columns of an edge table hold the sources and the targets."""

from ....errors import InputError, quoted
from ...cells.headings import find_ends, heading_key
from ...messages import listed
from ...notes import Notes
from ...options import Options
from .end_evidence import EndEvidence, Guess
from .header import TableSections

_MAX_COLUMNS = 1000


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


def find_end_columns(sections: TableSections, notes: Notes, *, is_declared: bool) -> tuple[int, int]:
    """`is_declared` is set if the file or the user says that this is an edge list."""
    columns = column_names(sections)
    name_of = {column: name for name, column in columns.items()}
    source, target = (asked_column(option, columns, sections.width, notes.options) for option in ("source", "target"))
    named = find_ends(sections.header.cells) if sections.header else None
    evidence = EndEvidence(sections)
    if source is None and target is None:
        _check_no_end_is_missing(sections)
        guess = _confirmed(named, evidence, sections) if named else evidence.guess()
        source, target = guess.ends
        if guess.reason and (guess.other or not is_declared):
            _doubt_ends(sections, guess, name_of, notes)
        if guess.ends == named:
            _doubt_head_and_tail(sections, guess.ends, notes)
    elif target is None:
        assert source is not None
        target = _partner(evidence, source, named, sections.width, is_source=True)
    elif source is None:
        source = _partner(evidence, target, named, sections.width, is_source=False)
    assert source is not None
    if source == target:
        raise InputError("The options “source” and “target” name the same column.")
    labels = {name: f"Column {name}" if name == str(at + 1) else name for name, at in columns.items()}
    for option, column in (("source", source), ("target", target)):
        notes.offer(option, name_of.get(column, str(column + 1)), labels)
    _note(sections, source, target, notes)
    return source, target


def asked_column(option: str, columns: dict[str, int], width: int, options: Options) -> int | None:
    if (asked := options.get(option)) is None:
        return None
    by_case = {name.casefold(): column for name, column in columns.items()}
    by_number = {str(column + 1): column for column in range(min(width, _MAX_COLUMNS))}
    column = (by_number | by_case | columns).get(asked, by_case.get(asked.strip().casefold()))
    if column is None:
        raise InputError(
            f"There is no column {quoted(asked)} to use as the {option}; the columns are {listed([*columns])}."
        )
    return column


def _confirmed(named: tuple[int, int], evidence: EndEvidence, sections: TableSections) -> Guess:
    """Headings such as "start" and "end" may be above dates or measurements, and not above the ends."""
    if sections.width > 3 and all(evidence.column(end).is_measure for end in named) and evidence.sharing_names:
        return Guess(evidence.sharing_names[0], "they have names in common", ("source", named[0]))
    return Guess(named)


def _partner(evidence: EndEvidence, given: int, named: tuple[int, int] | None, width: int, *, is_source: bool) -> int:
    if named and (given in named or not evidence.column(named[0]).is_measure):
        usual, other = named[::-1] if is_source else named
        return other if usual == given else usual
    paired = [column for pair in evidence.likely_pairs if given in pair for column in pair if column != given]
    beside = [given + 1, given - 1] if is_source else [given - 1, given + 1]
    first = [evidence.first] * (not is_source and given > evidence.first)
    candidates = [column for column in beside if column in paired] + paired + first + beside
    return next(column for column in candidates if 0 <= column < max(width, 2))


def _doubt_ends(sections: TableSections, guess: Guess, name_of: dict[int, str], notes: Notes) -> None:
    line = sections.header.line if sections.header else sections.body[0].line
    source, target = (quoted(name_of.get(end, end + 1)) for end in guess.ends)
    message = (
        f"Line {line} does not say which columns are the source and the target. The columns {source} and {target} "
        f"were used, because {guess.reason}."
    )
    if guess.other:
        option, column = guess.other
        notes.doubt(message, line, option, name_of.get(column, str(column + 1)))
    else:
        notes.doubt(message, line)


def _doubt_head_and_tail(sections: TableSections, ends: tuple[int, int], notes: Notes) -> None:
    assert sections.header
    if ends[0] > ends[1] and heading_key(sections.header.cells[ends[0]]).startswith("tail"):
        notes.doubt(
            f"Line {sections.header.line} has “head” before “tail”. Edges were read from tail to head, as in graph "
            "theory. If this is a knowledge graph, its edges go from head to tail, so choose the direction "
            "“reversed”.",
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
    headings = [header.cell(source), header.cell(target)]
    if sections.title or (source, target) != (0, 1) or list(map(heading_key, headings)) != ["source", "target"]:
        notes.note(f"Line {header.line} is the header, and edges go from {' to '.join(map(quoted, headings))}.")
