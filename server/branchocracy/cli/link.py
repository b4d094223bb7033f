"""Print a link that opens a graph in the editor."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from urllib.parse import urlsplit

from ..formats.share_link import share_link
from ..sharing.address import URL_SETTING, is_loopback, public_url
from .graph_file import add_file_arguments, read_file
from .problem_options import add_problem_arguments, with_problem_options
from .serve import DEFAULT_HOST, DEFAULT_PORT
from .terminal import print_message, printable

DEFAULT_URL = f"http://{DEFAULT_HOST}:{DEFAULT_PORT}/"
MAX_MAIL_LINK_LENGTH = 2000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--url",
        metavar="BASE",
        help=f"the editor's address (default: {URL_SETTING}, or else {DEFAULT_URL})",
    )
    add_problem_arguments(parser)
    add_file_arguments(parser)


def run(options: Namespace) -> int:
    url = options.url if options.url is not None else public_url() or DEFAULT_URL
    reading = read_file(options)
    file_name = "the file" if options.file == "-" else Path(options.file).name
    link = share_link(with_problem_options(reading.document, options), url, reading.doubts, file_name)
    if len(link) > MAX_MAIL_LINK_LENGTH:
        print_message(
            f"Note: The link has {len(link):,} characters. Chat and mail programs may cut off the end of such a long "
            "link."
        )
    if is_loopback(urlsplit(url).hostname or ""):
        print_message(
            "Note: This link works only on this computer. To share it, use --url with the address of an editor that "
            "other people can open."
        )
    print(printable(link))
    return 0
