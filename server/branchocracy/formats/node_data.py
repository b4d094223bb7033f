"""A table with one row for each node, matched with the nodes of a graph by name."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Unpack

from ..appearance import data_length
from ..errors import InputError, quoted
from ..limits import LOCAL, Limits
from .cells.cell_names import cell_to_name
from .cells.headings import find_ends, is_known_heading, is_never_weight, numbered_pairs
from .cells.numerals import is_number
from .cells.rows import Row, spread
from .cells.table import Table
from .detection import contained_table, open_file
from .input_file import InputFile
from .messages import counted, listed
from .notes import cause_of
from .options import ReadOptions
from .readers.tables.end_evidence import NO_NAME
from .readers.tables.ends import asked_column, column_names
from .readers.tables.header import TableSections
from .reading import Reading

_MAX_COMPARED_COLUMNS = 100
_MAX_TITLE_ROWS = 30
_MAX_COLORS = 10
_MAX_GROUP_NAME_LENGTH = 30
_SURE_MATCHES = 5
_DATE_OR_COLOR = re.compile(r"[0-9]{4}-[0-9]{2}|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{2}|#[0-9a-fA-F]{6}")


@dataclass
class NodeTable:
    """`data` has the row of each node that has one, without blank cells and without the column of names, `labels`.

    `is_likely` says that the table is more likely data about these nodes than a graph of its own.
    """

    sections: TableSections
    labels: int
    columns: dict[int, str]
    data: dict[str, dict[str, str]]
    matched: int
    summary: str
    is_complete: bool
    is_likely: bool


def read_node_table(file: InputFile, nodes: Collection[str]) -> NodeTable:
    file.make_table = contained_table
    table = file.table
    if max(table.rows.widths, default=0) < 2:
        raise InputError("A table of node data needs a column of names, and at least one more column.")
    finder = _NodeFinder(nodes)
    sections = _sections(table, finder, file.options.get("header"), is_placed="skip" in file.options)
    columns, body = column_names(sections), sections.body
    labels = asked_column("labels", columns, sections.width, file.options)
    counts = [finder.count(body.sample.column(at)) for at in range(min(sections.width, _MAX_COMPARED_COLUMNS))]
    labels = counts.index(max(counts)) if labels is None else labels
    headings = {at: name if sections.header else f"Column {name}" for name, at in columns.items() if at != labels}
    broken = {(line, column) for line, column, _ in table.broken}
    data: dict[str, dict[str, str]] = {}
    unmatched, repeated = [], []
    for at, name in enumerate(body.column(labels)):
        if (node := finder.find(name)) is None:
            unmatched.append(name)
        elif node in data:
            repeated.append(name)
        else:
            line, cells = body[at]
            data[node] = {
                heading: cells[column].removesuffix(" 00:00:00")
                for column, heading in headings.items()
                if column < len(cells) and cells[column] and (line, column) not in broken
            }
    missing = [node for node in nodes if node not in data]
    summary = [f"{len(data):,} of {counted(len(body), 'row')} matched a node."]
    unknown = [name for name in dict.fromkeys(unmatched) if name]
    summary += [f"No node is called {listed(unknown)}."] * bool(unknown)
    summary += [f"The name is missing in {counted(unmatched.count(''), 'row')}."] * ("" in unmatched)
    summary += [f"Only the first row was used for {listed([*dict.fromkeys(repeated)])}."] * bool(repeated)
    summary += [f"There is no row for {listed(missing)}."] * bool(missing and data)
    is_likely = 4 * len(repeated) <= len(data) and _is_about_nodes(sections, labels, counts, finder, len(data))
    filled = {node: row for node, row in data.items() if row}
    return NodeTable(sections, labels, headings, filled, len(data), " ".join(summary), len(summary) == 1, is_likely)


def add_node_data(
    reading: Reading, data: bytes, *, name: str | None = None, limits: Limits = LOCAL, **options: Unpack[ReadOptions]
) -> None:
    """Give the reading's nodes their rows of a table, and colour them by a column that suits."""
    nodes = dict.fromkeys(node.id for node in reading.document.nodes)
    file = open_file(data, name, limits, options)
    table = read_node_table(file, nodes)
    # A workbook often has the edges on one sheet and the nodes on another.
    for sheet in file.table.notes.offers["pick"]["choices"] if "pick" in file.table.notes.offers else ():
        if not table.is_likely and "pick" not in file.options:
            other = open_file(data, name, limits, options | {"pick": sheet["value"]})
            other.make_table = contained_table
            if max(other.table.rows.widths, default=0) > 1 and (found := read_node_table(other, nodes)).is_likely:
                table = found
    if not table.matched:
        raise InputError(f"{table.summary} The graph's nodes are {listed([*nodes])}.")
    old = reading.document.appearance
    merged = old.data | {node: old.data.get(node, {}) | row for node, row in table.data.items()}
    limits.check("data_length", data_length(merged))
    reading.document.appearance = replace(old, data=merged)
    reading.notices.append(f"Node data: {table.summary}")
    # Text that was read in the wrong encoding matters here too.
    for doubt in file.notes.doubts:
        reading.notices.append(f"Node data: {cause_of(doubt)}")
    if column := column_to_color_by(table):
        color_by_column(reading, column)


