"""The minimum arborescence against LEMON, `decode` against ufal, and floats against our own Python.

A peer that is not installed is left out. A peer's time leaves out building its graph or converting its matrix; ours
includes reading the triples or the arrays.
"""

import random
import subprocess
from collections.abc import Iterable
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy

import branchocracy

from .families import FAMILIES, MODES, ROOT, SEEDS, Edges, draw, nodes_for, weighed
from .measuring import Table, duration, timed, times

LEAD_OVER_LEMON = {"triples": 1.25, "arrays": 2.5}
LEAD_OVER_UFAL = 2
LEAD_OVER_PYTHON = 3
# Nodes for each family that is also timed with its triples scattered in memory.
SHUFFLED_IN_PLACE = {"geometric": 30_000, "complete": 500}
WORDS = (10, 25, 60, 200)
CELLS_IN_A_BATCH = 400_000
EDGES_FOR_FLOATS = 200_000

least_arborescence = partial(branchocracy.solve, **MODES["arborescence"])


def main(families: Iterable[str] = FAMILIES) -> bool:
    return all([against_lemon(families), against_ufal(), against_python(families)])


def against_lemon(families: Iterable[str]) -> bool:
    with TemporaryDirectory() as folder:
        driver = Path(folder, "lemon_driver")
        source = Path(__file__).with_name("lemon_driver.cpp")
        try:
            subprocess.run(["g++", "-O2", "-std=c++17", source, "-o", driver, "-llemon"], check=True)
        except (OSError, subprocess.CalledProcessError):
            print("\nLEMON is left out: it needs g++ and Debian's liblemon-dev.")
            return True
        table = Table(
            f"Against LEMON, medians of three seeds. Targets: {LEAD_OVER_LEMON}, and equal totals.",
            *("family", "triples", "nodes", "LEMON", "from triples", "lead", "from arrays", "lead", "totals"),
        )
        for family in families:
            _race_lemon(table, driver, family, 500 if family == "complete" else 50_000, "built in order")
            if family in SHUFFLED_IN_PLACE:
                _race_lemon(table, driver, family, SHUFFLED_IN_PLACE[family], "shuffled in place")
        return table.held


def _built_in_order(family: str, node_count: int, seed: int) -> Edges:
    """The edges are in random order, but each triple follows the previous one in memory, as after reading a file."""
    return weighed(draw(family, node_count, seed), "arborescence")


def _shuffled_in_place(family: str, node_count: int, seed: int) -> Edges:
    """The triples are built first and then shuffled, so reading the list jumps around in memory."""
    rng = random.Random(seed)
    edges = weighed(FAMILIES[family](node_count, rng), "arborescence")
    rng.shuffle(edges)
    return edges


LAYOUTS = {"built in order": _built_in_order, "shuffled in place": _shuffled_in_place}


def _race_lemon(table: Table, driver: Path, family: str, node_count: int, layout: str) -> None:
    theirs, ours, equal = [], {form: [] for form in LEAD_OVER_LEMON}, True
    for seed in SEEDS:
        edges = LAYOUTS[layout](family, node_count, seed)
        their_time, total = _lemon(driver, node_count, edges)
        if their_time < 2:
            their_time = min(their_time, *(_lemon(driver, node_count, edges)[0] for _ in range(2)))
        theirs.append(their_time)
        arrays = branchocracy.from_arrays(*map(numpy.array, zip(*edges, strict=True)))
        for form, graph in (("triples", edges), ("arrays", arrays)):
            seconds, answer = timed(partial(least_arborescence, graph), repeats=3)
            ours[form].append(seconds)
            equal &= answer.total == total
    cells = []
    for form, least in LEAD_OVER_LEMON.items():
        lead = median(their / our for our, their in zip(ours[form], theirs, strict=True))
        cells += [duration(median(ours[form])), table.judged(times(lead), lead >= least)]
    verdict = table.judged("equal" if equal else "different", equal)
    table.row(family, layout, f"{node_count:,}", duration(median(theirs)), *cells, verdict)


def _lemon(driver: Path, node_count: int, edges: Edges) -> tuple[float, int]:
    lines = "\n".join(" ".join(map(str, line)) for line in [(node_count, len(edges), ROOT), *edges])
    total, seconds = subprocess.check_output([driver], input=lines, text=True).split()
    return float(seconds), int(total)


def against_ufal() -> bool:
    if not (find_spec("ufal") and find_spec("ufal.chu_liu_edmonds")):
        print("\nufal is left out: it needs `pip install ufal.chu_liu_edmonds`.")
        return True
    from ufal.chu_liu_edmonds import chu_liu_edmonds

    table = Table(
        f"`decode` against ufal.chu_liu_edmonds, on normal float32 scores. Target: {LEAD_OVER_UFAL}× and equal heads.",
        *("words", "ufal, a sentence", "lead in a batch", "lead one by one", "single child, cost", "heads"),
    )
    for words in WORDS:
        shape = CELLS_IN_A_BATCH // words**2, words + 1, words + 1
        batch = numpy.random.default_rng(words).normal(size=shape).astype(numpy.float32)
        theirs, found = timed(partial(_each, chu_liu_edmonds, list(batch.astype(float))), repeats=5)
        together, heads = timed(partial(branchocracy.decode, batch), repeats=5)
        alone, _ = timed(partial(_each, branchocracy.decode, list(batch)), repeats=5)
        single, _ = timed(partial(branchocracy.decode, batch, single_child=True), repeats=5)
        equal = heads.tolist() == [their_heads for their_heads, _ in found]
        leads = [table.judged(times(theirs / ours), theirs >= LEAD_OVER_UFAL * ours) for ours in (together, alone)]
        verdict = table.judged("equal" if equal else "different", equal)
        table.row(words, f"{theirs / len(batch) * 1e6:,.0f} µs", *leads, times(single / together), verdict)
    return table.held


def _each(decode, sentences: list) -> list:
    return list(map(decode, sentences))


def against_python(families: Iterable[str]) -> bool:
    table = Table(
        f"{EDGES_FOR_FLOATS:,} edges with floats of 17 digits. Target: {LEAD_OVER_PYTHON}× and equal edges.",
        *("family", "without the kernel", "with it", "lead", "edges"),
    )
    for family in families:
        edges = draw(family, nodes_for(family, EDGES_FOR_FLOATS), SEEDS[0])
        compiled, answer = timed(partial(least_arborescence, edges), repeats=3)
        with patch.object(branchocracy.kernel, "native", None):
            pure, same = timed(partial(least_arborescence, edges), repeats=3)
        equal = (answer.edges, answer.total) == (same.edges, same.total)
        lead = table.judged(times(pure / compiled), pure >= LEAD_OVER_PYTHON * compiled)
        table.row(
            family, duration(pure), duration(compiled), lead, table.judged("equal" if equal else "different", equal)
        )
    return table.held
