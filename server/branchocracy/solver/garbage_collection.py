"""Pauses Python's garbage collector during work that creates millions of containers and no reference cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def gc_paused() -> Iterator[None]:
    """Pause the collector. It would scan the caller's whole edge list repeatedly, which takes longer than the work.

    The collector is enabled again only if this call disabled it, so nested calls and threads are safe.
    """
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
