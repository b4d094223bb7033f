"""Whether a full matrix holds distances, and so whether its zeros are weights or mean "no edge"."""

import random
import re
from statistics import fmean

from ...messages import counted
from ...notes import Notes
from .grid import Grid

# The row difference was at most 0.15 on six real distance matrices, and at least 0.27 on five adjacency matrices.
_SURELY_DISTANCES, _THRESHOLD, _SURELY_ADJACENCY = 0.15, 0.21, 0.27
_RARE = 0.1
_PAIRS, _COLUMNS = 200, 200
# Among fewer than six nodes, scores can easily keep the triangle inequality by chance.
_MIN_METRIC, _METRIC_SAMPLE, _ROUNDING = 6, 20, 0.02
_DISTANCE_CORNER = re.compile(r"snp-?dists?\b|cgmlst-dists|pairsnp|#query|dist$", re.IGNORECASE)


def names_a_distance_tool(corner: str) -> bool:
    return bool(_DISTANCE_CORNER.match(corner))


def interpret_zeros(grid: Grid, zero: set[str], notes: Notes, *, known_distances: bool) -> tuple[str, bool]:
    """The option's value, and whether the zeros show this to be a matrix of distances."""
    size = len(grid.row_names)
    counts = [sum(map(zero.__contains__, row.cells)) for row in grid.rows]
    is_square = grid.row_names == grid.column_names and size > 1
    on_diagonal = [is_square and "".join(row.cells[at : at + 1]) in zero for at, row in enumerate(grid.rows)]
    counts = [count - own for count, own in zip(counts, on_diagonal, strict=True)]
    if not any(counts):
        return notes.choose("zeros", "edges" if known_distances else "absent"), known_distances
    share = sum(counts) / max(size * (len(grid.column_names) - is_square), 1)
    row_difference = _row_difference(grid, zero, counts) if is_square and (known_distances or all(on_diagonal)) else 1.0
    # The leaves of a star have equal rows too, and so have the two sides of a complete bipartite graph.
    is_sparse = share >= 0.5 or _has_one_weight(grid, zero)
    are_distances = known_distances or (row_difference < _THRESHOLD and size > 3 and not is_sparse)
    taken = notes.choose("zeros", "edges" if are_distances else "absent")
    line = next(row.line for row, count in zip(grid.rows, counts, strict=True) if count)
    found = f"The matrix has {counted(sum(counts), 'zero')} outside its diagonal (first on line {line})."
    if known_distances:
        is_unsure = row_difference > _SURELY_ADJACENCY
    else:
        is_unsure = row_difference > _SURELY_DISTANCES or (are_distances and not _are_zeros_mutual(grid, zero))
    if are_distances and is_unsure:
        notes.doubt(
            f"{found} Each zero was read as a distance of 0, but it may mean that there is no edge.",
            line,
            "zeros",
            "absent",
        )
    elif not are_distances and (
        row_difference < _SURELY_ADJACENCY or (size > 3 and _are_few(grid, zero, share, row_difference))
    ):
        notes.doubt(
            f"{found} Each zero was read as no edge, but it may be an edge of weight 0.", line, "zeros", "edges"
        )
    return taken, are_distances


def is_metric(grid: Grid) -> bool:
    """Whether a sample of the matrix is symmetric and keeps the triangle inequality, as distances do."""
    size = len(grid.row_names)
    if size < _MIN_METRIC or grid.row_names != grid.column_names:
        return False
    sample = range(0, size, 1 + size // _METRIC_SAMPLE)
    rows = [[_as_float(grid.rows[row].cells, column) for column in sample] for row in sample]
    is_symmetric = rows == [list(column) for column in zip(*rows, strict=True)]
    is_zero_only_on_diagonal = all(row[at] == 0 and row.count(0) == 1 for at, row in enumerate(rows))
    if not (is_symmetric and is_zero_only_on_diagonal):
        return False
    weights = {weight for row in rows for weight in row} - {0}
    # Weights of similar size keep the inequality whatever they mean, so they show nothing.
    if not 0 < 3 * min(weights) < max(weights):
        return False
    rounding = max(weights) * _ROUNDING
    return all(
        direct <= row[via] + onward + rounding
        for row in rows
        for via, others in enumerate(rows)
        for direct, onward in zip(row, others, strict=True)
    )


def _row_difference(grid: Grid, zero: set[str], counts: list[int]) -> float:
    """The mean difference between the rows of two nodes joined by a zero, divided by that between any two rows.

    Two points at distance 0 are equally far from all others, so this is small in a distance matrix.
    """
    size, rng = len(grid.rows), random.Random(0)
    columns = range(0, size, 1 + size // _COLUMNS)
    numbers: dict[int, list[float]] = {}

    def difference(pair: tuple[int, int]) -> float:
        for at in pair:
            if at not in numbers:
                numbers[at] = [_as_float(grid.rows[at].cells, column) for column in columns]
        return sum(abs(one - other) for one, other in zip(*map(numbers.__getitem__, pair), strict=True))

    def zeros_in(row: int) -> list[tuple[int, int]]:
        return [(row, at) for at, cell in enumerate(grid.rows[row].cells[:size]) if cell in zero and at != row]

    if size * size <= _PAIRS:
        joined = [pair for row in range(size) for pair in zeros_in(row)]
        pairs = [(row, other) for row in range(size) for other in range(row)]
    else:
        joined = [rng.choice(zeros_in(row)) for row in rng.choices(range(size), counts, k=_PAIRS)]
        pairs = [(row, (row + rng.randrange(1, size)) % size) for row in rng.choices(range(size), k=_PAIRS)]
    usual = fmean(map(difference, pairs))
    return fmean(map(difference, joined)) / usual if usual else 1.0


def _as_float(cells: list[str], column: int) -> float:
    try:
        number = float(cells[column].replace(",", "."))
    except (ValueError, IndexError):
        return 0
    return number if abs(number) < 1e100 else 0


def _are_few(grid: Grid, zero: set[str], share: float, row_difference: float) -> bool:
    """Whether zeros are too rare for an adjacency matrix.

    Few mutual zeros also count if their rows are fairly similar.
    """
    return share < _RARE or (
        share < 2 * _RARE and row_difference < 2 * _SURELY_ADJACENCY and _are_zeros_mutual(grid, zero)
    )


def _are_zeros_mutual(grid: Grid, zero: set[str]) -> bool:
    zeros = [tuple(map(zero.__contains__, row.cells[:_COLUMNS])) for row in grid.rows[:_COLUMNS]]
    return zeros == list(zip(*zeros, strict=False))


def _has_one_weight(grid: Grid, zero: set[str]) -> bool:
    weights: set[str] = set()
    for row in grid.rows:
        weights |= set(row.cells) - zero
        if len(weights) > 1:
            return False
    return True
