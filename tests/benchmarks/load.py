"""Do heavy requests starve small ones, and can a whole class open one short link at once?

Run it with: python -m tests.benchmarks.load
It starts its own server on 127.0.0.1 with the default settings, and stops by itself.
"""

import asyncio
import gzip
import itertools
import json
import random
import statistics
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass, field

from branchocracy import Document
from branchocracy.examples import load_examples
from branchocracy.formats.share_link import share_link
from branchocracy.limits import Limits
from tests.web.documents import addresses_in, boot_of, random_body
from tests.web.serving import SERVE, running

CLIENTS = 100
# More than the server can run and queue, so that some must be rejected.
HEAVY_CLIENTS = 12
SECONDS, MAX_SECONDS, MAX_REQUESTS_EACH = 8, 60, 2000
MAX_SLOWDOWN = 5
# The mean time from one answer to the client's next request.
PAUSES = {"no pause": 0.0, "1 s pause": 1.0}


@dataclass
class Tally:
    latencies: list[float] = field(default_factory=list)
    heavy: Counter = field(default_factory=Counter)
    errors: int = 0
    seconds: float = 0

    def percentile(self, rank):
        return 1000 * statistics.quantiles(self.latencies, n=100)[rank - 1]


async def ask(streams, route, body=b""):
    """Plain streams, because a full HTTP client would take a good part of the processors being measured."""
    reader, writer = streams
    head = f"{route} HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
    writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
    status, *lines = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
    headers = dict(line.split(": ", 1) for line in lines)
    content = await reader.readexactly(int(headers["Content-Length"]))
    return int(status.split()[1]), headers, content


async def small_client(streams, body, pause, rng, tally):
    for _ in range(MAX_REQUESTS_EACH):
        await asyncio.sleep(rng.uniform(0, 2 * pause))
        started = time.perf_counter()
        status, _, _ = await ask(streams, "POST /api/solve", body)
        tally.latencies.append(time.perf_counter() - started)
        tally.errors += status != 200


async def heavy_client(streams, body, solved, tally):
    for _ in range(MAX_REQUESTS_EACH):
        status, headers, _ = await ask(streams, "POST /api/solve", body)
        tally.heavy[status] += 1
        if status == 200:
            solved.set()
        elif status == 503 and "Retry-After" in headers:
            await asyncio.sleep(int(headers["Retry-After"]))
        else:
            tally.errors += 1


async def measure(port, small_bodies, heavy_bodies, pause):
    """Runs for SECONDS, and beyond that until a heavy request has been answered."""
    tally, solved = Tally(), asyncio.Event()
    connections = [await asyncio.open_connection("127.0.0.1", port) for _ in small_bodies + heavy_bodies]
    free = iter(connections)
    clients = itertools.chain(
        (small_client(next(free), body, pause, random.Random(seed), tally) for seed, body in enumerate(small_bodies)),
        (heavy_client(next(free), body, solved, tally) for body in heavy_bodies),
    )
    started, tasks = time.perf_counter(), list(map(asyncio.create_task, clients))
    await asyncio.sleep(SECONDS)
    if heavy_bodies:
        await asyncio.wait([asyncio.create_task(solved.wait())], timeout=MAX_SECONDS - SECONDS)
    tally.seconds = time.perf_counter() - started
    for task in tasks:
        task.cancel()
    tally.errors += sum(isinstance(end, Exception) for end in await asyncio.gather(*tasks, return_exceptions=True))
    for _, writer in connections:
        writer.transport.abort()
    return tally


def run_once(small_bodies, heavy_bodies, pause):
    with running() as server:
        server.ask("/api/solve", small_bodies[0])
        return asyncio.run(measure(server.port, small_bodies, heavy_bodies, pause))


async def open_short_link(port, path, fragment, body):
    """A first visit: the page, its script, styles and icon, and the answer. Gives its seconds."""
    started, streams = time.perf_counter(), await asyncio.open_connection("127.0.0.1", port)
    try:
        status, _, content = await ask(streams, f"GET {path}")
        page = gzip.decompress(content).decode()
        statuses = [(await ask(streams, f"GET {address}"))[0] for address in addresses_in(page)]
        statuses += [status, (await ask(streams, "POST /api/solve", body))[0]]
    finally:
        streams[1].transport.abort()
    if set(statuses) != {200} or boot_of(page)["link"] != fragment:
        raise RuntimeError(f"The visit failed: {statuses}")
    return time.perf_counter() - started


async def open_at_once(*visit):
    visits = (asyncio.wait_for(open_short_link(*visit), MAX_SECONDS) for _ in range(CLIENTS))
    return await asyncio.gather(*visits, return_exceptions=True)


def measure_short_links() -> bool:
    print("\n| example | clients at once | median visit | slowest visit | errors |\n|---|" + "--:|" * 4)
    held = True
    with tempfile.TemporaryDirectory() as folder, running([*SERVE, "--links", f"{folder}/links.sqlite"]) as server:
        for slug in ("edmonds-1967", "parcels"):
            example = load_examples()[slug]
            fragment = share_link(Document.from_json(example), "").removeprefix("#")
            path = f"/s/{json.loads(server.ask('/api/links', fragment)[1])['id']}"
            visit = (server.port, path, fragment, json.dumps(example).encode())
            # The teacher has opened it already, so the script is bundled.
            asyncio.run(open_short_link(*visit))
            seconds = [end for end in asyncio.run(open_at_once(*visit)) if isinstance(end, float)]
            times = f"{statistics.median(seconds):.1f} s | {max(seconds):.1f} s" if seconds else "– | –"
            print(f"| `{slug}` | {CLIENTS} | {times} | {CLIENTS - len(seconds)} |", flush=True)
            held &= len(seconds) == CLIENTS
    print(f"\nNo error in opening a short link: {'held.' if held else 'MISSED.'}")
    return held


def measure_starving() -> bool:
    limits = Limits()
    small = [random_body(50, 250, seed, roots=["n0"]) for seed in range(CLIENTS)]
    heavy = [random_body(limits.nodes, limits.edges, roots=["n0"])] * HEAVY_CLIENTS
    print("| small clients | heavy clients | small a second | median | 95th percentile | ratio ", end="")
    print("| heavy solved | 503 | errors |\n|---|" + "--:|" * 8)
    held = True
    for name, pause in PAUSES.items():
        alone, loaded = run_once(small, [], pause), run_once(small, heavy, pause)
        for tally, heavy_clients in ((alone, 0), (loaded, HEAVY_CLIENTS)):
            ratio = tally.percentile(95) / alone.percentile(95)
            print(
                f"| {CLIENTS}, {name} | {heavy_clients} | {len(tally.latencies) / tally.seconds:.0f} "
                f"| {tally.percentile(50):.0f} ms | {tally.percentile(95):.0f} ms | {ratio:.1f} "
                f"| {tally.heavy[200]} | {tally.heavy[503]} | {tally.errors} |",
                flush=True,
            )
            held &= ratio <= MAX_SLOWDOWN and not tally.errors
        held &= loaded.heavy[200] > 0 and loaded.heavy[503] > 0
    print(f"\nNo error, a ratio of at most {MAX_SLOWDOWN}, heavy work both done and turned away: ", end="")
    print("held." if held else "MISSED.")
    return held


def main() -> bool:
    return all([measure_starving(), measure_short_links()])


if __name__ == "__main__":
    sys.exit(not main())
