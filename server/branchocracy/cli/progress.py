"""A line on the terminal that says what is taking long."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread

QUIET_SECONDS, REFRESH_SECONDS = 0.7, 0.2


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """Quick work shows nothing, and neither does a standard error that is not a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    finished = Event()
    ticker = Thread(target=_tick, args=(activity, finished), daemon=True)
    ticker.start()
    try:
        yield
    finally:
        finished.set()
        ticker.join()


def _tick(activity: str, finished: Event) -> None:
    started, line = time.monotonic(), ""
    while not finished.wait(REFRESH_SECONDS if line else QUIET_SECONDS):
        line = f"{activity}... {time.monotonic() - started:.0f} s"
        print(f"\r{line}", end="", file=sys.stderr, flush=True)
    if line:
        print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