def color_by_column(reading: Reading, asked: str) -> None:
    appearance = reading.document.appearance
    columns = list(dict.fromkeys(column for row in appearance.data.values() for column in row))
    column = asked if asked in columns else next((one for one in columns if one.casefold() == asked.casefold()), None)
    if column is None:
        found = f"the columns are {listed(columns)}" if columns else "the nodes have no data"
        raise InputError(f"There is no column {quoted(asked)} to colour by; {found}.")
    reading.document.appearance = replace(appearance, color_by=column, cluster_weight="")


def column_to_color_by(table: NodeTable) -> str:
    """The first column that sorts the nodes into a few groups; or else numbers, or more groups. Empty if none suits."""
    ranks: dict[str, int] = {}
    for column in table.columns.values():
        cells = [cell for row in table.data.values() if (cell := row.get(column, "")) not in NO_NAME]
        values = set(cells)
        are_numbers = all(map(is_number, values))
        is_free_text = len(values) > _MAX_COLORS or any(len(value) > _MAX_GROUP_NAME_LENGTH for value in values)
        if len(values) < 2 or (len(values) == len(cells) and is_free_text and not are_numbers):
            continue
        if 2 * len(cells) < len(table.data) or any(map(_DATE_OR_COLOR.match, values)):
            ranks[column] = 4
        elif len(values) <= _MAX_COLORS and len(values) < len(cells):
            ranks[column] = int(are_numbers)
        else:
            ranks[column] = 2 if are_numbers and not is_never_weight(column) else 3
    return min(ranks, key=ranks.__getitem__, default="")


class _NodeFinder:
    """Matches a cell with the node of that name, or else with the only node that differs in case or in underscores."""

    def __init__(self, nodes: Collection[str]) -> None:
        self.node_count = len(nodes)
        self._nodes = set(nodes)
        self._alike: dict[str, str | None] = {}
        for node in nodes:
            self._alike[_loosely(node)] = None if _loosely(node) in self._alike else node

    def find(self, cell: str) -> str | None:
        if cell in self._nodes or not cell:
            return cell or None
        name = cell_to_name(cell)
        return name if name in self._nodes else self._alike.get(_loosely(name))

    def count(self, cells: Sequence[str]) -> int:
        """How many different nodes the cells name."""
        return len(set(map(self.find, set(cells))) - {None})

    def share(self, cells: Sequence[str]) -> float:
        """The share of the filled cells that name a node."""
        some = [cell for cell in spread(cells, 1000) if cell not in NO_NAME]
        return sum(self.find(cell) is not None for cell in some) / max(len(some), 1)


def _loosely(name: str) -> str:
    # pandas writes 1 as 1.0 in a column that has a gap.
    return name.strip().casefold().replace("_", " ").removesuffix(".0")


def _sections(table: Table, finder: _NodeFinder, asked: str | None, *, is_placed: bool) -> TableSections:
    """The table starts at its first wide row. That row is the header, unless it is about a node."""
    rows = table.rows
    width = max(row.filled for row in rows[:_MAX_TITLE_ROWS])
    top = 0 if is_placed else next(at for at, row in enumerate(rows) if row.filled >= min(max(2, width // 2), width))
    first, body = rows[top], rows[top + 1 :]
    if asked is None:
        counts = [finder.count(body.sample.column(at)) for at in range(len(first.cells[:_MAX_COMPARED_COLUMNS]))]
        name = first.cells[counts.index(max(counts))]
        asked = "no" if finder.find(name) is not None and name not in body.column(counts.index(max(counts))) else "yes"
    if asked == "no":
        return TableSections(rows[:top], None, rows[top:])
    # R writes no heading for the row names.
    is_short = body.widths == {len(first.cells) + 1} and any(body.column(len(first.cells)))
    return TableSections(rows[:top], Row(first.line, [""] * is_short + first.cells), body)


def _is_about_nodes(sections: TableSections, labels: int, counts: list[int], finder: _NodeFinder, found: int) -> bool:
    """An edge list or a matrix over the same nodes matches them too, but it names nodes in more than one place."""
    header, rows = sections.header, sections.body.sample
    headings, names = header.cells if header else [], rows.column(labels)
    are_numbers = all(map(is_number, spread(names, 50)))
    is_enough = 2 * found > min(len(sections.body), finder.node_count) or (found >= _SURE_MATCHES and not are_numbers)
    # Some column of a wide table may hold a few of the names by chance, but it does not identify the rows.
    is_key = 5 * len(set(names) - {""}) >= 4 * len(names)
    if found < 2 or not is_enough or not is_key or 2 * finder.count(headings) > len(headings):
        return False
    ends = find_ends(headings) or next(iter(numbered_pairs(headings)), None)
    if ends and (labels in ends or are_numbers or 2 * found < len(sections.body)):
        return False
    if are_numbers:
        # Row numbers match numbered nodes by chance, so the heading must say that these are nodes.
        heading = headings[labels] if labels < len(headings) else ""
        if not (is_known_heading(heading) or re.search("node|vertex|id$", heading, re.IGNORECASE)):
            return False
    others = {at: rows.column(at) for at, count in enumerate(counts) if at != labels and count}
    naming = [at for at, cells in others.items() if cells != names and finder.share(cells) > 0.5]
    if not are_numbers or len(naming) != 1:
        return not naming
    # A column of small numbers, such as groups, matches numbered nodes by chance.
    is_parent = header is not None and find_ends([header.cell(naming[0]), "child", "to"]) is not None
    return counts[naming[0]] <= _MAX_COLORS and not is_parent
