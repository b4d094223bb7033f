"""TSPLIB instances with explicit weights. Nodes count from 1, the diagonal is dropped and zero is a weight."""

import re
from collections.abc import Callable, Iterator
from itertools import islice

from ...errors import InputError, quoted
from ...limits import Limits
from ...problem import Problem
from ..builders.builder import GraphBuilder
from ..cells.decoding import content_lines
from ..cells.numerals import whole_number
from ..format import Format, hinted_by, starts_with
from ..input_file import InputFile
from ..reading import Reading

_KEYWORD = re.compile(r"([A-Za-z_]++)\s*+:\s*+(.*)|(\w+_SECTION|EOF)\b\s*+:?(.*)", re.IGNORECASE)
_WORD = re.compile(r"\S+")

# The columns that each row lists. One triangle by columns has the same order as the other triangle by rows.
_COLUMNS: dict[str, Callable[[int, int], range]] = {
    "FULL_MATRIX": lambda row, size: range(size),
    "UPPER_ROW": lambda row, size: range(row + 1, size),
    "LOWER_ROW": lambda row, size: range(row),
    "UPPER_DIAG_ROW": lambda row, size: range(row, size),
    "LOWER_DIAG_ROW": lambda row, size: range(row + 1),
    "UPPER_COL": lambda row, size: range(row),
    "LOWER_COL": lambda row, size: range(row + 1, size),
    "UPPER_DIAG_COL": lambda row, size: range(row + 1),
    "LOWER_DIAG_COL": lambda row, size: range(row, size),
}

_Lines = list[tuple[int, str]]


def read_tsplib(file: InputFile) -> Reading:
    text = file.text
    entries = _split_entries(text, file.limits)
    shape, size, size_line = _read_header(entries, file.limits)
    if "EDGE_WEIGHT_SECTION" not in entries:
        raise InputError("This TSPLIB file has no EDGE_WEIGHT_SECTION.")
    builder = GraphBuilder(file)
    builder.add_numbered_nodes(size, size_line, file_size=len(text))
    builder.title = entries["NAME"][0][1] if "NAME" in entries else ""
    weights = _add_edges(builder, entries["EDGE_WEIGHT_SECTION"], shape)
    for line, content in entries.get("DISPLAY_DATA_SECTION") or entries.get("NODE_COORD_SECTION", []):
        if content:
            name, x, y = islice([*content.split(maxsplit=3), "", ""], 3)
            builder.place(builder.numbered_node(name, line), x, y, line, y_up=True)
    builder.notes.note("Nodes are numbered from 1, the diagonal was left out, and a zero is an edge of weight 0.")
    builder.problem, builder.weights_are = Problem("arborescence"), "costs"
    builder.notes.note("TSPLIB weights are costs, so the problem is the minimum arborescence.")
    return builder.finish("tsplib", weights)


def _read_header(entries: dict[str, _Lines], limits: Limits) -> tuple[str, int, int]:
    """The shape of the matrix, its size and the line that gives the size."""
    kind_line, kind = entries.get("EDGE_WEIGHT_TYPE", [(1, "EXPLICIT")])[0]
    if kind.upper() != "EXPLICIT":
        raise InputError(
            f"This looks like TSPLIB with coordinates only ({quoted(kind)}), which Branchocracy cannot read. "
            "Calculate the distances, and save them as a matrix or as EXPLICIT weights.",
            kind_line,
        )
    shape_line, shape = entries.get("EDGE_WEIGHT_FORMAT", [(1, "FULL_MATRIX")])[0]
    if shape.upper() not in _COLUMNS:
        raise InputError(f"The EDGE_WEIGHT_FORMAT {quoted(shape)} is not one of {', '.join(_COLUMNS)}.", shape_line)
    if "DIMENSION" not in entries:
        raise InputError("This TSPLIB file has no DIMENSION.")
    size_line, size_text = entries["DIMENSION"][0]
    size = whole_number(size_text, "the DIMENSION", size_line)
    limits.check("nodes", size, size_line)
    limits.check("edges", size * (size - 1), size_line)
    return shape.upper(), size, size_line


def _split_entries(text: str, limits: Limits) -> dict[str, _Lines]:
    """Each keyword with the rest of its line and, for a section, the lines after it."""
    entries: dict[str, _Lines] = {}
    section: _Lines | None = None
    # A section has at most a line for each edge and for each cell of the diagonal.
    longest = limits.edges + limits.nodes + 1
    for line, content in content_lines(text, ("#", "COMMENT")):
        if match := content[0].isalpha() and _KEYWORD.fullmatch(content):
            keyword = (match[1] or match[3]).upper()
            if keyword == "EOF":
                break
            if keyword in entries and keyword != "COMMENT":
                raise InputError(f"{quoted(keyword)} is given twice.", line)
            entries[keyword] = [(line, (match[2] or match[4] or "").strip())]
            section = entries[keyword] if keyword.endswith("_SECTION") else None
            if section and "DIMENSION" in entries:
                _read_header(entries, limits)
        elif section is None:
            raise InputError(f"Expected “KEYWORD: value”, but found {quoted(content)}.", line)
        else:
            section.append((line, content))
            if len(section) > longest:
                limits.check("edges", limits.edges + 1, line, at_least=True)
    return entries


def _add_edges(builder: GraphBuilder, section: _Lines, shape: str) -> list[str]:
    names = list(builder.nodes)
    cells = _cells(section)
    weights: list[str] = []
    for row, source in enumerate(names):
        for column in _COLUMNS[shape](row, len(names)):
            line, cell = next(cells, (section[-1][0], ""))
            if not cell:
                raise InputError(f"The weights end in row {row + 1:,} of {len(names):,}.", line)
            if column != row:
                builder.add_edge(source, names[column], line, undirected=shape != "FULL_MATRIX")
                weights.append(cell)
    if spare := next(cells, None):
        raise InputError(f"There are too many weights for {len(names):,} nodes in the format {shape}.", spare[0])
    return weights


def _cells(section: _Lines) -> Iterator[tuple[int, str]]:
    return ((line, match[0]) for line, content in section for match in _WORD.finditer(content))


TSPLIB = Format(
    "tsplib",
    "TSPLIB",
    read_tsplib,
    aliases=("atsp", "tsp"),
    signature=starts_with(r"(?:\s++|#[^\n]*+|(?!DIMENSION)\w++[ \t]*+:[^\n]*+)*+DIMENSION[ \t]*+:"),
    heuristic=hinted_by(r"EDGE_WEIGHT_(?:TYPE|SECTION)\b"),
)
