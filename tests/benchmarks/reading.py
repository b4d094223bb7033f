"""Reading large files beside a bare csv.reader pass, and how soon input over a limit is refused."""

import csv
import gzip
import io
import json
import os
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from branchocracy.errors import InputError
from branchocracy.formats import read_bytes
from branchocracy.limits import Limits
from branchocracy.web.operations import Job

from .measuring import Table, duration, timed, times

EDGES, NODES, SIDE = 1_000_000, 200_000, 1000
MAX_TIMES_BARE = 3
MAX_TIMES_BARE_TO_SOLVE = 6
MAX_SECONDS_TO_REFUSE = 1
REPEATS = 7


def edge_file(name: str, weight: Callable[[random.Random], object], edges: int = EDGES, nodes: int = NODES) -> bytes:
    rng = random.Random(1)
    rows = (
        f"{name.format(rng.randrange(nodes))},{name.format(rng.randrange(nodes))},{weight(rng)}\n" for _ in range(edges)
    )
    return f"source,target,weight\n{''.join(rows)}".encode()


def matrix_file(weight: Callable[[random.Random], object], side: int = SIDE) -> bytes:
    rng, names = random.Random(1), [f"n{number}" for number in range(side)]
    rows = ([name, *(0 if other == name else weight(rng) for other in names)] for name in names)
    return "".join(",".join(map(str, row)) + "\n" for row in [["", *names], *rows]).encode()


def whole(rng: random.Random) -> int:
    return rng.randint(1, 1_000_000)


def decimal(rng: random.Random) -> str:
    return f"{rng.uniform(0.1, 100):.6f}"


def bare_edges(data: bytes, number: type) -> list:
    rows = csv.reader(io.StringIO(data.decode()))
    next(rows)
    return [(source, target, number(weight)) for source, target, weight in rows]


def bare_matrix(data: bytes, number: type) -> list:
    rows = csv.reader(io.StringIO(data.decode()))
    _, *names = next(rows)
    return [
        (source, target, number(cell))
        for source, *cells in rows
        for target, cell in zip(names, cells, strict=True)
        if source != target
    ]


def own_edges(data: bytes) -> list:
    return read_bytes(data).document.edges


def time_of(read: Callable, *arguments: object) -> float:
    """The edges are freed within the timing, so that no run is slowed by the last one's."""
    return timed(lambda: len(read(*arguments)))[0]


def in_turns(*stopwatches: Callable[[], float]) -> list[float]:
    """The best time of each. The runs alternate, so that slow periods of a shared machine affect all equally."""
    rounds = [[stopwatch() for stopwatch in stopwatches] for _ in range(REPEATS)]
    return list(map(min, zip(*rounds, strict=True)))


def large_files() -> Iterator[tuple[str, bytes, Callable, type]]:
    yield "a million edges, numbered nodes", edge_file("{}", whole), bare_edges, int
    yield "a million edges, named nodes, decimals", edge_file("n{}", decimal), bare_edges, float
    yield "a million edges, quoted names", edge_file('"n {}"', whole), bare_edges, int
    unnamed = edge_file("{}", whole).replace(b"source,target,weight", b"one,other,n", 1)
    yield "a million edges, unknown headings", unnamed, bare_edges, int
    yield "1,000 × 1,000 matrix", matrix_file(whole), bare_matrix, int
    yield "1,000 × 1,000 matrix of decimals", matrix_file(decimal), bare_matrix, float


