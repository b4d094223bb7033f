"""Start the editor and open it in the browser."""

import errno
import socket
import webbrowser
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from threading import Thread

from ..errors import InputError, LimitError, quoted
from ..limits import SETTING_PREFIX, WITHOUT_LIMITS, Limits
from ..page.display import has_screen
from .graph_file import add_file_arguments, read_file

DEFAULT_HOST, DEFAULT_PORT = "127.0.0.1", 8000
ANY_FREE_PORT = 0
# The browser keeps autosaves per address. So try the next ports in order, which gives the same one next time.
NEARBY_PORTS = 20


def add_arguments(parser: ArgumentParser) -> None:
    add_file_arguments(parser, required=False)
    parser.add_argument(
        "--host", metavar="H", default=DEFAULT_HOST, help="the address to listen on (default: %(default)s)"
    )
    parser.add_argument(
        "--port", metavar="P", type=_port, help=f"0 takes any free port (default: {DEFAULT_PORT} or the next free one)"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(options: Namespace) -> int:
    # Imported here so that the other commands start without Flask.
    from ..web import create_app
    from ..web.loopback import is_loopback
    from ..web.server import serve

    limits = Limits.from_environment()
    opened = None
    if options.file is not None:
        reading = read_file(options)
        for name, amount in (("nodes", len(reading.document.nodes)), ("edges", len(reading.document.edges))):
            try:
                limits.check(name, amount)
            except LimitError as error:
                advice = f"{WITHOUT_LIMITS} Or raise the editor's with {SETTING_PREFIX}{name.upper()}."
                raise LimitError(f"{error} {advice}") from None
        opened = reading.to_json()
    with _listen(options.host, options.port) as listener:
        app = create_app(limits, opened, loopback_only=opened is not None and is_loopback(listener.getsockname()[0]))
        serve(app, listener, lambda: _announce(_address(listener), not options.no_browser))
    return 0


def _announce(address: str, open_browser: bool) -> None:
    print(f"Branchocracy is running at {address}\nPress Ctrl+C to stop it.", flush=True)
    if open_browser and has_screen():
        # Some browsers do not return until they are closed.
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 6 and int(text) < 65536):
        raise ArgumentTypeError(f"a port is a number from 0 to 65535, not {text!r}")
    return int(text)


def _listen(host: str, wanted: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    ports = [*range(DEFAULT_PORT, DEFAULT_PORT + NEARBY_PORTS), ANY_FREE_PORT] if wanted is None else [wanted]
    for port in ports:
        try:
            return socket.create_server((host, port), family=family)
        except OSError as error:
            busy, cause = error.errno == errno.EADDRINUSE, str(error.strerror).partition(" (while")[0]
        except TypeError:
            busy, cause = False, "This is not a host name"
    if busy:
        raise InputError(f"Port {port} is already in use. Choose another with --port, or leave --port out.")
    raise InputError(f"Cannot listen on {quoted(host)}{f', port {port}' if port else ''}: {cause}.")


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"
