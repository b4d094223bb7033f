"""Start the editor and open it in the browser."""

import errno
import socket
import webbrowser
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from threading import Thread

from ..appearance import data_length
from ..errors import InputError, LimitError, quoted
from ..limits import SETTING_PREFIX, WITHOUT_LIMITS, Limits
from ..page.display import has_screen
from ..sharing.address import URL_SETTING, NetworkAddress, is_loopback, network_addresses, public_url
from ..sharing.link_store import LINKS_SETTING, LinkStore, chosen_path, default_path
from .graph_file import add_file_arguments, read_file
from .terminal import printable

DEFAULT_HOST, DEFAULT_PORT = "127.0.0.1", 8000
EVERY_INTERFACE, ANY_FREE_PORT = "0.0.0.0", 0
# The browser keeps autosaves per address. So try the next ports in order, which gives the same one next time.
NEARBY_PORTS = 20


def add_arguments(parser: ArgumentParser) -> None:
    add_file_arguments(parser, required=False)
    parser.add_argument("--host", metavar="H", help=f"the address to listen on (default: {DEFAULT_HOST})")
    parser.add_argument(
        "--port",
        metavar="P",
        type=_port,
        help=f"the port to listen on; 0 means any free port (default: {DEFAULT_PORT} or the next free one)",
    )
    parser.add_argument("--no-browser", action="store_true", help="print the address, but do not open the browser")
    group = parser.add_argument_group("links that other people can open")
    group.add_argument(
        "--share", action="store_true", help="let everyone on this network use the editor, and turn on short links"
    )
    group.add_argument("--url", metavar="BASE", help=f"the address that links use (default: {URL_SETTING})")
    group.add_argument("--links", metavar="FILE", help=f"store short links in FILE (default: {LINKS_SETTING})")


def run(options: Namespace) -> int:
    # Imported here so that the other commands start without Flask.
    from ..web import create_app
    from ..web.prefix import configured_prefix
    from ..web.server import serve
    from ..web.sharing import Sharing

    limits = Limits.from_environment()
    url = public_url(options.url)
    links = chosen_path(options.links) or (default_path() if options.share else None)
    opened = None
    if options.file is not None:
        reading = read_file(options)
        document = reading.document
        sizes = {"nodes": len(document.nodes), "edges": len(document.edges)}
        for name, amount in (sizes | {"data_length": data_length(document.appearance.data)}).items():
            try:
                limits.check(name, amount)
            except LimitError as error:
                advice = (
                    f"{WITHOUT_LIMITS} Or raise the editor's limit with the environment variable "
                    f"{SETTING_PREFIX}{name.upper()}."
                )
                raise LimitError(f"{error} {advice}") from None
        opened = reading.to_json()
    elif options.node_data or options.color_by:
        raise InputError("--node-data and --color-by need a FILE with the graph.")
    default_host = EVERY_INTERFACE if options.share else DEFAULT_HOST
    with _listen(default_host if options.host is None else options.host, options.port) as listener:
        host, port = listener.getsockname()[:2]
        in_room = options.share and not url
        addresses = _addresses_of(host) if in_room else []
        urls = {_url(address.host, port, configured_prefix()): address.adapter for address in addresses}
        sharing = Sharing(url or next(iter(urls), None), LinkStore(links) if links else None, in_room)
        guarded = opened is not None and (options.share or is_loopback(host))
        app = create_app(
            limits,
            opened,
            loopback_only=guarded and not options.share,
            local_names_only=guarded and options.share,
            sharing=sharing,
        )
        lines = [f"Links use {url}"] if url else _about_addresses(urls) if in_room else []
        if options.share and (host == EVERY_INTERFACE or not is_loopback(host)):
            lines += _about_visitors(options.file)
        if sharing.store:
            lines.append(f"Short links are stored in {sharing.store.path}")
        own_address = _url({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host), port)
        serve(app, listener, lambda: _announce(own_address, lines, not options.no_browser))
    return 0


def _addresses_of(host: str) -> list[NetworkAddress]:
    """Where others can reach a server that listens on `host`."""
    if host == EVERY_INTERFACE:
        return network_addresses()
    # A socket on "::" takes only IPv6, and such an address is too long to type.
    return [] if is_loopback(host) or host == "::" else [NetworkAddress(host, "")]


def _about_addresses(adapters: dict[str, str]) -> list[str]:
    """`adapters` has the name of the adapter for each address."""
    if not adapters:
        return [
            "No network address was found, so links work only on this computer.",
            "Connect to a network and start again, or give the address with --url.",
        ]
    lines = [f"Other people on this network can open the editor at {next(iter(adapters))}"]
    if len(adapters) > 1:
        lines.append("This computer has several addresses. Links use the first. To use another, give it with --url:")
        lines += [f"  {url}  ({adapter})" for url, adapter in adapters.items()]
    return lines


def _about_visitors(file: str | None) -> list[str]:
    lines = ["Anyone who can reach this computer can use the editor and store short links. There is no password."]
    if file is not None:
        name = "standard input" if file == "-" else file
        lines.append(f"They can also read the whole graph from {name}, with all of its node data.")
    return [*lines, "They cannot see the drawings that are saved in your browser."]


def _announce(address: str, lines: list[str], open_browser: bool) -> None:
    lines = [f"Branchocracy is running at {address}", *lines, "Press Ctrl+C to stop it."]
    print("\n".join(map(printable, lines)), flush=True)
    if open_browser and has_screen():
        # Some browsers do not return until they are closed.
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 6 and int(text) < 65536):
        raise ArgumentTypeError(f"a port must be a number from 0 to 65535, not {text!r}")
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


def _url(host: str, port: int, prefix: str = "") -> str:
    return f"http://{f'[{host}]' if ':' in host else host}:{port}{prefix}/"
