"""Edge lists in tables: one edge per row."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import compress, count
from operator import not_

from ....errors import InputError, quoted
from ...builders.builder import GraphBuilder, in_order_of_mention, known_state
from ...builders.direction import doubt_one_way_pairs
from ...builders.weight_choice import NO_WEIGHT, NO_WEIGHT_CHOICE, choose_weight
from ...cells.cell_names import cell_to_name
from ...cells.headings import find_ends, heading_key, is_total
from ...cells.numerals import is_number, unusual_spellings
from ...cells.quantities import without_unit
from ...cells.rows import Row, Rows
from ...cells.separators import SPACES
from ...cells.table import Table
from ...input_file import InputFile
from ...messages import counted, where
from ...notes import Notes
from ...reading import Reading
from .end_evidence import NO_NAME
from .ends import column_names, find_end_columns
from .grid import is_no_edge, is_zero
from .header import TableSections, find_sections, note_title, stated_kind
from .plausibility import check_names, check_shape
from .profiles import refuse_allele_profiles

_WHOLE = re.compile(r"(?:0|[1-9][0-9]*)(?:\.0|\.[0-9]+e\+[0-9]+)?")
_LONE_TARGET = "The row was read as a node, and its weight was not used."


class EdgeTable:
    """The constructor finds the header and the end columns, and checks that the rows look like edges.

    Then call `read`.
    """

    def __init__(self, table: Table, file: InputFile) -> None:
        self.table, self.builder, self._roles = table, GraphBuilder(file), file.roles
        notes = self.notes = self.builder.notes
        notes.add(table.notes)
        self.sections = sections = find_sections(table, notes)
        is_named = sections.header and find_ends(sections.header.cells)
        self.kind, line = stated_kind(table)
        if self.kind in ("undirected", "bipartite"):
            self.builder.direction = "both"
            sides = (
                " Its two groups of nodes are numbered separately, so L (left) or R (right) was added to each name."
                * (self.kind == "bipartite")
            )
            notes.note(f"Line {line} says that the graph is {self.kind}.{sides}")
        self.needs_checks = not is_named and not self.kind and not file.options.keys() & {"format", "source", "target"}
        self.ends = find_end_columns(sections, notes, is_declared=not self.needs_checks)
        self._roles.update(source=self.ends[0], target=self.ends[1])
        if self.needs_checks:
            refuse_allele_profiles(table.rows[len(sections.title) :])
            check_shape(table, sections, self.ends, notes)

    def read(self) -> Reading:
        builder, table, sections = self.builder, self.table, self.sections
        if sections.title:
            note_title(sections.title, self.notes)
        body = _without_totals(sections, self.ends, self.notes)
        _check_widths(sections._replace(body=body), self.ends, table.separator)
        columns = self._other_columns()
        weight = self._roles["weight"] = self._choose_weight(body, columns)
        is_edge = self._add_rows(body, weight)

        def cells_in(column: int | None) -> list[str]:
            cells = [""] * len(body) if column is None else body.column(column)
            return list(compress(cells, is_edge)) if is_edge else cells

        self._check_broken_cells({*self.ends, weight})
        for key, column in self._flag_columns(body, columns).items():
            self._flag_edges(key, cells_in(column))
        if self.needs_checks:
            check_names(builder)
        if not self.kind:
            doubt_one_way_pairs(builder.sources, builder.targets, builder.undirected, self.notes)
        format = table.container or ("tsv" if table.separator in ("\t", SPACES) else "csv")
        return builder.finish(format, self._without_unit(cells_in(weight)), table.decimal_hint)

    def _choose_weight(self, body: Rows, columns: dict[str, int]) -> int | None:
        samples = {name: _sample(body, column, self.sections.header) for name, column in columns.items()}
        notes, asked = self.notes, self.notes.options.get("weight")
        by_number = {str(column + 1): name for name, column in columns.items()}
        if asked in by_number and asked not in columns:
            notes.options = {**notes.options, "weight": by_number[asked]}
        chosen = choose_weight(samples, notes, kind="column")
        if chosen is None and not asked:
            for name in [name for name, cells in samples.items() if without_unit(cells)][:1]:
                notes.offer("weight", NO_WEIGHT, NO_WEIGHT_CHOICE | {name: name})
                found = f"The column {quoted(name)} contains values such as {quoted(samples[name][0])}."
                notes.doubt(f"{found} They were not used as weights.", None, "weight", name)
        return None if chosen is None else columns[chosen]

    def _without_unit(self, weights: list[str]) -> list[str]:
        """A unit is dropped only from a column that the user has chosen."""
        if "weight" not in self.notes.options or not (found := without_unit(weights)):
            return weights
        numbers, unit = found
        written, number = next((one, other) for one, other in zip(weights, numbers, strict=True) if one)
        self.notes.note(f"The weights are in {quoted(unit)}: {quoted(written)} was read as {quoted(number)}.")
        return numbers

    def _other_columns(self) -> dict[str, int]:
        header = self.sections.header

        def is_row_number(column: int) -> bool:
            return column < min(self.ends) and (not header.cells[column] if header else self._counts_rows(column))

        named = column_names(self.sections).items()
        return {name: column for name, column in named if column not in self.ends and not is_row_number(column)}

    def _counts_rows(self, column: int) -> bool:
        cells = self.sections.body.sample.column(column)
        return not any(cells) or self.sections.width > max(self.ends) + 1 or cells[:3] in (list("012"), list("123"))

    def _add_rows(self, body: Rows, weight: int | None) -> list[bool] | None:
        """Which rows are edges, or None if all are."""
        builder, header = self.builder, self.sections.header
        sources, targets = (body.column(end) for end in self.ends)
        if (mark := builder.options.get("no_edge", "none")) != "none":
            sources, targets = (["" if name == mark else name for name in ends] for ends in (sources, targets))
        if self.kind == "bipartite":
            sources, targets = [name and f"L{name}" for name in sources], [name and f"R{name}" for name in targets]
        heading = header.cell(self.ends[1]) if header else None
        if len(body) > builder.limits.edges:
            builder.limits.check(
                "edges", len(body) - targets.count("") - targets.count(heading or "\n"), at_least="" in targets
            )
        names = in_order_of_mention(sources, targets)
        self._doubt_missing_name(names, sources, targets, body)
        odd = {*_blanks(sources), *_blanks(targets)} if "" in names else set()
        repeats: set[int] = set()
        if header and len(header.cells) > 2 and heading in names:
            repeats = {at for at, cell in enumerate(targets) if cell == heading and body[at].cells == header.cells}
        if renamed := _new_names(names, self.notes):
            sources, targets = ([renamed.get(cell, cell) for cell in ends] for ends in (sources, targets))
        if not odd and not repeats:
            builder.add_edges(sources, targets, body.lines, None if renamed else names)
            return None
        is_edge, start = [True] * len(body), 0
        for stop in [*sorted(odd | repeats), len(body)]:
            builder.add_edges(sources[start:stop], targets[start:stop], body.lines[start:stop])
            start = stop + 1
            if stop < len(body):
                is_edge[stop] = False
            if stop in odd:
                self._add_lone_node(body[stop], sources[stop] or targets[stop], weight)
        if odd:
            found = f"Found {counted(len(odd), 'row')} with only a source or only a target"
            self.notes.note(f"{found}{where(body.lines[min(odd)], len(odd))}. Such a row adds a node, but no edge.")
        if repeats:
            place = where(body.lines[min(repeats)], len(repeats))
            self.notes.note(f"Skipped {counted(len(repeats), 'repeat')} of the header{place}.")
        return is_edge

    def _doubt_missing_name(self, names: Collection[str], sources: list[str], targets: list[str], body: Rows) -> None:
        """R writes NA where an end is missing, such as the source of an outbreak's first case."""
        asked = self.notes.options.get("no_edge")
        marks = [mark for mark in sorted(NO_NAME) if mark and mark in names and (mark in sources) != (mark in targets)]
        if mark := (asked if asked != "none" else None) or next(iter(marks), None):
            self.notes.offer("no_edge", asked or "none", {"none": f"{mark} is a node", mark: f"{mark} means no node"})
        if marks:
            line = body.lines[(sources if marks[0] in sources else targets).index(marks[0])]
            message = (
                f"{quoted(marks[0])} (first on line {line}) was read as the name of a node, but it may mean that the "
                "value is missing."
            )
            self.notes.doubt(message, line, "no_edge", marks[0])

    def _add_lone_node(self, row: Row, name: str, weight: int | None) -> None:
        """A row with one end names a node. If it has a weight too, the other end may have been lost."""
        source, target = (row.cell(end) not in ("", self.notes.options.get("no_edge")) for end in self.ends)
        cell = "" if weight is None else row.cell(weight)
        has_weight = not (is_no_edge(cell) or is_zero(cell)) and self.notes.options.get("missing") != "absent"
        is_unexplained = not self.sections.header and row.filled > 1 and "no_edge" not in self.notes.options
        found = f"The row {quoted(', '.join(filter(None, row.cells)))} has no {'target' if source else 'source'}."
        if not (source or target) or is_unexplained or (has_weight and source):
            hint = "" if self.sections.header else " If this is a matrix, it should contain only labels and weights."
            advice = " To read it as a node, set missing=absent." * bool(source and not is_unexplained)
            raise InputError(found + (advice or hint), row.line)
        if "missing" in self.notes.options:
            self.notes.choose("missing", "one")
        if has_weight and not any(doubt["message"].endswith(_LONE_TARGET) for doubt in self.notes.doubts):
            self.notes.doubt(f"Line {row.line}: {found} {_LONE_TARGET}", row.line)
        self.builder.add_node(name, row.line)

    def _flag_columns(self, body: Rows, columns: dict[str, int]) -> dict[str, int]:
        by_key = {heading_key(name): column for name, column in columns.items()}
        if not self.sections.header and max(body.widths, default=0) > self.ends[1] + 2:
            by_key["state"] = self.ends[1] + 2
        return {key: column for key, column in by_key.items() if key in ("state", "type", "directed")}

    def _flag_edges(self, key: str, cells: list[str]) -> None:
        builder = self.builder
        if key == "state":
            states = {cell: state for cell in set(cells) if (state := known_state(cell))}
            builder.states = {at: states[cells[at]] for at in compress(count(), map(states.__contains__, cells))}
            return
        spellings = {cell for cell in set(cells) if cell.lower() == ("undirected" if key == "type" else "false")}
        flagged = compress(count(), map(spellings.__contains__, cells))
        builder.undirected.update(at for at in flagged if builder.sources[at] != builder.targets[at])

    def _check_broken_cells(self, columns: set[int | None]) -> None:
        lines = set(self.builder.lines) if self.table.broken else set()
        for line, column, cause in self.table.broken:
            if line in lines and column in columns:
                raise InputError(cause, line)


