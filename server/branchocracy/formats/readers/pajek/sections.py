"""Splits a Pajek file at the lines that start with "*", and groups the sections into networks.

Bodies are not parsed.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ....errors import InputError, quoted
from ....limits import Limits
from ...cells.decoding import content_lines

_STARRED = re.compile(r"\*[ \t]*+(\w*+)([^\n]*+)")
_EDGE_SECTIONS = ("arcs", "edges", "arcslist", "edgeslist", "matrix")
_OTHER_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")
_COMMENTS = ("%", "#")


class Section(NamedTuple):
    kind: str
    arguments: str
    line: int
    body: str

    def lines(self) -> Iterator[tuple[int, str]]:
        return content_lines(self.body, _COMMENTS, self.line)


@dataclass
class Network:
    line: int
    title: str = ""
    vertices: Section | None = None
    edge_sections: list[Section] = field(default_factory=list)


def find_networks(text: str, limits: Limits) -> tuple[list[Network], bool]:
    """The networks, and whether the file also has other data such as partitions or vectors."""
    networks: list[Network] = []
    has_other_data = is_in_other_data = False
    for count, section in enumerate(_sections(text)):
        limits.check("nodes", count // 4, section.line, at_least=True)
        if section.kind == "vertices" and is_in_other_data:
            continue
        is_in_other_data = section.kind in _OTHER_DATA
        has_other_data |= is_in_other_data
        if section.kind in ("network", "vertices") and (not networks or networks[-1].vertices):
            networks.append(Network(section.line))
        if section.kind == "network":
            networks[-1].title = section.arguments.strip('"')
            _refuse_lines(section.lines())
        elif section.kind == "vertices":
            networks[-1].vertices = section
        elif section.kind in _EDGE_SECTIONS:
            if not networks or not networks[-1].vertices:
                raise InputError("*Vertices must come before the edges.", section.line)
            networks[-1].edge_sections.append(section)
        elif not is_in_other_data:
            written = quoted(f"*{section.kind} {section.arguments}".strip())
            raise InputError(f"The section {written} is not a known section of a Pajek network.", section.line)
    return networks, has_other_data


def _sections(text: str) -> Iterator[Section]:
    starred = (match for match in _STARRED.finditer(text) if _starts_its_line(text, match.start()))
    heading = next(starred, None)
    before = text[: heading.start()] if heading else text
    _refuse_lines(content_lines(before, _COMMENTS))
    line = before.count("\n") + 1
    while heading:
        following = next(starred, None)
        body = text[heading.end() : following.start() if following else None]
        yield Section(heading[1].lower(), heading[2].strip(), line, body)
        line += body.count("\n")
        heading = following


def _starts_its_line(text: str, offset: int) -> bool:
    return not text[text.rfind("\n", 0, offset) + 1 : offset].strip()


def _refuse_lines(lines: Iterator[tuple[int, str]]) -> None:
    for line, content in lines:
        raise InputError(f"Expected *Vertices, but found {quoted(content)}.", line)
