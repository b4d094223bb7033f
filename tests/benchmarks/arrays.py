"""Ten million edges from arrays: the peak memory, and the growth of time from a million. Linux only.

Each size runs in a fresh process, whose peak includes Python, NumPy and the caller's three arrays of int64.
"""

import json
import subprocess
import sys
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy

import branchocracy

from .families import EDGES_A_NODE, FAMILIES, MAX_COST, MODES, ROOT, nodes_for
from .measuring import Table, duration, timed, times
from .scale_run import peak_megabytes

SMALL, LARGE = 1_000_000, 10_000_000
MAX_MEGABYTES = 1000
MAX_TIME_GROWTH = 15


def sparse(count: int, rng: numpy.random.Generator) -> tuple:
    nodes, others = numpy.arange(1, count), (EDGES_A_NODE - 1) * count
    tails = numpy.concatenate([rng.integers(0, nodes), rng.integers(0, count, others)])
    heads = numpy.concatenate([nodes, rng.integers(0, count, others)])
    return tails, heads, rng.integers(1, MAX_COST, len(tails))


def geometric(count: int, rng: numpy.random.Generator) -> tuple:
    from scipy.sparse import csr_array
    from scipy.spatial import KDTree

    points = rng.random((count, 2)) * (count / 3) ** 0.5
    distances, near = KDTree(points).query(points, range(2, 10))
    costs = (distances.ravel() * MAX_COST / 10).astype(int) + 1
    one_way = csr_array((costs, (numpy.repeat(numpy.arange(count), 8), near.ravel())), shape=(count, count))
    both_ways = one_way.maximum(one_way.T).tocoo()
    return both_ways.row, both_ways.col, both_ways.data


def complete(count: int, rng: numpy.random.Generator) -> tuple:
    tails, heads = numpy.nonzero(~numpy.eye(count, dtype=bool))
    return tails, heads, rng.integers(1, MAX_COST, len(tails))


def nested(count: int, rng: numpy.random.Generator) -> tuple:
    nodes, later = numpy.arange(1, count), numpy.arange(2, count)
    costs = [2 * count + rng.integers(2, MAX_COST, count - 1), rng.integers(1, 3, count - 2), 2 * later]
    return tuple(map(numpy.concatenate, ([nodes * ROOT, later - 1, later], [nodes, later, later * 0 + 1], costs)))


def hub(count: int, rng: numpy.random.Generator) -> tuple:
    near, far = numpy.arange(2, count // 2), numpy.arange(count // 2, count)
    tails, heads = [near * 0 + 1, near, far * ROOT, far], [near, near * 0 + 1, far, far * 0 + 1]
    return tuple(map(numpy.concatenate, (tails, heads, [near * 0, near * 0, rng.integers(1, MAX_COST, 2 * len(far))])))


# The shapes of families.py again, since ten million triples would take minutes to draw.
SHAPES = {shape.__name__: shape for shape in (sparse, geometric, complete, nested, hub)}


def main(families: Iterable[str] = FAMILIES) -> bool:
    table = Table(
        f"From arrays, the best of three runs. Targets: {MAX_MEGABYTES} MB and {MAX_TIME_GROWTH}× the time.",
        *("family", "a million edges", "ten million", "growth", "peak memory", "proved at a million"),
    )
    for family in families:
        small, large = (_measure(family, edges) for edges in (SMALL, LARGE))
        growth = large["seconds"] / small["seconds"]
        table.row(
            *(family, duration(small["seconds"]), duration(large["seconds"])),
            table.judged(times(growth), growth <= MAX_TIME_GROWTH),
            table.judged(f"{large['peak']:,.0f} MB", large["peak"] <= MAX_MEGABYTES),
            table.judged("yes" if small["proved"] else "no", small["proved"]),
        )
    return table.held


def _measure(family: str, edge_count: int) -> dict:
    rng = numpy.random.default_rng(1)
    columns = numpy.array(SHAPES[family](nodes_for(family, edge_count), rng), numpy.int64)
    with TemporaryDirectory() as folder:
        path = Path(folder, "edges.npy")
        numpy.save(path, numpy.ascontiguousarray(columns[:, rng.permutation(columns.shape[1])]))
        return json.loads(subprocess.check_output([sys.executable, "-m", __name__, path]))


def _solve_saved(path: str) -> None:
    columns = numpy.load(path)
    solve = partial(branchocracy.solve, branchocracy.from_arrays(*columns), **MODES["arborescence"])
    seconds, status = timed(lambda: solve().status, repeats=3)
    assert status == "optimal"
    peak = peak_megabytes()
    print(json.dumps({"seconds": seconds, "peak": peak, "proved": columns.shape[1] < 2 * SMALL and solve().proved}))


if __name__ == "__main__":
    _solve_saved(sys.argv[1])
