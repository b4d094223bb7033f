"""Matrix Market: the entry in row i and column j is the edge from i to j."""

import re
from collections.abc import Collection, Iterator
from itertools import repeat
from typing import NamedTuple

from ...errors import InputError, quoted
from ..builders.builder import GraphBuilder
from ..cells.counting import COMMENT, NONZERO_CELL, check_count
from ..cells.decoding import content_lines
from ..cells.numerals import is_number, whole_number
from ..cells.rows import Row
from ..format import Format, hinted_by, starts_with
from ..input_file import InputFile
from ..messages import where
from ..reading import Reading
from .tables.grid import is_no_edge, is_zero, numbered_grid
from .tables.zeros import interpret_zeros

_BANNER_WORDS = (
    ("matrix",),
    ("coordinate", "array"),
    ("real", "double", "integer", "unsigned-integer", "pattern", "complex"),
    ("general", "symmetric", "skew-symmetric", "hermitian"),
)
_COMMENTS = ("%", "#")
_FORTRAN_EXPONENT = re.compile(r"(?<=[0-9.])[dD](?=[+-]?[0-9]+$)")


class _Matrix(NamedTuple):
    """`body` is the text after the line of sizes."""

    is_array: bool
    is_pattern: bool
    symmetry: str
    size: int
    entry_count: int
    size_line: int
    body: str

    def lines(self) -> Iterator[tuple[int, str]]:
        return content_lines(self.body, _COMMENTS, self.size_line + 1)


class _Entry(NamedTuple):
    row: str
    column: str
    value: str | None
    line: int


def read_matrix_market(file: InputFile) -> Reading:
    builder, matrix = GraphBuilder(file), _read_header(file.text)
    builder.add_numbered_nodes(matrix.size, matrix.size_line, file_size=len(file.text))
    weights: list[str | None] = []
    is_mirrored = matrix.symmetry in ("symmetric", "hermitian")
    for row, column, value, line in (_array_edges if matrix.is_array else _stored_edges)(matrix, builder):
        builder.add_edge(row, column, line, undirected=is_mirrored)
        weights.append(value)
        if matrix.symmetry == "skew-symmetric" and row != column:
            builder.add_edge(column, row, line)
            weights.append(value and (value[1:] if value[0] in "-−" else f"-{value.removeprefix('+')}"))
    builder.notes.note("Edges go from row to column, and nodes are numbered from 1.")
    if matrix.symmetry == "skew-symmetric":
        builder.notes.note(
            "The matrix is skew-symmetric, so each edge also has an opposite edge, whose weight has the opposite sign."
        )
    return builder.finish("matrix-market", weights)


def _read_header(text: str) -> _Matrix:
    banner_line, banner = next(content_lines(text, ("#",)), (1, ""))
    name, *words = banner.lower().lstrip("% ").split(maxsplit=5) or [""]
    if name != "matrixmarket" or len(words) != len(_BANNER_WORDS):
        raise InputError("Expected a header line such as: %%MatrixMarket matrix coordinate real general.", banner_line)
    for word, allowed in zip(words, _BANNER_WORDS, strict=True):
        if word not in allowed:
            raise InputError(f"The header line has {quoted(word)} where it needs {' or '.join(allowed)}.", banner_line)
    _, layout, field, symmetry = words
    if field == "complex":
        raise InputError(
            "Complex numbers cannot be weights. Save their real parts or their absolute values.", banner_line
        )
    line, content = next(content_lines(text, _COMMENTS), (banner_line, ""))
    meanings = ("rows", "columns") if layout == "array" else ("rows", "columns", "entries")
    if len(sizes := content.split(maxsplit=3)) != len(meanings):
        raise InputError(f"Expected the sizes, “{' '.join(meanings)}”, but found {quoted(content)}.", line)
    size, columns, *stored = (
        whole_number(word, f"the number of {meaning}", line) for word, meaning in zip(sizes, meanings, strict=True)
    )
    if size != columns:
        raise InputError(
            f"A graph's matrix must be square, but this is {size:,} × {columns:,}. If rows and columns are different "
            "nodes, give them different names in a list of source, target and weight.",
            line,
        )
    cell_count = {"general": size * size, "skew-symmetric": size * (size - 1) // 2}.get(
        symmetry, size * (size + 1) // 2
    )
    body = "".join(text.split("\n", line)[line:])
    return _Matrix(layout == "array", field == "pattern", symmetry, size, [*stored, cell_count][0], line, body)


def _with_usual_exponent(number: str) -> str:
    return _FORTRAN_EXPONENT.sub("e", number) if "d" in number or "D" in number else number


def _wrong_count(matrix: _Matrix, found: str, line: int) -> InputError:
    return InputError(
        f"Line {matrix.size_line} says that the file has {matrix.entry_count:,} entries, but it has {found}.", line
    )


