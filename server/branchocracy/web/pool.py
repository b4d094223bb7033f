"""Runs heavy requests in a few worker processes, so that they can be stopped and do not delay small requests."""

import time
from bisect import insort
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from contextlib import contextmanager
from itertools import count
from threading import Condition

from ..limits import Limits
from .operations import Job, Reply
from .worker import Worker

POLL_SECONDS = 0.05
# The page abandons a request at every edit. Letting a short one finish is cheaper than starting a new process.
GRACE_SECONDS = 0.6

_BUSY = "The server is busy with other large graphs. Try again in a moment."
_STOPPED = "The work was stopped before it was done. Try again in a moment."


class UnavailableError(Exception):
    """A temporary failure: the request may succeed later."""


class Pool:
    """Workers start on first use, so a server may fork after it has made the app."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._changed = Condition()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()
        self._waiting: list[tuple[int, int]] = []
        self._arrivals = count()
        self._closed = False

    def run(self, job: Job, abandoned: Callable[[], bool]) -> Reply:
        with self._worker_for(job, abandoned) as worker:
            started, future = time.monotonic(), worker.submit(job, self._limits)
            while not wait([future], POLL_SECONDS).done:
                spent = time.monotonic() - started
                if spent > self._limits.seconds:
                    raise self._limits.refusal("seconds")
                if spent > GRACE_SECONDS and abandoned():
                    raise UnavailableError(_STOPPED)
            if (outcome := future.result()) is None:
                raise UnavailableError(_STOPPED)
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def status(self) -> dict[str, int]:
        with self._changed:
            return {"working": len(self._busy), "waiting": len(self._waiting)}

    def close(self) -> None:
        with self._changed:
            self._closed = True
            while self._idle:
                self._idle.pop().stop()
            for worker in self._busy:
                worker.process.kill()
            self._changed.notify_all()

    @contextmanager
    def _worker_for(self, job: Job, abandoned: Callable[[], bool]) -> Iterator[Worker]:
        """An exception stops the worker."""
        with self._changed:
            self._await_turn(len(job.body), abandoned)
            while self._idle and not self._idle[-1].alive:
                self._idle.pop().stop()
            worker = self._idle.pop() if self._idle else Worker()
            self._busy.add(worker)
        try:
            yield worker
        except BaseException:
            worker.stop()
            raise
        finally:
            self._release(worker)

    def _await_turn(self, size: int, abandoned: Callable[[], bool]) -> None:
        """Wait for a free worker.

        The smallest request goes first, and the largest is rejected when the queue is full.
        """
        ticket, deadline = (size, next(self._arrivals)), time.monotonic() + self._limits.seconds
        insort(self._waiting, ticket)
        try:
            while True:
                if self._closed or abandoned():
                    raise UnavailableError(_STOPPED)
                ahead = len(self._busy) + self._waiting.index(ticket) - self._limits.workers
                if ahead < 0:
                    return
                if ahead >= self._limits.waiting or time.monotonic() > deadline:
                    raise UnavailableError(_BUSY)
                self._changed.wait(POLL_SECONDS)
        finally:
            self._waiting.remove(ticket)

    def _release(self, worker: Worker) -> None:
        with self._changed:
            self._busy.remove(worker)
            self._changed.notify_all()
            if self._closed:
                worker.stop()
            else:
                # Replaced now, so that the next request does not wait for a process to start.
                self._idle.append(worker if worker.alive else Worker())
