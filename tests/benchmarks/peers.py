"""The least arborescence from a root, against two C++ solvers. A peer that is not installed is left out.

A peer's time leaves out building its graph or matrix. Ours includes reading the list of triples.
"""

import subprocess
from collections.abc import Callable, Iterable
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import branchocracy

from .families import FAMILIES, MODES, ROOT, SEEDS, Edges, draw, weighed
from .measuring import Table, duration, timed, times

# Given the number of nodes and the edges: the seconds taken and the total found.
Peer = Callable[[int, Edges], tuple[float, int]]

AHEAD_OF_LEMON = ("nested", "hub")


def main(families: Iterable[str] = FAMILIES) -> bool:
    return all([against_lemon(families), against_ufal(families)])


def against_lemon(families: Iterable[str]) -> bool:
    with TemporaryDirectory() as folder:
        driver = Path(folder, "lemon_driver")
        source = Path(__file__).with_name("lemon_driver.cpp")
        try:
            subprocess.run(["g++", "-O2", "-std=c++17", source, "-o", driver, "-llemon"], check=True)
        except (OSError, subprocess.CalledProcessError):
            print("\nLEMON is left out: it needs g++ and Debian's liblemon-dev.")
            return True
        sizes = [(family, 500 if family == "complete" else 50_000) for family in families]
        return _race("LEMON", partial(_lemon, driver), sizes, AHEAD_OF_LEMON)


def against_ufal(families: Iterable[str]) -> bool:
    if not (find_spec("ufal") and find_spec("ufal.chu_liu_edmonds")):
        print("\nufal is left out: it needs `pip install ufal.chu_liu_edmonds`.")
        return True
    # It takes a full matrix, which rules out large graphs. Thirty nodes are a sentence, its usual work.
    sizes = [(family, nodes) for family in families for nodes in ((30, 200) if family == "complete" else (1000,))]
    return _race("ufal.chu_liu_edmonds", _ufal, sizes)


def _lemon(driver: Path, node_count: int, edges: Edges) -> tuple[float, int]:
    lines = "\n".join(" ".join(map(str, line)) for line in [(node_count, len(edges), ROOT), *edges])
    total, seconds = subprocess.check_output([driver], input=lines, text=True).split()
    return float(seconds), int(total)


def _ufal(node_count: int, edges: Edges) -> tuple[float, int]:
    import numpy
    from ufal.chu_liu_edmonds import chu_liu_edmonds

    scores = numpy.full((node_count, node_count), numpy.nan)
    for tail, head, cost in edges:
        scores[head, tail] = -cost
    seconds, (parents, _) = timed(partial(chu_liu_edmonds, scores), repeats=3)
    return seconds, round(-sum(scores[node, parent] for node, parent in enumerate(parents) if node != ROOT))


def _race(name: str, peer: Peer, sizes: list[tuple[str, int]], must_lead: tuple[str, ...] = ()) -> bool:
    target = f"ahead on {' and '.join(must_lead)}, and equal totals" if must_lead else "equal totals"
    table = Table(
        f"Against {name}, medians of three seeds. Target: {target}.",
        *("family", "nodes", "ours", name, "we are", "totals"),
    )
    for family, node_count in sizes:
        ours, theirs, equal = [], [], True
        for seed in SEEDS:
            edges = weighed(draw(family, node_count, seed), "arborescence")
            our_time, answer = timed(partial(branchocracy.solve, edges, **MODES["arborescence"]), repeats=3)
            their_time, total = peer(node_count, edges)
            ours.append(our_time)
            theirs.append(their_time)
            equal &= answer.total == total
        lead = median(their_time / our_time for our_time, their_time in zip(ours, theirs, strict=True))
        standing = f"{times(lead)} faster" if lead > 1 else f"{times(1 / lead)} slower"
        table.row(
            *(family, f"{node_count:,}", duration(median(ours)), duration(median(theirs))),
            table.judged(standing, lead > 1 or family not in must_lead),
            table.judged("equal" if equal else "different", equal),
        )
    return table.held
