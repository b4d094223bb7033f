"""The edges in a Pajek section: pairs, lists of neighbours or a matrix, each in a numbered relation or in none."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....errors import InputError
from ...builders.builder import GraphBuilder
from ...cells.counting import COMMENT, NONZERO_CELL, NUMBERED_LINE, check_count
from ...cells.decoding import without_entities
from ..tables.grid import is_zero
from .sections import Section

_WORD = re.compile(r"\S+")
_RELATION = re.compile(r":\s*+([0-9]++)\s*+(.*)")
_RELATION_PREFIX = re.compile(r"([0-9]++)\s*+:\s*+(.*)")
_NEXT_NEIGHBOUR = re.compile(r"[0-9][ \t]++(?=-?[0-9])")
# What may appear in place of an edge's weight: a time interval, or a drawing keyword.
_DRAWING_HINT = re.compile(r"\[.*|[cpwsal]|ap|l[prc]|lphi|la|fos|font|[hak][12]", re.IGNORECASE)


class PajekEdge(NamedTuple):
    source: str
    target: str
    weight: str | None
    line: int
    relation: str
    is_undirected: bool


def relation_of(section: Section) -> tuple[str, str]:
    """The number and the name in `*Arcs :2 "advises"`. Either may be empty."""
    match = _RELATION.match(section.arguments)
    return (match[1].lstrip("0"), without_entities(match[2].strip('"'))) if match else ("", "")


def edges_in(section: Section, builder: GraphBuilder, first_mode: int) -> Iterator[PajekEdge]:
    if section.kind == "matrix":
        check_count(builder.limits, "edges", NONZERO_CELL, section.body, COMMENT)
        return _matrix(section, len(builder.nodes), first_mode)
    if section.kind.endswith("list"):
        check_count(builder.limits, "edges", _NEXT_NEIGHBOUR, section.body, COMMENT)
        return _lists(section, builder)
    check_count(builder.limits, "edges", NUMBERED_LINE, section.body)
    return _pairs(section, builder)


def _related_lines(section: Section) -> Iterator[tuple[int, str, str]]:
    """A line such as `2: 1 3` names its own relation."""
    relation, _ = relation_of(section)
    for line, content in section.lines():
        if ":" in content and (match := _RELATION_PREFIX.match(content)):
            yield line, match[1].lstrip("0"), match[2]
        else:
            yield line, relation, content


def _pairs(section: Section, builder: GraphBuilder) -> Iterator[PajekEdge]:
    is_undirected = section.kind == "edges"
    for line, relation, content in _related_lines(section):
        words = content.split(maxsplit=3)
        if len(words) < 2:
            raise InputError("An edge needs two vertex numbers.", line)
        weight = words[2] if len(words) > 2 and not _DRAWING_HINT.fullmatch(words[2]) else None
        source, target = builder.numbered_node(words[0], line), builder.numbered_node(words[1], line)
        yield PajekEdge(source, target, weight, line, relation, is_undirected)


def _lists(section: Section, builder: GraphBuilder) -> Iterator[PajekEdge]:
    is_undirected = section.kind == "edgeslist"
    for count, (line, relation, content) in enumerate(_related_lines(section)):
        # A line with no neighbours only mentions its node.
        builder.limits.check("edges", count - len(builder.nodes), line, at_least=True)
        # Pajek ignores a minus before a number in these lists.
        ends = (builder.numbered_node(word[0].removeprefix("-"), line) for word in _WORD.finditer(content))
        source = next(ends, "")
        for target in ends:
            yield PajekEdge(source, target, None, line, relation, is_undirected)


def _matrix(section: Section, node_count: int, first_mode: int) -> Iterator[PajekEdge]:
    """A two-mode matrix has the first nodes as rows and the rest as columns."""
    rows, columns = first_mode or node_count, max(node_count - first_mode, 0)
    relation, _ = relation_of(section)
    count = 0
    for line, content in section.lines():
        for cell in content.split(maxsplit=rows * columns):
            if count == rows * columns:
                raise InputError(f"The matrix has more than {rows:,} × {columns:,} numbers.", line)
            if cell != "0" and not is_zero(cell):
                row, column = divmod(count, columns)
                yield PajekEdge(str(row + 1), str(first_mode + column + 1), cell, line, relation, False)
            count += 1
    if count < rows * columns:
        raise InputError(f"The matrix has fewer than {rows:,} × {columns:,} numbers.", section.line)
