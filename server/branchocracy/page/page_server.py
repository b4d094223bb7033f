"""Serves the pages of `Answer.show` to this machine's browser, for as long as the program runs."""

import atexit
import os
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from http.server import BaseHTTPRequestHandler
from secrets import token_urlsafe
from socketserver import TCPServer
from threading import Event, Thread
from typing import Any

# A browser that is not running yet can take this long to start.
MAX_WAIT_SECONDS = 30
# A browser also opens spare connections, and sends nothing on them.
_THREADS = 6


class PageServer(TCPServer):
    """Each page has an address that cannot be guessed, so other users of the machine cannot read it."""

    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.pages: dict[str, tuple[bytes, Event]] = {}
        # Python 3.12 cannot start a thread while the program ends, so they all start now.
        for _ in range(_THREADS):
            Thread(target=self.serve_forever, daemon=True).start()

    def offer(self, page: bytes, open_address: Callable[[str], bool]) -> None:
        """Serve the page and open its address. A program that ends at once first waits for the browser to load it."""
        path, loaded = f"/{token_urlsafe(16)}", Event()
        self.pages[path] = page, loaded
        if open_address(f"http://127.0.0.1:{self.server_address[1]}{path}"):
            atexit.register(_wait, loaded, time.monotonic() + MAX_WAIT_SECONDS)


def page_server() -> PageServer:
    """The server of this process. A forked process needs its own, because threads do not survive a fork."""
    return _server_of(os.getpid())


@cache
def _server_of(process: int) -> PageServer:
    return PageServer()


def _wait(loaded: Event, deadline: float) -> None:
    with suppress(KeyboardInterrupt):
        loaded.wait(max(deadline - time.monotonic(), 0))


class _Handler(BaseHTTPRequestHandler):
    server: PageServer
    timeout = 10

    def do_GET(self) -> None:
        with suppress(ConnectionError):
            if self.path not in self.server.pages:
                self.send_error(404)
                return
            page, loaded = self.server.pages[self.path]
            self.send_response(200)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(page)))
            self.end_headers()
            self.wfile.write(page)
            loaded.set()

    def log_message(self, format: str, *arguments: Any) -> None:
        """Requests are not logged, because the log would mix with the program's own output."""
