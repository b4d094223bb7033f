"""Keeps Python's cycle collector out of work that builds millions of containers and no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Left running, it walks the caller's whole edge list again and again, which costs more than the work.

    Only a call that found the collector on turns it on again, so nesting and threads leave it as it was.
    """
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
