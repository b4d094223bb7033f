"""A table with one edge per row. Headings and the weight column are recognised as they are in a file.

The file readers are imported only when needed, so that the package loads quickly.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ...errors import InputError, quoted, warn
from ..adapter import ConvertedInput, InputOptions
from .attributes import Triple, graph_of, is_number
from .matrix import has_fractions, is_blank

if TYPE_CHECKING:
    from ...formats import Doubt

# What pandas calls the column of row numbers that it saved itself.
_SAVED_INDEX = "unnamed: 0"
# The weight column is chosen by this many cells of each column, from its top to its bottom.
_MAX_SAMPLE = 2000

# The cells of each column, keyed by heading. A missing cell is None.
Columns = Mapping[str, Sequence[Any]]


def named_ends(headings: Iterable[Hashable]) -> tuple[int, int] | None:
    from ...formats.cells.headings import find_ends

    # These are known to be headings. Non-strings are blanked, since `find_ends` takes a row with numbers for an edge.
    return find_ends([heading if isinstance(heading, str) else "" for heading in headings])


def convert_columns(columns: Columns, labels: Sequence[Hashable], options: InputOptions) -> ConvertedInput:
    """`labels` name the rows in messages."""
    from ...formats.builders.builder import known_state

    if options.zeros is not None:
        raise InputError("The option zeros is for a matrix only. This is a table of edges, where 0 is a weight.")
    ends = _ends(columns, options)
    others = {heading: cells for heading, cells in columns.items() if heading not in ends}
    heading = _weight_heading(others, options)
    weights = [1] * len(labels) if heading is None else columns[heading]
    sources, targets = (_as_nodes(columns[end]) for end in ends)
    triples: list[Triple] = []
    lone: list[Hashable] = []
    states: dict[str | None, list[int]] = {"banned": [], "required": []}
    for row, (source, target, weight) in enumerate(zip(sources, targets, weights, strict=True)):
        if source is not None and target is None and all(cells[row] is None for cells in others.values()):
            lone.append(source)
        elif source is None or target is None or weight is None:
            missing = ends[0] if source is None else ends[1] if target is None else heading
            raise InputError(
                f"Row {quoted(labels[row])} has no value in the column {quoted(missing)}. Add one, or remove the row."
            )
        else:
            if "state" in others and (state := known_state(str(others["state"][row]))):
                states[state].append(len(triples))
            triples.append((source, target, weight))
    graph = graph_of(triples, [*options.nodes, *lone])
    return ConvertedInput(graph.restricted(states["banned"], states["required"]))


def warn_of_doubts(doubts: Iterable["Doubt"]) -> None:
    """Turn doubts into warnings. Only `weight` is suggested, because the other reading options apply only to files."""
    from ...formats.notes import cause_of

    for doubt in doubts:
        cause = cause_of(doubt)
        warn(
            f"{cause} To use the other weights, pass weight={doubt['value']!r}."
            if doubt["option"] == "weight"
            else cause
        )


def _ends(columns: Columns, options: InputOptions) -> tuple[str, str]:
    from ...formats.cells.headings import kind_of_weights

    headings = list(columns)
    if named := named_ends("" if heading.isdigit() else heading for heading in headings):
        return headings[named[0]], headings[named[1]]
    no_ends = (_SAVED_INDEX, "weight", str(options.weight).lower())
    rest = [heading for heading in headings if heading.lower() not in no_ends]
    first = [heading for heading in rest if not kind_of_weights(heading)][:2]
    numeric = [any(map(is_number, columns[heading])) for heading in first]
    # Among many columns of numbers, the first two are as likely to be row numbers or measurements.
    are_numbers = numeric == [True, True] and len(headings) <= 3 and not any(has_fractions(columns[at]) for at in first)
    if are_numbers or numeric == [False, False]:
        return first[0], first[1]
    raise InputError(
        "It is not clear which columns hold the ends of the edges. Name them “source” and “target”. "
        "If this is a matrix, give the rows the same labels as the columns."
    )


def _filled(cells: Iterable[Any]) -> list[Any]:
    return [cell for cell in cells if cell is not None]


def _weight_heading(columns: Columns, options: InputOptions) -> str | None:
    from ...formats.builders.weight_choice import choose_weight
    from ...formats.cells.rows import spread
    from ...formats.notes import Notes

    samples = {
        heading: list(filter(None, (str(cell).strip() for cell in spread(_filled(cells), _MAX_SAMPLE))))
        for heading, cells in columns.items()
    }
    notes = Notes({} if options.weight is None else {"weight": str(options.weight)})
    chosen = choose_weight(samples, notes, kind="column")
    if options.weight is None and "weight" in columns:
        return "weight"  # Even if the column is empty. That is an error, not a graph with all weights 1.
    warn_of_doubts(notes.doubts)
    if chosen is None and notes.notices:
        warn(f"{notes.notices[0]} Every edge has weight 1. To use a column, pass its heading as weight.")
    return chosen


def _as_nodes(cells: Sequence[Any]) -> Sequence[Any]:
    """One missing cell makes pandas turn a column of whole numbers into floats."""
    if float not in set(map(type, cells)):
        return cells
    return [
        None if is_blank(cell) else int(cell) if type(cell) is float and cell.is_integer() else cell for cell in cells
    ]
