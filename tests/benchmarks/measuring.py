"""The stopwatch and the tables that the solver's benchmarks share."""

import gc
import os
import platform
import re
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any


def timed(work: Callable[[], Any], repeats: int = 1) -> tuple[float, Any]:
    """The lowest CPU time of the repeats, and the result. Unlike wall time, it does not count other programs."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def duration(seconds: float) -> str:
    return f"{seconds:.1f} s" if seconds >= 1 else f"{seconds * 1000:.{2 if seconds < 0.01 else 0}f} ms"


def times(ratio: float) -> str:
    return f"{ratio:,.{0 if ratio >= 100 else 1 if ratio >= 1 else 2}f}×"


def machine() -> str:
    listing = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    processor = model[1] if model else platform.processor()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}"


class Table:
    """Prints each row as soon as it is measured, and remembers whether every target held."""

    def __init__(self, caption: str, *columns: str) -> None:
        self.held = True
        print(f"\n{caption}\n")
        self.row(*columns)
        self.row(*["---"] * len(columns))

    def row(self, *cells: object) -> None:
        print(f"| {' | '.join(map(str, cells))} |", flush=True)

    def judged(self, cell: str, held: bool) -> str:
        self.held &= held
        return cell if held else f"**{cell} (missed)**"
