"""Pajek networks (.net), and the first network of a project (.paj)."""

import re
from collections.abc import Iterator
from itertools import islice

from ...errors import InputError, quoted
from ..cells.decoding import filled_lines
from ..cells.numerals import is_number, is_whole_number, whole_number
from ..drafts.draft import Draft
from ..format import Format, hinted_by, starts_with
from ..reading import Reading
from ..source import Source
from .tables.matrix_layout import is_zero

_WORD = re.compile(r'"([^"]*+)"|(\S++)')
_EDGE_SECTIONS = ("arcs", "edges", "arcslist", "edgeslist", "matrix")
_OTHER_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")
# What may stand where an edge's weight would: a time interval, or a keyword for drawing it.
_DRAWING_HINT = re.compile(r"\[.*|[cpwsal]|ap|l[prc]|lphi|la|fos|font|[hak][12]", re.IGNORECASE)


def read_pajek(file: Source) -> Reading:
    text = file.text
    network = _Network(Draft(file), len(text))
    for line, content in filled_lines(text, ("%", "#")):
        if not content.startswith("*"):
            network.add_line(line, content)
        elif not network.begin_section(line, content):
            network.draft.notes.note(f"Only the first network was read; another starts on line {line}.")
            break
    return network.finish()


def _words(content: str) -> Iterator[str]:
    return (match[2] or match[1] for match in _WORD.finditer(content))


class _Network:
    def __init__(self, draft: Draft, file_size: int) -> None:
        self.draft = draft
        self._file_size = file_size
        self._weights: list[str | None] = []
        self._section = ""
        self._section_line = 0
        self._has_vertices = False
        self._has_other_data = False
        self._first_mode = 0
        self._matrix_cells = 0

    def begin_section(self, line: int, content: str) -> bool:
        """False where a second network begins."""
        self._check_matrix_is_whole()
        section, *arguments = [*islice(_words(content[1:]), 3)] or [""]
        section = section.lower()
        if section == "vertices" and self._section in _OTHER_DATA:
            return True
        if section in ("network", "vertices") and self._has_vertices:
            return False
        if section == "network":
            self.draft.title = content[1:].strip()[len(section) :].strip().strip('"')
        elif section == "vertices":
            count = whole_number(arguments[0] if arguments else "", "the number of vertices", line)
            self.draft.add_numbered_nodes(count, line, file_size=self._file_size)
            self._first_mode = int(arguments[1]) if arguments[1:] and is_whole_number(arguments[1]) else 0
            self._has_vertices = True
        elif section in _OTHER_DATA:
            self._has_other_data = True
        elif section not in _EDGE_SECTIONS:
            raise InputError(f"The section {quoted(content)} is not one that Pajek networks have.", line)
        elif not self._has_vertices:
            raise InputError("*Vertices must come before the edges.", line)
        self._section, self._section_line, self._matrix_cells = section, line, 0
        return True

    def add_line(self, line: int, content: str) -> None:
        if self._section == "vertices":
            self._describe_node(line, list(islice(_words(content), 4)))
        elif self._section in ("arcs", "edges"):
            self._add_pair(line, content.split(maxsplit=3))
        elif self._section in ("arcslist", "edgeslist"):
            # Pajek ignores a minus before a number in these lists.
            ends = (self.draft.numbered_node(word.removeprefix("-"), line) for word in _words(content))
            source = next(ends)
            for target in ends:
                self._add_edge(source, target, None, line)
        elif self._section == "matrix":
            self._add_matrix_cells(line, content)
        elif self._section not in _OTHER_DATA:
            raise InputError(f"Expected *Vertices, but found {quoted(content)}.", line)

    def finish(self) -> Reading:
        self._check_matrix_is_whole()
        if not self._has_vertices:
            raise InputError("This Pajek file has no network with a *Vertices line.")
        if self._has_other_data:
            self.draft.notes.note("The project's partitions, vectors and the like were not read.")
        positions = self.draft.positions
        # Programs with no layout to save put every node on one spot.
        if len(positions) == len(self.draft.nodes) > 1 and len(set(positions.values())) == 1:
            positions.clear()
        return self.draft.finish("pajek", self._weights)

    def _describe_node(self, line: int, words: list[str]) -> None:
        name = self.draft.numbered_node(words[0], line)
        self.draft.label(name, words[1] if len(words) > 1 else None)
        if len(words) == 4 and is_number(words[2]):
            self.draft.place(name, words[2].replace(",", "."), words[3].replace(",", "."), line)

    def _add_pair(self, line: int, words: list[str]) -> None:
        if len(words) < 2:
            raise InputError("An edge needs two vertex numbers.", line)
        weight = words[2] if len(words) > 2 and not _DRAWING_HINT.fullmatch(words[2]) else None
        self._add_edge(self.draft.numbered_node(words[0], line), self.draft.numbered_node(words[1], line), weight, line)

    def _add_edge(self, source: str, target: str, weight: str | None, line: int) -> None:
        self.draft.add_edge(source, target, line, undirected=self._section.startswith("edges"))
        self._weights.append(weight)

    def _matrix_shape(self) -> tuple[int, int]:
        """A two-mode matrix has the first nodes as rows and the rest as columns."""
        count = len(self.draft.nodes)
        return self._first_mode or count, max(count - self._first_mode, 0)

    def _add_matrix_cells(self, line: int, content: str) -> None:
        rows, columns = self._matrix_shape()
        for cell in _words(content):
            if self._matrix_cells == rows * columns:
                raise InputError(f"The matrix has more than {rows:,} × {columns:,} numbers.", line)
            row, column = divmod(self._matrix_cells, columns)
            self._matrix_cells += 1
            if cell != "0" and not is_zero(cell):
                self._add_edge(str(row + 1), str(self._first_mode + column + 1), cell, line)

    def _check_matrix_is_whole(self) -> None:
        rows, columns = self._matrix_shape()
        if self._section == "matrix" and self._matrix_cells < rows * columns:
            raise InputError(f"The matrix has fewer than {rows:,} × {columns:,} numbers.", self._section_line)


PAJEK = Format(
    "pajek",
    "Pajek",
    read_pajek,
    aliases=("net", "paj"),
    mark=starts_with(r"(?:\s++|[%#][^\n]*+)*+\*\s?(?:vertices|network|partition|vector)\b"),
    signs=hinted_by(r"\*vertices[ \t]++[0-9]", ("paj",)),
)
