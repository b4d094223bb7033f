"""A low-priority process that runs one job at a time.

It is a fresh interpreter, not a fork, and never imports the server's main module, so it behaves the same on every
system and under every WSGI server.
"""

import os
import pickle
import subprocess
import sys
from concurrent.futures import Future
from contextlib import suppress
from subprocess import PIPE
from threading import Thread

from ..limits import Limits
from .operations import Job, Reply

NICENESS = 10
Outcome = Reply | Exception | None


class Worker:
    def __init__(self) -> None:
        self.process = _start()
        assert self.process.stdin
        assert self.process.stdout
        self._jobs, self._outcomes = self.process.stdin, self.process.stdout

    @property
    def alive(self) -> bool:
        return self.process.poll() is None

    def submit(self, job: Job, limits: Limits) -> Future[Outcome]:
        """The outcome is None if the process dies first."""
        outcome: Future[Outcome] = Future()
        # Windows cannot wait on a pipe with a timeout, so a thread does the waiting.
        Thread(target=lambda: outcome.set_result(self._exchange(job, limits)), daemon=True).start()
        return outcome

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in (self._jobs, self._outcomes):
            with suppress(OSError):
                pipe.close()

    def _exchange(self, job: Job, limits: Limits) -> Outcome:
        try:
            pickle.dump((job, limits), self._jobs)
            self._jobs.flush()
            outcome: Outcome = pickle.load(self._outcomes)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            return None
        return outcome


def _start() -> subprocess.Popen[bytes]:
    command = [sys.executable, "-P", "-m", f"{__package__}.worker_main"]
    # openpyxl imports NumPy if it is installed, and NumPy's threads would reserve most of the memory allowed.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
    # A process group of its own keeps Ctrl+C from reaching the worker.
    if sys.platform == "win32":
        flags = subprocess.BELOW_NORMAL_PRIORITY_CLASS | subprocess.CREATE_NEW_PROCESS_GROUP
        return subprocess.Popen(command, stdin=PIPE, stdout=PIPE, env=environment, creationflags=flags)
    process = subprocess.Popen(command, stdin=PIPE, stdout=PIPE, env=environment, process_group=0)
    with suppress(OSError):
        os.setpriority(os.PRIO_PROCESS, process.pid, os.getpriority(os.PRIO_PROCESS, 0) + NICENESS)
    return process
