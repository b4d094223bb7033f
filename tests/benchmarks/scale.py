"""How time and memory grow from ten thousand edges to a million. Every run has a fresh process."""

import json
import marshal
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from .families import FAMILIES, MODES, SEEDS, Edges, draw, nodes_for, weighed
from .measuring import Table, duration, times

EDGE_COUNTS = (10_000, 100_000, 1_000_000)
MOST_TIME_GROWTH = 15
MOST_MEMORY_GROWTH = 12
MOST_MEGABYTES = 600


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
        f"edges; medians of three seeds. Targets: time {MOST_TIME_GROWTH}×, memory {MOST_MEMORY_GROWTH}× and "
        f"{MOST_MEGABYTES} MB. The last four columns add steps and certificate.",
        *("family", "case", *measures, *measures),
    )
    for family in families:
        runs = defaultdict(list)
        for seed in SEEDS:
            graphs = {count: draw(family, nodes_for(family, count), seed) for count in EDGE_COUNTS}
            for case in CASES:
                for count, edges in graphs.items():
                    runs[case, count].append(_run(edges, case))
        for case in CASES:
            by_size = [runs[case, count] for count in EDGE_COUNTS]
            table.row(family, case.label, *_cells(table, by_size, "solved"), *_cells(table, by_size, "explained"))
    return table.held


def _run(edges: Edges, case: Case) -> dict[str, dict[str, float]]:
    triples, options = weighed(edges, case.mode, case.floats), MODES[case.mode]
    if case.text_names:
        triples = [(f"n{tail}", f"n{head}", weight) for tail, head, weight in triples]
        options = options | {"roots": [f"n{root}" for root in options["roots"]]}
    with TemporaryDirectory() as folder:
        path = Path(folder, "edges")
        # Version 2 shares no objects, so the list is laid out as if it had been parsed from a file.
        path.write_bytes(marshal.dumps(triples, 2))
        script = Path(__file__).with_name("scale_run.py")
        return json.loads(subprocess.check_output([sys.executable, "-P", script, path, json.dumps(options)]))


def _cells(table: Table, by_size: list[list[dict[str, dict[str, float]]]], stage: str) -> list[str]:
    seconds, peak, added = (
        [median(run[stage][measure] for run in runs) for runs in by_size] for measure in ("seconds", "peak", "added")
    )

    def growth(amounts: list[float], most: float) -> str:
        ratios = [large / small for small, large in pairwise(amounts)]
        return ", ".join(table.judged(times(ratio), ratio <= most) for ratio in ratios)

    memory = table.judged(f"{peak[-1]:,.0f} MB", peak[-1] <= MOST_MEGABYTES or stage == "explained")
    return [duration(seconds[-1]), growth(seconds, MOST_TIME_GROWTH), memory, growth(added, MOST_MEMORY_GROWTH)]
