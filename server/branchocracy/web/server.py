"""Waitress, configured so that heavy requests can be cancelled and some threads stay free for small requests."""

import logging
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any, cast

from flask import Flask
from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import ErrorTask

from ..limits import Limits
from .error_handlers import error_response

INLINE_THREADS = 4
# A client reads the error only after sending its whole body, so accept bodies up to this multiple of the limit.
MAX_BODY_FACTOR = 4


def serve(app: Flask, listener: socket.socket, on_ready: Callable[[], None]) -> None:
    """Returns after Ctrl+C or a termination signal."""
    limits: Limits = app.config["LIMITS"]
    # A queue of requests is normal when a whole class clicks at once.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server: Any = create_server(
        app,
        sockets=[listener],
        threads=limits.workers + limits.waiting + INLINE_THREADS,
        connection_limit=_connection_limit(),
        asyncore_use_poll=True,
        # Waitress notices a disconnected client only if it keeps reading during the request.
        channel_request_lookahead=1,
        recv_bytes=256 * 1024,
        max_request_body_size=MAX_BODY_FACTOR * limits.body_bytes,
        log_socket_errors=False,
    )
    server.channel_class = channel_class(limits)

    def stop(*_: object) -> None:
        # Close the pool first, because Waitress waits for its threads, and they wait for the workers.
        app.extensions["pool"].close()
        raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    with suppress(KeyboardInterrupt):
        on_ready()
        server.run()


def _connection_limit() -> int:
    """A browser keeps six connections open, so Waitress's 100 would be full with 17 visitors."""
    if sys.platform == "win32":
        return 500  # select() there takes 512 sockets.
    import resource

    # A connection may also hold a temporary file in each direction.
    files_each, wanted = 3, 2000
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= soft < files_each * wanted:
        with suppress(ValueError, OSError):
            raised = min(files_each * wanted, hard if hard > 0 else sys.maxsize)
            resource.setrlimit(resource.RLIMIT_NOFILE, (raised, hard))
            soft = raised
        return soft // files_each
    return wanted


def channel_class(limits: Limits) -> type[HTTPChannel]:
    """Waitress's connection class, with two corrections."""

    class JsonErrorTask(ErrorTask):
        """Waitress answers in plain text when it refuses a request before the app sees it."""

        def execute(self) -> None:
            error = cast(Any, self.request).error
            message = str(limits.refusal("body_bytes")) if error.code == 413 else f"{error.reason}."
            response = error_response(error.code, message)
            error.to_response = lambda *_: (response.status, [("Content-Type", response.mimetype)], response.data)
            super().execute()

    class Channel(HTTPChannel):
        error_task_class = JsonErrorTask

        def handle_write_event(self) -> None:
            # One poll can report both "closed" and "writable". Waitress would write anyway, and log a traceback.
            if self.socket is not None:
                super().handle_write_event()

    return Channel
