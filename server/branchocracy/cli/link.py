"""Print a link that opens a graph in the editor."""

from argparse import ArgumentParser, Namespace
from urllib.parse import urlsplit

from ..formats.share_link import share_link
from .graph_file import add_file_arguments, read_file
from .problem_options import add_problem_arguments, with_problem_options
from .serve import DEFAULT_HOST, DEFAULT_PORT
from .terminal import print_message, printable

MAX_MAIL_LINK_LENGTH = 2000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--url",
        metavar="BASE",
        default=f"http://{DEFAULT_HOST}:{DEFAULT_PORT}/",
        help="the editor's address (default: %(default)s)",
    )
    add_problem_arguments(parser)
    add_file_arguments(parser)


def run(options: Namespace) -> int:
    link = share_link(with_problem_options(read_file(options).document, options), options.url)
    if len(link) > MAX_MAIL_LINK_LENGTH:
        print_message(f"Note: The link has {len(link):,} characters, and chat and mail programs may cut it.")
    if urlsplit(options.url).hostname in (DEFAULT_HOST, "localhost", "::1"):
        print_message("Note: This link works only on this computer. --url names an editor that others can reach.")
    print(printable(link))
    return 0