def _blanks(cells: list[str]) -> Iterator[int]:
    return compress(count(), map(not_, cells))


def _sample(body: Rows, column: int, header: Row | None) -> list[str]:
    heading = header.cells[column] if header else None
    for rows in (body.sample, body):
        if filled := list(filter(None, rows.column(column))):
            return [cell for cell in filled if cell != heading] if heading and not is_number(heading) else filled
    return []


def _new_names(cells: Collection[str], notes: Notes) -> dict[str, str]:
    """The node name for each cell whose text is not already that name."""
    joined = "".join(cells)
    if "'" in joined or '"' in joined:
        return {cell: name for cell in cells if cell and (name := cell_to_name(cell)) != cell}
    if "." not in joined:
        return {}
    # NumPy writes node 1 as 1.000e+00, and pandas writes it as 1.0 in a column that has a gap.
    whole: dict[str, str] = {}
    for cell in filter(None, cells):
        if not (_WHOLE.fullmatch(cell) and float(cell).is_integer() and float(cell) < 1e15):
            return {}
        whole[cell] = str(int(float(cell)))
    if all("." in cell and "e" not in cell for cell in whole):
        return {}
    example = next(cell for cell in whole if "." in cell)
    notes.note(f"The nodes' names are whole numbers, so {quoted(example)} was read as {quoted(whole[example])}.")
    return whole


