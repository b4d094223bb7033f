"""PHYLIP distance matrices: a count, then a named row for each node, square or triangular, wrapped or not."""

from collections.abc import Callable, Iterator
from itertools import product

from ...errors import InputError, LimitError
from ..cells.decoding import content_lines
from ..cells.numerals import DecimalHint, is_number, is_whole_number, unusual_spellings
from ..cells.rows import Row, Rows
from ..cells.table import Table, check_table_size
from ..format import Format
from ..input_file import InputFile
from ..notes import Notes
from ..reading import Reading
from .tables.grid import Grid, counts_up, has_empty_diagonal
from .tables.matrix import read_matrix
from .tables.triangles import filled_triangle

_STRICT_NAME = 10
_EXTENSIONS = ("phy", "phylip", "dist")

_Line = tuple[int, str]
_Naming = Callable[[str], tuple[str, list[str]]]

# How many distances each row has, and whether they lie below the diagonal.
_SHAPES: tuple[tuple[Callable[[int, int], int], bool], ...] = (
    (lambda row, size: size, True),
    (lambda row, size: row, True),
    (lambda row, size: row + 1, True),
    (lambda row, size: size - row - 1, False),
    (lambda row, size: size - row, False),
)


def _first_word(content: str) -> tuple[str, list[str]]:
    name, *cells = content.split()
    return name, cells


def _leading_words(content: str) -> tuple[str, list[str]]:
    words = content.split()
    count = next((at for at, word in enumerate(words) if at and is_number(word)), len(words))
    return " ".join(words[:count]), words[count:]


def _before_tab(content: str) -> tuple[str, list[str]]:
    name, _, rest = content.partition("\t")
    return name.strip(), rest.split()


def _ten_columns(content: str) -> tuple[str, list[str]]:
    """The strict PHYLIP rule: a name fills ten columns, may contain spaces and may touch the first distance."""
    return content[:_STRICT_NAME].strip(), content[_STRICT_NAME:].split()


class _ShapeError(InputError):
    pass


def read_phylip(file: InputFile) -> Reading:
    lines = list(content_lines(file.text, ("#",)))
    check_table_size(file.limits, len(lines), 0)
    grids, start = list[Grid](), 0
    while start < len(lines):
        grid, start = _matrix_at(lines, start, file)
        grids.append(grid)
    if not grids:
        raise InputError("A PHYLIP matrix must start with the number of nodes.")
    notes = Notes(file.options)
    grid = grids[notes.pick("matrix", [""] * len(grids), [grid.rows[0].line - 1 for grid in grids])]
    table = Table(None, Rows.of([]), notes, container="phylip", decimal_hint=DecimalHint.POINT)
    return read_matrix(table, grid, file, known_distances=True)


def _matrix_at(lines: list[_Line], start: int, file: InputFile) -> tuple[Grid, int]:
    """The matrix whose count is at `start`, and where the next one starts."""
    line, count = lines[start]
    if not is_whole_number(count) or int(count) < 2:
        raise InputError("Expected the number of nodes of a PHYLIP matrix, 2 or more.", line)
    size = int(count)
    file.limits.check("nodes", size, line)
    if size < len(lines) - start:
        file.limits.check("edges", size * (size - 1), line)
    mismatches: list[_ShapeError] = []
    fallback: tuple[Grid, int] | None = None
    for naming, (length, is_lower) in product((_first_word, _before_tab, _leading_words, _ten_columns), _SHAPES):
        rest = iter(range(start + 1, len(lines)))
        try:
            named = [_named_row(lines, rest, naming, length(row, size)) for row in range(size)]
        except _ShapeError as mismatch:
            mismatches.append(mismatch)
            continue
        names = [name for name, _ in named]
        rows = filled_triangle([row for _, row in named], is_lower=is_lower)
        found = Grid([], names, names, rows), next(rest, len(lines))
        # The 1 of a name such as "Strain 1" may pass for a distance, but the diagonal is then not zero.
        if has_empty_diagonal(rows) and len(set(names)) == size:
            return found
        fallback = fallback or found
    if fallback:
        return fallback
    # Report the error of the shape that parsed furthest, since that is probably the intended one.
    furthest = max(mismatches, key=lambda mismatch: mismatch.line or 0)
    raise InputError(f"{furthest.cause} Line {line} says that this PHYLIP matrix has {size:,} nodes.", furthest.line)


def _named_row(lines: list[_Line], rest: Iterator[int], naming: _Naming, length: int) -> tuple[str, Row]:
    if (at := next(rest, None)) is None:
        raise _ShapeError("The file ends here, before the matrix is complete.", lines[-1][0])
    line, content = lines[at]
    name, cells = naming(content)
    while len(cells) < length and (at := next(rest, None)) is not None:
        if not is_number((more := lines[at][1].split())[0]):
            break
        cells += more
    if len(cells) != length or not all(map(is_number, unusual_spellings(cells))):
        raise _ShapeError(f"Expected a name and {length:,} distances.", line)
    return name, Row(line, cells)


def _looks_like_phylip(file: InputFile) -> bool:
    lines = file.first_lines
    if len(lines) < 3 or not is_whole_number(lines[0]) or "," in lines[1] or ";" in lines[1]:
        return False
    is_named = not is_number(lines[1].split(maxsplit=1)[0])
    if is_named and file.extension in _EXTENSIONS:
        return True
    # Reject a long edge list with a count above it before splitting it into cells.
    if int(lines[0]) ** 2 > len(file.text) + 100 or not (is_named or is_whole_number(lines[1].split(maxsplit=1)[0])):
        return False
    try:
        grid, _ = _matrix_at(list(content_lines(file.text, ("#",))), 0, file)
    except InputError as error:
        return is_named and isinstance(error, LimitError)
    return is_named or _are_numbered_nodes(grid, file)


def _are_numbered_nodes(grid: Grid, file: InputFile) -> bool:
    """With numbers for names, other files of numbers could fit by chance, such as a triangle with no names."""
    names, rows = grid.row_names, grid.rows
    if not (all(map(is_whole_number, names)) and len(set(names)) == len(names) and has_empty_diagonal(rows)):
        return False
    if len(rows[0].cells) == len(rows) and all(rows[-1].cells):
        return counts_up(names) or len(names) > 2
    # The first number of a triangle with no names is on its diagonal, or is written like its other distances.
    are_decimals = all("." in cell for row in rows for cell in row.cells if cell)
    return file.extension in _EXTENSIONS or (are_decimals and len(names) > 2) or (counts_up(names) and names[0] == "1")


PHYLIP = Format("phylip", "PHYLIP distance matrix", read_phylip, aliases=("phy", "dist"), heuristic=_looks_like_phylip)
