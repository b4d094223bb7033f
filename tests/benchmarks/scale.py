"""How time and memory grow from ten thousand edges to a million. Every run has a fresh process."""

import json
import marshal
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import NamedTuple

from .families import FAMILIES, MODES, SEEDS, Edges, draw, nodes_for, weighed
from .measuring import Table, duration, times

SMALL, MEDIUM, LARGE = EDGE_COUNTS = 10_000, 100_000, 1_000_000
# A shared machine's speed swings from second to second. A long run averages that out; short runs must be
# repeated around it to do the same.
RUN_ORDER = (SMALL, MEDIUM, SMALL, MEDIUM, SMALL, LARGE, SMALL, MEDIUM, SMALL, MEDIUM, SMALL)
MAX_TIME_GROWTH = 15
MAX_MEMORY_GROWTH = 12
MAX_MEGABYTES = 600

# Per number of edges, what each run printed.
Runs = dict[int, list[dict[str, dict[str, float]]]]


class Case(NamedTuple):
    label: str
    mode: str
    floats: bool = False
    text_names: bool = False


CASES = [
    Case("integers", "arborescence"),
    Case("floats", "arborescence", floats=True),
    Case("branching", "branching"),
    Case("text names", "arborescence", text_names=True),
]


def main(families: Iterable[str] = FAMILIES) -> bool:
    measures = ("time", "growth", "memory", "growth")
    table = Table(
        "Time and peak memory at a million edges, and their growth from 10,000 to 100,000 and from there to a million "
        f"edges; means over three seeds. Targets: time {MAX_TIME_GROWTH}×, memory {MAX_MEMORY_GROWTH}× and "
        f"{MAX_MEGABYTES} MB for the solve. The last four columns add steps and certificate.",
        *("family", "case", *measures, *measures),
    )
    for family in families:
        runs: dict[Case, Runs] = {case: defaultdict(list) for case in CASES}
        traced: dict[Case, Runs] = {case: defaultdict(list) for case in CASES}
        for seed in SEEDS:
            graphs = {count: draw(family, nodes_for(family, count), seed) for count in EDGE_COUNTS}
            for case in CASES:
                with TemporaryDirectory() as folder:
                    jobs = {count: _job(Path(folder, str(count)), edges, case) for count, edges in graphs.items()}
                    for count in RUN_ORDER:
                        runs[case][count].append(json.loads(subprocess.check_output(jobs[count])))
                    # A small solve fits in memory that Python holds already, so resident size cannot show its growth.
                    for count in (SMALL, MEDIUM) if seed == SEEDS[0] else ():
                        traced[case][count].append(json.loads(subprocess.check_output([*jobs[count], "--trace"])))
        for case in CASES:
            solved, explained = (_cells(table, runs[case], traced[case], stage) for stage in ("solved", "explained"))
            table.row(family, case.label, *solved, *explained)
    return table.held


def _job(path: Path, edges: Edges, case: Case) -> list[str | Path]:
    """Saves the edges, and gives the command that solves them."""
    triples, options = weighed(edges, case.mode, case.floats), MODES[case.mode]
    if case.text_names:
        triples = [(f"n{tail}", f"n{head}", weight) for tail, head, weight in triples]
        options = options | {"roots": [f"n{root}" for root in options["roots"]]}
    # Version 2 shares no objects, so the list is laid out as if it had been parsed from a file.
    # Small pieces keep the reading from raising the peak.
    pieces = (marshal.dumps(triples[start : start + 500], 2) for start in range(0, len(triples), 500))
    path.write_bytes(b"".join(map(marshal.dumps, pieces)))
    return [sys.executable, "-P", Path(__file__).with_name("scale_run.py"), path, json.dumps(options)]


def _cells(table: Table, runs: Runs, traced: Runs, stage: str) -> list[str]:
    def amount(source: Runs, count: int, measure: str) -> float:
        return mean(run[stage][measure] for run in source[count])

    def growth(source: Runs, count: int, measure: str, most: float) -> str:
        ratio = amount(source, count, measure) / amount(source, count // 10, measure)
        return table.judged(times(ratio), ratio <= most)

    peak = amount(runs, LARGE, "peak")
    return [
        duration(amount(runs, LARGE, "seconds")),
        ", ".join(growth(runs, count, "seconds", MAX_TIME_GROWTH) for count in (MEDIUM, LARGE)),
        table.judged(f"{peak:,.0f} MB", peak <= MAX_MEGABYTES or stage == "explained"),
        f"{growth(traced, MEDIUM, 'traced', MAX_MEMORY_GROWTH)}, {growth(runs, LARGE, 'added', MAX_MEMORY_GROWTH)}",
    ]