def _without_totals(sections: TableSections, ends: tuple[int, int], notes: Notes) -> Rows:
    body = sections.body
    if len(body) < 2:
        return body
    last = body[-1]
    source, target = map(last.cell, ends)
    is_labelled = is_total(source) and source not in body[:-1].column(ends[0]) + body[:-1].column(ends[1])
    if is_labelled and (is_total(target) or not target) and last.filled > 1:
        is_totals = True
    else:
        is_totals = (is_labelled or not source) and _holds_a_sum(body, ends)
    if not is_totals or notes.choose("totals", "skipped") == "kept":
        return body
    shown = quoted(", ".join(filter(None, last.cells)))
    message = f"Line {last.line} ({shown}) was skipped as a row of totals."
    if source and target:
        notes.doubt(message, last.line, "totals", "kept")
    elif "totals" not in notes.options:
        notes.doubt(
            f"{message} It has no source or no target, so it cannot be an edge. To confirm this, set totals=skipped.",
            last.line,
        )
    return body[:-1]


def _holds_a_sum(body: Rows, ends: tuple[int, int]) -> bool:
    for column, cell in enumerate(body[-1].cells[:20]):
        if cell and column not in ends:
            with suppress(ArithmeticError):
                if sum(map(Decimal, filter(None, body[:-1].column(column)))) == Decimal(cell):
                    return True
    return False


def _check_widths(sections: TableSections, ends: tuple[int, int], separator: str | None) -> None:
    """A separator inside a name or a number would move cells into the wrong columns."""
    body, width = sections.body, sections.width
    if separator == SPACES and not sections.header and ends == (0, 1):
        thirds = body.column(2)
        if words := {cell for cell in unusual_spellings(thirds) if cell and not is_number(cell)}:
            at = next(at for at, cell in enumerate(thirds) if cell in words)
            raise InputError(
                f"The weight {quoted(thirds[at])} is not a number. If a name contains spaces, put it in double quotes.",
                body.lines[at],
            )
    if separator is None or body.widths <= {width}:
        return
    for line, cells in body:
        if (2 < len(cells) != width) if separator == SPACES else any(cells[width:]):
            raise InputError(
                f"This row has {len(cells):,} cells where {width:,} were expected. If a name or a number contains the "
                "character that separates the columns, put it in double quotes.",
                line,
            )
