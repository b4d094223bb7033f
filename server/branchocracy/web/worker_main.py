"""The program of a worker process. It reads pickled jobs from standard input and writes results to standard output."""

import gc
import os
import pickle
import sys
import traceback
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread

from ..errors import InputError
from ..limits import Limits
from .compression import gzipped
from .operations import Job, Reply


def main() -> None:
    # An accidental print() must not be mixed into the results.
    outcomes, sys.stdout = sys.stdout.buffer, sys.stderr
    jobs: SimpleQueue[tuple[Job, Limits]] = SimpleQueue()
    Thread(target=_receive, args=(jobs,), daemon=True).start()
    # With the default threshold, garbage collection takes much of the time when a job creates a million objects.
    gc.set_threshold(500_000)
    with suppress(BrokenPipeError):
        while True:
            pickle.dump(_outcome(*jobs.get()), outcomes)
            outcomes.flush()
    os._exit(0)


def _receive(jobs: SimpleQueue[tuple[Job, Limits]]) -> None:
    """Ends the process when the server is gone, even in the middle of a job."""
    try:
        while True:
            jobs.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def _outcome(job: Job, limits: Limits) -> Reply | Exception:
    _cap_memory(limits.memory_bytes)
    try:
        reply = job.run(limits)
        return Reply(gzipped(reply.body), reply.media_type, gzipped=True) if job.accepts_gzip else reply
    except InputError as error:
        return error
    except MemoryError:
        return limits.refusal("memory_bytes")
    except Exception:
        return RuntimeError(f"A worker failed.\n{traceback.format_exc()}")


def _cap_memory(maximum: int) -> None:
    """Limit this process's memory. Only Linux enforces such a limit."""
    if sys.platform == "linux":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_DATA)
        if soft == resource.RLIM_INFINITY or maximum < soft:
            resource.setrlimit(resource.RLIMIT_DATA, (maximum, hard))


if __name__ == "__main__":
    main()
