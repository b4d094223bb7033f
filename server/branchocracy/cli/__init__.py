"""The `branchocracy` command. Each subcommand is a module here with `add_arguments` and `run`."""

import os
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from difflib import get_close_matches

from .. import kernel
from ..errors import InputError, quoted
from ..version import __version__
from . import link, serve, short_links, site, solve
from .terminal import escape_unencodable_output, print_message

COMMANDS = {"serve": serve, "solve": solve, "link": link, "short-links": short_links, "site": site}
BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 2, 130, 141

_DESCRIPTION = """\
Find optimum branchings and arborescences of a directed graph.
With no command, start the editor.

A branching is a set of edges with at most one edge into each node, and no
circuit (a directed cycle). An arborescence is a branching with a path from
one root to every other node."""

_EXAMPLES = """\
examples:
  branchocracy                              start the editor
  branchocracy flights.csv                  start the editor on a file
  branchocracy solve flights.csv --root ATL
  branchocracy link flights.csv
  branchocracy site course flights.csv

`branchocracy COMMAND --help` lists the options of a command."""


def main(arguments: Sequence[str] | None = None) -> int:
    escape_unencodable_output()
    try:
        options = _parse(list(sys.argv[1:] if arguments is None else arguments))
        status: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print_message(f"branchocracy: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        # Python flushes standard output again at exit, which would raise the same error.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return BROKEN_PIPE
        print_message(f"branchocracy: {error}")
        return BAD_INPUT
    return status


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        prog="branchocracy",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
    )
    solver = "(compiled kernel)" if kernel.native else f"(pure Python)\n{kernel.why_missing()}".replace("%", "%%")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__} {solver}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, module in COMMANDS.items():
        command = commands.add_parser(
            name, help=module.__doc__, description=module.__doc__, formatter_class=RawDescriptionHelpFormatter
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    if not arguments or arguments[0] not in (*COMMANDS, "-h", "--help", "--version"):
        meant = get_close_matches(arguments[0], COMMANDS, 1) if arguments and not os.path.exists(arguments[0]) else []
        if meant and "." not in arguments[0] and not arguments[0].startswith("-"):
            raise InputError(f"{quoted(arguments[0])} is neither a command nor a file. Did you mean {meant[0]}?")
        arguments = ["serve", *arguments]
    return parser.parse_args(arguments)