def _stored_edges(matrix: _Matrix, builder: GraphBuilder) -> list[_Entry]:
    """Every stored entry of a sparse matrix is an edge, even a zero."""
    is_general = matrix.symmetry == "general"
    minimum = matrix.entry_count if is_general else max(matrix.entry_count, 2 * matrix.entry_count - matrix.size)
    builder.limits.check("edges", minimum, matrix.size_line, at_least=not is_general)
    shape = "row column" if matrix.is_pattern else "row column value"
    width = len(shape.split())
    entries: list[_Entry] = []
    for line, content in matrix.lines():
        if len(words := content.split(maxsplit=3)) != width:
            raise InputError(f"Expected “{shape}”, but found {quoted(content)}.", line)
        if len(entries) == matrix.entry_count:
            raise _wrong_count(matrix, "more", line)
        row, column = builder.numbered_node(words[0], line), builder.numbered_node(words[1], line)
        entries.append(_Entry(row, column, None if matrix.is_pattern else _with_usual_exponent(words[2]), line))
    if len(entries) < matrix.entry_count:
        raise _wrong_count(matrix, f"{len(entries):,}", matrix.size_line)
    _doubt_repeats(entries, builder, is_general=is_general)
    zeros = {value for value in {entry.value for entry in entries} if value and is_zero(value)}
    if not zeros:
        return entries
    are_edges = builder.notes.choose("zeros", "edges") == "edges"
    builder.notes.note(f"A stored zero was read as {'an edge of weight 0' if are_edges else 'no edge'}.")
    return [entry for entry in entries if are_edges or entry.value not in zeros]


def _doubt_repeats(entries: list[_Entry], builder: GraphBuilder, *, is_general: bool) -> None:
    seen: set[tuple[str, str]] = set()
    for row, column, _, line in entries:
        cell = (row, column) if is_general or row < column else (column, row)
        if cell in seen:
            builder.notes.doubt(
                f"Row {row}, column {column} has a second entry{where(line)}. Each entry became a separate edge. The "
                "entries were not added together.",
                line,
            )
            return
        seen.add(cell)


def _array_edges(matrix: _Matrix, builder: GraphBuilder) -> Iterator[_Entry]:
    check_count(builder.limits, "edges", NONZERO_CELL, matrix.body, COMMENT)
    values, lines, spellings = _array_values(matrix)
    zero, absent = set(filter(is_zero, spellings)), set(filter(is_no_edge, spellings))
    zeros = _interpret_zeros(matrix, values, lines, zero, absent, builder)
    if zero:
        meaning = "no edge" if zeros == "absent" else "an edge of weight 0, except on the diagonal"
        builder.notes.note(f"A zero was read as {meaning}.")
    for (row, column), value, line in zip(_array_cells(matrix), values, lines, strict=True):
        if value not in absent and not (value in zero and (zeros == "absent" or row == column)):
            yield _Entry(str(row + 1), str(column + 1), value, line)


def _array_cells(matrix: _Matrix) -> Iterator[tuple[int, int]]:
    """Down each column, and only in the lower half where symmetry gives the rest."""
    for column in range(matrix.size):
        first = {"general": 0, "skew-symmetric": column + 1}.get(matrix.symmetry, column)
        yield from zip(range(first, matrix.size), repeat(column))


def _array_values(matrix: _Matrix) -> tuple[list[str], list[int], Collection[str]]:
    """The values, their lines and their distinct spellings."""
    values: list[str] = []
    lines: list[int] = []
    spellings: dict[str, str] = {}
    for line, content in matrix.lines():
        for word in content.split(maxsplit=matrix.entry_count):
            if len(values) == matrix.entry_count:
                raise _wrong_count(matrix, "more", line)
            if word not in spellings:
                spellings[word] = value = _with_usual_exponent(word)
                if not (is_number(value) or is_no_edge(value)):
                    raise InputError(f"Expected a number, but found {quoted(word)}.", line)
            values.append(spellings[word])
            lines.append(line)
    if len(values) < matrix.entry_count:
        raise _wrong_count(matrix, f"{len(values):,}", matrix.size_line)
    return values, lines, spellings.values()


def _interpret_zeros(
    matrix: _Matrix, values: list[str], lines: list[int], zero: set[str], absent: set[str], builder: GraphBuilder
) -> str:
    rows = [Row(matrix.size_line, ["0"] * matrix.size) for _ in range(matrix.size)]
    for (row, column), value, line in zip(_array_cells(matrix), values, lines, strict=True):
        # If the matrix marks missing edges in another way, its zeros are real weights.
        if row != column and value in absent:
            return builder.notes.choose("zeros", "edges")
        rows[row].cells[column] = value
        if matrix.symmetry != "general":
            rows[column].cells[row] = value
        if value in zero and row != column and rows[row].line == matrix.size_line:
            rows[row] = rows[row]._replace(line=line)
    zeros, are_distances = interpret_zeros(numbered_grid([], rows), zero | {"0"}, builder.notes, known_distances=False)
    builder.weights_are = "costs" if are_distances else None
    return zeros


MATRIX_MARKET = Format(
    "matrix-market",
    "Matrix Market",
    read_matrix_market,
    aliases=("mtx", "mm", "matrixmarket"),
    signature=starts_with(r"\s*+%++ ?MatrixMarket\b"),
    heuristic=hinted_by(r"\S{0,12}%MatrixMarket\b"),
)
