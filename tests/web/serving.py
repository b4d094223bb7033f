"""A real server in a process of its own, on a free loopback port."""

import http.client
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import IO

BRANCHOCRACY = [sys.executable, "-m", "branchocracy"]
SERVE = [*BRANCHOCRACY, "--no-browser", "--port", "0"]
PATIENCE_SECONDS = 120


@dataclass
class Server:
    process: subprocess.Popen
    port: int
    log: IO[str]

    def send(self, path, body=None, headers=None):
        """Start a request and return its connection, which the caller reads from or closes."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE_SECONDS)
        connection.request("GET" if body is None else "POST", path, body, headers or {})
        return connection

    def ask(self, path, body=None, headers=None):
        """The response, and its body."""
        with closing(self.send(path, body, headers)) as connection:
            response = connection.getresponse()
            return response, response.read()

    def await_health(self, **wanted):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not wanted.items() <= (health := json.loads(self.ask("/health")[1])).items():
            assert time.monotonic() < deadline, f"Waited in vain for {wanted}: {health}"

    def errors(self):
        """What it has written to standard error."""
        self.log.seek(0)
        return self.log.read()


@contextmanager
def running(command=SERVE, settings=None, port=None, **options):
    """Unless `port` is given, it is taken from the address that the command prints."""
    environment = os.environ | (settings or {})
    with (
        tempfile.TemporaryFile("a+") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True, env=environment, **options) as process,
    ):
        server = Server(process, port, log)
        try:
            if port is None:
                address = re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())
                assert address, server.errors()
                server.port = int(address[1])
            yield server
        finally:
            process.terminate()
