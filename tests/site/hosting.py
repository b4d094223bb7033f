"""A site that the real command writes, on a plain web server and in a subfolder."""

import subprocess
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from tests.e2e.driver import Driver
from tests.web.serving import BRANCHOCRACY

SUBFOLDER = "~teacher/graph course"


class PlainHandler(SimpleHTTPRequestHandler):
    """It compresses nothing, and knows only the oldest media types."""

    def guess_type(self, path):
        known = path.endswith((".html", ".css", ".js", ".svg", ".txt"))
        return super().guess_type(path) if known else "application/octet-stream"

    def log_message(self, *arguments):
        pass


class QuietServer(ThreadingHTTPServer):
    def handle_error(self, request, client_address):
        """A page that closes in the middle of a download is no error."""


@contextmanager
def hosted_site(root, *files, handler=PlainHandler):
    """Yields the site's address. The first use on a computer downloads Pyodide."""
    run = subprocess.run([*BRANCHOCRACY, "site", root / SUBFOLDER, *files], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    with QuietServer(("127.0.0.1", 0), partial(handler, directory=root)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{SUBFOLDER.replace(' ', '%20')}/"
        finally:
            server.shutdown()


class SiteDriver(Driver):
    """Also counts a request for anything outside the site as an error."""

    def __init__(self, page, url):
        super().__init__(page, url)
        self.requests = []
        page.on("request", lambda request: self._record(request.url))

    def _record(self, address):
        self.requests.append(address)
        if address.startswith("http") and not address.startswith(self.url.rstrip("/")):
            self.errors.append(f"A request outside the site: {address}")

    def open_file(self, name, content):
        """There is no response to wait for."""
        with self.page.expect_file_chooser() as chooser:
            self.click("Open")
        data = content if isinstance(content, bytes) else content.encode()
        chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": data})
        return self.settle()