def excessive_files() -> Iterator[tuple[str, str, bytes]]:
    """Each with the route that it is sent to."""
    for count in (260_000, EDGES):
        pairs = [(number % 40_000 + 1, number * 7 % 39_999 + 1) for number in range(count)]

        def listed(pattern: str, pairs: list = pairs) -> str:
            return "".join(pattern.format(*pair) for pair in pairs)[: 31 << 20].rpartition("\n")[0] + "\n"

        links = listed('{{"source":{},"target":{}}},\n')[:-2]
        texts = {
            "CSV": listed("{},{},5\n"),
            "quoted CSV": listed('"a{}","a{}",5\n'),
            "spaced list": listed("a{}  a{} 5\n"),
            "arrows": listed("{} → {}: 5\n"),
            "contest": f"40000 {count}\n" + listed("{} {} 5\n"),
            "SIF": "".join(f"a{u} r{at % 7} a{v}\n" for at, (u, v) in enumerate(pairs)),
            "tuples": "[" + listed("({}, {}, 5),\n") + "]",
            "NetworkX list": listed("{} {} {{'weight': 5}}\n"),
            "DOT": "digraph {\n" + listed("{} -> {}\n") + "}",
            "GML": "graph [ directed 1\n" + listed("edge [source {} target {}]\n") + "]",
            "GraphML": "<graphml><graph>\n" + listed('<edge source="{}" target="{}"/>\n') + "</graph></graphml>",
            "Pajek": "*Vertices 40000\n*Arcs\n" + listed("{} {} 5\n"),
            "node-link": f'{{"links":[{links}]}}',
        }
        yield from ((f"{name}, {count:,} edges", "read", text.encode()) for name, text in texts.items())
        yield f"a document, {count:,} edges", "solve", f'{{"graph":{{"edges":[{links}]}}}}'.encode()
    yield "CSV, 200,000 nodes", "read", edge_file("n{}", whole, edges=240_000)
    yield "1,900 × 1,900 matrix", "read", matrix_file(lambda rng: rng.randint(1, 99), 1900)
    yield "gzip of 100 MB", "read", gzip.compress(b"a,b,1\n" * 17_000_000, 1)
    yield "30 MB of words", "read", b"lorem ipsum dolor sit amet consectetur adipiscing elit sed do\n" * 480_000
    yield "SIF on one line", "read", b"hub pp " + b" ".join(b"n%d" % number for number in range(3_000_000))
    yield "30 MB on one line", "read", b"lorem ipsum " * 2_500_000
    edges = [{"source": "a", "target": "b", "weight": f"{at + 1}e{390 if at % 2 else -390}"} for at in range(250_000)]
    yield "weights near 1e±400", "solve", json.dumps({"graph": {"edges": edges}}).encode()
    yield "weights near 1e±400, CSV", "read", "".join(f"a,b,{edge['weight']}\n" for edge in edges).encode()


def refusal(route: str, data: bytes) -> InputError | None:
    try:
        Job(route, data, {}).run(Limits())
    except InputError as error:
        return error
    return None


def whole_command() -> bool:
    table = Table(
        f"`branchocracy solve FILE` with its proof and its printed table; the target is {MAX_TIMES_BARE_TO_SOLVE}×.",
        *("file", "csv.reader", "the command", "ratio"),
    )
    for name, data, bare, number in islice(large_files(), 2):
        with TemporaryDirectory() as folder:
            path = Path(folder, "edges.csv")
            path.write_bytes(data)
            bare_time, seconds = in_turns(partial(time_of, bare, data, number), partial(_command_time, path))
        ratio = seconds / bare_time
        table.row(
            name, duration(bare_time), duration(seconds), table.judged(times(ratio), ratio <= MAX_TIMES_BARE_TO_SOLVE)
        )
    return table.held


def _command_time(path: Path) -> float:
    before = os.times()
    done = subprocess.run([sys.executable, "-m", "branchocracy", "solve", path], capture_output=True, check=True)
    assert b"proved optimal" in done.stdout[:200]
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> bool:
    speed = Table(f"Reading; the target is {MAX_TIMES_BARE}×.", "file", "csv.reader", "read", "ratio")
    for name, data, bare, number in large_files():
        assert len(own_edges(data)) == len(bare(data, number))
        bare_time, own_time = in_turns(partial(time_of, bare, data, number), partial(time_of, own_edges, data))
        ratio = own_time / bare_time
        speed.row(name, duration(bare_time), duration(own_time), speed.judged(times(ratio), ratio <= MAX_TIMES_BARE))
    refusing = Table(f"Refusing; the target is {MAX_SECONDS_TO_REFUSE} s.", "input", "time", "message")
    for name, route, data in excessive_files():
        seconds, error = timed(partial(refusal, route, data))
        held = error is not None and seconds <= MAX_SECONDS_TO_REFUSE
        refusing.row(name, refusing.judged(duration(seconds), held), str(error)[:80])
    return all([speed.held, refusing.held, whole_command()])
